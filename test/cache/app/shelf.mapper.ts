export class Shelf {
  id = 0;
  name = '';
  jars: { id: number; label: string }[] = [];
}

export interface Sample {
  id: number;
  at: Date;
  big: bigint;
  bytes: Uint8Array;
}

/**
 * @Mapper
 * @Cache
 */
export interface ShelfMapper {
  /** @Select SELECT label FROM jar ORDER BY id */
  labels(): Promise<string[]>;
  /** @Select SELECT label FROM jar WHERE id = #{id} */
  label(id: number): Promise<string | null>;
  /** @Select SELECT s.*, j.id AS jars_id, j.label AS jars_label FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id ORDER BY 1, 3 */
  shelves(): Promise<Shelf[]>;
  /**
   * @AllowRawSql
   * @Select ${sql}
   */
  query(sql: string): Promise<string[]>;
  /** @Select SELECT label FROM jar WHERE label = #{value} OR id = 1 */
  keyed(value: number | string | bigint): Promise<string[]>;
  /**
   * @MapKey id
   * @Select SELECT * FROM sample
   */
  samples(): Promise<Map<number, Sample>>;
  /**
   * @Cache off
   * @Select SELECT label FROM jar ORDER BY id
   */
  uncached(): Promise<string[]>;
  /** @Select SELECT label FROM jar ORDER BY id FOR UPDATE */
  locked(): Promise<string[]>;
  /**
   * @Cache lru size=2
   * @Select SELECT label FROM jar WHERE id = #{id}
   */
  lru(id: number): Promise<string | null>;
  /**
   * @Cache fifo size=2
   * @Select SELECT label FROM jar WHERE id = #{id}
   */
  fifo(id: number): Promise<string | null>;
  /**
   * @Cache weak
   * @Select SELECT label FROM jar WHERE id = #{id}
   */
  weak(id: number): Promise<string | null>;
  /**
   * @Cache ttl=300ms
   * @Select SELECT label FROM jar WHERE id = #{id}
   */
  brief(id: number): Promise<string | null>;
  /**
   * @FlushOn JarMapper.note JarMapper.peek
   * @Select SELECT label FROM jar ORDER BY id
   */
  flushed(): Promise<string[]>;
}
