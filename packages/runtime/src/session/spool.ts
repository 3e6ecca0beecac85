import type { FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { nodeCrypto, nodeFiles } from '../on-demand.js';
import type { Row } from '../result.js';
import { Queue } from './queue.js';

const MEMORY_BYTES = 4 << 20;
const MAX_BYTES = 512 << 20;
const MAX_ROWS = 5_000_000;

/** Rows that were read ahead of a stream's consumer: the first few in memory, the rest in a file with no name. */
export class Spool {
  private readonly chunks = new Queue<{ rows?: readonly Row[] | undefined; position: number; length: number }>();
  private file: FileHandle | undefined;
  private bytes = 0;
  private rows = 0;

  get isEmpty(): boolean {
    return this.chunks.size === 0;
  }

  get isFull(): boolean {
    return this.bytes > MAX_BYTES || this.rows > MAX_ROWS;
  }

  /** If the file cannot be written, this fails but keeps the rows. */
  async push(rows: readonly Row[]): Promise<void> {
    const data = serialize(rows);
    const chunk = { rows: rows as readonly Row[] | undefined, position: this.bytes, length: data.length };
    this.chunks.push(chunk);
    this.bytes += data.length;
    this.rows += rows.length;
    if (this.bytes <= MEMORY_BYTES) return;
    this.file ??= await openTemporary();
    const { bytesWritten } = await this.file.write(data, 0, data.length, chunk.position);
    if (bytesWritten < data.length) throw new Error('no space left for a temporary file');
    chunk.rows = undefined;
  }

  async shift(): Promise<readonly Row[]> {
    const { rows = undefined, position = 0, length = 0 } = this.chunks.shift() ?? {};
    if (rows) return rows;
    const data = Buffer.allocUnsafe(length);
    await this.file?.read(data, 0, length, position);
    return deserialize(data);
  }

  async close(): Promise<void> {
    await this.file?.close();
  }
}

async function openTemporary(): Promise<FileHandle> {
  const path = join(tmpdir(), `tybatis-${nodeCrypto().randomUUID()}`);
  const file = await nodeFiles().open(path, 'wx+', 0o600);
  await nodeFiles().unlink(path);
  return file;
}
