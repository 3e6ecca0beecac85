import { NO_CACHE } from '../cache/create.js';
import { TybatisError } from '../errors.js';
import { generated, type MapperDefinition } from '../mapper.js';
import { adoptMapper } from '../session/session-lookup.js';
import type { Session } from '../session/session-types.js';
import { mockControl } from './mock-control.js';

type Pairs<Mappers extends unknown[]> = {
  [Index in keyof Mappers]: readonly [definition: MapperDefinition<Mappers[Index]>, mapper: NoInfer<Mappers[Index]>];
};

/** A session with no database that hands out the given mappers. Its transactions simply run their work. */
export function mockSession<Mappers extends unknown[]>(...pairs: Pairs<Mappers>): Session {
  const mappers = new Map<MapperDefinition<unknown>, unknown>(
    pairs.map(([definition, mapper]) => [generated(definition), mapper]),
  );
  const getMapper = <Mapper>(definition: MapperDefinition<Mapper>): Mapper => {
    const { name } = generated(definition);
    if (mappers.has(definition)) return mappers.get(definition) as Mapper;
    throw new TybatisError(
      'CONFIG',
      `the mock session has no ${name}: give it as mockSession([${name}, mockMapper(${name})])`,
    );
  };
  const done = async (): Promise<void> => {};
  const session = withoutKnex({
    getMapper,
    ...mockControl({ getMapper }),
    begin: async () => withoutKnex({ getMapper, commit: done, rollback: done, [Symbol.asyncDispose]: done }),
    cache: { clear: NO_CACHE.clear, stats: NO_CACHE.stats },
    verify: done,
    close: done,
  });
  for (const mapper of mappers.values()) adoptMapper(session, Object(mapper));
  return session;
}

/** Not enumerable, so that printing or comparing the mock does not throw. */
function withoutKnex<T extends object>(target: T): T & Pick<Session, 'knex'> {
  const get = (): never => {
    throw new TybatisError('CONFIG', 'a mock session has no Knex: use a real session, with withRollback');
  };
  return Object.defineProperty(target, 'knex', { get, configurable: true }) as T & Pick<Session, 'knex'>;
}
