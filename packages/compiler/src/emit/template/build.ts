import { isOnly } from '../../check/template/uses.js';
import { emitExpand } from '../../expand/emit.js';
import type { ExpandNode } from '../../expand/node.js';
import {
  type BindNode,
  type ChooseNode,
  type ForeachNode,
  isFiller,
  type PrependNode,
  pathText,
  type SqlNode,
  type TrimNode,
} from '../../model/template.js';
import { ANY } from '../../model/types.js';
import { arrayLiteral, objectLiteral, quote } from '../code.js';
import { type Fact, Variable } from './block.js';
import { ExpressionEmitter } from './expression.js';
import type { Reads } from './reads.js';
import { callCode, isFixed, type Piece, sqlLiteral, wordsLiteral } from './sql-text.js';
import { ValueEmitter } from './values.js';

/** Writes the statements of a `build` function: calls of a `SqlBuilder`, inside real `if`s and loops. */
export class BuildEmitter {
  private readonly expressions: ExpressionEmitter;
  private readonly values: ValueEmitter;
  private readonly builder: string;
  /** How many tags that look at their content are open. */
  private enclosures = 0;

  constructor(private readonly reads: Reads) {
    this.expressions = new ExpressionEmitter(reads);
    this.values = new ValueEmitter(reads, this.expressions);
    this.builder = reads.top.names.claim('sql');
  }

  write(body: readonly SqlNode[]): void {
    this.line(`const ${this.builder} = new $.SqlBuilder(${this.reads.context.name});`);
    this.nodes(body);
    this.line(`return ${this.builder}.query();`);
  }

  private nodes(nodes: readonly SqlNode[]): void {
    let run: Piece[] = [];
    for (const node of nodes) {
      if (isFixed(node)) run.push(node);
      else {
        this.fixed(node.kind === 'value' && node.output ? [...run, node] : run);
        run = [];
        this.node(node);
      }
    }
    this.fixed(run);
  }

  private node(node: SqlNode): void {
    if (node.kind === 'value') {
      if (node.output) this.call('output', this.values.output(node));
      else if (node.list === 'maybe') this.call('listOrValue', this.values.single(node));
      else this.call('list', this.values.list(node));
    } else if (node.kind === 'raw') this.call(node.quoted ? 'pasteQuoted' : 'paste', ...this.values.pasted(node));
    else if (node.kind === 'expand') this.expand(node);
    else if (node.kind === 'bind') this.bind(node);
    else if (node.kind === 'choose') this.choose(node);
    else if (node.kind === 'foreach') this.loop(node);
    else if (node.kind === 'trim') this.trim(node);
    else if (node.kind === 'prepend') this.prepend(node);
  }

  /** Comments at either end go in apart, so that the tags around see past them. */
  private fixed(run: readonly Piece[]): void {
    const holdsComment = (edge: readonly Piece[]): boolean =>
      this.enclosures > 0 && edge.some((node) => node.kind === 'text' && node.comment);
    const last = run.findLastIndex((node) => !isFiller(node)) + 1;
    const first = Math.max(
      0,
      run.findIndex((node) => !isFiller(node)),
    );
    const start = holdsComment(run.slice(0, first)) ? first : 0;
    const end = holdsComment(run.slice(last)) ? last : run.length;
    const sql = run.slice(start, end);
    if (start > 0) this.call('comment', sqlLiteral(run.slice(0, start)));
    if (sql.length > 0) {
      this.call(
        'add',
        sqlLiteral(sql),
        ...sql.flatMap((node) => (node.kind === 'value' ? this.values.single(node) : [])),
      );
    }
    if (end < run.length) this.call('comment', sqlLiteral(run.slice(end)));
  }

  private choose({ branches, otherwise }: ChooseNode): void {
    const { reads } = this;
    const ruledOut: Fact[] = [];
    const block = (facts: readonly Fact[], body: readonly SqlNode[]): string =>
      reads.assuming([...ruledOut, ...facts], () => reads.inner(() => this.nodes(body))).code();
    const arms = branches.map(({ test, body }) => {
      const { code, ifTrue, ifFalse } = reads.assuming(ruledOut, () => this.expressions.conditions.test(test));
      const arm = `if (${code}) ${block(ifTrue, body)}`;
      ruledOut.push(...ifFalse);
      return arm;
    });
    this.line([...arms, ...(otherwise.length > 0 ? [block([], otherwise)] : [])].join(' else '));
  }

  private loop(node: ForeachNode): void {
    const words = wordEntries({ open: node.open, separator: node.separator, close: node.close });
    if (words.length > 0) this.enclose('foreach', [objectLiteral(words)], () => this.forOf(node, true));
    else this.forOf(node, false);
  }

  private forOf({ collection, nullable, body, ...names }: ForeachNode, joins: boolean): void {
    // An `<iterate>` takes nothing but a list.
    const isList = isOnly(collection.use ?? ANY, 'list') || this.reads.statement.notation === 'ibatis';
    const read = isList ? this.expressions.unchecked(collection) : this.expressions.value(collection);
    const given = nullable && this.reads.mayLack(collection) ? `$.orElse(${read}, () => [])` : read;
    const source = `$.${isList ? 'items' : 'entries'}(${given}, ${quote(pathText(collection))})`;
    this.reads.inner((block) => {
      const item = new Variable(block, singular(names.item ?? 'item'));
      const index = new Variable(block, names.index ?? 'index', isList ? 'computed' : 'argument');
      if (names.index) block.locals.set(names.index, index);
      if (names.item) block.locals.set(names.item, item);
      if (joins) this.call('next');
      this.nodes(body);
      const header = index.isRead
        ? `[${index.name}${item.isRead ? `, ${item.name}` : ''}] of ${source}${isList ? '.entries()' : ''}`
        : `${item.isRead ? (isList ? item.name : `[, ${item.name}]`) : block.names.claim('_')} of ${source}`;
      block.outer?.lines.push(`for (const ${header}) ${block.code()}`);
    });
  }

  private trim({ preset, prefix, suffix, prefixOverrides, suffixOverrides, body }: TrimNode): void {
    const overrides = Object.entries({ prefixOverrides, suffixOverrides }).flatMap(([key, words]) =>
      words.length > 0 ? `${key}: ${arrayLiteral(words.map(wordsLiteral))}` : [],
    );
    const options = preset ? [] : [objectLiteral([...wordEntries({ prefix, suffix }), ...overrides])];
    this.enclose(preset ?? 'trim', options, () => this.nodes(body));
  }

  private prepend({ prepend, open, close, removeFirstPrepend, body }: PrependNode): void {
    const entries = wordEntries({ prepend, open, close });
    const implied = prepend === '' ? undefined : false;
    if (removeFirstPrepend !== implied) entries.push(`removeFirstPrepend: ${removeFirstPrepend}`);
    this.enclose('prepend', [objectLiteral(entries)], () => this.nodes(body));
  }

  private bind({ name, expression, role }: BindNode): void {
    const value = this.expressions.value(expression);
    const { block } = this.reads;
    const assigned = role === 'assignment' ? block.local(name) : undefined;
    if (assigned) {
      this.line(`${assigned.name} = ${value};`);
      return;
    }
    const variable = new Variable(block, name, role ? 'assigned' : 'computed', block.lines);
    block.locals.set(name, variable);
    block.lines.push(() =>
      variable.isRead ? `${role ? 'let' : 'const'} ${variable.name}: unknown = ${value};` : `void (${value});`,
    );
  }

  private expand(node: ExpandNode): void {
    const { expression } = node;
    const value = this.expressions.unchecked(expression);
    const values = this.reads.block.names.child().claim('values');
    const args = { value, path: pathText(expression), values, context: this.reads.context.name };
    this.call('expand', `(${values}) => ${emitExpand(node, args, this.reads.file)}`);
  }

  private enclose(method: string, args: readonly string[], write: () => void): void {
    this.call(method, ...args);
    this.enclosures++;
    write();
    this.enclosures--;
    this.call('end');
  }

  private call(method: string, ...args: string[]): void {
    this.line(`${callCode(`${this.builder}.${method}`, args)};`);
  }

  private line(code: string): void {
    this.reads.block.lines.push(code);
  }
}

function wordEntries(words: Readonly<Record<string, string>>): string[] {
  return Object.entries(words).flatMap(([key, text]) => (text === '' ? [] : `${key}: ${wordsLiteral(text)}`));
}

/** A name for the element of an `<iterate>`, whose item is spelt `groups[].ids[]`. */
function singular(item: string): string {
  return item.endsWith('[]') ? `${/(\w*)\[\]$/.exec(item)?.[1] || 'list'}Item` : item;
}
