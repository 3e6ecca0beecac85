import { ConfigError, type ConfigLocation, loadConfig } from '../../compiler/src/config/load.js';
import { locateSetting } from '../../compiler/src/config/locate.js';
import type { ResolvedConfig } from '../../compiler/src/config/resolved.js';
import { type Catalog, readCatalog } from '../../compiler/src/database/catalog/index.js';
import { type BuildDatabase, DatabaseUnavailable, openDatabase } from '../../compiler/src/database/open.js';
import { messageOf } from '../../compiler/src/database/setup.js';
import { type Diagnostic, toDiagnostics } from '../../compiler/src/diagnostic.js';
import type { Problem } from '../../compiler/src/model/problem.js';
import type { Location } from '../../compiler/src/model/source-text.js';
import { SourceFiles } from '../../compiler/src/read/source-files.js';
import type { DatabaseId } from '../../runtime/src/statement.js';

/** What one command shares: the project, and the problems found in it. */
export class Run {
  readonly files = new SourceFiles();
  readonly problems: Problem[] = [];
  readonly report = (problem: Problem): void => void this.problems.push(problem);

  constructor(readonly config: ResolvedConfig) {}

  get failed(): boolean {
    return this.problems.some((problem) => problem.severity !== 'warning');
  }

  /** The place of a problem that is in no file. It has no extent, so that no code frame shows a password. */
  get nowhere(): Location {
    return startOf(this.config.file ?? this.config.root);
  }

  /** Where a key under the config's `scaffold` is written. */
  setting(...path: string[]): Location {
    const { file } = this.config;
    return file ? locateSetting(file, this.files, ['scaffold', ...path], 'key') : this.nowhere;
  }

  /** Opens the database for as long as `read` takes. */
  async withDatabase<T>(read: (database: BuildDatabase) => Promise<T>): Promise<T> {
    const database = await openDatabase(this.config, this.files);
    try {
      return await read(database);
    } catch (error) {
      if (error instanceof DatabaseUnavailable) throw error;
      const message = `The schema could not be read: ${messageOf(error)}`;
      throw new DatabaseUnavailable([{ code: 'TB1510', at: this.nowhere, message }]);
    } finally {
      await database.close();
    }
  }

  catalog(schemas: readonly string[]): Promise<Catalog & { dialect: DatabaseId }> {
    return this.withDatabase(async (database) => ({
      ...(await readCatalog(database, { schemas })),
      dialect: database.dialect,
    }));
  }
}

export function startOf(file: string): Location {
  return { file, offset: 0, length: 0 };
}

/** Runs a command, and gives a bad config or a database that cannot be read as diagnostics, like any other problem. */
export async function runCommand(
  { cwd, config }: ConfigLocation,
  command: (run: Run) => Promise<void>,
): Promise<{ ok: boolean; diagnostics: Diagnostic[] }> {
  let run: Run;
  try {
    run = new Run(await loadConfig({ cwd, config }));
  } catch (error) {
    if (error instanceof ConfigError) return { ok: false, diagnostics: error.diagnostics };
    throw error;
  }
  try {
    await command(run);
  } catch (error) {
    if (!(error instanceof DatabaseUnavailable)) throw error;
    run.problems.push(...error.problems);
  }
  return { ok: !run.failed, diagnostics: toDiagnostics(run.problems, run.files) };
}
