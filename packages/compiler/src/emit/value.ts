import type { ValueModel } from '../model/types.js';
import { arrayLiteral, literal } from './code.js';
import type { OutputFile } from './output-file.js';

/** An expression of type `ValueType`. One that takes work to make is declared once, at the top of the file. */
export function emitValueType(value: ValueModel, file: OutputFile): string {
  if (value.kind === 'scalar') return value.dayOnly ? '$.day' : `$.${value.scalar}`;
  if (value.kind === 'json') return '$.json';
  if (value.kind === 'any') return '$.unknown';
  const expression = construct(value, file);
  return file.declare(`value ${expression}`, `${nameOf(value)}Type`, (name) => `const ${name} = ${expression};`);
}

function construct(value: Exclude<ValueModel, { kind: 'scalar' | 'json' | 'any' }>, file: OutputFile): string {
  switch (value.kind) {
    case 'handler':
      return `$.handler(${file.importValue(value.handler)})`;
    case 'array':
      return `$.${value.nullableElements ? 'arrayWithNulls' : 'array'}(${emitValueType(value.element, file)})`;
    case 'union':
      return `$.union(${value.members.map((member) => emitValueType(member, file)).join(', ')})`;
    case 'choice': {
      const values = arrayLiteral(value.members.map((member) => literal(member.value)));
      const stored = arrayLiteral(value.members.map((member) => literal(member.stored)));
      return `$.choice(${values === stored ? values : `${values}, ${stored}`})`;
    }
  }
}

function nameOf(value: ValueModel): string {
  switch (value.kind) {
    case 'scalar':
      return value.scalar;
    case 'handler':
      return value.handler.name;
    case 'array':
      return `${nameOf(value.element)}Array`;
    case 'union':
      return value.members.map(nameOf).join(' or ');
    case 'choice': {
      const words = value.members.map(({ stored }) => String(stored).toLowerCase());
      return words.length <= 3 && words.every((word) => /^[a-z]{1,12}$/.test(word)) ? words.join(' or ') : 'choice';
    }
    default:
      return value.kind;
  }
}
