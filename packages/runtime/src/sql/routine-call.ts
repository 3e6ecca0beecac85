import type { SqlPart } from './analyse.js';
import { closingOf, type QualifiedName, readQualifiedName, type Span, splitAtCommas } from './excerpt.js';
import { isSymbol, isWord } from './tokenise.js';

/** `CALL name(...)`, or one of JDBC's escapes: `{call name(...)}` and `{? = call name(...)}`. */
export interface RoutineCall {
  /** JDBC's `{call ...}` does not say whether the routine is a procedure or a function. */
  readonly routine: 'procedure' | 'function' | 'either';
  readonly name: QualifiedName;
  readonly arguments: readonly Span[];
}

export function parseRoutineCall(part: SqlPart): RoutineCall | undefined {
  const { tokens } = part;
  const escaped = isSymbol(tokens[0], '{') && isSymbol(tokens.at(-1), '}');
  const returns = escaped && tokens[1]?.kind === 'placeholder' && isSymbol(tokens[2], '=');
  const keyword = returns ? 3 : escaped ? 1 : 0;
  const name = isWord(tokens[keyword], 'CALL') ? readQualifiedName(part, keyword + 1) : undefined;
  if (!name) return undefined;
  const last = tokens.length - (escaped ? 2 : 1);
  const listed = isSymbol(tokens[name.to], '(') && closingOf(tokens, name.to) === last;
  if (!listed && name.to <= last) return undefined;
  return {
    routine: returns ? 'function' : escaped ? 'either' : 'procedure',
    name,
    arguments: listed ? splitAtCommas(tokens, { from: name.to + 1, to: last }) : [],
  };
}
