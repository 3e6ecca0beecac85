import type { ResultCache } from '../cache/result-cache.js';
import type { Command } from '../dialects/connection.js';
import type { Dialect } from '../dialects/dialect.js';
import type { ColumnInfo, MaybePromise, Result, ResultSet } from '../result.js';
import type { Query, Statement } from '../statement.js';
import type { ValueSettings } from '../values/value-type.js';
import type { Place, ReadPlace } from './place.js';
import { checkQuery, type Plan, type Planner, plannerFor } from './plan.js';
import type { Runner } from './runner.js';

/** What a session has for plain reads outside a transaction. */
export interface ReadRoutes {
  readonly primary: Place;
  readonly replicas: ReadPlace | undefined;
  readonly cache: ResultCache;
}

/** Plans a query, checks it, and sends it to the right place. */
export class SessionRunner implements Runner {
  private readonly plan: Planner;

  constructor(
    readonly dialect: Dialect,
    readonly settings: ValueSettings,
    /** Where the caller is: in a transaction, or at the primary. */
    private readonly locate: () => Place,
    private readonly routes?: ReadRoutes,
  ) {
    this.plan = plannerFor(dialect);
  }

  captured(): Runner {
    const place = this.locate();
    if (place === this.routes?.primary) return this;
    return new SessionRunner(this.dialect, this.settings, () => place.forCall?.() ?? place);
  }

  run(statement: Statement, query: Query): MaybePromise<Result> {
    const place = this.locate();
    const plan = this.plan(query.sql);
    checkQuery(statement, query, plan);
    const { routes } = this;
    if (place === routes?.primary && isPlainRead(statement, plan)) {
      if (statement.cache && !statement.flushes)
        return routes.cache.read(statement, query, () => runPlan(place, statement, plan, query));
      if (routes.replicas && plan.single) return routes.replicas.run(statement, plan.single, query.values);
    }
    return runPlan(place, statement, plan, query);
  }

  async describe(statement: Statement, sql: string): Promise<readonly ColumnInfo[]> {
    const place = this.locate();
    let columns: readonly ColumnInfo[] = [];
    for (const command of this.plan(sql).commands) {
      const described = await place.describe(statement, command);
      if (described.length > 0) columns = described;
    }
    return columns;
  }

  async *cursor(statement: Statement, query: Query): AsyncGenerator<ResultSet, void> {
    const place = this.locate();
    const plan = this.plan(query.sql);
    checkQuery(statement, query, plan);
    const { single } = plan;
    // A write runs whole, so that leaving the loop early cannot leave it half done.
    if (!single || single.writes || statement.kind !== 'select') {
      return yield await runPlan(place, statement, plan, query);
    }
    const replicas = place === this.routes?.primary && plan.plainRead ? this.routes.replicas : undefined;
    yield* (replicas ?? place).stream(statement, single, query.values);
  }

  async atomically<T>(_statement: Statement, work: (runner: Runner) => Promise<T>): Promise<T> {
    return await this.locate().atomically((place) => work(this.at(place)));
  }

  async pinned<T>(_statement: Statement, work: (runner: Runner) => Promise<T>): Promise<T> {
    return await this.locate().pinned((place) => work(this.at(place)));
  }

  private at(place: Place): Runner {
    return new SessionRunner(this.dialect, this.settings, () => place);
  }
}

function isPlainRead(statement: Statement, plan: Plan): boolean {
  return plan.plainRead && statement.kind === 'select';
}

function runPlan(place: Place, statement: Statement, plan: Plan, query: Query): MaybePromise<Result> {
  if (plan.single) return place.run(statement, plan.single, query.values);
  return place.atomically((inner) => runInOrder(inner, statement, plan.commands, query));
}

async function runInOrder(
  place: Place,
  statement: Statement,
  commands: readonly Command[],
  query: Query,
): Promise<Result> {
  let last: Result = { columns: [], rows: [], count: 0 };
  let insertId: bigint | undefined;
  let count = 0;
  let bound = 0;
  for (const command of commands) {
    const result = await place.run(statement, command, query.values.slice(bound, bound + command.placeholders));
    bound += command.placeholders;
    if (command.writes) count += result.count;
    if (result.columns.length > 0) last = result;
    insertId = result.insertId ?? insertId;
  }
  return { ...last, count, insertId };
}
