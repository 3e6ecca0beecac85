import type { Sample } from './shelf.mapper.js';

/** @Mapper */
export interface JarMapper {
  /** @Insert INSERT INTO jar (id, shelf_id, label) VALUES (#{id}, 1, #{label}) */
  add(id: number, label: string): Promise<void>;
  /** @Update UPDATE jar SET label = #{label} WHERE id = 1 */
  rename(label: string): Promise<void>;
  /**
   * @Batch
   * @Insert INSERT INTO jar (id, shelf_id, label) VALUES (#{id}, 1, #{label})
   */
  addAll(jars: { id: number; label: string }[]): Promise<void>;
  /** @Insert INSERT INTO note (text) SELECT label FROM jar */
  note(): Promise<void>;
  /** @Select SELECT count(*) FROM note */
  peek(): Promise<number>;
  /** @Insert INSERT INTO sample VALUES (#{id}, #{at}, #{big}, #{bytes}) */
  addSample(sample: Sample): Promise<void>;
  /** @Select SELECT relabel(#{label}) */
  relabel(label: string): Promise<number>;
  /**
   * @AllowRawSql @AllRows
   * @Update ${sql}
   */
  run(sql: string): Promise<void>;
}
