import { ts } from 'ts-morph';
import type { Index } from '../../../compiler/src/database/catalog/index.js';
import { snakeCase } from '../../../compiler/src/expand/column-name.js';
import { didYouMean, type Report } from '../../../compiler/src/model/problem.js';
import type { Tag } from '../../../compiler/src/model/signature.js';
import type { Property } from '../../../compiler/src/model/types.js';
import { docComments } from '../../../compiler/src/read/typescript/doc-comment.js';
import { locationOf, nameLocation } from '../../../compiler/src/read/typescript/nodes.js';
import { findTag, reportBadArgument, unquoteName } from '../../../compiler/src/read/typescript/tag-arguments.js';
import type { TypeReader } from '../../../compiler/src/read/typescript/type-reader.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { checkedTags } from './checked-tags.js';
import type { ModelColumn, ModelTable } from './model-table.js';
import { readColumn } from './read-column.js';

type Declaration = ts.InterfaceDeclaration | ts.ClassDeclaration | ts.TypeAliasDeclaration;

interface Member {
  readonly property: Property;
  readonly tags: readonly Tag[];
  readonly comment: string | undefined;
}

const NAME = /"(?:[^"]|"")+"|[^\s".(]+/.source;
const TABLE_NAME = new RegExp(`^(?:(?:(${NAME})\\.)?(${NAME}))?$`);
const INDEX = new RegExp(`^(${NAME})?\\s*(?:\\(([^()]*)\\))?$`);

/** Undefined for a declaration that is not tagged `@Table`. */
export function readModel(node: Declaration, reader: TypeReader, dialect: DatabaseId): ModelTable | undefined {
  const { report } = reader;
  const mentionsTable = docComments(node).some((lines) => lines.some((line) => line.text.includes('@Table')));
  const tags = mentionsTable ? checkedTags(node, report) : [];
  const tag = findTag(tags, 'Table');
  if (!tag) return undefined;
  const at = nameLocation(node);
  const written = TABLE_NAME.exec(tag.text.text);
  if (!written) reportBadArgument(tag, tag.at, 'takes one name', 'name, schema.name or "any name"', report);
  const scaffolded = findTag(tags, 'Generated') !== undefined;
  // A scaffolded model has no `@Id` only if its table has no key.
  const members = scaffolded ? membersOf(node, reader) : withKey(membersOf(node, reader));
  checkBases(node, reader);
  const indexes = [
    ...members.flatMap((member) => member.tags.flatMap((own) => readIndex(own, member, members, report))),
    ...tags.flatMap((own) => readIndex(own, undefined, members, report)),
  ];
  const columns = new Map<Member, ModelColumn>();
  for (const member of members) {
    const isKey = member.property.isId || indexes.some((index) => index.members.includes(member));
    const column = readColumn(member.property, member.tags, { dialect, isKey, report });
    if (!column) continue;
    if ([...columns.values()].some(({ name }) => name === column.name)) {
      report({ code: 'TB1521', at: column.at, message: `Two properties are stored in the column '${column.name}'.` });
    }
    columns.set(member, { ...column, comment: member.comment });
  }
  if (members.length === 0) report({ code: 'TB1521', at, message: 'A @Table model needs at least one column.' });
  const namesOf = (some: readonly Member[]): string[] => some.flatMap((member) => columns.get(member)?.name ?? []);
  return {
    at,
    schema: written?.[1] && unquoteName(written[1]),
    name: written?.[2] ? unquoteName(written[2]) : snakeCase(node.name?.text ?? 'default'),
    comment: proseOf(node),
    columns: [...columns.values()],
    primaryKey: namesOf(members.filter((member) => member.property.isId)),
    indexes: indexes.map(
      ({ name, unique, members }): Index => ({ name, unique, columns: namesOf(members), special: false }),
    ),
    scaffolded,
  };
}

/** The stored properties, inherited ones first. */
function membersOf(node: Declaration, reader: TypeReader): Member[] {
  const { checker } = reader;
  const type = checker.getTypeAtLocation(node);
  const model = reader.use(type).type;
  if (model.kind !== 'object') return [];
  const namesIn = (part: ts.Type): string[] => [
    ...(part.isClassOrInterface() ? checker.getBaseTypes(part).flatMap(namesIn) : []),
    ...(part.isIntersection()
      ? part.types.flatMap(namesIn)
      : checker.getPropertiesOfType(part).map(({ name }) => name)),
  ];
  const order = ts.isTypeAliasDeclaration(node) && !type.isIntersection() ? [] : namesIn(type);
  return model.properties
    .toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .flatMap((property) => {
      const declarations = checker.getPropertyOfType(type, property.name)?.declarations ?? [];
      const tags = declarations.flatMap((declaration) => checkedTags(declaration, reader.report));
      if (property.computed || findTag(tags, 'Ignore')) return [];
      return [{ property, tags, comment: declarations[0] && proseOf(declarations[0]) }];
    });
}

/** As in results, the identity is `@Id`, else `id`. */
function withKey(members: Member[]): Member[] {
  if (members.some(({ property }) => property.isId)) return members;
  return members.map((member) => {
    const { name, use } = member.property;
    return { ...member, property: { ...member.property, isId: name === 'id' && !use.nullable } };
  });
}

/** On a property, `@Index [name]`. On the model, `@Index [name] (property, ...)`. */
function readIndex(
  tag: Tag,
  owner: Member | undefined,
  members: readonly Member[],
  report: Report,
): { name: string | undefined; unique: boolean; members: Member[] }[] {
  if (tag.name !== 'Index' && tag.name !== 'Unique') return [];
  const [written, name, list] = INDEX.exec(tag.text.text) ?? [];
  if (written === undefined || (owner ? list !== undefined : !list?.trim())) {
    const [fault, example] = owner ? ['takes only a name here', '[name]'] : ['needs its properties', '[name] (a, b)'];
    reportBadArgument(tag, tag.at, fault, example, report);
    return [];
  }
  const names = members.map((member) => member.property.name);
  const named = (property: string): Member[] => {
    const member = members[names.indexOf(property)];
    if (member) return [member];
    const message = `@${tag.name} names '${property}', which is not a column of the model.`;
    report({ code: 'TB1521', at: tag.at, message, suggestion: didYouMean(property, names) });
    return [];
  };
  const indexed = owner ? [owner] : (list?.match(/[^\s,]+/g) ?? []).flatMap(named);
  return [{ name: name && unquoteName(name), unique: tag.name === 'Unique', members: indexed }];
}

/** A base that is not found would silently take its columns with it. */
function checkBases(node: Declaration, reader: TypeReader): void {
  const clauses = ts.isTypeAliasDeclaration(node) ? [] : (node.heritageClauses ?? []);
  for (const base of clauses.flatMap((clause) => (clause.token === ts.SyntaxKind.ExtendsKeyword ? clause.types : []))) {
    if (reader.use(reader.checker.getTypeAtLocation(base)).type.kind === 'object') continue;
    reader.report({
      code: 'TB1521',
      at: locationOf(base),
      message: `The properties of ${base.getText()} cannot be read.`,
    });
  }
}

/** A doc comment's text before its first tag. */
function proseOf(node: ts.Node): string | undefined {
  const lines = (docComments(node).at(-1) ?? []).map((line) => line.text);
  const firstTag = lines.findIndex((line) => /^\s*@/.test(line));
  const prose = firstTag < 0 ? lines : lines.slice(0, firstTag);
  return prose.join('\n').replaceAll('\\@', '@').trim() || undefined;
}
