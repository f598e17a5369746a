import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import { isOwnCollection, keptSuperclass, keptSupertypes, lostSuperclass } from '../model/ancestry.js';
import { LibraryClass, StandIn } from '../model/library-class.js';
import { type JavaClass, type Method, SourceClass } from '../model/members.js';
import type { Choice } from '../model/overloads.js';
import { bindingsOf, classOf, type ClassType, type JavaType, simpleNameOf, typeOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { forOwnMethod } from './argument-types.js';
import { argumentsOf, argumentTexts, invocation } from './arguments.js';
import { findConstructor } from './boundary.js';
import { type Code, quote } from './code.js';
import { convert, spelling } from './conversions.js';
import { expression } from './expressions.js';
import { notePlace } from './inferred-uses.js';
import { instanceOf, outerName } from './references.js';
import type { Scope } from './scope.js';
import { applyRule } from './templates.js';

/** `new Type(…)`, with or without a body, or a constant of an enum. */
export function creation(node: Syntax, scope: Scope, expected?: JavaType): Code {
  const anonymous = scope.classes.declaredAt(node);
  const type = node.kind === 'enum_constant' ? typeOf(scope.owner) : createdType(node, scope);
  if (type.kind !== 'class') refuse(`${node.get('type').text} is not a class`);
  if (anonymous) {
    const text = anonymousCreation(anonymous, node, scope);
    const isUntyped = isOwnCollection(anonymous) ? type.args.length > 0 : anonymous.superclass instanceof StandIn;
    return { text: isUntyped ? `${text} as unknown as ${scope.typeText(type)}` : text, type, present: true };
  }
  const made = type.class;
  if (made instanceof LibraryClass && node.parent?.kind === 'expression_statement')
    scope.classes.libraries.madeForEffect.add(made);
  if (!(made instanceof ApiClass))
    return notePlace(
      {
        text: `new ${scope.classText(made)}(${constructorArguments(made, node, scope).join(', ')})`,
        type,
        present: true,
      },
      node,
      scope,
    );
  const args = argumentsOf(node, scope);
  const choice = findConstructor(made, args, scope);
  if (!choice?.method.rule) {
    const supplement = scope.classes.libraries.supplementOf(made);
    const texts = stubArguments(supplement, choice, args, scope);
    return {
      text: convert(
        { text: `${scope.classText(supplement)}.create(${texts.join(', ')})`, type: typeOf(made) },
        type,
        scope,
      ),
      type,
    };
  }
  scope.note(choice.method);
  const isDiamond = type.args.length === 0 && node.get('type').kind === 'generic_type';
  const result = isDiamond ? typeOf(type.class, ...type.class.variables.values()) : type;
  return invocation({ node, choice, args, bindings: bindingsOf(type), result, expected }, scope, (texts, inferred) =>
    applyRule(choice.method, undefined, texts, inferred, scope, args),
  );
}

/** In `order.new Line()`, the name is that of a class inside the class of `order`. */
function createdType(node: Syntax, scope: Scope): JavaType {
  const [written, outer] = [node.get('type'), outerGivenTo(node)];
  const holder = outer && classOf(expression(outer, scope.aside()).type);
  const inner = holder && scope.classes.nestedClass(holder, written.text);
  return inner ? typeOf(inner) : scope.resolve(written);
}

function outerGivenTo(node: Syntax): Syntax | undefined {
  return (
    node.find('object') ??
    node.children.find(({ role, kind }) => !role && !/^(class_body|modifiers|type_arguments)$/.test(kind))
  );
}

/** The arguments that our constructor of a class takes, for a `new` or a `super(…)`. `node` is absent for an implied call. */
export function constructorArguments(type: JavaClass, node: Syntax | undefined, scope: Scope): string[] {
  const args = node ? argumentsOf(node, scope) : [];
  if (type.name === 'java.lang.Enum') return [];
  const choice = findConstructor(type, args, scope);
  if (type instanceof LibraryClass) return stubArguments(type, choice, args, scope);
  if (!choice || choice.method.owner !== type)
    refuse(
      `new ${type.simpleName}(${args.map((argument) => simpleNameOf(argument.type)).join(', ')}) has no counterpart`,
    );
  const bindings = node?.find('type') ? bindingsOf(createdType(node, scope) as ClassType) : new Map();
  const given = args.map((argument, index) =>
    forOwnMethod(argument, index, { node: node!, choice, args, bindings }, scope),
  );
  const texts = argumentTexts(choice, given, new Map(), scope);
  const { method } = choice;
  scope.note(method);
  if (!(type instanceof SourceClass)) {
    const list = /^new \$0\((.*)\)$/.exec(method.rule!.template ?? '')?.[1];
    if (list === undefined) refuse(`this constructor of ${type.simpleName} cannot be called by a subclass`);
    const { text } = applyRule({ ...method, rule: { template: list } }, undefined, texts, typeOf(type), scope);
    return text ? [text] : [];
  }
  const marker = isRivalled(method)
    ? [`${scope.helper('overload')}(${quote(scope.program.members.ofConstructor(method))})`]
    : [];
  return [...(type.inner ? [outerArgument(type, node, scope)] : []), ...marker, ...texts];
}

/** Values alone cannot always tell two constructors apart: null, or 1 and 1.0. */
export function isRivalled(constructor: Method): boolean {
  const { owner, parameters } = constructor;
  return owner.constructors.some((one) => one !== constructor && one.parameters.length === parameters.length);
}

/** Without a choice, the constructor is inferred. */
function stubArguments(owner: LibraryClass, choice: Choice | undefined, args: readonly Code[], scope: Scope): string[] {
  const use = { name: owner.simpleName, static: false, arity: args.length };
  const types = args.map(({ type }) => type);
  scope.note(choice?.method ?? scope.classes.libraries.infer(owner, 'constructors', use, (one) => one.noteCall(types)));
  return choice ? argumentTexts(choice, args, new Map(), scope) : args.map(({ text }) => text);
}

function outerArgument(type: SourceClass, node: Syntax | undefined, scope: Scope): string {
  const given = node && outerGivenTo(node);
  if (given) return expression(given, scope).text;
  const holder = scope.owner.enclosing.find((one) => one.inherits(type.outer!.name));
  return instanceOf(holder ?? refuse(`it has no instance of ${type.outer!.simpleName}`), scope).text;
}

function anonymousCreation(type: SourceClass, node: Syntax, scope: Scope): string {
  const isLost = (parent: ClassType): boolean =>
    parent.class instanceof ApiClass &&
    !parent.class.entry.callable &&
    !keptSupertypes(type).includes(parent.class) &&
    !spelling(parent, scope).startsWith('{');
  const lost = lostSuperclass(type) ?? type.supertypes.slice(1).find(isLost)?.class;
  if (lost) refuse(`${lost.name} cannot be extended`);
  const base = keptSuperclass(type);
  if (base instanceof StandIn && ['java.util.Collection', 'java.util.Map'].some((name) => base.inherits(name)))
    refuse(`${base.superclass!.name} cannot be extended`);
  const args = base ? constructorArguments(base, node, scope) : [];
  const captured = new Set<SourceClass>();
  const body = scope.program.anonymousBody(scope.nested({ owner: type, captured, beforeSuper: false }));
  const text = `new (class ${base ? `extends ${scope.classText(base)} ` : ''}{\n${body}\n})(${args.join(', ')})`;
  if (captured.has(scope.owner) && args.some((argument) => /\bawait /.test(argument)))
    refuse('it waits in the arguments of an anonymous class');
  return withOuter(text, captured, scope);
}

/** A statement that declares a class. */
export function localClass(node: Syntax, scope: Scope): string {
  const type = scope.classes.declaredAt(node)!;
  const captured = new Set<SourceClass>();
  const text = scope.program.localClass(scope.nested({ owner: type, captured, beforeSuper: false }));
  const [name, value] = [scope.program.classNames.ofLocal(type), withOuter(text, captured, scope)];
  if (value !== text && text.startsWith('abstract ')) refuse('an abstract local class uses the instance around it');
  return value === text ? text : `const ${name} = ${value};\ntype ${name} = InstanceType<typeof ${name}>;`;
}

/** Passes `this` to an anonymous or local class as `outer`, if its code uses the instance around it. */
function withOuter(text: string, captured: Set<SourceClass>, scope: Scope): string {
  const needsThis = captured.delete(scope.owner);
  for (const outer of captured) scope.setting.captured.add(outer);
  return needsThis ? `((${outerName(scope.owner)}: ${selfType(scope)}) => ${text})(this)` : text;
}

function selfType(scope: Scope): string {
  return scope.owner.kind === 'anonymous' ? 'typeof this' : scope.typeText(typeOf(scope.owner));
}
