import { type Application, ModuleText } from '../code/module-text.js';
import { quote } from '../code/code.js';
import { Uses } from '../code/uses.js';
import { isInterface, keepsAncestor, keptSuperclass } from '../model/ancestry.js';
import { LibraryClass, Supplement } from '../model/library-class.js';
import type { JavaClass, Member } from '../model/members.js';

/** What the whole application asks of the libraries. */
export interface Demand {
  readonly members: ReadonlySet<Member>;
  /** Those of them that expressions use. */
  readonly inExpressions: ReadonlySet<Member>;
  /** True for a class that is needed at run time, false if only its type is. */
  readonly classes: ReadonlyMap<JavaClass, boolean>;
}

/** A member of a stub that somebody has to write. */
export interface UnwrittenMember {
  /** As in `find(String)`, or only the name if it has overloads. */
  readonly title: string;
  /** The Java members that it stands for. */
  readonly members: readonly Member[];
}

/** A stub while its members are written: its place among the other stubs, and what it has so far. */
export class StubOutline extends ModuleText {
  readonly unwritten: UnwrittenMember[] = [];
  /** The names of its members, with `static ` before those that are. */
  readonly taken = new Set<string>();

  constructor(
    readonly type: LibraryClass,
    readonly demand: Demand,
    program: Application,
  ) {
    super(program, new Uses());
  }

  /** What a stub extends. A class in between that nothing names, and that has no hooks, is passed over. */
  baseOf(type: JavaClass): JavaClass | undefined {
    const base = keptSuperclass(type);
    const isPassed = base instanceof LibraryClass && !this.demand.classes.has(base) && base.hooks.length === 0;
    return isPassed ? this.baseOf(base) : base;
  }

  /** Those that its base does not have, and that no other of them extends. */
  get interfaces(): JavaClass[] {
    const { type, demand } = this;
    const all = this.#ownLineage.filter(
      (one) => one !== type && isInterface(one) && demand.classes.has(one) && keepsAncestor(type, one),
    );
    return all.filter((one) => !all.some((other) => other !== one && other.inherits(one.name)));
  }

  /** Itself, and its supertypes among the libraries. */
  get lineage(): JavaClass[] {
    return this.type.lineage.filter((one) => one instanceof LibraryClass);
  }

  /** The classes whose members it has to declare: a class has to spell out what its interfaces have. */
  sources(isStatic: boolean): JavaClass[] {
    return isStatic || isInterface(this.type) ? [this.type] : this.#ownLineage;
  }

  used<T extends Member>(members: readonly T[], isStatic: boolean): T[] {
    const isStaticHere = (member: Member): boolean => member.static || member.owner instanceof Supplement;
    return members.filter((member) => this.demand.members.has(member) && isStaticHere(member) === isStatic);
  }

  /** Notes a member that has to be written. */
  leave(title: string, members: readonly Member[]): void {
    this.unwritten.push({ title, members });
  }

  /** The same, for one that has a body. It gives the call that throws. */
  failure(title: string, members: readonly Member[]): string {
    this.leave(title, members);
    return `${this.helper('notPorted')}(${quote(`${this.type.name}.${title}`)})`;
  }

  get #ownLineage(): JavaClass[] {
    const base = this.baseOf(this.type);
    return this.lineage.filter((one) => !base?.inherits(one.name));
  }
}
