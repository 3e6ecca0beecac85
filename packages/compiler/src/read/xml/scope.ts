import { basename } from 'node:path';
import type { MarkupElement } from '../../model/markup.js';
import { closest, type Problem, type Report } from '../../model/problem.js';
import { locate, type SourceText } from '../../model/source-text.js';
import { Attributes } from './attributes.js';
import { type Declaration, type DeclarationKind, qualifiedId, type XmlDocument } from './document.js';
import type { Documents } from './documents.js';
import { checkElement } from './grammar.js';

const NOUNS: Record<DeclarationKind, string> = {
  statement: 'statement',
  sql: '<sql> fragment',
  resultMap: 'result map',
  parameterMap: 'parameter map',
  cacheModel: 'cache model',
};

/** The reading of one declaration: its problems, and the files and other readings that it rests on. */
export class Scope {
  readonly problems: Problem[] = [];
  readonly files = new Set<string>();
  readonly uses = new Set<Scope>();
  readonly report: Report = (problem) => void this.problems.push(problem);

  constructor(
    readonly document: XmlDocument,
    private readonly documents: Documents,
  ) {
    this.files.add(document.file);
  }

  /** Checks an element against the grammar, and gives its attributes and its allowed children. */
  open(element: MarkupElement): { attributes: Attributes; children: MarkupElement[] } {
    const children = checkElement(element, this.document.notation, this.report);
    return { attributes: new Attributes(element, this.report), children };
  }

  /** The element of that name, of which there may be one. */
  onlyOne(elements: readonly MarkupElement[], name: string): MarkupElement | undefined {
    const [first, second] = elements.filter((element) => element.name === name);
    if (second) {
      const message = `There is already one <${name}>.`;
      this.report({ code: 'TB1308', at: second.at, message, suggestion: 'Remove it.' });
    }
    return first;
  }

  /** This and all that it uses, directly or not. */
  reach(): Set<Scope> {
    const reached = new Set<Scope>([this]);
    for (const scope of reached) for (const used of scope.uses) reached.add(used);
    return reached;
  }

  /** The documents of this notation that pass `test` and are nearest to `from`. */
  search(test: (document: XmlDocument) => boolean, from = this.document, wide = true): XmlDocument[] {
    const found = this.documents.nearest(from, (other) => other.notation === from.notation && test(other), wide);
    for (const { file } of found) this.files.add(file);
    return found;
  }

  /** What a reference names: its `databaseId` variants, or nothing. `home` is the file of a fragment that holds it. */
  find(kind: DeclarationKind, reference: SourceText, home = this.document): readonly Declaration[] {
    const id = reference.text;
    const qualified = ({ namespace, declarations }: XmlDocument): readonly Declaration[] | undefined =>
      id.startsWith(`${namespace}.`) ? declarations[kind].get(id.slice(namespace.length + 1)) : undefined;
    const named = (other: XmlDocument): readonly Declaration[] | undefined =>
      qualified(other) ?? other.declarations[kind].get(id);
    // As in the originals, a short id in a fragment is first looked for where the including statement is.
    let found: XmlDocument[] = [];
    for (const from of new Set([this.document, home])) {
      const sees = (other: XmlDocument): boolean => other.namespace === from.namespace || !!qualified(other);
      const test = (other: XmlDocument): boolean => sees(other) && !!named(other);
      // iBATIS shares short ids among all files, unless useStatementNamespaces is on.
      const shared = (other: XmlDocument): boolean => from.notation === 'ibatis' && !!named(other);
      for (const wide of [false, true]) {
        if (found.length === 0) found = this.search(test, from, wide);
        if (found.length === 0 && (wide || from === home)) found = this.search(shared, from, wide);
      }
    }
    const [first, second] = found;
    if (first && second) {
      const message = `The ${NOUNS[kind]} '${id}' is in both ${basename(first.file)} and ${basename(second.file)}.`;
      const suggestion = "Qualify it with a namespace of its own, or leave one file out with the config's 'xml'.";
      this.report({ code: 'TB1308', at: locate(reference), message, suggestion });
    }
    return (first && named(first)) ?? [];
  }

  /** As `find`, but reports a reference that names nothing. */
  resolve(kind: DeclarationKind, reference: SourceText, home = this.document): readonly Declaration[] {
    const found = this.find(kind, reference, home);
    if (found.length > 0) return found;
    // In MyBatis these two may be declared by annotations, which only Java can see.
    const inJava = this.document.notation === 'mybatis' && (kind === 'statement' || kind === 'resultMap');
    const advice = inJava
      ? 'If a Java annotation declares it, write it in XML too.'
      : "If it is in a file outside the project, add that file to the config's 'xml'.";
    const nearMiss = this.suggest(kind, reference.text);
    this.report({
      code: inJava ? 'TB1314' : 'TB1309',
      at: locate(reference),
      message: `There is no ${NOUNS[kind]} '${reference.text}'.`,
      suggestion: nearMiss && inJava ? `${nearMiss} ${advice}` : (nearMiss ?? advice),
    });
    return found;
  }

  /** For a kind that has no variants. */
  resolveOne(kind: DeclarationKind, reference: SourceText): Declaration | undefined {
    const [first, second] = this.resolve(kind, reference);
    if (second) {
      const message = `There is already one ${NOUNS[kind]} '${second.id}'.`;
      this.report({ code: 'TB1308', at: second.element.at, message, suggestion: 'Remove or rename one of them.' });
    }
    return first;
  }

  suggest(kind: DeclarationKind, id: string): string | undefined {
    const all = this.documents.nearby().flatMap(({ declarations }) => [...declarations[kind].values()].flat());
    const [prefix, short] = [id.slice(0, id.lastIndexOf('.') + 1), id.slice(id.lastIndexOf('.') + 1)];
    const namespace = prefix.slice(0, -1) || this.document.namespace;
    const inNamespace = all.filter(({ document }) => document.namespace === namespace).map((other) => other.id);
    const nearMiss = closest(short, inNamespace);
    const elsewhere = all.find((other) => other.id === short);
    const best = elsewhere ? qualifiedId(elsewhere) : nearMiss && prefix + nearMiss;
    if (best) return `Did you mean '${best}'?`;
    const [unreadable] = this.documents.unreadable();
    if (unreadable) this.files.add(unreadable);
    return unreadable && `It may be in ${basename(unreadable)}, which cannot be read.`;
  }

  /** A Java class with any alias resolved. Only a handler's alias is worth a search of the whole project. */
  javaClass(name: string, wide = false): string {
    if (name.includes('.')) return name;
    const alias = name.toLowerCase();
    return this.search(({ aliases }) => aliases.has(alias), this.document, wide)[0]?.aliases.get(alias) ?? name;
  }

  classAttribute(attributes: Attributes, name: string): string | undefined {
    const text = attributes.text(name);
    return text && this.javaClass(text, name === 'typeHandler');
  }
}
