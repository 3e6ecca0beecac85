import type { DatabaseId } from '../statement.js';

/** How a database writes strings, quoted names and comments. */
export interface Lexicon {
  /** `\'` does not end a string, and `"..."` is a string too. */
  readonly backslashEscapes: boolean;
  /** `E'...'` takes backslash escapes, and `$tag$...$tag$` is a string. */
  readonly dollarQuotes: boolean;
  readonly backtickNames: boolean;
  readonly bracketNames: boolean;
  /** A name without quotes may start with a digit, as in `2fa_codes`. */
  readonly digitNames: boolean;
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
    digitNames: false,
    hashComments: false,
    nestedComments: false,
    executableComments: false,
  },
  postgres: {
    backslashEscapes: false,
    dollarQuotes: true,
    backtickNames: false,
    bracketNames: false,
    digitNames: false,
    hashComments: false,
    nestedComments: true,
    executableComments: false,
  },
  mysql: {
    backslashEscapes: true,
    dollarQuotes: false,
    backtickNames: true,
    bracketNames: false,
    digitNames: true,
    hashComments: true,
    nestedComments: false,
    executableComments: true,
  },
};
