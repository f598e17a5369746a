import { createRequire } from 'node:module';
import type * as Entities from 'entities/decode';
import type { Report, SourceFile } from '../../support/diagnostics/index.js';
import { fault } from './errors.js';
import { endOfInterpolation, insideOf, OPENING } from './interpolation.js';
import type { Attribute, StartTag } from './tag-scanner.js';
import type { TemplateAttribute, TemplateValue } from './template-node.js';
import { normalizeLineEnds, skipSpace } from './white-space.js';

interface ValuedAttribute extends Attribute {
  readonly value: string;
}

const PREFIX = /^(?:ognl|message):/;
const ENTITIES: Readonly<Record<string, string>> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** One of the attributes that the parser itself reads, whose names may be in any case. */
export function findAttribute({ attributes }: StartTag, name: 'jwcid' | 'key' | 'raw'): string | undefined {
  const found = attributes.find((attribute) => attribute.name.toLowerCase() === name);
  return found && (found.value ?? '');
}

export function hasPrefix({ value = '' }: Attribute): boolean {
  return PREFIX.test(value);
}

/** Whether an attribute of a plain tag is more than text in a modern template. */
export function isComputed(attribute: Attribute): attribute is ValuedAttribute {
  return hasPrefix(attribute) || attribute.value?.includes(OPENING) === true;
}

/** The attributes of a component or message, but for the omitted ones. Plain tags are not held to these rules. */
export function checkedAttributes(
  tag: StartTag,
  omitted: readonly string[],
  source: SourceFile,
  report: Report,
): ValuedAttribute[] {
  const byName = new Map<string, ValuedAttribute>();
  for (const attribute of tag.attributes) {
    const { name, value, start } = attribute;
    const first = byName.get(name);
    if (first) {
      report(
        fault('template-attribute-repeated', source.locationAt(start), tag.name, name, source.locationAt(first.start)),
      );
    } else if (value === undefined) {
      report(fault('template-attribute-value-missing', source.locationAt(start), tag.name, name));
    } else {
      byName.set(name, { ...attribute, value });
    }
  }
  return [...byName.values()].filter(({ name }) => !omitted.includes(name.toLowerCase()));
}

export function interpretAttribute(attribute: ValuedAttribute, source: SourceFile, modern: boolean): TemplateAttribute {
  const { name, value, valueStart, valueEnd, bare } = attribute;
  if (hasPrefix(attribute)) return { name, ...computedValue(source, valueStart, valueEnd) };
  const location = source.locationAt(valueStart);
  if (!modern) return { name, kind: 'literal', value, location };
  if (!value.includes(OPENING))
    return { name, kind: 'literal', value: decoded(value), location, ...(bare && { bare }) };
  const parts = partsOf(source, valueStart, valueEnd).map((part) => ({ name, ...part }));
  return parts.length === 1 ? { ...parts[0]!, inBraces: true } : { name, kind: 'text', value, location, parts };
}

/** The expression or message between two offsets. Between braces an expression needs no prefix. */
export function computedValue(source: SourceFile, from: number, end: number): TemplateValue {
  const start = skipSpace(source.text, from);
  const text = source.text.slice(start, end);
  const prefix = PREFIX.exec(text)?.[0] ?? '';
  const rest = normalizeLineEnds(text.slice(prefix.length)).trim();
  const location = source.locationAt(skipSpace(source.text, start + prefix.length));
  if (prefix === 'message:') return { kind: 'message', value: rest, location };
  return { kind: 'expression', value: rest.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity), location };
}

function partsOf(source: SourceFile, start: number, end: number): TemplateValue[] {
  const parts: TemplateValue[] = [];
  for (let offset = start; offset < end;) {
    const [text] = source.text.slice(offset, end).split(OPENING, 1) as [string];
    if (text)
      parts.push({ kind: 'literal', value: decoded(normalizeLineEnds(text)), location: source.locationAt(offset) });
    const opening = offset + text.length;
    offset = opening < end ? endOfInterpolation(source, opening) : end;
    if (opening < end) parts.push(computedValue(source, ...insideOf(opening, offset)));
  }
  return parts;
}

/** Few attributes have a reference, so the table of them is loaded late. */
function decoded(text: string): string {
  if (!/&[#\w]+;/.test(text)) return text;
  return (createRequire(import.meta.url)('entities/decode') as typeof Entities).decodeHTMLAttribute(text);
}
