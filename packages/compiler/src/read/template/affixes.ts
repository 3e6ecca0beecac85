import type { Location } from '../../model/source-text.js';
import { allNodes, type Expression, type ForeachNode, isFiller, type SqlNode } from '../../model/template.js';
import { LIMITS, Mistake } from './mistake.js';

/** A test, or its result where that is the same for every call. */
type Outcome = Expression | boolean;

/**
 * The builder takes only plain text for an attribute such as `prefix` or `close`. One that holds a placeholder
 * becomes a branch beside the body, taken when the body writes something. Throws a `Mistake`.
 */
export function affixOf(affix: readonly SqlNode[], body: readonly SqlNode[], at: Location): SqlNode[] {
  return isPlainText(affix) ? [] : onlyIf(writesAny(body, at), affix, at);
}

/** The same for a loop's `open` and `close`, which are written when it has an element. */
export function loopAffixOf(affix: readonly SqlNode[], loop: ForeachNode): SqlNode[] {
  return onlyIf(hasElement(loop), affix, loop.at);
}

export function isPlainText(nodes: readonly SqlNode[]): boolean {
  return nodes.every(({ kind }) => kind === 'text');
}

function onlyIf(test: Outcome, body: readonly SqlNode[], at: Location): SqlNode[] {
  if (typeof test === 'boolean') return test ? [...body] : [];
  return [{ kind: 'choose', at, branches: [{ test, body }], otherwise: [] }];
}

function writesAny(nodes: readonly SqlNode[], at: Location): Outcome {
  if (nodes.some((node) => node.kind === 'value' || (node.kind === 'text' && !isFiller(node)))) return true;
  const inside = [...allNodes(nodes)];
  if (inside.length > LIMITS.expressionTokens || inside.some(({ kind }) => kind === 'bind')) throw undecidable(at);
  return nodes.reduce<Outcome>((earlier, node) => either(earlier, writes(node, at), at), false);
}

function writes(node: SqlNode, at: Location): Outcome {
  switch (node.kind) {
    case 'text':
      return false;
    case 'raw':
      return { kind: 'unary', at, operator: '!', operand: { kind: 'empty', at, operand: node.expression } };
    case 'choose':
      return node.branches.reduceRight(
        (otherwise, { test, body }) => pick(test, writesAny(body, at), otherwise, at),
        writesAny(node.otherwise, at),
      );
    case 'foreach':
      if (node.open + node.close === '' && writesAny(node.body, at) !== true) throw undecidable(at);
      return hasElement(node);
    default:
      return 'body' in node ? writesAny(node.body, at) : true;
  }
}

function hasElement({ at, collection }: ForeachNode): Expression {
  return { kind: 'call', at, object: collection, method: 'size', args: [], optional: true };
}

function either(left: Outcome, right: Outcome, at: Location): Outcome {
  if (typeof left === 'boolean') return left || right;
  if (typeof right === 'boolean') return right || left;
  return { kind: 'binary', at, operator: '||', left, right };
}

function pick(test: Expression, whenTrue: Outcome, whenFalse: Outcome, at: Location): Outcome {
  if (whenTrue === whenFalse) return whenTrue;
  if (whenTrue === true) return either(test, whenFalse, at);
  const value = (outcome: Outcome): Expression =>
    typeof outcome === 'boolean' ? { kind: 'literal', at, value: outcome } : outcome;
  return { kind: 'conditional', at, test, whenTrue: value(whenTrue), whenFalse: value(whenFalse) };
}

function undecidable(at: Location): Mistake {
  return new Mistake({
    code: 'TB1106',
    at,
    message:
      "This tag's attributes cannot hold a placeholder, because no test says beforehand whether its body is empty.",
    suggestion: 'Move the placeholder into the body, or into a tag beside it.',
  });
}
