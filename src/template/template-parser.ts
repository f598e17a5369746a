import { attempt, type Location, type Report, type SourceFile, throwFirst } from '../diagnostics/index.js';
import { checkedAttributes, findAttribute, interpretAttribute } from './attributes.js';
import { ComponentIds } from './component-ids.js';
import { type Culprit, fault } from './errors.js';
import { OpenTags } from './open-tags.js';
import { type EndTag, type StartTag, TagScanner } from './tag-scanner.js';
import type { ComponentNode, TemplateNode } from './template-node.js';
import { normalizeLineEnds, skipSpace, squeezeEnds } from './white-space.js';

const DEFAULT_MAX_DEPTH = 200;

type ComponentReference = Pick<ComponentNode, 'id' | 'type' | 'location'>;

export interface TemplateOptions {
  /** How deep components may nest; 200 by default. Plain tags do not count. */
  readonly maxDepth?: number | undefined;
  /** Receives each fault. By default the first is thrown. */
  readonly report?: Report | undefined;
  /**
   * Asked once for each component, in the order written, also for those before a `$content$`. On false the body is
   * discarded, and a component or message in it is a fault. By default every body is kept.
   */
  readonly allowsBody?: ((component: ComponentReference) => boolean) | undefined;
}

/** An open element that means something to the parser and so, unlike a plain one, needs its own end tag. */
interface Scope extends Culprit {
  /** `dropped` is a `$remove$` or a message: neither its body nor the white space after it is kept. */
  readonly role: 'component' | 'content' | 'dropped';
  readonly tag: StartTag;
  /** Where the nodes of its body go; undefined if the body is discarded. */
  readonly children: TemplateNode[] | undefined;
  /** Set once a fault has named it as still open, so that one missing end tag is reported once. */
  blamed?: boolean;
}

export function parseTemplate(source: SourceFile, options: TemplateOptions = {}): TemplateNode[] {
  return new TemplateParser(source, options).parse();
}

class TemplateParser {
  readonly #report: Report;
  readonly #ids = new ComponentIds();
  #openTags = new OpenTags();
  #scopes: Scope[] = [];
  #nodes: TemplateNode[] = [];
  #components: ComponentNode[] = [];
  /** Where the text starts that is in no node yet. */
  #textStart = 0;
  #contentEnded = false;

  constructor(
    private readonly source: SourceFile,
    private readonly options: TemplateOptions,
  ) {
    this.#report = options.report ?? throwFirst;
  }

  parse(): TemplateNode[] {
    // A fault that is thrown, not reported, is one after which the rest of the file makes no sense.
    attempt(this.#report, () => this.#readTags());
    this.#checkIdsAreUnique();
    return this.#nodes;
  }

  #readTags(): void {
    const scanner = new TagScanner(this.source);
    for (let tag = scanner.next(); tag; tag = scanner.next()) {
      if (tag.kind === 'start') this.#startTag(tag);
      else this.#endTag(tag);
      if (this.#contentEnded) return;
    }
    this.#addText(this.source.text.length);
    for (const { role, blamed, location, label, tag } of this.#scopes.toReversed()) {
      if (role === 'component' && !blamed) {
        this.#report(fault('template-component-unclosed', location, label, tag.name));
      }
    }
  }

  #startTag(tag: StartTag): void {
    const jwcid = findAttribute(tag, 'jwcid');
    const key = tag.name.toLowerCase() === 'span' ? findAttribute(tag, 'key') : undefined;
    if (jwcid !== undefined) this.#jwcidTag(tag, jwcid);
    else if (key !== undefined) this.#message(tag, key);
    if (!tag.isEmpty) this.#openTags.open(tag);
  }

  #jwcidTag(tag: StartTag, jwcid: string): void {
    const element = { label: `<${tag.name} jwcid="${jwcid}">`, location: this.source.locationAt(tag.start) };
    const directive = jwcid.toLowerCase();
    if (directive === '$remove$' && tag.isEmpty) return this.#cutOut(tag);
    if (this.#isDiscarded(element)) return;
    if (directive === '$remove$') this.#enter({ ...element, role: 'dropped', tag, children: undefined });
    else if (directive === '$content$') this.#content(tag, element);
    else this.#component(tag, jwcid, element);
  }

  /** Starts afresh, but for the generated ids: components before it have used up theirs. */
  #content(tag: StartTag, element: Culprit): void {
    if (tag.isEmpty) return this.#report(fault('template-content-empty', element.location, tag.name));
    this.#openTags = new OpenTags();
    this.#nodes = [];
    this.#components = [];
    this.#scopes = [{ ...element, role: 'content', tag, children: this.#nodes }];
    this.#textStart = tag.end;
  }

  #component(tag: StartTag, jwcid: string, element: Culprit): void {
    const { location } = element;
    const { maxDepth = DEFAULT_MAX_DEPTH, allowsBody } = this.options;
    const depth = this.#scopes.length - (this.#scopes[0]?.role === 'content' ? 1 : 0);
    if (depth >= maxDepth) throw fault('template-too-deep', location, maxDepth);
    const identity = this.#ids.read(jwcid);
    if (!identity) return this.#report(fault('template-jwcid-invalid', location, jwcid));

    const attributes = checkedAttributes(tag, ['jwcid'], this.source, this.#report).map((attribute) =>
      interpretAttribute(attribute, this.source),
    );
    const keepsBody = attempt(this.#report, () => allowsBody?.({ ...identity, location })) ?? true;
    const children: TemplateNode[] = [];
    const node: ComponentNode = { kind: 'component', ...identity, tag: tag.name, attributes, children, location };
    this.#components.push(node);
    this.#addNode(node, { ...element, role: 'component', tag, children: keepsBody ? children : undefined });
  }

  #message(tag: StartTag, key: string): void {
    const location = this.source.locationAt(tag.start);
    const element = { label: `<${tag.name} key="${key}">`, location };
    if (this.#isDiscarded(element)) return;
    const raw = findAttribute(tag, 'raw')?.toLowerCase() === 'true';
    const attributes = checkedAttributes(tag, ['key', 'raw'], this.source, this.#report).map(
      ({ name, value }) => [name, value] as const,
    );
    this.#addNode(
      { kind: 'message', key, raw, attributes, location },
      { ...element, role: 'dropped', tag, children: undefined },
    );
    if (tag.isEmpty) this.#skipSpace();
  }

  #isDiscarded({ label, location }: Culprit): boolean {
    if (this.#target) return false;
    this.#report(fault('template-tag-discarded', location, label, this.#scopes.at(-1)!));
    return true;
  }

  #endTag(tag: EndTag): void {
    const start = this.#openTags.innermost(tag.name);
    const scope = this.#scopes.at(-1);
    const earliest = Math.max(scope?.tag.start ?? 0, tag.scriptStart ?? 0);
    if (start && start.start >= earliest) {
      this.#openTags.close(start);
      if (start === scope?.tag) this.#leave(scope, tag);
    } else if (tag.scriptStart === undefined) {
      this.#reportStray(tag, start && scope);
    }
  }

  #reportStray(tag: EndTag, crossed: Scope | undefined): void {
    const location = this.source.locationAt(tag.start);
    if (!crossed) return this.#report(fault('template-end-tag-unmatched', location, tag.name));
    if (!crossed.blamed) this.#report(fault('template-end-tag-crossed', location, tag.name, crossed));
    crossed.blamed = true;
  }

  #addNode(node: TemplateNode, scope: Scope): void {
    const siblings = this.#target!;
    if (scope.tag.isEmpty) this.#cutOut(scope.tag);
    else this.#enter(scope);
    siblings.push(node);
  }

  #enter(scope: Scope): void {
    this.#cutOut(scope.tag);
    this.#scopes.push(scope);
  }

  #leave({ role }: Scope, tag: EndTag): void {
    this.#cutOut(tag);
    this.#scopes.pop();
    if (role === 'dropped') this.#skipSpace();
    if (role === 'content') this.#contentEnded = true;
  }

  /** Ends the run of text before a tag, and starts the next one after it. */
  #cutOut(tag: StartTag | EndTag): void {
    this.#addText(tag.start);
    this.#textStart = tag.end;
  }

  #skipSpace(): void {
    this.#textStart = skipSpace(this.source.text, this.#textStart);
  }

  #addText(end: number): void {
    const text = squeezeEnds(normalizeLineEnds(this.source.text.slice(this.#textStart, end)));
    if (text) this.#target?.push({ kind: 'text', text });
  }

  /** Where new nodes go; undefined in a discarded body. */
  get #target(): TemplateNode[] | undefined {
    const scope = this.#scopes.at(-1);
    return scope ? scope.children : this.#nodes;
  }

  /** Left to the end, because a `$content$` may yet drop one of the two. */
  #checkIdsAreUnique(): void {
    const seen = new Map<string, Location>();
    for (const { id, location } of this.#components) {
      const first = seen.get(id);
      if (first) this.#report(fault('template-id-repeated', location, id, first));
      else seen.set(id, location);
    }
  }
}
