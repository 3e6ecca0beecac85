import type { Field, ObjectShape } from '../../model/result.js';
import { block, literal, type Names, objectLiteral, propertyKey, quote } from '../code.js';
import type { OutputFile } from '../output-file.js';

/** The names that a builder can use. */
export interface BuilderScope {
  readonly row: string;
  readonly rows: string;
  /** The function that reads each field. */
  readonly locals: ReadonlyMap<Field, string>;
  readonly rest: string | undefined;
  readonly names: Names;
}

const UNNAMED_TYPE = 'Record<string, unknown>';

/** The arrow function that makes one object from its rows. */
export function emitBuilder(shape: ObjectShape, scope: BuilderScope, file: OutputFile): string {
  const { row, rows, locals, rest, names } = scope;
  const { fields, class: construction } = shape;
  if (rest && fields.length === 0 && !construction) return rest;

  const read = (field: Field): string => {
    if (field.kind !== 'constant') return `${locals.get(field)}(${field.kind === 'nested' ? `${row}, ${rows}` : row})`;
    // The literal may stand for an enum's member.
    return field.value === null ? 'null' : `${literal(field.value)} as never`;
  };
  const lines: string[] = [];

  /** Gives `made`, or a variable that holds it once `later` have been set. */
  const complete = (
    made: string,
    name: string,
    type: string | undefined,
    later: readonly Field[],
    keepsDefaults: boolean,
  ): string => {
    if (later.length === 0) return made;
    const variable = names.claim(name);
    lines.push(`const ${variable}${type ? `: ${type}` : ''} = ${made};`);
    for (const field of later) {
      const guard = keepsDefaults && field.optional ? `if (${locals.get(field)}.found) ` : '';
      lines.push(`${guard}$.assign(${variable}, ${quote(field.property)}, ${read(field)});`);
    }
    return variable;
  };
  const plainObject = (own: readonly Field[], name: string, type: () => string, spread: string | undefined): string => {
    const later = own.filter((field) => field.omittable || field.optional);
    const entries = own
      .filter((field) => !later.includes(field))
      .map((field) => `${propertyKey(field.property)}: ${read(field)}`);
    const made = objectLiteral([...(spread ? [`...${spread}(${row})`] : []), ...entries]);
    return complete(made, name, later.length > 0 ? type() : undefined, later, false);
  };

  const name = shape.name.charAt(0).toLowerCase() + shape.name.slice(1);
  let result: string;
  if (construction) {
    const passed = fields.filter(({ target }) => target === 'argument');
    const args = construction.takesObject
      ? [`${plainObject(passed, 'data', () => UNNAMED_TYPE, undefined)} as never`]
      : construction.arguments.map((field) => (field ? read(field) : 'undefined'));
    const later = fields.filter(({ target }) => target === 'property');
    const instance = `new ${file.importValue(construction.ref)}(${args.join(', ')})`;
    const filled = rest ? `Object.assign(${instance}, ${rest}(${row}))` : instance;
    const made = shape.ref || later.length === 0 ? filled : `${filled} as unknown as ${UNNAMED_TYPE}`;
    result = complete(made, name, undefined, later, true);
  } else {
    result = plainObject(fields, name, () => (shape.ref ? file.importType(shape.ref) : UNNAMED_TYPE), rest);
  }

  const parameters = fields.some(({ kind }) => kind === 'nested') ? [row, rows] : locals.size > 0 || rest ? [row] : [];
  const body =
    lines.length > 0 ? block([...lines, `return ${result};`]) : result.startsWith('{') ? `(${result})` : result;
  return `(${parameters.join(', ')}) => ${body}`;
}
