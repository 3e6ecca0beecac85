import type { Call, CompiledProcedure } from '../../model/compiled.js';
import type { ResultModel } from '../../model/result.js';
import type { MethodSignature, Parameter } from '../../model/signature.js';
import type { StatementSource } from '../../model/statement.js';
import { ANY, type TypeUse, type Validation } from '../../model/types.js';
import type { CheckContext } from '../context.js';
import type { SqlFacts } from './sql-facts.js';

/** A method and one statement that it is bound to. */
export interface CallRequest {
  readonly method: MethodSignature;
  readonly source: StatementSource;
  readonly facts: SqlFacts;
  /** The names that the SQL mentions. */
  readonly referenced: ReadonlySet<string>;
  /** `@Validate` */
  readonly validate: Validation | undefined;
  readonly context: CheckContext;
}

/** What a signature asks of its statement. */
export interface CallPlan {
  readonly call: Call;
  /** Parameters that the call itself takes, so that the SQL need not use them. */
  readonly consumed?: readonly Parameter[] | undefined;
  readonly result?: ResultModel | undefined;
  readonly returns?: 'void' | 'count' | 'boolean' | 'key' | undefined;
  /** With `returns: 'key'`: the type of one key. */
  readonly key?: TypeUse | undefined;
  readonly procedure?: CompiledProcedure | undefined;
}

/** Reports a return type that does not fit the statement. */
export function misfit({ method, context }: CallRequest, reason: string, suggestion: string): undefined {
  context.report({
    code: 'TB1003',
    at: method.returns.at,
    message: `The return type of ${context.id} does not fit: ${reason}.`,
    suggestion,
  });
}

export function absentOf({ nullable, optional }: TypeUse): 'null' | 'undefined' | undefined {
  return nullable ? 'null' : optional ? 'undefined' : undefined;
}

export function required(use: TypeUse): TypeUse {
  return use.nullable || use.optional ? { ...use, nullable: false, optional: false } : use;
}

/** The element type of a list, as opposed to an array that is stored in one column. */
export function listElement(use: TypeUse): TypeUse | undefined {
  const isOneValue = use.conversion !== undefined && use.conversion.kind !== 'enum';
  return use.type.kind === 'array' && !use.type.isSet && !isOneValue ? use.type.element : undefined;
}

export function isScalar(use: TypeUse, scalar: string): boolean {
  return use.type.kind === 'scalar' && use.type.scalar === scalar;
}

/** The type of a property that can be written back to. */
export function propertyUse(use: TypeUse, name: string): TypeUse | undefined {
  const { type } = use;
  if (type.kind === 'any') return ANY;
  if (type.kind === 'map') return type.value;
  if (type.kind === 'union')
    return type.members.map((member) => propertyUse({ ...use, type: member }, name)).find(Boolean);
  if (type.kind !== 'object') return undefined;
  return type.properties.find((property) => property.name === name && !property.computed)?.use ?? type.index;
}
