import type { Session } from 'tybatis';

export const MODEL_SCHEMA = `
  CREATE TABLE team (id INTEGER PRIMARY KEY, version INTEGER NOT NULL);
  CREATE TABLE player (id INTEGER PRIMARY KEY, team_id INTEGER NOT NULL, version INTEGER NOT NULL);
  CREATE VIEW roster AS SELECT p.id, t.version AS team, p.version AS player FROM player p JOIN team t ON t.id = p.team_id;
  INSERT INTO team VALUES (1, 0), (2, 0);
  INSERT INTO player VALUES (1, 1, 0), (2, 1, 0), (3, 2, 0), (4, 2, 0);`;

/** Added only by writes that are then rolled back, so no other reader may ever see it. */
const POISON = 1_000_000;
const CALLERS = 4;

/**
 * Interleaves reads, writes, commits and rollbacks from several callers. Versions only grow, so a cached read is
 * stale if it shows less than an uncached read that finished before it began.
 */
export async function runModel(mappers: any, cached: Session, plain: Session, seed: number, steps: number) {
  const reads: any = cached.getMapper(mappers.ModelReads);
  const truth: any = plain.getMapper(mappers.ModelReads);
  const writes: any = cached.getMapper(mappers.ModelWrites);
  const faults: string[] = [];
  const undo = new Error('undo');
  const rolledBack = (work: () => Promise<void>) =>
    cached
      .transaction(() => work().then(() => Promise.reject(undo)))
      .catch((error) => error === undo || Promise.reject(error));

  async function compare(name: string, id: number, ceiling = POISON) {
    const before = await truth[name](id);
    const rows = await reads[name](id);
    const isWrong = (row: any, index: number) =>
      ['team', 'player'].some((column) => row[column] < before[index][column] || row[column] >= ceiling);
    if (rows.length !== before.length || rows.some(isWrong))
      faults.push(`${name}: ${JSON.stringify({ before, rows })}`);
  }

  async function seesOwnWrite(id: number, step: number) {
    await writes.player(id, step);
    const [first] = await reads.joined(id);
    await writes.player(id, step);
    const [second] = await reads.joined(id);
    if (second.player !== first.player + step) faults.push(`own write: ${JSON.stringify({ first, second })}`);
  }

  async function caller(random: (below: number) => number) {
    for (let step = 0; step < steps / CALLERS; step++) {
      const roll = random(100);
      const player = 1 + random(4);
      const team = 1 + random(2);
      if (roll < 88) await compare(['joined', 'viewed', 'teams', 'nested'][random(4)]!, player);
      else if (roll < 91) await writes.player(player, 1);
      else if (roll < 92) await writes.team(team, 1);
      else if (roll < 94) await cached.transaction(() => writes.team(team, 1).then(() => seesOwnWrite(player, 1)));
      else if (roll < 98) await rolledBack(() => writes.team(team, POISON).then(() => seesOwnWrite(player, POISON)));
      else
        await cached.transaction(() => writes.team(team, 1).then(() => rolledBack(() => seesOwnWrite(player, POISON))));
    }
  }

  await Promise.all(Array.from({ length: CALLERS }, (_, index) => caller(seeded(seed + index))));
  const { hits, misses } = cached.cache.stats();
  return { faults: faults.slice(0, 5), hitRate: hits / (hits + misses) };
}

function seeded(seed: number) {
  let state = seed;
  return (below: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}
