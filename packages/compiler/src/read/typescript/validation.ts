import type { ts } from 'ts-morph';
import type { Report } from '../../model/problem.js';
import type { Tag } from '../../model/signature.js';
import type { TypeUse, Validation } from '../../model/types.js';
import { exportNamedBy } from './conversions.js';
import type { TypeReader } from './type-reader.js';

/** The zod schema that a `@Validate` tag names. */
export function readValidation(tag: Tag, types: TypeReader, report: Report): Validation | undefined {
  const schema = exportNamedBy(types.program, tag, ['parse'], 'a zod schema', report);
  if (!schema) return undefined;
  const member = (type: ts.Type | undefined, name: string): ts.Type | undefined => {
    const property = type?.getProperty(name);
    return property && types.checker.getTypeOfSymbol(property);
  };
  // zod 4 keeps a schema's types under `_zod`, and zod 3 on the schema itself.
  const side = (name: string): TypeUse | undefined => {
    const type = member(member(schema.type, '_zod'), name) ?? member(schema.type, `_${name}`);
    return type && types.use(type);
  };
  return { ...schema.ref, input: side('input'), output: side('output') };
}
