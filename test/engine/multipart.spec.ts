import { Readable } from 'node:stream';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { DefaultMultipartDecoder } from '../../src/engine/http/multipart-decoder.js';
import { DEFAULT_LIMITS } from '../../src/engine/options.js';

type Part = [head: string | Buffer, content: string | Buffer];

function bodyOf(parts: Part[]): Buffer {
  const pieces = parts.flatMap(([head, content]) => [
    '--cut\r\nContent-Disposition: form-data; ',
    head,
    '\r\n\r\n',
    content,
    '\r\n',
  ]);
  return Buffer.concat([...pieces, '--cut--\r\n'].map((piece) => Buffer.from(piece)));
}

function decode(chunks: Buffer[], encoding = 'UTF-8') {
  const contentType = 'multipart/form-data; charset=x; Boundary="cut"';
  return new DefaultMultipartDecoder().decode({
    body: Readable.from(chunks),
    contentType,
    encoding,
    limits: DEFAULT_LIMITS,
  });
}

it.each([
  ['UTF-8', 'Crème Ã©'],
  ['ISO-8859-1', 'Crème Ã©'],
  ['ISO-8859-15', '5 €'],
  ['GBK', '欢迎'],
  ['Shift_JIS', '表示'],
  ['UTF-16LE', 'é価'],
])('a field that names %s is decoded in that, once', async (charset, text) => {
  const body = bodyOf([[`name="a"\r\nContent-Type: text/plain; charset="${charset}"`, iconv.encode(text, charset)]]);
  for (const encoding of ['UTF-8', 'EUC-KR']) expect((await decode([body], encoding)).fields).toEqual([['a', text]]);
});

it.each([
  ['UTF-8', 'filename="résumé.txt"', 'résumé.txt'],
  ['UTF-8', `filename="x"; filename*=UTF-8''r%C3%A9sum%C3%A9+1.txt`, 'résumé+1.txt'],
  ['Shift_JIS', `FILENAME*=iso-8859-1'fr'r%E9sum%E9; filename=x`, 'résumé'],
  ['UTF-8', `filename="fallback"; filename*=odd''x`, 'fallback'],
  ['Shift_JIS', 'filename="予定表"', '予定表'],
  ['UTF-8', 'filename="C:\\dir\\a;b.txt"', 'C:\\dir\\a;b.txt'],
  ['UTF-8', 'filename="a\\"b"', 'a"b'],
  ['UTF-8', '\r\n filename=""', ''],
])('in %s a file is named by %s', async (encoding, parameters, path) => {
  const { files } = await decode([bodyOf([[iconv.encode(`name="f"; ${parameters}`, encoding), 'x']])], encoding);
  expect(files.get('f')?.filePath).toBe(path);
});

it('gives the same parts however the body is cut into chunks', async () => {
  const content = fc
    .array(fc.constantFrom('\r', '\n', '\r\n--cu', '--cut', '\r\n\r\n', 'é', 'x'))
    .map((pieces) => pieces.join(''))
    .filter((text) => !`\r\n${text}`.includes('\r\n--cut'));
  const property = fc.asyncProperty(content, content, fc.integer({ min: 1, max: 40 }), async (field, file, size) => {
    const body = bodyOf([
      ['name="a"', field],
      ['name="f"; filename="f"', file],
    ]);
    const chunks = Array.from({ length: Math.ceil(body.length / size) }, (_, n) =>
      body.subarray(n * size, (n + 1) * size),
    );
    const form = await decode([Buffer.from('a preamble\r\n'), ...chunks]);
    expect([form.fields, String(await form.files.get('f')!.bytes())]).toEqual([[['a', field]], file]);
  });
  await fc.assert(property, { seed: 1 });
});
