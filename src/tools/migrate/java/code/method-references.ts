import { refuse } from '../errors.js';
import type { JavaClass } from '../model/members.js';
import { classOf, isSubtype, type JavaType, OBJECT, typeOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { expression } from './expressions.js';
import { qualifier } from './references.js';
import type { Scope } from './scope.js';
import { freshName, hasEffects } from './variables.js';

const PARAMETER_NAMES: readonly (readonly string[])[] = [[], ['value'], ['first', 'second']];

/** The lambda that a method reference stands for. */
export interface Expansion {
  readonly lambda: Syntax;
  /** Set if the object before `::` has to be worked out once, and then be a variable around the lambda. */
  readonly receiver?: { readonly parameter: string; readonly value: string };
}

export function lambdaFor(node: Syntax, types: readonly JavaType[], scope: Scope): Expansion {
  const names = types.map((_, index) =>
    freshName(PARAMETER_NAMES[types.length]?.[index] ?? `value${index + 1}`, node, scope),
  );
  const identifier = (name: string, role: string | null = null): Syntax => node.implied('identifier', role, name);
  const listOf = (some: readonly string[]): Syntax =>
    node.implied(
      'argument_list',
      'arguments',
      some.map((name) => identifier(name)),
    );
  const lambdaOf = (kind: string, ...parts: Syntax[]): Syntax =>
    node.implied('lambda_expression', node.role, [
      listOf(names).with({ role: 'parameters' }),
      node.implied(kind, 'body', parts),
    ]);

  const left = node.first;
  if (node.tokens.includes('new')) {
    if (left.kind !== 'array_type')
      return { lambda: lambdaOf('object_creation_expression', left.with({ role: 'type' }), listOf(names)) };
    if (left.dimensions > 1) refuse('a reference to the constructor of a nested array is not translated');
    const length = node.implied('dimensions_expr', 'dimensions', [identifier(names[0]!)]);
    return { lambda: lambdaOf('array_creation_expression', left.get('element').with({ role: 'type' }), length) };
  }
  const name = node.children.at(-1)!.with({ role: 'name' });
  const callOn = (object: Syntax, args = names): Syntax => lambdaOf('method_invocation', object, name, listOf(args));
  const type = classBefore(node, scope);
  if (type && isStatic(type, name.text, types, scope))
    return { lambda: callOn(identifier(typeNameOf(left), 'object')) };
  if (type)
    return { lambda: callOn(receiverAs(left, identifier(names[0]!, 'object'), types[0]!, type), names.slice(1)) };
  if (!hasEffects(left)) return { lambda: callOn(left.with({ role: 'object' })) };

  const [value, variable] = [expression(left, scope), freshName('target', node, scope)];
  const parameter = `${scope.declare(variable, value.type)}: ${scope.typeText(value.type)}`;
  return { lambda: callOn(identifier(variable, 'object')), receiver: { parameter, value: value.text } };
}

/** Whether a method reference can take so many arguments. */
export function takes(node: Syntax, count: number, scope: Scope): boolean {
  if (node.tokens.includes('new')) return true;
  const type = classBefore(node, scope);
  const found = type ? undefined : qualifier(node.first, scope.aside());
  const owner = type ?? (found && 'value' in found ? classOf(found.value.type) : undefined);
  const methods = owner?.methodsNamed(node.children.at(-1)!.text) ?? [];
  return (
    methods.length === 0 ||
    methods.some((method) => method.variadic || method.parameters.length === count - Number(!!type && !method.static))
  );
}

/** The class in `Type::method`. */
export function classBefore(node: Syntax, scope: Scope): JavaClass | undefined {
  const left = node.first;
  if (left.kind.endsWith('_type') || left.kind.endsWith('type_identifier'))
    return scope.local(left.text) ? undefined : (classOf(scope.resolve(left)) ?? scope.classes.type(OBJECT).class);
  if (left.kind !== 'identifier' && left.kind !== 'field_access') return undefined;
  const found = qualifier(left, scope.aside());
  return 'class' in found ? found.class : undefined;
}

function isStatic(type: JavaClass, name: string, types: readonly JavaType[], scope: Scope): boolean {
  const methods = type.methodsNamed(name);
  if (methods.some((method) => method.static && (method.variadic || method.parameters.length === types.length)))
    return true;
  return methods.length === 0 && !(types[0] && isSubtype(scope.classes.boxed(types[0]), typeOf(type)));
}

/** Where the type of the parameter was not inferred, the class before `::` gives it. */
function receiverAs(left: Syntax, variable: Syntax, given: JavaType, type: JavaClass): Syntax {
  if (classOf(given)?.inherits(type.name) ?? true) return variable;
  return left.implied('cast_expression', 'object', [left.with({ role: 'type' }), variable.with({ role: 'value' })]);
}

function typeNameOf(node: Syntax): string {
  return (node.kind === 'generic_type' ? node.first : node).text;
}
