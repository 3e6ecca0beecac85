import { type Location, locate, type SourceText, sliceText } from '../../model/source-text.js';
import type { Literal } from '../../model/types.js';
import { LIMITS, Mistake, pastLimit } from './mistake.js';

export interface ExpressionToken {
  readonly kind: 'name' | 'literal' | 'template' | 'symbol' | 'end';
  readonly text: string;
  /** What stands between a template's backticks. */
  readonly content?: SourceText;
  readonly value?: Literal;
  readonly at: Location;
}

const TOKEN = new RegExp(
  [
    String.raw`(?<space>\s+)`,
    String.raw`(?<number>0x[\da-f]+|(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)[ldfbhn]?`,
    String.raw`(?<string>'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")`,
    '(?<template>`(?:[^`\\\\]|\\\\.)*`)',
    String.raw`(?<symbol>[#$]\{|[=!]==?|&&|\|\||\?\?|\?\.(?!\d)|<<|>>|[<>]=|=>|&amp;&amp;|&[lg]t;=?)`,
    String.raw`(?<name>[\p{ID_Start}_$][\p{ID_Continue}$]*)`,
    '.',
  ].join('|'),
  'gisu',
);

/** XML's spellings, which people carry over into annotations. */
const ENTITIES: Readonly<Record<string, string>> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

export function tokeniseExpression(source: SourceText): ExpressionToken[] {
  if (source.text.length > LIMITS.expressionLength) {
    throw pastLimit(locate(source, 0, 1), 'The expression', LIMITS.expressionLength, 'characters');
  }
  const tokens: ExpressionToken[] = [];
  for (const { 0: text, index, groups = {} } of source.text.matchAll(TOKEN)) {
    if (groups.space) continue;
    const at = locate(source, index, text.length);
    if (tokens.length === LIMITS.expressionTokens) {
      throw pastLimit(at, 'The expression', LIMITS.expressionTokens, 'names, values and operators');
    }
    if (groups.number) tokens.push({ kind: 'literal', text, value: numberValue(groups.number, text), at });
    else if (groups.string) tokens.push({ kind: 'literal', text, value: unescaped(text.slice(1, -1)), at });
    else if (groups.template) {
      tokens.push({ kind: 'template', text, content: sliceText(source, index + 1, index + text.length - 1), at });
    } else if (groups.name) tokens.push({ kind: 'name', text, at });
    else if (`'"\``.includes(text)) {
      throw new Mistake({ code: 'TB1107', at, message: 'This string is never closed.' });
    } else tokens.push({ kind: 'symbol', text: text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity), at });
  }
  return [...tokens, { kind: 'end', text: '', at: locate(source, source.text.length, 0) }];
}

function numberValue(digits: string, written: string): number | bigint {
  const whole = /^(?:\d+|0x.*)$/i.test(digits);
  return whole && (written.endsWith('n') || !Number.isSafeInteger(Number(digits))) ? BigInt(digits) : Number(digits);
}

export function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, code: string | undefined, mark: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[mark] ?? mark),
  );
}
