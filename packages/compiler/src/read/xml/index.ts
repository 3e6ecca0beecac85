import type { ResolvedConfig } from '../../config/resolved.js';
import type { Problem, Report } from '../../model/problem.js';
import type { StatementSource, XmlMapper } from '../../model/statement.js';
import type { SourceFiles } from '../source-files.js';
import { notAMapper, type XmlDocument } from './document.js';
import { Documents } from './documents.js';
import { Linker } from './linker.js';
import type { Scope } from './scope.js';

/** Reads MyBatis 3 and iBATIS 2 files into statements, following their references into other files. */
export class XmlLibrary {
  private readonly documents: Documents;
  private linker: Linker;

  constructor(
    private readonly config: ResolvedConfig,
    files: SourceFiles,
  ) {
    this.documents = new Documents(config, files);
    this.linker = this.newLinker();
  }

  /** Names files that mappers are bound to, which others may refer to wherever they are. */
  know(files: readonly string[]): void {
    if (this.documents.know(files)) this.linker = this.newLinker();
  }

  invalidate(files: readonly string[]): void {
    if (this.documents.forget(files)) this.linker = this.newLinker();
  }

  /** Reports the problems that belong to no statement, on every call. */
  mapper(file: string, report: Report): XmlMapper | undefined {
    this.know([file]);
    const document = this.documents.load(file);
    if ('code' in document || document.isConfiguration) {
      report('code' in document ? document : notAMapper(document.root));
      return undefined;
    }
    const { linker } = this;
    const readings = [...document.declarations.statement].map(
      ([id, declarations]) => [id, linker.statement(declarations, document)] as const,
    );
    const others = this.otherDeclarations(document);
    linker.finish();

    const shared = linker.file(document).scope;
    const reached = new Set<Scope>([shared]);
    const statements = new Map<string, readonly StatementSource[]>();
    const problems = new Map<string, Problem[]>();
    for (const [id, { value, scope }] of readings) {
      const own = [...scope.reach()];
      for (const part of own) reached.add(part);
      const found = own.flatMap((part) => part.problems);
      if (value.length > 0 || found.some(({ severity }) => severity !== 'warning')) {
        statements.set(id, value);
        problems.set(id, found);
      } else found.forEach(report);
    }
    [...document.problems, ...shared.problems].forEach(report);
    for (const scope of others) {
      if (!reached.has(scope)) for (const problem of scope.problems) report({ ...problem, severity: 'warning' });
    }
    const dependencies = [...new Set([...reached, ...others].flatMap((scope) => [...scope.files]))];
    return { file, notation: document.notation, namespace: document.namespace, statements, problems, dependencies };
  }

  /** These are read even when no statement of the file uses them, so that their mistakes are seen. */
  private otherDeclarations({ declarations }: XmlDocument): Scope[] {
    return (['resultMap', 'parameterMap', 'cacheModel'] as const).flatMap((kind) =>
      [...declarations[kind].values()].flat().map((declaration) => this.linker[kind](declaration).scope),
    );
  }

  private newLinker(): Linker {
    return new Linker(this.documents, this.config.database?.dialect);
  }
}
