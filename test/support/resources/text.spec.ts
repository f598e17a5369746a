import fc from 'fast-check';
import { standardCharsetNames } from '../../../src/support/resources/charset-names.js';
import { Charset, decodeText, FileSystem, readSource } from '../../../src/support/resources/index.js';
import { faultOf, useScratchFolder } from './support.js';

const TEXT = '<p>Crème – €5</p>\n';
const encoded = (charset: string, text: string) => Charset.named(charset).encode(text);
const decode = (bytes: Uint8Array, encoding?: string) => decodeText(bytes, { name: 'Home.html', encoding });

describe('Charset', () => {
  it.each([
    ['utf8', 'UTF-8'],
    ['8859_1', 'ISO-8859-1'],
    ['ISO8859_15', 'ISO-8859-15'],
    ['Cp1252', 'windows-1252'],
    ['SJIS', 'Shift_JIS'],
    ['MS932', 'windows-31j'],
    ['EUC_KR', 'EUC-KR'],
    ['UnicodeBigUnmarked', 'UTF-16BE'],
  ])('knows %s as %s', (alias, name) => expect(Charset.named(alias).name).toBe(name));

  it('can write and read each charset that it names', () => {
    for (const name of standardCharsetNames()) expect(Charset.named(name).decode(encoded(name, 'Tea 1'))).toBe('Tea 1');
  });

  it('knows nothing else, and suggests a near name', () => {
    expect(['', 'base64', 'hex', 'constructor'].filter((name) => Charset.find(name))).toEqual([]);
    expect(faultOf(() => Charset.named('Shift_JS')).fix).toContain('"Shift_JIS"');
  });

  it.each([
    ['UTF-8', "aZ09.-*_ ~!'()+/", 'aZ09.-*_+%7E%21%27%28%29%2B%2F'],
    ['UTF-8', 'é😀\ud800', '%C3%A9%F0%9F%98%80%3F'],
    ['ISO-8859-1', 'café €😀', 'caf%E9+%3F%3F'],
    ['KOI8-R', 'Щи😀', '%FD%C9%3F'],
    ['Shift_JIS', 'ア', '%83%41'],
    ['UTF-16', 'a/b', 'a%FE%FF%00%2Fb'],
  ])('encodes for a URL in %s as Java does: %j', (name, text, expected) => {
    expect(Charset.named(name).urlEncode(text)).toBe(expected);
  });

  it.each([
    ['UTF-8', '100%+%zz%2B%c3%a9 é%4', '100% %zz+é é%4'],
    ['UTF-8', '%2541%FF', '%41\ufffd'],
    ['Shift_JIS', '%83A%83%41', 'アア'],
  ])('decodes a URL in %s leniently: %s', (name, text, expected) => {
    expect(Charset.named(name).urlDecode(text)).toBe(expected);
  });

  it.each([
    ['Shift_JIS', '815c81608161817c8191819281ca'],
    ['EUC-JP', 'a1bda1c1a1c2a1dda1f1a1f2a2cc'],
  ])('reads the dashes of %s as Java does, and writes those of Windows too', (name, hex) => {
    const [java, windows] = [
      '\u2014\u301c\u2016\u2212\u00a2\u00a3\u00ac',
      '\u2015\uff5e\u2225\uff0d\uffe0\uffe1\uffe2',
    ];
    expect(Charset.named(name).decode(Buffer.from(hex, 'hex'))).toBe(java);
    expect([java, windows].map((text) => encoded(name, text).toString('hex'))).toEqual([hex, hex]);
  });

  it.each(['UTF-8', 'UTF-16', 'UTF-16LE'])('gets any text through a URL in %s', (name) => {
    const charset = Charset.named(name);
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => charset.urlDecode(charset.urlEncode(text)) === text),
      { seed: 1 },
    );
  });
});

describe('decodeText', () => {
  it.each(['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'])('puts a %s mark before the setting', (name) => {
    expect(decode(encoded(name, `\ufeff${TEXT}`), 'KOI8-R')).toBe(TEXT);
  });

  it.each(['UTF-8', 'UTF-16LE', 'UTF-16BE', 'windows-1252'])('recognizes %s without a mark', (name) => {
    expect(decode(encoded(name, TEXT))).toBe(TEXT);
  });

  it('puts the setting before valid UTF-8', () => {
    expect(decode(Buffer.from('é'), 'ISO-8859-1')).toBe('Ã©');
  });

  it('does not take a stray zero byte for UTF-16', () => {
    expect(decode(Buffer.from('<p>some longer text</p>\0'))).toBe('<p>some longer text</p>\0');
  });

  it.each([
    [[0xe9, 0x20], 'E9'],
    [[0xef, 0x20], 'EF'],
    [[0xef, 0xbf], 'EF'],
  ])('points at the first byte that is not the promised UTF-8: %j', (bytes, hex) => {
    const fault = faultOf(() => decode(Buffer.concat([Buffer.from('é\ufffd\nab'), Buffer.from(bytes)]), 'UTF-8'));
    expect([fault.code, String(fault.location)]).toEqual(['source-encoding-mismatch', 'Home.html:2:3']);
    expect(fault.message).toContain(`0x${hex}`);
  });

  it('refuses UTF-16 that is cut short, and an unknown encoding', () => {
    expect(faultOf(() => decode(encoded('UTF-16', TEXT).subarray(0, 9))).code).toBe('source-encoding-mismatch');
    expect(faultOf(() => decode(Buffer.from('a'), 'no-such')).code).toBe('charset-unknown');
  });
});

describe('readSource', () => {
  const { at, write } = useScratchFolder();

  it('reads a file up to the limit', () => {
    write({ 'a.html': '12345' });
    const file = new FileSystem().file(at('a.html'));
    expect(readSource(file, { maxBytes: 5 })).toMatchObject({ name: at('a.html'), text: '12345' });
    expect(faultOf(() => readSource(file, { maxBytes: 4 })).code).toBe('source-too-large');
  });
});
