import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { createSession, type Session } from 'tybatis';
import { traceSession } from 'tybatis/opentelemetry';
import { afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';

const SECRET = 'private-value';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();

const spans = () => exporter.getFinishedSpans();

/** Each finished span as `name < its parent's name`. */
function tree(): string[] {
  const names = new Map(spans().map((span) => [span.spanContext().spanId, span.name]));
  return spans().map((span) => `${span.name} < ${names.get(span.parentSpanContext?.spanId ?? '') ?? 'root'}`);
}

function inSpan(name: string, work: () => Promise<unknown>): Promise<unknown> {
  return trace.getTracer('test').startActiveSpan(name, (span) => work().finally(() => span.end()));
}

let TagMapper: any;

beforeAll(async () => {
  ({ TagMapper } = await new Project({
    'tag.mapper.ts': `
      /** @Mapper */
      export interface TagMapper {
        /** @Insert INSERT INTO tag (name) VALUES (#{name}) */
        insert(name: string): Promise<void>;
        /** @Select SELECT name FROM tag WHERE name = #{name} */
        find(name: string): Promise<string[]>;
        /** @Select SELECT name FROM tag */
        stream(): AsyncIterable<string>;
      }`,
  }).build());
});

describeEachDatabase('tracing', (db) => {
  let session: Session;
  let tags: any;
  let stop: () => void;

  beforeAll(() => db.exec('CREATE TABLE tag (name VARCHAR(50) PRIMARY KEY)'));

  beforeEach(async () => {
    await db.exec('DELETE FROM tag');
    exporter.reset();
    session = createSession({ knex: db.knex });
    tags = session.getMapper(TagMapper);
    stop = traceSession(session);
  });

  afterEach(async () => {
    await session.close();
    const recorded = spans().map(({ name, attributes, events, status }) => ({ name, attributes, events, status }));
    expect(JSON.stringify(recorded)).not.toContain(SECRET);
  });

  test('a statement is a client span with the conventional attributes', async () => {
    await tags.insert(SECRET);
    await tags.find(SECRET);
    const url = db.dialect === 'sqlite' ? undefined : new URL(db.url);
    const [insert, find] = spans();
    expect(insert!.attributes).toMatchObject({ 'db.operation.name': 'INSERT', 'tybatis.rows': 1 });
    expect(find).toMatchObject({
      name: 'TagMapper.find',
      kind: SpanKind.CLIENT,
      status: { code: SpanStatusCode.UNSET },
    });
    expect(find!.attributes).toEqual({
      'db.system.name': { sqlite: 'sqlite', postgres: 'postgresql', mysql: 'mysql' }[db.dialect],
      'db.namespace': url ? url.pathname.slice(1) : db.url,
      'server.address': url?.hostname,
      'server.port': url && (Number(url.port) || expect.any(Number)),
      'db.operation.name': 'SELECT',
      'db.query.summary': 'TagMapper.find',
      'db.query.text': expect.stringMatching(/^SELECT name FROM tag WHERE name = (\?|\$1)/),
      'db.response.returned_rows': 1,
    });
  });

  test('statements are children of their transaction, and that of the active span', async () => {
    await inSpan('request', async () => {
      await session.transaction(async () => {
        await tags.insert('a');
        await session.transaction(() => tags.insert('b'));
      });
      await tags.find('a');
    });
    expect(tree()).toEqual([
      'TagMapper.insert < TRANSACTION',
      'TagMapper.insert < SAVEPOINT',
      'SAVEPOINT < TRANSACTION',
      'TRANSACTION < request',
      'TagMapper.find < request',
      'request < root',
    ]);
    expect(spans()[3]!.attributes['tybatis.transaction.outcome']).toBe('commit');
  });

  test('concurrent callers keep their own parents', async () => {
    await Promise.all([inSpan('writer', () => tags.insert('a')), inSpan('reader', () => tags.find('a'))]);
    expect(tree()).toEqual(expect.arrayContaining(['TagMapper.insert < writer', 'TagMapper.find < reader']));
  });

  test('a failure marks the statement and the transaction', async () => {
    const twice = session.transaction(async () => {
      await tags.insert(SECRET);
      await tags.insert(SECRET);
    });
    await expect(twice).rejects.toMatchObject({ code: 'UNIQUE_VIOLATION' });
    const [, statement, transaction] = spans();
    expect(statement!.attributes).toMatchObject({
      'error.type': 'UNIQUE_VIOLATION',
      'db.response.status_code': { sqlite: 'SQLITE_CONSTRAINT_PRIMARYKEY', postgres: '23505', mysql: '1062' }[
        db.dialect
      ],
    });
    expect(transaction!.attributes['tybatis.transaction.outcome']).toBe('rollback');
    expect([statement!.status.code, transaction!.status.code]).toEqual([SpanStatusCode.ERROR, SpanStatusCode.ERROR]);
  });

  test("the caller's own error is recorded by its class alone", async () => {
    await expect(session.transaction(() => Promise.reject(new RangeError(SECRET)))).rejects.toThrow(SECRET);
    expect(spans().map((span) => span.attributes['error.type'])).toEqual(['RangeError']);
  });

  test('a stream that is left early, and a manual transaction, end their spans', async () => {
    await db.exec("INSERT INTO tag VALUES ('a'), ('b')");
    for await (const _ of tags.stream()) break;
    await (await session.begin()).rollback();
    expect(tree()).toEqual(['TagMapper.stream < root', 'TRANSACTION < root']);
    expect(spans().map((span) => span.status.code)).toEqual([SpanStatusCode.UNSET, SpanStatusCode.UNSET]);
  });

  test('it can be stopped, or sent to another provider', async () => {
    stop();
    await tags.find('a');
    const own = new InMemorySpanExporter();
    traceSession(session, {
      tracerProvider: new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(own)] }),
    });
    await tags.find('a');
    expect([spans().length, own.getFinishedSpans().length]).toEqual([0, 1]);
  });
});
