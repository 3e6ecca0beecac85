import type { Location } from './source-text.js';

/** The checked plan for turning a statement's rows into its declared type. */
export interface ResultModel {
  readonly at: Location;
  /** Whether several rows may fold into one result. */
  readonly folds: boolean;
}
