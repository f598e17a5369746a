import { randomBytes } from 'node:crypto';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { jest } from '@jest/globals';
import { zipSync } from 'fflate';
import { fileSourceOf } from '../../src/engine/http/file-sources.js';
import { FileSystem, type Resource } from '../../src/support/resources/index.js';
import { start, writeFiles, xml } from '../harness/test-application.js';
import { PLATFORMS, send } from './support.js';

const FILM = randomBytes(600_000);
const FILES = { 'style.css': '0123456789', 'empty.txt': '', 'film.mp4': FILM, 'docs/index.html': 'Manual' };

function warOf(files: Record<string, string | Buffer>): string {
  const entries = Object.entries(files).map(([path, content]) => [path, new Uint8Array(Buffer.from(content))]);
  return join(writeFiles({ 'app.war': Buffer.from(zipSync(Object.fromEntries(entries))) }), 'app.war');
}

describe.each(PLATFORMS)('static files on %s', (_, fastify) => {
  it.each([
    ['a folder', writeFiles],
    ['a war', warOf],
  ])('are served from %s, whole, in ranges and only when changed', async (_, deploy) => {
    const { origin } = await start({ contextRoot: deploy(FILES), fastify, development: false });
    const style = (headers = {}) => send(origin, '/style.css', { headers });
    const whole = await style();
    expect(whole).toMatchObject({ status: 200, text: '0123456789' });
    expect(whole.headers).toMatchObject({ 'content-type': 'text/css', 'x-content-type-options': 'nosniff' });
    const { etag } = whole.headers;

    expect(await style({ 'if-none-match': etag })).toMatchObject({ status: 304, text: '' });
    expect(await style({ range: 'bytes=2-4', 'if-range': etag })).toMatchObject({
      status: 206,
      text: '234',
      headers: { 'content-range': 'bytes 2-4/10' },
    });
    expect(await style({ range: 'bytes=-2' })).toMatchObject({ status: 206, text: '89' });
    expect(await style({ range: 'bytes=10-' })).toMatchObject({ status: 416, text: '' });
    for (const headers of [{ range: 'bytes=2-4', 'if-range': '"old"' }, { range: 'bytes=0-1,5-6' }, { range: 'x' }]) {
      expect(await style(headers)).toMatchObject({ status: 200, text: '0123456789' });
    }

    expect((await send(origin, '/film.mp4')).bytes.equals(FILM)).toBe(true);
    const rest = await send(origin, '/film.mp4', { headers: { range: 'bytes=1000-' } });
    expect([rest.status, rest.bytes.equals(FILM.subarray(1000))]).toEqual([206, true]);
    expect(await send(origin, '/film.mp4', { method: 'HEAD' })).toMatchObject({
      text: '',
      headers: { 'content-length': '600000' },
    });
    expect(await send(origin, '/empty.txt')).toMatchObject({ status: 200, text: '' });
    expect((await send(origin, '/docs/')).text).toBe('Manual');
  });

  it('follow the disk in production', async () => {
    const { origin, root } = await start({ files: FILES, fastify, development: false });
    const get = (headers = {}) => send(origin, '/new.html', { headers });
    expect((await get()).status).toBe(404);
    writeFileSync(join(root, 'new.html'), 'First');
    const first = await get();
    expect(first.text).toBe('First');
    writeFileSync(join(root, 'new.html'), 'Second');
    expect((await get({ 'if-none-match': first.headers.etag })).text).toBe('Second');
    writeFileSync(join(root, 'new.html'), '<p jwcid="@Insert" value="x"/>');
    expect((await get()).status).toBe(404);
    rmSync(join(root, 'new.html'));
    expect((await get()).status).toBe(404);
  });
});

describe('a war', () => {
  it('has its names read as UTF-8 without the flag that says so', async () => {
    const war = Buffer.from(
      zipSync({ 'résumé.txt': new Uint8Array(Buffer.from('cv')), '価格.txt': new Uint8Array(1) }),
    );
    for (const [signature, offset] of [
      ['PK\x03\x04', 7],
      ['PK\x01\x02', 9],
    ] as const) {
      for (let at = war.indexOf(signature); at >= 0; at = war.indexOf(signature, at + 1)) war[at + offset]! &= ~8;
    }
    const { origin } = await start({ contextRoot: join(writeFiles({ 'app.war': war }), 'app.war') });
    const statusOf = async (name: string) => (await send(origin, encodeURI(`/${name}.txt`))).status;
    expect(await Promise.all(['résumé', '価格', 'rÃ©sumÃ©'].map(statusOf))).toEqual([200, 200, 404]);
  });

  it('has a large entry inflated once', async () => {
    const film = Buffer.alloc(3_000_000, 'abcdefg');
    const contextRoot = warOf({ 'film.mp4': film });
    const context = new FileSystem().open(contextRoot, 'context');
    const reads = jest.spyOn(Object.getPrototypeOf(context.resource('/')) as Resource, 'read');
    const source = fileSourceOf(contextRoot, context);
    for (const [from, to] of [
      [0, 9],
      [2_000_000, film.length - 1],
    ] as const) {
      const open = (await (await source.find('/film.mp4'))!.read(from, to)) as () => Readable;
      expect((await buffer(open())).equals(film.subarray(from, to + 1))).toBe(true);
    }
    expect(reads).toHaveBeenCalledTimes(1);
    reads.mockRestore();
  });
});

describe('a template', () => {
  it.each([
    ['a folder', writeFiles],
    ['a war', warOf],
  ])('is not served as a file from %s', async (_, deploy) => {
    const marked = '<p jwcid="@Insert" value="source"/>';
    const templates = {
      'Marked.html': marked,
      'Marked.html~': marked,
      'Marked.html.bak': marked,
      'Wide.html': Buffer.from(`\ufeff${marked}`, 'utf16le'),
      'parts/Box.html': '<span key="source"/>',
      'Specified.html': 'source',
      'Specified_fr_CA.html': 'source',
      'Other.txt': 'source',
      'layouts/any.name': 'source',
      'layouts/any_de.name': 'source',
    };
    const contextRoot = deploy({
      ...templates,
      'about.html': 'About',
      'WEB-INF/Specified.page': xml('<page-specification/>'),
      'WEB-INF/Other.page': xml(
        '<page-specification><property name="org.apache.tapestry.template-extension" value="txt"/></page-specification>',
      ),
      'WEB-INF/Laid.page': xml(
        '<page-specification><context-asset name="$template" path="/layouts/any.name"/></page-specification>',
      ),
    });
    const { origin } = await start({ contextRoot, development: false });
    for (const path of Object.keys(templates)) {
      for (const spelling of [`/${path}`, `//${path}`, `/x/../${path}`, `/${path}/`, `/${path};jsessionid=1`]) {
        expect([spelling, (await send(origin, spelling)).status]).toEqual([spelling, 404]);
      }
    }
    expect((await send(origin, '/about.html')).text).toBe('About');
  });
});

describe('web.xml', () => {
  const constraint = (pattern: string, rest = '<auth-constraint><role-name>staff</role-name></auth-constraint>') =>
    `<security-constraint><web-resource-collection><url-pattern>${pattern}</url-pattern></web-resource-collection>${rest}</security-constraint>`;
  const filter = (name: string) =>
    `<filter><filter-name>${name}</filter-name><filter-class>${name}</filter-class></filter>`;
  const closed = ['admin/list.txt', 'admin/index.html', 'pay roll.xls', 'plan.txt'];
  const open = ['admin/logo/a.txt', 'administration.txt'];
  const files = {
    ...Object.fromEntries([...closed, ...open].map((path) => [path, 'content'])),
    'WEB-INF/web.xml': `<web-app>
      ${constraint('/admin/*')}
      ${constraint('*.xls')} ${constraint('/plan.txt', '<auth-constraint/>')} ${constraint('/admin/logo/*', '')}
      ${filter('com.shop.LoginFilter')} ${filter('org.apache.tapestry.RedirectFilter')}</web-app>`,
  };

  it('gets a warning at the start for each role that nobody can have, and each filter that is not run', async () => {
    const { logs } = await start({ files });
    expect(logs).toHaveLength(3);
    expect(logs[0]).toMatch(/web\.xml:2:.*constraint on \/admin\/\* asks for a role.*"userOf"/s);
    expect(logs[2]).toContain('com.shop.LoginFilter is not run');
  });

  it('keeps static files that need a role from being served', async () => {
    const { origin, root } = await start({ files });
    symlinkSync(join(root, 'admin'), join(root, 'alias'));
    const spellings = ['admin/', '/admin/list.txt', '%61dmin%2flist.txt', 'admin/logo/../list.txt', 'alias/list.txt'];
    for (const path of [...closed.map(encodeURI), ...spellings]) {
      expect([path, (await send(origin, `/${path}`)).status]).toEqual([path, 404]);
    }
    for (const path of open) expect((await send(origin, `/${path}`)).text).toBe('content');
  });
});
