import { TybatisError } from '../../../runtime/src/errors.js';

interface Events {
  on(event: 'ready' | 'error', listener: () => void): unknown;
}

/** A connected client of node-redis or ioredis, as far as the store uses it. */
export type RedisClient = Events &
  (
    | { readonly isReady: boolean; sendCommand(args: string[]): Promise<unknown> }
    | { readonly status: string; call(command: string, ...args: string[]): Promise<unknown> }
  );

/** Sends commands that fail at once while the client is away, where the client itself would queue them. */
export class Connection {
  constructor(
    private readonly client: RedisClient,
    private readonly timeoutMs: number,
  ) {
    const given = Object(client) as object;
    if (!('on' in given) || !('isReady' in given || 'call' in given)) {
      throw new TybatisError('CONFIG', 'redisStore takes a client of node-redis or ioredis');
    }
  }

  /** Calls `listener` each time the client connects again. */
  onReconnect(listener: () => void): void {
    const listeners = reconnectListeners.get(this.client) ?? watch(this.client);
    listeners.push(listener);
  }

  async send(command: string, ...args: string[]): Promise<unknown> {
    const { client } = this;
    this.assertConnected();
    const reply = 'isReady' in client ? client.sendCommand([command, ...args]) : client.call(command, ...args);
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new TybatisError('TIMEOUT', 'Redis did not answer in time')), this.timeoutMs);
    });
    const answer = await Promise.race([reply, timeout]).finally(() => clearTimeout(timer));
    // node-redis sends what it had queued with the handshake of its next connection, before it says that it has one.
    this.assertConnected();
    return answer;
  }

  private assertConnected(): void {
    const { client } = this;
    // ioredis needs no `connect()`, so its first commands come before it is ready.
    if ('isReady' in client ? !client.isReady : /^(?:reconnecting|close|end)$/.test(client.status)) {
      throw new TybatisError('CONNECTION_LOST', 'Redis is not connected');
    }
  }
}

/** One pair of listeners on each client, however many stores use it. */
const reconnectListeners = new WeakMap<RedisClient, (() => void)[]>();

function watch(client: RedisClient): (() => void)[] {
  const listeners: (() => void)[] = [];
  reconnectListeners.set(client, listeners);
  let hasConnected = 'isReady' in client ? client.isReady : client.status === 'ready';
  client.on('ready', () => {
    if (hasConnected) for (const listener of listeners) listener();
    hasConnected = true;
  });
  // Without a listener, a lost connection would end the process.
  client.on('error', () => {});
  return listeners;
}
