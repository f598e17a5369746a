import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { announcedUrl } from '../harness/announced-url.js';
import { writeFiles, xml } from '../harness/test-application.js';

const run = (...args: string[]) => spawnSync(process.execPath, ['dist/cli/main.js', ...args], { encoding: 'utf8' });
let server: ChildProcess | undefined;

afterEach(() => server?.kill('SIGKILL'));

describe('nest-tapestry serve', () => {
  it('runs a context root with classes and a classpath, on loopback', async () => {
    const root = writeFiles({
      'web/Home.html': '<i jwcid="@Insert" value="ognl:word + @shop.Limits@MOST"/><i jwcid="@kit:Sign"/>',
      'web/site.css': 'p {}',
      'web/WEB-INF/Home.page': xml('<page-specification class="shop.pages.Start"/>'),
      'web/WEB-INF/app.application': xml(
        '<application><library id="kit" specification-path="/kit/Kit.library"/></application>',
      ),
      'one/kit/Kit.library': xml('<library-specification/>'),
      'one/kit/Sign.jwc': xml('<component-specification/>'),
      'two/kit/Sign.html': '!',
      'classes.mjs': `
        import { BasePage } from ${JSON.stringify(resolve('dist/index.js'))};
        export class Start extends BasePage { word = 'most '; }
        export default { 'shop.Limits': { MOST: 3 } };`,
    });
    const folders = [
      '--classpath',
      join(root, 'one'),
      '--classpath',
      join(root, 'two'),
      '--classes',
      join(root, 'classes.mjs'),
    ];
    server = spawn(process.execPath, [
      'dist/cli/main.js',
      'serve',
      join(root, 'web'),
      '--port',
      '0',
      '--context-path',
      '/shop',
      ...folders,
    ]);
    const url = await announcedUrl(server);
    const get = (path: string) => fetch(url + path);
    expect([await (await get('/app')).text(), await (await get('/site.css')).text()]).toEqual(['most 3!', 'p {}']);
    expect([(await get('/WEB-INF/Home.page')).status, (await get('/Home.html')).status]).toEqual([404, 404]);
  });

  // Windows has no such signal.
  (process.platform === 'win32' ? it.skip : it)('finishes its requests and ends on SIGTERM, however busy', async () => {
    const root = writeFiles({
      'web/Home.html': 'home',
      'web/WEB-INF/Home.page': xml('<page-specification class="Slow"/>'),
      'classes.mjs': `
        import { BasePage } from ${JSON.stringify(resolve('dist/index.js'))};
        export class Slow extends BasePage {
          pageBeginRender() {
            console.log('rendering');
            return new Promise((done) => setTimeout(done, 200));
          }
        }`,
    });
    const options = ['--port', '0', '--classes', join(root, 'classes.mjs')];
    const child = (server = spawn(process.execPath, ['dist/cli/main.js', 'serve', join(root, 'web'), ...options]));
    const url = `${await announcedUrl(child)}/app`;
    const ended = once(child, 'exit');
    child.stdout.once('data', () => child.kill('SIGTERM'));
    const get = () => fetch(url).then((response) => response.text());
    expect(await get()).toBe('home');
    // As a proxy does, this uses its connection for as long as it is answered.
    while (await get().catch(() => undefined));
    expect(await ended).toEqual([0, null]);
  });

  it('explains a port that is taken', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    await once(other, 'listening');
    const { port } = other.address() as AddressInfo;
    const { status, stderr } = run('serve', writeFiles({ 'Home.html': '' }), '--port', `${port}`);
    other.close();
    expect([status, stderr]).toEqual([1, expect.stringMatching(/address-unavailable: .*EADDRINUSE/)]);
  });

  it('has help', () => {
    expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('serve [options] <root>') });
  });

  it.each([
    [['serve', 'no-such-folder'], 'no-such-folder'],
    [['serve', '.', '--port', 'high'], 'A port is a number'],
    [['serve', '.', '--classes', 'absent.js'], 'classes-unloadable: The module absent.js cannot be loaded'],
  ])('explains %j without a stack', (args, message) => {
    const { status, stdout, stderr } = run(...args);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(stdout + stderr).not.toMatch(/\n\s+at /);
  });
});
