import type { Location } from '../../../../support/diagnostics/index.js';
import type { JavaFile } from './java-file.js';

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
    readonly file: JavaFile,
    readonly start: number,
    readonly end: number,
    /** Its text, if that is not the file's. */
    private readonly spelled?: string,
  ) {}

  get text(): string {
    return this.spelled ?? this.file.text.slice(this.start, this.end);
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

  /** The nodes around it, innermost first. */
  get ancestors(): Syntax[] {
    const found: Syntax[] = [];
    for (let node = this.parent; node; node = node.parent) found.push(node);
    return found;
  }

  /** What is inside any parentheses. */
  get bare(): Syntax {
    return this.kind === 'parenthesized_expression' ? this.first.bare : this;
  }

  /** Java that is implied at this place, as a call is by a method reference. `content` is its text or its parts. */
  implied(kind: string, role: string | null, content: string | readonly Syntax[]): Syntax {
    const isText = typeof content === 'string';
    const node = new Syntax(kind, role, this.file, this.start, this.end, isText ? content : this.spelled);
    node.parent = this.parent;
    if (!isText) node.children.push(...content);
    return node;
  }

  /** A copy with another role or other parts. */
  with({ role = this.role, children = this.children }: { role?: string | null; children?: readonly Syntax[] }): Syntax {
    const node = this.implied(this.kind, role, children);
    node.tokens.push(...this.tokens);
    node.comments.push(...this.comments);
    node.closingComments.push(...this.closingComments);
    node.remark = this.remark;
    return node;
  }

  /** A copy in which one of the nodes that it holds is replaced. */
  replacing(old: Syntax, replacement: Syntax): Syntax {
    if (this === old) return replacement;
    if (!old.ancestors.includes(this)) return this;
    return this.with({ children: this.children.map((child) => child.replacing(old, replacement)) });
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
