import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

function statusOfFirstPage(): string {
  const program = `
    const { NestFactory } = await import('@nestjs/core');
    const { TapestryModule } = await import('nest-tapestry');
    const module = TapestryModule.forRoot({ contextRoot: 'test/conformance/bench/webapp', development: true });
    const app = await NestFactory.create(module, { logger: false, abortOnError: false });
    await app.listen(0, '127.0.0.1');
    console.log((await fetch((await app.getUrl()) + '/app?service=page/Order')).status);
    process.exit();`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', program], { stdio: 'pipe' }).toString().trim();
}

describe('the built package', () => {
  it('starts and serves a page', () => {
    expect(statusOfFirstPage()).toBe('200');
  });

  it('renames no class in joining a folder, since components and errors go by their names', () => {
    const joined = readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((file) =>
      /^(?!testing|tools).*\/index\.js$/.test(file),
    );
    const classes = joined.flatMap((file) => readFileSync(`dist/${file}`, 'utf8').match(/\bclass [A-Z][\w$]*/g) ?? []);
    expect(classes).toContain('class DirectLink');
    expect(classes.filter((name) => name.includes('$'))).toEqual([]);
  });
});
