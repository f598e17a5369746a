import { type JavaClass, type Member, type Method, overrides, type SourceClass } from '../model/members.js';
import { groupBy } from '../names/groups.js';
import type { Syntax } from '../source/syntax.js';

/** What a piece of code calls, reads or writes, and the classes that it needs at run time. */
export type Used = Member | JavaClass;

/** By the declaration of the member that the code belongs to. */
export type UsesByMember = ReadonlyMap<Syntax, ReadonlySet<Used>>;

export function isMember(used: Used): used is Member {
  return 'owner' in used;
}

export function isMethod(used: Used): used is Method {
  return isMember(used) && 'parameters' in used && !(used.inferred && used.owner.fields.includes(used));
}

export function isConstructor(used: Used): used is Method {
  return isMethod(used) && used.owner.constructors.includes(used);
}

/** Which methods override which. An inherited method counts as implementing the interfaces of a subclass. */
export class Overrides {
  readonly #below = new Map<Method, Set<Method>>();
  readonly #above = new Map<Method, Set<Method>>();

  constructor(classes: Iterable<JavaClass>) {
    for (const type of classes) {
      const methods = type.lineage.flatMap((one) => one.methods).filter((one) => !one.static && !one.private);
      for (const namesakes of groupBy(methods, ({ name }) => name).values()) {
        namesakes.forEach((method, index) => {
          if (!method.rule) for (const other of namesakes.slice(index + 1)) this.#note(method, other);
        });
      }
    }
  }

  /** The methods that override it. */
  of(method: Method): Method[] {
    return [...(this.#below.get(method) ?? [])];
  }

  /** The methods that it overrides. */
  behind(method: Method): Method[] {
    return [...(this.#above.get(method) ?? [])];
  }

  #note(method: Method, inherited: Method): void {
    if (!overrides(method, inherited)) return;
    this.#below.set(inherited, (this.#below.get(inherited) ?? new Set<Method>()).add(method));
    this.#above.set(method, (this.#above.get(method) ?? new Set<Method>()).add(inherited));
  }
}

/** A member's code, or a member that has none. */
export type Step = Syntax | Member;

/** Where the translated code may lead when it runs. */
export class CallGraph {
  readonly #callers = new Map<Step, Set<Step>>();

  constructor(uses: UsesByMember, classes: Iterable<SourceClass>, overriding: Overrides) {
    for (const [declaration, used] of uses) {
      for (const member of [...used].filter(isMember)) {
        // Overrides of the API are left out, or each call of toString would lead to nearly every class.
        const others = isMethod(member) && !member.rule ? overriding.of(member) : [];
        for (const callee of [member, ...others]) this.#lead(declaration, stepOf(callee));
      }
    }
    for (const type of classes) this.#leadThrough(type, uses);
  }

  /** The given steps, and every step that may reach one of them. */
  leadingTo(steps: readonly Step[]): Set<Step> {
    const found = new Set(steps);
    for (const one of found) for (const caller of this.#callers.get(one) ?? []) found.add(caller);
    return found;
  }

  /** Adds what runs without a call in the source: initializers, implied constructors and anonymous classes. */
  #leadThrough(type: SourceClass, uses: UsesByMember): void {
    const initializers = type.initializers(false);
    for (const constructor of type.constructors) {
      const declaration = stepOf(constructor);
      for (const initializer of initializers) this.#lead(declaration, initializer);
      const implied = type.superclass!.constructors.find(({ parameters }) => parameters.length === 0);
      if (implied && !constructor.syntax && !uses.has(type.syntax)) this.#lead(declaration, stepOf(implied));
    }
    for (const block of type.initializers(true).filter(({ kind }) => kind === 'static_initializer')) {
      for (const field of type.fieldsNamedIn(block)) this.#lead(stepOf(field), block);
    }
    if (type.hasModule) return;
    // Whoever makes an anonymous or local class hands it to something that calls it.
    let maker = type.syntax as Syntax | undefined;
    while (maker && !(uses.has(maker) && maker !== type.syntax)) maker = maker.parent;
    if (maker) for (const member of [...type.methods, ...type.constructors]) this.#lead(maker, stepOf(member));
  }

  #lead(from: Step, to: Step): void {
    this.#callers.set(to, (this.#callers.get(to) ?? new Set<Step>()).add(from));
  }
}

/** The code of a field is its declarator, and that of an implied constructor is the class's declaration. */
export function stepOf(member: Member & { readonly declarator?: Syntax }): Step {
  const implied = isConstructor(member) && 'syntax' in member.owner ? (member.owner as SourceClass).syntax : undefined;
  return member.declarator ?? member.syntax ?? implied ?? member;
}
