import type { Command } from '../connection.js';
import { type Callback, type Mysql2Connection, type Request, request } from './driver.js';
import { storedPlaceholders } from './encode.js';
import { useQuickDates } from './quick-dates.js';
import type { Layout } from './results.js';

/** What is used of mysql2's Execute command, and of the connection that queues it. */
type Execute = new (options: Request, callback: Callback) => object;

interface Queueing {
  readonly _statements?: { get(key: string): unknown };
  readonly constructor: { statementKey?(options: Request): string };
  addCommand?(command: object): unknown;
}

/**
 * A statement that mysql2 keeps prepared. Its `execute` copies the options twice and queues a lookup before each run,
 * which is a tenth of a small query's time. So later runs queue the command themselves, where mysql2 allows that.
 */
export class Prepared {
  /** What its result sets looked like last time. */
  readonly layouts: Layout[] = [];
  readonly stored: readonly boolean[];
  private readonly text: string;
  private readonly key: string | undefined;
  private Execute: Execute | undefined;

  constructor(
    private readonly raw: Mysql2Connection,
    { sql, text }: Command,
  ) {
    this.text = text;
    this.stored = storedPlaceholders(sql);
    this.key = (raw as unknown as Queueing).constructor.statementKey?.(request(raw, text));
  }

  execute(values: readonly unknown[], callback: Callback): void {
    const { raw, Execute, key } = this;
    const queueing = raw as unknown as Queueing;
    const statement = key === undefined ? undefined : queueing._statements?.get(key);
    const options = request(raw, this.text, values, statement);
    let command: object;
    if (Execute && statement && queueing.addCommand) {
      command = new Execute(options, callback);
      queueing.addCommand(command);
    } else {
      command = raw.execute(options, callback);
      this.Execute = command.constructor as Execute;
    }
    if (this.layouts[0]?.hasManyDates) useQuickDates(command);
  }
}
