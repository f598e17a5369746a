import { ApiClass } from '../api/table.js';
import { quote } from '../code/code.js';
import type { Application } from '../code/module-text.js';
import { isInterface, keepsAncestor, lostSuperclass } from '../model/ancestry.js';
import { LibraryClass } from '../model/library-class.js';
import { accessedProperty, hasModifier, type JavaClass, type Method } from '../model/members.js';
import { arrayOf, BOXES, type JavaType, OBJECT, type Primitive } from '../model/types.js';
import { accessedType, isGetter } from '../names/accessors.js';
import { frameworkNames } from '../names/framework-members.js';
import { type ClassDraft, titleOf } from './class-draft.js';
import { declaredAccessor, headOf, isDeclared, providedProperty } from './methods.js';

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

function typeNamed(name: string, draft: ClassDraft): JavaType {
  if (name.endsWith('[]')) return arrayOf(typeNamed(name.slice(0, -2), draft));
  if (Object.hasOwn(BOXES, name)) return { kind: name as Primitive };
  const { classes } = draft.scope;
  const type = classes.type(name.includes('.') ? name : `java.lang.${name}`);
  // A type that only a specification names is not worth a stub.
  return type.class instanceof LibraryClass ? classes.type(OBJECT) : type;
}
