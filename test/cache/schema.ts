import type { TestDatabase } from '../support/databases.js';

export async function createShelves(db: TestDatabase): Promise<void> {
  const [time, bytes] = {
    sqlite: ['DATETIME', 'BLOB'],
    postgres: ['TIMESTAMP(3)', 'BYTEA'],
    mysql: ['DATETIME(3)', 'BLOB'],
  }[db.dialect];
  const copy = 'UPDATE jar SET label = NEW.text WHERE id = 1;';
  const routines = {
    sqlite: `CREATE TRIGGER copy AFTER INSERT ON wish BEGIN ${copy} END;`,
    postgres: `CREATE FUNCTION copy_wish() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${copy} RETURN NEW; END $$;
      CREATE TRIGGER copy AFTER INSERT ON wish FOR EACH ROW EXECUTE FUNCTION copy_wish();
      CREATE FUNCTION first_label() RETURNS text STABLE LANGUAGE sql AS 'SELECT label FROM jar WHERE id = 1';
      CREATE FUNCTION relabel(text) RETURNS int LANGUAGE sql AS 'UPDATE jar SET label = $1 WHERE id = 1 RETURNING id';
      CREATE FUNCTION undeclared() RETURNS text LANGUAGE plpgsql AS 'BEGIN RETURN first_label(); END';
      CREATE FUNCTION indirect(text) RETURNS text LANGUAGE sql AS 'SELECT relabel($1)::text';
      CREATE PROCEDURE spoil() LANGUAGE sql AS $$ UPDATE jar SET label = 'new' $$;`,
    mysql: `CREATE TRIGGER copy AFTER INSERT ON wish FOR EACH ROW ${copy}
      CREATE FUNCTION first_label() RETURNS TEXT READS SQL DATA RETURN (SELECT label FROM jar WHERE id = 1);
      CREATE FUNCTION relabel(t TEXT) RETURNS INT DETERMINISTIC BEGIN UPDATE jar SET label = t WHERE id = 1; RETURN 1; END;
      CREATE FUNCTION undeclared() RETURNS TEXT DETERMINISTIC RETURN first_label();
      CREATE FUNCTION indirect(t TEXT) RETURNS TEXT DETERMINISTIC RETURN relabel(t);
      CREATE PROCEDURE spoil() UPDATE jar SET label = 'new';`,
  };
  await db.exec(`
    CREATE TABLE room (id INTEGER PRIMARY KEY);
    CREATE TABLE shelf (id INTEGER PRIMARY KEY, room_id INTEGER, name TEXT, FOREIGN KEY (room_id) REFERENCES room (id) ON DELETE CASCADE);
    CREATE TABLE jar (id INTEGER PRIMARY KEY, shelf_id INTEGER, label VARCHAR(20), FOREIGN KEY (shelf_id) REFERENCES shelf (id) ON DELETE CASCADE);
    CREATE TABLE note (text TEXT);
    CREATE TABLE wish (text TEXT);
    CREATE TABLE sample (id INTEGER, at ${time}, big BIGINT, bytes ${bytes});
    CREATE VIEW stock AS SELECT id, label FROM jar;
    CREATE VIEW stock_labels AS SELECT label FROM stock;
    ${routines[db.dialect]}`);
}

/** One room, with one shelf, with one jar of figs. */
export function resetShelves(db: TestDatabase): Promise<void> {
  return db.exec(`DELETE FROM jar; DELETE FROM shelf; DELETE FROM room; DELETE FROM sample;
    INSERT INTO room VALUES (1); INSERT INTO shelf VALUES (1, 1, 'top'); INSERT INTO jar VALUES (1, 1, 'fig');`);
}
