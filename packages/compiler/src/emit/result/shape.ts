import { type Field, inReadingOrder, type ObjectShape, type Shape, type VariantShape } from '../../model/result.js';
import { nestedMethod, nestedOptions, selectOptions, valueOptions } from '../../model/result-options.js';
import { arrayLiteral, block, type Names, quote } from '../code.js';
import type { OutputFile } from '../output-file.js';
import { emitBuilder } from './builder.js';
import { dataLiteral, emitColumnType, orElse, withOptions } from './column-type.js';

/** An expression of type `Shape`. `checked` says that tsc will compare what it reads with the user's own type. */
export function emitShape(shape: Shape, file: OutputFile, checked: boolean): string {
  if (shape.kind === 'scalar') {
    return `$.scalar(${withOptions([emitColumnType(shape.field, file, checked)], valueOptions(shape.field))})`;
  }
  const ref = shape.kind === 'object' ? shape.ref : undefined;
  const name = file.declare(shape.id, `read ${shape.name}`, (own) => {
    const type = ref ? file.importType(ref) : 'unknown';
    const writer = new ShapeWriter(file);
    const body = shape.kind === 'object' ? writer.object(shape) : writer.variant(shape);
    return `function ${own}(${writer.columns}: $.Columns): $.Reader<${type}> ${block(body)}`;
  });
  return checked && !ref ? `$.declared(${name})` : name;
}

/** Writes the body of one function, which matches a type to columns. */
class ShapeWriter {
  readonly columns: string;
  private readonly names: Names;

  constructor(private readonly file: OutputFile) {
    this.names = file.names.child();
    this.columns = this.names.claim('columns');
  }

  object(shape: ObjectShape): string[] {
    const { columns, file, names } = this;
    const { identity } = shape;
    const checked = shape.ref !== undefined || shape.class !== undefined;
    const parameters = { row: names.claim('row'), rows: names.claim('rows') };
    const locals = new Map<Field, string>();
    const lines = inReadingOrder(shape.fields).flatMap((field) => {
      if (field.kind === 'constant') return [];
      const call = this.match(field, checked);
      locals.set(field, names.claim(field.property));
      return `const ${locals.get(field)} = ${call};`;
    });
    const rest = shape.rest && names.claim('rest');
    if (shape.rest) lines.push(`const ${rest} = ${columns}.rest(${emitColumnType(shape.rest, file, checked)});`);

    const build = emitBuilder(shape, { ...parameters, locals, rest, names }, file);
    if (identity.kind === 'fields') {
      const key = arrayLiteral(identity.fields.flatMap((field) => locals.get(field) ?? []));
      return [...lines, `return ${columns}.object(${key}, ${build});`];
    }
    const key = dataLiteral(identity.columns.length > 0 ? { [identity.kind]: identity.columns } : {});
    return [...lines, `return ${columns}.resultMap(${key}, ${build});`];
  }

  variant({ field, cases, otherwise, mapped }: VariantShape): string[] {
    const call = this.match(field, false);
    const selector = this.names.claim(mapped ? field.property.toLowerCase() : field.property);
    const list = arrayLiteral(
      cases.map(({ value, shape }) => `[${quote(value)}, ${emitShape(shape, this.file, false)}]`),
    );
    const args = [selector, list, ...(otherwise ? [emitShape(otherwise, this.file, false)] : [])];
    return [
      `const ${selector} = ${call};`,
      `return ${this.columns}.${mapped ? 'discriminator' : 'oneOf'}(${args.join(', ')});`,
    ];
  }

  private match(field: Exclude<Field, { kind: 'constant' }>, checked: boolean): string {
    const { file } = this;
    const call = (method: string, what: string, options: object | undefined): string =>
      `${this.columns}.${method}(${withOptions([quote(field.property), what], options)})`;
    if (field.kind === 'value') {
      return call(field.optional ? 'optional' : 'required', emitColumnType(field, file, checked), valueOptions(field));
    }
    const whenNull = field.collection ? 'error' : field.whenNull;
    if (field.kind === 'nested') {
      return call(nestedMethod(field), orElse(emitShape(field.shape, file, checked), whenNull), nestedOptions(field));
    }
    const variants = field.statements.map((statement) => file.statement(statement));
    const statement = variants.length > 1 ? arrayLiteral(variants) : variants.join();
    return call(field.collection ? 'selectMany' : 'selectOne', orElse(statement, whenNull), selectOptions(field));
  }
}
