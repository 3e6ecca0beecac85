import { block } from '../../../compiler/src/emit/code.js';
import { chosenSchema, propertySchema } from '../tables/property-type.js';
import { docComment, foldType, GENERATED } from './layout.js';
import { mapperMethods } from './methods.js';
import { propertyTags, tableTags } from './model-tags.js';
import { type Field, type Plan, TRIM_HANDLER } from './plan.js';

/** One table's `*.mapper.ts`, with markers that have no fingerprint yet. */
export function mapperFile(plan: Plan): string {
  const { imports, key, names, target } = plan;
  const model = modelInterface(plan);
  if (key.length > 1) plan.alias('key', plan.pick(key));
  const methods = mapperMethods(plan);
  const mapper = `/** @Mapper */\n${heading(names.mapper, target.options.rootInterface, plan)} ${block(separate(methods))}`;
  const order = [names.key, names.new, names.changes, names.listed];
  const aliases = order.filter((name) => plan.aliases.has(name));
  const values = [
    ...(target.options.zod ? [zodSchema(plan)] : []),
    ...(plan.fields.some((field) => plan.isTrimmed(field)) ? [trimHandler(plan)] : []),
  ];
  const sections = [
    [...imports.lines('type'), ...imports.lines('value')].join('\n'),
    ...imports.lines('handler').map(generated),
    model,
    ...aliases.map((name) => generated(foldType(`export type ${name} = ${plan.aliases.get(name)};`))),
    ...values.map(generated),
    mapper,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

function modelInterface(plan: Plan): string {
  const { model, names, fields, target } = plan;
  const properties = fields.map((field) => {
    const { name, comment } = field.property;
    const doc = docComment(comment, [...propertyTags(field, plan), GENERATED]);
    return `${doc}\n${name}: ${plan.typeOf(field)}${addsNull(field) ? ' | null' : ''};`;
  });
  const tags = tableTags(plan);
  const doc = docComment(model.comment, [...tags, GENERATED], tags.length > 1);
  return `${doc}\n${heading(names.model, target.options.rootModel, plan)} ${block(properties)}`;
}

function heading(name: string, root: string | undefined, plan: Plan): string {
  return `export interface ${name}${root ? ` extends ${plan.imports.add(root, 'type')}` : ''}`;
}

function zodSchema(plan: Plan): string {
  const z = plan.imports.add('zod#z', 'value');
  const entries = plan.fields.map((field) => {
    const schema = field.retyped
      ? chosenSchema(plan.typeOf(field), z)
      : propertySchema(field.column.type, plan.dialect, z);
    return `${field.property.name}: ${schema}${addsNull(field) ? '.nullable()' : ''},`;
  });
  return `export const ${plan.names.schema} = ${z}.object(${block(entries)});`;
}

function trimHandler({ imports }: Plan): string {
  const functions = ['fromDb: (value: unknown) => String(value).trim(),', 'toDb: (text: string) => text.trim(),'];
  return `export const ${TRIM_HANDLER} = ${imports.add('tybatis#defineTypeHandler', 'value')}(${block(functions)});`;
}

function addsNull({ property }: Field): boolean {
  return property.nullable && property.type !== 'unknown';
}

function generated(declaration: string): string {
  return `${docComment(undefined, [GENERATED])}\n${declaration}`;
}

function separate(members: readonly string[]): string[] {
  return members.map((member, index) => (index === 0 ? member : `\n${member}`));
}
