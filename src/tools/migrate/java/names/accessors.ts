import { accessedProperty, type Field, type Method } from '../model/members.js';
import { type JavaType, nameOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';

export function isGetter(method: Method): boolean {
  return method.parameters.length === 0;
}

export function accessedType(method: Method): JavaType {
  return method.parameters[0]?.type ?? method.type;
}

/** The field that a getter and a setter do nothing but pass on. */
export function passedField(concrete: readonly Method[]): Field | undefined {
  const [getter, setter] = [concrete.find(isGetter), concrete.find((one) => !isGetter(one))];
  if (concrete.length !== 2 || !getter || !setter || getter.owner !== setter.owner) return undefined;
  const [returned, assignment] = [
    onlyStatement(getter, 'return_statement'),
    onlyStatement(setter, 'expression_statement'),
  ];
  if (!returned || assignment?.kind !== 'assignment_expression' || assignment.tokens[0] !== '=') return undefined;

  const parameter = setter.parameters[0]!.name;
  const [target, value] = [assignment.get('left'), assignment.get('right')];
  const field = getter.owner.fields.find(({ name }) => names(returned, name) && names(target, name));
  const passes = field && !field.static && value.text === parameter && target.text !== parameter;
  return passes && nameOf(field.type) === nameOf(getter.type) ? field : undefined;
}

/** Whether it only gives or assigns a field. */
export function isPlainAccessor(method: Method): boolean {
  if (!accessedProperty(method)) return false;
  const expression = onlyStatement(method, isGetter(method) ? 'return_statement' : 'expression_statement');
  const place = expression?.kind === 'assignment_expression' ? expression.first : expression;
  return !!place && method.owner.fields.some(({ name }) => names(place, name));
}

function onlyStatement(method: Method, kind: string): Syntax | undefined {
  const statements = method.syntax!.find('body')?.children ?? [];
  return statements.length === 1 && statements[0]!.kind === kind ? statements[0]!.children[0] : undefined;
}

function names(expression: Syntax, field: string): boolean {
  return expression.text === field || expression.text === `this.${field}`;
}
