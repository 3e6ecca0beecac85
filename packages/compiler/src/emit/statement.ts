import { sampleSql } from '../check/variants/index.js';
import type { CompiledKeys, CompiledProcedure, CompiledStatement } from '../model/compiled.js';
import { arrayLiteral, objectLiteral, quote } from './code.js';
import type { OutputFile } from './output-file.js';
import { emitRowMapping } from './result/index.js';
import { emitTemplate } from './template/index.js';
import { emitValueType } from './value.js';

type Data = string | number | boolean | undefined | readonly Data[] | { readonly [key: string]: Data };

/** The expression that makes a statement: `$.statement<...>({ ... })`. */
export function emitStatement(statement: CompiledStatement, file: OutputFile): string {
  const { id, kind, databaseId, result, returns, maxUnfiltered, timeoutMs, cache, flushes, aliases, unchecked } =
    statement;
  const template = emitTemplate(statement, file);
  const isDynamic = !template.some((entry) => entry.startsWith('sql:'));
  const entries = [
    ...dataEntries({ id, aliases, kind, databaseId }),
    ...template,
    ...dataEntries({ samples: isDynamic && !unchecked ? sampleSql(statement) : undefined }),
    ...(result ? [`rows: ${emitRowMapping(result, file)}`] : []),
    ...(statement.keys ? [`keys: ${emitKeys(statement.keys, file)}`] : []),
    ...(statement.procedure ? [`procedure: ${emitProcedure(statement.procedure, file)}`] : []),
    ...dataEntries({
      folds: result?.folds || undefined,
      returns: returns === 'count' ? undefined : returns,
      maxUnfiltered,
      timeoutMs,
      cache: cache && { ...cache, flushOn: cache.flushOn?.length ? cache.flushOn : undefined },
      flushes,
      unchecked: unchecked || undefined,
    }),
  ];
  return `$.statement${typeArgument(statement, file)}(${objectLiteral(entries)})`;
}

function typeArgument({ owner }: CompiledStatement, file: OutputFile): string {
  if (!owner) return '';
  const method = `${file.importType(owner.mapper)}[${quote(owner.method)}]`;
  return owner.rowsAt === undefined ? `<$.ArgumentsOf<${method}>>` : `<$.RowArgumentsOf<${method}, ${owner.rowsAt}>>`;
}

function emitKeys({ columns, absent, select, targets }: CompiledKeys, file: OutputFile): string {
  const emitted = columns.map(({ name, guessed, value, path }) =>
    objectLiteral([
      ...dataEntries({ name, guessed: (guessed && name !== undefined) || undefined, path }),
      `type: ${emitValueType(value, file)}`,
    ]),
  );
  const entries = [`columns: ${arrayLiteral(emitted)}`, ...dataEntries({ absent })];
  if (select) entries.push(`select: { order: ${quote(select.order)}, statement: ${file.statement(select.statement)} }`);
  if (targets) {
    const path = targets.path.length > 0 ? `, ${emitData(targets.path)}` : '';
    entries.push(`targets: (args) => $.keyTargets(args[${targets.parameter}]${path})`);
  }
  return objectLiteral(entries);
}

function emitProcedure({ outputs, resultSets }: CompiledProcedure, file: OutputFile): string {
  const sets = resultSets.map(({ property, result }) =>
    objectLiteral([...dataEntries({ property }), `rows: ${emitRowMapping(result, file)}`]),
  );
  return objectLiteral([
    ...(outputs ? [`outputs: ${emitRowMapping(outputs, file)}`] : []),
    ...(sets.length > 0 ? [`resultSets: ${arrayLiteral(sets)}`] : []),
  ]);
}

function dataEntries(data: { readonly [key: string]: Data }): string[] {
  return Object.entries(data).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${emitData(value)}`));
}

function emitData(data: Data): string {
  if (typeof data === 'string') return quote(data);
  if (typeof data !== 'object') return String(data);
  return Array.isArray(data)
    ? arrayLiteral(data.map(emitData))
    : objectLiteral(dataEntries(data as Record<string, Data>));
}
