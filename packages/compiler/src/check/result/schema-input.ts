import type { ChoiceType, ObjectType, Property, Type, TypeUse, Validation } from '../../model/types.js';
import type { Planner } from './planner.js';

const merged = new WeakMap<ObjectType, WeakMap<ObjectType, ObjectType>>();

/** The type to read from the rows, for a method that declares `row`. */
export function typeToRead(planner: Planner, row: TypeUse, schema: Validation | undefined): TypeUse {
  const output = schema?.output?.type;
  if (row.type.kind === 'object' && output?.kind === 'object' && !output.index) {
    const dropped = row.type.properties.find(
      ({ name, omittable }) => !omittable && !output.properties.some((given) => given.name === name),
    );
    if (dropped) {
      planner.report({
        code: 'TB1209',
        at: planner.at,
        message: `${row.text} requires '${dropped.name}', which the schema ${schema?.name} does not give.`,
        suggestion: 'Add it to the schema, or let the schema keep other keys with z.looseObject.',
      });
    }
  }
  return schema?.input ? schemaInput(row, schema.input) : row;
}

/**
 * A transform or a codec may take another type than it gives, so the schema's input decides. The declared type keeps
 * its tags, and stands in for `unknown`.
 */
function schemaInput(declared: TypeUse, input: TypeUse): TypeUse {
  if (declared.conversion?.kind === 'handler' || input.type.kind === 'any' || input.type.kind === 'unsupported')
    return declared;
  const isWhole = declared.conversion?.kind === 'json';
  const type = isWhole ? input.type : inputType(declared.type, input.type);
  const { nullable, optional } = input;
  return { type, nullable, optional, conversion: declared.conversion, text: input.text };
}

function inputType(declared: Type, input: Type): Type {
  if (declared.kind === 'array' && input.kind === 'array') {
    return { ...input, element: schemaInput(declared.element, input.element) };
  }
  if (declared.kind === 'object' && input.kind === 'object') {
    return input.class || declared === input ? input : inputObject(declared, input);
  }
  // Only the declared enum knows its members' names and order.
  return declared.kind === 'choice' && input.kind === 'choice' && hasSameValues(declared, input) ? declared : input;
}

function hasSameValues(one: ChoiceType, other: ChoiceType): boolean {
  return (
    one.members.length === other.members.length &&
    one.members.every(({ value }) => other.members.some((member) => member.value === value))
  );
}

function inputObject(declared: ObjectType, input: ObjectType): ObjectType {
  const byInput = merged.get(declared) ?? new WeakMap<ObjectType, ObjectType>();
  merged.set(declared, byInput);
  const known = byInput.get(input);
  if (known) return known;

  const properties: Property[] = [];
  const object: ObjectType = {
    ...input,
    name: declared.name ?? input.name,
    ref: undefined,
    properties,
    index: declared.index,
  };
  // Known before its properties are, because they may lead back to it.
  byInput.set(input, object);
  for (const property of input.properties) {
    const namesake = declared.properties.find(({ name }) => name === property.name);
    if (!namesake) properties.push(property);
    else {
      const omittable = property.use.type.kind === 'any' ? namesake.omittable : property.omittable;
      const use = schemaInput(namesake.use, property.use);
      properties.push({ ...namesake, use, omittable, hasDefault: false, computed: false });
    }
  }
  // The schema may check only some of the declared properties, and pass the others on.
  if (input.index) {
    properties.push(...declared.properties.filter(({ name }) => !properties.some((each) => each.name === name)));
  }
  return object;
}
