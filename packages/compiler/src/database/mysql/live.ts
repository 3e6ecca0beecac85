import type mysql from 'mysql2/promise';
import { mysqlColumn } from '../../../../runtime/src/dialects/mysql/columns.js';
import { replacePlaceholders } from '../../../../runtime/src/sql/tokenise.js';
import type { ResolvedConfig } from '../../config/resolved.js';
import type { BuildDatabase, DescribedColumn } from '../build-database.js';
import { placedIn } from '../position.js';
import { ANSWER_TIMEOUT_MS, CONNECT_TIMEOUT_MS, ServerAddress, turns } from '../server.js';
import { requirePeer } from '../setup.js';
import { isMysqlError, mysqlRefusal } from './refusal.js';

const BIGINT = 8;

export async function connectMysql(config: ResolvedConfig, url: string): Promise<BuildDatabase> {
  const address = new ServerAddress(config, url, /^(?:mysql2?|mariadb):$/);
  const driver = requirePeer<typeof mysql>(config, 'mysql2', '/promise');
  let connection: mysql.Connection;
  try {
    connection = await driver.createConnection({ uri: url, connectTimeout: CONNECT_TIMEOUT_MS });
    // A connection that breaks while idle fails its next query.
    connection.on('error', () => {});
    await connection.query(`SET SESSION lock_wait_timeout = ${ANSWER_TIMEOUT_MS / 1000}`);
  } catch (error) {
    throw address.unreachable(error);
  }
  const inTurn = turns();
  const ask = <T>(work: () => Promise<T>): Promise<T> =>
    inTurn(work).catch((error: unknown) => {
      throw isMysqlError(error) ? error : address.unreachable(error);
    });

  return {
    dialect: 'mysql',
    // A read-only session would refuse even to prepare a write.
    query: (sql, values = []) =>
      ask(async () => {
        await connection.query('START TRANSACTION READ ONLY');
        try {
          const [rows] = await connection.query(replacePlaceholders(sql, (index) => connection.escape(values[index])));
          return rows as Record<string, unknown>[];
        } finally {
          await connection.query('ROLLBACK');
        }
      }),
    async describe(sql) {
      const text = replacePlaceholders(sql, () => '?');
      try {
        const fields = await ask(async () => {
          const prepared = await connection.prepare(text);
          connection.unprepare(text);
          return (prepared as unknown as { statement: { columns: mysql.FieldPacket[] } }).statement.columns;
        });
        return { columns: fields.map(describeField) };
      } catch (error) {
        throw isMysqlError(error) ? placedIn(sql, mysqlRefusal(error, text), () => '?') : error;
      }
    },
    close: () => connection.end().catch(() => connection.destroy()),
  };
}

function describeField(field: mysql.FieldPacket): DescribedColumn {
  const column = mysqlColumn(field);
  return { ...column, typeName: field.columnType === BIGINT ? 'bigint' : column.kind };
}
