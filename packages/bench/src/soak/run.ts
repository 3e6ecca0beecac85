import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import createKnex, { type Knex } from 'knex';
import { createSession, type Session, TybatisError } from 'tybatis';
import { knexFor, type Target } from '../queries/target.js';
import { LedgerMapper } from './ledger.mapper.gen.js';
import type { Transfer } from './ledger.mapper.js';

const CALLERS = 32;
const ACCOUNTS = 60;
const OPENING_BALANCE = 1000;
const TRANSFERS_PER_KILL = 50;
const TIME_LIMIT_MS = 10 * 60_000;

/** `unknown` is a connection lost during COMMIT, when the transfer may be there or not. */
type Outcome = 'acknowledged' | 'rolled back' | 'overdrawn' | 'conflict' | 'lost' | 'unknown';

const CHANGE_OF_MIND = new Error('change of mind');

const SERVER_SQL = {
  postgres: {
    backends:
      'SELECT pid AS id FROM pg_stat_activity WHERE datname = current_database() AND usename = user AND pid <> pg_backend_pid()',
    kill: 'SELECT pg_terminate_backend(?)',
  },
  mysql: {
    backends: 'SELECT id FROM information_schema.processlist WHERE db = database() AND id <> connection_id()',
    kill: 'KILL ?',
  },
};

/** Runs the transfers on an empty database, checks the books, and says how each transfer ended. */
export async function soak(target: Target, count: number): Promise<Record<string, number>> {
  const admin = knexFor(target);
  // Knex would warn of each killed connection.
  const knex = createKnex({ ...admin.client.config, connection: target.url, log: { warn() {} } });
  const session = createSession({ knex });
  try {
    await createTables(admin);
    const outcomes: Outcome[] = [];
    const tally = { attempts: 0, kills: 0 };
    const deadline = Date.now() + TIME_LIMIT_MS;
    let killing = Promise.resolve();
    let next = 0;
    const caller = async (): Promise<void> => {
      while (next < count && Date.now() < deadline) {
        const id = next++;
        if (id % TRANSFERS_PER_KILL === TRANSFERS_PER_KILL - 1) {
          killing = killing.then(async () => {
            if (await killOne(admin, target)) tally.kills++;
          });
        }
        outcomes[id] = await transfer(session, id, tally);
      }
    };
    await Promise.all(Array.from({ length: CALLERS }, caller));
    await killing;
    assert.equal(next, count, 'the transfers ran out of time');

    await sleep(500);
    await checkBooks(session, outcomes);
    await sleep(100);
    assert.equal(knex.client.pool.numUsed() + knex.client.pool.numPendingAcquires(), 0, 'the pool is not idle');
    const totals: Record<string, number> = {};
    for (const outcome of outcomes) totals[outcome] = (totals[outcome] ?? 0) + 1;
    return { ...totals, ...tally };
  } finally {
    await Promise.all([knex.destroy(), admin.destroy()]);
  }
}

async function createTables(admin: Knex): Promise<void> {
  await admin.raw('CREATE TABLE account (id INTEGER PRIMARY KEY, balance INTEGER NOT NULL CHECK (balance >= 0))');
  // With no key, so that a repeated write would show.
  await admin.raw('CREATE TABLE transfer (id INTEGER, payer INTEGER, payee INTEGER, amount INTEGER)');
  await admin('account').insert(Array.from({ length: ACCOUNTS }, (_, id) => ({ id, balance: OPENING_BALANCE })));
}

async function transfer(session: Session, id: number, tally: { attempts: number }): Promise<Outcome> {
  const ledger = session.getMapper(LedgerMapper);
  const entry: Transfer = { id, payer: randomInt(ACCOUNTS), payee: randomInt(ACCOUNTS), amount: randomInt(1, 300) };
  const work = async (): Promise<void> => {
    tally.attempts++;
    await ledger.add(entry.payee, entry.amount);
    if (id % 7 === 0) {
      // Money from nowhere, which its savepoint must take back.
      const forge = (): Promise<never> => ledger.add(entry.payee, 1).then(() => Promise.reject(CHANGE_OF_MIND));
      await session.transaction(forge).catch(() => {});
    }
    await Promise.all([ledger.add(entry.payer, -entry.amount), ledger.record(entry)]);
    if (id % 10 === 0) throw CHANGE_OF_MIND;
  };
  return session.transaction(work, { retries: 5 }).then(() => 'acknowledged', outcomeOf);
}

function outcomeOf(error: unknown): Outcome {
  if (error === CHANGE_OF_MIND) return 'rolled back';
  if (!(error instanceof TybatisError)) throw error;
  if (error.code === 'TRANSACTION_ABORTED') return outcomeOf(error.cause);
  if (error.code === 'CHECK_VIOLATION') return 'overdrawn';
  if (error.code === 'DEADLOCK') return 'conflict';
  if (error.code === 'CONNECTION_LOST') return error.message.includes('may or may not') ? 'unknown' : 'lost';
  throw error;
}

/** Kills one of the session's connections, whatever it is doing. Nobody else uses this database. */
async function killOne(admin: Knex, { dialect }: Target): Promise<boolean> {
  const { backends, kill } = SERVER_SQL[dialect as keyof typeof SERVER_SQL];
  const ids: number[] = await admin.pluck('id').from(admin.raw(`(${backends}) backends`));
  if (ids.length === 0) return false;
  // It may have gone already.
  return admin.raw(kill, [ids[randomInt(ids.length)] ?? 0]).then(
    () => true,
    () => false,
  );
}

async function checkBooks(session: Session, outcomes: readonly Outcome[]): Promise<void> {
  const ledger = session.getMapper(LedgerMapper);
  const expected: number[] = Array(ACCOUNTS).fill(OPENING_BALANCE);
  const recorded = new Set<number>();
  for await (const { id, payer, payee, amount } of ledger.transfers()) {
    assert(!recorded.has(id), `transfer ${id} is there twice`);
    assert(outcomes[id] === 'acknowledged' || outcomes[id] === 'unknown', `transfer ${id} failed, and is there`);
    recorded.add(id);
    expected[payer] = (expected[payer] ?? 0) - amount;
    expected[payee] = (expected[payee] ?? 0) + amount;
  }
  for (const [id, outcome] of outcomes.entries()) {
    assert(outcome !== 'acknowledged' || recorded.has(id), `transfer ${id} was acknowledged, and is missing`);
  }
  const balances = await ledger.balances();
  assert.equal(
    balances.reduce((sum, balance) => sum + balance),
    ACCOUNTS * OPENING_BALANCE,
    'the total has changed',
  );
  assert.deepEqual(balances, expected, 'the balances do not match the transfers');
}
