import type { StatementKind } from '../../../../runtime/src/statement.js';
import type { Parameter } from '../../model/signature.js';
import type { Notation } from '../../model/statement.js';
import type { SqlNode } from '../../model/template.js';
import type { CheckContext } from '../context.js';
import { maxUnfiltered } from './all-rows.js';
import { BodyChecker } from './body.js';
import { warnOfDroppedFilters } from './empty-lists.js';
import { Scope } from './scope.js';

export { referencedNames } from './names.js';

export interface TemplateRequest {
  readonly parameters: readonly Parameter[];
  /** The parameter whose properties may be named directly. Unless given, the sole one. */
  readonly root?: Parameter | undefined;
  readonly notation: Notation;
  readonly kind: StatementKind;
}

export interface CheckedTemplate {
  readonly body: SqlNode[];
  /** The positions of the parameters that the SQL reads. */
  readonly used: Set<number>;
  readonly maxUnfiltered: number | undefined;
}

/** Checks a template against the method's parameters, and gives a copy in which every expression has its type. */
export function checkTemplate(
  template: readonly SqlNode[],
  { parameters, root, notation, kind }: TemplateRequest,
  context: CheckContext,
): CheckedTemplate {
  const scope = new Scope(parameters, root ?? (parameters.length === 1 ? parameters[0] : undefined), notation);
  const body = new BodyChecker(scope, kind, context).nodes(template);
  warnOfDroppedFilters(body, context.report);
  return { body, used: scope.used, maxUnfiltered: maxUnfiltered(body, kind, context.dialect) };
}
