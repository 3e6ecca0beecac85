/** A stretch of a user's file. Offsets count UTF-16 units in the decoded text, after any byte-order mark. */
export interface Location {
  readonly file: string;
  readonly offset: number;
  readonly length: number;
}

/** Text gathered from a user's files (a comment without its stars, XML with its entities decoded) that knows its origin. */
export interface SourceText {
  readonly text: string;
  /** Ascending and never empty. From `index` on, the text runs alongside `file` from `offset`. */
  readonly origins: readonly { readonly index: number; readonly file: string; readonly offset: number }[];
}

export function sourceText(text: string, file: string, offset: number): SourceText {
  return { text, origins: [{ index: 0, file, offset }] };
}

export function locate(source: SourceText, index = 0, length = source.text.length - index): Location {
  const origin = source.origins[originAt(source, index)] as SourceText['origins'][number];
  return { file: origin.file, offset: origin.offset + index - origin.index, length };
}

export function sliceText(source: SourceText, start: number, end = source.text.length): SourceText {
  const { file, offset } = locate(source, start);
  const later = source.origins
    .slice(originAt(source, start) + 1, originAt(source, Math.max(start, end - 1)) + 1)
    .map((origin) => ({ ...origin, index: origin.index - start }));
  return { text: source.text.slice(start, end), origins: [{ index: 0, file, offset }, ...later] };
}

export function trimText(source: SourceText, side?: 'start'): SourceText {
  const start = source.text.length - source.text.trimStart().length;
  return sliceText(source, start, side ? undefined : Math.max(start, source.text.trimEnd().length));
}

/** Joins one or more texts. */
export function concatText(parts: readonly SourceText[]): SourceText {
  let text = '';
  const origins: SourceText['origins'][number][] = [];
  for (const part of parts) {
    for (const origin of part.origins) origins.push({ ...origin, index: origin.index + text.length });
    text += part.text;
  }
  return { text, origins };
}

function originAt({ origins }: SourceText, index: number): number {
  let low = 0;
  for (let high = origins.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((origins[middle]?.index ?? 0) <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}
