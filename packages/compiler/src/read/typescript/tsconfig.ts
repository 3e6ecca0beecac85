import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import type { Problem } from '../../model/problem.js';
import { type SourceFiles, UnreadableFile } from '../source-files.js';

/** What the user's tsconfig says about finding their types. */
export interface ProjectSettings {
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  /** Those of `fileNames` that are always read, because they may add to any type. */
  readonly declarationFiles: readonly string[];
  /** The tsconfig and those that it extends. */
  readonly configFiles: readonly string[];
  readonly problems: readonly Problem[];
}

const NO_TSCONFIG: ProjectSettings = {
  options: {},
  fileNames: [],
  declarationFiles: [],
  configFiles: [],
  problems: [],
};
/** TypeScript's codes for a file that cannot be read or parsed. Complaints about options are left to `tsc`. */
const isFatal = (code: number): boolean => code < 2000 || code === 5083 || code === 6053;

/** Finds and reads the tsconfig that each source file belongs to. */
export class TsConfigs {
  private readonly nearest = new Map<string, string | undefined>();
  private readonly parsed = new Map<string, ProjectSettings & { references: readonly string[] }>();

  constructor(
    private readonly files: SourceFiles,
    private readonly configured: string | undefined,
  ) {}

  settingsFor(file: string): ProjectSettings {
    const folder = dirname(file);
    if (!this.nearest.has(folder))
      this.nearest.set(folder, this.configured ?? ts.findConfigFile(folder, ts.sys.fileExists));
    const path = this.nearest.get(folder);
    if (!path) return NO_TSCONFIG;
    const settings = this.read(path);
    // A solution-style tsconfig leaves `paths` to the projects that it refers to.
    if (settings.references.length === 0 || settings.fileNames.includes(file)) return settings;
    return (
      settings.references.map((reference) => this.read(reference)).find(({ fileNames }) => fileNames.includes(file)) ??
      settings
    );
  }

  private read(path: string): ProjectSettings & { references: readonly string[] } {
    let settings = this.parsed.get(path);
    if (settings) return settings;
    const configFiles: string[] = [];
    const problems: Problem[] = [];
    const readFile = (file: string): string => {
      configFiles.push(file);
      try {
        return this.files.read(file);
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
        problems.push(error.problem);
        return '{}';
      }
    };
    const source = ts.readJsonConfigFile(path, readFile);
    const parsed = ts.parseJsonSourceFileConfigFileContent(
      source,
      { ...ts.sys, readFile },
      dirname(path),
      undefined,
      path,
    );
    for (const error of ts.getConfigFileParsingDiagnostics(parsed)) {
      if (isFatal(error.code)) problems.push(syntaxProblem(error, path));
    }
    const references = (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath).filter(ts.sys.fileExists);
    const { options, fileNames } = parsed;
    const declarationFiles = fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file));
    settings = { options, fileNames, declarationFiles, configFiles, problems, references };
    this.parsed.set(path, settings);
    return settings;
  }
}

export function syntaxProblem(
  { file, start = 0, length = 0, messageText }: ts.Diagnostic,
  fallbackFile: string,
): Problem {
  return {
    code: 'TB1903',
    at: { file: file?.fileName ?? fallbackFile, offset: start, length },
    message: `TypeScript cannot read this: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    suggestion: 'Fix the syntax first.',
  };
}
