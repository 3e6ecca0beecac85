import type { SqlValue } from '../../statement.js';
import { type Callback, type Mysql2Connection, type Request, request } from './driver.js';
import { encodeMysql, type TypedParameters } from './encode.js';
import { executePacket } from './execute-packet.js';
import { type Execute, type ExecuteClass, type QuickExecuteClass, quickExecute } from './quick-execute.js';
import type { Layout } from './results.js';

/** What is used of mysql2's connection to queue a command. */
interface Queueing {
  readonly constructor: { statementKey?(options: Request): string };
  readonly _statements?: { get(key: string): { readonly id: number } | undefined };
  readonly clientEncoding?: string;
  readonly serverCapabilityFlags?: number;
  addCommand(command: Execute): unknown;
  readonly writePacket?: unknown;
}

/** A server with this takes the packet in another form. */
const QUERY_ATTRIBUTES = 0x08000000;

/**
 * A statement that mysql2 keeps prepared. Its `execute` copies the options twice and queues a lookup before each run,
 * which is a tenth of a small query's time. So later runs queue the command themselves, where mysql2 allows that.
 */
export class Prepared {
  /** What its result sets looked like last time. */
  readonly layouts: Layout[] = [];
  private readonly queueing: Queueing;
  private readonly key: string | undefined;
  /** Learnt from the first run. */
  private known: { readonly Command: QuickExecuteClass; readonly options: object | undefined } | undefined;

  constructor(
    private readonly raw: Mysql2Connection,
    private readonly text: string,
    private readonly typed: TypedParameters,
  ) {
    this.queueing = raw as unknown as Queueing;
    this.key = this.queueing.constructor.statementKey?.(request(raw, text));
  }

  execute(values: readonly SqlValue[], timeZone: string, callback: Callback): void {
    const { raw, text, known, key, queueing } = this;
    const statement = known && key !== undefined ? queueing._statements?.get(key) : undefined;
    if (!known || !statement) {
      this.executeInFull(request(raw, text, encodeMysql(values, this.typed, timeZone)), callback);
      return;
    }
    const packet = known.options && executePacket(statement.id, values);
    const encoded = packet ? undefined : encodeMysql(values, this.typed, timeZone);
    const shortcuts = { packet, options: known.options, hasManyDates: this.layouts[0]?.hasManyDates ?? false };
    queueing.addCommand(new known.Command(request(raw, text, encoded, statement), callback, shortcuts));
  }

  private executeInFull(options: Request, callback: Callback): void {
    const { clientEncoding, serverCapabilityFlags = QUERY_ATTRIBUTES, writePacket } = this.queueing;
    const command = this.raw.execute(options, (error, data, fields) => {
      if (!error) {
        const takesPacket =
          clientEncoding === 'utf8' &&
          !(serverCapabilityFlags & QUERY_ATTRIBUTES) &&
          writePacket &&
          command.resultsetHeader;
        const options = takesPacket && command.options ? { ...command.options, values: undefined } : undefined;
        this.known = { Command: quickExecute(command.constructor as ExecuteClass), options };
      }
      callback(error, data, fields);
    }) as unknown as Execute;
  }
}
