/** A mapper whose one statement is on line 5, where `sql` starts at column 15. */
export function noteMapper(sql = 'SELECT id, body FROM note WHERE id = #{id}', name = 'NoteMapper'): string {
  return `import type { Note } from './note.js';

/** @Mapper */
export interface ${name} {
  /** @Select ${sql} */
  find(id: number): Promise<Note | null>;
}
`;
}

/** Line 5, column 47 is the misspelt column. */
export const MISSPELT = noteMapper('SELECT id, body FROM note WHERE idd = #{id}');

/** The smallest project that has a mapper, an imported type, a config and a schema. */
export const NOTES = {
  'tybatis.config.json': '{ "database": { "dialect": "sqlite", "schema": ["schema.sql"] } }',
  'schema.sql': 'CREATE TABLE note (id INTEGER PRIMARY KEY, body TEXT NOT NULL);',
  'src/note.ts': 'export interface Note { id: number; body: string }',
  'src/note.mapper.ts': noteMapper(),
};
