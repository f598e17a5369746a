import { ApiClass } from '../api/table.js';
import { isInterface, keepsAncestor } from '../model/ancestry.js';
import { isInferred, isUniversal } from '../model/libraries.js';
import { LibraryClass, StandIn } from '../model/library-class.js';
import { type JavaClass, type Method, SourceClass } from '../model/members.js';
import { type Choice, NoOverload } from '../model/overloads.js';
import { OBJECT } from '../model/types.js';
import { choose } from './arguments.js';
import type { Code } from './code.js';
import type { Scope } from './scope.js';

/** What Object has in Java, and the API tables may lack. */
const OF_ANY_OBJECT = ['wait', 'notify', 'notifyAll'];

/** The method that a call means, among those of the class, of its stubs, and of what the API tables lack. */
export function findMethod(type: JavaClass, name: string, args: readonly Code[], scope: Scope): Choice | undefined {
  const title = `${type.simpleName}.${name}`;
  const declared = type.methodsNamed(name).filter(({ inferred }) => !inferred);
  const choice = chooseIfAny(title, declared, args, scope);
  if (choice && choice.method.rule?.template !== null) return inStub(choice, type, scope);
  const lacking = supplementsOf(type, scope).flatMap(({ methods }) => methods.filter((one) => one.name === name));
  const found = chooseIfAny(title, lacking, args, scope) ?? onlyOne(declared, args);
  if (found) return found;

  // A method of the application that overrides it shows its signature.
  const host = hostOf(type, name, scope);
  if (!host || !isInferred(host)) return undefined;
  const heirs = [...scope.classes.sources.values()].filter((one) => one.inherits(host.name));
  const overrides = heirs.flatMap(({ methods }) =>
    methods.filter((one) => one.name === name && !one.private && !one.static),
  );
  const shown = overrides.map((one) => chooseIfAny(title, [one], args, scope)).find(Boolean);
  return shown && { ...shown, method: scope.classes.libraries.copy(shown.method, host) };
}

/** Undefined if the constructor has to be inferred, or if a class of the application has none that fits. */
export function findConstructor(type: JavaClass, args: readonly Code[], scope: Scope): Choice | undefined {
  const among = ({ constructors }: JavaClass): Choice | undefined =>
    chooseIfAny(`new ${type.simpleName}`, constructors, args, scope) ?? onlyOne(constructors, args);
  const choice = among(type);
  if (!(type instanceof ApiClass) || choice?.method.rule!.template) return choice;
  return among(scope.classes.libraries.supplementOf(type));
}

/** The class whose stub gets a member that nothing declares. */
export function hostOf(type: JavaClass, name: string, scope: Scope): LibraryClass | undefined {
  const libraries = type.lineage.filter((one) => one instanceof LibraryClass);
  const host = likeliestHost(libraries.filter(isInferred), name);
  if (host) return host;
  // On a page, an unknown member is more likely one of Tapestry's that we lack than one of a library's interface.
  const base = type.superclasses.find((one) => one instanceof ApiClass && one.name !== OBJECT);
  if (libraries.length > 0 && (!base || type instanceof LibraryClass))
    return libraries.find(isInferred) ?? libraries[0];
  const ours = type.lineage.filter((one) => one instanceof ApiClass);
  const nearest = ours.find((one) => one.name !== OBJECT || OF_ANY_OBJECT.includes(name));
  return nearest && scope.classes.libraries.supplementOf(nearest);
}

/** The library class that already has such a member; else an interface for a constant, and a class for anything else. */
function likeliestHost(inferred: readonly LibraryClass[], name: string): LibraryClass | undefined {
  const isConstant = !/\p{Ll}/u.test(name);
  return (
    inferred.find(({ fields, methods }) => [...fields, ...methods].some((one) => one.name === name)) ??
    (isConstant ? inferred.find(isInterface) : undefined) ??
    inferred.find((one) => !isInterface(one))
  );
}

/** Nearest first. */
export function supplementsOf(type: JavaClass, scope: Scope): LibraryClass[] {
  return type.lineage.filter((one) => one instanceof ApiClass).map((one) => scope.classes.libraries.supplementOf(one));
}

function chooseIfAny(
  title: string,
  methods: readonly Method[],
  args: readonly Code[],
  scope: Scope,
): Choice | undefined {
  try {
    return choose(
      title,
      methods.filter(({ inferred }) => !inferred),
      args,
      scope,
    );
  } catch (error) {
    if (error instanceof NoOverload) return undefined;
    throw error;
  }
}

/** The Java compiled, so where all overloads are known and only one takes so many arguments, that one fits. */
function onlyOne(methods: readonly Method[], args: readonly Code[]): Choice | undefined {
  const isComplete = methods.every(
    ({ owner, inferred }) => !inferred && !(owner instanceof ApiClass) && !owner.superclasses.some(isInferred),
  );
  const [method, ...others] = methods.filter(({ parameters }) => parameters.length === args.length);
  return isComplete && method && others.length === 0 ? { method, spread: false } : undefined;
}

/** A stub does not inherit from the JDK's collections and the like, so it has to declare what is used of them. */
function inStub(choice: Choice, type: JavaClass, scope: Scope): Choice {
  const { method } = choice;
  const stub = type.superclasses.find((one) => !(one instanceof SourceClass));
  const isLost =
    stub instanceof LibraryClass &&
    stub.kind === 'class' &&
    (stub instanceof StandIn || method.owner.name.startsWith('java.')) &&
    method.rule &&
    !isUniversal(method) &&
    stub.inherits(method.owner.name) &&
    !keepsAncestor(stub, method.owner);
  return isLost ? { ...choice, method: scope.classes.libraries.copy(method, stub) } : choice;
}
