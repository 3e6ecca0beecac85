import type { MapEntries, ResultModel } from '../../model/result.js';
import { objectLiteral } from '../code.js';
import type { OutputFile } from '../output-file.js';
import { dataLiteral, emitColumnType } from './column-type.js';
import { emitShape } from './shape.js';

/** An expression of type `RowMapping`. */
export function emitRowMapping(result: ResultModel, file: OutputFile): string {
  const { notation, renames, validate, entries } = result;
  const shape = result.shape && emitShape(result.shape, file, false);
  const options = [
    ...(notation === 'tag' ? [] : [`notation: '${notation}'`]),
    ...(renames.size > 0 ? [`columns: ${dataLiteral(Object.fromEntries(renames))}`] : []),
    ...(validate ? [`validate: ${file.importValue(validate)}`] : []),
  ];
  if (!entries) return `$.rows(${[shape, ...(options.length > 0 ? [objectLiteral(options)] : [])].join(', ')})`;
  return `$.mapRows(${objectLiteral([...(shape ? [`shape: ${shape}`] : []), ...entryOptions(entries, file), ...options])})`;
}

function entryOptions({ key, properties, open, value }: MapEntries, file: OutputFile): string[] {
  return [
    `key: ${emitColumnType(key, file, false)}`,
    ...(properties.length > 0 ? [`properties: ${dataLiteral(properties)}`] : []),
    ...(open ? ['open: true'] : []),
    ...(value ? [`value: ${emitColumnType(value, file, false)}`] : []),
  ];
}
