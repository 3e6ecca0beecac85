import { isSymbol, isWord, type Token, tokenise } from '../../../../runtime/src/sql/tokenise.js';
import { Refusal } from '../../database/build-database.js';
import { closest, didYouMean } from '../../model/problem.js';
import type { Finding } from './finding.js';
import type { Inspector } from './inspector.js';
import { resolveAll, type Scope, type Source } from './structure/relation.js';
import { nameOf, pathAt, type Span } from './structure/tree.js';
import { syntaxFinding } from './syntax.js';

const MAX_COLUMNS_REPORTED = 8;
const BEFORE_TABLE = ['FROM', 'JOIN', 'INTO', 'UPDATE', 'USING'];
const ELSEWHERE = 'If only the application creates it, tag the method @Unchecked.';

const COMMON_FUNCTIONS =
  'count sum min max avg coalesce nullif lower upper length substr trim concat replace round abs'.split(' ');

/** A dotted name in the SQL. */
interface Mention extends Span {
  readonly path: readonly string[];
  readonly text: string;
  readonly previous: Token | undefined;
  readonly next: Token | undefined;
}

/**
 * Puts a database's refusal at its place in the SQL, with a suggestion. A database stops at the first unknown column,
 * so each is corrected in turn to find the next. `complete` says that nothing else is wrong.
 */
export async function explainRefusal(
  sql: string,
  first: Refusal,
  inspector: Inspector,
): Promise<{ findings: Finding[]; complete: boolean }> {
  if (first.kind === 'syntax') return { findings: [await syntaxFinding(sql, first, inspector)], complete: false };
  const findings: Finding[] = [];
  const repairs: { start: number; growth: number }[] = [];
  const original = (offset: number): number =>
    repairs.reduceRight((at, { start, growth }) => (at > start ? at - growth : at), offset);
  for (let text = sql, refusal = first; findings.length < MAX_COLUMNS_REPORTED; ) {
    const { repair, at, ...finding } = new Refused(text, refusal, inspector).finding();
    findings.push({ ...finding, at: { start: original(at.start), end: original(at.end) } });
    if (repair === undefined) break;
    text = text.slice(0, at.start) + repair + text.slice(at.end);
    repairs.push({ start: at.start, growth: repair.length - (at.end - at.start) });
    const outcome = await inspector.inspect(text);
    if (!(outcome instanceof Refusal)) return { findings, complete: true };
    if (outcome.kind !== 'column' && outcome.kind !== 'table') break;
    refusal = outcome;
  }
  return { findings, complete: false };
}

type Placed = Finding & { readonly at: Span; readonly repair?: string | undefined };

/** A statement that parses, but that the database does not accept. */
class Refused {
  private readonly tokens: readonly Token[];
  private readonly mentions: readonly Mention[];
  private readonly scopeAt: (offset: number) => Scope | undefined;

  constructor(
    sql: string,
    private readonly refusal: Refusal,
    private readonly inspector: Inspector,
  ) {
    const tokens = tokenise(sql, inspector.lexicon);
    const structure = inspector.structure(sql, tokens);
    this.tokens = tokens;
    this.scopeAt = (offset) => structure.scopeAt(offset);
    this.mentions = tokens.flatMap((token, index) => {
      if (nameOf(token) === undefined || isSymbol(tokens[index - 1], '.')) return [];
      const path = pathAt(tokens, index);
      const after = index + 2 * path.length - 1;
      const { end } = tokens[after - 1] as Token;
      return {
        path,
        start: token.start,
        end,
        text: sql.slice(token.start, end),
        previous: tokens[index - 1],
        next: tokens[after],
      };
    });
  }

  finding(): Placed {
    const { kind, message, details } = this.refusal;
    const mention = this.culprit();
    if (mention && kind === 'column') return this.unknownColumn(mention);
    if (mention && kind === 'table') {
      const qualifies =
        !isWord(mention.previous, ...BEFORE_TABLE) &&
        this.scopeAt(mention.start) &&
        /FROM-clause|^Unknown table/.test(message);
      return qualifies || isSymbol(mention.next, '.') ? this.unknownAlias(mention) : this.unknownTable(mention);
    }
    if (mention && kind === 'ambiguous') {
      const choices = this.owners(mention).map((source) => `${source.label}.${mention.text}`);
      const suggestion = choices.length > 0 ? `Write ${choices.join(' or ')}.` : undefined;
      return { code: 'TB1413', at: mention, message: `The column '${mention.text}' is ambiguous.`, suggestion };
    }
    const token = this.tokens.find(({ end }) => details.position !== undefined && end > details.position);
    return {
      code: 'TB1413',
      at: mention ?? token ?? this.tokens[0] ?? { start: 0, end: 0 },
      message: `The database refuses the statement: ${message.replace(/\.$/, '')}.`,
      suggestion: kind === 'function' ? functionAdvice(mention?.text ?? '', details.hint) : details.hint,
    };
  }

  /** The name at the database's position. Where it gives none, the likeliest mention of the name that it gives. */
  private culprit(): Mention | undefined {
    const { kind, details } = this.refusal;
    const { position, subject } = details;
    if (position !== undefined) {
      const found = this.mentions.find(({ start, end }) => start <= position && position < end);
      // For ON CONFLICT, PostgreSQL points to the list that has the column.
      if (found || kind !== 'column') return found;
      return this.mentions.find(({ start, path }) => start > position && path.at(-1) === subject?.toUpperCase());
    }
    const wanted = subject?.toUpperCase();
    const last = wanted?.split('.').at(-1);
    const written = this.mentions.filter(({ path, previous }) => path.join('.') === wanted && !isWord(previous, 'AS'));
    const named = written.length > 0 ? written : this.mentions.filter(({ path }) => path.at(-1) === last);
    const isLikely = (mention: Mention): boolean => {
      if (kind === 'table') return isWord(mention.previous, ...BEFORE_TABLE) || isSymbol(mention.previous, ',');
      if (kind !== 'column' && kind !== 'ambiguous') return isSymbol(mention.next, '(');
      if (isSymbol(mention.next, '(') || isSymbol(mention.previous, ')') || isWord(mention.previous, ...BEFORE_TABLE))
        return false;
      const scope = this.scopeAt(mention.start);
      const found = resolveAll(mention.path, scope && { ...scope, aliases: [] }).length;
      return kind === 'column' ? found === 0 : found > 1;
    };
    return named.find(isLikely) ?? named[0];
  }

  private unknownColumn(mention: Mention): Placed {
    const { path, text } = mention;
    const [name = '', alias] = path.toReversed();
    const sources = this.sourcesAt(mention);
    const meant = sources.filter((source) => alias === undefined || source.alias === alias);
    if (alias !== undefined && meant.length === 0 && sources.length > 0) return this.unknownAlias(mention);
    const labels = meant.flatMap(({ fields }) => fields.flatMap((field) => field.label ?? []));
    const best = closest(name, labels);
    const qualifier = text.slice(0, text.lastIndexOf('.') + 1);
    const [owner] = alias === undefined ? [] : this.owners(mention).filter((source) => source.alias !== alias);
    const correction = owner
      ? `${owner.label}.${text.slice(qualifier.length)}`
      : best && qualifier + this.spelt(best, name);
    const isAlias = this.scopeAt(mention.start)?.aliases?.some(
      (field) =>
        field.name === name && field.nameSpan?.end !== mention.end && field.nameSpan?.start !== field.span?.start,
    );
    const advice =
      isAlias && alias === undefined
        ? 'An alias from the select list cannot be used here: repeat its expression.'
        : undefined;
    return {
      code: 'TB1412',
      at: mention,
      message: `Unknown column '${text}'.`,
      suggestion:
        advice ??
        (correction ? `Did you mean '${correction}'?` : (this.refusal.details.hint ?? didYouMean(name, labels))),
      repair: correction ?? 'NULL',
    };
  }

  private unknownAlias(mention: Mention): Placed {
    const alias = mention.text.split('.').at(isSymbol(mention.next, '.') ? -1 : -2) ?? mention.text;
    const owners = this.owners(mention);
    const choices = (owners.length > 0 ? owners : this.sourcesAt(mention)).flatMap((source) => source.label ?? []);
    const suggestion = choices.length === 1 ? `Did you mean '${choices[0]}'?` : didYouMean(alias, choices);
    return {
      code: 'TB1411',
      at: mention,
      message: `There is no table or alias '${alias}' in reach of '${mention.text}'.`,
      suggestion,
    };
  }

  private unknownTable(mention: Mention): Placed {
    const { tables, defaultSchema } = this.inspector.catalog;
    const name = mention.path.at(-1) ?? '';
    const names = tables.filter((table) => !table.internal).map((table) => table.name);
    for (let scope = this.scopeAt(mention.start); scope; scope = scope.parent) {
      names.push(...Array.from(scope.ctes?.values() ?? [], (cte) => cte.label ?? ''));
    }
    const best = closest(name, names);
    const schemas = tables.filter((table) => table.name === best).map((table) => table.schema);
    const qualifier = schemas.length === 0 || schemas.includes(defaultSchema) ? '' : `${schemas[0]}.`;
    const suggestion = best ? `Did you mean '${qualifier}${qualifier ? best : this.spelt(best, name)}'?` : ELSEWHERE;
    return { code: 'TB1411', at: mention, message: `Unknown table '${mention.text}'.`, suggestion };
  }

  /** A name that differs only in case was folded by the database, unless that takes `"` for a string. */
  private spelt(correct: string, written: string): string {
    const wasFolded = correct.toUpperCase() === written && correct !== correct.toLowerCase();
    return wasFolded && !this.inspector.lexicon.backtickNames ? `"${correct}"` : correct;
  }

  private sourcesAt({ start }: Span): Source[] {
    const sources: Source[] = [];
    for (let scope = this.scopeAt(start); scope; scope = scope.parent) sources.push(...scope.sources);
    return sources;
  }

  /** The tables in reach that have a column of this name. */
  private owners(mention: Mention): Source[] {
    return this.sourcesAt(mention).filter(
      ({ fields, label }) => label && fields.some(({ name }) => name === mention.path.at(-1)),
    );
  }
}

function functionAdvice(name: string, hint: string | undefined): string {
  const best = name.length > 3 ? closest(name, COMMON_FUNCTIONS) : undefined;
  return best && best !== name.toLowerCase() ? `Did you mean '${best}'?` : (hint ?? ELSEWHERE);
}
