import type { Author, Book } from './model.js';

export interface AuthorWithBooks extends Author {
  books: Pick<Book, 'id' | 'title'>[];
}

/** @Mapper */
export interface AuthorMapper {
  /**
   * @Insert INSERT INTO author (name) VALUES (#{name})
   * @GeneratedKey id
   */
  insert(name: string): Promise<number>;

  /**
   * One join, folded into each author's `books`.
   *
   * @Select
   *   SELECT a.id, a.name, b.id AS books_id, b.title AS books_title
   *   FROM author a LEFT JOIN book b ON b.author_id = a.id
   *   ORDER BY a.name, b.id
   */
  findAllWithBooks(): Promise<AuthorWithBooks[]>;
}
