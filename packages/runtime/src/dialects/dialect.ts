import type { Lexicon } from '../sql/lexicon.js';
import type { BuildContext, DatabaseId } from '../statement.js';

/** What differs between databases. Shared code asks for one of these capabilities, never for a name. */
export interface Dialect extends BuildContext {
  readonly databaseId: DatabaseId;
  readonly lexicon: Lexicon;
  /** The most values that one statement may bind. */
  readonly maxValues: number;
}
