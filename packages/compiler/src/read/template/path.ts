import { locate, type SourceText, sliceText, trimText } from '../../model/source-text.js';
import type { Notation } from '../../model/statement.js';
import type { Expression } from '../../model/template.js';
import { parseExpression } from './expression.js';
import { closingBrace } from './markers.js';
import { LIMITS, Mistake, pastLimit } from './mistake.js';

export interface PathScope {
  readonly notation: Notation;
  /** The items and indexes of the loops around the path, outermost first. An `<iterate>`'s is spelt like `ids[]`. */
  readonly loopNames: readonly string[];
}

const NAME = /(?:[\p{L}\p{M}\p{N}_-]|\$(?!\{))+/uy;
const QUOTED_KEY = /'[^']*'|"[^"]*"/y;

/** Parses the path of a `#{}`, of an iBATIS marker or of a `property` attribute. Throws a `Mistake`. */
export function parsePath(written: SourceText, scope: PathScope): Expression {
  const source = trimText(written);
  if (source.text.split(/[.[$]/).length > LIMITS.expressionDepth) {
    throw pastLimit(locate(source, 0, 1), 'The path', LIMITS.expressionDepth, 'parts');
  }
  return new PathParser(source, scope).whole();
}

class PathParser {
  private position = 0;

  constructor(
    private readonly source: SourceText,
    private readonly scope: PathScope,
  ) {}

  whole(): Expression {
    const path = this.path();
    if (this.position < this.source.text.length) throw this.malformed();
    return path;
  }

  private path(): Expression {
    let object = this.iterated() ?? this.start();
    for (;;) {
      if (this.accept('.') || this.accept('?.')) {
        const key = this.name();
        const name = literalName(key);
        object =
          name === undefined
            ? { kind: 'index', at: key.at, object, index: key }
            : { kind: 'member', at: key.at, object, name };
      } else if (this.accept('[')) {
        const index = this.key();
        if (!this.accept(']')) throw this.malformed();
        object = { kind: 'index', at: index.at, object, index };
      } else return object;
    }
  }

  /** The element of the `<iterate>` whose property the path starts with. One with no property answers to any name. */
  private iterated(): Expression | undefined {
    if (this.scope.notation !== 'ibatis' || this.position > 0) return undefined;
    const { text } = this.source;
    let name = '';
    for (const item of this.scope.loopNames) if (text.startsWith(item) && item.length > name.length) name = item;
    const written = name || (this.scope.loopNames.includes('[]') && /^[^.[]*\[\]/.exec(text)?.[0]);
    if (!written) return undefined;
    this.position = written.length;
    return { kind: 'name', at: locate(this.source, 0, written.length), name: name || '[]' };
  }

  private start(): Expression {
    const whole: Expression = { kind: 'name', at: locate(this.source, this.position, 1), name: '_parameter' };
    if (this.source.text[this.position] === '[') return whole;
    const key = this.name();
    const name = literalName(key);
    return name === undefined
      ? { kind: 'index', at: key.at, object: whole, index: key }
      : { kind: 'name', at: key.at, name };
  }

  /** In XML a bare word is the key itself, as in MyBatis, unless a loop gives it a meaning. */
  private key(): Expression {
    const start = this.position;
    const quoted = this.match(QUOTED_KEY);
    if (quoted) return { kind: 'literal', at: locate(this.source, start, quoted.length), value: quoted.slice(1, -1) };
    const key = this.name();
    const name = literalName(key);
    if (name === undefined) return key;
    if (/^\d+$/.test(name)) return { kind: 'literal', at: key.at, value: Number(name) };
    if (this.scope.notation !== 'tag' && !this.scope.loopNames.includes(name)) return key;
    this.position = start;
    return this.path();
  }

  /** A literal, or what its `${}` parts make at call time, as in `#{ids[${index}]}`. */
  private name(): Expression {
    let name: Expression | undefined;
    for (let part = this.namePart(); part; part = this.namePart()) {
      name = name ? { kind: 'binary', at: name.at, operator: '+', left: name, right: part } : part;
    }
    if (!name) throw this.malformed();
    return name;
  }

  private namePart(): Expression | undefined {
    const start = this.position;
    const text = this.match(NAME);
    if (text) return { kind: 'literal', at: locate(this.source, start, text.length), value: text };
    const end = this.source.text.startsWith('${', start) ? closingBrace(this.source.text, start + 2) : undefined;
    if (end === undefined) return undefined;
    this.position = end + 1;
    return parseExpression(sliceText(this.source, start + 2, end), this.scope.notation);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source.text)?.[0];
    this.position += text?.length ?? 0;
    return text;
  }

  private accept(text: string): boolean {
    const found = this.source.text.startsWith(text, this.position);
    if (found) this.position += text.length;
    return found;
  }

  private malformed(): Mistake {
    const { text } = this.source;
    const at = locate(this.source, this.position, Math.min(1, text.length - this.position));
    if (this.scope.notation === 'ibatis' && text.startsWith('[]', this.position - 1)) {
      const message = `'${text}' names an element, but no <iterate> around it goes over that property.`;
      return new Mistake({ code: 'TB1103', at, message, suggestion: 'Start it with the property of the <iterate>.' });
    }
    return new Mistake({
      code: 'TB1103',
      at,
      message: text === '' ? 'The placeholder names no parameter.' : `'${text}' is not a path such as a.b[0].`,
      suggestion:
        text === '' || this.scope.notation === 'ibatis'
          ? undefined
          : 'To compute a value, use <bind name="x" value="..."/>.',
    });
  }
}

function literalName(key: Expression): string | undefined {
  return key.kind === 'literal' && typeof key.value === 'string' ? key.value : undefined;
}
