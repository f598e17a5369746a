import fc from 'fast-check';
import { attempt, SourceFile } from '../../../src/support/diagnostics/index.js';
import { Locale } from '../../../src/java/text/index.js';
import {
  catalogFiles,
  Charset,
  FileSystem,
  loadCatalog,
  localize,
  parseCatalog,
} from '../../../src/support/resources/index.js';
import { faultOf, useScratchFolder } from './support.js';

const parse = (text: string) => parseCatalog(new SourceFile('A.properties', text));
const textsOf = (text: string) => new Map([...parse(text)].map(([key, entry]) => [key, entry.text]));

describe('parseCatalog', () => {
  it.each([
    ['a=1\nb:2\nc 3 4\n\t d \f= 5  ', { a: '1', b: '2', c: '3 4', d: '5  ' }],
    ['a = = b:c\nempty=\nbare\n=nameless', { a: '= b:c', empty: '', bare: '', '': 'nameless' }],
    ['#a=1\n  !b=2 \\\nc=3 # 4', { c: '3 # 4' }],
    ['a=1\ra=2\r\n', { a: '2' }],
    ['a=one, \\\r\n   two\\\n#three', { a: 'one, two#three' }],
    ['a=x\\\\\nb=y\\\n\nc=z\\', { a: 'x\\', b: 'y', c: 'z' }],
    ['a\\ b\\=c=\\ \\t\\n\\q\\u20aC\\\\u', { 'a b=c': ' \t\nq€\\u' }],
    ['a=\\u00\\\n  e9', { a: 'é' }],
  ])('reads %j', (text, expected) => expect(Object.fromEntries(textsOf(text))).toEqual(expected));

  it('knows where each key is', () => {
    expect(String(parse('a=1\\\r\n2\r\n\r\n  b=3').get('b')?.location)).toBe('A.properties:4:3');
  });

  it('refuses a malformed Unicode escape', () => {
    const fault = faultOf(() => parse('a=1\npath=C:\\users'));
    expect([fault.code, fault.location?.line]).toEqual(['catalog-escape-malformed', 2]);
  });

  const syntax = fc.constantFrom(...'\\ \t\f\r\n=:#!u0a\u2028é');

  it('reads back whatever is written with escapes', () => {
    const text = fc.string({ unit: fc.oneof(syntax, fc.string({ unit: 'binary', maxLength: 1 })) });
    const escape = (raw: string) =>
      raw
        .replace(/[\\ =:#!]/g, '\\$&')
        .replace(/[\t\f\r\n]/g, (control) => `\\u000${control.charCodeAt(0).toString(16)}`);
    fc.assert(
      fc.property(fc.array(fc.tuple(text, text)), fc.constantFrom('\n', '\r\n', '\r'), (entries, end) => {
        const catalog = entries.map(([key, value]) => `${escape(key)} = \\${end}  ${escape(value)}`).join(end);
        expect(textsOf(catalog)).toEqual(new Map(entries));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('gives only its own error for any text', () => {
    fc.assert(
      fc.property(fc.string({ unit: syntax, size: 'medium' }), (text) => {
        attempt(
          (error) => expect(error.code).toBe('catalog-escape-malformed'),
          () => parse(text),
        );
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('localized files', () => {
  const { at, write } = useScratchFolder();
  const file = (path: string) => new FileSystem().folder(at(''), 'context').resource(path);

  it('are the most specific that exist', () => {
    write({ 'v1.0/Home.html': '', 'v1.0/Home_fr.html': '', 'v1.0/Home_fr_CA.html': '', 'v1.0/logo_fr': '' });
    const suffixes = [Locale.CANADA_FRENCH, Locale.FRANCE, Locale.US].map(
      (locale) => localize(file('v1.0/Home.html'), locale)?.suffix,
    );
    expect(suffixes).toEqual(['_fr_CA', '_fr', '']);
    expect(localize(file('v1.0/logo'), Locale.FRANCE)?.resource.path).toBe('/v1.0/logo_fr');
    expect(localize(file('v1.0/logo'), Locale.US)).toBeUndefined();
  });

  it('stay in their folder whatever the locale holds', () => {
    write({ 'Home.html': '', 'Secret.html': '' });
    expect(localize(file('Home.html'), new Locale('fr', 'CA', '/../Secret'))?.resource.name).toBe('Home.html');
  });

  it('make up a catalog key by key, with or without a base file', () => {
    write({ 'A.properties': 'a=0\nb=0\nc=0', 'A_fr.properties': 'b=1\nc=1', 'A_fr_CA.properties': 'c=2' });
    write({ 'B_fr.properties': 'b=1' });
    const load = (name: string) => Object.fromEntries(loadCatalog(file(name), Locale.CANADA_FRENCH));
    expect(['A', 'B', 'C'].map((name) => load(`${name}.properties`))).toEqual([
      { a: '0', b: '1', c: '2' },
      { b: '1' },
      {},
    ]);
    const names = catalogFiles(file('A.properties'), Locale.FRANCE).map(({ name }) => name);
    expect(names).toEqual(['A.properties', 'A_fr.properties']);
  });

  it.each([
    ['ISO-8859-1', ''],
    ['UTF-8', ''],
    ['UTF-8', '\ufeff'],
    ['UTF-16LE', '\ufeff'],
    ['UTF-16BE', ''],
  ])('give the same catalog in %s after %j', (charset, mark) => {
    write({ 'A.properties': Charset.named(charset).encode(`${mark}door=Tür\r\n`) });
    expect([...loadCatalog(file('A.properties'), Locale.US)]).toEqual([['door', 'Tür']]);
  });
});
