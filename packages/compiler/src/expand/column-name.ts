import type { Property } from '../model/types.js';

/** Where tybatis must spell a property's column, and not only match it. */
export function columnName({ column, name }: Pick<Property, 'column' | 'name'>): string {
  return column ?? snakeCase(name);
}

/** `userName` gives `user_name`, and `HTTPStatus` `http_status`. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_').toLowerCase();
}
