import type { Call, CompiledMapper, CompiledMethod } from '../model/compiled.js';
import { nestedSelects } from '../model/result.js';
import { arrayLiteral, block, memberAccess, objectLiteral, propertyKey, quote } from './code.js';
import type { OutputFile } from './output-file.js';

/** The type and the value that a generated file exports for a mapper, under the local name `name`. */
export function emitMapper(mapper: CompiledMapper, name: string, file: OutputFile): string {
  // With the nested selects that they reach, for `session.verify`.
  const reached = new Set(mapper.methods.flatMap((method) => method.statements));
  for (const { result, unchecked } of reached) {
    for (const select of result && !unchecked ? nestedSelects(result) : []) reached.add(select);
  }
  const statements = [...reached].map((statement) => file.statement(statement));
  const session = file.names.child().claim('session');
  const members = [
    ...mapper.methods.map((method) => emitMethod(method, session, file)),
    ...mapper.controlMethods.map((method) => `${propertyKey(method)}: ${memberAccess(`${session}.control`, method)}`),
  ];
  const definition = block([
    `name: ${quote(mapper.name)},`,
    `statements: ${arrayLiteral(statements)},`,
    `create: (${members.length > 0 ? session : ''}) => (${block(members.map((member) => `${member},`))}),`,
  ]);
  return [
    `export type ${name} = ${file.importType(mapper.ref)};`,
    `export const ${name}: $.MapperDefinition<${name}> = $.defineMapper<${name}>(${definition});`,
  ].join('\n');
}

function emitMethod({ name, parameters, call, statements }: CompiledMethod, session: string, file: OutputFile): string {
  const variants = statements.map((statement) => file.statement(statement));
  const statement = statements.some(({ databaseId }) => databaseId)
    ? `$.forDatabase(${session}.databaseId, ${arrayLiteral(variants)})`
    : variants[0];
  const scope = file.names.child();
  scope.claim(session);
  const locals = parameters.map((parameter) => scope.claim(parameter.name));
  const declared = parameters.map(({ rest, index }) => `${rest ? '...' : ''}${locals[index]}`);
  const args = [statement, `[${locals.join(', ')}]`, ...callArguments(call, locals)];
  return `${propertyKey(name)}: (${declared.join(', ')}) => ${session}.${call.method}(${args.join(', ')})`;
}

/** What a call takes after the statement and its arguments. */
function callArguments(call: Call, locals: readonly string[]): string[] {
  const given = (...sources: (string | number | undefined)[]): string[] =>
    sources.flatMap((source) => (typeof source === 'string' ? quote(source) : (locals[source ?? -1] ?? [])));
  switch (call.method) {
    case 'queryForObject':
      return given(call.absent);
    case 'queryForList': {
      const range = call.range ? given(call.range.skip, call.range.max) : [];
      const entries = range.map((local, index) => [index === 0 ? 'skip' : 'max', local]);
      return range.length > 0
        ? [objectLiteral(entries.map(([key, local]) => (key === local ? `${key}` : `${key}: ${local}`)))]
        : [];
    }
    case 'queryForMap':
      return given(call.key, call.value);
    case 'queryForPage':
      return given(call.pageSize, call.page);
    case 'executeBatch':
      return [String(call.rowsAt)];
    default:
      return [];
  }
}
