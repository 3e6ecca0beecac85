import { TybatisError } from '../errors.js';

/** Text that `${}` may paste into SQL, made by `identifier()` or `rawSql()`. Parsed JSON can never pass for one. */
export class SqlFragment {
  /** The compiler knows the type by this property. */
  declare readonly sqlFragment: true;

  /** `content` is SQL, or the parts of a name. */
  constructor(readonly content: string | readonly string[]) {}
}

/**
 * A table or column name for `${}`, quoted as the database requires. Dots separate its parts, as in `users.name`;
 * give the parts as an array when one holds a dot.
 */
export function identifier(name: string | readonly string[]): SqlFragment {
  const parts: unknown = typeof name === 'string' ? name.split('.') : name;
  if (!Array.isArray(parts) || parts.length === 0 || !parts.every(isNamePart)) {
    throw new TybatisError('BAD_PARAMETER', 'identifier() takes a name with no empty part and no NUL character');
  }
  return new SqlFragment([...parts]);
}

/** SQL for `${}` to paste as it is. Never build it from text that a user supplies. */
export function rawSql(text: string): SqlFragment {
  if (typeof text !== 'string') throw new TybatisError('BAD_PARAMETER', 'rawSql() takes a string');
  return new SqlFragment(text);
}

function isNamePart(part: unknown): part is string {
  return typeof part === 'string' && part !== '' && !part.includes('\0');
}
