import { existsSync } from 'node:fs';
import { checkFlushTargets, flushTriggers, markFlushingReads } from '../check/flush-on.js';
import type { ResolvedConfig } from '../config/resolved.js';
import { toDiagnostics } from '../diagnostic.js';
import { emitFile } from '../emit/file.js';
import type { Compiler, GenerateResult, RunOptions, SchemaSummary } from '../generate-types.js';
import { isError, type Problem } from '../model/problem.js';
import { SourceFiles } from '../read/source-files.js';
import { TypeScriptProgram } from '../read/typescript/program.js';
import { XmlLibrary } from '../read/xml/index.js';
import { discover, outputPath, sourcePath } from './discover.js';
import { OutputWriter } from './output.js';
import { SchemaStage } from './schema-stage.js';
import { compileUnits, type Unit, type UnitContext } from './unit.js';

export function createCompiler(config: ResolvedConfig): Compiler {
  return new IncrementalCompiler(config);
}

/** read -> check -> emit, redoing for each run only the units whose dependencies changed. */
class IncrementalCompiler implements Compiler {
  private readonly files = new SourceFiles();
  private readonly context: UnitContext;
  private readonly schema: SchemaStage;
  private readonly units = new Map<string, Unit>();
  private emitted = { triggers: '', texts: new WeakMap<Unit, string>() };
  private changed: string[] = [];
  private lastRun: Promise<unknown> = Promise.resolve();

  constructor(private readonly config: ResolvedConfig) {
    const { files } = this;
    this.context = {
      program: new TypeScriptProgram(config, files),
      xml: new XmlLibrary(config, files),
      dialect: config.database?.dialect,
    };
    this.schema = new SchemaStage(config, files);
  }

  generate(options: RunOptions = {}): Promise<GenerateResult> {
    return this.inTurn(() => this.run(options));
  }

  invalidate(files: readonly string[]): void {
    this.changed.push(...files);
  }

  dependencies(): string[] {
    const files = [...this.units.values()].flatMap((unit) => [...unit.dependencies]);
    return [...new Set([...files, ...this.schema.dependencies()])];
  }

  close(): Promise<void> {
    return this.inTurn(() => this.schema.close());
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.lastRun.then(work, work);
    this.lastRun = result;
    return result;
  }

  private async run({ check = false, database = true, onProgress }: RunOptions): Promise<GenerateResult> {
    const { sources, outputs } = await discover(this.config);
    const units = this.compile(sources, onProgress);
    const problems: Problem[] = [];
    const report = (problem: Problem): void => void problems.push(problem);
    const schema: SchemaSummary | undefined =
      database && this.schema.isConfigured ? { statements: 0, variants: 0, unchecked: 0 } : undefined;
    // Output that could not be checked as the config asks is not written.
    const canWrite = !schema || (await this.schema.open(report));

    const methodIds = new Set(units.flatMap((unit) => unit.methodIds));
    const triggers = new Set(units.flatMap((unit) => flushTriggers(unit.mappers)));
    const sound: Unit[] = [];
    for (const [index, unit] of units.entries()) {
      const found = [
        ...unit.problems,
        ...checkFlushTargets(unit.flushTargets, methodIds),
        ...(schema ? await this.schema.check(unit, schema) : []),
      ];
      found.forEach(report);
      if (canWrite && !found.some(isError)) sound.push(unit);
      onProgress?.({ phase: 'check', done: index + 1, total: units.length });
    }

    const writer = new OutputWriter(check, report);
    for (const [index, unit] of sound.entries()) {
      if (unit.mappers.length > 0) writer.write(outputPath(unit.source), this.emit(unit, triggers), unit.source);
      else writer.remove(outputPath(unit.source));
      onProgress?.({ phase: 'write', done: index + 1, total: sound.length });
    }
    for (const output of outputs)
      if (![sourcePath(output), `${sourcePath(output)}x`].some(existsSync)) writer.remove(output);

    return {
      ok: !problems.some(isError),
      diagnostics: toDiagnostics(problems, this.files),
      written: writer.written,
      unchanged: writer.unchanged,
      removed: writer.removed,
      mappers: units.reduce((count, unit) => count + unit.mappers.length, 0),
      statements: units.reduce((count, unit) => count + unit.methodIds.length, 0),
      schema: canWrite ? schema : undefined,
    };
  }

  private compile(sources: readonly string[], onProgress: RunOptions['onProgress']): Unit[] {
    const changed = this.changed.splice(0);
    for (const file of changed) this.files.forget(file);
    this.context.program.invalidate(changed);
    this.context.xml.invalidate(changed);
    this.schema.invalidate(changed);
    const wanted = new Set(sources);
    for (const [source, unit] of this.units) {
      // An error may be for want of a file that has only now appeared.
      const isStale =
        changed.some((file) => unit.dependencies.has(file)) || (changed.length > 0 && unit.problems.some(isError));
      if (isStale || !wanted.has(source)) this.units.delete(source);
    }
    const pending = sources.filter((source) => !this.units.has(source));
    let done = 0;
    const onUnit = (): void => onProgress?.({ phase: 'read', done: ++done, total: pending.length });
    for (const unit of compileUnits(pending, this.context, onUnit)) this.units.set(unit.source, unit);
    return sources.flatMap((source) => this.units.get(source) ?? []);
  }

  private emit(unit: Unit, triggers: ReadonlySet<string>): string {
    const key = [...triggers].join();
    if (key !== this.emitted.triggers) this.emitted = { triggers: key, texts: new WeakMap() };
    const mappers = (): Unit['mappers'] => unit.mappers.map((mapper) => markFlushingReads(mapper, triggers));
    const text = this.emitted.texts.get(unit) ?? emitFile(unit.source, mappers(), unit.importStyle);
    this.emitted.texts.set(unit, text);
    return text;
  }
}
