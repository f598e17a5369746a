import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { type CanActivate, UseGuards } from '@nestjs/common';
import { BasePage, DefaultMultipartDecoder, type Limits, Page, type UploadFile } from 'nest-tapestry';
import { start, textOf, writeFiles, xml } from '../harness/test-application.js';
import { FORM, Gate, PLATFORMS, send, until } from './support.js';

const MULTIPART = { 'content-type': 'multipart/form-data; boundary=cut' };
const END = '--cut--\r\n';
const part = (name: string, content: string, file = '') =>
  `--cut\r\nContent-Disposition: form-data; name="${name}"${file && `; filename="${file}"`}\r\n\r\n${content}\r\n`;
const file = (size: number) => part('file', 'x'.repeat(size), 'a.txt');

describe.each(PLATFORMS)('on %s', (_, fastify) => {
  it.each([
    ['urlencoded', ''],
    ['multipart', '<input jwcid="@Upload" file="ognl:file"/>'],
  ])('a %s form of 5,000 fields works by default', async (_, upload) => {
    @Page({
      template: `<p jwcid="@Insert" value="ognl:total"/><form jwcid="@Form">${upload}
        <i jwcid="@Foreach" source="ognl:rows" value="ognl:row"><input jwcid="n@TextField" value="ognl:row.text"/></i></form>`,
    })
    class Home extends BasePage {
      rows = Array.from({ length: 5000 }, () => ({ text: '0' }));
      row = null;
      file = null;

      get total() {
        return this.rows.reduce((sum, { text }) => sum + Number(text), 0);
      }
    }
    const { visitor } = await start({ pages: [Home], fastify, development: false });
    const names = [...(await visitor.open('Home')).text.matchAll(/name="(n(?:\$\d+)?)"/g)].map(([, name]) => name);
    expect(textOf(await visitor.submit(Object.fromEntries(names.map((name) => [name, '2']))))).toBe('10000');
  });

  it('a request at a limit is served, and one beyond it gets 413 and the name of the limit', async () => {
    const limits = { bodySize: 1000, fieldCount: 5, uploadSize: 2000, uploadCount: 2 };
    const { origin, logs } = await start({ files: { 'Home.html': 'Home' }, limits, fastify, development: false });
    const form = (body: string) => send(origin, '/app', { headers: FORM, body });
    const multipart = (parts: string) => send(origin, '/app', { headers: MULTIPART, body: parts + END });
    const cases: [keyof typeof limits, (amount: number) => ReturnType<typeof send>][] = [
      ['bodySize', (size) => form('x'.repeat(size))],
      ['bodySize', (size) => multipart(part('a', 'x'.repeat(size - 1)))],
      ['fieldCount', (count) => form('a=1&'.repeat(count))],
      ['fieldCount', (count) => send(origin, `/app?${'a=1&'.repeat(count)}`)],
      ['fieldCount', (count) => multipart(part('a', '1').repeat(count))],
      ['uploadSize', (size) => multipart(file(size))],
      ['uploadCount', (count) => multipart(file(1).repeat(count))],
    ];
    for (const [name, request] of cases) {
      const statuses = [(await request(limits[name])).status, (await request(limits[name] + 1)).status];
      expect([name, statuses, logs.splice(0)]).toEqual([name, [200, 413], [expect.stringContaining(`limits.${name}`)]]);
    }
  });

  it.each([
    ['a form', FORM, 'a='],
    ['a file', MULTIPART, file(0).slice(0, -2)],
    ['a text field', MULTIPART, part('a', '').slice(0, -2)],
    ['a declared length', { ...FORM, 'content-length': 1e8 }, ''],
    ['a number of fields', FORM, 'a&'.repeat(11)],
  ])('%s that is too large is refused before it has all arrived', async (what, headers, beginning) => {
    const limits = { bodySize: 1000, uploadSize: 1000, fieldCount: 10 };
    const { origin } = await start({ files: { 'Home.html': 'Home' }, limits, fastify });
    const sending = request(`${origin}/app`, { method: 'POST', headers });
    sending.write(beginning + 'x'.repeat(/length|number/.test(what) ? 1 : 5000));
    const status = await new Promise((resolve) => sending.on('response', ({ statusCode }) => resolve(statusCode)));
    sending.destroy();
    expect(status).toBe(413);
  });

  it('a body that cannot be read gets a 4xx', async () => {
    const { origin } = await start({ files: { 'Home.html': 'Home' }, fastify });
    const cases = [
      [400, MULTIPART, file(10)],
      [400, MULTIPART, '--cut\r\nno header\r\n\r\n'],
      [400, MULTIPART, part('a', '1').replace('\r\n\r\n', '\r\nContent-Type: text/plain; charset=odd\r\n\r\n') + END],
      [400, { 'content-type': 'multipart/form-data' }, END],
      [415, { 'content-type': `${FORM['content-type']}; charset=unheard-of` }, 'a=1'],
      [415, { ...FORM, 'content-encoding': 'gzip' }, 'a=1'],
    ] as const;
    for (const [status, headers, body] of cases) {
      expect([body, (await send(origin, '/app', { headers, body })).status]).toEqual([body, status]);
    }
  });

  describe('an upload', () => {
    async function startReceiving(...guards: CanActivate[]) {
      const folder = writeFiles({});
      const seen: unknown[] = [];

      @Page({ template: 'Home' })
      @UseGuards(...guards)
      class Home extends BasePage {
        async pageBeginRender() {
          const upload: UploadFile = this.requestCycle.requestContext.getUploadFile('file')!;
          seen.push([upload.inMemory, (await upload.bytes()).length, readdirSync(folder).length]);
          if (upload.fileName === 'bad.txt') throw new Error('The page has failed.');
        }
      }
      const decoder = Object.assign(new DefaultMultipartDecoder(), { thresholdSize: 100, repositoryPath: folder });
      const { origin } = await start({
        pages: [Home],
        fastify,
        limits: { uploadSize: 300_000, uploadCount: 2 },
        configure: (container) => void container.bind('org.apache.tapestry.multipart-decoder').toConstantValue(decoder),
      });
      const post = async (parts: string) =>
        (await send(origin, '/app', { headers: MULTIPART, body: parts + END })).status;
      return { origin, post, seen, onDisk: () => readdirSync(folder) };
    }

    it('is on disk only above the threshold, and only until the answer', async () => {
      const { post, seen, onDisk } = await startReceiving();
      expect([await post(file(100)), await post(file(200_000))]).toEqual([200, 200]);
      expect(seen).toEqual([
        [true, 100, 0],
        [false, 200_000, 1],
      ]);
      expect(onDisk()).toEqual([]);
    });

    it('is removed after an error and after a refusal', async () => {
      const { post, onDisk } = await startReceiving();
      expect([await post(part('file', 'x'.repeat(500), 'bad.txt')), onDisk()]).toEqual([500, []]);
      expect([await post(file(500) + file(900_000)), onDisk()]).toEqual([413, []]);
      expect([await post(file(500).repeat(4)), onDisk()]).toEqual([413, []]);
    });

    it('is removed when a guard answers and never settles', async () => {
      const { post, onDisk } = await startReceiving({
        canActivate(context) {
          const response = context.switchToHttp().getResponse();
          (response.raw ?? response).writeHead(302, { location: '/login' }).end();
          return new Promise(() => undefined);
        },
      });
      expect(await post(file(500))).toBe(302);
      await until(() => onDisk().length === 0);
    });

    it('leaves the disk when the visitor does, and can still be read by the work under way', async () => {
      const gate = new Gate();
      const { origin, seen, onDisk } = await startReceiving({ canActivate: () => gate.pass().then(() => true) });
      const sending = request(`${origin}/app`, { method: 'POST', headers: MULTIPART }).on('error', () => undefined);
      sending.end(file(200_000) + END);
      await until(() => gate.waiting > 0);
      sending.destroy();
      await until(() => onDisk().length === 0);
      gate.open();
      await until(() => seen.length > 0);
      expect(seen).toEqual([[false, 200_000, 0]]);
    });

    it('is removed when the connection breaks', async () => {
      const { origin, post, seen, onDisk } = await startReceiving();
      const sending = request(`${origin}/app`, { method: 'POST', headers: MULTIPART }).on('error', () => undefined);
      sending.write(file(500) + file(5000));
      await until(() => onDisk().length === 2);
      sending.destroy();
      await until(() => onDisk().length === 0);
      expect([seen.length, await post(file(1))]).toEqual([0, 200]);
    });
  });
});

describe("the application's files", () => {
  const nested = (depth: number) => '<b jwcid="@Any">'.repeat(depth) + '</b>'.repeat(depth);
  const chain = (length: number) =>
    Array.from({ length }, (_, n) => [
      [`WEB-INF/C${n}.jwc`, xml('<component-specification/>')],
      [`WEB-INF/C${n}.html`, n + 1 < length ? `<i jwcid="@C${n + 1}"/>` : 'end'],
    ]).flat();
  const expression = (depth: number) => `<i jwcid="@Insert" value="ognl:${'('.repeat(depth)}1${')'.repeat(depth)}"/>`;
  const filesOf: Partial<Record<keyof Limits, (amount: number) => Record<string, string>>> = {
    templateSize: (size) => ({ 'Home.html': 'x'.repeat(size) }),
    tagDepth: (depth) => ({ 'Home.html': nested(depth) }),
    componentDepth: (depth) => ({ 'Home.html': '<i jwcid="@C0"/>', ...Object.fromEntries(chain(depth)) }),
    componentCount: (count) => ({ 'Home.html': nested(1).repeat(count) }),
    expressionDepth: (depth) => ({ 'Home.html': expression(depth) }),
  };
  const open = async (name: keyof Limits, amount: number, limits = {}) =>
    (await start({ files: filesOf[name]!(amount), limits })).visitor.open('Home');

  it.each([
    ['templateSize', 100_000, 'source-too-large'],
    ['tagDepth', 30, 'too-deep'],
    ['componentDepth', 10, 'too-deep'],
    ['componentCount', 200, 'too-many'],
    ['expressionDepth', 20, 'too-deep'],
  ] as const)('are held to %s', async (name, limit, code) => {
    expect((await open(name, limit - 2, { [name]: limit })).status).toBe(200);
    const beyond = await open(name, limit + 1, { [name]: limit });
    expect([beyond.status, textOf(beyond)]).toEqual([500, expect.stringContaining(code)]);
    expect(beyond.text).toMatch(/\.html:1/);
  });

  it.each([
    ['tagDepth', 256],
    ['componentDepth', 64],
    ['expressionDepth', 100],
  ] as const)('render near the default %s, and get our own error far beyond it', async (name, limit) => {
    expect((await open(name, limit - 2)).status).toBe(200);
    expect(textOf(await open(name, limit * 10))).toContain('too-deep');
  });
});
