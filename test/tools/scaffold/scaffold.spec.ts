import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { starterApplication, writeNewFiles } from '../../../src/tools/scaffold/index.js';
import { ownSpecifier } from '../../../src/tools/scaffold/own-package.js';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'scaffold-'))));
afterEach(() => rmSync(folder, { recursive: true }));

const failsWith = (code: string) => expect.objectContaining({ code });

describe('writeNewFiles', () => {
  it('writes nothing if one file exists', () => {
    writeNewFiles(folder, { 'src/b.ts': 'mine' });
    expect(() => writeNewFiles(folder, { 'a.ts': '', 'src/b.ts': 'theirs' })).toThrow(failsWith('output-exists'));
    expect([readdirSync(folder), readFileSync(join(folder, 'src/b.ts'), 'utf8')]).toEqual([['src'], 'mine']);
  });

  it('does not write through a link that points nowhere', () => {
    symlinkSync(join(folder, 'elsewhere'), join(folder, 'a.ts'));
    expect(() => writeNewFiles(folder, { 'a.ts': '' })).toThrow(failsWith('output-exists'));
  });

  it('stays in its folder', () => {
    expect(() => writeNewFiles(join(folder, 'app'), { '../app2/a.ts': '' })).toThrow(failsWith('output-escapes'));
  });

  it('reports a file that stands where a folder should', () => {
    writeNewFiles(folder, { src: '' });
    expect(() => writeNewFiles(folder, { 'src/a.ts': '' })).toThrow(failsWith('output-unwritable'));
  });
});

describe('a new project', () => {
  it.each([
    ['shops/My Shop!', 'my-shop'],
    ['книги', 'app'],
  ])('in %s is named %s', (path, name) => {
    expect(JSON.parse(starterApplication(path)['package.json'] as string).name).toBe(name);
  });

  it.each([
    ['https://registry.example/nest-tapestry-1.2.3.tgz', () => '^1.2.3'],
    ['git+ssh://git.example/tapestry.git#abc', () => 'git+ssh://git.example/tapestry.git#abc'],
    ['file:vendor/own.tgz', () => `file:${join(folder, 'vendor/own.tgz')}`],
  ])('depends on the copy that came from %s', (resolved, expected) => {
    writeNewFiles(folder, {
      'node_modules/nest-tapestry/package.json': JSON.stringify({ name: 'nest-tapestry', version: '1.2.3' }),
      'node_modules/.package-lock.json': JSON.stringify({ packages: { 'node_modules/nest-tapestry': { resolved } } }),
    });
    expect(ownSpecifier(join(folder, 'node_modules/nest-tapestry'))).toBe(expected());
  });

  it('depends on the checkout that made it', () => {
    mkdirSync(join(folder, '.git'));
    expect(ownSpecifier(folder)).toBe(`git+file://${folder}`);
  });
});
