import { alternatives, isListType, mayBeAbsent } from '../../check/template/uses.js';
import { valueOf as valueModelOf } from '../../check/value.js';
import type { CompiledStatement } from '../../model/compiled.js';
import { type Expression, pathText } from '../../model/template.js';
import { ANY, type Type, type TypeUse } from '../../model/types.js';
import { quote } from '../code.js';
import type { OutputFile } from '../output-file.js';
import { emitValueType } from '../value.js';
import { Block, type Fact, Variable } from './block.js';

/** The variables of one generated function, and the checks of the arguments that they hold. */
export class Reads {
  readonly top: Block;
  readonly context: Variable;
  block: Block;
  /** Set once a parameter is used in a way that its declared type might not allow. */
  untyped = false;
  private facts: readonly Fact[] = [];
  private readonly parameters: (Variable | undefined)[] = [];

  constructor(
    readonly statement: CompiledStatement,
    readonly file: OutputFile,
  ) {
    this.top = new Block(file.names);
    this.block = this.top;
    this.context = new Variable(this.top, 'context');
  }

  /** The function's first parameter: `[id, , name]`. */
  argumentsPattern(): string | undefined {
    const names = Array.from(this.parameters, (parameter) => (parameter?.isRead ? parameter.name : ''));
    const pattern = names.join(', ').replace(/(?:, )+$/, '');
    return pattern === '' ? undefined : `[${pattern}]${this.untyped ? ': readonly unknown[]' : ''}`;
  }

  /** Writes the statements of a nested block. */
  inner(write: (block: Block) => void): Block {
    const outer = this.block;
    const block = new Block(outer.names, outer, this.facts);
    this.block = block;
    write(block);
    this.block = outer;
    return block;
  }

  assuming<T>(facts: readonly Fact[], write: () => T): T {
    return this.knowing([...this.facts, ...facts], write);
  }

  knows(fact: Fact): boolean {
    return this.facts.includes(fact);
  }

  /** Whether a value may be null or undefined at this point. */
  mayLack(expression: Expression): boolean {
    const variable = this.variable(expression);
    if (variable && this.knows(`present ${variable.name}`)) return false;
    return mayBeAbsent(this.declaredUse(expression)) || this.guardOf(expression) !== undefined;
  }

  /** The variable that holds a parameter, a local, or a declared property of one. */
  variable(expression: Expression): Variable | undefined {
    if (expression.kind === 'local') return this.block.local(expression.name);
    if (expression.kind === 'parameter') {
      this.parameters[expression.index] ??= new Variable(this.top, expression.name);
      return this.parameters[expression.index];
    }
    if (expression.kind !== 'member' || expression.access !== 'field') return undefined;
    const object = this.variable(expression.object);
    if (!object || object.origin === 'assigned') return undefined;
    if (object.fields.size === 0) this.destructure(object, expression.object);
    const field =
      object.fields.get(expression.name) ?? new Variable(object.owner, expression.name, 'argument', object.place);
    object.fields.set(expression.name, field);
    return field;
  }

  /** The type that a value must have, provided that its `guardOf` is not null. */
  declaredUse(expression: Expression): TypeUse {
    const declared = expression.kind === 'member' && this.variable(expression) ? expression.declared : undefined;
    return declared ?? expression.use ?? ANY;
  }

  /** The optional object that a required property belongs to, unless it is known to be there. */
  guardOf(expression: Expression): string | undefined {
    if (expression.kind !== 'member' || !expression.declared || expression.declared.optional) return undefined;
    const object = this.variable(expression) && this.variable(expression.object);
    return object && this.mayLack(expression.object) ? object.name : undefined;
  }

  /** Checks a variable against its declared type, in a statement of its own, unless that has been done. */
  check(variable: Variable, expression: Expression, block = this.block, lines = block.lines): void {
    if (variable.origin !== 'argument' || block.hasChecked(variable)) return;
    block.checked.add(variable);
    // It runs before the test that asked for it, so it may not assume what the start of that test shows.
    this.knowing(block.facts, () => {
      const checked = this.checked(variable.name, expression);
      const guard = this.guardOf(expression);
      if (checked !== variable.name) lines.push(`${guard ? `if (${guard} != null) ` : ''}${checked};`);
    });
  }

  /** Code that checks what `code` gives against its declared type, and gives it too. */
  checked(code: string, expression: Expression): string {
    const use = this.declaredUse(expression);
    const expected = this.expectation(use);
    if (!expected || (use.optional && expected === '$.shapes.present')) return code;
    const path = quote(pathText(expression));
    return `$.${mayBeAbsent(use) ? 'checkOptional' : 'check'}(${expected}, ${definedIfNeeded(code, use, path)}, ${path})`;
  }

  private knowing<T>(facts: readonly Fact[], write: () => T): T {
    const known = this.facts;
    this.facts = facts;
    const result = write();
    this.facts = known;
    return result;
  }

  /** Declares an object's properties beside the object itself, whichever branch first reads one. */
  private destructure(object: Variable, expression: Expression): void {
    const { owner, place } = object;
    this.knowing(owner.facts, () => {
      const use = this.declaredUse(expression);
      if (this.guardOf(expression) || (use.nullable && !use.optional)) this.check(object, expression, owner, place);
      const reader = this.mayLack(expression) ? 'fieldsOrNone' : 'fields';
      const fields = `$.${reader}(${object.name}, ${quote(pathText(expression))})`;
      owner.checked.add(object);
      place.push(() => `const ${object.pattern()} = ${fields};`);
    });
  }

  private expectation({ type, conversion }: TypeUse): string | undefined {
    if (type.kind === 'any' || type.kind === 'nothing') return undefined;
    const types = alternatives(type);
    const all = (...kinds: Type['kind'][]): boolean => types.every(({ kind }) => kinds.includes(kind));
    if (types.every(isListType)) return '$.shapes.list';
    if (all('map')) return '$.shapes.map';
    if (all('object') && conversion?.kind !== 'handler') return '$.shapes.object';
    if (all('fragment')) return '$.shapes.fragment';
    const members = types.filter(({ kind }) => kind !== 'fragment');
    const value = valueModelOf({
      ...ANY,
      type: members.length > 1 ? { kind: 'union', members } : (members[0] as Type),
    });
    if (!value) return '$.shapes.present';
    const expected = emitValueType(value, this.file);
    return members.length < types.length ? `$.shapes.fragmentOr(${expected})` : expected;
  }
}

/** `string | null` takes null, but must be given. */
export function definedIfNeeded(code: string, use: TypeUse, path: string): string {
  return use.nullable && !use.optional && use.type.kind !== 'any' ? `$.defined(${code}, ${path})` : code;
}
