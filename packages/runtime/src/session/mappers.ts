import { type Executor, generated, type MapperDefinition } from '../mapper.js';
import { createExecutor } from '../operations/executor.js';
import { runBatch } from '../operations/session-batch.js';
import type { Runner } from './runner.js';
import type { MapperSource, SessionControl } from './session-types.js';

/** The mappers of a session, or of a transaction from `session.begin()`: one instance of each. */
export function mappersOn(
  runner: Runner,
  transaction: SessionControl['transaction'],
  onCreate?: (mapper: object) => void,
): MapperSource & SessionControl {
  const control: SessionControl = { transaction, batch: (record) => runBatch(runner, control, record) };
  const executor: Executor = createExecutor(runner, control);
  const mappers = new WeakMap<MapperDefinition<unknown>, unknown>();
  return {
    ...control,
    getMapper<Mapper>(definition: MapperDefinition<Mapper>): Mapper {
      if (!mappers.has(definition)) {
        const mapper = generated(definition).create(executor);
        mappers.set(definition, mapper);
        onCreate?.(mapper as object);
      }
      return mappers.get(definition) as Mapper;
    },
  };
}
