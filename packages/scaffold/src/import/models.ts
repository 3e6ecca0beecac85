import { type Declaration, type Field, type Model, membersOf, newModel, oneOf, orNull, type TsType } from './types.js';

/** A property that one reading of a result fills. A dotted one has a path of several names. */
export interface Entry extends Field {
  readonly path: readonly string[];
}

/** The models of results, each widened until it suits every reading of it. */
export class Models {
  private readonly models = new Map<unknown, Model>();
  private readonly inner = new Map<Model, Map<string, Model>>();
  private readonly merged = new Set<Model>();

  of(key: unknown, declaration: Declaration): Model {
    const model = this.models.get(key) ?? newModel(declaration);
    this.models.set(key, model);
    return model;
  }

  /** A property that some reading does not fill becomes optional. */
  merge(model: Model, entries: readonly Entry[], open: boolean): void {
    const fields = new Map<string, Field>();
    for (const { path, ...field } of entries) {
      const [name = ''] = path;
      if (path.length === 1) fields.set(name, field);
      else if (!fields.has(name)) fields.set(name, this.dotted(model, name, entries));
    }
    for (const name of new Set([...model.fields.keys(), ...fields.keys()])) {
      const [before, now] = [model.fields.get(name), fields.get(name)];
      const isMissing = !now || (!before && this.merged.has(model));
      model.fields.set(name, {
        type: before && now ? either(before.type, now.type) : ((before ?? now) as Field).type,
        optional: isMissing || !!before?.optional || now.optional,
        guess: before?.guess || now?.guess,
      });
    }
    model.open ||= open;
    this.merged.add(model);
  }

  private dotted(owner: Model, name: string, entries: readonly Entry[]): Field {
    const known = this.inner.get(owner) ?? new Map<string, Model>();
    const model = known.get(name) ?? newModel();
    this.inner.set(owner, known.set(name, model));
    const within = entries.filter(({ path }) => path.length > 1 && path[0] === name);
    this.merge(
      model,
      within.map((entry) => ({ ...entry, path: entry.path.slice(1) })),
      false,
    );
    return { type: orNull(model), optional: within.every(({ optional }) => optional) };
  }
}

/** Values of several kinds make a union, but nothing would say which of two objects a row is. */
function either(a: TsType, b: TsType): TsType {
  const type = oneOf([a, b]);
  const members = membersOf(type).filter((member) => member !== 'null');
  return members.length > 1 && members.some((member) => typeof member !== 'string') ? 'unknown' : type;
}
