import type { Tables } from '../../../compiler/src/check/schema/structure/tables.js';
import { methodNameFor } from '../../../compiler/src/check/signature/binding.js';
import { sqlFacts } from '../../../compiler/src/check/signature/sql-facts.js';
import { simpleName } from '../../../compiler/src/check/value.js';
import { isIdentifier } from '../../../compiler/src/emit/code.js';
import { isError, type Problem } from '../../../compiler/src/model/problem.js';
import type { StatementSource, XmlMapper } from '../../../compiler/src/model/statement.js';
import { allNodes } from '../../../compiler/src/model/template.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { JavaClasses } from './classes.js';
import { allMappingsOf, mapsOf, perStatement, withSelects } from './graph.js';
import { type Parameter, Parameters } from './parameters.js';
import { queryFacts } from './query-facts.js';
import { Results } from './results.js';
import { type RowCount, rowCount } from './row-count.js';
import { customHandler, readType } from './scalars.js';
import { mayLackFilter } from './sketch.js';
import type { Target } from './targets.js';
import { listOf, orNull, type TsType } from './types.js';
import { keyScalar } from './usage.js';
import { UsageTypes } from './usage-types.js';

/** A statement's method, as inferred and then as corrected by compiling it. */
export interface Method {
  readonly name: string;
  parameter: Parameter | undefined;
  returns: TsType;
  /** Unset for a method that returns no rows. */
  readonly count: RowCount | undefined;
  /** The simple names of the Java type handlers that it needs. */
  readonly handlers: readonly string[];
  /** The inferred result did not compile, and `unknown` has taken its place. */
  isResultLoose: boolean;
  allowRawSql: boolean;
  readonly mayLackFilter: boolean;
  allRows: boolean;
  /** Why the schema check is off. */
  unchecked: Problem | undefined;
}

/** A mapper file in the making. */
export interface Draft extends Target {
  methods: Method[];
  /** Why each statement without a method has none, by its id. */
  readonly leftOut: Map<string, Pick<Problem, 'message'>>;
}

/** What a statement asks of each method that runs it. */
const needsOf = perStatement((statement) => {
  const nodes = [...allNodes(statement.body)];
  const declared = [
    ...nodes.flatMap((node) => (node.kind === 'value' ? node.options : [])),
    ...allMappingsOf(statement).filter((mapping) => mapping.kind === 'column'),
  ];
  return {
    handlers: [...new Set(declared.flatMap((each) => customHandler(each) ?? []).map(simpleName))],
    pastes: nodes.some(({ kind }) => kind === 'raw'),
  };
});

/** Infers every file's methods together, since what one file says of a class holds for the others. */
export function draftMappers(targets: readonly Target[], tables: Tables, dialect: DatabaseId | undefined): Draft[] {
  const factsOf = perStatement((statement) => queryFacts(statement, tables));
  const sound = targets.map(({ xml }) => new Map([...xml.statements].filter(([id]) => !errorOf(xml, id))));
  const all = withSelects(sound.flatMap((statements) => [...statements.values()].flat()));
  const classes = new JavaClasses([...all].flatMap(classesOf));
  const results = new Results(all, classes, factsOf);
  results.learn();
  const types = new UsageTypes((map) => results.cursorType(map));
  const parameters = sound.map((statements) => new Parameters(statements.values(), classes, types, factsOf));
  results.build();

  return targets.map((target, index) => {
    const ids = [...target.xml.statements.keys()];
    const methods = [...(sound[index] ?? [])].map(([id, variants]): Method => {
      const count = givesRows(variants, dialect) ? rowCount(variants, factsOf) : undefined;
      const needs = [...withSelects(variants)].map(needsOf);
      return {
        name: methodName(id, ids),
        parameter: parameters[index]?.of(variants),
        returns: count ? rowsType(results.rows(variants), count) : writeType(variants[0] as StatementSource),
        count,
        handlers: needs.flatMap(({ handlers }) => handlers),
        isResultLoose: false,
        allowRawSql: needs.some(({ pastes }) => pastes),
        allRows: false,
        mayLackFilter: variants.some(({ body }) => mayLackFilter(body, tables.lexicon)),
        unchecked: undefined,
      };
    });
    const leftOut = ids.flatMap((id) => [errorOf(target.xml, id) ?? []].flat().map((error) => [id, error] as const));
    return { ...target, methods, leftOut: new Map(leftOut) };
  });
}

/** Why a statement can have no method. */
function errorOf({ problems }: XmlMapper, id: string): Pick<Problem, 'message'> | undefined {
  if (id === 'then') return { message: 'a method of that name would run whenever the mapper is awaited.' };
  return problems.get(id)?.find(isError);
}

function classesOf(statement: StatementSource): (string | undefined)[] {
  return [statement.parameterType, statement.resultType, ...[...mapsOf(statement)].map(({ javaType }) => javaType)];
}

/** An id that is no identifier binds to its camelCase, unless another id would too. */
function methodName(id: string, ids: readonly string[]): string {
  if (isIdentifier(id)) return id;
  const name = methodNameFor(id);
  return isIdentifier(name) && ids.every((other) => other === id || methodNameFor(other) !== name) ? name : id;
}

function givesRows(variants: readonly StatementSource[], dialect: DatabaseId | undefined): boolean {
  return variants.every((variant) => {
    if (variant.kind === 'procedure') return (variant.resultMaps ?? variant.resultType) !== undefined;
    return sqlFacts(variant, dialect).givesRows && !variant.keys;
  });
}

export function rowsType(rows: readonly TsType[], count: RowCount): TsType {
  const [row = 'unknown'] = rows;
  if (rows.length > 1) return { kind: 'tuple', elements: rows.map((each) => listOf(each)) };
  return count === 'many' ? listOf(row) : orNull(row, count !== 'exactly one');
}

/** An iBATIS insert returns its key. A procedure's outputs are written back to its argument. */
function writeType(statement: StatementSource): TsType {
  if (statement.kind === 'procedure') return 'void';
  if (statement.notation !== 'ibatis' || !statement.keys) return 'number';
  return orNull(readType([keyScalar(statement) ?? 'any']));
}
