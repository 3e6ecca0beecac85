import { dirname } from 'node:path';
import { Project, ts } from 'ts-morph';
import type { ResolvedConfig } from '../../config/resolved.js';
import type { Problem } from '../../model/problem.js';
import { type SourceFiles, UnreadableFile } from '../source-files.js';
import { once } from './once.js';
import { type ProjectSettings, syntaxProblem, TsConfigs } from './tsconfig.js';

/** Where ts-morph serves the standard library that it bundles. */
const LIBRARY = '/node_modules/typescript/lib';
const bundledFiles = once(() => new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost());

/** Stands in for Node's types, which take longer to read than a hundred mappers. */
const BUFFER_FILE = '/node_modules/tybatis-buffer.d.ts';
const BUFFER_TYPES = `interface Buffer<T = any> extends Uint8Array {}
type BufferOfNode<T> = Buffer<T>;
declare module 'buffer' { export type Buffer<T = any> = BufferOfNode<T>; }
declare module 'node:buffer' { export * from 'buffer'; }`;

/** The user's TypeScript. Parsed files are kept between loads, so a load costs only what changed. */
export class TypeScriptProgram {
  private tsconfigs: TsConfigs;
  private readonly parsed = new Map<string, ts.SourceFile>();
  private readonly unreadable = new Map<string, Problem>();
  /** For each file, what it imports, and where a missing import was looked for. */
  private readonly imports = new Map<string, Set<string>>();
  private readonly programs = new Map<string, ts.Program>();

  constructor(
    private readonly config: ResolvedConfig,
    private readonly files: SourceFiles,
  ) {
    this.tsconfigs = new TsConfigs(files, config.tsconfig);
  }

  /** With `whole`, everything that the tsconfig includes is read too, for the sake of global types. */
  load(paths: readonly string[], whole = false): void {
    const groups = new Map<ProjectSettings, string[]>();
    for (const path of paths) {
      const settings = this.settings(path);
      const group = groups.get(settings) ?? [];
      groups.set(settings, group);
      group.push(path);
    }
    for (const [settings, roots] of groups) {
      const program = this.createProgram(settings, roots, whole);
      for (const root of roots) this.programs.set(root, program);
    }
  }

  /** The program that a loaded file was read in. */
  program(path: string): ts.Program {
    return this.programs.get(path) as ts.Program;
  }

  sourceFile(path: string): ts.SourceFile {
    return this.program(path).getSourceFile(path) as ts.SourceFile;
  }

  settings(path: string): ProjectSettings {
    return this.tsconfigs.settingsFor(path);
  }

  /** The user's files that a loaded file's types come from, itself included. */
  dependencies(path: string): Set<string> {
    const settings = this.settings(path);
    const reached = new Set([path, ...settings.declarationFiles]);
    for (const file of reached) for (const imported of this.imports.get(file) ?? []) reached.add(imported);
    return new Set([...reached, ...settings.configFiles]);
  }

  /** What stops a loaded file, or one that it depends on, from being parsed. */
  problems(path: string): Problem[] {
    const program = this.program(path);
    const problems = [...this.settings(path).problems];
    for (const file of this.dependencies(path)) {
      const source = program.getSourceFile(file);
      const [error] = source && !/\.[cm]?jsx?$/.test(file) ? program.getSyntacticDiagnostics(source) : [];
      const problem = this.unreadable.get(file) ?? (error && syntaxProblem(error, file));
      if (problem) problems.push(problem);
    }
    return problems;
  }

  invalidate(paths: readonly string[]): void {
    for (const path of paths) {
      this.parsed.delete(path);
      this.unreadable.delete(path);
      this.imports.delete(path);
    }
    if (paths.some((path) => /\.json$|\.d\.[cm]?ts$/.test(path)))
      this.tsconfigs = new TsConfigs(this.files, this.config.tsconfig);
  }

  private createProgram(settings: ProjectSettings, roots: readonly string[], whole: boolean): ts.Program {
    const options: ts.CompilerOptions = {
      ...settings.options,
      ...(whole ? { types: settings.options.types ?? ['*'] } : { types: [], lib: ['lib.es2020.d.ts'] }),
      // Null must show in the types, and every way of writing an import must resolve.
      strictNullChecks: true,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      target: ts.ScriptTarget.ESNext,
      noLib: false,
      libReplacement: false,
      noEmit: true,
    };
    const rootNames = [...roots, ...(whole ? settings.fileNames : settings.declarationFiles), BUFFER_FILE];
    return ts.createProgram({ rootNames, options, host: this.createHost(options) });
  }

  private createHost(options: ts.CompilerOptions): ts.CompilerHost {
    const cache = ts.createModuleResolutionCache(this.config.root, (name) => name, options);
    return {
      ...ts.sys,
      getCurrentDirectory: () => this.config.root,
      useCaseSensitiveFileNames: () => true,
      getCanonicalFileName: (name) => name,
      getNewLine: () => '\n',
      getDefaultLibLocation: () => LIBRARY,
      getDefaultLibFileName: () => `${LIBRARY}/${ts.getDefaultLibFileName(options)}`,
      getSourceFile: (file) => this.parse(file),
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (literals, importer, _reference, _options, source) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, options);
          const resolution = ts.resolveModuleName(literal.text, importer, options, ts.sys, cache, undefined, mode);
          this.recordImport(importer, resolution);
          if (resolution.resolvedModule || literal.text !== 'tybatis') return resolution;
          // The compiler's own copy supplies `Page` and the like, where it runs without being installed in the project.
          return ts.resolveModuleName(require.resolve('tybatis'), importer, options, ts.sys, cache);
        }),
    };
  }

  private recordImport(importer: string, resolution: ts.ResolvedModuleWithFailedLookupLocations): void {
    const { resolvedModule, failedLookupLocations = [] } = resolution as typeof resolution & {
      failedLookupLocations?: string[];
    };
    const targets = resolvedModule
      ? [resolvedModule.resolvedFileName]
      : failedLookupLocations.filter((file) => /(?<!\.d)\.ts$/.test(file));
    const imports = this.imports.get(importer) ?? new Set();
    this.imports.set(importer, imports);
    // Output is left out, or writing it would start the next run.
    for (const target of targets) if (!/\/node_modules\/|\.gen\.[cm]?ts$/.test(target)) imports.add(target);
  }

  private parse(file: string): ts.SourceFile | undefined {
    let source = this.parsed.get(file);
    if (source) return source;
    const text = this.read(file);
    if (text === undefined) return undefined;
    const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    source = ts.createSourceFile(file, text, options);
    this.parsed.set(file, source);
    return source;
  }

  private read(file: string): string | undefined {
    if (file === BUFFER_FILE) return BUFFER_TYPES;
    if (dirname(file) === LIBRARY) return bundledFiles().readFile(file);
    try {
      return this.files.read(file);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      this.unreadable.set(file, error.problem);
      return '';
    }
  }
}
