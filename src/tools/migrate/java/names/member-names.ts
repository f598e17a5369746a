import type { Findings } from '../analysis/findings.js';
import { isInterface } from '../model/ancestry.js';
import { LibraryClass, Supplement } from '../model/library-class.js';
import { type Field, type JavaClass, type Method, overriddenBy, overrides, SourceClass } from '../model/members.js';
import { nameOf, simpleNameOf } from '../model/types.js';
import { apiMethodBehind, counterpartName, frameworkNames, sharesApiName, whyNotCalled } from './framework-members.js';
import { groupBy, Groups } from './groups.js';
import { findProperties, type Property } from './properties.js';

/** The helpers take a method of such a name for an override. */
const OBJECT_METHODS = ['equals', 'hashCode', 'toString'];
const FUNCTION_MEMBERS = ['name', 'length', 'prototype', 'caller', 'arguments'];

/**
 * Java keeps fields, methods and overloads apart, where a JavaScript object has one member for each name.
 * Whatever has no rival keeps its name. An overload adds its parameter types, and a field gains an underscore.
 */
export class MemberNames {
  readonly #properties: ReadonlyMap<Method, Property>;
  readonly #replaced = new Map<Field, string>();
  readonly #descendants = new Map<JavaClass, SourceClass[]>();
  readonly #namesakes = new Groups<Method>();
  /** Methods that meet another overload in some class, and those whose name our framework uses there. */
  readonly #overloaded = new Set<Method>();
  readonly #displaced = new Set<Method>();
  readonly #fields = new Map<Field, string>();

  constructor(
    classes: readonly SourceClass[],
    private readonly findings: Findings,
  ) {
    this.#properties = findProperties(classes, findings);
    for (const { name, field } of this.#properties.values()) {
      // A field that two properties pass on can stand for only one of them.
      if (field && !this.#replaced.has(field)) this.#replaced.set(field, name);
    }
    for (const type of classes) this.#survey(type);
  }

  propertyOf(method: Method): Property | undefined {
    const property = this.#properties.get(method);
    return property?.field && this.#replaced.get(property.field) !== property.name
      ? { ...property, field: undefined }
      : property;
  }

  isProperty(field: Field): boolean {
    return this.#replaced.has(field);
  }

  /** Whether a method under the Java name chooses among the overloads at run time, for the sake of expressions. */
  isDispatched(method: Method): boolean {
    const namesakes = this.#namesakes.of(method);
    return namesakes.some((one) => this.#overloaded.has(one)) && !namesakes.some((one) => this.#displaced.has(one));
  }

  /** Whether a call can go by the Java name, since no other overload takes as many arguments. */
  isToldByArity(method: Method): boolean {
    const isRival = (one: Method): boolean =>
      one.parameters.length === method.parameters.length && this.ofMethod(one) !== this.ofMethod(method);
    const hasDispatcher = !!method.syntax && !method.private && !isInterface(method.owner) && this.isDispatched(method);
    return hasDispatcher && !this.#namesakes.of(method).some(isRival);
  }

  ofMethod(method: Method): string {
    const inherited = method.syntax && apiMethodBehind(method);
    if (sharesApiName(method)) return withParameterTypes(method.name, overriddenBy(method).at(-1) ?? method);
    if (inherited && !whyNotCalled(method)) return counterpartName(inherited);
    if (method.private) return this.#ofPrivate(method);
    const rivalled = this.#namesakes.of(method).some((one) => this.#overloaded.has(one) || this.#displaced.has(one));
    if (!rivalled)
      return (method.static || method.owner instanceof Supplement) && FUNCTION_MEMBERS.includes(method.name)
        ? `${method.name}$`
        : method.name;
    if (method.inferred) return `${method.name}$${method.parameters.length}`;
    return withParameterTypes(method.name, overriddenBy(method).at(-1) ?? method);
  }

  /** The method that holds the body of one of several constructors. */
  ofConstructor(constructor: Method): string {
    return withParameterTypes(`init${constructor.owner.simpleName}`, constructor);
  }

  ofField(field: Field): string {
    let name = this.#replaced.get(field) ?? this.#fields.get(field);
    if (name) return name;
    const taken = field.owner instanceof LibraryClass ? namesAroundStubbed(field) : this.#namesAround(field);
    name = field.name;
    while (taken.has(name)) name = `_${name}`;
    this.#fields.set(field, name);
    return name;
  }

  #survey(type: SourceClass): void {
    for (const ancestor of type.lineage) {
      if (!this.#descendants.has(ancestor)) this.#descendants.set(ancestor, []);
      this.#descendants.get(ancestor)!.push(type);
    }
    const methods = type.lineage
      .flatMap((one) => one.methods)
      .filter((one) => (one.syntax ? !one.private && !this.#properties.has(one) : this.findings.isStubbed(one)));
    const properties = type.lineage
      .flatMap((one) => one.methods)
      .flatMap((one) => this.#properties.get(one)?.name ?? []);
    const reserved = frameworkNames(type);
    for (const [name, namesakes] of groupBy(methods, (one) => one.name)) {
      // A stub has one method for all overloads, unless a class of the application adds to them or overrides one.
      if (!namesakes.some(({ syntax }) => syntax)) continue;
      this.#namesakes.join(namesakes);
      const [first] = namesakes as [Method];
      const displaced =
        reserved.has(name) ||
        (!first.static && OBJECT_METHODS.includes(name)) ||
        (!first.static && properties.includes(name)) ||
        (first.static && FUNCTION_MEMBERS.includes(name)) ||
        namesakes.some((one) => one.syntax && apiMethodBehind(one));
      if (displaced) this.#displaced.add(first);
      if (namesakes.some((one) => one !== first && !overrides(first, one))) this.#overloaded.add(first);
    }
  }

  #ofPrivate(method: Method): string {
    const { owner, name } = method;
    const rivals = this.#related(owner)
      .flatMap(({ methods }) => methods)
      .filter((one) => !(one.owner instanceof LibraryClass) || this.findings.isStubbed(one))
      .filter((one) => one !== method && (one.name === name || this.#properties.get(one)?.name === name));
    const isReserved = frameworkNames(owner).has(name) || FUNCTION_MEMBERS.includes(name);
    if (rivals.length === 0 && !isReserved) return name;
    return withParameterTypes(
      rivals.every((one) => one.owner === owner) ? name : `${name}In${owner.simpleName}`,
      method,
    );
  }

  #namesAround(field: Field): Set<string> {
    const { owner } = field;
    const related = this.#related(owner);
    const methods = related.flatMap((type) => type.methods).filter((one) => one.syntax && one.static === field.static);
    const inherited = owner.superclasses.slice(1).flatMap(({ fields }) => fields.filter(({ syntax }) => syntax));
    // A static field may hide another of the same type, and expressions name it.
    const hidden = inherited.filter(
      (one) => one.static === field.static && (!one.static || nameOf(one.type) !== nameOf(field.type)),
    );
    return new Set([
      ...(field.static ? FUNCTION_MEMBERS : this.#descendants.get(owner)!.flatMap((type) => [...frameworkNames(type)])),
      ...methods.map((method) => this.#properties.get(method)?.name ?? method.name),
      ...this.#descendants.get(owner)!.flatMap((type) => this.findings.stubbedIn(type).map(({ name }) => name)),
      ...hidden.map((one) => this.ofField(one)),
      ...owner.fields.filter((one) => one !== field).map((one) => this.#fields.get(one) ?? one.name),
    ]);
  }

  #related(type: JavaClass): JavaClass[] {
    return [...new Set(this.#descendants.get(type)!.flatMap(({ lineage }) => lineage))];
  }
}

function namesAroundStubbed(field: Field): Set<string> {
  const methods = field.owner.lineage.flatMap((type) => type.methods).filter((one) => one.static === field.static);
  return new Set([
    ...(field.static ? FUNCTION_MEMBERS : frameworkNames(field.owner)),
    ...methods.map(({ name }) => name),
  ]);
}

function withParameterTypes(name: string, { parameters, owner }: Method): string {
  const simple = new Map(
    [...owner.methods.filter((one) => owner instanceof SourceClass || one.name === name), ...owner.constructors]
      .flatMap((one) => one.parameters)
      .map(({ type }) => [simpleNameOf(type), nameOf(type)]),
  );
  const types = parameters.map(({ type }) =>
    (simple.get(simpleNameOf(type)) ?? nameOf(type)) === nameOf(type) ? simpleNameOf(type) : nameOf(type),
  );
  return `${name}$${types.join('$').replaceAll('[]', 'Array').replaceAll('.', '_')}`;
}
