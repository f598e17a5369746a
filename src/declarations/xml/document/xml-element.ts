import type { Location } from '../../../support/diagnostics/index.js';
import { type LocatedText, SplicedText } from './located-text.js';

export interface XmlAttribute {
  readonly location: Location;
  readonly value: LocatedText;
}

export class XmlElement {
  constructor(
    readonly name: string,
    /** The "<" of the start tag. */
    readonly location: Location,
    readonly attributes: ReadonlyMap<string, XmlAttribute>,
    /** Text that only comments and CDATA marks divide is one item. */
    readonly content: readonly (XmlElement | LocatedText)[],
  ) {}

  /** The name without its namespace prefix. */
  get localName(): string {
    return this.name.slice(this.name.indexOf(':') + 1);
  }

  get elements(): XmlElement[] {
    return this.content.filter((item) => item instanceof XmlElement);
  }

  /** The text that lies directly inside. */
  get body(): LocatedText {
    const body = new SplicedText();
    body.append('', { text: '', locationAt: () => this.location }, 0);
    for (const item of this.content) if (!(item instanceof XmlElement)) body.copy(item, 0);
    return body;
  }

  children(...names: string[]): XmlElement[] {
    return this.elements.filter((element) => names.includes(element.name));
  }

  attribute(name: string): string | undefined {
    return this.attributes.get(name)?.value.text;
  }

  /** An attribute that the grammar has made sure of. */
  required(name: string): LocatedText {
    return this.attributes.get(name)!.value;
  }

  flag(name: string): boolean | undefined {
    const value = this.attribute(name);
    return value === undefined ? undefined : value.trim() === 'yes';
  }
}
