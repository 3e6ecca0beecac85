import { createHash } from 'node:crypto';
import { parseColumnType } from '../../../compiler/src/database/catalog/column-type.js';
import { standardStringValue } from '../../../compiler/src/database/catalog/expressions.js';
import type { Column, ColumnType, Index } from '../../../compiler/src/database/catalog/index.js';
import { block, quote } from '../../../compiler/src/emit/code.js';
import { lexicons } from '../../../runtime/src/sql/lexicon.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { defaultIndexName, sameType, TRAITS } from '../column-types.js';
import { columnDefinition, defaultSql, knexText, stringSql } from './column-sql.js';
import type { TableChange } from './compare.js';

/** Text that Knex's builder carries unharmed on every database. It escapes the rest unevenly, or not at all. */
const TAME = /^[^'"\\?\p{Cc}]*$/u;
/** PostgreSQL's limit, and within MySQL's. */
const MAX_NAME_BYTES = 63;
/** Within MySQL's limit. */
const MAX_COMMENT = 1000;

const METHODS = {
  string: 'text',
  number: 'integer',
  bigint: 'bigInteger',
  boolean: 'boolean',
  bytes: 'binary',
  json: 'jsonb',
};

/** Knex's schema builder, as source code for one table. */
export class BuilderCalls {
  constructor(
    private readonly change: TableChange,
    private readonly dialect: DatabaseId,
  ) {}

  /** `await knex.schema.method('table', (table) => { ... });` */
  statement(method: string, lines?: readonly string[]): string {
    const { schema, name } = this.change;
    const scope = schema === undefined ? '' : `.withSchema(${this.text(schema)})`;
    return `await knex.schema${scope}.${method}(${this.text(name)}${lines ? `, (table) => ${block(lines)}` : ''});`;
  }

  create(): string {
    const { added, primaryKey, indexes, comment } = this.change;
    const lines = added.map((column) => this.column(column));
    if (primaryKey.length > 0 && !added.some((column) => this.isCountingKey(column)))
      lines.push(`table.primary(${this.list(primaryKey)});`);
    lines.push(...indexes.map((index) => this.index(index, 'add')));
    if (comment && TRAITS[this.dialect].hasComments) lines.push(`table.comment(${this.comment(comment)});`);
    return this.statement('createTable', lines);
  }

  column(column: Column): string {
    const name = this.text(column.name);
    const note = TRAITS[this.dialect].hasComments ? column.comment : undefined;
    const comment = note ? `.comment(${this.comment(note)})` : '';
    if (column.identity) return `table.${this.counterCall(column)}${comment};`;
    const [type, initial] = [this.typeCall(column), this.defaultCall(column)];
    if (type && initial !== undefined)
      return `table.${type}${column.nullable ? '' : '.notNullable()'}${initial}${comment};`;
    // MariaDB takes nothing after a CHECK, so there the comment goes into the definition.
    const inline =
      note && TRAITS[this.dialect].hasInlineComments
        ? [`comment ${stringSql(note.slice(0, MAX_COMMENT), this.dialect)}`]
        : [];
    const definition = columnDefinition(column, this.dialect, inline);
    return `table.specificType(${name}, ${this.text(definition)})${inline.length > 0 ? '' : comment};`;
  }

  index({ name, unique, columns }: Index, action: 'add' | 'drop'): string {
    const own = name ?? this.shortName(defaultIndexName(this.change.name, columns, unique));
    const method = action === 'add' ? (unique ? 'unique' : 'index') : unique ? 'dropUnique' : 'dropIndex';
    const named = own && (method === 'unique' ? `{ indexName: ${this.text(own)} }` : this.text(own));
    return `table.${method}(${this.list(columns)}${named ? `, ${named}` : ''});`;
  }

  private counterCall(column: Column): string {
    const [name, isKey] = [this.text(column.name), this.isCountingKey(column)];
    const { counters, countsAnyColumn } = TRAITS[this.dialect];
    const own = counters[column.type.name];
    // Elsewhere a counter is always the key, and says so itself.
    if (own) return `specificType(${name}, ${this.text(isKey && countsAnyColumn ? `${own} primary key` : own)})`;
    const method = column.type.kind === 'bigint' ? 'bigIncrements' : 'increments';
    return `${method}(${name}${isKey ? '' : ', { primaryKey: false }'})`;
  }

  private isCountingKey({ name, identity }: Column): boolean {
    const { primaryKey } = this.change;
    return identity !== undefined && primaryKey.length === 1 && primaryKey[0] === name;
  }

  /** Undefined when only the whole definition, as SQL, will do. */
  private typeCall({ name, type }: Column): string | undefined {
    const { types, looselyTyped, hasInlineEnums } = TRAITS[this.dialect];
    const call = (method: string, ...rest: (string | number)[]): string =>
      `${method}(${[this.text(name), ...rest].join(', ')})`;
    if (type.values) {
      const isPlain =
        type.name === (hasInlineEnums ? 'enum' : 'text') && type.values.every((value) => TAME.test(String(value)));
      return isPlain ? call('enu', `[${type.values.map((value) => quote(String(value))).join(', ')}]`) : undefined;
    }
    // A sole INTEGER key would count by itself on SQLite. An INT does not.
    const { primaryKey } = this.change;
    if (looselyTyped && type.name === 'integer' && primaryKey.join() === name) return call('specificType', "'int'");
    const content = (Object.keys(METHODS) as (keyof typeof METHODS)[]).find((key) =>
      sameType(type, parseColumnType(types[key])),
    );
    if (content) return call(METHODS[content]);
    if (type.sql === types.date) return call('datetime', '{ precision: 3 }');
    if (type.name === 'varchar' && type.length) return call('string', type.length);
    if (isSizedDecimal(type) && !looselyTyped) return call('decimal', type.precision, type.scale);
    return type.sql === '' ? undefined : call('specificType', this.text(type.sql));
  }

  private defaultCall(column: Column): string | undefined {
    const { default: initial, type } = column;
    if (initial === undefined) return '';
    const sql = defaultSql(column, this.dialect);
    // Knex leaves out, without a word, a default that MySQL wants in parentheses.
    if (sql.startsWith('(')) return undefined;
    if (initial === 'CURRENT_TIMESTAMP') return `.defaultTo(knex.fn.now(${/\d/.exec(sql)?.[0] ?? ''}))`;
    if (type.kind === 'boolean' && /^(?:true|false)$/.test(initial)) return `.defaultTo(${initial})`;
    const text = standardStringValue(initial);
    if (text !== undefined) return TAME.test(text) ? `.defaultTo(${quote(text)})` : undefined;
    return String(Number(initial)) === initial ? `.defaultTo(${initial})` : undefined;
  }

  /** Knex puts a comment between quotes, and leaves alone those in it that are already escaped. */
  private comment(text: string): string {
    const short = text.slice(0, MAX_COMMENT);
    return this.text(
      lexicons[this.dialect].backslashEscapes
        ? short.replace(/['\\]/g, '\\$&')
        : short.replaceAll("'", "''").replace(/\\+\?/g, '?'),
    );
  }

  /** Undefined when Knex's own name is short enough. */
  private shortName(name: string): string | undefined {
    if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return undefined;
    const start = Buffer.from(name)
      .toString('utf8', 0, MAX_NAME_BYTES - 12)
      .replaceAll('\ufffd', '');
    return `${start}_${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
  }

  private list(names: readonly string[]): string {
    return `[${names.map((name) => this.text(name)).join(', ')}]`;
  }

  private text(text: string): string {
    return knexText(text, this.dialect);
  }
}

function isSizedDecimal(type: ColumnType): type is ColumnType & { precision: number; scale: number } {
  return type.precision !== undefined && !type.unsigned;
}

/** Whether Knex's builder would take a name for something else: a path, an alias, a star or an array's element. */
export function confusesKnex(name: string): boolean {
  return /\.| as |^\*$|\[\d+\]|^\s|\s$|\\\?/i.test(name);
}
