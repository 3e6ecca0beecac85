import type { Book, Genre } from './model.js';

export interface BookFilter {
  genres?: Genre[];
  maxPriceCents?: number;
  inStock?: boolean;
}

/** @Mapper */
export interface BookMapper {
  /** @Select SELECT * FROM book WHERE title = #{title} */
  findByTitle(title: string): Promise<Book>;

  /**
   * @Select
   *   SELECT * FROM book
   *   <where>
   *     <if test="filter.genres != null">AND genre IN (#{filter.genres})</if>
   *     <if test="filter.maxPriceCents != null">AND price_cents <= #{filter.maxPriceCents}</if>
   *     <if test="filter.inStock">AND stock > 0</if>
   *   </where>
   *   ORDER BY ${orderBy}
   */
  search(filter: BookFilter, orderBy: 'title' | 'price_cents'): Promise<Book[]>;

  /**
   * @Insert
   *   INSERT INTO book (author_id, title, genre, price_cents, stock)
   *   VALUES (#{authorId}, #{title}, #{genre}, #{priceCents}, #{stock})
   * @Batch
   */
  insertAll(books: Omit<Book, 'id'>[]): Promise<number>;

  /**
   * False when there are too few copies.
   *
   * @Update UPDATE book SET stock = stock - #{copies} WHERE id = #{id} AND stock >= #{copies}
   */
  takeFromStock(id: number, copies: number): Promise<boolean>;
}
