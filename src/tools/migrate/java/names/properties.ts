import type { Findings } from '../analysis/findings.js';
import { isComponent, isDefault, isInterface } from '../model/ancestry.js';
import { accessedProperty, type Field, type Method, overrides, type SourceClass } from '../model/members.js';
import { isClass, nameOf } from '../model/types.js';
import { accessedType, isGetter, passedField } from './accessors.js';
import { apiMethodBehind, frameworkNames, overridesOurAccessor, whyNotCalled } from './framework-members.js';
import { groupBy, Groups } from './groups.js';

/** Accessors that become one TypeScript property, in all the classes that share them. */
export interface Property {
  readonly name: string;
  /** Whether no class gives it a body, so that the framework provides it. */
  readonly provided: boolean;
  readonly writable: boolean;
  /** The field that it replaces, if its getter and setter do nothing but pass that on. */
  readonly field?: Field;
}

/** Decides which accessors become properties. The others stay methods, which expressions call just as well. */
export function findProperties(classes: readonly SourceClass[], findings: Findings): Map<Method, Property> {
  const groups = new Groups<Method>();
  const clashing = new Set<Method>();
  for (const type of classes) {
    const methods = type.lineage.flatMap((one) => one.methods).filter(({ syntax }) => syntax);
    const stubbed = findings.stubbedIn(type).map(({ name }) => name);
    const staysMethod = (one: Method): boolean =>
      stubbed.includes(one.name) || isDefault(one) || findings.waiting.isAsync(one);
    const taken = new Set([...stubbed, ...frameworkNames(type)]);
    const methodNames = new Set(methods.filter((one) => !one.static && !one.private).map(({ name }) => name));
    for (const [name, accessors] of groupBy(methods, propertyNameOf)) {
      groups.join(accessors);
      // A declared property of a component keeps its name, and the method is renamed instead.
      const givesWay = methodNames.has(name) && !(isComponent(type) && accessors.every(({ abstract }) => abstract));
      if (taken.has(name) || givesWay || !agree(accessors) || accessors.some(staysMethod))
        for (const accessor of accessors) clashing.add(accessor);
    }
  }

  const properties = new Map<Method, Property>();
  for (const method of classes.flatMap(({ methods }) => methods)) {
    const name = propertyNameOf(method);
    if (!name || properties.has(method)) continue;
    const group = groups.of(method);
    const required = group.some((one) => apiMethodBehind(one));
    if (!required && group.some((one) => clashing.has(one))) continue;
    const members = group.filter((one) => !required || accessesApiProperty(one, group));
    const concrete = members.filter((one) => !one.abstract);
    const provided = concrete.length === 0 && members.every(({ owner }) => isInterface(owner) || isComponent(owner));
    const property = {
      name,
      provided,
      writable: !members.every(isGetter),
      field: concrete.some(overridesOurAccessor) ? undefined : passedField(concrete),
    };
    for (const member of members) properties.set(member, property);
  }
  return properties;
}

function propertyNameOf(method: Method): string | undefined {
  if (!method.syntax || method.private || whyNotCalled(method)) return undefined;
  const inherited = apiMethodBehind(method);
  if (!inherited && isListener(method) && !method.abstract && !hasGetter(method)) return undefined;
  return inherited && !inherited.rule!.counterpart?.property ? undefined : accessedProperty(method);
}

/** A listener is found by its name, also if that is `setEnglish`. */
export function isListener({ parameters }: Method): boolean {
  return parameters.length === 1 && isClass(parameters[0]!.type, 'org.apache.tapestry.IRequestCycle');
}

function hasGetter({ owner, name }: Method): boolean {
  return owner.methodsNamed(name.replace(/^set/, 'get')).some(isGetter);
}

function accessesApiProperty(method: Method, group: readonly Method[]): boolean {
  const typeName = nameOf(accessedType(method));
  return group.some((one) => apiMethodBehind(one) && nameOf(accessedType(one)) === typeName);
}

/** A TypeScript property has one type, one getter and one setter, and is abstract as a whole or not at all. */
function agree(accessors: readonly Method[]): boolean {
  const visible = accessors.filter((one, index) => !accessors.slice(0, index).some((nearer) => overrides(nearer, one)));
  const differ = (aspect: (method: Method) => unknown, among = visible): boolean => new Set(among.map(aspect)).size > 1;
  return (
    !differ((one) => nameOf(accessedType(one))) &&
    !differ((one) => one.abstract) &&
    !differ(
      (one) => one.name,
      visible.filter((one) => isGetter(one) && !one.abstract),
    )
  );
}
