import { fault } from '../errors.js';

/** The tags of an element, joined once and not at each use. */
export interface Tags {
  readonly name: string;
  readonly start: string;
  readonly end: string;
}

const ELEMENT_NAME = /^[\p{L}_][\p{L}\p{N}_:.-]*$/u;
/** A name can come from a binding, and so from a visitor. */
const MOST_NAMES = 500;

const elements = new Map<string, Tags>();
const attributes = new Map<string, string>();

export function tagsOf(name: string): Tags {
  return elements.get(name) ?? remember(elements, name, checkedTags(name));
}

/** What comes before an attribute's value. */
export function attributeStart(name: string): string {
  return attributes.get(name) ?? remember(attributes, name, [' ', name, '="'].join(''));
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

function checkedTags(name: string): Tags {
  if (!ELEMENT_NAME.test(name)) throw fault('writer-name-invalid', undefined, name);
  return { name, start: `<${name}`, end: `</${name}>` };
}

function remember<T>(known: Map<string, T>, name: string, value: T): T {
  if (known.size < MOST_NAMES && name.length < 40) known.set(name, value);
  return value;
}
