import { basename } from 'node:path';
import { block, isIdentifier, propertyKey, quote } from '../../../compiler/src/emit/code.js';
import type { ImportStyle } from '../../../compiler/src/emit/imports.js';
import { docComment, signature, wrap } from '../source/layout.js';
import { type Declarations, type Home, handlersOf } from './declarations.js';
import type { Draft, Method } from './methods.js';
import { xmlArgument } from './targets.js';
import { type Model, membersOf, type TsType } from './types.js';

const INLINE_WIDTH = 80;
const EXTENSIONS: Record<ImportStyle, string> = { js: '.js', ts: '.ts', bare: '' };

/** The text of a mapper file. */
export function printMapper(draft: Draft, declarations: Declarations, style: ImportStyle): string {
  const types = new TypePrinter(draft, declarations);
  const models = declarations
    .declaredIn(draft)
    .map(({ model, name }) => `export interface ${name} ${block(types.members(model))}`);
  const methods = draft.methods.map((method) => printMethod(method, types));
  const handlers = handlersOf(draft);
  const own = handlers.filter((name) => declarations.handlers.get(name) === draft);
  const shared = handlers.flatMap((name) => {
    const home = declarations.handlers.get(name) as Draft;
    return home === draft ? [] : `export { ${name} } from ${specifier(home, style)};`;
  });
  const imports = [...(own.length > 0 ? ["import { defineTypeHandler } from 'tybatis';"] : []), ...types.imports()];
  const tags = docComment(undefined, ['@Mapper', `@Xml ${xmlArgument(draft)}`], true);
  const mapper = `${tags}\nexport interface ${draft.name} ${block(methods.length > 0 ? [methods.join('\n\n')] : [])}`;
  const sections = [imports.join('\n'), shared.join('\n'), ...own.map(printHandler), ...models, mapper];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

function printMethod(method: Method, types: TypePrinter): string {
  const { name, parameter } = method;
  const tags = [method.allowRawSql && '@AllowRawSql', method.allRows && '@AllRows', method.unchecked && '@Unchecked'];
  const given = tags.filter((tag) => typeof tag === 'string');
  const parameters = parameter
    ? [`${parameter.name}${parameter.optional ? '?' : ''}:${types.alternatives(parameter.type)}`]
    : [];
  const key = isIdentifier(name) && name !== 'new' ? name : quote(name);
  const line = signature(key, parameters, `Promise<${types.print(method.returns)}>`);
  return given.length > 0 ? `${docComment(undefined, given)}\n${line}` : line;
}

function printHandler(name: string): string {
  const body = block(['fromDb: (stored): unknown => stored,', 'toDb: (value) => value,']);
  const comment =
    '/** Stands in for the Java class of this name, and passes values through until it is given its logic. */';
  return `${comment}\nexport const ${name} = defineTypeHandler(${body});`;
}

function specifier({ path }: Draft, style: ImportStyle): string {
  return quote(`./${basename(path, '.ts')}${EXTENSIONS[style]}`);
}

class TypePrinter {
  private readonly imported = new Map<Home, string>();

  constructor(
    private readonly draft: Draft,
    private readonly declarations: Declarations,
  ) {}

  print(type: TsType): string {
    if (typeof type === 'string') return type;
    switch (type.kind) {
      case 'union':
        return type.members.map((member) => this.print(member)).join(' | ');
      case 'tuple':
        return `[${type.elements.map((element) => this.print(element)).join(', ')}]`;
      case 'list': {
        const { element } = type;
        const isLoose = typeof element !== 'string' && (element.kind === 'union' || element.kind === 'list');
        return `${type.readonly ? 'readonly ' : ''}${isLoose ? `(${this.print(element)})` : this.print(element)}[]`;
      }
      default:
        return this.model(type);
    }
  }

  /** What follows a parameter's colon: a long union has a line for each member. */
  alternatives(type: TsType): string {
    const members = membersOf(type).map((member) => this.print(member));
    const line = members.join(' | ');
    if (members.length === 1 || line.length <= INLINE_WIDTH) return ` ${line}`;
    return members.map((member) => `\n  | ${member.replaceAll('\n', '\n    ')}`).join('');
  }

  members({ fields, open }: Model): string[] {
    const properties = [...fields].map(
      ([name, { type, optional }]) => `${propertyKey(name)}${optional ? '?' : ''}: ${this.print(type)};`,
    );
    return open ? [...properties, '[column: string]: unknown;'] : properties;
  }

  /** An import of types is erased, so `.js` suits every project. */
  imports(): string[] {
    const homes = [...new Set([...this.imported.keys()].map((home) => home.draft))];
    return homes
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .map((draft) => {
        const names = [...this.imported]
          .filter(([home]) => home.draft === draft)
          .map(([{ name }, local]) => (name === local ? name : `${name} as ${local}`));
        return wrap('import type { ', names.sort(), ',', ` } from ${specifier(draft, 'js')};`);
      });
  }

  private model(model: Model): string {
    if (model.fields.size === 0) return 'Record<string, unknown>';
    const home = this.declarations.homes.get(model);
    if (home?.draft === this.draft) return home.name;
    if (home) {
      const local = this.imported.get(home) ?? this.declarations.claim(this.draft, home.name);
      this.imported.set(home, local);
      return local;
    }
    const members = this.members(model);
    const line = `{ ${members.join(' ').slice(0, -1)} }`;
    return line.length <= INLINE_WIDTH && !line.includes('\n') ? line : block(members);
  }
}
