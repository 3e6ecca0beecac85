import type mysql from 'mysql2/promise';
import { replacePlaceholders } from '../../../../runtime/src/sql/tokenise.js';
import type { ResolvedConfig } from '../../config/resolved.js';
import type { BuildDatabase, DescribedColumn } from '../build-database.js';
import { ANSWER_TIMEOUT_MS, CONNECT_TIMEOUT_MS, ServerAddress, turns } from '../server.js';
import { requirePeer } from '../setup.js';
import { isMysqlError, mysqlRefusal } from './refusal.js';

const NOT_NULL_FLAG = 1;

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
  const typeNames = driver.Types as unknown as Record<number, string>;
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
        const describe = (field: mysql.FieldPacket): DescribedColumn => ({
          name: field.name,
          kind: 'unknown',
          typeName: typeNames[field.columnType ?? -1] ?? '',
          notNull: (Number(field.flags) & NOT_NULL_FLAG) !== 0,
        });
        return { columns: fields.map(describe) };
      } catch (error) {
        throw isMysqlError(error) ? mysqlRefusal(error, text) : error;
      }
    },
    close: () => connection.end().catch(() => connection.destroy()),
  };
}
