// What expressions and `instanceof` cannot see in a JavaScript value.

import { UNKNOWN_INTERFACES } from '../../../../java/index.js';
import { quote } from '../code/code.js';
import type { ModuleText } from '../code/module-text.js';
import { isInferred } from '../model/libraries.js';
import {
  accessedProperty,
  type Field,
  hasModifier,
  type JavaClass,
  type Member,
  type Method,
  type SourceClass,
} from '../model/members.js';
import { type JavaType, nameOf, primitiveOf } from '../model/types.js';
import { accessedType } from '../names/accessors.js';
import { isListener } from '../names/properties.js';
import type { ClassDraft } from './class-draft.js';
import type { StubOutline } from './stub-outline.js';

const CLONEABLE = 'java.lang.Cloneable';

export function staticBlock(statements: readonly string[]): string {
  return statements.length > 0 ? `static {\n${statements.join('\n')}\n}` : '';
}

export function runTimeFacts(draft: ClassDraft): string[] {
  const { scope, type } = draft;
  const isReadable = (member: Member): boolean => !!member.syntax && !member.static && !member.private;
  return [
    ...(type.hasModule ? [declareName(type, scope)] : []),
    ...declareTypes(type.fields.filter(isReadable), type.methods.filter(isReadable), scope),
    ...declareTransient(draft),
    ...displacedListeners(draft),
    ...(overridesMessage(type) ? [`${scope.helper('declareMessage')}(this);`] : []),
    ...declareInterfaces(type, scope),
  ];
}

/** A stub has only what something is known to ask for. */
export function stubFacts(stub: StubOutline): string[] {
  const { type, demand } = stub;
  const isRead = (member: Member): boolean => demand.inExpressions.has(member) && !member.static;
  return [
    ...(type.inherits('java.lang.Throwable') ? [declareName(type, stub)] : []),
    ...declareTypes(type.fields.filter(isRead), type.methods.filter(isRead), stub),
    ...declareInterfaces(type, stub),
  ];
}

function declareName({ name }: JavaClass, text: ModuleText): string {
  return `${text.helper('declareName')}(this, ${quote(name)});`;
}

function declareTypes(fields: readonly Field[], methods: readonly Method[], text: ModuleText): string[] {
  const { members } = text.program;
  const types = new Map(fields.map((field) => [members.ofField(field), field.type]));
  for (const method of methods) {
    const [property, name] = [members.propertyOf(method)?.name, members.ofMethod(method)];
    if (!property) types.set(name, method.type);
    // An accessor that stays a method is still a property to expressions, unless overloads give it several types.
    const accessed = property ?? (name === method.name ? accessedProperty(method) : undefined);
    if (accessed) types.set(accessed, accessedType(method));
  }
  const entries = [...types].flatMap(([name, type]) => (needsDeclaring(type) ? `${name}: ${quote(nameOf(type))}` : []));
  return entries.length > 0 ? [`${text.helper('declareTypes')}(this, { ${entries.join(', ')} });`] : [];
}

function needsDeclaring(type: JavaType): boolean {
  const kind = primitiveOf(type);
  return kind ? kind !== 'boolean' : type.kind === 'class' && nameOf(type).startsWith('java.math.Big');
}

function declareInterfaces(type: JavaClass, text: ModuleText): string[] {
  const names = type.lineage.filter((one) => text.program.testedInterfaces.has(one)).map(({ name }) => name);
  if (text.program.testedInterfaces.size > 0 && type.superclasses.some(isInferred)) names.push(UNKNOWN_INTERFACES);
  // A superclass that is not described may be the one that implements Cloneable.
  const clones = type.methods.some(({ name }) => name === 'clone') && type.superclasses.some(isInferred);
  if (clones || type.inherits(CLONEABLE)) names.push(CLONEABLE);
  return names.length > 0 ? [`${text.helper('declareInterfaces')}(this, [${names.map(quote).join(', ')}]);`] : [];
}

/** The builders of Commons Lang leave these out when they reflect on an object. */
function declareTransient({ type, scope }: ClassDraft): string[] {
  const fields = type.fields.filter((field) => field.syntax && !field.static && hasModifier(field.syntax, 'transient'));
  const reflects = ({ unit }: SourceClass): boolean => /[rR]eflection(ToString|Equals|HashCode)/.test(unit.syntax.text);
  if (fields.length === 0 || ![...scope.classes.sources.values()].some(reflects)) return [];
  const names = fields.map((field) => quote(scope.program.members.ofField(field)));
  return [`${scope.helper('declareTransient')}(this, [${names.join(', ')}]);`];
}

/** A listener that was renamed to make way for a property is still found by its Java name. */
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
