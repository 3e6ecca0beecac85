import type { DatabaseId } from '../statement.js';

/** How a database writes strings, quoted names and comments. */
export interface Lexicon {
  /** `\'` does not end a string, and `"..."` is a string too. */
  readonly backslashEscapes: boolean;
  /** `E'...'` takes backslash escapes, and `$tag$...$tag$` is a string. */
  readonly dollarQuotes: boolean;
  readonly backtickNames: boolean;
  readonly bracketNames: boolean;
  /** `#` starts a comment, and `--` does so only before white space. */
  readonly hashComments: boolean;
  readonly nestedComments: boolean;
  /** The server runs what stands in a comment that opens with `/*!` or `/*M!`. */
  readonly executableComments: boolean;
}

export const lexicons: Readonly<Record<DatabaseId, Lexicon>> = {
  sqlite: {
    backslashEscapes: false,
    dollarQuotes: false,
    backtickNames: true,
    bracketNames: true,
    hashComments: false,
    nestedComments: false,
    executableComments: false,
  },
  postgres: {
    backslashEscapes: false,
    dollarQuotes: true,
    backtickNames: false,
    bracketNames: false,
    hashComments: false,
    nestedComments: true,
    executableComments: false,
  },
  mysql: {
    backslashEscapes: true,
    dollarQuotes: false,
    backtickNames: true,
    bracketNames: false,
    hashComments: true,
    nestedComments: false,
    executableComments: true,
  },
};
