import type { MarkupElement } from '../../model/markup.js';
import type { Problem } from '../../model/problem.js';
import { Attributes } from './attributes.js';
import { checkElement, type XmlNotation } from './grammar.js';

/** Each kind has ids of its own. */
export type DeclarationKind = 'statement' | 'sql' | 'resultMap' | 'parameterMap' | 'cacheModel';

export interface Declaration {
  readonly document: XmlDocument;
  /** Without the namespace. */
  readonly id: string;
  readonly element: MarkupElement;
}

/** One parsed file, with what it declares. */
export interface XmlDocument {
  readonly file: string;
  readonly root: MarkupElement;
  readonly notation: XmlNotation;
  /** A MyBatis or iBATIS configuration file, of which only the type aliases are read. */
  readonly isConfiguration: boolean;
  readonly namespace: string;
  /** Several share an id when they differ in `databaseId`, or by mistake. */
  readonly declarations: Readonly<Record<DeclarationKind, ReadonlyMap<string, readonly Declaration[]>>>;
  /** By alias in lower case. */
  readonly aliases: ReadonlyMap<string, string>;
  /** `<cache>` and `<cache-ref>`. */
  readonly caches: readonly MarkupElement[];
  /** Those that belong to no declaration. */
  readonly problems: readonly Problem[];
}

const ROOTS = new Map<string, { notation: XmlNotation; isConfiguration: boolean }>([
  ['mapper', { notation: 'mybatis', isConfiguration: false }],
  ['sqlMap', { notation: 'ibatis', isConfiguration: false }],
  ['configuration', { notation: 'mybatis', isConfiguration: true }],
  ['sqlMapConfig', { notation: 'ibatis', isConfiguration: true }],
]);

/** Whether a text is worth parsing in a search: most of a project's XML files have nothing to do with SQL. */
export function mayDeclare(text: string): boolean {
  return /<(?:mapper|sqlMap|typeAlias)[\s/>]/.test(text);
}

export function notAMapper({ name, at }: MarkupElement): Problem {
  const suggestion = 'Name a file whose root is <mapper> (MyBatis 3) or <sqlMap> (iBATIS 2).';
  return { code: 'TB1304', at, message: `This is not a mapper file: its root element is <${name}>.`, suggestion };
}

export function readDocument(root: MarkupElement): XmlDocument | Problem {
  const format = ROOTS.get(root.name);
  if (!format) return notAMapper(root);
  const { notation, isConfiguration } = format;
  const problems: Problem[] = [];
  const report = (problem: Problem): void => void problems.push(problem);
  const namespace = new Attributes(root, report).text('namespace') ?? '';
  const byId = (): Map<string, Declaration[]> => new Map();
  const declarations = { statement: byId(), sql: byId(), resultMap: byId(), parameterMap: byId(), cacheModel: byId() };
  const aliases = new Map<string, string>();
  const caches: MarkupElement[] = [];
  const file = root.at.file;
  const document = { file, root, notation, isConfiguration, namespace, declarations, aliases, caches, problems };

  for (const element of isConfiguration ? aliasElements(root) : checkElement(root, notation, report)) {
    const attributes = new Attributes(element, report);
    if (element.name === 'typeAlias') {
      checkElement(element, notation, report);
      const type = attributes.required('type')?.text;
      const alias = notation === 'ibatis' ? attributes.required('alias')?.text : attributes.text('alias');
      if (type) aliases.set((alias ?? type.replace(/.*\./, '')).toLowerCase(), type);
    } else if (element.name === 'cache' || element.name === 'cache-ref') caches.push(element);
    else {
      const written = attributes.required('id')?.text;
      if (written === undefined) continue;
      const id = namespace && written.startsWith(`${namespace}.`) ? written.slice(namespace.length + 1) : written;
      const ofKind = declarations[element.name in declarations ? (element.name as DeclarationKind) : 'statement'];
      const namesakes = ofKind.get(id) ?? [];
      namesakes.push({ document, id, element });
      ofKind.set(id, namesakes);
    }
  }
  return document;
}

export function qualifiedId({ document, id }: Declaration): string {
  return document.namespace ? `${document.namespace}.${id}` : id;
}

function aliasElements(element: MarkupElement): MarkupElement[] {
  if (element.name === 'typeAlias') return [element];
  return element.children.flatMap((child) => (child.kind === 'element' ? aliasElements(child) : []));
}
