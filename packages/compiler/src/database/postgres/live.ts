import type pg from 'pg';
import type { ResolvedConfig } from '../../config/resolved.js';
import type { BuildDatabase } from '../build-database.js';
import { ANSWER_TIMEOUT_MS, CONNECT_TIMEOUT_MS, ServerAddress, turns } from '../server.js';
import { requirePeer } from '../setup.js';
import { isPostgresError, MAX_NAME_BYTES, numbered, type Parsed, postgresDescriber } from './describe.js';

export async function connectPostgres(config: ResolvedConfig, url: string): Promise<BuildDatabase> {
  const address = new ServerAddress(config, url, /^postgres(?:ql)?:$/);
  const { Client } = requirePeer<typeof pg>(config, 'pg');
  let client: pg.Client;
  try {
    client = new Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: ANSWER_TIMEOUT_MS,
    });
    // A connection that breaks while idle fails its next query.
    client.on('error', () => {});
    await client.connect();
  } catch (error) {
    throw address.unreachable(error);
  }
  const inTurn = turns();
  const ask = <T>(work: () => Promise<T>): Promise<T> =>
    inTurn(work).catch((error: unknown) => {
      throw isPostgresError(error) ? error : address.unreachable(error);
    });
  // A setting on the session would outlive this build on a connection that PgBouncer shares.
  const query: BuildDatabase['query'] = (sql, values = []) =>
    ask(async () => {
      await client.query('BEGIN READ ONLY');
      try {
        return (await client.query(numbered(sql), [...values])).rows;
      } finally {
        await client.query('ROLLBACK');
      }
    });
  return {
    dialect: 'postgres',
    maxNameBytes: MAX_NAME_BYTES,
    query,
    describe: postgresDescriber((text, types) => ask(() => parse(client, text, types)), query),
    close: () => client.end(),
  };
}

function parse(client: pg.Client, text: string, types: readonly number[]): Promise<Parsed> {
  return new Promise((resolve, reject) => {
    const parsed = { parameters: [], fields: [] };
    const request = {
      callback: (error?: Error) => (error ? reject(error) : resolve(parsed)),
      submit(connection: pg.Connection) {
        connection.removeAllListeners('parameterDescription');
        connection.once('parameterDescription', ({ dataTypeIDs }) => {
          parsed.parameters = dataTypeIDs;
        });
        connection.parse({ name: '', text, types: types.map(String) }, true);
        connection.describe({ type: 'S', name: '' }, true);
        connection.sync();
      },
      handleRowDescription({ fields }: typeof parsed) {
        parsed.fields = fields;
      },
      handleError: (error: Error) => request.callback(error),
      handleReadyForQuery: () => request.callback(),
    };
    client.query(request);
  });
}
