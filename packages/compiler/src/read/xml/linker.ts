import type { CacheRegion, DatabaseId } from '../../../../runtime/src/statement.js';
import { locate, type SourceText } from '../../model/source-text.js';
import type { ResultMapSource, StatementSource } from '../../model/statement.js';
import { readCacheModel, readNamespaceCache } from './caches.js';
import type { Declaration, DeclarationKind, XmlDocument } from './document.js';
import type { Documents } from './documents.js';
import type { Budget } from './includes.js';
import { type ParameterMap, readParameterMap } from './parameter-maps.js';
import { ResultMapReader } from './result-maps.js';
import { Scope } from './scope.js';
import { StatementReader } from './statements.js';

export interface Reading<Value> {
  readonly value: Value;
  readonly scope: Scope;
}

/** Reads each declaration once, and ties it to those that it refers to, in whatever file and in whatever cycle. */
export class Linker {
  private readonly readings = new Map<object, Reading<unknown>>();
  /** Result maps that are referred to but still empty. Filling them later keeps long chains off the stack. */
  private readonly unfilled = new Set<Declaration>();

  constructor(
    private readonly documents: Documents,
    private readonly dialect: DatabaseId | undefined,
  ) {}

  /** What a file's statements share. */
  file(document: XmlDocument): Reading<{ namespaceCache: CacheRegion | undefined; budget: Budget }> {
    return this.once(document, document, (scope) => ({
      namespaceCache: readNamespaceCache(scope),
      budget: { spent: 0 },
    }));
  }

  /** `declarations` are those of one id in `document`. Call `finish` before looking into their result maps. */
  statement(declarations: readonly Declaration[], document: XmlDocument): Reading<StatementSource[]> {
    return this.once(declarations, document, (scope) =>
      new StatementReader(scope, {
        ...this.file(document).value,
        dialect: this.dialect,
        resultMap: (reference) => this.follow(scope, 'resultMap', reference, this.resultMap),
        parameterMap: (reference) => this.follow(scope, 'parameterMap', reference, this.parameterMap),
        cacheModel: (reference) => this.follow(scope, 'cacheModel', reference, this.cacheModel),
      }).read(declarations),
    );
  }

  readonly resultMap = (declaration: Declaration): Reading<ResultMapSource> =>
    this.once(declaration, declaration.document, () => {
      this.unfilled.add(declaration);
      return {} as ResultMapSource;
    });

  readonly parameterMap = (declaration: Declaration): Reading<ParameterMap> =>
    this.once(declaration, declaration.document, (scope) => readParameterMap(declaration, scope));

  readonly cacheModel = (declaration: Declaration): Reading<CacheRegion> =>
    this.once(declaration, declaration.document, (scope) => readCacheModel(declaration, scope));

  finish(): void {
    for (const declaration of this.unfilled) this.fill(declaration, []);
  }

  private fill(declaration: Declaration, heirs: readonly Declaration[]): Reading<ResultMapSource> {
    const reading = this.resultMap(declaration);
    if (!this.unfilled.delete(declaration)) return reading;
    const { scope } = reading;
    const reader = new ResultMapReader(scope, {
      resultMap: (reference) => this.follow(scope, 'resultMap', reference, this.resultMap),
      statements: (reference) => this.nestedSelect(scope, reference),
      parent: (parent) => use(scope, this.fill(parent, [...heirs, declaration])),
    });
    Object.assign(reading.value, reader.read(declaration, heirs));
    return reading;
  }

  private nestedSelect(scope: Scope, reference: SourceText): readonly StatementSource[] {
    const declarations = scope.resolve('statement', reference);
    const [first] = declarations;
    if (!first) return [];
    const reading = this.statement(declarations, first.document);
    for (const file of this.file(first.document).scope.files) scope.files.add(file);
    if (reading.value.length === 0) {
      const message = `The statement '${reference.text}' has no variant for a database that tybatis runs on.`;
      scope.report({ code: 'TB1309', at: locate(reference), message, suggestion: 'Add one without a databaseId.' });
    }
    return use(scope, reading);
  }

  private follow<Value>(
    scope: Scope,
    kind: DeclarationKind,
    reference: SourceText,
    read: (declaration: Declaration) => Reading<Value>,
  ): Value | undefined {
    const declaration = scope.resolveOne(kind, reference);
    return declaration && use(scope, read(declaration));
  }

  private once<Value>(key: object, document: XmlDocument, read: (scope: Scope) => Value): Reading<Value> {
    let reading = this.readings.get(key) as Reading<Value> | undefined;
    if (!reading) {
      const scope = new Scope(document, this.documents);
      reading = { value: read(scope), scope };
      this.readings.set(key, reading);
    }
    return reading;
  }
}

function use<Value>(scope: Scope, reading: Reading<Value>): Value {
  scope.uses.add(reading.scope);
  return reading.value;
}
