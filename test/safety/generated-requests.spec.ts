import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import fc from 'fast-check';
import { BasePage, DefaultMultipartDecoder, Page, PathParam, Persistent, QueryParam } from 'nest-tapestry';
import { start, writeFiles } from '../harness/test-application.js';
import { PLATFORMS, send, until } from './support.js';

const REQUESTS = Number(process.env.GENERATED_REQUESTS ?? 600);
let submissions = 0;

@Page({
  template: `<html jwcid="@Shell" title="t"><body jwcid="@Body"><span key="hello"/>
    <a jwcid="link@DirectLink" listener="ognl:listeners.add" parameters="ognl:{1, 'a'}"/>
    <a jwcid="action@ActionLink" listener="ognl:listeners.add"/>
    <form jwcid="form@Form" listener="ognl:listeners.submit">
      <input jwcid="text@TextField" value="ognl:text"/><input jwcid="box@Checkbox" selected="ognl:flag"/>
      <input jwcid="day@DatePicker" value="ognl:day"/><input jwcid="file@Upload" file="ognl:file"/>
      <input jwcid="hidden@Hidden" value="ognl:hidden"/><input jwcid="image@Submit"/>
    </form></body></html>`,
})
class Home extends BasePage {
  @Persistent() count = 0;
  text = '';
  flag = false;
  day = null;
  file = null;
  hidden = 1;

  add() {
    this.count++;
  }

  submit() {
    submissions++;
  }
}

@Page({ path: '/books/:id', template: '<a jwcid="link@DirectLink" listener="ognl:listeners.stay"/>' })
class Book extends BasePage {
  @PathParam() id!: string;
  @QueryParam() size: number = 1;

  stay() {}
}

/** Bytes are characters of Latin-1 throughout. */
const oneOf = (...values: string[]) => fc.constantFrom(...values);
const noise = fc
  .array(
    oneOf(
      ...'a 0 - . .. / \\ ; = & + , : " \' * % %00 %0d%0a %ff %2f %e4%bb %ED%A0%80 \xff \x81 __proto__ 1e999'.split(
        ' ',
      ),
    ),
    { maxLength: 5 },
  )
  .map((pieces) => pieces.join(''));
const mostly = (...values: string[]) =>
  fc.oneof(
    { weight: 6, arbitrary: oneOf(...values) },
    { weight: 1, arbitrary: fc.tuple(oneOf('', ...values), noise).map((pieces) => pieces.join('')) },
  );
const joined = (...pieces: (string | fc.Arbitrary<string>)[]) =>
  fc.tuple(...pieces.map((one) => (typeof one === 'string' ? fc.constant(one) : one))).map((texts) => texts.join(''));

const charset = mostly(
  ...'UTF-8 GBK Shift_JIS EUC-JP Big5 ISO-8859-15 UTF-16 UTF-32 utf-7 base64 constructor'.split(' '),
);
const service = mostly(
  ...'page/Home page/Book page/Exception page/StaleLink external/Home home restart reset asset'.split(' '),
  ...'direct/0/Home/link direct/1/Home/form direct/0/Book/link direct/0/Book/Home/link action/0/Home/0/action'.split(
    ' ',
  ),
);
const value = mostly(...'1 S Sa T X d1.5 l9 c b999 O Z AHome/link 01/02/2003 on'.split(' '));
const field = fc.tuple(mostly(...'sp text box day file hidden image id size Form1'.split(' ')), value);
const submission = [
  ['service', 'direct/0/Home/form'],
  ['sp', 'S1'],
  ['Form1', 'text,box,day,file,hidden,image'],
];
const fields = fc
  .tuple(
    fc.oneof(
      fc.constant(submission),
      fc.constant(submission),
      service.map((one) => [['service', one]]),
      fc.constant([]),
    ),
    fc.array(field, { maxLength: 4 }),
  )
  .map((lists) => lists.flat());
const encoded = fields.map((pairs) => pairs.map((pair) => pair.join('=')).join('&'));

const partTail = fc.oneof(
  { weight: 4, arbitrary: fc.constant('') },
  { weight: 1, arbitrary: joined('\r\nContent-Type: text/plain; charset=', charset) },
  { weight: 1, arbitrary: joined('; filename="', noise, '"') },
  { weight: 1, arbitrary: joined('; filename*=', charset, "''", noise) },
);
const multipart = fc
  .tuple(fields, fc.array(partTail, { minLength: 7, maxLength: 7 }), mostly('--B--\r\n'))
  .map(([pairs, tails, end]) => {
    const head = (name: string, index: number) =>
      `--B\r\nContent-Disposition: form-data; name="${name}"${tails[index]}`;
    return pairs.map(([name, text], index) => `${head(name!, index)}\r\n\r\n${text}\r\n`).join('') + end;
  });
const withCharset = fc.oneof(fc.constant(''), fc.constant(''), joined('; charset=', charset));
const content = fc.oneof(
  fc.tuple(joined('application/x-www-form-urlencoded', withCharset), encoded),
  fc.tuple(joined(mostly('multipart/form-data; boundary=B'), withCharset), multipart),
  fc.tuple(mostly('application/json', 'text/plain'), noise),
);

function requests(session: string) {
  const headers = fc.record(
    {
      cookie: fc.oneof(
        mostly(session, 'JSESSIONID='),
        joined('org.apache.tapestry.locale=', mostly('fr', 'th_TH_TH', 'a_b_c')),
      ),
      'accept-language': mostly('fr', 'he-IL', 'ar;q=0.5, *', 'zh-Hant-TW', 'x-a', 'en-US-u-ca-x', 'ja-JP-JP'),
      range: mostly('bytes=0-1', 'bytes=-0', 'bytes=9-1', 'bytes=1-,2-'),
      'if-modified-since': mostly('Thu, 01 Jan 1970 00:00:00 GMT'),
      'x-forwarded-host': mostly('shop.example:1', '[::1]'),
      'x-forwarded-proto': mostly('https'),
    },
    { requiredKeys: [] },
  );
  const rare = fc.oneof(
    { weight: 8, arbitrary: fc.constant('') },
    {
      weight: 1,
      arbitrary: joined(
        oneOf('origin', 'referer', 'content-encoding', 'sec-purpose', 'accept'),
        ': ',
        mostly('null', 'gzip'),
        '\r\n',
      ),
    },
  );
  const path = mostly(
    '/app',
    '/app',
    '/app',
    '/app',
    '/app',
    '/app;jsessionid=1',
    '/books/7',
    '/a.txt',
    '/',
    '/Home.html',
  );
  const method = oneOf('GET', 'GET', 'POST', 'POST', 'POST', 'HEAD', 'PUT', 'OPTIONS');
  return fc.tuple(method, path, encoded, mostly('localhost'), headers, rare, content).map((parts) => {
    const [method, path, query, host, headers, rare, [type, body]] = parts;
    const all = { host, connection: 'close', ...headers, 'content-type': type, 'content-length': body.length };
    const head = Object.entries(all).map(([name, text]) => `${name}: ${text}\r\n`);
    const target = method === 'POST' && body.includes('service') ? path : `${path}?${query}`;
    return `${method} ${target} HTTP/1.1\r\n${head.join('')}${rare}\r\n${body}`;
  });
}

function statusOf(origin: string, request: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const socket = connect(Number(new URL(origin).port), '127.0.0.1');
    socket.once('data', (answer) => resolve(Number(answer.toString('latin1', 9, 12))));
    socket.on('error', reject).on('close', () => reject(new Error('There was no answer.')));
    socket.write(request, 'latin1');
  });
}

it.each(PLATFORMS)('on %s, no generated request gets a 500 or leaves a file behind', async (_, fastify) => {
  const folder = writeFiles({});
  const decoder = Object.assign(new DefaultMultipartDecoder(), { thresholdSize: 0, repositoryPath: folder });
  const { origin, logs } = await start({
    pages: [Home, Book],
    files: { 'a.txt': 'text' },
    fastify,
    development: false,
    trustProxy: 'loopback',
    configure: (container) => void container.bind('org.apache.tapestry.multipart-decoder').toConstantValue(decoder),
  });
  const { cookie } = await send(origin, '/app?service=direct/0/Home/link');
  submissions = 0;
  const statuses = new Set<number>();
  for (const request of fc.sample(requests(cookie!), { seed: 1, numRuns: REQUESTS })) {
    logs.length = 0;
    const status = await statusOf(origin, request);
    statuses.add(status);
    expect(status < 500 ? undefined : { status, request, logs }).toBeUndefined();
  }
  expect([...statuses]).toEqual(expect.arrayContaining([200, 302, 400, 404, 415]));
  expect(submissions).toBeGreaterThan(0);
  await until(() => readdirSync(folder).length === 0);
});
