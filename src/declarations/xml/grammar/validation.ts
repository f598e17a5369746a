import { type Report, type TapestryError, throwFirst } from '../../../support/diagnostics/index.js';
import type { Resource } from '../../../support/resources/index.js';
import { readDocument, trim, type XmlDocument, XmlElement } from '../document/index.js';
import { fault } from '../errors.js';
import type { XmlOptions } from '../options.js';
import type { ElementRule, Format, Grammar } from './grammar.js';

/** Reads a file and checks it against the version that its DOCTYPE names. Elements that are of no use are left out. */
export function readValidRoot(resource: Resource, format: Format, rootName: string, options: XmlOptions): XmlElement {
  const { report = throwFirst } = options;
  const document = readDocument(resource, options);
  const { root } = document;
  if (root.name !== rootName) throw fault('element-root-wrong', root.location, root.name, rootName);
  const validator = new Validator(format, chooseGrammar(document, format, report), report);
  validator.checkAttributes(root);
  return validator.withValidContent(root);
}

function chooseGrammar({ doctype, root }: XmlDocument, { grammars, systemId }: Format, report: Report): Grammar {
  const [current] = grammars;
  const suggestion = `<!DOCTYPE ${root.name} PUBLIC "${current.publicId}" "${systemId}">`;
  const grammar = grammars.find(({ publicId }) => publicId === doctype?.publicId);
  if (!doctype?.publicId) report(fault('doctype-missing', (doctype ?? root).location, suggestion));
  else if (!grammar) report(fault('doctype-unknown', doctype.location, doctype.publicId, suggestion));
  else if (doctype.root !== root.name)
    report(fault('doctype-root-mismatch', doctype.location, doctype.root, root.name));
  return grammar ?? current;
}

const attributeNames = (rule: ElementRule | undefined): string[] => Object.keys(rule?.attributes ?? {});
const childNames = (rule: ElementRule | undefined): string[] => rule?.children?.flatMap(({ names }) => names) ?? [];

class Validator {
  constructor(
    private readonly format: Format,
    private readonly grammar: Grammar,
    private readonly report: Report,
  ) {}

  /** False if an attribute is missing or has a wrong value. */
  checkAttributes(element: XmlElement): boolean {
    const rules = this.#rule(element).attributes ?? {};
    for (const name of element.attributes.keys()) {
      if (!Object.hasOwn(rules, name)) this.report(this.#unknownAttribute(element, name));
    }
    const faults = Object.entries(rules).flatMap(([name, { required, syntax }]) => {
      const attribute = element.attributes.get(name);
      if (!attribute) return required ? fault('attribute-missing', element.location, name, element.name) : [];
      const { text } = attribute.value;
      if (!syntax || syntax.pattern.test(text)) return [];
      return fault('attribute-invalid', attribute.location, name, text, syntax.advice);
    });
    for (const error of faults) this.report(error);
    return faults.length === 0;
  }

  withValidContent(element: XmlElement): XmlElement {
    const rule = this.#rule(element);
    const allowed = childNames(rule);
    const stray = !rule.holdsText && trim(element.body);
    if (stray && stray.text) this.report(fault('element-text-unexpected', stray.locationAt(0), element.name));
    this.#checkOrder(element);
    const content = element.content.flatMap((item) => {
      if (!(item instanceof XmlElement)) return rule.holdsText ? item : [];
      if (allowed.includes(item.name)) return this.checkAttributes(item) ? this.withValidContent(item) : [];
      this.report(this.#unknownElement(item, element));
      return [];
    });
    const attributes = [...element.attributes].filter(([name]) => attributeNames(rule).includes(name));
    return new XmlElement(element.name, element.location, new Map(attributes), content);
  }

  #checkOrder(parent: XmlElement): void {
    const groups = this.#rule(parent).children ?? [];
    const firsts: (XmlElement | undefined)[] = [];
    for (const child of parent.elements) {
      const group = groups.findIndex(({ names }) => names.includes(child.name));
      if (group < 0) continue;
      const first = firsts[group];
      const later = firsts.slice(group + 1).find(Boolean);
      if (first && groups[group]!.atMostOne) {
        this.report(fault('element-repeated', child.location, child.name, parent.name, first.location));
      } else if (later) {
        this.report(fault('element-out-of-order', child.location, child.name, later.name, later.location));
      }
      firsts[group] ??= child;
    }
  }

  #unknownElement({ name, location }: XmlElement, parent: XmlElement): TapestryError {
    const allowed = childNames(this.#rule(parent));
    const other = this.format.grammars.find(({ elements }) => childNames(elements[parent.name]).includes(name));
    return other
      ? fault('element-other-version', location, name, this.grammar.version, other.version, allowed)
      : fault('element-unknown', location, name, parent.name, allowed);
  }

  #unknownAttribute(element: XmlElement, name: string): TapestryError {
    const { location } = element.attributes.get(name)!;
    const allowed = attributeNames(this.#rule(element));
    const other = this.format.grammars.find(({ elements }) => attributeNames(elements[element.name]).includes(name));
    return other
      ? fault('attribute-other-version', location, name, this.grammar.version, other.version, allowed)
      : fault('attribute-unknown', location, name, element.name, allowed);
  }

  #rule(element: XmlElement): ElementRule {
    return this.grammar.elements[element.name]!;
  }
}
