import { ApiClass } from '../api/table.js';
import { quote } from '../code/code.js';
import type { Application } from '../code/module-text.js';
import { isDefault, isInterface, keepsAncestor, lostSuperclass } from '../model/ancestry.js';
import { LibraryClass } from '../model/library-class.js';
import { accessedProperty, type Field, hasModifier, type JavaClass, type Method } from '../model/members.js';
import { arrayOf, BOXES, type JavaType, OBJECT, type Primitive, primitiveOf } from '../model/types.js';
import { frameworkNames } from '../names/framework-members.js';
import { accessedType, isGetter } from '../names/accessors.js';
import { type ClassDraft, titleOf } from './class-draft.js';
import { headOf, isDeclared, providedProperty } from './methods.js';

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
      .map((method): [string, JavaType] => {
        const property = members.propertyOf(method);
        return property ? [property.name, accessedType(method)] : [members.ofMethod(method), method.type];
      }),
  ];
  const types = [...new Map(typed)].flatMap(([name, one]) => {
    const kind = primitiveOf(one);
    return kind && kind !== 'boolean' ? `${name}: ${quote(one.kind === kind ? kind : BOXES[kind])}` : [];
  });
  const interfaces = type.lineage
    .filter((one) => testedInterfaces.has(one) || one.name === 'java.lang.Cloneable')
    .map(({ name }) => quote(name));
  return [
    types.length > 0 ? `${scope.helper('declareTypes')}(this, { ${types.join(', ')} });` : [],
    overridesMessage(type) ? `${scope.helper('declareMessage')}(this);` : [],
    interfaces.length > 0 ? `${scope.helper('declareInterfaces')}(this, [${interfaces.join(', ')}]);` : [],
  ].flat();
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
