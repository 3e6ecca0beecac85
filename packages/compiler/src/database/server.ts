import type { ResolvedConfig } from '../config/resolved.js';
import type { DatabaseUnavailable } from './build-database.js';
import { messageOf, unavailable } from './setup.js';

export const CONNECT_TIMEOUT_MS = 5_000;

/** Preparing waits for a table that a running migration has locked. */
export const ANSWER_TIMEOUT_MS = 20_000;

const NETWORK_FAULTS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was reset',
  ENOTFOUND: 'the host is not known',
  EAI_AGAIN: 'the host is not known',
  EHOSTUNREACH: 'the host is unreachable',
  ETIMEDOUT: 'it did not answer in time',
};

/** A server's URL, which is only ever shown without its user, password and options. */
export class ServerAddress {
  private readonly shown: string;
  private readonly secrets: string[];

  constructor(
    private readonly config: ResolvedConfig,
    readonly url: string,
    scheme: RegExp,
  ) {
    // The drivers allow a user with no host, for a socket that an option names.
    const text = url.replace(/@\/(?=[^@]*$)/, '@localhost/');
    const parsed = URL.canParse(text) ? new URL(text) : undefined;
    // A password with a bare `/`, `?` or `#` spills into the parts that are shown.
    const spilt = parsed && (`${parsed.pathname}${parsed.hash}`.includes('@') || /^\?[^=]*@/.test(parsed.search));
    if (!parsed || spilt || !scheme.test(parsed.protocol)) {
      const dialect = config.database?.dialect;
      throw unavailable(
        config,
        'TB1401',
        `The database URL is not a valid ${dialect} URL.`,
        `Write it as ${dialect}://user:password@host:port/name, with special characters percent-encoded.`,
      );
    }
    this.shown = `${parsed.host}${parsed.pathname}`;
    this.secrets = [parsed.password, decoded(parsed.password), parsed.searchParams.get('password') ?? ''];
  }

  unreachable(error: unknown): DatabaseUnavailable {
    const fault = NETWORK_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    const reason = this.secrets
      .filter(Boolean)
      .reduce((text, secret) => text.replaceAll(secret, '***'), messageOf(error));
    return unavailable(
      this.config,
      'TB1401',
      `Cannot reach the database at ${this.shown}: ${fault ?? reason.replace(/\.$/, '')}.`,
      "Start it or correct 'database.url', or build without the schema check: --no-database.",
    );
  }
}

/** Makes callers that share a connection take turns. */
export function turns(): <T>(work: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const next = last.then(work);
    last = next.catch(() => {});
    return next;
  };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
