import { ApiClass } from '../api/table.js';
import { keepsAncestor } from '../model/ancestry.js';
import { accessedProperty, type JavaClass, type Method, overriddenBy, overrides } from '../model/members.js';
import { OBJECT } from '../model/types.js';
import { isGetter, passedField } from './accessors.js';

/** The helpers or the framework look for these on any object. */
const CALLED_BY_NAME = [
  'clone',
  'compareTo',
  'equals',
  'getCause',
  'getLocalizedMessage',
  'getMessage',
  'hashCode',
  'pageEndRender',
  'toString',
];

/** The method of the API that a method of the application overrides or implements. */
export function apiMethodBehind(method: Method): Method | undefined {
  return overriddenBy(method).find(({ rule }) => rule);
}

/** Why our framework would not call this override as Tapestry or the JDK does, if it would not. */
export function whyNotCalled(method: Method): string | undefined {
  const inherited = apiMethodBehind(method);
  if (!inherited) return undefined;
  const { owner, name, rule } = inherited;
  const subject = `it overrides ${owner.simpleName}.${name}`;
  if (rule!.template === null) return `${subject}, which has no counterpart and is never called`;
  if (hookNameOf(rule!.template)) return undefined;
  const ours = counterpartName(inherited);
  const namesakes = method.owner.lineage
    .flatMap(({ methods }) => methods)
    .filter((one) => one.rule?.template && one.name === name);
  // A validator's `toString(field, value)` takes the place of Object's.
  const rivals = namesakes.filter(
    (one) => counterpartName(one) === ours && !overrides(method, one) && one.owner.name !== OBJECT,
  );
  if (rivals.length > 0 && !rule!.counterpart?.property) return `${subject}, whose overloads are one method here`;

  const bases = apiSuperclasses(method.owner);
  // What only an interface asks for is called by its Java name, by the helpers if not by the framework.
  if (!bases.some((base) => base.inherits(owner.name))) return undefined;
  if (rule!.counterpart) {
    return isOurField(method.owner, ours) && !canReplaceField(method)
      ? `${subject}, which is a plain field here`
      : undefined;
  }
  return CALLED_BY_NAME.includes(name) ? undefined : `${subject}, which cannot be overridden here`;
}

export function isOurField(type: JavaClass, name: string): boolean {
  return apiSuperclasses(type).some(({ entry }) => entry.fields?.includes(name));
}

export function overridesOurAccessor(method: Method): boolean {
  const inherited = method.owner.superclass!.methodsNamed(method.name).some(({ rule }) => rule);
  return inherited && !isOurField(method.owner, accessedProperty(method)!);
}

/** Another field can, and so can a getter that needs nothing of the old one. A setter would run too early. */
function canReplaceField(method: Method): boolean {
  const property = accessedProperty(method);
  if (method.owner.inherits('java.lang.Throwable')) return false;
  const accessors = method.owner.methods.filter((one) => accessedProperty(one) === property && !one.abstract);
  if (passedField(accessors)) return true;
  return accessors.length === 1 && isGetter(method) && !method.syntax!.text.includes(`super.${method.name}`);
}

/** A method that Tapestry calls and our classes lack has its default in `java.inherited`, and is called by this name. */
export function hookNameOf(template: string | null): string | undefined {
  const name = /^java\.inherited\.(\w+)\(/.exec(template ?? '')?.[1];
  return name && `java${name[0]!.toUpperCase()}${name.slice(1)}`;
}

export function counterpartName({ rule, name }: Method): string {
  return hookNameOf(rule!.template) ?? rule!.counterpart?.name ?? name;
}

/** The names that a class inherits from our own classes. */
export function frameworkNames(type: JavaClass): Set<string> {
  const inherited = type.lineage.filter((one) => one instanceof ApiClass).filter((one) => keepsAncestor(type, one));
  const inTemplate = ({ rule }: Method): string[] => /^\$0\.(\w+)/.exec(rule!.template ?? '')?.slice(1) ?? [];
  return new Set([
    'constructor',
    ...inherited.flatMap(({ methods }) => methods.filter((method) => !method.static).flatMap(inTemplate)),
    ...inherited.flatMap(({ entry }) => entry.fields ?? []),
  ]);
}

function apiSuperclasses(type: JavaClass): ApiClass[] {
  return type.superclasses.filter((one) => one instanceof ApiClass);
}
