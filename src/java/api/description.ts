import { type ApiMember, parseMember } from './members.js';
import { type ApiEntry, type ApiTable, linesOf } from './notation.js';

/** An entry of the tables under its name. */
export class ApiType {
  readonly name: string;
  readonly simpleName: string;
  #lines: readonly string[] | undefined;

  constructor(
    private readonly head: string,
    readonly entry: ApiEntry,
  ) {
    this.name = head.split('<', 1)[0]!;
    this.simpleName = this.name.slice(Math.max(this.name.lastIndexOf('.'), this.name.lastIndexOf('$')) + 1);
  }

  get variables(): string[] {
    return this.head
      .split(/[<,> ]+/)
      .filter(Boolean)
      .slice(1);
  }

  /** Its name in TypeScript. */
  get ts(): string {
    return this.entry.ts ?? this.simpleName.replace(/^I(?=[A-Z][a-z])/, '');
  }

  get package(): string {
    return this.name.slice(0, this.name.lastIndexOf('.'));
  }

  get lines(): readonly string[] {
    this.#lines ??= linesOf(this.entry.members);
    return this.#lines;
  }

  get extraLines(): readonly string[] {
    return linesOf(this.entry.extras);
  }

  /** Its own, without the extras. */
  get members(): ApiMember[] {
    return this.lines.map(parseMember);
  }
}

/** The types of some tables, and what the names in them mean. */
export class Description {
  readonly types: ReadonlyMap<string, ApiType>;
  readonly #bySimpleName = new Map<string, ApiType[]>();

  constructor(table: ApiTable) {
    const types = new Map<string, ApiType>();
    for (const head in table) {
      const type = new ApiType(head, table[head]!);
      types.set(type.name, type);
    }
    this.types = types;
  }

  /** The type that an entry names. A simple name that two types have means that of the entry's package, or of `java.lang`. */
  find(written: string, user: ApiType): ApiType | undefined {
    const name = written.replace(/<.*/, '');
    const namesakes = this.#namesakes(name);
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

  #namesakes(simpleName: string): ApiType[] {
    const known =
      this.#bySimpleName.get(simpleName) ?? [...this.types.values()].filter((type) => type.simpleName === simpleName);
    this.#bySimpleName.set(simpleName, known);
    return known;
  }
}
