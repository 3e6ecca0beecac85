export type Genre = 'novel' | 'poetry' | 'science';

export interface Author {
  id: number;
  name: string;
}

export interface Book {
  id: number;
  authorId: number;
  title: string;
  genre: Genre;
  priceCents: number;
  stock: number;
}
