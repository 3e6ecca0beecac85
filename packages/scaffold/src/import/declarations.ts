import { Names } from '../../../compiler/src/emit/code.js';
import type { Draft } from './methods.js';
import { type Model, partsOf, type TsType } from './types.js';

/** Names of the global types that the files use, or that a reader would take for them. */
const GLOBALS = ['Readonly', 'ReadonlyMap', 'Uint8Array', 'Partial', 'defineTypeHandler'];

/** Where an interface or a type handler is declared, and as what. */
export interface Home {
  readonly draft: Draft;
  readonly name: string;
}

/** Decides which file declares each model and each type handler that the methods use. */
export class Declarations {
  readonly models = new Map<Model, Home>();
  readonly handlers = new Map<string, Draft>();
  /** Models that are just like an earlier one of their class, and so are not declared. */
  readonly twins = new Set<Model>();
  private readonly names = new Map<Draft, Names>();

  constructor(drafts: readonly Draft[]) {
    const byXml = new Map(drafts.map((draft) => [draft.xml.file, draft]));
    const seen = new Set<TsType>();
    const owned = new Map(drafts.map((draft) => [draft, [] as Model[]]));
    for (const draft of drafts) {
      const names = new Names();
      this.names.set(draft, names);
      for (const name of new Set([...GLOBALS, draft.name, ...handlersOf(draft)])) names.claim(name);
      for (const handler of handlersOf(draft)) if (!this.handlers.has(handler)) this.handlers.set(handler, draft);
      const pending = draft.methods.flatMap(({ parameter, returns }) => [parameter?.type ?? 'void', returns]);
      for (const type of pending) {
        if (typeof type === 'string' || seen.has(type)) continue;
        seen.add(type);
        pending.push(...partsOf(type));
        if (isDeclared(type)) owned.get(byXml.get(type.declaration.at.file) ?? draft)?.push(type);
      }
    }
    for (const [draft, models] of owned) this.nameModels(draft, models);
  }

  /** A name that nothing else in the file has. */
  claim(draft: Draft, name: string): string {
    return (this.names.get(draft) as Names).claim(name);
  }

  private nameModels(draft: Draft, models: Model[]): void {
    const taken = new Set([draft.name, ...GLOBALS]);
    const flat = new Map<string, Home>();
    models.sort((a, b) => (a.declaration?.at.offset ?? 0) - (b.declaration?.at.offset ?? 0));
    for (const model of models) {
      const wanted = model.declaration?.names ?? [];
      const key = isFlat(model) ? JSON.stringify([wanted[0], model.open, [...model.fields].sort()]) : undefined;
      let home = flat.get(key ?? '');
      if (home) this.twins.add(model);
      else {
        const name = wanted.find((each) => !taken.has(each)) ?? (wanted.at(-1) as string);
        home = { draft, name: this.claim(draft, name) };
        taken.add(name);
        if (key) flat.set(key, home);
      }
      this.models.set(model, home);
    }
  }
}

export function handlersOf({ methods }: Draft): string[] {
  return [...new Set(methods.flatMap(({ handlers }) => handlers))];
}

/** A model with no property is a plain record. */
function isDeclared(type: Exclude<TsType, string>): type is Model & { declaration: object } {
  return type.kind === 'model' && type.declaration !== undefined && type.fields.size > 0;
}

function isFlat(model: Model): boolean {
  const holdsModel = (type: TsType): boolean =>
    typeof type !== 'string' && (type.kind === 'model' || partsOf(type).some(holdsModel));
  return !partsOf(model).some(holdsModel);
}
