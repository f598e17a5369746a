const NAME = String.raw`_?[a-zA-Z]\w*`;
const DECLARED = new RegExp(`^${NAME}$`);
const IMPLICIT = new RegExp(`^(?<id>${NAME})?@(?<type>(?:${NAME}:)?(?<simpleType>${NAME}))$`);

/** The component types that modern syntax is read into. No `jwcid` can name them, so none of an application hides them. */
export const BUILT_IN_TYPES = { text: '$Text', json: '$Json', attribute: '$Attribute' } as const;

/** Reads the `jwcid`s of one template, in order, and names the components that have no id. */
export class ComponentIds {
  readonly #countByType = new Map<string, number>();

  /** Nothing if the `jwcid` is malformed. */
  read(jwcid: string): { id: string; type: string | undefined } | undefined {
    if (DECLARED.test(jwcid)) return { id: jwcid, type: undefined };
    const parts = IMPLICIT.exec(jwcid)?.groups;
    return parts && { id: parts.id ?? this.generate(parts.simpleType!), type: parts.type };
  }

  /** These ids show in URLs: `$Insert`, `$Insert$0`, `$Insert$1`. */
  generate(simpleType: string): string {
    const count = this.#countByType.get(simpleType) ?? 0;
    this.#countByType.set(simpleType, count + 1);
    return count === 0 ? `$${simpleType}` : `$${simpleType}$${count - 1}`;
  }
}
