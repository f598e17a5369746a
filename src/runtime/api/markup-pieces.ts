import { fault } from '../errors.js';

const ELEMENT_NAME = /^[\p{L}_][\p{L}\p{N}_:.-]*$/u;
/** A name can come from a binding, and so from a visitor. An LRUCache would cost more than it saves here. */
const MOST_NAMES = 500;

/** What is written around the values of an element's attributes, joined once and not at each use. */
export class Tags {
  /** The whole start tag, where it has no attributes. */
  readonly start: string;
  readonly empty: string;
  /** The start tag without its end. */
  readonly open: string;
  readonly end: string;

  constructor(readonly name: string) {
    if (!isElementName(name)) throw fault('writer-name-invalid', undefined, name);
    this.start = flat('<', name, '>');
    this.empty = flat('<', name, '/>');
    this.open = flat('<', name);
    this.end = flat('</', name, '>');
  }
}

const elements = new Map<string, Tags>();
const attributes = new Map<string, AttributeStarts>();

export function isElementName(name: string): boolean {
  return ELEMENT_NAME.test(name);
}

export function tagsOf(name: string): Tags {
  return elements.get(name) ?? remember(elements, name, new Tags(name));
}

/** What comes before the value of an attribute. */
interface AttributeStarts {
  readonly first: string;
  /** With the quote that ends the attribute before it. */
  readonly next: string;
}

export function startsOf(name: string): AttributeStarts {
  return (
    attributes.get(name) ?? remember(attributes, name, { first: flat(' ', name, '="'), next: flat('" ', name, '="') })
  );
}

export function escapeMarkup(text: string): string {
  let markup = '';
  let copied = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 62) continue;
    const reference = code === 60 ? '&lt;' : code === 62 ? '&gt;' : code === 38 ? '&amp;' : code === 34 ? '&quot;' : '';
    if (reference === '') continue;
    markup += text.slice(copied, i) + reference;
    copied = i + 1;
  }
  return copied === 0 ? text : markup + text.slice(copied);
}

/** Unlike `+`, this leaves no rope to be walked in every page. */
function flat(...pieces: string[]): string {
  return pieces.join('');
}

function remember<T>(known: Map<string, T>, name: string, value: T): T {
  if (known.size < MOST_NAMES && name.length < 40) known.set(name, value);
  return value;
}
