import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { announcedUrl } from '../harness/announced-url.js';
import { Browser, writeFiles, xml } from '../harness/test-application.js';

const ABSENT = ['@nestjs/platform-fastify', 'class-validator', 'redis', 'typescript'];

/** A copy of the built package, beside every package but the absent ones. */
const installed = mkdtempSync(join(tmpdir(), 'tapestry-'));
const cli = join(installed, 'dist/cli/main.js');
// A package manager may have set this, and Node would find the absent packages there.
const env = { ...process.env, NODE_PATH: '' };

beforeAll(() => {
  for (const name of ['dist', 'package.json']) cpSync(name, join(installed, name), { recursive: true });
  mkdirSync(join(installed, 'node_modules/@nestjs'), { recursive: true });
  const others = readdirSync('node_modules').filter((name) => name !== '@nestjs' && !name.startsWith('.'));
  for (const name of [...others, ...readdirSync('node_modules/@nestjs').map((one) => `@nestjs/${one}`)])
    if (!ABSENT.includes(name))
      symlinkSync(resolve('node_modules', name), join(installed, 'node_modules', name), 'junction');
});

afterAll(() => rmSync(installed, { recursive: true }));

describe('an optional package that is not installed', () => {
  it.each([
    ['platform-missing', 'serve web --fastify'],
    ['redis-package-missing', 'serve web --redis redis://127.0.0.1:1'],
    ['project-compiler-missing', 'check web --project tsconfig.json'],
    ['typescript-missing', 'migrate web --decorators --out new'],
  ])('gives %s for "%s", with the command that installs it', (code, command) => {
    const cwd = writeFiles({ 'web/Home.html': '', 'tsconfig.json': '{}' });
    const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...command.split(' ')], {
      cwd,
      env,
      encoding: 'utf8',
    });
    expect(stdout + stderr).toMatch(new RegExp(`${code}: .*\n +fix: .*npm install`));
    expect(status).not.toBe(0);
  });

  it('is named by the form whose schema needs it', async () => {
    const cwd = writeFiles({
      'web/Home.html': '<form jwcid="@Form" schema="ognl:Order"></form>',
      'web/WEB-INF/Home.page': xml('<page-specification class="Home"/>'),
      'classes.mjs': `
        import { BasePage } from ${JSON.stringify(join(installed, 'dist/index.js'))};
        export class Home extends BasePage { Order = class Order {}; }`,
    });
    const server = spawn(process.execPath, [cli, ...'serve web --dev --port 0 --classes classes.mjs'.split(' ')], {
      cwd,
      env,
    });
    try {
      const visitor = new Browser(await announcedUrl(server));
      await visitor.get('/app');
      expect((await visitor.submit()).text).toMatch(/form-schema-library-missing.*Home\.html:1:1/s);
    } finally {
      server.kill('SIGKILL');
    }
  });
});
