import type { ScaffoldMethod } from '../../../runtime/src/config/scaffold-types.js';
import { TRAITS } from '../column-types.js';
import { isFilledIn } from '../tables/model.js';
import { claimSuffix } from '../tables/naming.js';
import { clauses, docComment, GENERATED, signature, tagName, wrap } from './layout.js';
import type { Field, Plan } from './plan.js';

interface Method {
  /** The clauses of the statement, the first with its tag. */
  readonly sql: readonly string[];
  readonly tags?: readonly string[];
  readonly parameters: readonly string[];
  readonly returns: string;
}

const FILTER = '<where><expand filter="example"/></where>';

/** The source of each method that is switched on and applies to the table. */
export function mapperMethods(plan: Plan): string[] {
  const writers = new MethodWriter(plan).writers();
  return plan.model.methods.flatMap((name) => {
    const write = writers[name];
    if (!write) return [];
    const { sql, tags = [], parameters, returns } = write();
    const extended = plan.target.options.methodNames === 'extended';
    const written = extended ? name.replace(/^[a-z]+/, (verb) => verb + plan.model.name) : name;
    const doc = docComment(undefined, [clauses(sql), ...tags, GENERATED], true);
    return `${doc}\n${signature(written, parameters, `Promise<${returns}>`)}`;
  });
}

class MethodWriter {
  /** What an INSERT may give. */
  private readonly writable: readonly Field[];
  /** What an UPDATE may change. */
  private readonly changeable: readonly Field[];
  /** What a list holds. */
  private readonly listed: readonly Field[];
  /** The parameter that holds a row. In `<expand>`, a property of the same name would hide it. */
  private readonly row: string;

  constructor(private readonly plan: Plan) {
    const { fields, key } = plan;
    this.row = `row${claimSuffix('row', new Set(fields.map((field) => field.property.name)))}`;
    this.writable = fields.filter(({ column }) => !column.generated && column.identity !== 'always');
    this.changeable = this.writable.filter((field) => !key.includes(field));
    const small = fields.filter((field) => !field.property.blob);
    this.listed = small.length > 0 ? small : fields;
  }

  /** Lazy, so that a method that is switched off asks for no import and no type. */
  writers(): Partial<Record<ScaffoldMethod, false | (() => Method)>> {
    const { plan, changeable, listed } = this;
    const reads = {
      selectByExample: () => this.selectByExample(listed),
      selectByExampleWithBLOBs: listed.length < plan.fields.length && (() => this.selectByExample(plan.fields)),
      countByExample: () => this.countByExample(),
    };
    if (plan.model.view) return reads;
    const keyed = plan.key.length > 0;
    const small = changeable.filter((field) => listed.includes(field));
    // With nothing else to change, the plain methods take the large objects, and then the key itself.
    const plain = small.length > 0 ? small : changeable;
    const byExample = plain.length > 0 ? plain : this.writable;
    const hasBlobs = plain.length < changeable.length;
    const changes = changeable.length > 0;
    return {
      ...reads,
      insert: () => this.insert(),
      insertSelective: this.writable.length > 0 && (() => this.insertSelective()),
      selectByPrimaryKey: keyed && (() => this.selectByPrimaryKey()),
      updateByPrimaryKey: keyed && changes && (() => this.updateByPrimaryKey(plain)),
      updateByPrimaryKeyWithBLOBs: keyed && hasBlobs && (() => this.updateByPrimaryKey(changeable)),
      updateByPrimaryKeySelective: keyed && changes && (() => this.updateByPrimaryKeySelective()),
      deleteByPrimaryKey: keyed && (() => this.delete(this.whereKey(), this.keyParameter())),
      updateByExample:
        byExample.length > 0 && (() => this.updateByExample(this.assignments(byExample), plan.only(byExample))),
      updateByExampleWithBLOBs:
        hasBlobs && (() => this.updateByExample(this.assignments(changeable), plan.only(changeable))),
      updateByExampleSelective:
        changes && (() => this.updateByExample(`SET <expand set="${this.row}"/>`, this.changesType())),
      deleteByExample: () => this.delete(FILTER, this.example()),
    };
  }

  private insert(): Method {
    const { plan, writable } = this;
    if (writable.length === 0) return this.insertion(['DEFAULT VALUES'], undefined);
    if (writable.some(({ column }) => isFilledIn(column)))
      return this.insertion([`<expand values="${this.row}"/>`], this.newType());
    const columns = writable.map((field) => field.sql);
    const values = [wrap('(', columns, ',', ')'), wrap('VALUES (', writable.map(this.placeholder), ',', ')')];
    return this.insertion(values, plan.only(writable));
  }

  private insertSelective(): Method {
    const required = this.writable.filter(({ column, property }) => !isFilledIn(column) && !property.nullable);
    const optional = `Partial<${this.newType()}>`;
    const row = required.length > 0 ? `${optional} & ${this.plan.pick(required)}` : optional;
    return this.insertion([`<expand values="${this.row}"/>`], row);
  }

  private insertion(values: readonly string[], row: string | undefined): Method {
    const { key, fields, dialect, tableSql } = this.plan;
    const [sole] = key.length === 1 && TRAITS[dialect].returnsAnyKey ? key : [];
    // A boolean would be taken for whether a row was written.
    const isMade = sole && isFilledIn(sole.column) && sole.property.type !== 'boolean';
    const made = isMade ? sole : fields.find(({ column }) => column.identity);
    return {
      sql: [`@Insert INSERT INTO ${tableSql}`, ...values],
      tags: made ? [`@GeneratedKey ${tagName(made.column.name)}`] : [],
      parameters: row ? [`${this.row}: ${row}`] : [],
      returns: made ? this.valueType(made) : 'number',
    };
  }

  private selectByPrimaryKey(): Method {
    const { fields, tableSql, names } = this.plan;
    return {
      sql: [wrap('@Select SELECT ', fields.map(selected)), `FROM ${tableSql}`, this.whereKey()],
      parameters: [this.keyParameter()],
      returns: `${names.model} | null`,
    };
  }

  private updateByPrimaryKey(fields: readonly Field[]): Method {
    const { key } = this.plan;
    return this.update(this.assignments(fields), where(key, this.placeholder), [
      `${this.row}: ${this.plan.only([...key, ...fields])}`,
    ]);
  }

  private updateByPrimaryKeySelective(): Method {
    const { key } = this.plan;
    const row = `${key.length > 1 ? this.keyType() : this.plan.pick(key)} & ${this.changesType()}`;
    return this.update(`SET <expand set="${this.row}"/>`, where(key, this.placeholder), [`${this.row}: ${row}`]);
  }

  private updateByExample(set: string, row: string): Method {
    return this.update(set, FILTER, [`${this.row}: ${row}`, this.example()]);
  }

  private update(set: string, condition: string, parameters: readonly string[]): Method {
    return { sql: [`@Update UPDATE ${this.plan.tableSql}`, set, condition], parameters, returns: 'number' };
  }

  private delete(condition: string, parameter: string): Method {
    return {
      sql: [`@Delete DELETE FROM ${this.plan.tableSql}`, condition],
      parameters: [parameter],
      returns: 'number',
    };
  }

  private selectByExample(fields: readonly Field[]): Method {
    const { plan } = this;
    const row = fields.length < plan.fields.length ? plan.alias('listed', plan.only(fields)) : plan.names.model;
    return {
      sql: [this.selectList('@Select ', fields), `FROM ${plan.tableSql} ${FILTER} <expand orderBy="example"/>`],
      parameters: [this.example()],
      returns: `${row}[]`,
    };
  }

  private countByExample(): Method {
    const from = `FROM ${this.plan.tableSql} ${FILTER}`;
    const rows = this.plan.key.length > 0 ? [from] : [this.selectList('FROM (', this.listed), `${from}) AS matched`];
    return { sql: ['@Select SELECT count(*)', ...rows], parameters: [this.example()], returns: 'number' };
  }

  /** Rows that hold their key are distinct already. */
  private selectList(before: string, fields: readonly Field[]): string {
    const distinct = this.plan.key.length > 0 ? '' : '<expand distinct="example"/> ';
    return wrap(`${before}SELECT ${distinct}`, fields.map(selected));
  }

  private readonly placeholder = ({ property }: Field): string => `#{${this.row}.${property.name}}`;

  private assignments(fields: readonly Field[]): string {
    return wrap('SET ', equalities(fields, this.placeholder));
  }

  private example(): string {
    return `example: ${this.plan.imports.add('tybatis#Example', 'type')}<${this.plan.names.model}>`;
  }

  private whereKey(): string {
    const { key } = this.plan;
    return where(key, ({ property }) => (key.length > 1 ? `#{key.${property.name}}` : '#{key}'));
  }

  private keyParameter(): string {
    const [first, second] = this.plan.key;
    return `key: ${first && !second ? this.valueType(first) : this.keyType()}`;
  }

  private keyType(): string {
    return this.plan.alias('key', this.plan.pick(this.plan.key));
  }

  private newType(): string {
    const { plan, writable } = this;
    const given = writable.filter(({ column }) => !isFilledIn(column));
    const filled = writable.filter(({ column }) => isFilledIn(column));
    const parts = [given.length > 0 && plan.pick(given), filled.length > 0 && `Partial<${plan.pick(filled)}>`];
    return plan.alias('new', parts.filter(Boolean).join(' & '));
  }

  private changesType(): string {
    return this.plan.alias('changes', `Partial<${this.plan.pick(this.changeable)}>`);
  }

  /** By way of the model, where the property's tags say how its value is stored. */
  private valueType(field: Field): string {
    const { property } = field;
    const isPlain = /^\w+$/.test(property.type) && !property.handler && !this.plan.isTrimmed(field);
    return isPlain ? property.type : `${this.plan.names.model}['${property.name}']`;
  }
}

function selected({ column, sql, retyped }: Field): string {
  // Only its own bytes can be written back to a geometry.
  if (column.type.spatial && !retyped) return `CAST(${sql} AS BINARY) AS ${sql}`;
  // mysql2 refuses a result column named `__proto__` or the like. Without its underscores it still fills its property.
  return column.name.startsWith('__') && column.name in Object.prototype ? `${sql} AS ${sql.replaceAll('_', '')}` : sql;
}

function where(fields: readonly Field[], value: (field: Field) => string): string {
  return wrap('WHERE ', equalities(fields, value), ' AND');
}

function equalities(fields: readonly Field[], value: (field: Field) => string): string[] {
  return fields.map((field) => `${field.sql} = ${value(field)}`);
}
