import { existsSync } from 'node:fs';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import type { CompiledMapper, CompiledMethod } from '../model/compiled.js';
import { isError, type Problem, type Report } from '../model/problem.js';
import type { MapperInterface, MethodSignature, Tag } from '../model/signature.js';
import { locate } from '../model/source-text.js';
import type { XmlMapper } from '../model/statement.js';
import type { ExportRef } from '../model/types.js';
import { exportRef, visibleValues } from '../read/typescript/exports.js';
import { findTag } from '../read/typescript/tag-arguments.js';
import type { TypeReader } from '../read/typescript/type-reader.js';
import { readValidation } from '../read/typescript/validation.js';
import type { XmlLibrary } from '../read/xml/index.js';
import type { CheckContext } from './context.js';
import { checkMethod, hasTag } from './method.js';
import { NestedSelects } from './nested-select.js';
import { reportUnboundStatements, statementsOf, xmlPath } from './signature/binding.js';

export interface MapperContext {
  readonly types: TypeReader;
  readonly xml: XmlLibrary;
  readonly dialect: DatabaseId | undefined;
  /** `method` names the method that the problem was found in. */
  report(problem: Problem, method?: string): void;
  /** Notes a file that the result depends on. */
  dependOn(file: string): void;
}

/** Checks each method against its statement. A method with an error is left out of the result. */
export function checkMapper(mapper: MapperInterface, context: MapperContext): CompiledMapper {
  const opened = new Map<string, XmlMapper | undefined>();
  const openAll = (tags: readonly Tag[]): (XmlMapper | undefined)[] =>
    xmlTags(tags).map((tag) => {
      const key = `${tag.at.file}:${tag.at.offset}`;
      if (!opened.has(key)) opened.set(key, openXml(tag, context));
      return opened.get(key);
    });
  const ownXml = openAll(mapper.tags);
  const [selects, rawSelects] = [new NestedSelects(), new NestedSelects()];
  const methods: CompiledMethod[] = [];
  for (const method of mapper.methods) {
    const problems: Problem[] = [];
    // A select that pastes a string is sound only for the methods that allow it.
    const own = hasTag('AllowRawSql', method, mapper) ? rawSelects : selects;
    const checkContext = contextFor(mapper, method, own, context, (problem) => problems.push(problem));
    const sources = statementsOf(method, checkContext.id, [...ownXml, ...openAll(method.inheritedTags)], checkContext);
    const validateTag = findTag(method.tags, 'Validate');
    const validate = validateTag && readValidation(validateTag, context.types, checkContext.report);
    const compiled = checkMethod({ mapper, method, sources, validate, context: checkContext });
    const errors = problems.filter(isError);
    // A parameter often looks unused only because the place that uses it is misspelt.
    const explained = errors.some(({ code }) => code.startsWith('TB11'));
    for (const problem of problems) if (!explained || problem.code !== 'TB1004') context.report(problem, method.name);
    if (compiled && errors.length === 0) methods.push(compiled);
  }
  for (const file of ownXml) if (file) reportUnboundStatements(mapper, file, context.report);
  return { name: mapper.name, ref: mapper.ref, methods, controlMethods: mapper.controlMethods };
}

export function xmlTags(tags: readonly Tag[]): Tag[] {
  return tags.filter((tag) => tag.name === 'Xml');
}

function openXml(tag: Tag, { xml, report, dependOn }: MapperContext): XmlMapper | undefined {
  const path = xmlPath(tag, report);
  if (!path) return undefined;
  dependOn(path);
  if (!existsSync(path)) {
    const suggestion = 'The path is relative to the file that holds the tag.';
    report({
      code: 'TB1901',
      at: locate(tag.text),
      message: `The XML file ${tag.text.text} does not exist.`,
      suggestion,
    });
    return undefined;
  }
  const file = xml.mapper(path, report);
  file?.dependencies.forEach(dependOn);
  return file;
}

function contextFor(
  mapper: MapperInterface,
  method: MethodSignature,
  selects: NestedSelects,
  { types: { program }, dialect }: MapperContext,
  report: Report,
): CheckContext {
  const context: CheckContext = {
    id: `${mapper.name}.${method.name}`,
    report,
    dialect,
    allowRawSql: hasTag('AllowRawSql', method, mapper),
    findExport(name: string): ExportRef | undefined {
      const file = program.getSourceFile(mapper.at.file);
      const symbol = file && visibleValues(program, file).get(name);
      return symbol && exportRef(program, symbol);
    },
    nestedSelect: (source, row) => selects.compile(source, row, context),
  };
  return context;
}
