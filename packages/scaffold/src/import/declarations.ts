import { Names } from '../../../compiler/src/emit/code.js';
import type { Draft } from './methods.js';
import { type Declaration, type Model, partsOf, type TsType } from './types.js';

/** Names that the files use besides their own. */
const GLOBALS = ['Readonly', 'ReadonlyMap', 'Uint8Array', 'defineTypeHandler'];

type DeclaredModel = Model & { readonly declaration: Declaration };

/** Where an interface is declared, and as what. */
export interface Home {
  readonly draft: Draft;
  readonly name: string;
  readonly model: Model;
}

/** Decides which file declares each model and each type handler that the methods use. */
export class Declarations {
  /** Models of one class that came out alike share a home. */
  readonly homes = new Map<Model, Home>();
  readonly handlers = new Map<string, Draft>();
  private readonly names = new Map<Draft, Names>();
  private readonly own = new Map<Draft, Home[]>();

  constructor(drafts: readonly Draft[]) {
    for (const draft of drafts) {
      this.names.set(draft, new Names());
      this.own.set(draft, []);
      for (const name of new Set([...GLOBALS, draft.name, ...handlersOf(draft)])) this.claim(draft, name);
      for (const handler of handlersOf(draft)) if (!this.handlers.has(handler)) this.handlers.set(handler, draft);
    }
    const owners = ownersOf(drafts);
    const originals = originalsOf([...owners.keys()]);
    const uses = new Map<Model, number>();
    for (const original of originals.values()) uses.set(original, (uses.get(original) ?? 0) + 1);
    // Of a class's models, the most common gets its plain name.
    const byUse = [...owners].sort(([a], [b]) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
    for (const [model, draft] of byUse) {
      this.homes.set(model, this.homes.get(originals.get(model) as Model) ?? this.declare(model, draft));
    }
  }

  declaredIn(draft: Draft): readonly Home[] {
    const offsetOf = ({ model }: Home): number => model.declaration?.at.offset ?? 0;
    return (this.own.get(draft) ?? []).toSorted((a, b) => offsetOf(a) - offsetOf(b));
  }

  /** A name that nothing else in the file has. */
  claim(draft: Draft, name: string): string {
    return (this.names.get(draft) as Names).claim(name);
  }

  private declare(model: DeclaredModel, draft: Draft): Home {
    const own = this.own.get(draft) as Home[];
    const { names } = model.declaration;
    const free = names.find((name) => name !== draft.name && own.every((home) => home.name !== name));
    const home = { draft, model, name: this.claim(draft, free ?? (names.at(-1) as string)) };
    own.push(home);
    return home;
  }
}

export function handlersOf({ methods }: Draft): string[] {
  return [...new Set(methods.flatMap(({ handlers }) => handlers))];
}

/** Each model in use, in the order of the XML, with its XML's draft or else the first that uses it. */
function ownersOf(drafts: readonly Draft[]): Map<DeclaredModel, Draft> {
  const byXml = new Map(drafts.map((draft) => [draft.xml.file, draft]));
  const seen = new Set<TsType>();
  const owners: [DeclaredModel, Draft][] = [];
  for (const draft of drafts) {
    const pending = draft.methods.flatMap(({ parameter, returns }) => [parameter?.type ?? 'void', returns]);
    for (const type of pending) {
      if (seen.has(type)) continue;
      seen.add(type);
      pending.push(...partsOf(type));
      if (isDeclared(type)) owners.push([type, byXml.get(type.declaration.at.file) ?? draft]);
    }
  }
  const places = new Map(drafts.map((draft, index) => [draft, index]));
  const place = (draft: Draft): number => places.get(draft) ?? 0;
  return new Map(
    owners.sort(([a, x], [b, y]) => place(x) - place(y) || a.declaration.at.offset - b.declaration.at.offset),
  );
}

/** For each model, the first that has its class's name and its properties. Finding one pair may reveal the next. */
function originalsOf(models: readonly DeclaredModel[]): Map<Model, Model> {
  const numbers = new Map<TsType, number>(models.map((model, index) => [model, index]));
  const originals = new Map<Model, Model>(models.map((model) => [model, model]));
  const describe = (type: TsType): unknown => {
    if (typeof type === 'string') return type;
    if (type.kind !== 'model') return [type.kind, ...partsOf(type).map(describe)];
    return numbers.get(originals.get(type) ?? '') ?? describeFields(type);
  };
  const describeFields = ({ fields, open }: Model): unknown => [
    open,
    ...[...fields].map(([name, { type, optional }]) => [name, optional, describe(type)]),
  ];
  for (let count = Number.POSITIVE_INFINITY, firsts = new Map<string, Model>(); firsts.size !== count; ) {
    count = firsts.size;
    firsts = new Map();
    for (const model of models) {
      const key = JSON.stringify([model.declaration.names[0], describeFields(model)]);
      if (!firsts.has(key)) firsts.set(key, model);
      originals.set(model, firsts.get(key) as Model);
    }
  }
  return originals;
}

/** A model with no property is a plain record. */
function isDeclared(type: TsType): type is DeclaredModel {
  return typeof type !== 'string' && type.kind === 'model' && type.declaration !== undefined && type.fields.size > 0;
}
