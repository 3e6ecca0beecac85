import type { ResolvedConfig } from '../../config/resolved.js';
import { readCatalog } from '../../database/catalog/index.js';
import { migrationFiles } from '../../database/migrations.js';
import { type BuildDatabase, DatabaseUnavailable, namesSchema, openDatabase } from '../../database/open.js';
import { schemaSources } from '../../database/schema-files.js';
import { messageOf, unavailable } from '../../database/setup.js';
import type { SchemaSummary } from '../../generate-types.js';
import type { CompiledMapper, CompiledMethod, CompiledStatement } from '../../model/compiled.js';
import type { Report } from '../../model/problem.js';
import { nestedSelects } from '../../model/result.js';
import type { SourceFiles } from '../../read/source-files.js';
import { Inspector } from './inspector.js';
import { checkStatement, type StatementRole } from './statement.js';

/** Checks mappers against one database's schema. */
export class SchemaChecker {
  /** Once the connection is lost, every later mapper is told so without another wait. */
  private lost: DatabaseUnavailable | undefined;

  private constructor(private readonly inspector: Inspector) {}

  /** Undefined when the config names no schema, or when it cannot be opened, which is reported. */
  static async open(config: ResolvedConfig, files: SourceFiles, report: Report): Promise<SchemaChecker | undefined> {
    if (!namesSchema(config.database)) return undefined;
    let database: BuildDatabase | undefined;
    try {
      database = await openDatabase(config, files);
      const catalog = await readCatalog(database).catch((error: unknown) => {
        if (error instanceof DatabaseUnavailable) throw error;
        const message = `Cannot read the database's catalog: ${messageOf(error)}.`;
        throw unavailable(config, 'TB1401', message, 'Use an account that may read it, or build with --no-database.');
      });
      return new SchemaChecker(new Inspector(database, catalog));
    } catch (error) {
      await database?.close();
      if (!(error instanceof DatabaseUnavailable)) throw error;
      for (const problem of error.problems) report(problem);
      return undefined;
    }
  }

  async check(mapper: CompiledMapper, report: Report): Promise<SchemaSummary> {
    const summary = { statements: 0, variants: 0, unchecked: 0 };
    const seen = new Set<CompiledStatement>();
    try {
      if (this.lost) throw this.lost;
      for (const method of mapper.methods) {
        const statement = this.applicable(method.statements);
        let whole = statement !== undefined && !statement.unchecked;
        for (const [each, role] of statement && whole
          ? this.reachedFrom(statement, roleOf(method, statement), seen)
          : []) {
          const verdict = await checkStatement(each, role, this.inspector);
          for (const problem of verdict.problems) report(problem);
          summary.variants += verdict.variants;
          whole &&= verdict.whole;
        }
        summary[whole ? 'statements' : 'unchecked']++;
      }
    } catch (error) {
      if (!(error instanceof DatabaseUnavailable)) throw error;
      this.lost = error;
      for (const problem of error.problems) report(problem);
      summary.unchecked = mapper.methods.length - summary.statements;
    }
    return summary;
  }

  close(): Promise<void> {
    return this.inspector.database.close();
  }

  /** Of `databaseId` variants, the one that a session on this database would run. */
  private applicable(variants: readonly CompiledStatement[]): CompiledStatement | undefined {
    const { dialect } = this.inspector.database;
    return variants.find(({ databaseId }) => databaseId === dialect) ?? variants.find(({ databaseId }) => !databaseId);
  }

  /** A statement with its `<selectKey>` and its nested selects, without those that were `seen` before. */
  private *reachedFrom(
    statement: CompiledStatement,
    role: StatementRole,
    seen: Set<CompiledStatement>,
  ): Generator<[CompiledStatement, StatementRole]> {
    if (seen.has(statement)) return;
    seen.add(statement);
    yield [statement, role];
    const { keys, result, procedure } = statement;
    if (keys?.select) yield [keys.select.statement, { supplies: keys }];
    const results = [result, ...(procedure?.resultSets.map((set) => set.result) ?? [])];
    const selects = results.flatMap((each) => (each ? nestedSelects(each) : []));
    // `@NotNull jars.label` is about `label` in the statement that fills `jars`.
    const notNull = role.notNull?.map((path) => path.slice(path.indexOf('.') + 1));
    for (const select of selects) {
      if (seen.has(select)) continue;
      const chosen = this.applicable(selects.filter(({ id }) => id === select.id));
      if (chosen && chosen.databaseId === select.databaseId) yield* this.reachedFrom(select, { notNull }, seen);
    }
  }
}

function roleOf({ call }: CompiledMethod, { result, notNull }: CompiledStatement): StatementRole {
  const key = call.method === 'queryForMap' && typeof call.key === 'string' ? call.key : undefined;
  const isColumn = key !== undefined && result?.entries?.open && !result.entries.properties.includes(key);
  return { keyColumn: isColumn ? key : undefined, notNull };
}

/** The files and folders whose change may change the schema. */
export function schemaFiles(config: ResolvedConfig): string[] {
  const migrations = config.database?.migrations;
  return [...schemaSources(config), ...(migrations ? [migrations, ...(migrationFiles(config) ?? [])] : [])];
}
