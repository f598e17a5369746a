import { refuse } from '../errors.js';
import { keptSuperclass, keptSupertypes, lostSuperclass } from '../model/ancestry.js';
import { type JavaClass, SourceClass } from '../model/members.js';
import { bindingsOf, type JavaType, typeOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { argumentsOf, argumentTexts, choose, invocation } from './arguments.js';
import { type Code, quote } from './code.js';
import { spelling } from './conversions.js';
import { expression } from './expressions.js';
import { instanceOf, outerName } from './references.js';
import type { Scope } from './scope.js';
import { applyRule } from './templates.js';

/** `new Type(…)`, with or without a body, or a constant of an enum. */
export function creation(node: Syntax, scope: Scope, expected?: JavaType): Code {
  const anonymous = scope.classes.anonymousAt(node);
  const type = node.kind === 'enum_constant' ? typeOf(scope.owner) : scope.resolve(node.get('type'));
  if (type.kind !== 'class') refuse(`${node.get('type').text} is not a class`);
  if (anonymous) return { text: anonymousCreation(anonymous, node, scope), type };
  if (type.class instanceof SourceClass) {
    return {
      text: `new ${scope.classText(type.class)}(${constructorArguments(type.class, node, scope).join(', ')})`,
      type,
    };
  }
  const args = argumentsOf(node, scope);
  const choice = chooseConstructor(type.class, args, scope);
  const isDiamond = type.args.length === 0 && node.get('type').kind === 'generic_type';
  const result = isDiamond ? typeOf(type.class, ...type.class.variables.values()) : type;
  return invocation({ node, choice, args, bindings: bindingsOf(type), result, expected }, scope, (texts, made) =>
    applyRule(choice.method, undefined, texts, made, scope, args),
  );
}

/** The arguments that our constructor of a class takes, for a `new` or a `super(…)`. `node` is absent for an implied call. */
export function constructorArguments(type: JavaClass, node: Syntax | undefined, scope: Scope): string[] {
  const args = node ? argumentsOf(node, scope) : [];
  if (type.name === 'java.lang.Enum') return [];
  const choice = chooseConstructor(type, args, scope);
  const texts = argumentTexts(choice, args, new Map(), scope);
  const { method } = choice;
  if (!(type instanceof SourceClass)) {
    const list = /^new \$0\((.*)\)$/.exec(method.rule!.template ?? '')?.[1];
    if (list === undefined) refuse(`this constructor of ${type.simpleName} cannot be called by a subclass`);
    const { text } = applyRule({ ...method, rule: { template: list } }, undefined, texts, typeOf(type), scope);
    return text ? [text] : [];
  }
  // Values alone cannot always tell two constructors apart: null, or 1 and 1.0.
  const rivalled = type.constructors.some(
    (one) => one !== method && one.parameters.length === method.parameters.length,
  );
  const marker = rivalled ? [`${scope.helper('overload')}(${quote(scope.program.members.ofConstructor(method))})`] : [];
  return [...(type.inner ? [outerArgument(type, node, scope)] : []), ...marker, ...texts];
}

function chooseConstructor(type: JavaClass, args: readonly Code[], scope: Scope): ReturnType<typeof choose> {
  if (type.constructors.length === 0)
    refuse(`${type.known ? `new ${type.simpleName}()` : type.name} has no counterpart`);
  return choose(`new ${type.simpleName}`, type.constructors, args, scope);
}

function outerArgument(type: SourceClass, node: Syntax | undefined, scope: Scope): string {
  const given =
    node?.find('object') ??
    node?.children.find(({ role, kind }) => !role && kind !== 'class_body' && kind !== 'modifiers');
  if (given) return expression(given, scope).text;
  const holder = scope.owner.enclosing.find((one) => one.inherits(type.outer!.name));
  return instanceOf(holder ?? refuse(`it has no instance of ${type.outer!.simpleName}`), scope).text;
}

function anonymousCreation(type: SourceClass, node: Syntax, scope: Scope): string {
  const lost =
    lostSuperclass(type) ??
    type.supertypes
      .slice(1)
      .find((one) => !keptSupertypes(type).includes(one.class) && !spelling(one, scope).startsWith('{'))?.class;
  if (lost) refuse(`${lost.name} ${lost.known ? 'cannot be extended' : 'has no counterpart'}`);
  const base = keptSuperclass(type);
  const args = base ? constructorArguments(base, node, scope) : [];
  const captured = new Set<SourceClass>();
  const body = scope.program.anonymousBody(scope.nested({ owner: type, captured, beforeSuper: false }));
  const text = `new (class ${base ? `extends ${scope.classText(base)} ` : ''}{\n${body}\n})(${args.join(', ')})`;
  const needsThis = captured.delete(scope.owner);
  for (const outer of captured) scope.setting.captured.add(outer);
  return needsThis ? `((${outerName(scope.owner)}: ${selfType(scope)}) => ${text})(this)` : text;
}

function selfType(scope: Scope): string {
  return scope.owner.kind === 'anonymous' ? 'typeof this' : scope.typeText(typeOf(scope.owner));
}
