import type { MaybePromise } from '../result.js';
import type { SqlPart } from '../sql/analyse.js';
import { compose, Excerpts, type QualifiedName } from '../sql/excerpt.js';
import { type Insert, parseInsert } from '../sql/insert.js';
import { escapeQuestionMarks } from '../sql/tokenise.js';
import type { KeyColumn, Keys, Query } from '../statement.js';
import { andThen } from './and-then.js';
import type { Call } from './call.js';
import { findColumn } from './find-column.js';

/** One statement to send for a query whose generated keys are wanted. */
export interface KeyStep {
  /** Its values are positions among the original query's values. */
  readonly template: Query;
  /** Where the keys are: in a RETURNING clause added for them, in the user's own, or in the driver's last id. */
  readonly source: 'added' | 'own' | 'insertId' | undefined;
  /** How many rows it tries to insert, where the SQL says. */
  readonly rowCount: number | undefined;
}

/**
 * Rewrites a query so that the database itself states each key. Wherever keys could be told apart only by assuming
 * that no row was skipped, or that ids are consecutive, each row gets a statement of its own.
 */
export function withKeyPlan<T>(
  call: Call,
  keys: Keys,
  query: Query,
  run: (call: Call, steps: readonly KeyStep[]) => MaybePromise<T>,
): MaybePromise<T> {
  // Statements that share their SQL may want different keys.
  const plans = call.remember(query.sql, () => new WeakMap<Keys, KeyStep[]>());
  return andThen(plans, (byKeys) => {
    const known = byKeys.get(keys);
    if (known) return run(call, known);
    // Holding the connection keeps the call's place among those of its transaction.
    return call.pinned(async (pinned) => {
      const steps = await makePlan(pinned, keys, call.parts(query));
      byKeys.set(keys, steps);
      return run(pinned, steps);
    });
  });
}

/** The step's SQL with the values that it takes from the original query. */
export function stepQuery({ template }: KeyStep, { values }: Query): Query {
  return { sql: template.sql, values: template.values.map((position) => values[position as number] ?? null) };
}

async function makePlan(call: Call, keys: Keys, parts: readonly SqlPart[]): Promise<KeyStep[]> {
  const inserts = parts.map(parseInsert);
  // Of several statements, the INSERTs into the first table have the keys.
  const table = inserts.find(Boolean)?.table;
  const steps: KeyStep[][] = [];
  let bound = 0;
  for (const [index, part] of parts.entries()) {
    const positions = Array.from({ length: part.placeholders }, () => bound++);
    const excerpts = new Excerpts(part, positions);
    const insert = inserts[index];
    if (insert && insert.table.name === table?.name) steps.push(await insertSteps(call, keys, insert, excerpts));
    else steps.push([{ template: excerpts.from(0), source: table ? undefined : ownKeys(part), rowCount: undefined }]);
  }
  if (call.statement.returns === 'key' && !steps.flat().some((step) => step.source)) {
    throw call.error('CONFIG', 'only an INSERT has a generated key to return');
  }
  return steps.flat();
}

/** Any other write has keys only if it gives rows: `UPDATE ... RETURNING`, or `WITH ... (INSERT ...) SELECT`. */
function ownKeys(part: SqlPart): KeyStep['source'] {
  return part.returning || (part.writes && part.verb === 'SELECT') ? 'own' : undefined;
}

async function insertSteps(call: Call, keys: Keys, insert: Insert, excerpts: Excerpts): Promise<KeyStep[]> {
  const { source, suffix } = await keySource(call, keys, insert, excerpts.part);
  const { tuples, onConflict, rowCount } = insert;
  if (tuples.length < 2 || (source !== 'insertId' && (onConflict === 'fail' || onConflict === 'replace'))) {
    return [{ template: compose`${excerpts.from(0)}${suffix}`, source, rowCount }];
  }
  const head = excerpts.before(tuples[0]?.from ?? 0);
  const tail = excerpts.from(tuples.at(-1)?.to ?? 0);
  return tuples.map((tuple) => ({
    template: compose`${head} ${excerpts.of(tuple)} ${tail}${suffix}`,
    source,
    rowCount: 1,
  }));
}

async function keySource(
  call: Call,
  keys: Keys,
  { table, onConflict }: Insert,
  part: SqlPart,
): Promise<{ source: KeyStep['source']; suffix: string }> {
  if (part.returning) return { source: 'own', suffix: '' };
  const names: string[] = [];
  for (const column of keys.columns) names.push(await columnName(call, column, table, keys.columns.length === 1));
  const quoted = names.map((name) => escapeQuestionMarks(call.dialect.quoteIdentifier(name))).join(', ');
  if ((await call.dialect.operations.features(call)).insertReturning) {
    return { source: 'added', suffix: ` RETURNING ${quoted}` };
  }

  const automatic = await keyColumnOf(call, table);
  if (names.length > 1 || automatic?.toLowerCase() !== names[0]?.toLowerCase()) {
    throw call.error(
      'CONFIG',
      `this server reports only the auto-increment column of ${table.sql}, not ${names.join(', ')}: ` +
        'make the key in your code, or read it with <selectKey>',
    );
  }
  // An upsert that updates a row reports that row's key only when told to.
  const key = `${table.sql}.${quoted}`;
  return { source: 'insertId', suffix: onConflict === 'update' ? `, ${key} = LAST_INSERT_ID(${key})` : '' };
}

async function columnName(call: Call, key: KeyColumn, table: QualifiedName, isSoleKey: boolean): Promise<string> {
  const { name, guessed } = key;
  if (name !== undefined && !guessed && name === name.toLowerCase()) return name;
  if (name !== undefined) {
    const columns = await call.remember(`columns of ${table.sql}`, () => call.describe(`SELECT * FROM ${table.sql}`));
    const found = columns[findColumn(columns, name) ?? -1];
    if (found || !guessed) return found?.name ?? name;
  }
  // As in JDBC, a property that is named after no column takes the table's own key.
  const automatic = isSoleKey ? await keyColumnOf(call, table) : undefined;
  if (automatic !== undefined) return automatic;
  throw call.error('CONFIG', `cannot tell which column of ${table.sql} is the key '${name}': name it in keyColumn`);
}

async function keyColumnOf(call: Call, table: QualifiedName): Promise<string | undefined> {
  const [row, another] = await call.remember(
    `key of ${table.sql}`,
    async () => (await call.lookUp(call.dialect.operations.keyColumnQuery(table))).rows,
  );
  return row && !another ? String(row[0]) : undefined;
}
