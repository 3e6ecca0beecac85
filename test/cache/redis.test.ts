import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { createSession } from 'tybatis';
import { redisStore } from 'tybatis/redis';
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { FaultyProxy } from '../session/proxy.js';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { REDIS } from './redis-keys.js';
import { createShelves, resetShelves } from './schema.js';

const project = new Project(new URL('./app/', import.meta.url));
const PATIENT = { timeout: 30_000 };
let mappers: any;
let server: ChildProcess;
let port: number;

async function startServer() {
  server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', project.root]);
  await new Promise((resolve, reject) => {
    server.on('error', reject).on('exit', () => reject(new Error('redis-server ended')));
    server.stdout!.on('data', (text) => /Ready to accept/.test(String(text)) && resolve(undefined));
  });
}

async function stopServer() {
  if (server.kill('SIGKILL')) await once(server, 'exit');
}

const CLIENTS = {
  async 'node-redis'(port: number) {
    const client = await createClient({ socket: { host: '127.0.0.1', port, reconnectStrategy: 20 } }).connect();
    return {
      client,
      send: (...args: string[]): Promise<any> => client.sendCommand(args),
      isReady: () => client.isReady,
      close: () => client.destroy(),
    };
  },
  async ioredis(port: number) {
    const client = new Redis({ host: '127.0.0.1', port, retryStrategy: () => 20 });
    const send = (command: string, ...args: string[]): Promise<any> => client.call(command, ...args);
    return { client, send, isReady: () => client.status === 'ready', close: () => client.disconnect() };
  },
};

test('redisStore refuses what is not a client', () => {
  expect(() => redisStore('redis://127.0.0.1' as never)).toThrow(expect.objectContaining({ code: 'CONFIG' }));
});

describeEachDatabase(
  'a Redis store of its own',
  (db) => {
    describe.skipIf(!REDIS).each(Object.entries(CLIENTS))('through %s', (_, connect) => {
      const closers: (() => void)[] = [];

      /** Stands for a process: its own Redis connection, store and session. */
      async function member(timeoutMs = 10_000, through = port) {
        const redis = await connect(through);
        const store = redisStore(redis.client, { timeoutMs });
        const session = createSession({ knex: db.knex, cache: { store } });
        let isOpen = true;
        const close = () => {
          if (isOpen) redis.close();
          isOpen = false;
        };
        closers.push(close);
        const [shelves, jars]: any[] = [session.getMapper(mappers.ShelfMapper), session.getMapper(mappers.JarMapper)];
        const cachesAgain = () => {
          const { hits } = session.cache.stats();
          return expect
            .poll(() => shelves.labels().then(() => session.cache.stats().hits), PATIENT)
            .toBeGreaterThan(hits);
        };
        return { ...redis, close, store, session, shelves, jars, cachesAgain };
      }

      beforeAll(async () => {
        if (mappers) return;
        mappers = await project.build();
        await createShelves(db);
      });
      beforeEach(async () => {
        await resetShelves(db);
        const probe = createServer().listen(0, '127.0.0.1');
        await once(probe, 'listening');
        port = (probe.address() as AddressInfo).port;
        await new Promise((resolve) => probe.close(resolve));
        await startServer();
      });
      afterEach(async () => {
        for (const close of closers.splice(0)) close();
        await stopServer();
      });

      test('shares entries, and a process that only writes invalidates them', async () => {
        const [a, b, writer] = [await member(), await member(), await member()];
        await a.shelves.labels();
        await db.exec("UPDATE jar SET label = 'unseen'");
        expect(await b.shelves.labels()).toEqual(['fig']);
        await writer.jars.rename('new');
        expect([await b.shelves.labels(), await a.shelves.labels()]).toEqual([['new'], ['new']]);
      });

      test('after a restart from a snapshot, serves nothing that a write missed, even to a new process', async () => {
        const writer = await member();
        await writer.shelves.labels();
        await writer.send('SAVE');
        await stopServer();
        await writer.jars.rename('new');
        expect(await writer.shelves.labels()).toEqual(['new']);
        writer.close();

        await startServer();
        const newcomer = await member();
        expect(await newcomer.send('HLEN', 'tybatis:entries:ShelfMapper')).toBe(1);
        expect(await newcomer.shelves.labels()).toEqual(['new']);
        await newcomer.cachesAgain();
      });

      test('after its connection was cut, a reader serves nothing that a write may have missed', async () => {
        const [reader, admin] = [await member(), await member()];
        await reader.shelves.labels();
        await db.exec("UPDATE jar SET label = 'new'");
        const ready = new Promise((resolve) => reader.client.once('ready', resolve));
        await admin.send('CLIENT', 'KILL', 'TYPE', 'normal', 'SKIPME', 'yes');
        await ready;
        expect(await reader.shelves.labels()).toEqual(['new']);
        await reader.cachesAgain();
      });

      test('nor through a read that its client had queued when the connection went', async () => {
        const proxy = new FaultyProxy(new URL(`redis://127.0.0.1:${port}`));
        await proxy.start();
        const reader = await member(10_000, Number(new URL(proxy.url).port));
        closers.push(() => void proxy.stop());
        for (const turns of [0, 1, 2, 3]) {
          await reader.cachesAgain();
          await db.exec(`UPDATE jar SET label = 'new ${turns}'`);
          proxy.cutAll();
          for (let turn = 0; turn < turns; turn++) await setImmediate();
          expect(await reader.shelves.labels()).toEqual([`new ${turns}`]);
        }
      });

      test('a write that Redis refused is made good once it takes writes again', async () => {
        const [reader, writer] = [await member(), await member()];
        await reader.shelves.labels();
        const refusals = (['beginWrite', 'endWrite'] as const).map((name) =>
          vi.spyOn(writer.store, name).mockRejectedValue(new Error('OOM')),
        );
        await writer.jars.rename('new');
        expect(await writer.shelves.labels()).toEqual(['new']);
        for (const refusal of refusals) refusal.mockRestore();
        await expect.poll(() => reader.shelves.labels(), PATIENT).toEqual(['new']);
      });

      test('while Redis hangs, reads and writes go to the database', async () => {
        const only = await member(300);
        await only.cachesAgain();
        server.kill('SIGSTOP');
        await only.jars.rename('new');
        expect(await only.shelves.labels()).toEqual(['new']);
        server.kill('SIGCONT');
        await only.cachesAgain();
        expect(await only.shelves.labels()).toEqual(['new']);
      });

      test('a writer that dies between its commit and its invalidation leaves no stale hit', async () => {
        const [reader, writer] = [await member(), await member()];
        await reader.shelves.labels();
        vi.spyOn(writer.store, 'endWrite').mockResolvedValue();
        await writer.jars.rename('new');
        expect(await reader.shelves.labels()).toEqual(['new']);
      });

      test('evicted tags and a damaged entry are misses', async () => {
        const only = await member();
        await only.shelves.labels();
        await only.jars.rename('new');
        await only.send('DEL', 'tybatis:tags');
        expect(await only.shelves.labels()).toEqual(['new']);

        const [key] = await only.send('HKEYS', 'tybatis:entries:ShelfMapper');
        const entry = await only.send('HGET', 'tybatis:entries:ShelfMapper', key);
        await only.send('HSET', 'tybatis:entries:ShelfMapper', key, entry.slice(0, -4));
        expect(await only.shelves.labels()).toEqual(['new']);
        expect(only.session.cache.stats().hits).toBe(0);
      });
    });
  },
  ['sqlite'],
);
