import type { Callback, Request } from './driver.js';
import type { OutgoingPacket } from './execute-packet.js';
import { type Parser, withQuickDates } from './quick-dates.js';

/** What is used of mysql2's Execute command. */
export interface Execute {
  /** Set when it starts: the connection's options with the request's. */
  options?: object | undefined;
  _connection?: unknown;
  /** The state that reads the reply. */
  readonly resultsetHeader?: unknown;
  start(packet: unknown, connection: { writePacket(packet: OutgoingPacket): void }): unknown;
  buildParserFromFields(fields: unknown, connection: unknown): Parser;
}

export type ExecuteClass = new (request: Request, callback: Callback) => Execute;

export interface Shortcuts {
  /** Sent in place of the request's values, and read with `options` from an earlier run. */
  readonly packet: OutgoingPacket | undefined;
  readonly options: object | undefined;
  readonly hasManyDates: boolean;
}

export type QuickExecuteClass = new (request: Request, callback: Callback, shortcuts: Shortcuts) => Execute;

const subclasses = new WeakMap<ExecuteClass, QuickExecuteClass>();

/** A subclass, because V8 keeps a function that is assigned to a command, and so its rows, until a full collection. */
export function quickExecute(Base: ExecuteClass): QuickExecuteClass {
  const subclass =
    subclasses.get(Base) ??
    class extends Base {
      constructor(
        request: Request,
        callback: Callback,
        private readonly shortcuts: Shortcuts,
      ) {
        super(request, callback);
      }

      override start(received: unknown, connection: Parameters<Execute['start']>[1]): unknown {
        const { packet, options } = this.shortcuts;
        if (!packet) return super.start(received, connection);
        this._connection = connection;
        this.options = options;
        connection.writePacket(packet);
        return this.resultsetHeader;
      }

      override buildParserFromFields(fields: unknown, connection: unknown): Parser {
        const parser = super.buildParserFromFields(fields, connection);
        return this.shortcuts.hasManyDates ? withQuickDates(parser) : parser;
      }
    };
  subclasses.set(Base, subclass);
  return subclass;
}
