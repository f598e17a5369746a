import { blankOf } from '../code/code.js';
import type { ModuleText } from '../code/module-text.js';
import type { Scope } from '../code/scope.js';
import { block } from '../code/statements.js';
import { fault, refuse } from '../errors.js';
import { isComponent, isInterface } from '../model/ancestry.js';
import { LibraryClass } from '../model/library-class.js';
import { accessedProperty, type JavaClass, type Method, overriddenBy } from '../model/members.js';
import { isPrimitive } from '../model/types.js';
import { accessedType, isGetter } from '../names/accessors.js';
import {
  apiMethodBehind,
  counterpartName,
  isBypassable,
  isOurField,
  isStreamWrite,
  whyNotCalled,
} from '../names/framework-members.js';
import type { Property } from '../names/properties.js';
import { type ClassDraft, parameterList, titleOf } from './class-draft.js';

export function writeMethod(method: Method, draft: ClassDraft): string {
  const property = draft.scope.program.members.propertyOf(method);
  noteImplemented(method, draft);
  if (method.abstract) return property ? abstractAccessor(method, property, draft) : abstractMethod(method, draft);
  if (property?.field?.owner === draft.type) {
    draft.members.push({ title: titleOf(method), declaration: method.syntax! });
    return '';
  }
  const decorators = property ? draft.decoratorsOf(property.name) : '';
  const text = `${decorators}${headOf(method, property?.name, draft, true)} ${bodyOf(method, !!property, draft)}`;
  if (property && isOurField(draft.type, property.name)) return inPlaceOfField(method, text, property, draft);
  return property ? text + inheritedHalf(method, property, draft) : text;
}

/** A library calls what implements its interfaces, so its stub shows those methods. */
function noteImplemented(method: Method, { scope }: ClassDraft): void {
  const implemented = overriddenBy(method).filter(({ owner, abstract }) => abstract && owner instanceof LibraryClass);
  for (const one of implemented) scope.uses.implemented.add(one);
}

/** The declaration of a method, or of an accessor of the property, up to the body. */
export function headOf(method: Method, property: string | undefined, draft: ClassDraft, hasBody = false): string {
  const scope = draft.scope.nested();
  const parameters = parameterList(method, scope);
  if (property === undefined) {
    const name = method.rule ? counterpartName(method) : scope.program.members.ofMethod(method);
    const isAsync = hasBody && scope.program.findings.waiting.isAsync(method);
    return `${draft.visibilityOf(method)}${isAsync ? 'async ' : ''}${name}(${parameters}): ${resultText(method, scope)}`;
  }
  return isGetter(method)
    ? `get ${property}(): ${resultOf(method, draft.propertyType(property, method.type))}`
    : `set ${property}(${parameters})`;
}

export function resultText(method: Method, text: ModuleText): string {
  const type = resultOf(method, text.typeText(method.type));
  return text.program.findings.waiting.isAsync(method) ? `Promise<${type}>` : type;
}

/** The result is `any` where our signature is narrower than Java's, since TypeScript would reject the override. */
export function resultOf(method: Method, text: string): string {
  const promisesMore = [method, ...overriddenBy(method)].some(
    ({ rule }) => rule?.result === 'cast' || rule?.result === 'narrower',
  );
  return promisesMore && text !== 'string' ? 'any' : text;
}

/** `declare` leaves the property to the framework, as Tapestry's class enhancer would have made it. */
export function providedProperty(name: string, method: Method, draft: ClassDraft): string {
  if (draft.properties.has(name)) return '';
  return `${draft.decoratorsOf(name)}declare ${name}: ${draft.propertyType(name, accessedType(method))};`;
}

/** Whether the XML of the class, or of one that it extends, declares the property. */
export function isDeclared(name: string | undefined, type: JavaClass, draft: ClassDraft): boolean {
  return (
    isComponent(type) && type.superclasses.some((one) => draft.declared(one).some((property) => property.name === name))
  );
}

function bodyOf(method: Method, isAccessor: boolean, draft: ClassDraft): string {
  const [title, syntax] = [titleOf(method), method.syntax!];
  const outcome = draft.attempt(title, syntax, (outside) => {
    const uncalled = whyNotCalled(method);
    if (uncalled && !isBypassable(method)) refuse(uncalled);
    if (uncalled && !isStreamWrite(method))
      outside.uses.warn(
        fault('java-override-bypassed', syntax.location, title, apiMethodBehind(method)!.owner.simpleName),
      );
    return block(syntax.find('body') ?? refuse('it is native'), scopeOf(method, outside));
  });
  if (outcome.reason === undefined) return outcome.value;
  return draft.unportedBody(title, syntax, outcome.reason, !isAccessor || isGetter(method));
}

export function scopeOf(method: Method, outside: Scope): Scope {
  const scope = outside.nested({ variables: method.variables, result: method.type });
  for (const { name, type } of method.parameters) scope.declare(name, type);
  return scope;
}

function abstractMethod(method: Method, draft: ClassDraft): string {
  const isSupplied = isDeclared(accessedProperty(method), draft.type, draft);
  return isSupplied ? declaredAccessor(method, draft) : `abstract ${headOf(method, undefined, draft)};`;
}

/** The body that Tapestry would have given an abstract accessor which has to stay a method. */
export function declaredAccessor(method: Method, draft: ClassDraft): string {
  const [name, type, scope] = [accessedProperty(method)!, accessedType(method), draft.scope.nested()];
  const place = `(this as unknown as { ${name}: ${scope.typeText(type)} }).${name}`;
  const value = method.parameters.map((parameter) => scope.declare(parameter.name, type))[0];
  const body = value ? `${place} = ${value};` : `return ${place}${isPrimitive(type) ? ` ?? ${blankOf(type)}` : ''};`;
  return `${headOf(method, undefined, draft, true)} {\n${body}\n}`;
}

function abstractAccessor(method: Method, { name, provided }: Property, draft: ClassDraft): string {
  // Declaring it again would hide what the superclass has.
  if (
    draft.type
      .superclass!.methodsNamed(method.name)
      .some((one) => !(one.owner instanceof LibraryClass) && (!one.abstract || !isInterface(one.owner)))
  )
    return '';
  if (provided || isDeclared(name, draft.type, draft)) return providedProperty(name, method, draft);
  return `abstract ${headOf(method, name, draft)};`;
}

/** Our constructor assigns the field, so the getter that replaces it needs a setter beside it. */
function inPlaceOfField(method: Method, getter: string, { name }: Property, draft: ClassDraft): string {
  const isFirst = !overriddenBy(method).some(({ syntax, abstract }) => syntax && !abstract);
  const excuse = isFirst ? '// @ts-expect-error The superclass has a field of this name.\n' : '';
  return `${excuse}${getter}\n\nset ${name}(_ignored: ${draft.scope.typeText(method.type)}) {}`;
}

/** In JavaScript a getter alone also hides the inherited setter, and the other way round. */
function inheritedHalf(method: Method, { name }: Property, draft: ClassDraft): string {
  const isOtherHalf = (one: Method): boolean => {
    const property = one.rule
      ? one.rule.counterpart?.property && one.rule.counterpart
      : draft.scope.program.members.propertyOf(one);
    return !!property && property.name === name && isGetter(one) !== isGetter(method) && !one.abstract;
  };
  const other = draft.type.superclasses.flatMap(({ methods }) => methods).find(isOtherHalf);
  if (!other || other.owner === draft.type) return '';
  const type = draft.scope.typeText(accessedType(method));
  return isGetter(method)
    ? `\n\nset ${name}(value: ${type}) {\nsuper.${name} = value;\n}`
    : `\n\nget ${name}(): ${type} {\nreturn super.${name} as ${type};\n}`;
}
