import type { SqlPart } from '../../../../runtime/src/sql/analyse.js';
import { Refusal } from '../../database/build-database.js';
import type { CompiledKeys, CompiledStatement } from '../../model/compiled.js';
import type { Problem } from '../../model/problem.js';
import { explain, type Variant, variantsOf } from '../variants/index.js';
import { exampleOf } from './conversions.js';
import type { Finding } from './finding.js';
import type { Inspection, Inspector } from './inspector.js';
import { checkGeneratedKeys, checkKeyColumns } from './keys.js';
import { checkParameters } from './parameters.js';
import { explainRefusal } from './refusals.js';
import { ResultCheck, type ResultRole } from './results.js';

/** Statements whose names a database resolves as it prepares them. Of any other it checks only the syntax. */
const RESOLVED = ['SELECT', 'VALUES', 'TABLE', 'INSERT', 'REPLACE', 'UPDATE', 'DELETE', 'MERGE'];

export interface StatementRole extends ResultRole {
  /** Set for a `<selectKey>`: the keys that it supplies. */
  readonly supplies?: CompiledKeys | undefined;
}

export interface StatementVerdict {
  readonly problems: readonly Problem[];
  /** How many variants the database judged. */
  readonly variants: number;
  /** Whether that was all of the statement. */
  readonly whole: boolean;
}

interface Verdict {
  readonly variant: Variant;
  readonly problems: Map<string, Problem>;
  /** The database could say nothing about it, or about a part of it. */
  skipped: boolean;
  /** A fault stopped the database before it had seen everything. */
  blocked: boolean;
}

export async function checkStatement(
  statement: CompiledStatement,
  role: StatementRole,
  inspector: Inspector,
): Promise<StatementVerdict> {
  const variants = variantsOf(statement, inspector.database.dialect);
  const check = new StatementCheck(
    statement,
    role,
    inspector,
    variants.some(({ trust }) => trust === 'full'),
  );
  const verdicts: Verdict[] = [];
  for (const variant of variants) verdicts.push(await check.judge(variant));
  const problems = new Map(verdicts.flatMap((verdict) => [...verdict.problems]));
  return {
    problems: Array.from(problems, ([key, problem]) => withArguments(problem, key, verdicts)),
    variants: verdicts.filter(({ skipped }) => !skipped).length,
    whole: verdicts.length > 0 && verdicts.every(({ skipped, variant }) => !skipped && !variant.guessed),
  };
}

/** Adds the arguments that lead to a problem, if some calls are free of it. */
function withArguments(problem: Problem, key: string, verdicts: readonly Verdict[]): Problem {
  const isJudged = ({ skipped, variant }: Verdict): boolean =>
    !skipped && (variant.trust === 'full' || isAboutNames(problem));
  const free = verdicts.filter((verdict) => isJudged(verdict) && !verdict.problems.has(key));
  // Another fault may have hidden this one.
  const unblocked = free.filter(({ blocked }) => !blocked);
  const failing = verdicts
    .filter(({ problems }) => problems.has(key))
    .sort((a, b) => a.variant.sql.length - b.variant.sql.length);
  const worldsOf = (some: readonly Verdict[]) => some.flatMap(({ variant }) => variant.worlds);
  const condition = explain(worldsOf(failing), worldsOf(unblocked.length > 0 ? unblocked : free));
  return condition ? { ...problem, message: `${problem.message} This happens when ${condition}.` } : problem;
}

function isAboutNames({ code }: Pick<Problem, 'code'>): boolean {
  return code === 'TB1411' || code === 'TB1412';
}

class StatementCheck {
  private readonly result: ResultCheck | undefined;

  constructor(
    private readonly statement: CompiledStatement,
    private readonly role: StatementRole,
    private readonly inspector: Inspector,
    private readonly hasTrustedVariant: boolean,
  ) {
    const { result } = statement;
    this.result = result && new ResultCheck(statement, result, role, inspector.database);
  }

  async judge(variant: Variant): Promise<Verdict> {
    const verdict: Verdict = { variant, problems: new Map(), skipped: variant.trust === 'none', blocked: false };
    if (verdict.skipped) return verdict;
    const note = (part: SqlPart, findings: readonly Finding[]): void => {
      for (const { at: place, ...finding } of findings) {
        const at =
          'file' in place
            ? place
            : (variant.locate(part.offset + place.start, part.offset + place.end) ?? this.statement.at);
        verdict.problems.set(`${at.file}\0${at.offset}\0${finding.code}\0${finding.message}`, { ...finding, at });
      }
    };
    const judgesTypes = variant.trust === 'full' || !this.hasTrustedVariant;
    let keys = this.statement.keys?.select ? undefined : this.statement.keys;
    let rows: [SqlPart, Inspection] | undefined;
    let bound = 0;
    for (const part of variant.parts) {
      const values = variant.values.slice(bound, bound + part.placeholders);
      bound += part.placeholders;
      // Once DDL or a procedure has run, the schema may not be the one that is known here.
      verdict.skipped ||= !RESOLVED.includes(part.verb);
      if (part.verb === 'CALL') continue;
      const outcome = await this.inspector.inspect(
        part.sql,
        values.map(({ value }) => exampleOf(value)),
      );
      if (outcome instanceof Refusal) {
        note(part, await this.refused(part, outcome, verdict));
        rows = undefined;
      } else if (judgesTypes && !verdict.skipped) {
        note(
          part,
          checkParameters(outcome, values, this.statement.notation, this.inspector.database.untypedDates ?? false),
        );
        if (outcome.columns.length > 0) rows = [part, outcome];
        if (keys && (part.returning || part.verb === 'INSERT' || part.verb === 'REPLACE')) {
          note(part, await checkGeneratedKeys(keys, part, outcome, this.inspector));
          keys = undefined;
        }
      }
    }
    if (rows && !verdict.skipped) {
      const { supplies } = this.role;
      if (supplies) note(rows[0], checkKeyColumns(supplies, rows[1], 'the <selectKey>', this.inspector));
      else note(rows[0], this.result?.check(rows[1], variant.trust === 'full') ?? []);
    }
    return verdict;
  }

  private async refused({ sql }: SqlPart, refusal: Refusal, verdict: Verdict): Promise<Finding[]> {
    const { kind } = refusal;
    const { trust } = verdict.variant;
    verdict.skipped ||= kind === 'unpreparable';
    const isBelieved =
      kind === 'syntax'
        ? trust === 'full'
        : !verdict.skipped && (trust === 'full' || kind === 'table' || kind === 'column');
    const { findings, complete } = isBelieved
      ? await explainRefusal(sql, refusal, this.inspector)
      : { findings: [], complete: false };
    verdict.blocked ||= !complete;
    return findings;
  }
}
