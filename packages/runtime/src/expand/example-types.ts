/**
 * Which rows of a model's table a method means. It is checked again when the method is called, so it may come from
 * parsed JSON.
 *
 * @example { where: [{ name: { like: 'A%' } }, { id: { in: [1, 2] } }], orderBy: { name: 'asc' } }
 */
export interface Example<Model> {
  /** One group of conditions that must all hold, or a list of groups of which one must. */
  readonly where?: Criteria<Model> | readonly Criteria<Model>[] | undefined;
  readonly orderBy?: Ordering<Model> | readonly Ordering<Model>[] | undefined;
  readonly distinct?: boolean | undefined;
  /** Never set. It tells the compiler which model is meant. */
  readonly '~model'?: Model;
}

type Criteria<Model> = { readonly [Name in keyof Model]?: Filter<Exclude<Model[Name], null | undefined>> };

type Ordering<Model> = { readonly [Name in keyof Model]?: 'asc' | 'desc' };

type Pattern<Value> = Value extends string ? string : unknown extends Value ? string : never;

interface Filter<Value> {
  readonly eq?: Value;
  readonly ne?: Value;
  readonly gt?: Value;
  readonly gte?: Value;
  readonly lt?: Value;
  readonly lte?: Value;
  readonly between?: readonly [Value, Value];
  readonly notBetween?: readonly [Value, Value];
  readonly in?: readonly Value[];
  readonly notIn?: readonly Value[];
  readonly like?: Pattern<Value>;
  readonly notLike?: Pattern<Value>;
  readonly isNull?: boolean;
}
