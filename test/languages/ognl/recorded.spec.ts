import { existsSync, readFileSync } from 'node:fs';
import { declareStrict, declareTypes, defaultValueOf, Locale } from '../../../src/java/index.js';
import { compile } from './support.js';

const APPLICATION = 'test/conformance/ognl';
const PAGES = `Literals Quotes Arithmetic Division Bits Concatenation Comparison Equality Coercion Logic Ternary
  Membership Lists Maps Indexes Pseudo Projection Selection Variables Scope Assignment Lambdas Statics
  Constructors Instanceof Methods Strings Patterns ListMethods MapMethods`.split(/\s+/);
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&' };

const read = (file: string): string => readFileSync(`${APPLICATION}/${file}`, 'utf8');
const decode = (text: string): string =>
  text.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => (code ? String.fromCharCode(code) : ENTITIES[name]!));
const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(` ${name}=(["'])(.*?)\\1`, 's').exec(tag)?.[2];

/** The original's answers by page; each line reads `expression :: value`. */
function recordedLines(): Map<string, string[]> {
  const cases = JSON.parse(read('cases.json'));
  const expected = JSON.parse(read('expected.json'));
  return new Map(
    cases.map(({ name, steps }: { name: string; steps: unknown }) => [
      /page\/(\w+)/.exec(JSON.stringify(steps))?.[1] ?? '',
      (expected[name][0].body ?? []).filter((line: string) => line.includes(' ::')).map(decode),
    ]),
  );
}

/** A stand-in for the page, with the properties that its specification declares. */
function createPage(name: string): object {
  class Page {
    page = this;
    pageName = name;
    locale = Locale.ENGLISH;
    getProperty(source: string): unknown {
      return compile(source).get(this);
    }
    setProperty(source: string, value: unknown): void {
      compile(source).set(this, value);
    }
  }
  declareStrict(Page);
  const page = new Page();
  const file = `webapp/WEB-INF/${name}.page`;
  const specification = existsSync(`${APPLICATION}/${file}`) ? read(file) : '';
  for (const [tag] of specification.matchAll(/<property-specification .*/g)) {
    const [property, type, initial] = ['name', 'type', 'initial-value'].map((key) => attribute(tag, key));
    if (type) declareTypes(Page, { [property!]: type });
    Object.assign(page, { [property!]: defaultValueOf(type) });
    if (initial) compile(property!).set(page, compile(decode(initial)).get(page));
  }
  return page;
}

describe.each(['known', 'unknown'])('the recorded expressions, with the class of the root %s', (knowledge) => {
  const recorded = recordedLines();

  it.each(PAGES)('%s', (name) => {
    const page = createPage(name);
    const rootClass = knowledge === 'known' ? page.constructor : undefined;
    // The framework's own classes are not this folder's.
    const lines = recorded.get(name)!.filter((line) => !line.includes('org.apache.tapestry'));
    const answers = lines.map((line) => {
      const source = line.slice(0, line.lastIndexOf(' ::'));
      return `${source} :: ${compile(source, { rootClass }).text(page) ?? ''}`.trim();
    });
    expect(lines.length).toBeGreaterThan(0);
    expect(answers).toEqual(lines);
  });
});
