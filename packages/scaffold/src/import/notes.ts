import { type Declarations, handlersOf } from './declarations.js';
import type { ImportNote } from './import-types.js';
import type { Draft, Method } from './methods.js';
import type { Parameter } from './parameters.js';
import { type Model, membersOf, partsOf, type TsType } from './types.js';

type Note = Omit<ImportNote, 'file'>;

/** Everything in a written file that its owner should look over. */
export function notesOf(draft: Draft, declarations: Declarations): ImportNote[] {
  const handlers = handlersOf(draft).filter((name) => declarations.handlers.get(name) === draft);
  const notes: Note[] = [
    ...[...draft.leftOut].map(
      ([id, { message }]): Note => ({
        kind: 'left-out',
        message: `${id} has no method: ${message}`,
      }),
    ),
    ...handlers.map(
      (name): Note => ({
        kind: 'type-handler',
        message: `${name} passes values through unchanged; give it the logic of the Java class.`,
      }),
    ),
    ...declarations.declaredIn(draft).flatMap(({ model, name }) => modelNotes(model, name)),
    ...draft.methods.flatMap(methodNotes),
  ];
  return notes.map((note) => ({ file: draft.path, ...note }));
}

function methodNotes({ name, parameter, returns, count, allowRawSql, allRows, unchecked }: Method): Note[] {
  const notes = [
    ...(parameter
      ? unwrapped(parameter).flatMap((type) => typeNotes(type, `${name}'s parameter ${parameter.name}`))
      : []),
    ...typeNotes(returns, `${name}'s result`),
  ];
  const add = (kind: Note['kind'], text: string): void => void notes.push({ kind, message: `${name} ${text}` });
  if (count === 'presumably one') add('guess', 'returns one row, because its WHERE seems to name a key.');
  if (allowRawSql) add('raw-sql', 'has @AllowRawSql, because it pastes text into its SQL.');
  if (allRows) add('all-rows', 'has @AllRows, because it may run without a filter.');
  if (unchecked) add('unchecked', `has @Unchecked, because the schema check refuses it: ${unchecked.message}`);
  return notes;
}

/** A parameter's types, without an object that only holds the bare value and would repeat its notes. */
function unwrapped({ name, type }: Parameter): readonly TsType[] {
  const members = membersOf(type).filter((member) => member !== 'null');
  const wraps = (member: TsType): boolean =>
    typeof member !== 'string' && member.kind === 'model' && member.fields.size === 1 && member.fields.has(name);
  return members.filter((member) => members.length === 1 || !wraps(member));
}

function modelNotes({ fields, open }: Model, subject: string): Note[] {
  const notes = [...fields].flatMap(([name, { type, guess }]): Note[] => [
    ...typeNotes(type, `${subject}.${name}`),
    ...(guess
      ? [{ kind: 'guess', message: `${subject}.${name} is one object and no list, going by its name.` } as const]
      : []),
  ]);
  if (open || fields.size === 0) notes.push({ kind: 'unknown', message: `${subject} has columns that are unknown.` });
  return notes;
}

/** A model with an interface of its own is listed under its own name. */
function typeNotes(type: TsType, subject: string): Note[] {
  if (typeof type === 'string') {
    return /\bunknown>?$/.test(type) ? [{ kind: 'unknown', message: `${subject} is unknown.` }] : [];
  }
  if (type.kind === 'model') return type.declaration && type.fields.size > 0 ? [] : modelNotes(type, subject);
  return partsOf(type).flatMap((part) => typeNotes(part, type.kind === 'list' ? `${subject}[]` : subject));
}
