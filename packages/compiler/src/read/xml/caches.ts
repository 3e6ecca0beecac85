import type { CacheRegion } from '../../../../runtime/src/statement.js';
import type { MarkupElement } from '../../model/markup.js';
import { locate } from '../../model/source-text.js';
import type { Attributes } from './attributes.js';
import { type Declaration, qualifiedId, type XmlDocument } from './document.js';
import type { Scope } from './scope.js';

const MYBATIS_SIZE = 1024;
const IBATIS_SIZE = 100;
const UNITS = { milliseconds: 1, seconds: 1000, minutes: 60_000, hours: 3_600_000 };
const CUSTOM_STORE = "Remove it. To share a cache, give the session a store, such as redisStore from 'tybatis/redis'.";

/** The region of a MyBatis file's `<cache>`, else of the namespace that its `<cache-ref>` leads to. */
export function readNamespaceCache(scope: Scope): CacheRegion | undefined {
  const visited = new Set<XmlDocument>();
  for (let document: XmlDocument | undefined = scope.document; document && !visited.has(document); ) {
    visited.add(document);
    const cache = scope.onlyOne(document.caches, 'cache');
    const reference = scope.onlyOne(document.caches, 'cache-ref');
    const attributes: Attributes | undefined = reference && scope.open(reference).attributes;
    if (cache) {
      attributes?.noEffect('namespace', 'the file has a <cache> of its own');
      return readCache(cache, document.namespace || document.file, scope);
    }
    const namespace = attributes?.required('namespace');
    if (!namespace) return undefined;
    const holds = (other: XmlDocument): boolean => other.namespace === namespace.text && other.caches.length > 0;
    [document] = scope.search((other) => holds(other) && !visited.has(other), document);
    if (!document) {
      const message = `The namespace '${namespace.text}' has no <cache>, so nothing here is cached.`;
      const suggestion = 'Check the name. If a Java annotation declares that cache, write it in XML too.';
      scope.report({ code: 'TB1315', severity: 'warning', at: locate(namespace), message, suggestion });
    }
  }
  return undefined;
}

function readCache(element: MarkupElement, name: string, scope: Scope): CacheRegion {
  const { attributes, children } = scope.open(element);
  if (
    !/^(?:perpetual|org\.apache\.ibatis\.cache\.impl\.PerpetualCache)$/i.test(attributes.text('type') ?? 'perpetual')
  ) {
    attributes.noEffect('type', "it is a Java class, so the session's own store is used", CUSTOM_STORE);
  }
  // Callers never share a mutable object, and concurrent misses make one query, whatever these two say.
  attributes.flag('readOnly');
  attributes.flag('blocking');
  const property = readProperties(children, ['size'], scope);
  const size = attributes.integer('size', 1) ?? property.get('size')?.integer('value', 1) ?? MYBATIS_SIZE;
  const eviction = evictionOf(attributes.choice('eviction', ['LRU', 'FIFO', 'SOFT', 'WEAK']));
  return { name, eviction, size, ttlMs: attributes.integer('flushInterval', 1) };
}

export function readCacheModel(declaration: Declaration, scope: Scope): CacheRegion {
  const { attributes, children } = scope.open(declaration.element);
  const named = (name: string): MarkupElement[] => children.filter((child) => child.name === name);
  attributes.flag('readOnly');
  attributes.flag('serialize');
  const type = scope.javaClass(attributes.required('type')?.text ?? 'LRU');
  const builtIn = /^(?:com\.ibatis\.sqlmap\.engine\.cache\.\w+\.)?(LRU|FIFO|MEMORY)(?:CacheController)?$/i.exec(type);
  if (!builtIn) attributes.noEffect('type', "it is a Java class, so the session's own store is used", CUSTOM_STORE);
  const store = builtIn?.[1]?.toUpperCase();
  const bounded = store === 'LRU' || store === 'FIFO';
  const known = store === 'MEMORY' ? ['reference-type', 'referenceType'] : ['size', 'cache-size'];
  const [property] = readProperties(named('property'), known, scope).values();
  const reference = store === 'MEMORY' ? (property?.choice('value', ['WEAK', 'SOFT', 'STRONG']) ?? 'WEAK') : undefined;
  const size = store === 'MEMORY' ? undefined : property?.integer('value', 1);
  const intervals = named('flushInterval').map((element) => readInterval(scope.open(element).attributes));
  const flushOn = named('flushOnExecute').flatMap((element) => flushingStatement(element, scope));
  return {
    name: qualifiedId(declaration),
    eviction: evictionOf(reference ?? store),
    size: size ?? (bounded ? IBATIS_SIZE : MYBATIS_SIZE),
    ttlMs: intervals.at(-1),
    flushOn: flushOn.length > 0 ? flushOn : undefined,
  };
}

/** JavaScript has no soft reference. One lasts until memory runs short, which a bounded store comes nearest to. */
function evictionOf(name: string | undefined): CacheRegion['eviction'] {
  return name === 'FIFO' ? 'fifo' : name === 'WEAK' ? 'weak' : 'lru';
}

function readProperties(elements: readonly MarkupElement[], known: string[], scope: Scope): Map<string, Attributes> {
  const properties = new Map<string, Attributes>();
  for (const element of elements) {
    const { attributes } = scope.open(element);
    const name = attributes.required('name')?.text;
    if (name && known.includes(name)) properties.set(name, attributes);
    else attributes.noEffect('name', `this cache knows only '${known[0]}'`);
  }
  return properties;
}

function readInterval(attributes: Attributes): number | undefined {
  const given = Object.entries(UNITS).filter(([unit]) => attributes.source(unit));
  if (given.length === 0) attributes.missing('seconds');
  return given.reduce((sum, [unit, length]) => sum + (attributes.integer(unit, 0) ?? 0) * length, 0) || undefined;
}

function flushingStatement(element: MarkupElement, scope: Scope): string[] {
  const reference = scope.open(element).attributes.required('statement');
  if (!reference) return [];
  const [declaration] = scope.find('statement', reference);
  if (declaration) return [qualifiedId(declaration)];
  scope.report({
    code: 'TB1315',
    severity: 'warning',
    at: locate(reference),
    message: `There is no statement '${reference.text}' to flush this cache.`,
    suggestion: scope.suggest('statement', reference.text) ?? 'Remove it: writes to the tables flush the cache anyway.',
  });
  return [];
}
