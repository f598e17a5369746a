import type { Resource } from '../../support/resources/index.js';
import type {
  InputSymbol,
  ScriptContent,
  ScriptExpression,
  ScriptSpecification,
  SymbolDefinition,
} from '../../languages/client-scripts/index.js';
import { stated } from './declaration-parts.js';
import { type LocatedText, slice, XmlElement } from './document/index.js';
import { readValidRoot, SCRIPT_FORMAT } from './grammar/index.js';
import type { XmlOptions } from './options.js';

const INSERT_OPENING = '${';

/** Reads a `.script` file. */
export function readScript(resource: Resource, options: XmlOptions = {}): ScriptSpecification {
  const root = readValidRoot(resource, SCRIPT_FORMAT, 'script', options);
  return stated({
    resource,
    location: root.location,
    includes: root
      .children('include-script')
      .map((element) => ({ path: element.required('resource-path').text, location: element.location })),
    inputs: root.children('input-symbol').map(readInput),
    definitions: root.children('let', 'set').map(readDefinition),
    body: readSection(root, 'body'),
    initialization: readSection(root, 'initialization'),
  });
}

function readInput(element: XmlElement): InputSymbol {
  return stated({
    key: element.required('key').text,
    className: element.attribute('class')?.trim() || undefined,
    required: element.flag('required'),
    location: element.location,
  });
}

function readDefinition(element: XmlElement): SymbolDefinition {
  const key = element.required('key').text;
  return element.name === 'set'
    ? { kind: 'set', key, expression: expressionOf(element) }
    : stated({ kind: 'let', key, unique: element.flag('unique'), content: readContent(element) });
}

function readSection(root: XmlElement, name: string): ScriptContent[] | undefined {
  const sections = root.children(name);
  return sections.length > 0 ? sections.flatMap(readContent) : undefined;
}

function readContent(parent: XmlElement): ScriptContent[] {
  return parent.content.flatMap((item) => (item instanceof XmlElement ? readDirective(item) : splitInserts(item)));
}

function readDirective(element: XmlElement): ScriptContent {
  const content = readContent(element);
  switch (element.name) {
    case 'if':
    case 'if-not':
      return { kind: element.name, expression: expressionOf(element), content };
    case 'foreach':
      return stated({
        kind: 'foreach',
        key: element.attribute('key'),
        index: element.attribute('index'),
        expression: expressionOf(element),
        content,
      });
    case 'unique':
      return { kind: 'unique', location: element.location, content };
    default:
      return { kind: 'insert', expression: expressionOf(element) };
  }
}

/** The attribute is "property-path" in version 1.1 and "key" in version 1.0. */
function expressionOf(element: XmlElement): ScriptExpression {
  const attribute = ['expression', 'property-path'].find((name) => element.attributes.has(name)) ?? 'key';
  return toExpression(element.required(attribute));
}

function toExpression(source: LocatedText): ScriptExpression {
  return { source: source.text, location: source.locationAt(0) };
}

/** An empty `${}`, and one that never closes, are plain text. */
function splitInserts(source: LocatedText): ScriptContent[] {
  const { text } = source;
  const parts: ScriptContent[] = [];
  let textStart = 0;
  let opening = text.indexOf(INSERT_OPENING);
  while (opening >= 0) {
    const start = opening + INSERT_OPENING.length;
    const end = closingBrace(text, start);
    if (end === undefined) break;
    if (end > start) {
      if (opening > textStart) parts.push({ kind: 'text', text: text.slice(textStart, opening) });
      parts.push({ kind: 'insert', expression: toExpression(slice(source, start, end)) });
      textStart = end + 1;
    }
    opening = text.indexOf(INSERT_OPENING, end);
  }
  if (textStart < text.length) parts.push({ kind: 'text', text: text.slice(textStart) });
  return parts;
}

function closingBrace(text: string, start: number): number | undefined {
  let depth = 1;
  for (let i = start; i < text.length; i++) {
    if (text[i] === '{') depth++;
    else if (text[i] === '}' && --depth === 0) return i;
  }
  return undefined;
}
