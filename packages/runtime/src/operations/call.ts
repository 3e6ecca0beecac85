import type { Dialect } from '../dialects/dialect.js';
import { blame, type ErrorCode, TybatisError } from '../errors.js';
import type { ColumnInfo, MaybePromise, RawValue, Result } from '../result.js';
import type { Runner } from '../session/runner.js';
import { analyseCached, type SqlPart } from '../sql/analyse.js';
import type { SqlMemory } from '../sql/memoise.js';
import { replacePlaceholders } from '../sql/tokenise.js';
import type { Arguments, Query, Statement } from '../statement.js';
import type { ValueType } from '../values/value-type.js';
import { andThen } from './and-then.js';

/** One call of a mapper method: its statement, and where that runs. */
export class Call {
  /** The rows that the call's writes matched, once it has finished. */
  count = 0;

  constructor(
    readonly runner: Runner,
    readonly statement: Statement,
    /** What the session has learnt about its database. */
    private readonly memory: SqlMemory<unknown>,
    /** The SQL that errors name. */
    private sql?: string,
  ) {}

  get dialect(): Dialect {
    return this.runner.dialect;
  }

  /** Checks the arguments. Every operation does this before it first waits, so later changes to them are not seen. */
  build(args: Arguments): Query {
    try {
      const query = this.statement.build(args, this.runner.dialect);
      this.sql = query.sql;
      return query;
    } catch (error) {
      throw this.blame(error, 'BAD_PARAMETER');
    }
  }

  parts(query: Query): readonly SqlPart[] {
    return analyseCached(query.sql, this.dialect.lexicon);
  }

  run(query: Query): MaybePromise<Result> {
    return this.runner.run(this.statement, query);
  }

  /** Runs SQL of tybatis's own, whose rows are not the statement's to cache. */
  lookUp(query: Query): MaybePromise<Result> {
    return this.runner.run({ ...this.statement, cache: undefined }, query);
  }

  describe(sql: string): Promise<readonly ColumnInfo[]> {
    return this.runner.describe(this.statement, sql);
  }

  /** A call of another statement, wherever this one runs. */
  of(statement: Statement): Call {
    return new Call(this.runner, statement, this.memory);
  }

  /** This call, held to the caller's transaction, for SQL that is sent later. */
  captured(): Call {
    return this.on(this.runner.captured?.() ?? this.runner);
  }

  atomically<T>(work: (call: Call) => Promise<T>): Promise<T> {
    return this.runner.atomically(this.statement, (runner) => work(this.on(runner)));
  }

  pinned<T>(work: (call: Call) => Promise<T>): Promise<T> {
    return this.runner.pinned(this.statement, (runner) => work(this.on(runner)));
  }

  /**
   * Learns a fact about the database once a session. Callers never share a lookup in flight: one of them may hold
   * the connection that it waits for.
   */
  remember<T>(fact: string, learn: () => MaybePromise<T>): MaybePromise<T> {
    return (this.memory.get(fact) ?? andThen(learn(), (learnt) => this.memory.set(fact, learnt))) as MaybePromise<T>;
  }

  /** Converts a key or an output. NULL stays null. */
  decode(type: ValueType, column: ColumnInfo, raw: RawValue | undefined): unknown {
    try {
      return raw === null || raw === undefined ? null : type.decoder(column, this.runner.settings)(raw);
    } catch (error) {
      throw this.blame(error, 'BAD_RESULT');
    }
  }

  error(code: ErrorCode, message: string): TybatisError {
    return this.blame(new TybatisError(code, message), code);
  }

  blame(error: unknown, fallback: ErrorCode): TybatisError {
    const { id, samples } = this.statement;
    const sql = this.sql ?? (samples.length === 1 ? samples[0] : undefined);
    return blame(error, fallback, id, sql && replacePlaceholders(sql, () => '?'));
  }

  /** What the call rejects with. Called where the caller awaits, so that the stack leads there. */
  failure(cause: unknown): TybatisError {
    const error = this.blame(cause, 'DATABASE');
    // The schema may have changed under what was learnt from it.
    if (error.code === 'DATABASE') this.memory.clear();
    Error.captureStackTrace(error, this.failure);
    return error;
  }

  private on(runner: Runner): Call {
    return new Call(runner, this.statement, this.memory, this.sql);
  }
}

/** The same error with more said. */
export function reworded(error: TybatisError, reword: (message: string) => string): TybatisError {
  const { code, statement, sql, cause } = error;
  const message = statement ? error.message.replace(`${statement}: `, '') : error.message;
  return new TybatisError(code, reword(message), { statement, sql, cause });
}

/** Tells the caller what became of a write whose result was refused. */
export function afterWrite(error: TybatisError, outcome: 'undone' | 'kept'): TybatisError {
  if (error.code !== 'BAD_RESULT' && error.code !== 'TOO_MANY_ROWS') return error;
  const note = outcome === 'undone' ? 'the write was undone' : 'the write itself succeeded and was not undone';
  return reworded(error, (message) => `${message} (${note})`);
}
