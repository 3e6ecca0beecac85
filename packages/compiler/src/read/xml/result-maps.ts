import type { MarkupElement } from '../../model/markup.js';
import { locate, type SourceText } from '../../model/source-text.js';
import type { Discriminator, ResultMapping, ResultMapSource } from '../../model/statement.js';
import type { Attributes } from './attributes.js';
import { type Declaration, qualifiedId } from './document.js';
import { checkXmlResult } from './hints.js';
import { LIMITS } from './limits.js';
import { type MappingLinks, readMapping, warnOfUnusedChildren } from './mappings.js';
import type { Scope } from './scope.js';

/** What a result map may refer to. A map that `resultMap` gives may not be filled in yet; one from `parent` is. */
export interface ResultMapLinks extends Omit<MappingLinks, 'inline'> {
  parent(declaration: Declaration): ResultMapSource;
}

type Header = Pick<ResultMapSource, 'id' | 'at' | 'javaType' | 'autoMapping' | 'groupBy'>;

/** Reads one `<resultMap>` and the maps spelt out inside it. */
export class ResultMapReader {
  constructor(
    private readonly scope: Scope,
    private readonly links: ResultMapLinks,
  ) {}

  /** `heirs` are the maps that are waiting to extend this one. */
  read(declaration: Declaration, heirs: readonly Declaration[]): ResultMapSource {
    const { attributes, children } = this.scope.open(declaration.element);
    const isIbatis = this.scope.document.notation === 'ibatis';
    if (isIbatis) checkXmlResult(attributes, 'class', 'xmlName');
    const parent = this.parent(attributes.source('extends'), [...heirs, declaration]);
    const groupBy = attributes
      .text('groupBy')
      ?.split(/[\s,]+/)
      .filter(Boolean);
    const header: Header = {
      id: qualifiedId(declaration),
      at: declaration.element.at,
      javaType: this.scope.classAttribute(attributes, isIbatis ? 'class' : 'type'),
      autoMapping: attributes.flag('autoMapping'),
      groupBy: groupBy ?? parent?.groupBy ?? [],
    };
    const map = this.body(header, children, parent);
    const properties = map.mappings.map((mapping) => mapping.property);
    if (groupBy?.some((property) => !properties.includes(property))) {
      attributes.invalid('groupBy', `Name properties of this map, not columns: ${properties.join(', ')}.`);
    }
    return map;
  }

  private parent(reference: SourceText | undefined, line: readonly Declaration[]): ResultMapSource | undefined {
    const declaration = reference && this.scope.resolveOne('resultMap', reference);
    if (!reference || !declaration) return undefined;
    const at = locate(reference);
    if (line.includes(declaration)) {
      const cycle = [...line.slice(line.indexOf(declaration)), declaration].map(({ id }) => id).join(' -> ');
      const message = `The result map '${declaration.id}' extends itself: ${cycle}.`;
      this.scope.report({ code: 'TB1310', at, message, suggestion: "Remove one 'extends'." });
    } else if (line.length >= LIMITS.depth) {
      const message = `Result maps extend each other more than ${LIMITS.depth} deep.`;
      this.scope.report({ code: 'TB1302', at, message, suggestion: 'Flatten some of them.' });
    } else return this.links.parent(declaration);
    return undefined;
  }

  /** As in the originals, a map inherits its parent's mappings and constructor, but not its discriminator. */
  private body(header: Header, children: readonly MarkupElement[], parent?: ResultMapSource): ResultMapSource {
    const others = children.filter(({ name }) => name !== 'constructor' && name !== 'discriminator');
    const inherited = parent?.mappings ?? [];
    const own = this.mappings(header.id, others, inherited.length);
    const constructorElement = this.scope.onlyOne(children, 'constructor');
    const args = constructorElement && this.mappings(header.id, this.scope.open(constructorElement).children, 0);
    const replaced = new Set([...own, ...(args ?? [])].map((mapping) => mapping.property));
    const map: ResultMapSource = {
      ...header,
      notation: this.scope.document.notation,
      constructorArgs: args ?? parent?.constructorArgs ?? [],
      mappings: [...inherited.filter(({ property }) => property === undefined || !replaced.has(property)), ...own],
      discriminator: undefined,
    };
    const discriminator = this.scope.onlyOne(children, 'discriminator');
    return discriminator ? { ...map, discriminator: this.discriminator(discriminator, map) } : map;
  }

  private mappings(id: string, elements: readonly MarkupElement[], before: number): ResultMapping[] {
    const links: MappingLinks = {
      ...this.links,
      inline: (attributes, children, javaType) =>
        this.body(inlineHeader(`${id}.${attributes.text('property')}`, attributes, javaType), children),
    };
    return elements.flatMap((element, index) => readMapping(element, before + index + 1, this.scope, links) ?? []);
  }

  private discriminator(element: MarkupElement, owner: ResultMapSource): Discriminator {
    const { attributes, children } = this.scope.open(element);
    const direct = "Remove it, and give each case the column's own value.";
    if (!/^org\.apache\.ibatis\.type\./.test(this.scope.classAttribute(attributes, 'typeHandler') ?? '')) {
      attributes.unsupported('typeHandler', 'cases are compared with the value in the column', direct);
    }
    attributes.unsupported('nullValue', 'NULL matches no case', 'Use COALESCE in the SQL instead.');
    return {
      at: element.at,
      column: attributes.required('column')?.text ?? '',
      javaType: this.scope.classAttribute(attributes, 'javaType'),
      cases: children.flatMap((child) => this.case(child, owner)),
    };
  }

  private case(element: MarkupElement, owner: ResultMapSource): Discriminator['cases'] {
    const { attributes, children } = this.scope.open(element);
    const value = attributes.exact('value');
    if (value === undefined) attributes.missing('value');
    const reference = element.name === 'subMap' ? attributes.required('resultMap') : attributes.source('resultMap');
    if (reference) warnOfUnusedChildren(children, 'resultMap', this.scope);
    const javaType = this.scope.classAttribute(attributes, 'resultType') ?? owner.javaType;
    const map = reference
      ? this.links.resultMap(reference)
      : this.body(inlineHeader(`${owner.id}.${value}`, attributes, javaType), children, owner);
    return map && value !== undefined ? [{ value, map }] : [];
  }
}

function inlineHeader(id: string, attributes: Attributes, javaType: string | undefined): Header {
  return { id, at: attributes.element.at, javaType, autoMapping: attributes.flag('autoMapping'), groupBy: [] };
}
