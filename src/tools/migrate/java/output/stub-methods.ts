import { ApiClass } from '../api/table.js';
import { isInterface, keptSuperclass } from '../model/ancestry.js';
import { Supplement } from '../model/library-class.js';
import type { JavaClass, Method } from '../model/members.js';
import { accessedType } from '../names/accessors.js';
import { counterpartName, hookNameOf } from '../names/framework-members.js';
import { groupBy } from '../names/groups.js';
import { titleOf } from './class-draft.js';
import { abstractMethodsOf } from './implied-members.js';
import { resultOf } from './methods.js';
import type { StubOutline } from './stub-outline.js';
import { byParameterTypes, javaHeads, parametersText, stubResultText } from './stub-signatures.js';

/** One method for all the overloads of a name. */
export function writeStubMethods(stub: StubOutline, isStatic: boolean): string[] {
  const { type, program } = stub;
  const start = isStatic ? 'static ' : '';
  // TypeScript wants a method to take all that the one it hides has taken.
  const visible = stub.lineage.filter((one) => !isStatic || one === type || !isInterface(one));
  const inherited = usedByName(visible, isStatic, stub);
  return [...usedByName(stub.sources(isStatic), isStatic, stub)].map(([name, own]) => {
    stub.taken.add(start + name);
    const overloads = inherited.get(name)!;
    const title = overloads.length === 1 ? titleOf(own[0]!) : own[0]!.name;
    const isAsync = overloads.every((method) => program.findings.waiting.isAsync(method));
    const groups = byParameterTypes(overloads, stub);
    const headOf = (alike: readonly Method[], modifiers: string): string =>
      `${javaHeads(alike, stub)}\n${modifiers}${name}${parametersText(alike[0]!, stub)}: ${sharedResult(alike, stub)}`;
    const signatures = groups.map((alike) => `${headOf(alike, start)};`).join('\n');
    if (!isStatic && isInterface(type)) {
      stub.leave(title, own);
      return signatures;
    }
    const [modifiers, body] = [start + (isAsync ? 'async ' : ''), `{\nreturn ${stub.failure(title, own)};\n}`];
    if (groups.length === 1) return `${headOf(groups[0]!, modifiers)} ${body}`;
    return `${signatures}\n${modifiers}${name}(...args: unknown[]): ${isAsync ? 'Promise<unknown>' : 'unknown'} ${body}`;
  });
}

/** Our framework calls these, so to leave one out would skip what the library does there, such as a check of rights. */
export function writeStubHooks(stub: StubOutline): string[] {
  const { type } = stub;
  if (isInterface(type) || type instanceof Supplement) return [];
  const isOnOurs = stub.baseOf(type) instanceof ApiClass;
  const open = isOnOurs ? abstractMethodsOf(type, stub.program).filter(({ rule }) => rule) : [];
  const overridden = type.hooks.filter(({ rule }) => rule!.counterpart ?? hookNameOf(rule!.template));
  return [...groupBy(new Set([...open, ...overridden]), counterpartName)].flatMap(([name, overloads]) => {
    const hook = overloads.toSorted((a, b) => b.parameters.length - a.parameters.length)[0]!;
    const isProperty = !!hook.rule!.counterpart?.property;
    const isInherited = keptSuperclass(type)?.inherits(hook.owner.name) && !overloads.some((one) => open.includes(one));
    // An accessor would take the place of a property that our class assigns as it is made.
    if (stub.taken.has(name) || (isProperty && (isInherited || hook.parameters.length > 0))) return [];
    stub.taken.add(name);
    const parameters = overloads.length > 1 ? '(...args: unknown[])' : parametersText(hook, stub);
    const result = resultOf(hook, stub.typeText(isProperty ? accessedType(hook) : hook.type));
    const head = `${isProperty ? 'get ' : ''}${name}${parameters}: ${result}`;
    return `/** The framework calls this. */\n${head} {\nreturn ${stub.failure(titleOf(hook), [])};\n}`;
  });
}

function usedByName(classes: readonly JavaClass[], isStatic: boolean, stub: StubOutline): Map<string, Method[]> {
  const creations = stub.type instanceof Supplement ? stub.type.constructors : [];
  const methods = stub.used([...creations, ...classes.flatMap((one) => one.methods)], isStatic);
  return groupBy(methods, (method) => (creations.includes(method) ? 'create' : stub.program.members.ofMethod(method)));
}

/** Overloads whose parameters differ only in Java have to share a signature. */
function sharedResult(alike: readonly Method[], stub: StubOutline): string {
  const [nearest, ...others] = alike as [Method, ...Method[]];
  const result = stubResultText(nearest, stub);
  const agrees = (other: Method): boolean =>
    stubResultText(other, stub) === result || (other.owner !== nearest.owner && !other.inferred);
  return others.every(agrees) ? result : 'any';
}
