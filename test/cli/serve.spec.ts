import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { announcedUrl } from '../support/announced-url.js';
import { writeFiles, xml } from '../support/test-application.js';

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

  it('has help', () => {
    expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('serve [options] <root>') });
  });

  it.each([
    [['serve', 'no-such-folder'], 'no-such-folder'],
    [['serve', '.', '--port', 'high'], 'A port is a number'],
    [['serve', '.', '--classes', 'absent.js'], 'The module absent.js cannot be loaded'],
  ])('explains %j without a stack', (args, message) => {
    const { status, stdout, stderr } = run(...args);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(stdout + stderr).not.toMatch(/\n\s+at /);
  });
});
