import type { Lexicon } from '../../../../runtime/src/sql/lexicon.js';
import type { Report } from '../../model/problem.js';
import { concatText, type Location, locate, type SourceText, sliceText } from '../../model/source-text.js';
import type { Notation } from '../../model/statement.js';
import type { SqlNode, ValueNode, ValueOptions } from '../../model/template.js';
import { parseExpression } from './expression.js';
import { InListTracker, takeParentheses } from './in-list.js';
import { scanWritten } from './lexing.js';
import { type Marker, markerAt } from './markers.js';
import { attempt } from './mistake.js';
import { type PathScope, parsePath } from './path.js';
import { readPlaceholder } from './placeholder.js';

export interface TextOptions {
  readonly notation: Notation;
  readonly lexicon: Lexicon;
  readonly report: Report;
  resolveAlias(name: string): string;
  /** What each `?` stands for. Without a parameter map, a `?` is just SQL. */
  readonly parameterMap?: ParameterMap | undefined;
}

export interface ParameterMap {
  readonly at: Location;
  readonly entries: readonly { readonly property: SourceText; readonly options: ValueOptions }[];
}

/** The quote or comment that a stretch of text ends inside, and the next therefore starts inside. */
export interface Unclosed {
  readonly kind: 'quote' | 'line comment' | 'block comment';
  readonly opener: string;
  readonly at: Location;
}

const OPENER = /^(?:\$[^$]*\$|e'|\/\*[+!]?|.)/is;
/** Optimiser hints and MySQL's versioned comments are read by the server, so they count as quoted SQL. */
const HINT = /^\/\*[+!]/;

/** Turns the text between a statement's tags into nodes, one stretch after another. */
export class TextReader implements PathScope {
  readonly notation: Notation;
  readonly loopNames: string[] = [];
  unclosed: Unclosed | undefined;
  questionMarks = 0;

  readonly lists = new InListTracker();
  private source: SourceText = { text: '', origins: [] };
  private nodes: SqlNode[] = [];
  /** Text that is not a node yet: `pieces`, and then `source` from `taken` on. */
  private pieces: SourceText[] = [];
  private taken = 0;

  constructor(private readonly options: TextOptions) {
    this.notation = options.notation;
  }

  get inComment(): boolean {
    return this.unclosed !== undefined && this.unclosed.kind !== 'quote';
  }

  /** Outside quotes, white space at either end gives way to the one space that keeps the stretch from the last. */
  read(stretch: SourceText): SqlNode[] {
    const resumed = this.unclosed;
    const start = resumed ? 0 : stretch.text.length - stretch.text.trimStart().length;
    if (start === stretch.text.length) return [];
    const lead = resumed?.opener ?? (stretch.text[start] === ',' ? '' : ' ');
    this.source = concatText([madeUp(lead, stretch, start), sliceText(stretch, start)]);
    this.taken = resumed?.kind === 'quote' ? lead.length : 0;
    this.nodes = [];
    this.unclosed = undefined;
    for (let position = 0; position < this.source.text.length; ) position = this.step(position, resumed);
    this.flush(this.source.text.length);
    return this.withLists(this.nodes);
  }

  private step(start: number, resumed: Unclosed | undefined): number {
    const { text } = this.source;
    const continued = start === 0 ? resumed : undefined;
    const marker = continued ? undefined : markerAt(text, start, this.notation);
    if (marker) return this.marker(marker, start, false);
    const { kind, end, unterminated } = scanWritten(text, start, this.options.lexicon);
    const lexeme = text.slice(start, end);
    if (kind === 'string' || kind === 'quoted' || HINT.test(lexeme)) return this.quoted(start, continued);
    if (kind === 'comment') return this.comment(start, end, unterminated, continued);
    if (kind === 'space') this.space(start, end);
    else if (lexeme === '?' && this.options.parameterMap) this.mappedValue(start, this.options.parameterMap);
    else this.lists.see(lexeme);
    return end;
  }

  /** Drops white space at the end, and the indentation that XML adds to each line. */
  private space(start: number, end: number): void {
    const lineStart = this.source.text.slice(start, end).lastIndexOf('\n') + 1;
    if (end === this.source.text.length) this.skip(start, end);
    else if (lineStart > 0 && this.notation !== 'tag') this.skip(start + lineStart, end);
  }

  /** A comment that a tag interrupts is closed here and opened again there, so that each part stands alone. */
  private comment(start: number, end: number, unterminated: boolean | undefined, continued?: Unclosed): number {
    const { text } = this.source;
    const block = text.startsWith('/*', start);
    const written = sliceText(this.source, start, end);
    if (block ? unterminated : end === text.length) {
      const at = continued?.at ?? locate(written, 0, 2);
      this.unclosed = block
        ? { kind: 'block comment', opener: '/* ', at }
        : { kind: 'line comment', opener: '-- ', at };
    }
    const closer = block ? (unterminated ? ' */' : '') : '\n';
    this.flush(start);
    if (!continued || !/^(?:--|\/\*)\s*(?:\*\/)?$/.test(written.text)) {
      const source = concatText([written, madeUp(closer, this.source, end)]);
      this.nodes.push({ kind: 'text', source, comment: true });
    } else if (start > 0 || end < text.length) this.pieces.push(madeUp(' ', this.source, end));
    this.taken = block ? end : end + (/^(?:\r\n|.)?/s.exec(text.slice(end, end + 2))?.[0].length ?? 0);
    return this.taken;
  }

  private quoted(start: number, continued: Unclosed | undefined): number {
    let { text } = this.source;
    let lexeme = scanWritten(text, start, this.options.lexicon);
    const opener = OPENER.exec(text.slice(start, lexeme.end))?.[0] ?? '';
    for (let position = start + opener.length; position < lexeme.end; ) {
      const marker = markerAt(text, position, this.notation);
      const overruns = marker !== undefined && marker.end > lexeme.end;
      // Only a `${}` may hold quotes of its own, and `'${'` is no marker.
      const ignored =
        overruns && (this.notation === 'ibatis' || marker.kind !== 'raw' || marker.from + 1 >= lexeme.end);
      if (!marker || marker.kind === 'unclosed' || ignored || (marker.kind === 'value' && HINT.test(opener))) {
        position++;
        continue;
      }
      if (overruns) {
        text = text.slice(0, position) + '_'.repeat(marker.end - position) + text.slice(marker.end);
        lexeme = scanWritten(text, start, this.options.lexicon);
      }
      position = this.marker(marker, position, true);
    }
    if (lexeme.unterminated) {
      this.unclosed = { kind: 'quote', opener, at: continued?.at ?? locate(this.source, start, opener.length) };
    }
    this.lists.see(opener);
    return lexeme.end;
  }

  private marker({ kind, from, to, end }: Marker, start: number, quoted: boolean): number {
    const { report, resolveAlias } = this.options;
    const at = locate(this.source, start, end - start);
    const content = sliceText(this.source, from, to);
    const written = this.source.text.slice(start, end);
    if (kind === 'escape') this.skip(start, from);
    else if (kind === 'unclosed') {
      const suggestion = `Close it, or write ${this.literally(written)} for the text itself.`;
      report({ code: 'TB1103', at, message: `This ${written} starts a placeholder that is never closed.`, suggestion });
    } else if (kind === 'raw') {
      const expression = attempt(report, () =>
        this.notation === 'ibatis' ? parsePath(content, this) : parseExpression(content, this.notation),
      );
      this.insert(start, end, expression && { kind, at, expression, quoted });
    } else {
      const node = attempt(quoted ? () => {} : report, () => readPlaceholder(content, at, this, resolveAlias));
      if (quoted) report({ code: 'TB1101', at, ...this.quotedAdvice(written, start, end) });
      this.insert(start, end, node && { ...node, list: this.lists.list });
    }
    return end;
  }

  private quotedAdvice(written: string, start: number, end: number): { message: string; suggestion: string } {
    const { text } = this.source;
    const pattern = text[start - 1] === '%' || text[end] === '%';
    const fix = pattern
      ? `Join the parts in SQL, as in '%' || ${written} || '%' (on MySQL, CONCAT('%', ${written}, '%'))`
      : `Remove the quotes and write ${written} alone`;
    return {
      message: `${written} stands inside quotes, where it would be text and no value.`,
      suggestion: `${fix}, or write ${this.literally(written)} for the text itself.`,
    };
  }

  private literally(written: string): string {
    return this.notation === 'ibatis' ? written.replace(/[#$]/g, '$&$&') : `\\${written}`;
  }

  private mappedValue(start: number, { entries }: ParameterMap): void {
    const entry = entries[this.questionMarks++];
    const expression = entry && attempt(this.options.report, () => parsePath(entry.property, this));
    const at = locate(this.source, start, 1);
    const { list } = this.lists;
    this.insert(
      start,
      start + 1,
      entry && expression && { kind: 'value', at, expression, options: entry.options, list },
    );
  }

  /** A value that was marked as an item of an IN list stays a `list` only if it is the sole item. */
  private withLists(nodes: SqlNode[]): SqlNode[] {
    nodes.forEach((node, index) => {
      if (node.kind !== 'value' || !node.list || takeParentheses(nodes, index)) return;
      nodes[index] = { ...node, list: undefined, single: node.list === 'in' } satisfies ValueNode;
    });
    return nodes.filter((node) => node.kind !== 'text' || node.source.text !== '');
  }

  private insert(start: number, end: number, node: SqlNode | undefined): void {
    // A placeholder must not run into a word or a question mark: `LIMIT$1` is a name.
    const touches = (index: number): boolean => node?.kind === 'value' && /[\w?#]/.test(this.source.text.charAt(index));
    this.skip(start, start);
    if (touches(start - 1)) this.pieces.push(madeUp(' ', this.source, start));
    this.flush(start);
    if (node) this.nodes.push(node);
    this.taken = end;
    if (touches(end)) this.pieces.push(madeUp(' ', this.source, end));
    this.lists.see('?');
    if (node?.kind === 'raw') this.lists.loseTrack();
  }

  private skip(start: number, end: number): void {
    if (start > this.taken) this.pieces.push(sliceText(this.source, this.taken, start));
    this.taken = Math.max(this.taken, end);
  }

  private flush(end: number): void {
    this.skip(end, end);
    if (this.pieces.length > 0) this.nodes.push({ kind: 'text', source: concatText(this.pieces) });
    this.pieces = [];
  }
}

/** Text that the user did not write, placed at a position of what they did. */
function madeUp(text: string, source: SourceText, index: number): SourceText {
  return { ...sliceText(source, index, index), text };
}
