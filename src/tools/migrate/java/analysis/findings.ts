import { LibraryClass } from '../model/library-class.js';
import type { JavaClass, Member, SourceClass } from '../model/members.js';
import type { Syntax } from '../source/syntax.js';
import { isConstructor, type Used, type UsesByMember } from './call-graph.js';
import type { Waiting } from './waiting.js';

/**
 * How a class is written depends on what all the code does: which members of libraries it uses, what has to wait, and
 * what imports what. Only translating it shows that, so each pass over the code works with what the last one found.
 */
export class Findings {
  constructor(
    private readonly uses: UsesByMember,
    /** The members of libraries that are used or implemented. */
    readonly stubbed: ReadonlySet<Member>,
    readonly waiting: Waiting,
    /** The code that may run into a stub or into what is not ported. */
    readonly blocked: ReadonlySet<Syntax>,
    /** The classes that each cannot import. */
    readonly late: ReadonlyMap<SourceClass, ReadonlySet<SourceClass>>,
  ) {}

  usedAt(declaration: Syntax): Used[] {
    return [...(this.uses.get(declaration) ?? [])];
  }

  /** Whether it belongs to a library and is used, so that a stub has it. */
  isStubbed(member: Member): boolean {
    return this.stubbed.has(member);
  }

  /** The fields and methods that a class has from stubs. */
  stubbedIn(type: JavaClass): Member[] {
    return type.lineage
      .filter((one) => one instanceof LibraryClass)
      .flatMap(({ fields, methods }): Member[] => [...fields, ...methods])
      .filter((member) => this.isStubbed(member) && !isConstructor(member));
  }

  /** Whether a pass would write the same with either. Async methods and late classes only grow, so their counts suffice. */
  agreesWith(other: Findings): boolean {
    const lateCount = ({ late }: Findings): number => [...late.values()].reduce((sum, { size }) => sum + size, 0);
    return (
      this.waiting.size === other.waiting.size &&
      lateCount(this) === lateCount(other) &&
      areEqual(this.blocked, other.blocked) &&
      areEqual(this.stubbed, other.stubbed) &&
      areEqual(new Set(this.uses.keys()), new Set(other.uses.keys()))
    );
  }
}

function areEqual<T>(one: ReadonlySet<T>, other: ReadonlySet<T>): boolean {
  return one.size === other.size && [...one].every((item) => other.has(item));
}
