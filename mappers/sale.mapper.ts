export interface Sale {
  bookId: number;
  copies: number;
  soldAt: Date;
}

export interface Bestseller {
  title: string;
  copies: number;
  revenueCents: number;
}

/**
 * @Mapper
 * @Xml ./sale.mapper.xml
 */
export interface SaleMapper {
  insert(sale: Sale): Promise<void>;
  findBestsellers(since: Date | null): Promise<Bestseller[]>;
}
