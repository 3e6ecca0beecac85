/** Shelves with three jars, none and two. Two of the jars are both labelled `fig`. */
export const SHELVES = `
  CREATE TABLE shelf (id INTEGER PRIMARY KEY, shelf_name VARCHAR(20) NOT NULL, note VARCHAR(20), above_id INTEGER);
  CREATE TABLE jar (id INTEGER PRIMARY KEY, shelf_id INTEGER, label VARCHAR(20) NOT NULL, kind VARCHAR(9), grams INTEGER);
  CREATE TABLE sticker (jar_id INTEGER NOT NULL, word VARCHAR(20) NOT NULL);
  INSERT INTO shelf VALUES (1, 'top', 'dusty', NULL), (2, 'middle', NULL, 1), (3, 'low', NULL, 2);
  INSERT INTO jar VALUES (9, 1, 'fig', 'jam', 200), (10, 1, 'fig', 'jam', 300), (11, 1, 'dill', 'pickle', NULL),
    (12, 3, 'plum', 'jam', 250), (13, 3, 'salt', 'other', NULL), (14, NULL, 'lost', 'jam', 1);
  INSERT INTO sticker VALUES (9, 'new'), (9, 'sweet'), (12, 'new');`;
