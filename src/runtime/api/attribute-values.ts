import { isPlainObject, javaString, Locale, type StaticType } from '../../java/index.js';
import { BLOCKED_URL, holdsUrl, isBooleanAttribute, isScriptUrl, wordsOf } from '../../languages/template/index.js';
import { isTrue } from './conversions.js';

/** The text of an attribute for a value that is not null; undefined if the attribute is to be left out. */
export type AttributeFormat = (value: unknown, type: StaticType | undefined) => string | undefined;

/** HTML5's rules for a computed attribute of this name, on this element. */
export function attributeFormatOf(name: string, element = ''): AttributeFormat {
  if (name.toLowerCase() === 'class') return (value) => classNamesOf(value) || undefined;
  if (isBooleanAttribute(name)) return (value) => (!isTrue(value) ? undefined : typeof value === 'string' ? value : '');
  const [no, yes] = wordsOf(name) ?? [undefined, 'true'];
  const plain: AttributeFormat = (value, type) =>
    typeof value === 'boolean' ? (value ? yes : no) : machineText(value, type);
  if (!holdsUrl(name)) return plain;
  // An image runs no script, not even one in SVG.
  const isImage = element.toLowerCase() === 'img';
  return (value, type) => {
    const url = plain(value, type);
    return url !== undefined && isScriptUrl(url) && !(isImage && url.startsWith('data:image/')) ? BLOCKED_URL : url;
  };
}

/** Attributes such as `datetime` and `lang` are read by browsers and scripts, which know nothing of Java's forms. */
function machineText(value: unknown, type: StaticType | undefined): string {
  if (typeof value !== 'object') return javaString(value, type);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  return value instanceof Locale ? value.toLanguageTag() : javaString(value, type);
}

/** The names in a text, the items of a list, or the keys of a map whose values are true. */
export function classNamesOf(value: unknown): string {
  if (typeof value === 'string') return isVisible(value, 0) ? withoutEndSpace(value) : value.trim();
  if (value === null || value === undefined || typeof value === 'boolean') return '';
  return typeof value === 'object' ? classNamesIn(value) : String(value);
}

/** `trimEnd`, which is a call out of optimized code, is left for the text that may need it. */
export function withoutEndSpace(text: string): string {
  return isVisible(text, text.length - 1) ? text : text.trimEnd();
}

function isVisible(text: string, index: number): boolean {
  const code = text === '' ? 0 : text.charCodeAt(index);
  return code > 32 && code < 127;
}

function classNamesIn(value: object): string {
  let names = '';
  const add = (name: unknown): void => {
    const text = classNamesOf(name);
    if (text !== '') names = names === '' ? text : `${names} ${text}`;
  };
  if (Array.isArray(value) || value instanceof Set) for (const item of value as Iterable<unknown>) add(item);
  else if (value instanceof Map) value.forEach((holds, name) => isTrue(holds) && add(name));
  else if (isPlainObject(value)) for (const [name, holds] of Object.entries(value)) add(isTrue(holds) && name);
  else return javaString(value);
  return names;
}
