import type { Report, SourceFile } from '../diagnostics/index.js';
import { fault } from './errors.js';
import type { Attribute, StartTag } from './tag-scanner.js';
import type { TemplateAttribute } from './template-node.js';
import { skipSpace } from './white-space.js';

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

export function interpretAttribute(
  { name, value, valueStart }: ValuedAttribute,
  source: SourceFile,
): TemplateAttribute {
  const prefix = PREFIX.exec(value)?.[0];
  if (!prefix) return { name, kind: 'literal', value, location: source.locationAt(valueStart) };

  const rest = value.slice(prefix.length).trim();
  const location = source.locationAt(skipSpace(source.text, valueStart + prefix.length));
  if (prefix === 'message:') return { name, kind: 'message', value: rest, location };
  return { name, kind: 'expression', value: rest.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity), location };
}
