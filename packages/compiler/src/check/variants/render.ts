import { SqlBuilder } from '../../../../runtime/src/dynamic/builder.js';
import { escapeQuestionMarks } from '../../../../runtime/src/sql/tokenise.js';
import { sampleExpand } from '../../expand/sample.js';
import type { Location } from '../../model/source-text.js';
import type { ForeachNode, PrependNode, TrimNode, ValueNode } from '../../model/template.js';
import type { Piece } from './origins.js';
import type { Branch, Decision, Plan, Step } from './plan.js';
import type { Starting, World } from './world.js';

/** Loops inside more loops than this get one element, so that the SQL does not double with each. */
const MAX_DOUBLINGS = 3;

/** Picks how a decision goes. Undefined when no call gets past it. */
export type Picker = (
  decision: Decision,
  world: World,
  starting: Starting,
) => { branch: Branch; world: World } | undefined;

/** The SQL that the runtime's builder makes for one kind of call. */
export interface Rendering {
  readonly sql: string;
  readonly pieces: readonly Piece[];
  /** What each placeholder binds, in order. */
  readonly values: readonly ValueNode[];
  readonly world: World;
  readonly taken: ReadonlySet<Branch>;
  /** A loop had no element, or had the same one twice where a call would have different ones. */
  readonly oddLoop: boolean;
}

export function render(plan: Plan, world: World, pick: Picker): Rendering | undefined {
  const renderer = new Renderer(plan, world, pick);
  return renderer.steps(plan.steps) ? renderer.finish() : undefined;
}

class Renderer {
  private readonly builder: SqlBuilder;
  private readonly pieces: Piece[] = [];
  private readonly values: ValueNode[] = [];
  private readonly taken = new Set<Branch>();
  private readonly starting = new Set<object>();
  private doublings = 0;
  private oddLoop = false;

  constructor(
    private readonly plan: Plan,
    private world: World,
    private readonly pick: Picker,
  ) {
    this.builder = new SqlBuilder({ databaseId: this.plan.dialect, quoteIdentifier: String });
  }

  finish(): Rendering {
    const { pieces, values, world, taken, oddLoop } = this;
    return { sql: this.builder.query().sql, pieces, values, world, taken, oddLoop };
  }

  /** False when no call gets through them. */
  steps(steps: readonly Step[]): boolean {
    return steps.every((step) => this.step(step));
  }

  private step(step: Step): boolean {
    const { builder } = this;
    switch (step.kind) {
      case 'decision':
        return this.decide(step);
      case 'wrap':
        return this.wrap(step.node, step.body);
      case 'text':
        this.pieces.push(step.source);
        if (step.comment) builder.comment(escapeQuestionMarks(step.source.text));
        else builder.add(escapeQuestionMarks(step.source.text));
        return true;
      case 'expand':
        this.write(sampleExpand(step, this.plan.dialect) ?? '', step.at);
        return true;
      case 'value':
        this.values.push(step);
        this.write(step.list ? '(?)' : '?', step.at);
        return true;
    }
  }

  private write(text: string, at: Location): void {
    this.pieces.push({ text, at, escaped: true });
    this.builder.add(text);
  }

  private decide(decision: Decision): boolean {
    const picked = this.pick(decision, this.world, this.starting);
    if (!picked) return false;
    const { branch } = picked;
    const { node } = decision;
    this.world = picked.world;
    this.taken.add(branch);
    if (node.kind === 'foreach') return this.loop(node, decision, branch);
    if (node.kind === 'raw') {
      this.pieces.push({ text: branch.text ?? '', at: node.at });
      if (node.quoted) this.builder.pasteQuoted(branch.text, '');
      else this.builder.paste(branch.text, '');
    }
    return this.steps(branch.body);
  }

  private loop(node: ForeachNode, { elements = [] }: Decision, { passes = 0, body }: Branch): boolean {
    const twice = passes > 1 && this.doublings < MAX_DOUBLINGS;
    this.oddLoop ||= passes === 0 || (passes > 1 && (!twice || elements.some((element) => element.decides)));
    this.builder.foreach(node);
    return this.enclose(node.open, node.close, node.at, () => {
      if (passes === 0) return true;
      this.builder.next();
      if (!twice) return this.steps(body);
      this.doublings++;
      this.starting.add(node);
      const started = this.steps(body);
      this.starting.delete(node);
      this.builder.next();
      this.pieces.push({ text: node.separator, at: node.at, escaped: true });
      const ended = started && this.steps(body);
      this.doublings--;
      return ended;
    });
  }

  private wrap(node: TrimNode | PrependNode, body: readonly Step[]): boolean {
    const { builder } = this;
    if (node.kind === 'prepend') builder.prepend(node);
    else if (node.preset) builder[node.preset]();
    else builder.trim(node);
    const [before, after] =
      node.kind === 'prepend'
        ? [`${node.prepend} ${node.open}`, node.close]
        : [node.preset?.toUpperCase() ?? node.prefix, node.suffix];
    return this.enclose(before, after, node.at, () => this.steps(body));
  }

  /** Runs the body of the tag that was just opened, and closes it. */
  private enclose(before: string, after: string, at: Location, body: () => boolean): boolean {
    const start = this.pieces.push({ text: before, at, escaped: true });
    if (!body()) return false;
    if (this.pieces.some((piece, index) => index >= start && piece.text.trim() !== '')) {
      this.pieces.push({ text: after, at, escaped: true });
    } else this.pieces.length = start - 1;
    this.builder.end();
    return true;
  }
}
