import { createHash } from 'node:crypto';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { start, textOf, writeFiles, xml } from '../harness/test-application.js';
import { PLATFORMS, send } from './support.js';

const HIDDEN = 'hidden content';
const md5 = (text: string) => createHash('md5').update(text).digest('hex');

/** A context root with private files in it and beside it. */
function deploy(more: Record<string, string> = {}): { top: string; contextRoot: string } {
  const inside = {
    'Home.html': '<img jwcid="@Image" id="logo" image="ognl:assets.logo"/>',
    'css/site.css': 'public',
    '.env': HIDDEN,
    '.git/config': HIDDEN,
    'Home.properties': HIDDEN,
    'META-INF/context.xml': HIDDEN,
    'WEB-INF/private/secret.html': HIDDEN,
    'WEB-INF/secret.txt': HIDDEN,
    'WEB-INF/classes/shop/secret.txt': HIDDEN,
    'WEB-INF/classes/shop/logo.gif': 'logo',
    'WEB-INF/Home.page': xml(
      '<page-specification><private-asset name="logo" resource-path="/shop/logo.gif"/></page-specification>',
    ),
    ...more,
  };
  const top = writeFiles({
    ...Object.fromEntries(Object.entries(inside).map(([path, text]) => [`web/${path}`, text])),
    'secret.html': HIDDEN,
    'secret.txt': HIDDEN,
    'web-other/secret.txt': HIDDEN,
  });
  symlinkSync(join(top, 'secret.html'), join(top, 'web/Linked.html'));
  symlinkSync(join(top, 'web-other'), join(top, 'web/outside'));
  symlinkSync(join(top, 'web/WEB-INF'), join(top, 'web/inside'));
  return { top, contextRoot: join(top, 'web') };
}

/** A path with its slashes and dots written in each way that a server might take for the same. */
function spellingsOf(path: string): string[] {
  const slashes = ['/', '//', '/./', '\\', '%2f', '%5C', '%252f', '%c0%af', ';/', './', '%20/', '%00/'];
  const spelled = slashes.flatMap((slash) =>
    ['..', '%2e%2E', '.%252e'].map((dots) => path.replaceAll('..', dots).replaceAll('/', slash)),
  );
  return [...new Set([...spelled, path.toLowerCase(), `${path}%00`, `${path}.`, path.replace('W', '%57')])];
}

async function expectRefused(origin: string, urls: string[]): Promise<void> {
  for (const url of urls) {
    const { status, text } = await send(origin, url);
    expect({ url, status, leaked: text.includes(HIDDEN) }).toEqual({
      url,
      status: status === 400 ? 400 : 404,
      leaked: false,
    });
  }
}

describe.each(PLATFORMS)('on %s', (_, fastify) => {
  it('no static path leaves the root or enters a private folder', async () => {
    const { top, contextRoot } = deploy();
    const { origin } = await start({ contextRoot, fastify, development: false });
    const paths = ['../secret.txt', 'css/../../secret.txt', '../web-other/secret.txt', `${top}/secret.txt`];
    paths.push('WEB-INF/secret.txt', 'css/../WEB-INF/secret.txt', 'META-INF/context.xml', '.git/config', '.env');
    paths.push('Home.properties', 'Linked.html', 'outside/secret.txt', 'inside/secret.txt', 'x'.repeat(5000), '%');
    await expectRefused(
      origin,
      paths.flatMap(spellingsOf).map((path) => `/${path}`),
    );
    expect((await send(origin, '/css/site.css')).text).toBe('public');
  });
});

it.each([true, false])('no page name leaves the places of pages, with development %s', async (development) => {
  const { top, contextRoot } = deploy();
  const { origin } = await start({ contextRoot, development });
  const names = ['../secret', 'WEB-INF/private/secret', 'private/secret', `${top}/secret`, 'framework:../secret'];
  names.push('Linked', '..', '__proto__', 'constructor', ':', 'x'.repeat(5000));
  const urls = names.flatMap(spellingsOf).flatMap((name) => [`page/${name}`, `direct/0/${name}/link`]);
  await expectRefused(
    origin,
    urls.map((service) => `/app?service=${service}`),
  );
});

it('the asset service gives only declared assets, even to someone who knows a checksum', async () => {
  const { top, contextRoot } = deploy();
  const { origin, visitor } = await start({ contextRoot, development: false });
  const url = (path: string, content: string) => `/app?service=asset&sp=S${path}&sp=S${md5(content)}`;
  // As in a process that has not yet shown the page.
  expect((await send(origin, url('/shop/logo.gif', 'logo'))).text).toBe('logo');
  await visitor.open('Home');
  expect((await visitor.click('logo')).text).toBe('logo');

  const paths = ['/shop/secret.txt', '/shop/logo.gif/../secret.txt', '/../secret.txt', `${top}/secret.txt`];
  await expectRefused(
    origin,
    paths.flatMap(spellingsOf).map((path) => url(path, HIDDEN)),
  );
  const [existing, missing] = await Promise.all(
    ['/shop/secret.txt', '/shop/none.txt'].map((path) => send(origin, url(path, 'guess'))),
  );
  expect([existing!.status, existing!.text]).toEqual([404, missing!.text]);
});

describe('an XML entity', () => {
  const pageWith = (declarations: string) => ({
    'Entity.html': '<p jwcid="@Insert" value="ognl:specification.getProperty(\'text\')"/>',
    'WEB-INF/Entity.page': xml(
      '<page-specification><property name="text">&text;</property></page-specification>',
    ).replace('.dtd">', `.dtd" [${declarations}]>`),
  });
  const open = async (declarations: string) =>
    (await start({ contextRoot: deploy(pageWith(declarations)).contextRoot })).visitor.open('Entity');

  it("may name one of the application's files", async () => {
    expect(textOf(await open('<!ENTITY text SYSTEM "../css/site.css">'))).toBe('public');
  });

  it('may not name a file outside them', async () => {
    const outside = join(writeFiles({ 'secret.txt': HIDDEN }), 'secret.txt');
    for (const target of ['../../secret.txt', '../outside/secret.txt', outside, `file://${outside}`]) {
      const { status, text } = await open(`<!ENTITY text SYSTEM "${target}">`);
      expect([status, text.includes(HIDDEN), text.includes('Entity.page')]).toEqual([500, false, true]);
    }
  });

  it('may not expand without bound', async () => {
    const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
    const answer = await open(`<!ENTITY e0 "ha">${levels.join('')}<!ENTITY text "&e12;">`);
    expect([answer.status, answer.text]).toEqual([500, expect.stringMatching(/entity-\w+/)]);
  });
});
