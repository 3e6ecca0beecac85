import { generated, type MapperDefinition } from '../mapper.js';
import type { MapperSource, SessionControl } from '../session/session-types.js';

/** `transaction` and `batch` over mocks: the work simply runs. */
export function mockControl(mappers: MapperSource): SessionControl {
  return {
    transaction: async (work) => work(),
    async batch(record) {
      const calls: unknown[] = [];
      const getMapper = <Mapper>(definition: MapperDefinition<Mapper>): Mapper => {
        const mapper = mappers.getMapper(generated(definition)) as Record<string, (...args: unknown[]) => unknown>;
        const recorded =
          (name: string) =>
          (...args: unknown[]): unknown => {
            const result = Promise.resolve(mapper[name]?.(...args));
            // The batch reports a failure, so the call's own promise need not be awaited.
            result.catch(() => {});
            calls.push(result);
            return result;
          };
        return new Proxy({}, { get: (_, name: string) => (name in mapper ? recorded(name) : undefined) }) as Mapper;
      };
      await record({ getMapper });
      // A mock that gives no count is taken to have matched one row.
      return (await Promise.all(calls)).map((result) =>
        typeof result === 'number' || typeof result === 'boolean' ? Number(result) : 1,
      );
    },
  };
}
