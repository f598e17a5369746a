import fc from 'fast-check';
import { TapestryError } from '../../../src/support/diagnostics/index.js';
import { readComponentDeclaration, type XmlOptions } from '../../../src/declarations/xml/index.js';
import { faultOf, type Files } from '../../support/resources/support.js';
import { page, place, useResource } from './support.js';

const save = useResource();
const read = (content: string | Uint8Array, others?: Files, options?: XmlOptions) =>
  readComponentDeclaration(save(content, others), 'page', options);
const valueOf = (value: string, declarations?: string) =>
  read(page(`<property name="a" value="${value}"/>`, declarations)).meta[0]!.value;

describe('files as people save them', () => {
  const text = page('<property name="a">café\nau lait</property>\n<bean name="b" class="B"/>');
  const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${text}`;

  it.each([
    ['a byte-order mark', `\ufeff${declaring('ISO-8859-1')}`],
    ['UTF-16LE', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(declaring('UTF-16'), 'utf16le').swap16()],
    ['UTF-8 that claims to be UTF-16', declaring('UTF-16')],
    ['declared Latin-1', Buffer.from(declaring('ISO-8859-1'), 'latin1')],
    ['a declared DOS code page', Buffer.from(declaring('IBM850').replace('é', '\x82'), 'latin1')],
    ['undeclared Windows-1252', Buffer.from(text, 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['mixed line ends', text.replace('\n', '\r').replace('é\n', 'é\r\n')],
  ])('reads %s', (_, content) => {
    const { meta, beans } = read(content);
    expect([meta[0]!.value, place(beans[0]!.location)]).toEqual(['café\nau lait', '5:1']);
  });

  it('counts blank lines before the XML declaration', () => {
    expect(place(read(`\n\n${declaring('UTF-8')}`).beans[0]!.location)).toBe('7:1');
  });

  it('names a wrong or unknown encoding', () => {
    expect(faultOf(() => read(Buffer.from(declaring('UTF-8'), 'latin1'))).code).toBe('source-encoding-mismatch');
    const mixed = Buffer.concat([Buffer.from(text), Buffer.from('<!-- é -->', 'latin1')]);
    expect(faultOf(() => read(mixed)).code).toBe('source-encoding-mismatch');
    expect(faultOf(() => read(declaring('klingon'))).code).toBe('charset-unknown');
  });

  it('turns white space in an attribute into spaces, unless it is a reference', () => {
    expect(valueOf("a\r\n\tb&#10;'c' > d")).toBe("a  b\n'c' > d");
  });
});

describe('entities', () => {
  it('replaces them in attributes, whatever quotes they hold', () => {
    expect(
      valueOf('&a;', `<!ENTITY a '"&b;" ]>'> <!-- it's --> <!ENTITY b "&#233;&#38;#60;"> <!ENTITY b "late">`),
    ).toBe('"é<" ]>');
  });

  it('reads markup in them, but leaves CDATA and comments alone', () => {
    const declarations = `<!ELEMENT x (#PCDATA)> <!ENTITY p "<property name='a'><![CDATA[&q;]]></property>">`;
    expect(read(page('&p;<!-- &q; -->', declarations)).meta).toMatchObject([{ value: '&q;' }]);
  });

  it('reads files, each in its own encoding, and points into them', () => {
    const { beans } = read(
      page('&beans;\n<bean name="c" class="C"/>', '<!ENTITY % all SYSTEM "parts/all.ent"> %all;'),
      {
        'WEB-INF/parts/all.ent': '<!ENTITY beans SYSTEM "my%20beans.xml">',
        'WEB-INF/parts/my beans.xml': Buffer.from(
          '<?xml encoding="latin1"?>\r\n  <bean name="b" class="É"/>',
          'latin1',
        ),
      },
    );
    expect(beans[0]!.class).toBe('É');
    expect(String(beans[0]!.location)).toMatch(/my beans\.xml:2:3$/);
    expect(String(beans[1]!.location)).toMatch(/main\.xml:4:1$/);
  });

  it.each([
    ['../../outside.txt', 'entity-file-missing'],
    ['%2e%2e/%2e%2e/outside.txt', 'entity-file-missing'],
    ['/../outside.txt', 'entity-file-missing'],
    ['file:../../outside.txt', 'entity-url'],
    ['http://example.invalid/a.xml', 'entity-url'],
  ])('does not read %s', (path, code) => {
    const text = page('<description>&a;</description>', `<!ENTITY a SYSTEM "${path}">`);
    expect(faultOf(() => read(text, { '../outside.txt': 'private' })).code).toBe(code);
  });

  const tower = (levels: number, width: number, base: string) =>
    Array.from({ length: levels }, (_, i) => `<!ENTITY e${i} "${`&e${i + 1};`.repeat(width)}">`).join('') +
    `<!ENTITY e${levels} "${base}">`;

  it.each([
    ['references', tower(9, 10, '')],
    ['characters', tower(3, 10, 'x'.repeat(10_000))],
    ['levels', tower(100, 1, '')],
  ])('bounds the %s', (unit, declarations) => {
    const { code, message } = faultOf(() => valueOf('&e0;', declarations));
    expect(code).toBe('entity-limit');
    expect(message).toContain(unit);
  });

  it.each([
    ['<!ENTITY a "&b;"><!ENTITY b "&a;">', 'entity-recursive'],
    ['<!ENTITY a SYSTEM "main.xml">', 'entity-file-in-attribute'],
    ['<!ENTITY b "">', 'entity-unknown'],
    ['<!ENTITY a>', 'doctype-malformed'],
  ])('refuses %s', (declarations, code) => {
    expect(faultOf(() => valueOf('&a;', declarations)).code).toBe(code);
  });
});

describe('XML that is not well-formed', () => {
  it.each([
    ['', 'xml-root-missing', '1:1'],
    ['text <a/>', 'xml-root-missing', '1:1'],
    ['<a/>\n<b/>', 'xml-root-repeated', '2:1'],
    ['<a>\n <b></a>', 'xml-tag-mismatch', '2:5'],
    ['<a>\n <b>', 'xml-tag-unclosed', '2:2'],
    ['<a><!-- </a>', 'xml-unterminated', '1:4'],
    ['<a>1 < 2</a>', 'xml-bracket-bare', '1:6'],
    ['<a b="1 && 2"/>', 'xml-ampersand-bare', '1:9'],
    ['<a b="1>\n<c d="2"/></a>', 'xml-bracket-in-attribute', '1:7'],
    ['<a b="1" b="2"/>', 'xml-attribute-repeated', '1:10'],
    ['<a b=1/>', 'xml-malformed', '1:6'],
    ['<a/> b', 'xml-malformed', '1:6'],
    ['<a>&nbsp;</a>', 'entity-unknown', '1:4'],
    ['<a/>\x1a', 'xml-character-illegal', '1:5'],
  ])('refuses %j', (text, code, at) => {
    const error = faultOf(() => read(text));
    expect([error.code, place(error.location)]).toEqual([code, at]);
  });

  it('keeps to the limits of depth and size', () => {
    expect(faultOf(() => read('<a>'.repeat(50_000))).code).toBe('xml-too-deep');
    expect(faultOf(() => read(page('<description/>'), {}, { maxDepth: 1 })).code).toBe('xml-too-deep');
    expect(faultOf(() => read(page(''), {}, { maxBytes: 10 })).code).toBe('source-too-large');
  });

  it('only ever gives a located error of ours', () => {
    const valid = page(
      '<component id="a" type="A"><binding name="b">&e;<![CDATA[x]]>&#65;</binding></component><!-- c -->',
      '<!ENTITY e "f">',
    );
    const scraps = fc.constantFrom('', ...'<>&;"\'/=![]%?# \n😀', '&e;', '<a>', '</', '<![CDATA[', '&#0;', '<?');
    const edits = fc.array(fc.tuple(fc.nat(valid.length), fc.nat(4), scraps), { minLength: 1, maxLength: 3 });
    const isOurs = (changes: [number, number, string][]): boolean => {
      const text = changes.reduce(
        (edited, [at, cut, scrap]) => edited.slice(0, at) + scrap + edited.slice(at + cut),
        valid,
      );
      try {
        return read(text, {}, { report: () => {} }).kind === 'page';
      } catch (error) {
        return error instanceof TapestryError && error.location !== undefined;
      }
    };
    fc.assert(fc.property(edits, isOurs), { seed: 3, numRuns: 500 });
  });
});
