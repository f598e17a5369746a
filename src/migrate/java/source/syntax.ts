import type { Location, SourceFile } from '../../../diagnostics/index.js';

/** A node of a Java syntax tree. Kinds and roles have the names that the tree-sitter grammar gives them. */
export class Syntax {
  /** The parts that are more than punctuation or a keyword. */
  readonly children: Syntax[] = [];
  /** The keywords and operators that it holds directly. */
  readonly tokens: string[] = [];
  /** The comments between the previous sibling and this node. */
  readonly comments: string[] = [];
  /** The comments after its last child. */
  readonly closingComments: string[] = [];
  /** The comment that follows it on its last line. */
  remark: string | undefined;
  parent: Syntax | undefined;

  constructor(
    readonly kind: string,
    readonly role: string | null,
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.file.text.slice(this.start, this.end);
  }

  get location(): Location {
    return this.file.locationAt(this.start);
  }

  get first(): Syntax {
    return this.children[0]!;
  }

  /** How many pairs of empty brackets follow a type or a name. */
  get dimensions(): number {
    return this.ofKind('dimensions').flatMap(({ tokens }) => tokens.filter((token) => token === '[')).length;
  }

  /** A part that the grammar requires. */
  get(role: string): Syntax {
    return this.find(role)!;
  }

  find(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role);
  }

  all(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  ofKind(...kinds: string[]): Syntax[] {
    return this.children.filter((child) => kinds.includes(child.kind));
  }

  /** Itself and all that it holds, in the order of the text. What `enter` rejects is listed without its parts. */
  descendants(enter: (node: Syntax) => boolean = () => true): Syntax[] {
    const found: Syntax[] = [];
    const pending: Syntax[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      found.push(node);
      if (node === this || enter(node)) for (const child of node.children.toReversed()) pending.push(child);
    }
    return found;
  }
}
