import { sep } from 'node:path';
import { SchemaChecker, schemaFiles } from '../check/schema/index.js';
import type { ResolvedConfig } from '../config/resolved.js';
import { namesSchema } from '../database/open.js';
import type { SchemaSummary } from '../generate-types.js';
import type { Problem, Report } from '../model/problem.js';
import type { SourceFiles } from '../read/source-files.js';
import type { Unit } from './unit.js';

interface UnitCheck {
  readonly problems: readonly Problem[];
  readonly summaries: readonly SchemaSummary[];
}

/** Checks units against the database, and keeps both the database and its verdicts until the schema changes. */
export class SchemaStage {
  private opened: { checker: SchemaChecker; checks: WeakMap<Unit, UnitCheck> } | undefined;
  private isStale = false;

  constructor(
    private readonly config: ResolvedConfig,
    private readonly files: SourceFiles,
  ) {}

  get isConfigured(): boolean {
    return namesSchema(this.config.database);
  }

  dependencies(): string[] {
    return schemaFiles(this.config);
  }

  invalidate(changed: readonly string[]): void {
    const watched = this.dependencies();
    this.isStale ||= changed.some((file) => watched.some((path) => file === path || file.startsWith(path + sep)));
  }

  /** Whether the database could be opened. */
  async open(report: Report): Promise<boolean> {
    // A live database changes without any file doing so.
    if (this.isStale || this.config.database?.url) await this.close();
    this.isStale = false;
    if (!this.opened) {
      const checker = await SchemaChecker.open(this.config, this.files, report);
      this.opened = checker && { checker, checks: new WeakMap() };
    }
    return this.opened !== undefined;
  }

  /** Checks a unit, adding its counts to `total`. */
  async check(unit: Unit, total: SchemaSummary): Promise<readonly Problem[]> {
    if (!this.opened) return [];
    let check = this.opened.checks.get(unit);
    if (!check) {
      const problems: Problem[] = [];
      const summaries: SchemaSummary[] = [];
      for (const mapper of unit.mappers)
        summaries.push(await this.opened.checker.check(mapper, (problem) => problems.push(problem)));
      check = { problems, summaries };
      this.opened.checks.set(unit, check);
    }
    for (const { statements, variants, unchecked } of check.summaries) {
      total.statements += statements;
      total.variants += variants;
      total.unchecked += unchecked;
    }
    return check.problems;
  }

  async close(): Promise<void> {
    const { opened } = this;
    this.opened = undefined;
    await opened?.checker.close();
  }
}
