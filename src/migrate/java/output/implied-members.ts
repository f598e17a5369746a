import { ApiClass } from '../api/table.js';
import { quote } from '../code/code.js';
import type { Application } from '../code/module-text.js';
import { isDefault, isInterface, keepsAncestor, lostSuperclass } from '../model/ancestry.js';
import { isInferred } from '../model/libraries.js';
import { LibraryClass } from '../model/library-class.js';
import {
  accessedProperty,
  type Field,
  hasModifier,
  type JavaClass,
  type Method,
  SourceClass,
} from '../model/members.js';
import { arrayOf, BOXES, type JavaType, nameOf, OBJECT, type Primitive, primitiveOf } from '../model/types.js';
import { apiMethodBehind, frameworkNames, isStreamWrite } from '../names/framework-members.js';
import { accessedType, isGetter } from '../names/accessors.js';
import { isListener } from '../names/properties.js';
import { type ClassDraft, titleOf } from './class-draft.js';
import { declaredAccessor, headOf, isDeclared, providedProperty } from './methods.js';

const CLONEABLE = 'java.lang.Cloneable';

/** The methods that a class neither implements nor inherits a body for. */
export function abstractMethodsOf(type: JavaClass, { findings }: Application): Method[] {
  const names = new Set(
    type.lineage.flatMap(({ methods }) => methods.filter((one) => one.abstract).map(({ name }) => name)),
  );
  const bases = type.superclasses.filter((one) => one instanceof ApiClass);
  const stub = type.superclasses.find((one) => one instanceof LibraryClass);
  // Our classes implement their interfaces, and the hooks of a page are optional.
  const isOpen = (method: Method): boolean => {
    const { owner, rule } = method;
    // A stub has a body for each of its methods, and for those of its interfaces.
    if (owner instanceof LibraryClass)
      return isInterface(owner) && findings.isStubbed(method) && !stub?.inherits(owner.name);
    if (!rule) return true;
    if (stub && stub !== type && keepsAncestor(stub, owner)) return false;
    return !!rule.template && !rule.template.includes('!(') && !(isInterface(owner) && bases[0]?.inherits(owner.name));
  };
  return [...names]
    .flatMap((name) => type.methodsNamed(name))
    .filter((method) => method.abstract && keepsAncestor(type, method.owner) && isOpen(method));
}

export function propertyNameOf(method: Method, draft: ClassDraft): string | undefined {
  const counterpart = method.rule?.counterpart;
  return counterpart
    ? counterpart.property
      ? counterpart.name
      : undefined
    : draft.scope.program.members.propertyOf(method)?.name;
}

/** Whether the framework supplies what an abstract accessor reads or writes. */
export function isSupplied(method: Method, draft: ClassDraft): boolean {
  return (
    !!draft.scope.program.members.propertyOf(method)?.provided ||
    isDeclared(accessedProperty(method), draft.type, draft)
  );
}

/** TypeScript wants a class to declare what it leaves open of its interfaces. */
export function writeOpenMembers(draft: ClassDraft): string[] {
  const { type } = draft;
  return abstractMethodsOf(type, draft.scope.program).flatMap((method) => {
    const property = propertyNameOf(method, draft);
    const isNew = isInterface(method.owner) && !keepsAncestor(type.superclass!, method.owner);
    if (
      property &&
      method.owner !== type &&
      (isNew ? isSupplied(method, draft) : draft.declared(type).some(({ name }) => name === property))
    ) {
      const redundant = !isNew && draft.scope.program.members.propertyOf(method)?.provided;
      return redundant ? [] : providedProperty(property, method, draft);
    }
    const isDeclaredBy = (one: JavaClass): boolean => isDeclared(accessedProperty(method), one, draft);
    if (
      !property &&
      method.syntax &&
      method.owner !== type &&
      isDeclaredBy(type) &&
      (isNew || !isDeclaredBy(type.superclass!))
    )
      return declaredAccessor(method, draft);
    if (!isNew) return [];
    const head = headOf(method, property, draft);
    if (hasModifier(type.syntax, 'abstract') || type.kind === 'enum') return `abstract ${head};`;
    const failure = draft.notPorted(
      titleOf(method),
      `it comes from ${lostSuperclass(type)?.name ?? method.owner.name}`,
    );
    return `${head} {\n${property && !isGetter(method) ? '' : 'return '}${failure};\n}`;
  });
}

/** JavaScript inherits nothing from an interface, so a class passes these calls on. */
export function writeDefaultMethods(draft: ClassDraft): string[] {
  const { type, scope } = draft;
  const names = new Set(type.lineage.flatMap(({ methods }) => methods.filter(isDefault).map(({ name }) => name)));
  return [...names]
    .flatMap((name) => type.methodsNamed(name))
    .filter((method) => isDefault(method) && !keepsAncestor(type.superclass!, method.owner))
    .map((method) => {
      const inside = scope.nested();
      const args = ['this', ...method.parameters.map((one) => inside.declare(one.name, one.type))].join(', ');
      const body = `${scope.classText(method.owner)}.prototype.${scope.program.members.ofMethod(method)}`;
      return `${headOf(method, undefined, draft)} {\nreturn ${body}.call(${args});\n}`;
    });
}

/** Where JavaScript has only `equals` to go by, our sets would find two objects the same that Java's keep apart. */
export function writeIdentityHashCode({ type, scope }: ClassDraft): string {
  const hasEquals = type.methods.some((method) => method.name === 'equals' && apiMethodBehind(method));
  const inherits = type.methodsNamed('hashCode').every(({ owner }) => owner.name === OBJECT);
  const isPlain = type.superclasses.every((one) => one instanceof SourceClass || one.name === OBJECT);
  return hasEquals && inherits && isPlain
    ? `hashCode(): number {\nreturn ${scope.helper('identityHashCode')}(this);\n}`
    : '';
}

/** Our streams take whole buffers through one method, which passes them on to the overrides of Java's three. */
export function writeByteSink({ type, scope }: ClassDraft): string {
  if (!type.methods.some(isStreamWrite)) return '';
  const overrides = type.methodsNamed('write').filter(isStreamWrite);
  const method =
    overrides.find(({ parameters }) => parameters.length === 3) ??
    overrides.find(({ parameters }) => parameters[0]!.type.kind === 'array') ??
    overrides[0]!;
  const [write, bytes] = [`this.${scope.program.members.ofMethod(method)}`, `${scope.helper('signedBytes')}(bytes)`];
  const whole = `${write}(${bytes}${method.parameters.length === 3 ? ', 0, bytes.length' : ''});`;
  const body = method.parameters[0]!.type.kind === 'array' ? whole : `for (const byte of ${bytes}) ${write}(byte);`;
  return `write(bytes: Uint8Array): void {\n${body}\n}`;
}

/** The properties that only the XML or a decorator knows. */
export function writeDeclaredProperties(draft: ClassDraft): string[] {
  const { scope, type } = draft;
  const decorated = Object.keys(draft.additions.fieldDecorators ?? {});
  const inherited = new Map(
    type.lineage.flatMap(({ methods }) => methods).map((one) => [propertyNameOf(one, draft), accessedType(one)]),
  );
  const taken = new Set([
    ...frameworkNames(type),
    ...type.superclasses.slice(1).flatMap((one) => draft.declared(one).map(({ name }) => name)),
    ...[...scope.classes.sources.values()]
      .filter((one) => one.inherits(type.name) || type.inherits(one.name))
      .flatMap(({ fields, methods }) => [
        ...fields.map((one) => scope.program.members.ofField(one)),
        ...methods.flatMap((one) => [one.name, accessedProperty(one)]),
      ]),
    ...scope.program.findings.stubbedIn(type).map(({ name }) => name),
  ]);
  const wanted = [...draft.declared(type), ...decorated.map((name) => ({ name, type: undefined }))];
  return wanted.flatMap(({ name, type: written }) => {
    if (draft.properties.has(name) || (taken.has(name) && !decorated.includes(name))) return [];
    const text = draft.propertyType(name, inherited.get(name) ?? typeNamed(written ?? OBJECT, draft));
    return `${draft.decoratorsOf(name)}declare ${/^[\w$]+$/.test(name) ? name : quote(name)}: ${text};`;
  });
}

/** What expressions and `instanceof` cannot see in a JavaScript value. */
export function runTimeFacts(draft: ClassDraft): string[] {
  const { scope, type } = draft;
  const { members, testedInterfaces } = scope.program;
  const readable = (member: Field | Method): boolean => !!member.syntax && !member.static;
  const typed: [string, JavaType][] = [
    ...type.fields
      .filter((field) => readable(field) && !field.private)
      .map((field): [string, JavaType] => [members.ofField(field), field.type]),
    ...type.methods
      .filter((method) => readable(method) && !method.private)
      .flatMap((method): [string, JavaType][] => {
        const property = members.propertyOf(method)?.name;
        const asMethod: [string, JavaType][] = property ? [] : [[members.ofMethod(method), method.type]];
        // An accessor that stays a method is still a property to expressions, unless overloads give it several types.
        const name = property ?? (members.ofMethod(method) === method.name ? accessedProperty(method) : undefined);
        return name ? [...asMethod, [name, accessedType(method)]] : asMethod;
      }),
  ];
  const types = [...new Map(typed)].flatMap(([name, one]) => {
    const kind = primitiveOf(one);
    const isNumber = kind ? kind !== 'boolean' : nameOf(one).startsWith('java.math.Big') && one.kind === 'class';
    return isNumber ? `${name}: ${quote(nameOf(one))}` : [];
  });
  const interfaces = type.lineage
    .filter((one) => testedInterfaces.has(one) || one.name === CLONEABLE)
    .map(({ name }) => quote(name));
  // A superclass that is not described may be what allows it.
  const clones = type.methods.some(({ name }) => name === 'clone') && type.superclasses.some(isInferred);
  if (clones && !type.inherits(CLONEABLE)) interfaces.push(quote(CLONEABLE));
  return [
    types.length > 0 ? `${scope.helper('declareTypes')}(this, { ${types.join(', ')} });` : [],
    ...displacedListeners(draft),
    overridesMessage(type) ? `${scope.helper('declareMessage')}(this);` : [],
    interfaces.length > 0 ? `${scope.helper('declareInterfaces')}(this, [${interfaces.join(', ')}]);` : [],
  ].flat();
}

/** A listener that has left its name to a property is still found by that. */
function displacedListeners({ type, scope }: ClassDraft): string[] {
  const { members } = scope.program;
  const properties = new Set(
    type.lineage.flatMap(({ methods }) => methods).map((one) => members.propertyOf(one)?.name),
  );
  return [...properties]
    .flatMap((name) => (name ? type.methodsNamed(name) : []))
    .filter((method) => method.syntax && !method.private && !method.static && isListener(method))
    .map(
      (method) =>
        `${scope.helper('declareListener')}(this, ${quote(method.name)}, ${quote(members.ofMethod(method))});`,
    );
}

function overridesMessage(type: JavaClass): boolean {
  const isOverride = ({ name, parameters }: Method): boolean => name === 'getMessage' && parameters.length === 0;
  return type.inherits('java.lang.Throwable') && type.methods.some(isOverride);
}

function typeNamed(name: string, draft: ClassDraft): JavaType {
  if (name.endsWith('[]')) return arrayOf(typeNamed(name.slice(0, -2), draft));
  if (Object.hasOwn(BOXES, name)) return { kind: name as Primitive };
  const { classes } = draft.scope;
  const type = classes.type(name.includes('.') ? name : `java.lang.${name}`);
  // A type that only a specification names is not worth a stub.
  return type.class instanceof LibraryClass ? classes.type(OBJECT) : type;
}
