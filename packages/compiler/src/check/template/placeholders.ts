import type { StatementKind } from '../../../../runtime/src/statement.js';
import { sourceText } from '../../model/source-text.js';
import { type Expression, pathText, type RawNode, type SqlNode, type ValueNode } from '../../model/template.js';
import { ANY, plainUse, type TypeUse, type ValueModel } from '../../model/types.js';
import type { CheckContext } from '../context.js';
import { handledValue, valueOf as valueModelOf } from '../value.js';
import { ExpressionChecker } from './expression.js';
import { elementsOf, propertyNames } from './members.js';
import { enumPart } from './paths.js';
import { ALL_PARAMETERS, Scope } from './scope.js';
import {
  alternatives,
  hasFailed,
  isListType,
  isOnly,
  isSafeToPaste,
  mayBe,
  type Typed,
  unionOf,
  widened,
} from './uses.js';

/** Checks `#{}` and `${}`. */
export class PlaceholderChecker {
  constructor(
    private readonly scope: Scope,
    private readonly expressions: ExpressionChecker,
    private readonly kind: StatementKind,
    private readonly context: CheckContext,
  ) {}

  value(node: ValueNode): SqlNode[] {
    const mode = node.options.mode ?? 'IN';
    if (mode !== 'IN' && this.kind !== 'procedure') {
      const suggestion = 'Use @Procedure, or in XML statementType="CALLABLE" or <procedure>.';
      this.context.report({
        code: 'TB1128',
        at: node.at,
        message: `Only a procedure has ${mode} parameters.`,
        suggestion,
      });
    }
    if (mode === 'OUT') return [this.output(node)];
    const expression = this.expressions.check(node.expression, 'value');
    const checked = { ...node, expression, output: mode === 'IN' ? undefined : this.output(node).output };
    const { use } = expression;
    const item = itemOfList(use);
    if (node.list && item) {
      return [{ ...checked, value: this.conversion(node, expression, node.list === 'in' ? item : use) }];
    }
    // A list that is stored whole, as JSON say, is one value.
    const single = node.single && item !== undefined && (use.conversion?.kind ?? 'enum') === 'enum';
    if (single && isOnly(use, 'list')) this.reportMisplacedList(node, expression);
    const value: ValueNode = { ...checked, list: undefined, single, value: this.conversion(node, expression, use) };
    if (!node.list) return [value];
    const text = (sql: string): SqlNode => ({ kind: 'text', source: sourceText(sql, node.at.file, node.at.offset) });
    return [text('('), value, text(')')];
  }

  raw(node: RawNode): RawNode {
    const expression = this.expressions.check(node.expression);
    const { use, at } = expression;
    const name = pathText(expression);
    if (hasFailed(use) || isSafeToPaste(use)) {
      const storage = use.conversion?.kind === 'enum' ? use.conversion.storage : 'value';
      return { ...node, expression: storage === 'value' ? expression : enumPart(expression, storage) };
    }
    const bound = this.scope.notation === 'ibatis' ? `#${name}#` : `#{${name}}`;
    if (!mayBe(use, 'text', 'number', 'boolean') && use.type.kind !== 'any') {
      const message = `'${name}' is ${use.text}, which cannot be pasted into SQL.`;
      const suggestion = mayBe(use, 'list') ? `Bind it with IN (${bound}), or loop over it.` : `Bind it with ${bound}.`;
      this.context.report({ code: 'TB1123', at, message, suggestion });
    } else if (!this.context.allowRawSql) {
      this.context.report({
        code: 'TB1123',
        at: node.at,
        message: `'${name}' is ${use.text}, and pasting any text into SQL would allow SQL injection.`,
        suggestion: `Bind it with ${bound}, declare it as a union of literals or as a SqlFragment made by identifier() or rawSql(), or tag the method @AllowRawSql.`,
      });
    }
    return {
      ...node,
      expression,
      scope: node.quoted || this.scope.notation === 'ibatis' ? undefined : this.visible(node),
    };
  }

  private visible({ at }: RawNode): RawNode['scope'] {
    const { parameters, locals, root } = this.scope;
    const names = new Map<string, Expression>();
    for (const parameter of parameters)
      if (parameter !== root) names.set(parameter.name, this.scope.peek(parameter, at));
    for (const [name, { use }] of locals) names.set(name, { kind: 'local', at, name, use });
    return { names, root: root && this.scope.peek(root, at) };
  }

  /** An output is no input, so a path that the parameters lack only means that there is nowhere to write it back. */
  private output(node: ValueNode): ValueNode {
    const name = 'name' in node.expression ? node.expression.name : pathText(node.expression);
    const { parameters, root, notation, locals } = this.scope;
    const trial = new Scope(parameters, root, notation);
    trial.locals = locals;
    const place = new ExpressionChecker(trial, () => {}).check(node.expression, 'value');
    const path: string[] = [];
    let object: Expression = place;
    for (; object.kind === 'member'; object = object.object) path.unshift(object.name);
    if (notation === 'tag' || path.length === 0) return { ...node, output: { name, target: undefined } };
    // A cursor's rows are mapped as a result set, and written back as they are.
    const { jdbcType, resultMap } = node.options;
    const isCursor = jdbcType === 'CURSOR' || resultMap || (isOnly(place.use, 'list') && !valueModelOf(place.use));
    const value = this.conversion(node, place, isCursor ? ANY : place.use);
    for (const index of trial.used) this.scope.used.add(index);
    return { ...node, value, output: { name, target: { object, path } } };
  }

  private conversion({ options, at }: ValueNode, expression: Typed, use: TypeUse): ValueModel | undefined {
    if (hasFailed(use) || use.type.kind === 'nothing') return { kind: 'any' };
    if (options.typeHandler) return handledValue(options.typeHandler, use, at, this.context);
    const isComputed = expression.kind === 'local' && this.scope.locals.get(expression.name)?.source !== 'loop';
    const value = valueModelOf(isComputed ? widened(use) : use);
    if (options.jdbcType === 'DATE' && value?.kind === 'scalar' && value.scalar === 'date')
      return { ...value, dayOnly: true };
    if (value) return value;
    // A type for any JSON says as little as `unknown` does.
    if (use.type.kind === 'union' && use.type.members.some((type) => type.kind === 'object' && type.index)) {
      return { kind: 'any' };
    }
    const name = pathText(expression);
    const reason = use.type.kind === 'unsupported' ? use.type.reason : 'it does not fit in one column';
    this.context.report({
      code: 'TB1122',
      at: expression.at,
      message: `'${name}' holds ${use.text}, which cannot be bound: ${reason}.`,
      suggestion: advice(name, use, use !== expression.use),
    });
    return undefined;
  }

  private reportMisplacedList({ at }: ValueNode, expression: Typed): void {
    const name = pathText(expression);
    this.context.report({
      code: 'TB1127',
      at,
      message: `'${name}' is a list, and IN expands one only when it stands alone in its parentheses.`,
      suggestion: `Write IN (#{${name}}) in one piece, and join any other values with OR.`,
    });
  }
}

/** The type of each value that `IN (#{x})` binds, if `x` may be a list. */
export function itemOfList(use: TypeUse): TypeUse | undefined {
  if (use.type.kind === 'any') return use.conversion ? undefined : use;
  const types = alternatives(use.type);
  if (!types.some(isListType)) return undefined;
  const parts = types.map((type) => ({ ...plainUse(type, use.text), conversion: use.conversion }));
  return unionOf(parts.map((part) => (isListType(part.type) && elementsOf(part)?.item) || part));
}

function advice(name: string, use: TypeUse, inList: boolean): string | undefined {
  if (use === ALL_PARAMETERS) return 'Name one of them.';
  if (use.type.kind === 'fragment') return `Paste it with \${${name}}.`;
  if (inList || mayBe(use, 'list')) return 'Loop over it with <foreach>, or store it whole with @Json or @Handler.';
  const [property] = propertyNames(use.type);
  return `${property ? `Name one of its properties, such as ${name}.${property}, or convert` : 'Convert'} it with @Json or @Handler.`;
}
