import type { Session } from 'tybatis';
import { BookMapper } from './book.mapper.gen.js';
import { SaleMapper } from './sale.mapper.gen.js';

export class OutOfStock extends Error {}

export class Bookshop {
  private readonly books: BookMapper;
  private readonly sales: SaleMapper;

  constructor(private readonly session: Session) {
    this.books = session.getMapper(BookMapper);
    this.sales = session.getMapper(SaleMapper);
  }

  /** Sells the whole basket, which gives the copies of each title, or none of it. */
  sell(basket: Record<string, number>): Promise<void> {
    return this.session.transaction(async () => {
      for (const [title, copies] of Object.entries(basket)) {
        const book = await this.books.findByTitle(title);
        if (!(await this.books.takeFromStock(book.id, copies))) throw new OutOfStock(`${title} is out of stock`);
        await this.sales.insert({ bookId: book.id, copies, soldAt: new Date() });
      }
    });
  }
}
