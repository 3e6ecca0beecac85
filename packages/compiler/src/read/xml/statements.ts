import type { CacheRegion, DatabaseId, StatementKind } from '../../../../runtime/src/statement.js';
import type { Markup, MarkupElement } from '../../model/markup.js';
import type { SourceText } from '../../model/source-text.js';
import type { KeySource, ResultMapSource, StatementSource } from '../../model/statement.js';
import { allNodes, type SqlNode } from '../../model/template.js';
import { readXmlBody } from '../template/index.js';
import type { Attributes } from './attributes.js';
import { VariantPicker, variantsOf } from './database-id.js';
import { type Declaration, qualifiedId } from './document.js';
import { checkStatementHints } from './hints.js';
import { type Budget, IncludeExpander } from './includes.js';
import type { ParameterMap } from './parameter-maps.js';
import type { Scope } from './scope.js';
import { kindOf } from './statement-kind.js';

/** The longest delay that a timer takes. */
const MAX_TIMEOUT_SECONDS = 2_147_483;

/** What a statement may refer to. */
export interface StatementLinks {
  readonly dialect: DatabaseId | undefined;
  readonly budget: Budget;
  readonly namespaceCache: CacheRegion | undefined;
  resultMap(reference: SourceText): ResultMapSource | undefined;
  parameterMap(reference: SourceText): ParameterMap | undefined;
  cacheModel(reference: SourceText): CacheRegion | undefined;
}

/** Reads the elements that share one statement's id. */
export class StatementReader {
  constructor(
    private readonly scope: Scope,
    private readonly links: StatementLinks,
  ) {}

  /** A statement also gets a variant for each database that one of its fragments or keys has a variant for. */
  read(declarations: readonly Declaration[]): StatementSource[] {
    const written = variantsOf(declarations, `statement '${declarations[0]?.id}'`, this.scope.report);
    const taken = new Set(written.map(({ databaseId }) => databaseId));
    const sources: StatementSource[] = [];
    let lacking: MarkupElement | undefined;
    for (const declaration of written) {
      const pickers = [new VariantPicker(declaration.databaseId)];
      for (const picker of pickers) {
        const source = this.variant(declaration, picker);
        if (picker.lacking) lacking ??= picker.lacking;
        else sources.push(source);
        for (const databaseId of declaration.databaseId ? [] : picker.offered) {
          if (!taken.has(databaseId)) pickers.push(new VariantPicker(databaseId));
          taken.add(databaseId);
        }
      }
    }
    if (lacking && sources.length === 0) {
      const message = 'This fragment has no variant for any database that the statement runs on.';
      const suggestion = 'Add one, or one without a databaseId.';
      this.scope.report({ code: 'TB1309', at: lacking.at, message, suggestion });
    }
    return sources;
  }

  private variant(declaration: Declaration, picker: VariantPicker): StatementSource {
    const { scope, links } = this;
    const { element } = declaration;
    const { notation } = scope.document;
    const { attributes } = scope.open(element);
    checkStatementHints(attributes);
    const expanded = new IncludeExpander(element, scope, picker, links.budget).expand();
    const markup = expanded.filter((node) => !isSelectKey(node));
    const kind = kindOf(attributes, markup);
    const reference = attributes.source('parameterMap');
    const parameterMap = reference && links.parameterMap(reference);
    const resultMaps = attributes.list('resultMap').flatMap((name) => links.resultMap(name) ?? []);
    const parameterType = scope.classAttribute(attributes, notation === 'ibatis' ? 'parameterClass' : 'parameterType');
    const body = this.body(markup, parameterMap);
    const base = {
      id: qualifiedId(declaration),
      notation,
      databaseId: picker.databaseId,
      timeoutMs: (attributes.integer('timeout', 0, MAX_TIMEOUT_SECONDS) ?? 0) * 1000 || undefined,
      parameterType: parameterMap?.javaType ?? parameterType,
    };
    return {
      ...base,
      at: attributes.at('id'),
      kind,
      body,
      cursors: this.cursors(body),
      resultType: this.resultType(attributes),
      resultMaps: resultMaps.length > 0 ? resultMaps : undefined,
      keys: this.selectKey(attributes, expanded, picker, base) ?? generatedKeys(attributes),
      ...this.caching(attributes, kind),
    };
  }

  private body(markup: readonly Markup[], parameterMap?: ParameterMap): SqlNode[] {
    const { scope } = this;
    return readXmlBody(markup, {
      notation: scope.document.notation,
      report: scope.report,
      dialect: this.links.dialect,
      resolveAlias: (name) => scope.javaClass(name, true),
      ...(parameterMap && { parameterMap }),
    });
  }

  private cursors(body: readonly SqlNode[]): StatementSource['cursors'] {
    const cursors = [...allNodes(body)].flatMap((node) => {
      const map = node.kind === 'value' && node.options.resultMap && this.links.resultMap(node.options.resultMap);
      return map ? { node, map } : [];
    });
    return cursors.length > 0 ? cursors : undefined;
  }

  private resultType(attributes: Attributes): string | undefined {
    const names = attributes.names(this.scope.document.notation === 'ibatis' ? 'resultClass' : 'resultType');
    return names.map((name) => this.scope.javaClass(name)).join(',') || undefined;
  }

  private selectKey(
    statement: Attributes,
    markup: readonly Markup[],
    picker: VariantPicker,
    base: Pick<StatementSource, 'id' | 'notation'>,
  ): KeySource | undefined {
    const { scope } = this;
    const written = markup.filter(isSelectKey).map((element) => ({ element }));
    const element = picker.pick(variantsOf(written, '<selectKey>', scope.report))?.element;
    if (!element) return undefined;
    const { attributes } = scope.open(element);
    const parent = statement.element.name;
    if (parent !== 'insert' && (parent !== 'update' || base.notation === 'ibatis')) {
      const message = `<selectKey> is not allowed inside <${parent}>.`;
      scope.report({ code: 'TB1305', at: element.at, message, suggestion: 'Make it a <select> of its own.' });
      return undefined;
    }
    const properties = attributes.names('keyProperty');
    if (properties.length === 0 && base.notation === 'mybatis') {
      const message = 'This <selectKey> has no effect: without a keyProperty it is not run.';
      scope.report({ code: 'TB1312', severity: 'warning', at: element.at, message, suggestion: 'Add a keyProperty.' });
      return undefined;
    }
    // In iBATIS a key without a type is read before the statement when it is written before the SQL.
    const leads = markup
      .slice(0, markup.indexOf(element))
      .every((node) => node.kind === 'text' && isBlank(node.source));
    const before =
      base.notation === 'ibatis'
        ? (attributes.choice('type', ['pre', 'post']) ?? (leads ? 'pre' : 'post')) === 'pre'
        : attributes.choice('order', ['BEFORE', 'AFTER']) === 'BEFORE';
    const select: StatementSource = {
      ...base,
      id: `${base.id}!selectKey`,
      at: element.at,
      kind: kindOf(attributes, element.children),
      body: this.body(element.children),
      resultType: this.resultType(attributes),
    };
    const columns = keyColumns(attributes, properties);
    return { at: element.at, properties, columns, select: { order: before ? 'before' : 'after', statement: select } };
  }

  /** In MyBatis a `<select>` uses its namespace's cache and any other statement empties it, unless they say otherwise. */
  private caching(attributes: Attributes, kind: StatementKind): Pick<StatementSource, 'cache' | 'flushes'> {
    const model = attributes.source('cacheModel');
    const region = model ? this.links.cacheModel(model) : this.links.namespaceCache;
    const isSelect = attributes.element.name === 'select' || model !== undefined;
    const flushes = attributes.flag('flushCache') ?? !isSelect;
    const uses = attributes.flag('useCache') ?? isSelect;
    if (!region) return {};
    if (flushes) return { flushes: [region.name] };
    if (kind === 'select') return uses ? { cache: region } : {};
    attributes.noEffect('cacheModel', 'only a plain read is cached');
    return {};
  }
}

function generatedKeys(attributes: Attributes): KeySource | undefined {
  const wanted = attributes.flag('useGeneratedKeys');
  const properties = attributes.names('keyProperty');
  if (wanted && properties.length > 0) {
    return { at: attributes.at('keyProperty'), properties, columns: keyColumns(attributes, properties) };
  }
  if (wanted) attributes.noEffect('useGeneratedKeys', 'no keyProperty receives the key', 'Add a keyProperty.');
  else if (wanted === undefined) {
    const reason = "useGeneratedKeys is not set here, and MyBatis's global setting is not read";
    attributes.noEffect('keyProperty', reason, 'Add useGeneratedKeys="true" to have the key written back.');
  }
  return undefined;
}

function keyColumns(attributes: Attributes, properties: readonly string[]): string[] {
  const columns = attributes.names('keyColumn');
  if (columns.length > 0 && columns.length < properties.length) {
    attributes.invalid('keyColumn', 'Name one column for each keyProperty.');
  }
  return columns.slice(0, properties.length);
}

function isSelectKey(node: Markup): node is MarkupElement {
  return node.kind === 'element' && node.name === 'selectKey';
}

function isBlank({ text }: SourceText): boolean {
  return text.trim() === '';
}
