export interface Item {
  id: number;
  name: string;
  price: number;
  note: string | null;
  active: boolean;
  createdAt: Date;
}

export interface Author {
  id: number;
  name: string;
  books: { id: number; title: string; pages: number }[];
}

export interface Filter {
  name?: string | undefined;
  minPrice?: number | undefined;
  active?: boolean | undefined;
  ids: number[];
}

export interface Entry {
  id: number;
  name: string;
  amount: number;
}

/** @Mapper */
export interface ShopMapper {
  /** @Select SELECT id, name, price, note, active, created_at FROM item WHERE id = #{id} */
  point(id: number): Promise<Item | null>;

  /**
   * @Cache size=1000
   * @Select SELECT id, name, price, note, active, created_at FROM item WHERE id = #{id}
   */
  cachedPoint(id: number): Promise<Item | null>;

  /** @Select SELECT id, name, price, note, active, created_at FROM item ORDER BY id */
  list(): Promise<Item[]>;

  /**
   * @Select SELECT a.id, a.name, b.id AS books_id, b.title AS books_title, b.pages AS books_pages
   *   FROM author a JOIN book b ON b.author_id = a.id ORDER BY a.id, b.id
   */
  join(): Promise<Author[]>;

  /**
   * @Select SELECT id, name, price, note, active, created_at FROM item WHERE id IN (#{ids})
   *   <if test="name != null">AND name LIKE #{name}</if>
   *   <if test="minPrice != null">AND price >= #{minPrice}</if>
   *   <if test="active != null">AND active = #{active}</if>
   *   ORDER BY id
   */
  search(filter: Filter): Promise<Item[]>;

  /** @Insert INSERT INTO entry (id, name, amount) VALUES (#{id}, #{name}, #{amount}) */
  insert(entry: Entry): Promise<void>;

  /**
   * @Batch
   * @Insert INSERT INTO entry (id, name, amount) VALUES (#{id}, #{name}, #{amount})
   */
  insertAll(entries: Entry[]): Promise<void>;
}
