/** Dynamic SQL can take any number of shapes, so what is kept about them is bounded by the length of their text. */
const MAX_CHARACTERS = 1_000_000;
const ENTRY_OVERHEAD = 200;

/** A map keyed by SQL text that drops its oldest entries to stay small. */
export class SqlMemory<T> {
  private readonly entries = new Map<string, T>();
  private size = 0;

  get(sql: string): T | undefined {
    return this.entries.get(sql);
  }

  set(sql: string, value: T): T {
    if (!this.entries.has(sql)) this.size += sql.length + ENTRY_OVERHEAD;
    this.entries.set(sql, value);
    for (const oldest of this.entries.keys()) {
      if (this.size <= MAX_CHARACTERS) break;
      this.entries.delete(oldest);
      this.size -= oldest.length + ENTRY_OVERHEAD;
    }
    return value;
  }

  clear(): void {
    this.entries.clear();
    this.size = 0;
  }
}

export function memoiseBySql<T>(compute: (sql: string) => T): (sql: string) => T {
  const memory = new SqlMemory<T>();
  return (sql) => memory.get(sql) ?? memory.set(sql, compute(sql));
}
