import { itemOfList } from '../../check/template/placeholders.js';
import { isOnly, mayBeAbsent } from '../../check/template/uses.js';
import { type Expression, pathText, type RawNode, type ValueNode } from '../../model/template.js';
import { ANY, type TypeUse } from '../../model/types.js';
import { arrayLiteral, objectLiteral, propertyKey, quote } from '../code.js';
import { emitValueType } from '../value.js';
import type { ExpressionEmitter } from './expression.js';
import { definedIfNeeded, type Reads } from './reads.js';

/** Writes the arguments with which `#{}` and `${}` reach the statement or the builder. */
export class ValueEmitter {
  constructor(
    private readonly reads: Reads,
    private readonly expressions: ExpressionEmitter,
  ) {}

  /** A checked and encoded value. */
  single(node: ValueNode): string {
    const { expression } = node;
    if (node.options.mode === 'OUT') return 'null';
    const path = quote(pathText(expression));
    const read = this.read(expression);
    const use = this.reads.mayLack(expression) ? this.reads.declaredUse(expression) : undefined;
    return this.guarded(node, this.encode(node, node.single ? `$.single(${read}, ${path})` : read, use, path), 'null');
  }

  /** The values of an IN list. An absent list is one NULL. */
  list(node: ValueNode): string {
    const { expression } = node;
    const use = this.reads.declaredUse(expression);
    const path = quote(pathText(expression));
    const read = this.expressions.unchecked(expression);
    const lacking = this.reads.mayLack(expression) && mayBeAbsent(use);
    const given = lacking ? definedIfNeeded(read, use, path) : read;
    const item = this.reads.block.names.child().claim('item');
    const itemUse = itemOfList(use) ?? ANY;
    if (!isOnly(use, 'list')) {
      const each = this.encode(node, item, lacking ? ANY : itemUse, path);
      return this.guarded(node, `$.oneOrMany(${given}).map((${item}) => ${each})`, '[null]');
    }
    const each = this.encode(node, item, itemUse, quote(`${pathText(expression)}[]`));
    const values = (list: string): string => `$.items(${list}, ${path}).map((${item}) => ${each})`;
    return this.guarded(node, lacking ? `${given} == null ? [null] : ${values(read)}` : values(read), '[null]');
  }

  output({ output, options, value }: ValueNode): string {
    const entries = [`name: ${quote(output?.name ?? '')}`, `mode: '${options.mode}'`];
    if (output?.target && value) {
      const { object, path } = output.target;
      const type = emitValueType(value, this.reads.file);
      const target = [
        `object: ${this.expressions.value(object)}`,
        `path: ${arrayLiteral(path.map(quote))}`,
        `type: ${type}`,
      ];
      entries.push(`target: ${objectLiteral(target)}`);
    }
    return objectLiteral(entries);
  }

  pasted({ expression, scope }: RawNode): string[] {
    const args = [this.expressions.value(expression), quote(pathText(expression))];
    if (!scope) return args;
    const names = [...scope.names].map(([name, meaning]) => {
      const code = this.expressions.unchecked(meaning);
      return code === name ? name : `${propertyKey(name)}: ${code}`;
    });
    const entries = [
      ...(scope.root
        ? [`root: ${this.expressions.unchecked(scope.root)}`, `rootName: ${quote(pathText(scope.root))}`]
        : []),
      ...(names.length > 0 ? [`names: ${objectLiteral(names)}`] : []),
    ];
    return [...args, objectLiteral(entries)];
  }

  /** In XML, a sole argument of any type that turns out to be a scalar answers to a whole path. */
  private read(expression: Expression): string {
    const code = this.expressions.unchecked(expression);
    let first = expression;
    while (first.kind === 'member' && first.object.kind === 'member') first = first.object;
    const isPath = first !== expression && this.reads.statement.notation !== 'tag';
    if (!isPath || first.kind !== 'member' || first.access !== 'argument' || first.use?.type.kind !== 'any')
      return code;
    return `$.ifScalar(${this.expressions.unchecked(first.object)}) ?? ${code}`;
  }

  /** Without a `use`, the value is known to be there. */
  private encode({ value, options }: ValueNode, code: string, use: TypeUse | undefined, path: string): string {
    const type = emitValueType(value ?? { kind: 'any' }, this.reads.file);
    const absent = use !== undefined && mayBeAbsent(use);
    const given = absent ? definedIfNeeded(code, use, path) : code;
    if (options.nullValue === undefined) return `${type}.${absent ? 'encodeOrNull' : 'encode'}(${given}, ${path})`;
    const present = absent ? given : `$.check($.shapes.present, ${code}, ${path})`;
    return `${type}.encodeOrNull($.nullIf(${present}, ${quote(options.nullValue)}), ${path})`;
  }

  private guarded({ expression }: ValueNode, code: string, none: string): string {
    const guard = this.reads.guardOf(expression);
    return guard ? `${guard} == null ? ${none} : ${code}` : code;
  }
}
