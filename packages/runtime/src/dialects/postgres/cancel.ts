import type { PgClient, Protocol } from './wire.js';

const CANCEL_TIMEOUT_MS = 5000;

/**
 * Sends the protocol's own request to cancel. Unlike `pg_cancel_backend`, it reaches the right backend through
 * PgBouncer, and needs no free connection slot. `stream` is the connection setting of that name.
 */
export function cancelStatement(client: PgClient, stream: unknown): Promise<void> {
  const SideChannel = client.connection.constructor as new (config: object) => Protocol;
  const side = new SideChannel({ stream: typeof stream === 'function' ? stream : undefined });
  const timer = setTimeout(() => side.stream.destroy(), CANCEL_TIMEOUT_MS).unref();
  // The server hangs up once it has passed the request on.
  return new Promise<void>((resolve, reject) => {
    side.on('connect', () => side.cancel(client.processID, client.secretKey));
    side.on('end', resolve);
    side.on('error', reject);
    if (client.host.startsWith('/')) side.connect(`${client.host}/.s.PGSQL.${client.port}`);
    else side.connect(client.port, client.host);
  }).finally(() => clearTimeout(timer));
}
