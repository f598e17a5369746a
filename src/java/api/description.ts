import { type ApiMember, parseMember } from './members.js';
import type { ApiEntry, ApiTable } from './notation.js';

/** An entry of the tables under its name. */
export class ApiType {
  readonly name: string;
  readonly variables: readonly string[];
  #members: readonly ApiMember[] | undefined;

  constructor(
    head: string,
    readonly entry: ApiEntry,
  ) {
    [this.name, ...this.variables] = head.split(/[<,> ]+/).filter(Boolean) as [string, ...string[]];
  }

  get simpleName(): string {
    return this.name.replace(/^.*[.$]/, '');
  }

  /** Its name in TypeScript. */
  get ts(): string {
    return this.entry.ts ?? this.simpleName.replace(/^I(?=[A-Z][a-z])/, '');
  }

  get package(): string {
    return this.name.slice(0, this.name.lastIndexOf('.'));
  }

  /** Its own, without the extras. They are parsed on first use, since an application uses few types. */
  get members(): readonly ApiMember[] {
    return (this.#members ??= (this.entry.members ?? []).map(parseMember));
  }

  get extras(): readonly ApiMember[] {
    return (this.entry.extras ?? []).map(parseMember);
  }
}

/** The types of some tables, and what the names in them mean. */
export class Description {
  readonly types: ReadonlyMap<string, ApiType>;
  readonly #bySimpleName = new Map<string, ApiType[]>();

  constructor(table: ApiTable) {
    const types = Object.entries(table).map(([head, entry]) => new ApiType(head, entry));
    this.types = new Map(types.map((type) => [type.name, type]));
    for (const type of types) {
      this.#bySimpleName.set(type.simpleName, [...(this.#bySimpleName.get(type.simpleName) ?? []), type]);
    }
  }

  /** The type that an entry names. A simple name that two types have means that of the entry's package, or of `java.lang`. */
  find(written: string, user: ApiType): ApiType | undefined {
    const name = written.replace(/<.*/, '');
    const namesakes = this.#bySimpleName.get(name) ?? [];
    const within = (place: string): ApiType | undefined => namesakes.find((type) => type.package === place);
    return (
      this.types.get(name) ?? (namesakes.length === 1 ? namesakes[0] : (within(user.package) ?? within('java.lang')))
    );
  }

  named(written: string, user: ApiType): ApiType {
    const type = this.find(written, user);
    if (!type) throw new TypeError(`The entry of ${user.name} names ${written}, which is not exactly one type.`);
    return type;
  }

  /** The type and all that it extends, nearest first. */
  lineage(type: ApiType): ApiType[] {
    const found = new Set([type]);
    for (const one of found) {
      for (const parent of one.entry.extends ?? []) found.add(this.find(parent, one) ?? one);
    }
    return [...found];
  }
}
