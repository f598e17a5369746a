import { attempt, type Location, type Report, type SourceFile, throwFirst } from '../../support/diagnostics/index.js';
import {
  checkedAttributes,
  computedValue,
  findAttribute,
  hasPrefix,
  interpretAttribute,
  isComputed,
} from './attributes.js';
import { BUILT_IN_TYPES, ComponentIds } from './component-ids.js';
import { fault, type LabelledElement, unsafeInterpolation } from './errors.js';
import { foreignHabitOf } from './foreign-habits.js';
import { isVoidElement } from './html.js';
import { insideOf } from './interpolation.js';
import { OpenTags } from './open-tags.js';
import { ScriptStrings } from './script-strings.js';
import { type EndTag, type Interpolation, type RawText, type Span, type StartTag, TagScanner } from './tag-scanner.js';
import type { ComponentNode, PlainTag, TemplateAttribute, TemplateNode } from './template-node.js';
import { normalizeLineEnds, skipSpace, squeezeEnds } from './white-space.js';

const DEFAULT_MAX_DEPTH = 200;

type ComponentReference = Pick<ComponentNode, 'id' | 'type' | 'location'>;

export interface TemplateOptions {
  /** How deep components may nest; 200 by default. Plain tags do not count. */
  readonly maxDepth?: number | undefined;
  /** Whether `{{ }}`, computed attributes, void elements and `$verbatim$` are read. */
  readonly modern?: boolean | undefined;
  /** Receives what is allowed, but probably a mistake. */
  readonly warn?: Report | undefined;
  /** Receives each plain tag of a modern template that a browser will see. */
  readonly onPlainTag?: ((tag: PlainTag) => void) | undefined;
  /** Receives each fault. By default the first is thrown. */
  readonly report?: Report | undefined;
  /**
   * Asked once for each component, in the order written, also for those before a `$content$`. On false the body is
   * discarded, and a component or message in it is a fault. By default every body is kept.
   */
  readonly allowsBody?: ((component: ComponentReference) => boolean) | undefined;
}

/** An open element that means something to the parser and so, unlike a plain one, needs its own end tag. */
interface Scope extends LabelledElement {
  /** `dropped` is a `$remove$` or a message: neither its body nor the white space after it is kept. */
  readonly role: 'component' | 'content' | 'dropped';
  readonly tag: StartTag;
  /** That of a component. */
  readonly id?: string;
  /** Where the nodes of its body go; undefined if the body is discarded. */
  readonly children: TemplateNode[] | undefined;
  /** Set once a fault has named it as still open, so that one missing end tag is reported once. */
  reportedOpen?: boolean;
}

export function parseTemplate(source: SourceFile, options: TemplateOptions = {}): TemplateNode[] {
  return new TemplateParser(source, options).parse();
}

class TemplateParser {
  readonly #report: Report;
  readonly #modern: boolean;
  readonly #scanner: TagScanner;
  readonly #scripts = new Map<RawText, ScriptStrings>();
  readonly #ids = new ComponentIds();
  #openTags = new OpenTags();
  #scopes: Scope[] = [];
  #nodes: TemplateNode[] = [];
  #components: ComponentNode[] = [];
  #plainTags: PlainTag[] = [];
  /** Where the text starts that is in no node yet. */
  #textStart = 0;
  /** Where the latest interpolation ends. White space beside one stays as it is. */
  #interpolationEnd = -1;
  #contentEnded = false;

  constructor(
    private readonly source: SourceFile,
    private readonly options: TemplateOptions,
  ) {
    this.#report = options.report ?? throwFirst;
    this.#modern = options.modern ?? false;
    this.#scanner = new TagScanner(source, this.#modern);
  }

  parse(): TemplateNode[] {
    // A fault that is thrown, not reported, is one after which the rest of the file makes no sense.
    attempt(this.#report, () => this.#readTags());
    for (const script of this.#scripts.values()) script.answer();
    this.#checkIdsAreUnique();
    for (const tag of this.#plainTags) this.options.onPlainTag?.(tag);
    return this.#nodes;
  }

  #readTags(): void {
    for (let token = this.#scanner.next(); token; token = this.#scanner.next()) {
      if (token.kind === 'start') this.#startTag(token);
      else if (token.kind === 'end') this.#endTag(token);
      else this.#interpolation(token);
      if (this.#contentEnded) return;
    }
    this.#addText(this.source.text.length);
    for (const { role, reportedOpen, location, label, tag } of this.#scopes.toReversed()) {
      if (role === 'component' && !reportedOpen) {
        this.#report(fault('template-component-unclosed', location, label, tag.name));
      }
    }
  }

  #startTag(tag: StartTag): void {
    const jwcid = findAttribute(tag, 'jwcid');
    const key = tag.name.toLowerCase() === 'span' ? findAttribute(tag, 'key') : undefined;
    if (this.#modern && jwcid?.toLowerCase() === '$verbatim$') return this.#verbatim(tag);
    if (jwcid !== undefined) this.#jwcidTag(tag, jwcid);
    else if (key !== undefined) this.#message(tag, key);
    else {
      if (this.#modern && this.#target && !tag.within) this.#notePlainTag(tag);
      this.#plainTag(tag);
    }
    if (!tag.isEmpty) this.#openTags.open(tag);
  }

  #notePlainTag(tag: StartTag): void {
    const location = this.source.locationAt(tag.start);
    const found = foreignHabitOf(tag);
    if (found) this.options.warn?.(fault('template-habit-foreign', location, found.habit, found.fix));
    const attributes = new Map(tag.attributes.map(({ name, value = '' }) => [name.toLowerCase(), value]));
    const enclosingIds = this.#scopes.flatMap(({ id }) => id ?? []);
    this.#plainTags.push({ name: tag.name, attributes, enclosingIds, location });
  }

  /** The tag stays text, so it needs no end tag. Only its computed attributes, and a directive, are cut out of it. */
  #plainTag(tag: StartTag): void {
    if (!this.#target) return;
    for (const attribute of tag.attributes) {
      const location = (): Location => this.source.locationAt(attribute.start);
      if (!this.#modern) {
        if (hasPrefix(attribute))
          this.options.warn?.(fault('template-prefix-ignored', location(), tag.name, attribute.name));
      } else if (attribute.name.toLowerCase() === 'jwcid') this.#cutOutExactly(this.#withSpaceBefore(attribute));
      else if (isComputed(attribute)) {
        this.#cutOutExactly(this.#withSpaceBefore(attribute));
        this.#addBuiltIn(
          BUILT_IN_TYPES.attribute,
          tag.name,
          interpretAttribute(attribute, this.source, true),
          location(),
        );
      }
    }
  }

  #withSpaceBefore({ start, end }: Span): Span {
    const text = this.source.text.slice(this.#textStart, start);
    return { start: this.#textStart + text.trimEnd().length, end };
  }

  /** A `template` with no other attribute is only there to hold the directive. */
  #verbatim(tag: StartTag): void {
    const keepsTag = tag.name.toLowerCase() !== 'template' || tag.attributes.length > 1;
    if (keepsTag) this.#plainTag(tag);
    else this.#cutOutExactly(tag);
    if (tag.isEmpty) return;
    const end = this.#scanner.skipBody(tag);
    if (!end) {
      throw fault(
        'template-component-unclosed',
        this.source.locationAt(tag.start),
        `<${tag.name} jwcid="$verbatim$">`,
        tag.name,
      );
    }
    if (!keepsTag) this.#cutOutExactly(end);
  }

  #interpolation(token: Interpolation): void {
    const location = this.source.locationAt(token.start);
    if (this.#scopes.at(-1)?.role === 'dropped' || this.#isDiscarded({ label: '{{ }}', location })) return;
    const language = token.within?.language;
    if (language === 'style') return this.#report(unsafeInterpolation('style', location));
    this.#cutOutExactly(token);
    const script = this.#scriptAround(token);
    script?.cut(token);
    script?.ask(token.start, () => this.#report(unsafeInterpolation('string', location)));
    const value = computedValue(this.source, ...insideOf(token.start, token.end));
    this.#addBuiltIn(BUILT_IN_TYPES[script ? 'json' : 'text'], 'span', { name: 'value', ...value }, location);
  }

  #addBuiltIn(type: string, tag: string, attribute: TemplateAttribute, location: Location): void {
    this.#target!.push({
      kind: 'component',
      id: this.#ids.generate(type),
      type,
      tag,
      attributes: [attribute],
      children: [],
      location,
    });
  }

  #scriptAround({ within }: StartTag | EndTag | Interpolation): ScriptStrings | undefined {
    if (within?.language !== 'script') return undefined;
    if (!this.#scripts.has(within)) this.#scripts.set(within, new ScriptStrings(this.source.text, within));
    return this.#scripts.get(within);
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

  /** Drops all that came before. Generated ids still count the components that were dropped. */
  #content(tag: StartTag, element: LabelledElement): void {
    if (tag.isEmpty) return this.#report(fault('template-content-empty', element.location, tag.name));
    this.#openTags = new OpenTags();
    this.#nodes = [];
    this.#components = [];
    this.#plainTags = [];
    this.#scopes = [{ ...element, role: 'content', tag, children: this.#nodes }];
    this.#textStart = tag.end;
  }

  #component(tag: StartTag, jwcid: string, element: LabelledElement): void {
    const { location } = element;
    const { maxDepth = DEFAULT_MAX_DEPTH, allowsBody } = this.options;
    const depth = this.#scopes.length - (this.#scopes[0]?.role === 'content' ? 1 : 0);
    if (depth >= maxDepth) throw fault('template-too-deep', location, maxDepth);
    const identity = this.#ids.read(jwcid);
    if (!identity) return this.#report(fault('template-jwcid-invalid', location, jwcid));

    const attributes = checkedAttributes(tag, ['jwcid'], this.source, this.#report).map((attribute) =>
      interpretAttribute(attribute, this.source, this.#modern),
    );
    const keepsBody = attempt(this.#report, () => allowsBody?.({ ...identity, location })) ?? true;
    const children: TemplateNode[] = [];
    const node: ComponentNode = { kind: 'component', ...identity, tag: tag.name, attributes, children, location };
    this.#scriptAround(tag)?.ask(tag.start, () => Object.assign(node, { inScriptString: true }));
    this.#components.push(node);
    this.#addNode(node, {
      ...element,
      role: 'component',
      id: node.id,
      tag,
      children: keepsBody ? children : undefined,
    });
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

  #isDiscarded({ label, location }: LabelledElement): boolean {
    if (this.#target) return false;
    this.#report(fault('template-tag-discarded', location, label, this.#scopes.at(-1)!));
    return true;
  }

  #endTag(tag: EndTag): void {
    if (this.#modern && isVoidElement(tag.name)) return this.#cutOut(tag);
    const start = this.#openTags.innermost(tag.name);
    const scope = this.#scopes.at(-1);
    const earliest = Math.max(scope?.tag.start ?? 0, tag.within?.start ?? 0);
    if (start && start.start >= earliest) {
      this.#openTags.close(start);
      if (start === scope?.tag) this.#leave(scope, tag);
    } else if (!tag.within) {
      this.#reportStray(tag, start && scope);
    }
  }

  #reportStray(tag: EndTag, crossed: Scope | undefined): void {
    const location = this.source.locationAt(tag.start);
    if (!crossed) return this.#report(fault('template-end-tag-unmatched', location, tag.name));
    if (!crossed.reportedOpen) this.#report(fault('template-end-tag-crossed', location, tag.name, crossed));
    crossed.reportedOpen = true;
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

  #leave({ role, children, tag: start }: Scope, tag: EndTag): void {
    if (!children) this.#scriptAround(start)?.cut({ start: start.end, end: tag.end });
    this.#cutOut(tag);
    this.#scopes.pop();
    if (role === 'dropped') this.#skipSpace();
    if (role === 'content') this.#contentEnded = true;
  }

  /** Ends the run of text before a tag, and starts the next one after it. */
  #cutOut(tag: StartTag | EndTag): void {
    this.#addText(tag.start);
    if (this.#target) this.#scriptAround(tag)?.cut(tag);
    this.#textStart = tag.end;
  }

  /** The same, but with the white space on both sides left as it is. */
  #cutOutExactly({ start, end }: Span): void {
    this.#addText(start, true);
    this.#textStart = end;
    this.#interpolationEnd = end;
  }

  #skipSpace(): void {
    this.#textStart = skipSpace(this.source.text, this.#textStart);
  }

  #addText(end: number, sparesEnd = false): void {
    const spared = { start: this.#textStart === this.#interpolationEnd, end: sparesEnd };
    const text = squeezeEnds(normalizeLineEnds(this.source.text.slice(this.#textStart, end)), spared);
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
