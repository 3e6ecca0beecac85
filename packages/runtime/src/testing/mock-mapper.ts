import { TybatisError } from '../errors.js';
import { generated, type MapperDefinition } from '../mapper.js';
import { adoptMock } from '../session/session-lookup.js';
import type { Statement } from '../statement.js';
import { fakeExecutor } from './fake-executor.js';
import { mockControl } from './mock-control.js';

/** A test runner's function for making mocks, such as `vi.fn`, `jest.fn` or `(fn) => mock.fn(fn)`. */
type Spy = (implementation: never) => unknown;

/** The runner's ways of setting an answer, tied to the method's own types. */
type Answers<Method> = Method extends (...args: infer Args) => infer Returned
  ? { [Name in `mockResolvedValue${'' | 'Once'}`]: [value: Awaited<Returned>] } & {
      [Name in `mockReturnValue${'' | 'Once'}`]: [value: Returned];
    } & { [Name in `mockImplementation${'' | 'Once'}`]: [implementation: (...args: Args) => Returned] }
  : never;

type SpiedMethod<Method, Mock> = Method &
  Omit<Mock, keyof Answers<Method>> & {
    [Name in keyof Answers<Method> & keyof Mock]: (
      ...args: Extract<Answers<Method>[Name], unknown[]>
    ) => SpiedMethod<Method, Mock>;
  };

/** A mapper whose methods are a test runner's mocks. */
export type SpiedMapper<Mapper, Mock> = Mapper & {
  [Name in keyof Mapper]-?: SpiedMethod<NonNullable<Mapper[Name]>, Mock>;
};

/** A mapper that has the given methods and no database. Any other method rejects, naming itself. */
export function mockMapper<Mapper>(definition: MapperDefinition<Mapper>, methods?: NoInfer<Partial<Mapper>>): Mapper;
/** The same, with each method wrapped by `spy`. */
export function mockMapper<Mapper, MakeSpy extends Spy>(
  definition: MapperDefinition<Mapper>,
  methods: NoInfer<Partial<Mapper>>,
  options: { spy: MakeSpy },
): SpiedMapper<Mapper, ReturnType<MakeSpy>>;
export function mockMapper(
  definition: MapperDefinition<unknown>,
  methods: object = {},
  options?: { spy: Spy },
): unknown {
  const { name, create } = generated(definition);
  const getMapper = <Mapper>(wanted: MapperDefinition<Mapper>): Mapper =>
    wanted === definition ? (mapper as Mapper) : mockMapper(wanted);
  const control = mockControl({ getMapper });
  const mapper = create(fakeExecutor(control, undefined, notMocked, notMockedStream)) as Record<string, unknown>;
  adoptMock(mapper, control);
  const given = methods as Record<string, unknown>;
  for (const [key, value] of Object.entries(given)) {
    // A fake written as a class keeps its state in other properties.
    if (typeof value === 'function' && !Object.hasOwn(mapper, key))
      throw new TybatisError('CONFIG', `${name} has no method '${key}' to mock`);
  }
  for (const key of Object.keys(mapper)) {
    const own = given[key] === Object.prototype[key as keyof object] ? undefined : given[key];
    const method = own ?? mapper[key];
    const isInherited = typeof own === 'function' && !Object.hasOwn(given, key);
    const implementation = isInherited ? own.bind(given) : method;
    mapper[key] = options?.spy ? options.spy(implementation as never) : implementation;
  }
  return mapper;
}

async function notMocked({ id }: Statement): Promise<never> {
  throw new TybatisError('CONFIG', 'was called, but is not mocked: give it to mockMapper', { statement: id });
}

async function* notMockedStream(statement: Statement): AsyncGenerator<never> {
  yield await notMocked(statement);
}
