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

  const bases = apiSuperclasses(method.owner);
  // What only an interface asks for is called by its Java name, by the helpers if not by the framework.
  if (!bases.some((base) => base.inherits(owner.name))) return undefined;
  if (rule!.counterpart) {
    return isOurField(method.owner, ours) && !canReplaceField(method)
      ? `${subject}, which is a plain field here`
      : undefined;
  }
  const isCalled = CALLED_BY_NAME.includes(name) || rule!.template.startsWith(`$0.${name}?.(`);
  return isCalled ? undefined : `${subject}, which cannot be overridden here`;
}

/** The overloads of the API that are one method here, under the name that this method would take. */
export function apiOverloadsOf(method: Method): Method[] {
  const inherited = apiMethodBehind(method);
  const name = inherited?.rule!.template ? counterpartName(inherited) : method.name;
  const isOneOfThem = (one: Method): boolean => {
    const { template, counterpart } = one.rule ?? {};
    // A validator's `toString(field, value)` takes the place of Object's.
    if (!template || one.static || counterpart?.property || one.owner.name === OBJECT) return false;
    return (!!counterpart || !!inherited) && counterpartName(one) === name;
  };
  const ancestors = method.owner.lineage.filter((one) => inherited || keepsAncestor(method.owner, one));
  return ancestors.flatMap(({ methods }) => methods).filter(isOneOfThem);
}

/** Whether it has to share its name with overloads of the API that it does not override. */
export function sharesApiName(method: Method): boolean {
  if (!method.syntax || method.static || method.private || whyNotCalled(method)) return false;
  return apiOverloadsOf(method).some((one) => !overrides(method, one));
}

/** Whether an override that the API does not call is still worth having for the code that knows its class. */
export function isBypassable(method: Method): boolean {
  const { owner, rule } = apiMethodBehind(method)!;
  // Our collections derive such a method from the overrides that they do call, mostly with the same result.
  return !!rule!.template && (/^(java\.util|javax\.servlet)\./.test(owner.name) || !keepsAncestor(method.owner, owner));
}

export function isStreamWrite(method: Method): boolean {
  return method.name === 'write' && apiMethodBehind(method)?.owner.name === 'java.io.OutputStream';
}

export function isOurField(type: JavaClass, name: string): boolean {
  return apiSuperclasses(type).some(({ entry }) => entry.fields?.includes(name));
}

export function overridesOurAccessor(method: Method): boolean {
  const inherited = method.owner.superclass!.methodsNamed(method.name).some(({ rule }) => rule);
  return inherited && !isOurField(method.owner, accessedProperty(method)!);
}

/** Whether overrides can replace a field of ours: plain accessors, or a lone getter. A setter would run in our constructor. */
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
