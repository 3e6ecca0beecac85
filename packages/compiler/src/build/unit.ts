import type { DatabaseId } from '../../../runtime/src/statement.js';
import { checkMapper, xmlTags } from '../check/mapper.js';
import { xmlPath } from '../check/signature/binding.js';
import { flushTargets } from '../check/signature/settings.js';
import type { ImportStyle } from '../emit/imports.js';
import type { CompiledMapper } from '../model/compiled.js';
import type { Problem } from '../model/problem.js';
import type { MapperInterface } from '../model/signature.js';
import { readMapperInterfaces } from '../read/typescript/interfaces.js';
import type { TypeScriptProgram } from '../read/typescript/program.js';
import type { Word } from '../read/typescript/tag-arguments.js';
import { TypeReader } from '../read/typescript/type-reader.js';
import type { XmlLibrary } from '../read/xml/index.js';
import { importStyleOf } from './import-style.js';

/** A problem, with the method that it was found in, if any. */
export type UnitProblem = Problem & { readonly method?: string | undefined };

/** One source file, compiled as far as it can be without a database or the other files. */
export interface Unit {
  readonly source: string;
  /** With only the methods that have no error. */
  readonly mappers: readonly CompiledMapper[];
  /** `Mapper.method` for every method, with an error or not. */
  readonly methodIds: readonly string[];
  readonly flushTargets: readonly Word[];
  readonly problems: readonly UnitProblem[];
  readonly dependencies: ReadonlySet<string>;
  readonly importStyle: ImportStyle;
}

export interface UnitContext {
  readonly program: TypeScriptProgram;
  readonly xml: XmlLibrary;
  readonly dialect: DatabaseId | undefined;
}

interface ReadUnit {
  readonly source: string;
  readonly types: TypeReader;
  readonly interfaces: readonly MapperInterface[];
  readonly problems: UnitProblem[];
}

/** Compiles source files, calling `onUnit` as each is first done. */
export function compileUnits(sources: readonly string[], context: UnitContext, onUnit: () => void = () => {}): Unit[] {
  const read = readUnits(sources, context, false);
  const units = read.map((unit) => {
    const compiled = checkUnit(unit, context);
    onUnit();
    return compiled;
  });
  // The quick program knows no global types, so a file that missed a name gets a second reading in a whole one.
  const unresolved = read.filter(({ types }) => types.sawUnresolved);
  const retried = readUnits(
    unresolved.map(({ source }) => source),
    context,
    true,
  ).map((unit) => checkUnit(unit, context));
  return units.map((unit) => retried.find(({ source }) => source === unit.source) ?? unit);
}

function readUnits(sources: readonly string[], { program, xml }: UnitContext, whole: boolean): ReadUnit[] {
  program.load(sources, whole);
  const units = sources.map((source) => {
    const problems: UnitProblem[] = program.problems(source);
    const types = new TypeReader(program.program(source), (problem) => problems.push(problem));
    const interfaces = problems.length > 0 ? [] : readMapperInterfaces(program.sourceFile(source), types);
    return { source, types, interfaces, problems };
  });
  const tags = units.flatMap(({ interfaces }) => interfaces.flatMap((mapper) => xmlTags(mapper.tags)));
  xml.know(tags.flatMap((tag) => xmlPath(tag, () => {}) ?? []));
  return units;
}

function checkUnit({ source, types, interfaces, problems }: ReadUnit, { program, xml, dialect }: UnitContext): Unit {
  const dependencies = program.dependencies(source);
  const mappers = interfaces.map((mapper) =>
    checkMapper(mapper, {
      types,
      xml,
      dialect,
      report: (problem, method) => problems.push({ ...problem, method }),
      dependOn: (file) => dependencies.add(file),
    }),
  );
  return {
    source,
    mappers,
    methodIds: interfaces.flatMap(({ name, methods }) => methods.map((method) => `${name}.${method.name}`)),
    flushTargets: interfaces.flatMap((mapper) =>
      flushTargets([...mapper.tags, ...mapper.methods.flatMap(({ tags }) => tags)], mapper),
    ),
    problems,
    dependencies,
    importStyle: importStyleOf(program.sourceFile(source), program.settings(source)),
  };
}
