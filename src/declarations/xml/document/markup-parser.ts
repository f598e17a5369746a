import { createRequire } from 'node:module';
import type { Location } from '../../../support/diagnostics/index.js';
import { fault } from '../errors.js';
import { type LocatedText, slice, SplicedText } from './located-text.js';
import { type XmlAttribute, XmlElement } from './xml-element.js';

// An application without XML should not pay for loading the parser.
const require = createRequire(import.meta.url);

const CDATA_OPENING = '<![CDATA[';
const ATTRIBUTE = /(?<=\s)([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** The keys start with "#" because xml2js also stores each child under its tag's name. */
const OPTIONS = {
  explicitRoot: false,
  explicitChildren: true,
  explicitCharkey: true,
  preserveChildrenOrder: true,
  charsAsChildren: true,
  includeWhiteChars: true,
  attrkey: '#attributes',
  charkey: '#text',
  childkey: '#children',
};

interface ParsedNode {
  readonly '#name': string;
  readonly '#attributes'?: Readonly<Record<string, string>>;
  readonly '#text'?: string;
  readonly '#children'?: readonly ParsedNode[];
}

/** What is used of the sax parser inside xml2js, whose types leave it out. */
interface Sax {
  readonly position: number;
  readonly startTagPosition: number;
  readonly tagName: string;
  onopentag(tag: { name: string }): void;
  onclosetag(): void;
  ontext(text: string): void;
  oncdata(text: string): void;
  onclosecdata(): void;
  onerror(error: Error): void;
}

/** A node as it is written. */
interface Span {
  readonly kind: 'tag' | 'text' | 'cdata';
  readonly written: LocatedText;
}

/** Parses markup that has no prolog, comments or declared entities. */
export function parseMarkup(markup: LocatedText, maxDepth: number): XmlElement {
  // The package's main file would also load its builder, which is larger than the parser.
  const { Parser } = require('xml2js/lib/parser.js') as Pick<typeof import('xml2js'), 'Parser'>;
  const parser = new Parser(OPTIONS);
  const { saxParser } = parser as unknown as { saxParser: Sax };
  const spans = recordSpans(saxParser, markup, maxDepth);
  let root: ParsedNode | undefined;
  parser.on('end', (result: ParsedNode) => {
    root = result;
  });
  parser.on('error', (error: Error) => {
    throw error;
  });
  parser.parseString(markup.text);
  if (!root) throw fault('xml-root-missing', markup.locationAt(0));
  const unread = spans.values();
  const nextSpan = (): Span => unread.next().value!;
  return toElement(root, nextSpan().written, nextSpan);
}

/** xml2js keeps no positions, so they are noted while it parses: one span per node of its tree, in document order. */
function recordSpans(sax: Sax, markup: LocatedText, maxDepth: number): Span[] {
  const { onopentag, onclosetag, ontext, oncdata } = sax;
  const spans: Span[] = [];
  const open: { name: string; location: Location }[] = [];
  const tagStart = (): number => sax.startTagPosition - 1;
  let textStart = 0;

  sax.onopentag = (tag) => {
    const location = markup.locationAt(tagStart());
    if (open.length === 0 && spans.length > 0) throw fault('xml-root-repeated', location, tag.name);
    if (open.length >= maxDepth) throw fault('xml-too-deep', location, maxDepth);
    open.push({ name: tag.name, location });
    spans.push({ kind: 'tag', written: slice(markup, tagStart(), sax.position) });
    textStart = sax.position;
    onopentag(tag);
  };
  sax.onclosetag = () => {
    open.pop();
    textStart = sax.position;
    onclosetag();
  };
  sax.ontext = (text) => {
    if (open.length > 0) spans.push({ kind: 'text', written: slice(markup, textStart, tagStart()) });
    ontext(text);
  };
  sax.oncdata = (text) => {
    spans.push({ kind: 'cdata', written: slice(markup, tagStart() + CDATA_OPENING.length, sax.position) });
    oncdata(text);
  };
  sax.onclosecdata = () => {
    textStart = sax.position;
  };
  sax.onerror = ({ message }) => {
    const problem = message.replace(/\.?\n.*/s, '').replace(/^./, (initial) => initial.toLowerCase());
    const innermost = open.at(-1);
    if (innermost && problem === 'unexpected close tag') {
      throw fault('xml-tag-mismatch', markup.locationAt(tagStart()), sax.tagName, innermost.name, innermost.location);
    }
    if (innermost && problem === 'unclosed root tag')
      throw fault('xml-tag-unclosed', innermost.location, innermost.name);
    throw fault('xml-malformed', markup.locationAt(sax.position - 1), problem);
  };
  return spans;
}

function toElement(node: ParsedNode, tag: LocatedText, nextSpan: () => Span): XmlElement {
  const attributes = locateAttributes(node['#attributes'] ?? {}, tag);
  const content: (XmlElement | LocatedText)[] = [];
  let run: SplicedText | undefined;
  for (const child of node['#children'] ?? []) {
    const { kind, written } = nextSpan();
    if (kind === 'tag') {
      content.push(toElement(child, written, nextSpan));
      run = undefined;
      continue;
    }
    if (!run) {
      run = new SplicedText();
      content.push(run);
    }
    const text = child['#text']!;
    run.append(text, kind === 'cdata' ? written : align(text, written), 0);
  }
  return new XmlElement(node['#name'], tag.locationAt(0), attributes, content);
}

function locateAttributes(values: Readonly<Record<string, string>>, tag: LocatedText): Map<string, XmlAttribute> {
  const attributes = new Map<string, XmlAttribute>();
  for (const match of tag.text.matchAll(ATTRIBUTE)) {
    const name = match[1]!;
    const location = tag.locationAt(match.index);
    const first = attributes.get(name);
    if (first) throw fault('xml-attribute-repeated', location, name, first.location);
    const end = match.index + match[0].length - 1;
    const written = slice(tag, end - (match[2] ?? match[3]!).length, end);
    attributes.set(name, { location, value: align(values[name]!, written) });
  }
  return attributes;
}

/** Gives decoded text the places of its written form, where each reference stands for one character. */
function align(decoded: string, written: LocatedText): LocatedText {
  const aligned = new SplicedText();
  let copied = 0;
  for (const { 0: reference, index } of written.text.matchAll(/&[^;]+;/g)) {
    aligned.copy(written, copied, index);
    aligned.append(String.fromCodePoint(decoded.codePointAt(aligned.text.length)!), written, index);
    copied = index + reference.length;
  }
  aligned.copy(written, copied);
  return aligned;
}
