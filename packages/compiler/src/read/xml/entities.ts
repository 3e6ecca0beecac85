import { type Location, type SourceText, sourceText } from '../../model/source-text.js';
import { formatLimit, LIMITS, refuse } from './limits.js';

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = /&([^;&\s]+);/g;
const DECLARATION = /<!--[\s\S]*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/** Decodes references. Of a DOCTYPE it knows only the plain-text entities that the file itself declares. */
export class Entities {
  /** An external entity has no text. */
  private readonly declared = new Map<string, string | undefined>();
  private expanded = 0;

  constructor(
    private readonly file: string,
    internalSubset: string,
  ) {
    for (const [, name, double, single] of internalSubset.matchAll(DECLARATION)) {
      if (name !== undefined && !this.declared.has(name)) this.declared.set(name, double ?? single);
    }
  }

  /** `raw` stands at `offset` in the file. */
  decode(raw: string, offset: number): SourceText {
    const { file } = this;
    if (!raw.includes('&')) return sourceText(raw, file, offset);
    const origins = [{ index: 0, file, offset }];
    let shrunk = 0;
    const text = raw.replace(REFERENCE, (reference, name: string, start: number) => {
      const value = this.valueOf(name, { file, offset: offset + start, length: reference.length }, []);
      const end = start + reference.length;
      shrunk += reference.length - value.length;
      origins.push({ index: end - shrunk, file, offset: offset + end });
      return value;
    });
    return { text, origins };
  }

  private valueOf(name: string, at: Location, open: readonly string[]): string {
    const character = PREDEFINED.get(name) ?? numbered(name);
    if (character !== undefined) return character;
    const text = this.declared.get(name);
    if (!this.declared.has(name)) {
      refuse('TB1303', at, `The entity &${name}; is not defined.`, 'Write the character itself, or &amp; for &.');
    }
    if (text === undefined || text.includes('<')) {
      const cause = text === undefined ? 'is external, and external entities are never fetched' : 'holds markup';
      refuse('TB1303', at, `The entity &${name}; ${cause}.`, 'Move its text to an <sql> element, and <include> that.');
    }
    if (open.includes(name)) refuse('TB1303', at, `The entity &${name}; refers to itself.`, 'Break the cycle.');
    this.expanded += text.length + 1;
    if (this.expanded > LIMITS.entityCharacters || open.length >= LIMITS.depth) {
      const limits = `${formatLimit(LIMITS.entityCharacters)} characters or ${LIMITS.depth} levels`;
      refuse('TB1302', at, `The file's entities expand past ${limits}.`, 'Use <sql> and <include> instead.');
    }
    return text.replace(REFERENCE, (_, inner: string) => this.valueOf(inner, at, [...open, name]));
  }
}

function numbered(name: string): string | undefined {
  const code = /^#(?:\d+|x[\da-fA-F]+)$/.test(name) ? Number(name.replace('#', '0')) : Number.NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
