/** The tables and rows that the XML suites share. */
export const ORCHARD = `
  CREATE TABLE grower (id SERIAL_KEY, name VARCHAR(40) NOT NULL, town VARCHAR(40), mentor_id INTEGER);
  CREATE TABLE tree (
    id SERIAL_KEY, grower_id INTEGER, kind VARCHAR(10) NOT NULL, label VARCHAR(40),
    height INTEGER, stone VARCHAR(10), organic CHAR(1)
  );
  CREATE TABLE crop (tree_id INTEGER NOT NULL, season INTEGER NOT NULL, kilos INTEGER, PRIMARY KEY (tree_id, season));
  INSERT INTO grower (name, town, mentor_id) VALUES ('Ines', 'Evora', NULL), ('Otto', NULL, 1), ('Pia', 'Graz', 1);
  INSERT INTO tree (grower_id, kind, label, height, stone, organic) VALUES
    (1, 'apple', 'Russet', 4, NULL, 'J'), (2, 'plum', 'Damson', NULL, 'cling', 'N'), (1, 'fig', NULL, 3, NULL, 'J');
  INSERT INTO crop VALUES (1, 2030, 40), (1, 2031, 55), (2, 2031, NULL);
`;

export function mybatis(namespace: string, body: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="${namespace}">${body}</mapper>`;
}

export function ibatis(namespace: string, body: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE sqlMap PUBLIC "-//iBATIS.com//DTD SQL Map 2.0//EN" "http://www.ibatis.com/dtd/sql-map-2.dtd">
<sqlMap${namespace && ` namespace="${namespace}"`}>${body}</sqlMap>`;
}

/** A mapper file whose interface `name` is bound to `xml`. */
export function boundTo(xml: string, name: string, methods: string): string {
  return `/**\n * @Mapper\n * @Xml ${xml}\n */\nexport interface ${name} {\n${methods}\n}\n`;
}
