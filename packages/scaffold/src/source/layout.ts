const WIDTH = 116;

export const GENERATED = '@Generated';

/** A doc comment. `prose` is anyone's text, and stays text. Each of `tags` may span lines. */
export function docComment(prose: string | undefined, tags: readonly string[], apart = false): string {
  const text = prose?.trim() ? escapeProse(prose.trim()).split(/\r\n?|[\n\u2028\u2029]/) : [];
  const lines = [...text, ...tags.flatMap((tag) => tag.split('\n'))].map((line) => line.replaceAll('*/', '*\\/'));
  const shared = `/** ${lines.join(' ')} */`;
  if (!apart && text.length === 0 && shared.length <= WIDTH) return shared;
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}

/** An `@` could start a tag anywhere but in the middle of a word, as in an address. */
function escapeProse(text: string): string {
  return text.replace(/(?<![\p{L}\p{N}])@/gu, '\\@').replace(/(?![\t\r\n])\p{Cc}/gu, ' ');
}

/** `before`, then the items, on as few lines as the width allows. A line never ends inside an item. */
export function wrap(before: string, items: readonly string[], separator = ',', after = ''): string {
  const lines = [before];
  items.forEach((item, index) => {
    const piece = item + (index < items.length - 1 ? separator : after);
    const last = lines.length - 1;
    if (index === 0) lines[last] += piece;
    else if (`${lines[last]} ${piece}`.length <= WIDTH - 4) lines[last] += ` ${piece}`;
    else lines.push(`  ${piece}`);
  });
  return lines.join('\n');
}

/** The clauses of a statement: on one line when they fit, and else each on its own. */
export function clauses(parts: readonly string[]): string {
  const line = parts.join(' ');
  return line.length <= WIDTH - 2 && !line.includes('\n') ? line : parts.join('\n');
}

/** A line that ends in a type. One that is too long breaks after each `&`, and then between the names in a `Pick`. */
export function foldType(line: string): string {
  if (line.length <= WIDTH) return line;
  const parts = line.split(/(?<= &) /);
  return parts.map((part, index) => wrap(index === 0 ? '' : '  ', part.split(' | '), ' |')).join('\n');
}

export function signature(name: string, parameters: readonly string[], returns: string): string {
  const line = `${name}(${parameters.join(', ')}): ${returns};`;
  if (line.length <= WIDTH) return line;
  return `${name}(\n${parameters.map((parameter) => `${foldType(parameter).replace(/^/gm, '  ')},\n`).join('')}): ${returns};`;
}

/** A name as a tag's argument. */
export function tagName(name: string): string {
  return /^[\p{L}\p{N}_$]+$/u.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
}
