export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Insertions at one place go in the order given, and before anything that is removed from there. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, edit.start) + edit.text;
    position = Math.max(position, edit.end);
  }
  return result + text.slice(position);
}

export function insertion(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

/** Takes a declaration away with its line, unless something else is on that line. */
export function removal(text: string, start: number, end: number): Edit {
  const rest = matchAt(/[ \t]*/y, text, end);
  const before = text.slice(0, start);
  if (!/^(?:[\r\n]|$)/.test(text.slice(end + rest.length, end + rest.length + 1)))
    return { start, end: end + rest.length, text: '' };
  const previous = before.trimEnd().length;
  // Whatever is first in its file or its braces takes the white space after it instead.
  if (previous === 0 || before[previous - 1] === '{')
    return { start, end: end + matchAt(/\s*/y, text, end).length, text: '' };
  return { start: previous + matchAt(/[ \t]*/y, text, previous).length, end, text: '' };
}

/** Past any comments that follow `position` and end its line. */
export function afterLineComments(text: string, position: number): number {
  return (
    position +
    matchAt(/(?:[ \t]*\/\*(?:(?!\*\/)[\s\S])*\*\/)*(?:[ \t]*\/\/.*)?(?=[ \t]*(?:[\r\n]|$))/y, text, position).length
  );
}

/** The white space at the start of the line that `position` is on. */
export function indentAt(text: string, position: number): string {
  return matchAt(/[ \t]*/y, text, text.lastIndexOf('\n', position) + 1);
}

function matchAt(pattern: RegExp, text: string, position: number): string {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0] ?? '';
}
