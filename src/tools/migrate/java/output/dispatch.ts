import { quote } from '../code/code.js';
import { instanceTest } from '../code/instance-tests.js';
import type { Scope } from '../code/scope.js';
import { isInterface, keepsAncestor, keptSuperclass } from '../model/ancestry.js';
import { type Method, overrides } from '../model/members.js';
import { classOf, isPrimitive, isWhole, type JavaType, OBJECT, primitiveOf } from '../model/types.js';
import { apiOverloadsOf, counterpartName, sharesApiName } from '../names/framework-members.js';
import { groupBy } from '../names/groups.js';
import { type ClassDraft, parameterList } from './class-draft.js';
import { resultText } from './methods.js';

/** Each overload has a name of its own, for calls that only types can decide. These methods have Java's names. */
export function writeDispatchers({ scope, type }: ClassDraft): string[] {
  const { members } = scope.program;
  const isOverload = (method: Method): boolean =>
    !!method.syntax && !method.private && !members.propertyOf(method) && members.isDispatched(method);
  return [false, true].flatMap((isStatic) => {
    const chosen = (methods: readonly Method[]): Method[] =>
      methods.filter((method) => method.static === isStatic && isOverload(method));
    return [...new Set(chosen(type.methods).map(({ name }) => name))].map((name) => {
      const [overloads, head] = [chosen(type.methodsNamed(name)), `${isStatic ? 'static ' : ''}${name}`];
      const { parameters, args } = anyArguments(name, overloads);
      const call = selection(overloads, (method) => members.ofMethod(method), scope, args);
      const signatures = bySpecificity(overloads).map(
        (one) => `${head}(${parameterList(one, scope.nested())}): ${resultText(one, scope)};`,
      );
      return [
        ...new Set(signatures),
        `${head}(${parameters}): unknown {\nreturn ${scope.helper('invoke')}(this, ${call});\n}`,
      ].join('\n');
    });
  });
}

/** One method of ours may stand for several Java overloads. A class that overrides only some passes the rest to `super`. */
export function writeApiDispatchers({ scope, type }: ClassDraft): string[] {
  const { members } = scope.program;
  const nameOf = (method: Method): string => counterpartName(apiOverloadsOf(method)[0]!);
  const base = keptSuperclass(type);
  const isWritten = (name: string): boolean =>
    type.methods.some((one) => !!one.syntax && members.ofMethod(one) === name);
  return [
    ...groupBy(
      type.methods.filter((one) => sharesApiName(one) && !members.propertyOf(one)),
      nameOf,
    ),
  ].flatMap(([name, own]) => {
    if (isWritten(name)) return [];
    const inherited = apiOverloadsOf(own[0]!).filter((one) => !own.some((method) => overrides(method, one)));
    const rivals = inherited.filter((one) => own.some(({ parameters }) => parameters.length === one.parameters.length));
    const tests = testsOf(
      [...own, ...rivals],
      (one) => (one.rule ? `inherited${rivals.indexOf(one) + 1}` : members.ofMethod(one)),
      scope,
    );
    const hasSuper =
      apiOverloadsOf(own[0]!).some(
        (one) => !one.abstract && !!one.rule!.counterpart && !!base && keepsAncestor(base, one.owner),
      ) || type.superclass!.methodsNamed(own[0]!.name).some((one) => sharesApiName(one) && !isInterface(one.owner));
    const { parameters, args } = anyArguments(name, [...own, ...inherited]);
    const call = `${scope.helper('dispatch')}(this, ${args}, ${tests}${hasSuper ? `, super.${name}` : ''})`;
    return `${name}(${parameters}): any {\nreturn ${call};\n}`;
  });
}

/** An expression that picks the overload for `args`. */
export function selection(
  overloads: readonly Method[],
  nameOf: (method: Method) => string,
  scope: Scope,
  args = 'args',
): string {
  return `${scope.helper('select')}(${args}, ${testsOf(overloads, nameOf, scope)})`;
}

/** Expressions tell a getter or a setter by the number of parameters that it declares. */
function anyArguments(name: string, overloads: readonly Method[]): { parameters: string; args: string } {
  const least = /^(get|is|set)\p{Lu}/u.test(name)
    ? Math.min(...overloads.map(({ parameters }) => parameters.length))
    : 0;
  if (least === 0) return { parameters: '...args: unknown[]', args: 'args' };
  const names = Array.from({ length: least }, (_, index) => `value${index + 1}`);
  return {
    parameters: `${names.join(': unknown, ')}: unknown, ...rest: unknown[]`,
    args: `[${names.join(', ')}, ...rest]`,
  };
}

function testsOf(overloads: readonly Method[], nameOf: (method: Method) => string, scope: Scope): string {
  const entries = bySpecificity(overloads).map((method) => {
    const isAlone = overloads.every((one) => one === method || one.parameters.length !== method.parameters.length);
    const tests = method.parameters.map(({ type }) => (isAlone ? "'any'" : argumentTest(type, scope)));
    return `${nameOf(method)}: [${tests.join(', ')}]`;
  });
  return `{ ${entries.join(', ')} }`;
}

function bySpecificity(overloads: readonly Method[]): Method[] {
  const rankOf = ({ parameters }: Method): number => parameters.reduce((sum, { type }) => sum + specificity(type), 0);
  return overloads.toSorted((a, b) => a.parameters.length - b.parameters.length || rankOf(b) - rankOf(a));
}

/** A value that fits several overloads goes to the first: a String before a char, an int before a long or a double. */
function specificity(type: JavaType): number {
  if (!isPrimitive(type)) return type.kind === 'array' ? 2 : classOf(type)!.lineage.length;
  return { char: 1.5, byte: 11, short: 11, float: 10, double: 12, long: 13, int: 14, boolean: 14 }[type.kind];
}

function argumentTest(type: JavaType, scope: Scope): string {
  const kind = primitiveOf(type);
  // A box may be null, which passes any test that is a function.
  if (kind && !isPrimitive(type))
    return `(value) => typeof value === ${quote(scope.typeText(type))}${isWhole(kind) && kind !== 'char' ? ' && Number.isInteger(value)' : ''}`;
  if (kind) return quote(kind === 'boolean' || kind === 'char' ? kind : isWhole(kind) ? 'whole' : 'number');
  if (type.kind === 'array') return 'Array.isArray';
  const target = classOf(type)!;
  const test = target.name === OBJECT ? undefined : instanceTest('value', target, scope);
  return test ? `(value) => ${test}` : "'any'";
}
