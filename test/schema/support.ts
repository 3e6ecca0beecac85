import type { Diagnostic, GenerateResult } from 'tybatis/compiler';
import { beforeAll, expect, test } from 'vitest';
import type { Dialect, TestDatabase } from '../support/databases.js';
import { type Files, Project } from '../support/project.js';

export function pantry(dialect: Dialect): string {
  return `
    CREATE TABLE shelf (id SERIAL_KEY, name VARCHAR(60) NOT NULL, room VARCHAR(60), parent_id INTEGER);
    CREATE TABLE maker (id SERIAL_KEY, name VARCHAR(60) NOT NULL);
    CREATE TABLE jar (
      id SERIAL_KEY,
      shelf_id INTEGER NOT NULL,
      maker_id INTEGER,
      label VARCHAR(60) NOT NULL,
      note VARCHAR(200),
      grams INTEGER NOT NULL DEFAULT 0,
      serial BIGINT NOT NULL DEFAULT 0,
      price DECIMAL(8, 2) NOT NULL DEFAULT 0,
      sealed BOOLEAN NOT NULL DEFAULT FALSE,
      filled_at ${dialect === 'postgres' ? 'TIMESTAMP' : 'DATETIME'} NOT NULL DEFAULT CURRENT_TIMESTAMP,
      photo ${dialect === 'postgres' ? 'BYTEA' : 'BLOB'}
    );
    CREATE VIEW stock AS SELECT s.id, s.name, j.label FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id;
    CREATE VIEW noted AS SELECT id, note FROM jar WHERE note IS NOT NULL;
    CREATE VIEW stock_names AS SELECT name, label AS jar FROM stock;`;
}

const TYPES = `
import type { Page, SqlFragment } from 'tybatis';
export interface Jar { id: number; label: string }
export interface Shelf { id: number; name: string; jars: Jar[] }
export interface Filter { label?: string; note?: string; grams?: number; ids?: number[] }
export type Paged = Page<Shelf>;
export type Fragment = SqlFragment;
`;

/** A method, or a method and its XML. `«` marks each place where a diagnostic is expected. */
export interface Case {
  /** What follows the method's name. */
  signature: string;
  /** The doc comment's text. */
  tags?: string;
  /** Statements and result maps. `ID` stands for the method's name. */
  xml?: string;
  /** Each expected diagnostic as `code message suggestion`, or a part of that. */
  says?: (string | RegExp)[];
  on?: Dialect[];
}

export function configOf(db: TestDatabase): Files {
  return { 'tybatis.config.json': JSON.stringify({ database: { dialect: db.dialect, url: db.url } }) };
}

/** Declares a test for each case. They are all generated at once, each in a file of its own. */
export function checkCases(dialect: Dialect, config: () => Files, cases: Record<string, Case>): void {
  const entries = Object.entries(cases).filter(([, each]) => each.on?.includes(dialect) ?? true);
  const sources = entries.map(([, each], index) => filesOf(each, `m${index}`));
  let project: Project;
  let result: GenerateResult;
  beforeAll(async () => {
    const files = Object.entries(Object.assign({}, ...sources) as Record<string, string>);
    project = new Project({
      ...config(),
      ...Object.fromEntries(files.map(([name, text]) => [name, text.replaceAll('«', '')])),
    });
    result = await project.generate();
    expect(result.schema, JSON.stringify(result.diagnostics[0])).toBeDefined();
  });
  entries.forEach(([title, { says = [] }], index) => {
    test(title, () => {
      const files = Object.entries(sources[index]!);
      const found = files.flatMap(([name]) => result.diagnostics.filter(({ file }) => file === project.path(name)));
      expect(found.map(said)).toEqual(
        says.map((part) => (typeof part === 'string' ? expect.stringContaining(part) : expect.stringMatching(part))),
      );
      expect(found.map(({ line, column }) => `${line}:${column}`)).toEqual(files.flatMap(([, text]) => marks(text)));
    });
  });
}

function said({ severity, code, message, suggestion = '' }: Diagnostic): string {
  return `${severity === 'warning' ? 'warning ' : ''}${code} ${message} ${suggestion}`.trim();
}

function filesOf({ signature, tags, xml }: Case, name: string): Record<string, string> {
  const comment = tags ? `  /**\n${tags.replace(/^ */gm, '   * ')}\n   */\n` : '';
  const source = `${TYPES}/** @Mapper${xml ? ` @Xml ./${name}.xml` : ''} */\nexport interface Cases {\n${comment}  run${signature};\n}\n`;
  const root = /<(?:dynamic|iterate|isNot\w+)/.test(xml ?? '') ? 'sqlMap' : 'mapper';
  const document = `<${root} namespace="${name}">\n${xml?.replaceAll('"ID"', '"run"')}\n</${root}>\n`;
  return { [`${name}.mapper.ts`]: source, ...(xml ? { [`${name}.xml`]: document } : {}) };
}

/** The line and column of each `«`, once they have all been taken out. */
function marks(text: string): string[] {
  return Array.from(text.matchAll(/«/g), ({ index }) => {
    const lines = text.slice(0, index).replaceAll('«', '').split('\n');
    return `${lines.length}:${lines.at(-1)!.length + 1}`;
  });
}
