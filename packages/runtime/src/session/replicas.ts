import type { Command } from '../dialects/connection.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Result, ResultSet } from '../result.js';
import type { SqlValue, Statement } from '../statement.js';
import { asDriverError } from './database-error.js';
import { Unreachable } from './lender.js';
import type { ReadPlace } from './place.js';

/** How long a replica that could not be reached is left alone. */
const REST_MS = 5000;

/** Takes the replicas in turn. A read that could not reach one was never sent, so another, or the primary, gets it. */
export class Replicas implements ReadPlace {
  private next = 0;
  private readonly restingUntil = new Map<ReadPlace, number>();

  constructor(
    private readonly replicas: readonly ReadPlace[],
    private readonly primary: ReadPlace,
    private readonly dialect: Dialect,
  ) {}

  async run(statement: Statement, command: Command, values: readonly SqlValue[]): Promise<Result> {
    for (const replica of this.candidates()) {
      try {
        return await replica.run(statement, command, values);
      } catch (error) {
        // The query calls a function that writes, which its SQL does not show.
        if (this.dialect.diagnose(asDriverError((error as Error).cause)).readOnly) break;
        this.rest(replica, error);
      }
    }
    return await this.primary.run(statement, command, values);
  }

  async *stream(statement: Statement, command: Command, values: readonly SqlValue[]): AsyncGenerator<ResultSet, void> {
    for (const replica of this.candidates()) {
      try {
        return yield* replica.stream(statement, command, values);
      } catch (error) {
        this.rest(replica, error);
      }
    }
    yield* this.primary.stream(statement, command, values);
  }

  private candidates(): ReadPlace[] {
    const now = Date.now();
    const awake = this.replicas.filter((replica) => (this.restingUntil.get(replica) ?? 0) <= now);
    const first = this.next++ % (awake.length || 1);
    return [...awake.slice(first), ...awake.slice(0, first)];
  }

  private rest(replica: ReadPlace, error: unknown): void {
    if (!(error instanceof Unreachable)) throw error;
    this.restingUntil.set(replica, Date.now() + REST_MS);
  }
}
