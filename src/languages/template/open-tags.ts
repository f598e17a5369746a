import type { StartTag } from './tag-scanner.js';

/** The start tags that await an end tag. Any number of plain ones may stay open, so a lookup must not walk them. */
export class OpenTags {
  readonly #stack: StartTag[] = [];
  readonly #byName = new Map<string, StartTag[]>();

  open(tag: StartTag): void {
    this.#stack.push(tag);
    this.#named(tag.name).push(tag);
  }

  innermost(name: string): StartTag | undefined {
    return this.#named(name).at(-1);
  }

  /** Closes an open tag, and with it those left open inside. */
  close(tag: StartTag): void {
    let closed: StartTag;
    do {
      closed = this.#stack.pop()!;
      this.#named(closed.name).pop();
    } while (closed !== tag);
  }

  #named(name: string): StartTag[] {
    const key = name.toLowerCase();
    const tags = this.#byName.get(key) ?? [];
    this.#byName.set(key, tags);
    return tags;
  }
}
