import { TybatisError } from '../errors.js';
import { escapeQuestionMarks } from '../sql/tokenise.js';
import type { BuildContext, SqlValue } from '../statement.js';
import type { ValueType } from '../values/value-type.js';

/** One property of a model, as `<expand>` sees it. */
export interface ModelColumn {
  readonly name: string;
  readonly type: ValueType;
  readonly nullable?: boolean;
  readonly optional?: boolean;
  /**
   * `text` and an enum's `label` take LIKE, `json` is not compared, and a `date` or a `bigint` may come in the form that
   * JSON gives it.
   */
  readonly holds?: 'text' | 'label' | 'json' | 'date' | 'bigint';
}

/** By property. */
export type ModelColumns = Readonly<Record<string, ModelColumn>>;

/** What one `<expand>` works with. It adds its own values to `values`. */
export interface Expansion {
  readonly columns: ModelColumns;
  /** The argument's name, for messages. */
  readonly path: string;
  readonly values: SqlValue[];
  readonly context: BuildContext;
}

export function columnSql(column: ModelColumn, context: BuildContext): string {
  return escapeQuestionMarks(context.quoteIdentifier(column.name));
}

export function refuse(path: string, fault: string): never {
  throw new TybatisError('BAD_PARAMETER', `${path} ${fault}`);
}
