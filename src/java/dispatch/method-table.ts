import { type ApiMember, nameIn, parseMember } from '../api/index.js';
import type { Described } from './described-types.js';
import type { Overload } from './overloads.js';
import { canRun } from './templates.js';

/** Undefined for a member that the table does not hold. */
type Choose = (member: ApiMember, owner: Described) => Overload | undefined;

interface Line {
  readonly text: string;
  readonly owner: Described;
}

/**
 * The overloads of some types by name, in the order in which they are tried: the nearest type first, and its extras
 * before its members. A line is parsed when its name is first asked for, since an application uses few.
 */
export class MethodTable {
  readonly #lines = new Map<string, Line[]>();
  readonly #overloads = new Map<string, readonly Overload[] | undefined>();

  constructor(
    owners: readonly Described[],
    private readonly choose: Choose,
  ) {
    for (const owner of owners) {
      for (const text of [...owner.type.extraLines, ...owner.type.lines]) {
        const name = nameIn(text);
        if (!this.#lines.has(name)) this.#lines.set(name, []);
        this.#lines.get(name)!.push({ text, owner });
      }
    }
  }

  get(name: string): readonly Overload[] | undefined {
    const known = this.#overloads.get(name);
    if (known) return known;
    const lines = this.#lines.get(name);
    if (lines && !this.#overloads.has(name)) this.#overloads.set(name, this.#read(lines));
    return lines && this.#overloads.get(name);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  keys(): string[] {
    return [...this.#lines.keys()].filter((name) => this.has(name));
  }

  /** An overload hides the later ones that have its parameters. */
  #read(lines: readonly Line[]): Overload[] | undefined {
    const bySignature = new Map<string, Overload>();
    for (const { text, owner } of lines) {
      const member = parseMember(text);
      const overload = canRun(member.template ?? '', owner) ? this.choose(member, owner) : undefined;
      const signature = String(overload?.parameters);
      if (overload && !bySignature.has(signature)) bySignature.set(signature, overload);
    }
    return bySignature.size > 0 ? [...bySignature.values()] : undefined;
  }
}
