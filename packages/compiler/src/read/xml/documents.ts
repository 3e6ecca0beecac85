import { dirname, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import type { ResolvedConfig } from '../../config/resolved.js';
import type { Problem } from '../../model/problem.js';
import { type SourceFiles, UnreadableFile } from '../source-files.js';
import { mayDeclare, readDocument, type XmlDocument } from './document.js';
import { parseMarkup } from './parse.js';

/** Build output holds copies of the files. Further down, a folder of such a name is more likely a Java package. */
export const NOT_SOURCE = ['**/node_modules/**', '{,*/,*/*/}{target,build,dist,out,bin}/**'];

/** Parses files once, and searches them for what another file refers to. */
export class Documents {
  private readonly loaded = new Map<string, XmlDocument | Problem>();
  private readonly known = new Set<string>();
  private neighbours: readonly XmlDocument[] | undefined;
  private everywhere: readonly XmlDocument[] | undefined;

  constructor(
    private readonly config: ResolvedConfig,
    private readonly files: SourceFiles,
  ) {}

  /** The document, or why there is none. */
  load(file: string): XmlDocument | Problem {
    let result = this.loaded.get(file);
    if (!result) {
      try {
        result = readDocument(parseMarkup(file, this.files.read(file)));
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
        result = error.problem;
      }
      this.loaded.set(file, result);
    }
    return result;
  }

  /** Says whether any of them is new. */
  know(files: readonly string[]): boolean {
    const before = this.known.size;
    for (const file of files) this.known.add(file);
    if (this.known.size > before) this.neighbours = undefined;
    return this.known.size > before;
  }

  /** Says whether any of them may be a document. */
  forget(files: readonly string[]): boolean {
    const changed = files.filter((file) => this.loaded.has(file) || /\.xml$/i.test(file));
    if (changed.length === 0) return false;
    for (const file of changed) {
      this.loaded.delete(file);
      this.files.forget(file);
    }
    this.neighbours = undefined;
    this.everywhere = undefined;
    return true;
  }

  /**
   * The documents that pass `test` and are nearest to `from`: itself, else bound files and others in their folders,
   * else, when `wide`, the rest of the project. Several are equally near.
   */
  nearest(from: XmlDocument, test: (document: XmlDocument) => boolean, wide = true): XmlDocument[] {
    if (test(from)) return [from];
    let found = this.nearby().filter(test);
    if (found.length === 0 && wide) found = this.project().filter(test);
    const distances = found.map(({ file }) => 2 * distance(from.file, file) + (this.known.has(file) ? 0 : 1));
    const least = Math.min(...distances);
    return found.filter((_, index) => distances[index] === least);
  }

  nearby(): readonly XmlDocument[] {
    if (!this.neighbours) {
      const folders = new Set([...this.known].map((file) => dirname(file)));
      const beside = [...folders].flatMap((cwd) => globSync('*.xml', { cwd, absolute: true }));
      this.neighbours = this.loadAll([...this.known, ...beside]);
    }
    return this.neighbours;
  }

  /** Files that a search could not read, any of which might declare what it did not find. */
  unreadable(): string[] {
    return [...this.loaded].flatMap(([file, result]) => ('code' in result && result.code !== 'TB1304' ? [file] : []));
  }

  private project(): readonly XmlDocument[] {
    const { root: cwd, xml } = this.config;
    this.everywhere ??= this.loadAll(
      globSync([...(xml ?? ['**/*.xml'])], { cwd, absolute: true, ignore: xml ? [] : NOT_SOURCE }),
    );
    return this.everywhere;
  }

  private loadAll(files: readonly string[]): XmlDocument[] {
    return [...new Set(files.map((file) => file.split('/').join(sep)))].sort().flatMap((file) => {
      if (!this.loaded.has(file) && !this.known.has(file) && !mayDeclare(this.files.display(file))) {
        this.files.forget(file);
        return [];
      }
      const result = this.load(file);
      return 'code' in result ? [] : [result];
    });
  }
}

/** How many folders one must leave and enter to get from one file to the other. Leaving counts for more. */
function distance(from: string, to: string): number {
  const steps = relative(dirname(from), dirname(to)).split(sep).filter(Boolean);
  return steps.reduce((sum, step) => sum + (step === '..' ? 100 : 1), 0);
}
