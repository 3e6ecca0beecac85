import { TybatisError } from '../errors.js';

/** What is used of a zod schema. The runtime never loads zod itself. */
export interface Schema {
  parse(value: unknown): unknown;
}

interface Issue {
  readonly path?: readonly PropertyKey[];
  readonly code?: string;
}

/** `@Validate`: gives what the schema makes of a result. */
export function validator(schema: Schema): (result: unknown) => unknown {
  if (typeof schema?.parse !== 'function') throw new TybatisError('CONFIG', '@Validate must name a zod schema');
  return (result) => {
    try {
      return schema.parse(result);
    } catch (cause) {
      throw new TybatisError('BAD_RESULT', `a result failed validation${faultsOf(cause)}; see the cause`, { cause });
    }
  };
}

/** An issue's own message may quote the value, so only its place and its code are told. */
function faultsOf(error: unknown): string {
  const issues = (error as { issues?: readonly Issue[] } | undefined)?.issues;
  if (!Array.isArray(issues)) return '';
  const describe = ({ path = [], code }: Issue): string =>
    path.length > 0 ? ` at '${path.map(String).join('.')}' (${code})` : ` (${code})`;
  return issues.slice(0, 5).map(describe).join(',');
}
