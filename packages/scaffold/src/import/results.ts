import { familyOf } from '../../../compiler/src/check/result/discriminator.js';
import { simpleName } from '../../../compiler/src/check/value.js';
import type { ResultMapping, ResultMapSource, StatementSource } from '../../../compiler/src/model/statement.js';
import { looseName } from '../../../runtime/src/rows/column-names.js';
import { claimSuffix, propertyName } from '../tables/naming.js';
import type { JavaClass, JavaClasses } from './classes.js';
import { mappingsOf } from './graph.js';
import { type ColumnMapping, columnOf, type Use, unclaimed, usesOf } from './map-uses.js';
import { type Entry, Models } from './models.js';
import { beanOf, isPlural, resultNames, rowNames } from './names.js';
import { findColumn, isNeverNull, type QueryFacts, type ResultColumn } from './query-facts.js';
import { rowCount } from './row-count.js';
import { ANY_SCALAR, type Declared, javaScalar, readType, type Scalar, scalarOf } from './scalars.js';
import { listOf, type Model, orNull, type TsType } from './types.js';

/** Claims nothing, so it suits every variant of a statement. */
const NO_FACTS: QueryFacts = { columns: [], open: true, limits: [], meets: new Map() };

/** As a row's type, `unknown` would mean an object with every column. */
const ANY_VALUE = orNull(readType(ANY_SCALAR));

/** Works out what statements return. A result map has one type, which suits every statement that uses it. */
export class Results {
  private readonly models = new Models();

  constructor(
    private readonly statements: ReadonlySet<StatementSource>,
    private readonly classes: JavaClasses,
    private readonly factsOf: (statement: StatementSource) => QueryFacts,
  ) {}

  /** Teaches the classes their mapped properties. Unnamed constructor arguments come last, to go by the others. */
  learn(): void {
    const unnamed: (() => void)[] = [];
    for (const statement of this.statements) {
      const facts = this.factsOf(statement);
      for (const { map, prefix } of usesOf(statement, facts)) {
        const bean = this.classes.of(map.javaType);
        for (const mapping of mappingsOf(map)) {
          if (!bean || mapping.kind !== 'column' || mapping.property?.includes('.')) continue;
          const scalars = scalarsOf(mapping, columnOf(mapping, prefix, facts));
          if (mapping.property) bean.learn(mapping.property, scalars, mapping.column);
          else if (map.constructorArgs.includes(mapping)) {
            unnamed.push(() => bean.learn(argumentName(mapping, bean), scalars));
          }
        }
      }
    }
    for (const learn of unnamed) learn();
  }

  /** Gives each model its properties, once the classes have learnt all that they can. */
  build(): void {
    for (const statement of this.statements) {
      const facts = this.factsOf(statement);
      const uses = usesOf(statement, facts);
      const nests = uses.some(({ map }) => mappingsOf(map).some(({ kind }) => kind === 'nested'));
      for (const use of uses) {
        if (!use.isOwner || javaScalar(use.map.javaType)) continue;
        for (const map of familyOf(use.map)) {
          const entries = this.mapped({ ...use, map }, facts);
          const autoMaps = map.autoMapping ?? (map.notation === 'mybatis' && !nests);
          if (autoMaps) entries.push(...this.automatic(map.javaType, unclaimed(use, uses, facts), facts, entries));
          this.models.merge(this.mapModel(use.map), entries, autoMaps && facts.open);
        }
      }
      if (statement.resultMaps) continue;
      for (const [index, javaType] of resultTypes(statement).entries()) {
        if (javaScalar(javaType)) continue;
        const entries = this.automatic(javaType, facts.columns, facts, []);
        this.models.merge(this.typeModel(statement, index), entries, facts.open);
      }
    }
  }

  /** The type of a row, for each result set. */
  rows(variants: readonly StatementSource[]): TsType[] {
    const statement = variants[0] as StatementSource;
    const facts = variants.length === 1 ? this.factsOf(statement) : NO_FACTS;
    if (statement.resultMaps) return statement.resultMaps.map((map) => this.mapType(map, '', facts));
    return resultTypes(statement).map((javaType, index) => {
      if (!javaScalar(javaType)) return this.typeModel(statement, index);
      if (javaScalar(javaType) === 'any') return ANY_VALUE;
      const [column] = facts.columns.length === 1 || !facts.open ? facts.columns : [];
      return valueType(scalarsOf({ javaType }, column), !column || !isNeverNull(column));
    });
  }

  cursorType(map: ResultMapSource): TsType {
    return listOf(this.mapType(map, '', NO_FACTS));
  }

  private mapType(map: ResultMapSource, prefix: string, facts: QueryFacts, vanishes = false): TsType {
    if (!javaScalar(map.javaType)) return this.mapModel(map);
    const mapping = mappingsOf(map).findLast((each) => each.kind === 'column');
    const column = mapping && columnOf(mapping, prefix, facts);
    const neverNull = vanishes || mapping?.nullValue !== undefined || (column && isNeverNull(column));
    return valueType(scalarsOf({ ...mapping, javaType: map.javaType }, column), !neverNull);
  }

  private mapModel(map: ResultMapSource): Model {
    return this.models.of(map, { names: resultNames(map.javaType, map.id), at: map.at });
  }

  private typeModel(statement: StatementSource, index: number): Model {
    const { id, at } = statement;
    return this.models.of(`${at.file} ${id} ${index}`, {
      names: rowNames(resultTypes(statement)[index], id),
      at,
    });
  }

  private mapped({ map, prefix, vanishes }: Use, facts: QueryFacts): Entry[] {
    const bean = this.classes.of(map.javaType);
    const mappings = mappingsOf(map);
    const columns = mappings.map((mapping) =>
      mapping.kind === 'column' ? columnOf(mapping, prefix, facts) : undefined,
    );
    const isPlain = !map.autoMapping && !map.discriminator && mappings.every(({ kind }) => kind !== 'select');
    const decide = mappings.some(({ isId }) => isId) || mappings.every(({ kind }) => kind === 'column');
    const companions = vanishes && isPlain && decide && !facts.open ? columns.filter((column) => !!column) : [];
    const taken = new Set(mappings.flatMap(({ property }) => property ?? []));
    return mappings.flatMap((mapping, index): Entry | [] => {
      let name = mapping.property;
      if (name === undefined && index >= map.constructorArgs.length) return [];
      if (name === undefined) {
        name = argumentName(mapping, bean);
        name += claimSuffix(name, taken);
      }
      const path = name.split('.');
      if (mapping.kind !== 'column') return { path, ...this.related(name, mapping, map, prefix, facts) };
      const column = columns[index];
      const neverNull = mapping.nullValue !== undefined || (column && isNeverNull(column, companions));
      const type = valueType(scalarsOf(mapping, column, bean?.scalarsOf(name)), !neverNull);
      return { path, type, optional: map.notation === 'mybatis' && !column?.fields };
    });
  }

  private related(
    name: string,
    mapping: Exclude<ResultMapping, ColumnMapping>,
    parent: ResultMapSource,
    prefix: string,
    facts: QueryFacts,
  ): Omit<Entry, 'path'> {
    if (mapping.kind === 'nested') {
      const isAlone = mappingsOf(parent).filter(({ kind }) => kind === 'nested').length === 1;
      const many = mapping.many ?? (isPlural(name) || (parent.groupBy.length > 0 && isAlone));
      const type = this.mapType(mapping.map, prefix + mapping.columnPrefix, facts, mapping.notNullColumns.length === 0);
      const guess = mapping.many === undefined && !many && parent.groupBy.length > 0;
      return { type: many ? listOf(type) : orNull(type), optional: false, guess };
    }
    const count = rowCount(mapping.statements, this.factsOf);
    const isOne = count === 'exactly one' || count === 'at most one' || mapping.javaType !== undefined;
    const many = mapping.many ?? (!isOne && isPlural(name));
    const [row = 'unknown'] = this.rows(mapping.statements);
    const isSelected = mapping.arguments.every(({ column }) => findColumn(facts, prefix + column)?.fields);
    return {
      type: many ? listOf(row) : orNull(row),
      optional: parent.notation === 'mybatis' && !isSelected && !facts.open,
      guess: mapping.many === undefined && !many && !isOne,
    };
  }

  /** Properties for the columns that Java maps by name. A map keeps each column's own spelling. */
  private automatic(
    javaType: string | undefined,
    columns: readonly ResultColumn[],
    facts: QueryFacts,
    mapped: readonly Entry[],
  ): Entry[] {
    const bean = this.classes.of(javaType);
    const taken = new Set(mapped.map(({ path }) => looseName(path[0] ?? '')));
    const entries: Entry[] = [];
    const add = (path: string[], scalars: readonly Scalar[], nullable: boolean, optional: boolean): void => {
      const key = looseName(path.join('.'));
      if (!taken.has(key)) entries.push({ path, type: valueType(scalars, nullable), optional });
      taken.add(key);
    };
    for (const column of columns) {
      const { label } = column;
      if (label === undefined) continue;
      const known = bean?.namesake(label);
      const path = known ? [known] : bean ? label.split('.').map(spelling) : [label];
      const scalars = scalarsOf({}, column, known ? bean?.scalarsOf(known) : []);
      add(path, scalars, !isNeverNull(column), !column.fields);
    }
    if (facts.open) for (const [name, scalars] of bean?.properties ?? []) add([name], [...scalars], true, true);
    return entries;
  }
}

function resultTypes({ resultType = 'map' }: StatementSource): string[] {
  return resultType.split(',');
}

function scalarsOf(declared: Declared, column: ResultColumn | undefined, known: readonly Scalar[] = []): Scalar[] {
  const scalar = scalarOf(declared, column?.type);
  if (column?.isCount && (scalar === undefined || scalar === 'long')) return ['number'];
  return scalar ? [scalar] : [...known];
}

function valueType(scalars: readonly Scalar[], nullable: boolean): TsType {
  return orNull(readType(scalars), nullable);
}

/** A label is the property's own name if it is in camelCase already, or if no such name would match it. */
function spelling(label: string): string {
  const name = propertyName(label);
  return /^\p{Ll}[\p{L}\p{N}]*$/u.test(label) || looseName(name) !== looseName(label) ? label : name;
}

/** A name for a constructor argument that has none. */
function argumentName(mapping: ResultMapping, bean: JavaClass | undefined): string {
  if (mapping.kind === 'column') return bean?.mappedFrom(mapping.column) ?? spelling(mapping.column);
  const [select] = mapping.kind === 'select' ? mapping.statements : [];
  const map = mapping.kind === 'nested' ? mapping.map : select?.resultMaps?.[0];
  const javaType = beanOf(mapping.javaType) ?? beanOf(map?.javaType ?? select?.resultType) ?? 'value';
  return propertyName(simpleName(javaType)) + (mapping.many ? 's' : '');
}
