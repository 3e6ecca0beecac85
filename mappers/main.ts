import { createSession, type Session } from 'tybatis';
import { AuthorMapper } from './author.mapper.gen.js';
import { BookMapper } from './book.mapper.gen.js';
import { Bookshop, OutOfStock } from './bookshop.js';
import { openDatabase } from './database.js';
import { SaleMapper } from './sale.mapper.gen.js';

const price = (cents: number): string => `$${(cents / 100).toFixed(2)}`;

function show(heading: string, lines: string[]): void {
  console.log([`\n${heading}`, ...lines].join('\n  '));
}

async function tour(session: Session): Promise<void> {
  const authors = session.getMapper(AuthorMapper);
  const books = session.getMapper(BookMapper);
  const sales = session.getMapper(SaleMapper);

  const austen = await authors.insert('Jane Austen');
  const darwin = await authors.insert('Charles Darwin');
  const whitman = await authors.insert('Walt Whitman');
  await authors.insert('Mary Shelley');
  const added = await books.insertAll([
    { authorId: austen, title: 'Emma', genre: 'novel', priceCents: 950, stock: 5 },
    { authorId: austen, title: 'Persuasion', genre: 'novel', priceCents: 875, stock: 0 },
    { authorId: darwin, title: 'On the Origin of Species', genre: 'science', priceCents: 1800, stock: 3 },
    { authorId: whitman, title: 'Leaves of Grass', genre: 'poetry', priceCents: 725, stock: 2 },
  ]);
  show('A batch insert', [`${added} books added`]);

  const shelves = await authors.findAllWithBooks();
  show(
    'A nested result: authors with their books',
    shelves.map(({ name, books }) => `${name.padEnd(16)} ${books.map(({ title }) => title).join(', ') || '(none)'}`),
  );

  const found = await books.search({ genres: ['novel', 'poetry'], inStock: true }, 'price_cents');
  show(
    'Dynamic SQL: novels and poetry in stock, cheapest first',
    found.map(({ title, priceCents }) => `${title.padEnd(16)} ${price(priceCents)}`),
  );

  const shop = new Bookshop(session);
  const emmasLeft = async (): Promise<string> => `${(await books.findByTitle('Emma')).stock} copies of Emma are left`;
  await shop.sell({ Emma: 2, 'Leaves of Grass': 1 });
  show('A transaction that commits: 2 of Emma and 1 of Leaves of Grass', [await emmasLeft()]);
  try {
    await shop.sell({ Emma: 1, Persuasion: 1 });
  } catch (error) {
    if (!(error instanceof OutOfStock)) throw error;
    show('A transaction that rolls back: 1 of Emma and 1 of Persuasion', [error.message, await emmasLeft()]);
  }

  const bestsellers = await sales.findBestsellers(null);
  show(
    'MyBatis XML: bestsellers',
    bestsellers.map(
      ({ title, copies, revenueCents }) => `${title.padEnd(16)} ${copies} sold for ${price(revenueCents)}`,
    ),
  );
}

async function main(url: string | undefined): Promise<void> {
  const { name, knex } = openDatabase(url);
  console.log(`\nA bookshop, on ${name}`);
  try {
    await tour(createSession({ knex }));
  } finally {
    await knex.destroy();
  }
}

await main(process.argv[2] || process.env.DATABASE_URL || undefined).catch((error: Error) => {
  console.error(`The demo failed: ${error.message}`);
  process.exitCode = 1;
});
