import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import createKnex from 'knex';
import { vi } from 'vitest';
import { knexConfig, serverUrl } from '../support/databases.js';

const POSTGRES_HOME = '/usr/lib/postgresql';
const FOLDERS = [
  ...(existsSync(POSTGRES_HOME)
    ? readdirSync(POSTGRES_HOME).map((version) => join(POSTGRES_HOME, version, 'bin'))
    : []),
  ...(process.env.PATH ?? '').split(delimiter),
  '/usr/sbin',
];

function locate(program: string): string | undefined {
  return FOLDERS.map((folder) => join(folder, program)).find(existsSync);
}

/** Whether tests that start these programs can run. In CI a missing one is a failure. */
export function canStart(dialect: 'postgres' | 'mysql', ...programs: string[]): boolean {
  const missing = programs.find((program) => !locate(program));
  if (missing && process.env.CI) throw new Error(`${missing} must be installed in CI`);
  return Boolean(serverUrl(dialect)) && !missing;
}

/** A server process in a temporary folder, on a free loopback port. */
export class OwnServer {
  readonly folder = mkdtempSync(join(tmpdir(), 'tybatis-server-'));
  port = 0;
  private child: ChildProcess | undefined;
  private command: string[] = [];
  /** These servers refuse to run as root. */
  private readonly user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;

  private constructor(readonly dialect: 'postgres' | 'mysql') {
    if (this.user) chownSync(this.folder, this.user.uid, this.user.gid);
  }

  static async postgres(): Promise<OwnServer> {
    const server = await OwnServer.reserve('postgres');
    await server.run('initdb', '-D', 'data', '-U', 'postgres', '-A', 'trust', '--no-sync', '--locale=C', '-E', 'UTF8');
    return server.startPostgres();
  }

  static async replicaOf(primary: OwnServer): Promise<OwnServer> {
    const server = await OwnServer.reserve('postgres');
    await server.run('pg_basebackup', '-d', primary.url, '-D', 'data', '-R', '--checkpoint=fast', '--no-sync');
    return server.startPostgres();
  }

  /** In transaction mode, with fewer backends than the tests have clients. */
  static async pgBouncerFor(target: OwnServer): Promise<OwnServer> {
    const server = await OwnServer.reserve('postgres');
    const settings = `[databases]
postgres = host=127.0.0.1 port=${target.port} user=postgres
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${server.port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 2
server_round_robin = 1
`;
    writeFileSync(join(server.folder, 'pgbouncer.ini'), settings, { mode: 0o644 });
    return server.start('pgbouncer', 'pgbouncer.ini');
  }

  static async mariaDb(): Promise<OwnServer> {
    const server = await OwnServer.reserve('mysql');
    const settings = ['--no-defaults', `--datadir=${server.folder}/data`, '--innodb-log-file-size=8M'];
    await server.run('mariadb-install-db', ...settings, '--auth-root-authentication-method=normal');
    const address = ['--bind-address=127.0.0.1', `--port=${server.port}`, `--socket=${server.folder}/socket`];
    return server.start('mariadbd', ...settings, ...address);
  }

  private static async reserve(dialect: 'postgres' | 'mysql'): Promise<OwnServer> {
    const server = new OwnServer(dialect);
    const listener = createServer().listen(0, '127.0.0.1');
    await once(listener, 'listening');
    server.port = (listener.address() as AddressInfo).port;
    await once(listener.close(), 'close');
    return server;
  }

  get url(): string {
    const address = `127.0.0.1:${this.port}`;
    return this.dialect === 'postgres' ? `postgres://postgres@${address}/postgres` : `mysql://root@${address}/test`;
  }

  get config() {
    return { ...knexConfig(this.dialect, this.url), log: { warn() {} } };
  }

  /** Runs a script's statements one by one. */
  async exec(script: string): Promise<void> {
    const knex = createKnex(this.config);
    try {
      for (const statement of script.split(';')) if (statement.trim()) await knex.raw(statement);
    } finally {
      await knex.destroy();
    }
  }

  /** With no command, starts the server again. */
  async start(...command: string[]): Promise<this> {
    if (command.length > 0) this.command = command;
    const [program, ...args] = this.command;
    this.child = spawn(locate(program!)!, args, { cwd: this.folder, stdio: 'ignore', ...this.user });
    await vi.waitFor(() => this.exec('SELECT 1'), { timeout: 60_000, interval: 50 });
    return this;
  }

  /** Stops without waiting for its clients. */
  async stop(): Promise<void> {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill(this.command[0] === 'postgres' ? 'SIGINT' : 'SIGKILL');
    await once(child, 'exit');
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private startPostgres(): Promise<this> {
    return this.start('postgres', '-D', 'data', '-h', '127.0.0.1', '-p', `${this.port}`, '-k', '', '-F');
  }

  private run(program: string, ...args: string[]): Promise<unknown> {
    return promisify(execFile)(locate(program)!, args, { cwd: this.folder, ...this.user });
  }
}

function idOf(flag: string): number {
  return Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
}
