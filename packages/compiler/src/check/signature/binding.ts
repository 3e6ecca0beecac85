import { dirname, resolve } from 'node:path';
import type { DatabaseId, StatementKind } from '../../../../runtime/src/statement.js';
import { closest, isError, type Problem, type Report } from '../../model/problem.js';
import type { MapperInterface, MethodSignature, Tag } from '../../model/signature.js';
import type { ResultMapSource, StatementSource, XmlMapper } from '../../model/statement.js';
import { readAnnotationSql } from '../../read/template/index.js';
import { nameIn } from '../../read/typescript/tag-arguments.js';
import { SQL_TAGS } from '../../read/typescript/tag-names.js';

/** The method that an XML statement binds to when none has its exact id: `find-by-id` gives `findById`. */
export function methodNameFor(id: string): string {
  return id.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase());
}

/** The file that an `@Xml` tag names. */
export function xmlPath(tag: Tag, report: Report): string | undefined {
  const path = nameIn(tag, './file.xml', report);
  return path && resolve(dirname(tag.at.file), path.text.replaceAll('\\', '/'));
}

/** The XML files of a mapper, its own first. One that could not be read is `undefined`. */
export type BoundXml = readonly (XmlMapper | undefined)[];

/** The statement of a method, or its `databaseId` variants. Empty when there is none to check. */
export function statementsOf(
  method: MethodSignature,
  id: string,
  xml: BoundXml,
  context: { report: Report; dialect: DatabaseId | undefined },
): readonly StatementSource[] {
  const { report } = context;
  const [tag, ...otherTags] = method.tags.filter(({ name }) => SQL_TAGS.includes(name));
  const found = findInXml(method.name, xml);
  for (const other of otherTags) {
    const suggestion = 'Keep one tag. Statements that are separated by `;` run in one transaction.';
    report({
      code: 'TB1002',
      at: other.at,
      message: `${id} has two statements, @${tag?.name} and @${other.name}.`,
      suggestion,
    });
  }
  if (tag && found) {
    const message = `${id} has two statements, @${tag.name} and '${found.id}' in its XML.`;
    report({ code: 'TB1002', at: tag.at, message, suggestion: 'Remove one of them.' });
  }
  if (tag?.text.text === '') {
    report({
      code: 'TB1001',
      at: tag.at,
      message: `@${tag.name} has no SQL.`,
      suggestion: 'Write the statement after the tag.',
    });
    return [];
  }
  if (tag) {
    const kind = tag.name.toLowerCase() as StatementKind;
    return [{ id, at: tag.at, notation: 'tag', kind, body: readAnnotationSql(tag.text, context) }];
  }
  if (!found) {
    if (xml.every(Boolean) && !method.hasMisspeltTag) report(noStatement(method, id, xml));
    return [];
  }
  const problems = found.file.problems.get(found.id) ?? [];
  problems.forEach(report);
  if (problems.some(isError)) return [];
  const variants = found.file.statements.get(found.id) ?? [];
  if (variants.length === 0) report(noStatement(method, id, []));
  return variants;
}

/** Warns of each statement that neither a method nor a nested select uses. */
export function reportUnboundStatements(mapper: MapperInterface, file: XmlMapper, report: Report): void {
  const bound = new Set(mapper.methods.map((method) => findInXml(method.name, [file])?.id));
  const nested = nestedSelects([...file.statements].flatMap(([id, variants]) => (bound.has(id) ? variants : [])));
  for (const [id, [statement]] of file.statements) {
    if (bound.has(id) || (statement && nested.has(statement.id))) continue;
    for (const problem of file.problems.get(id) ?? []) report({ ...problem, severity: 'warning' });
    if (!statement) continue;
    report({
      code: 'TB1019',
      severity: 'warning',
      at: statement.at,
      message: `The statement '${id}' has no method in ${mapper.name}.`,
      suggestion: `Add ${methodNameFor(id)}() to the interface, or remove the statement.`,
    });
  }
}

function findInXml(name: string, xml: BoundXml): { file: XmlMapper; id: string } | undefined {
  for (const file of xml) {
    const id = file?.statements.has(name)
      ? name
      : [...(file?.statements.keys() ?? [])].find((key) => methodNameFor(key) === name);
    if (file && id !== undefined) return { file, id };
  }
  return undefined;
}

function noStatement(method: MethodSignature, id: string, xml: BoundXml): Problem {
  const meant = closest(
    method.name,
    xml.flatMap((file) => [...(file?.statements.keys() ?? [])]),
  );
  const advice = `Add @Select, @Insert, @Update, @Delete or @Procedure${xml.length > 0 ? `, or an XML statement with the id '${method.name}'` : ''}.`;
  return {
    code: 'TB1001',
    at: method.at,
    message: `${id} has no statement.`,
    suggestion: meant ? `Did you mean '${meant}'?` : advice,
  };
}

/** The ids of every statement that the results of `statements` select. */
function nestedSelects(statements: readonly StatementSource[]): Set<string> {
  const ids = new Set<string>();
  const maps = new Set<ResultMapSource>(statements.flatMap((statement) => statement.resultMaps ?? []));
  for (const map of maps) {
    for (const { map: caseMap } of map.discriminator?.cases ?? []) maps.add(caseMap);
    for (const mapping of [...map.constructorArgs, ...map.mappings]) {
      if (mapping.kind === 'nested') maps.add(mapping.map);
      for (const select of mapping.kind === 'select' ? mapping.statements : []) {
        ids.add(select.id);
        for (const selected of select.resultMaps ?? []) maps.add(selected);
      }
    }
  }
  return ids;
}
