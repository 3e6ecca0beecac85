import { blame, TybatisError } from '../errors.js';
import { generated, type MapperDefinition } from '../mapper.js';
import type { SessionControl } from '../session/session-types.js';
import { replacePlaceholders } from '../sql/tokenise.js';
import type { Arguments, BuildContext, Statement } from '../statement.js';
import { fakeExecutor } from './fake-executor.js';

/** A statement's SQL, with `?` for each of its values. */
export interface RenderedSql {
  sql: string;
  values: unknown[];
}

export type RenderedMapper<Mapper> = {
  [Name in keyof Mapper]-?: NonNullable<Mapper[Name]> extends (...args: infer Args) => unknown
    ? (...args: Args) => RenderedSql
    : never;
};

export interface RenderOptions {
  /** Picks `databaseId` variants and quotes `identifier()` as this database does. */
  dialect?: 'sqlite' | 'postgres' | 'mysql' | undefined;
}

/**
 * A mapper whose methods give their SQL instead of running it. Arguments are checked as in a real call, but nothing is
 * guarded or paged. A `@Batch` method gives its statement once for each row.
 */
export function render<Mapper>(
  definition: MapperDefinition<Mapper>,
  { dialect }: RenderOptions = {},
): RenderedMapper<Mapper> {
  const quote = dialect === 'mysql' ? '`' : '"';
  const context: BuildContext = {
    databaseId: dialect,
    quoteIdentifier: (name) => quote + name.replaceAll(quote, quote + quote) + quote,
  };
  const answer = (statement: Statement, args: Arguments, rowsAt?: number): RenderedSql => {
    try {
      const queries = (rowsAt === undefined ? [args] : perRow(args, rowsAt)).map((each) =>
        statement.build(each, context),
      );
      const sql = queries.map((query) => replacePlaceholders(query.sql, () => '?').trim()).join('\n;\n');
      return { sql, values: queries.flatMap((query) => query.values as unknown[]) };
    } catch (error) {
      throw blame(error, 'BAD_PARAMETER', statement.id);
    }
  };
  const noSql = (): never => {
    throw new TybatisError('CONFIG', 'transaction and batch have no SQL to render');
  };
  const control: SessionControl = { transaction: noSql, batch: noSql };
  return generated(definition).create(fakeExecutor(control, dialect, answer)) as RenderedMapper<Mapper>;
}

function perRow(args: Arguments, rowsAt: number): Arguments[] {
  const rows = args[rowsAt];
  if (!Array.isArray(rows)) throw new TybatisError('BAD_PARAMETER', 'the rows of a batch must be an array');
  return rows.map((row) => args.with(rowsAt, row));
}
