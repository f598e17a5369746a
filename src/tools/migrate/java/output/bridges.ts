import { convert } from '../code/conversions.js';
import { applyRule } from '../code/templates.js';
import { isDefault, isInterface, keepsAncestor } from '../model/ancestry.js';
import { type Method, overrides, SourceClass } from '../model/members.js';
import { OBJECT } from '../model/types.js';
import { apiMethodBehind, counterpartName, isStreamWrite } from '../names/framework-members.js';
import type { ClassDraft } from './class-draft.js';
import { propertyNameOf } from './implied-members.js';
import { headOf } from './methods.js';

/** Forwarding methods that the Java class does not have, and its translation needs. */
export function writeBridges(draft: ClassDraft): string[] {
  return [writeIdentityHashCode(draft), writeByteSink(draft), ...writeDefaultMethods(draft), ...writeAliases(draft)];
}

/** Where one method implements both the API and an interface of the application, this adds the interface's name for it. */
function writeAliases(draft: ClassDraft): string[] {
  const { type, scope } = draft;
  const { members, findings } = scope.program;
  const nameOf = (one: Method): string => (one.rule ? counterpartName(one) : members.ofMethod(one));
  const wanted = type.lineage
    .filter((one) => isInterface(one) && keepsAncestor(type, one) && !keepsAncestor(type.superclass!, one))
    .flatMap(({ methods }) => methods)
    .filter((one) => one.abstract && (one.syntax ?? findings.isStubbed(one)) && !members.propertyOf(one));
  return [...new Map(wanted.map((one) => [nameOf(one), one]))].flatMap(([name, declared]) => {
    const method = type.methodsNamed(declared.name).find((one) => overrides(one, declared));
    if (!method || (isInterface(method.owner) && !method.rule) || method.owner.name === OBJECT) return [];
    if (method.rule?.template === null || !(method.rule ?? apiMethodBehind(method))) return [];
    const property = propertyNameOf(method, draft);
    if (!property && nameOf(method) === name && (!method.rule || method.rule.counterpart)) return [];
    const inside = scope.nested();
    const args = declared.parameters.map((one, index) =>
      convert({ text: inside.declare(one.name, one.type), type: one.type }, method.parameters[index]!.type, inside),
    );
    const own = property
      ? `this.${property}${args.map((value) => ` = ${value}`).join('')}`
      : `this.${nameOf(method)}(${args.join(', ')})`;
    const call = method.rule ? applyRule(method, 'this', args, method.type, inside).text : own;
    return `${headOf(declared, undefined, draft, true)} {\n${declared.type.kind === 'void' ? '' : 'return '}${call};\n}`;
  });
}

/** JavaScript inherits nothing from an interface, so a class passes these calls on. */
function writeDefaultMethods(draft: ClassDraft): string[] {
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

/** A class with `equals` and no `hashCode` gets Object's, so that sets keep equal instances apart as Java's do. */
function writeIdentityHashCode({ type, scope }: ClassDraft): string {
  const hasEquals = type.methods.some((method) => method.name === 'equals' && apiMethodBehind(method));
  const inherits = type.methodsNamed('hashCode').every(({ owner }) => owner.name === OBJECT);
  const isPlain = type.superclasses.every((one) => one instanceof SourceClass || one.name === OBJECT);
  return hasEquals && inherits && isPlain
    ? `hashCode(): number {\nreturn ${scope.helper('identityHashCode')}(this);\n}`
    : '';
}

/** Our streams take whole buffers through one method, which passes them on to the overrides of Java's three. */
function writeByteSink({ type, scope }: ClassDraft): string {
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
