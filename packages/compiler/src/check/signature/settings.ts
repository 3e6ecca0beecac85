import { MAX_TIMER_MS } from '../../../../runtime/src/dialects/time-limit.js';
import type { CacheRegion } from '../../../../runtime/src/statement.js';
import type { Report } from '../../model/problem.js';
import type { MapperInterface, Tag } from '../../model/signature.js';
import { locate } from '../../model/source-text.js';
import { findTag, parseDuration, reportBadArgument, type Word, wordsOf } from '../../read/typescript/tag-arguments.js';
import type { CallPlan, CallRequest } from './request.js';

const DEFAULT_CACHE_SIZE = 1024;
const EVICTIONS = ['lru', 'fifo', 'weak'] as const;
const CACHED_CALLS = ['queryForObject', 'queryForList', 'queryForMap', 'queryForPage'];
const CACHE_FORM = '[lru|fifo|weak] [size=N] [ttl=60s], or as @Cache off';

/** A method's own tag beats its XML, which beats the interface's tag. */
export function timeoutOf({ method, source, context }: CallRequest, mapper: MapperInterface): number | undefined {
  const own = findTag(method.tags, 'Timeout');
  if (!own && source.timeoutMs !== undefined) return source.timeoutMs;
  const tag = own ?? findTag([...method.inheritedTags, ...mapper.tags], 'Timeout');
  if (!tag) return undefined;
  const timeoutMs = parseDuration(tag.text.text);
  if (timeoutMs && timeoutMs <= MAX_TIMER_MS) return timeoutMs;
  reportBadArgument(
    tag,
    locate(tag.text),
    'needs a time with its unit, of at most 24 days',
    '5s, 250ms or 2m',
    context.report,
  );
  return undefined;
}

/** The region that keeps a method's results. Methods under one interface's `@Cache` share a region. */
export function cacheOf(request: CallRequest, plan: CallPlan, mapper: MapperInterface): CacheRegion | undefined {
  const { method, source, facts, context } = request;
  const sharedTags = [...method.inheritedTags, ...mapper.tags];
  const own = findTag(method.tags, 'Cache');
  const shared = findTag(sharedTags, 'Cache');
  const tag = own ?? shared;
  const tagged = tag && readCacheTag(tag, own ? context.id : mapper.name, context.report);
  const region = own || tag?.text.text === 'off' ? tagged : (source.cache ?? tagged);

  const ownFlush = findTag(method.tags, 'FlushOn');
  const flushTag =
    ownFlush ??
    (cachesNothing(mapper) && !source.cache && source.notation === 'tag' ? findTag(mapper.tags, 'FlushOn') : undefined);
  if (flushTag && !region && !tag) {
    context.report({
      code: 'TB1016',
      at: flushTag.at,
      message: '@FlushOn has no cache to empty.',
      suggestion: 'Add @Cache beside it.',
    });
  }
  if (!region) return undefined;
  if (facts.writes || facts.locks || source.kind === 'procedure' || !CACHED_CALLS.includes(plan.call.method)) {
    const message = `${context.id} is never cached, because it writes, locks, streams or calls a procedure.`;
    if (own) context.report({ code: 'TB1018', severity: 'warning', at: own.at, message, suggestion: 'Remove @Cache.' });
    return undefined;
  }
  const flushOn = flushTargets([...method.tags, ...sharedTags], mapper).map(({ text }) => text);
  if (flushOn.length === 0) return region;
  const name = ownFlush && region === tagged ? context.id : region.name;
  return { ...region, name, flushOn: [...new Set([...(region.flushOn ?? []), ...flushOn])] };
}

/** The statements that `@FlushOn` tags name. A bare name is a method of the same mapper. */
export function flushTargets(tags: readonly Tag[], mapper: MapperInterface): Word[] {
  return tags
    .filter((tag) => tag.name === 'FlushOn')
    .flatMap((tag) => (tag.text.text === '' ? [{ text: '', at: tag.at }] : wordsOf(tag)))
    .map(({ text, at }) => ({ text: text.includes('.') ? text : `${mapper.name}.${text}`, at }));
}

function cachesNothing({ methods }: MapperInterface): boolean {
  return methods.every((method) => !findTag(method.tags, 'Cache'));
}

function readCacheTag(tag: Tag, name: string, report: Report): CacheRegion | undefined {
  if (tag.text.text === 'off') return undefined;
  let region: CacheRegion = { name, eviction: 'lru', size: DEFAULT_CACHE_SIZE };
  for (const { text, at } of wordsOf(tag)) {
    const [key, value = ''] = text.split(/\s*=\s*/);
    const eviction = EVICTIONS.find((candidate) => candidate === text.toLowerCase());
    const ttlMs = key === 'ttl' && parseDuration(value);
    if (eviction) region = { ...region, eviction };
    else if (ttlMs) region = { ...region, ttlMs };
    else if (key === 'size' && /^[1-9]\d{0,8}$/.test(value)) region = { ...region, size: Number(value) };
    else reportBadArgument(tag, at, `cannot read '${text}'`, CACHE_FORM, report);
  }
  return region;
}
