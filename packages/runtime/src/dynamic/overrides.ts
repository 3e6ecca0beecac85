const WORD = /[\p{L}\p{N}_$]/u;

/** Removes the first of the `overrides` that the SQL starts with, ignoring case, but never a part of a longer word. */
export function withoutPrefix(sql: string, overrides: readonly string[]): string {
  const start = sql.trimStart();
  for (const override of overrides) {
    if (start.slice(0, override.length).toUpperCase() !== override.toUpperCase()) continue;
    const length = override.trimEnd().length;
    if (!splitsWord(start, length)) return ` ${start.slice(length).trimStart()}`;
  }
  return sql;
}

/** The same at the end, which is also freed of white space. */
export function withoutSuffix(sql: string, overrides: readonly string[]): string {
  const end = sql.trimEnd();
  for (const override of overrides) {
    const word = override.trim();
    const cut = end.length - word.length;
    if (cut >= 0 && end.slice(cut).toUpperCase() === word.toUpperCase() && !splitsWord(end, cut)) {
      return end.slice(0, cut).trimEnd();
    }
  }
  return end;
}

function splitsWord(text: string, index: number): boolean {
  return WORD.test(text.charAt(index - 1)) && WORD.test(text.charAt(index));
}
