// A write announces tags, and a cached read depends on tags. A write names only what its own SQL shows, so that it
// needs no catalog; the read side adds views, cascades and triggers.

/** Every read depends on it: announcing it drops everything. */
export const EVERYTHING = 'everything';
/** Every write announces it: a read that depends on it is dropped by any write. */
export const ANY_WRITE = 'any';
/** The catalog depends on it. */
export const SCHEMA = 'schema';
/** A write that names its table's schema, which the catalog may not cover. */
export const QUALIFIED_WRITE = 'qualified';

export const tableTag = (name: string): string => `table:${name}`;
export const functionTag = (name: string): string => `function:${name}`;
export const statementTag = (id: string): string => `statement:${id}`;
export const regionTag = (name: string): string => `region:${name}`;

/** Names are compared without case, which can only make a write drop more. */
export function foldName(name: string): string {
  return name.toUpperCase();
}
