import type { CheckContext } from '../check/context.js';
import { valueOf as valueModelOf } from '../check/value.js';
import type { ObjectType, Type } from '../model/types.js';
import { columnName } from './column-name.js';
import { type ExpandColumn, type ExpandNode, takesRow } from './node.js';

/** Finds the columns of the model that a checked expression refers to. */
export function checkExpand(node: ExpandNode, { report }: CheckContext): ExpandNode {
  const { part, expression } = node;
  const { use, at } = expression;
  const model = takesRow(part) ? objectType(use?.type) : modelOfExample(use?.type);
  const columns = (model?.properties ?? []).flatMap((property): ExpandColumn[] => {
    // Nested results are no columns, and are passed over.
    const value = valueModelOf(property.use);
    // A key says which row is meant, and is not a change to it.
    const isKey = part === 'set' && property.isId;
    return value && !isKey ? [{ name: columnName(property), property, value }] : [];
  });
  if (columns.length === 0) {
    const wanted = takesRow(part) ? 'an object whose properties are columns' : 'an Example of a model';
    report({
      code: 'TB1501',
      at,
      message: `<expand ${part}> needs ${wanted}, but this is ${use?.text ?? 'unknown'}.`,
      suggestion: takesRow(part) ? undefined : "Declare it as Example<YourModel>, with Example from 'tybatis'.",
    });
  }
  return { ...node, columns, modelName: model?.name };
}

function modelOfExample(type: Type | undefined): ObjectType | undefined {
  return objectType(objectType(type)?.properties.find(({ name }) => name === '~model')?.use.type);
}

function objectType(type: Type | undefined): ObjectType | undefined {
  return type?.kind === 'object' ? type : undefined;
}
