/** One page of a query's results. Declare a method as `Promise<Page<T>>` with trailing `pageSize, page?`. */
export interface Page<T> {
  items: T[];
  /** Results on all pages together. */
  total: number;
  /** Counted from 1. */
  page: number;
  pageSize: number;
  hasNext: boolean;
  hasPrevious: boolean;
  next(): Promise<Page<T>>;
  previous(): Promise<Page<T>>;
}
