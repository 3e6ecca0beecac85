import type { Report } from '../../model/problem.js';
import type { Tag } from '../../model/signature.js';
import { type Location, locate } from '../../model/source-text.js';

export interface Word {
  readonly text: string;
  readonly at: Location;
}

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

export function findTag(tags: readonly Tag[], name: string): Tag | undefined {
  return tags.find((tag) => tag.name === name);
}

/** A tag's arguments, apart at spaces and commas, except inside double quotes. */
export function wordsOf(tag: Tag): Word[] {
  return Array.from(tag.text.text.matchAll(/(?:"(?:[^"]|"")*"|\s*=\s*|[^\s,])+/g), (match) => ({
    text: match[0],
    at: locate(tag.text, match.index, match[0].length),
  }));
}

/** A name, which may be quoted as in SQL. */
export function unquoteName(text: string): string {
  const quote = text.charAt(0);
  if (text.length < 2 || !'"\'`'.includes(quote) || !text.endsWith(quote)) return text;
  return text.slice(1, -1).replaceAll(quote + quote, quote);
}

/** The one name or path that makes up a tag's text. */
export function nameIn(tag: Tag, example: string, report: Report): Word | undefined {
  if (tag.text.text !== '') return { text: unquoteName(tag.text.text), at: locate(tag.text) };
  reportBadArgument(tag, tag.at, 'needs an argument', example, report);
  return undefined;
}

export function parseDuration(text: string): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h|d)$/.exec(text) ?? [];
  const milliseconds = Math.ceil(Number(amount) * (UNIT_MS[unit] ?? 0));
  return milliseconds > 0 ? milliseconds : undefined;
}

export function reportBadArgument(tag: Tag, at: Location, fault: string, example: string, report: Report): void {
  report({ code: 'TB1013', at, message: `@${tag.name} ${fault}.`, suggestion: `Write it as @${tag.name} ${example}.` });
}
