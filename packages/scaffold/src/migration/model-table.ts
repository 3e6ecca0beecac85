import type { Column, Index } from '../../../compiler/src/database/catalog/index.js';
import type { Location } from '../../../compiler/src/model/source-text.js';
import type { Content } from '../column-types.js';

/** The table that a `@Table` model describes. */
export interface ModelTable {
  readonly at: Location;
  /** Unset for the default schema. */
  readonly schema: string | undefined;
  readonly name: string;
  readonly comment: string | undefined;
  readonly columns: readonly ModelColumn[];
  readonly primaryKey: readonly string[];
  readonly indexes: readonly Index[];
  /** `tybatis scaffold` wrote the model. */
  readonly scaffolded: boolean;
}

export interface ModelColumn extends Column {
  readonly at: Location;
  /** `@Column` gave the name, so that only a column spelt that way is this one. */
  readonly named: boolean;
  /** A tag gave the type. Otherwise it is only what a new column gets, and any column that fits will do. */
  readonly typed: boolean;
  /** Unset for `unknown`, which says nothing of the type or of NULL. */
  readonly content: Content | undefined;
}
