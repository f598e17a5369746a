import { createHash } from 'node:crypto';
import { rmSync, symlinkSync, utimesSync } from 'node:fs';
import fc from 'fast-check';
import { FileSystem, type ResourceRoot } from '../../../src/support/resources/index.js';
import { faultOf, useScratchFolder, zip } from './support.js';

const { at, write } = useScratchFolder();
let files: FileSystem;
beforeEach(() => void (files = new FileSystem()));

const textOf = (root: ResourceRoot, path: string) => root.resource(path).read().toString();

const APPLICATION = {
  'Home.html': 'home',
  'Café.html': 'coffee',
  'WEB-INF/Home.page': 'page',
  'WEB-INF/classes/shop/A.jwc': 'classes',
  'WEB-INF/lib/b.jar': zip({ 'shop/C.jwc': 'b.jar', 'shop/more/D.jwc': 'b.jar' }),
  'WEB-INF/lib/a.jar': zip({ 'shop/A.jwc': 'a.jar', 'shop/B.jwc': 'a.jar', 'shop/C.jwc': 'a.jar' }),
  'WEB-INF/lib/._a.jar': 'metadata',
  'WEB-INF/lib/notes.txt': 'no archive',
};

describe.each([
  ['app', '/'],
  ['app.war', '!/'],
])('the context root %s', (name, separator) => {
  let root: ResourceRoot;
  beforeEach(() => {
    write(Object.fromEntries(Object.entries(APPLICATION).map(([path, content]) => [`app/${path}`, content])));
    write({ 'app.war': zip({ ...APPLICATION, '../secret.txt': 'secret' }), 'secret.txt': 'secret' });
    root = files.open(at(name), 'context');
  });

  it('reads files by normalized paths', () => {
    const page = root.resource('WEB-INF//lib/.././Home.page');
    expect([page.path, page.name]).toEqual(['/WEB-INF/Home.page', 'Home.page']);
    expect(page.displayName).toBe(`${at(name)}${separator}WEB-INF/Home.page`);
    expect(page.read().toString()).toBe('page');
    expect(page.relative('../Café.html').read().toString()).toBe('coffee');
    expect(page.relative('/Home.html').read().toString()).toBe('home');
  });

  it('lists folders', () => {
    expect(root.list('/')).toEqual(['Café.html', 'Home.html', 'WEB-INF/']);
    expect(root.list('WEB-INF/')).toEqual(['Home.page', 'classes/', 'lib/']);
    expect(['/none', '/Home.html', '..'].flatMap((folder) => root.list(folder))).toEqual([]);
  });

  it('has no file for a folder, another case or a path that leaves the root', () => {
    const paths = ['', '/WEB-INF', '/home.html', '/Home.html/', '/Home.html\0', '/WEB-INF\\Home.page', '/__proto__'];
    const escapes = [
      '../secret.txt',
      '/WEB-INF/../../secret.txt',
      '..\\secret.txt',
      '/../Home.html',
      '../app/Home.html',
    ];
    for (const path of [...paths, ...escapes, at('secret.txt')]) {
      expect([path, root.resource(path).exists()]).toEqual([path, false]);
      expect(faultOf(() => root.resource(path).read()).code).toBe('resource-missing');
    }
  });

  it('never reaches the file outside, however the path is spelled', () => {
    const part = fc.constantFrom('/', '../', '..', '.', '\\', '\0', '%2e', 'WEB-INF/', 'app/');
    const path = fc.array(part).map((parts) => parts.join(''));
    fc.assert(
      fc.property(path, path, (from, to) => !root.resource(from).relative(`${to}secret.txt`).exists()),
      { seed: 1, numRuns: 500 },
    );
  });

  it('has a classpath of classes, then extras, then jars', () => {
    write({
      'extra/shop/A.jwc': 'extra',
      'extra/shop/B.jwc': 'extra',
      'extra.jar': zip({ 'shop/E.jwc': 'extra.jar' }),
    });
    const classpath = files.classpath(root, [at('extra'), at('extra.jar')]);
    const found = ['A', 'B', 'C', 'more/D', 'E'].map((type) => textOf(classpath, `/shop/${type}.jwc`));
    expect(found).toEqual(['classes', 'extra', 'a.jar', 'b.jar', 'extra.jar']);
    expect(classpath.list('/shop')).toEqual(['A.jwc', 'B.jwc', 'C.jwc', 'E.jwc', 'more/']);

    const inJar = classpath.resource('/shop/C.jwc');
    expect(inJar.displayName).toBe(`${at(name)}${separator}WEB-INF/lib/a.jar!/shop/C.jwc`);
    expect(inJar.relative('A.jwc').read().toString()).toBe('classes');
    expect(classpath.resource('/../Home.page').exists()).toBe(false);
  });
});

describe('symbolic links', () => {
  it('are followed only inside the root', () => {
    write({ 'app/real/a.txt': 'a', 'app-private/secret.txt': 'secret' });
    symlinkSync(at('app'), at('current'));
    symlinkSync(at('app/real'), at('app/alias'));
    symlinkSync(at('app'), at('app/self'));
    symlinkSync(at('app-private'), at('app/out'));
    symlinkSync(at('app-private/secret.txt'), at('app/secret.txt'));
    symlinkSync(at('nowhere'), at('app/broken'));
    const root = files.open(at('current'), 'context');
    expect(textOf(root, '/self/self/alias/a.txt')).toBe('a');
    expect(root.list('/')).toEqual(['alias/', 'real/', 'self/']);
    expect(['/out/secret.txt', '/secret.txt', '/broken'].filter((path) => root.resource(path).exists())).toEqual([]);
  });

  it('cannot replace a file that was listed', () => {
    write({ 'app/a.txt': 'a', 'secret.txt': 'secret' });
    const resource = files.folder(at('app'), 'context').resource('a.txt');
    expect(resource.exists()).toBe(true);
    rmSync(at('app/a.txt'));
    symlinkSync(at('secret.txt'), at('app/a.txt'));
    expect(faultOf(() => resource.read()).code).toBe('resource-unreadable');
  });
});

describe('archives', () => {
  const declaring = (size: number) => {
    // Bytes that do not compress, since a size that no compression could reach counts as corrupt.
    const bytes = zip({ 'big.txt': createHash('shake256', { outputLength: 400_000 }).digest() });
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    write({ 'a.zip': bytes });
    return files.open(at('a.zip'), 'context').resource('big.txt');
  };

  it('fail on opening if missing or corrupt', () => {
    write({ 'text.war': 'text', 'empty.war': '', 'cut.war': zip(APPLICATION).subarray(0, 300) });
    const codes = ['none', 'text', 'empty', 'cut'].map(
      (name) => faultOf(() => files.open(at(`${name}.war`), 'context')).code,
    );
    expect(codes).toEqual(['root-missing', 'archive-corrupt', 'archive-corrupt', 'archive-corrupt']);
  });

  it('refuse to inflate an entry over the limit', () => {
    expect(faultOf(() => declaring(300_000_000).read()).code).toBe('archive-entry-too-large');
  });

  it('refuse an entry whose size is not the declared one', () => {
    expect(faultOf(() => declaring(500_000).read()).code).toBe('archive-corrupt');
  });

  it('inflate no more than an entry declares', () => {
    expect(declaring(10).read()).toHaveLength(10);
  });

  it('take the backslashes that Windows tools write', () => {
    write({ 'a.zip': zip({ 'WEB-INF\\web.xml': 'web' }) });
    expect(textOf(files.open(at('a.zip'), 'context'), '/WEB-INF/web.xml')).toBe('web');
  });
});

describe('changes', () => {
  let root: ResourceRoot;
  beforeEach(() => {
    write({ 'app/a.txt': 'a', 'app/unread.txt': 'u' });
    // File times are coarse, so a change right after this might otherwise get the same one.
    for (const path of ['app', 'app/a.txt']) utimesSync(at(path), 1, 1);
    root = files.folder(at('app'), 'context');
  });

  it('count for a file that was read, and for no other', () => {
    textOf(root, 'a.txt');
    write({ 'app/unread.txt': 'changed' });
    expect(files.changed()).toBe(false);
    write({ 'app/a.txt': 'b' });
    expect(files.changed()).toBe(true);
    files.clear();
    expect([textOf(root, 'a.txt'), files.changed()]).toEqual(['b', false]);
  });

  it('count for a file that was looked for, which shows after clearing', () => {
    const resource = root.resource('new/b.txt');
    expect(resource.exists()).toBe(false);
    write({ 'app/new/b.txt': 'b' });
    expect([resource.exists(), files.changed()]).toEqual([false, true]);
    files.clear();
    expect(resource.exists()).toBe(true);
  });

  it('count for a root that did not exist', () => {
    const later = files.folder(at('later'), 'context');
    expect(later.list('/')).toEqual([]);
    write({ 'later/a.txt': 'a' });
    expect(files.changed()).toBe(true);
  });

  it('count for a war and the jars in it', () => {
    write({ 'a.war': zip({ 'WEB-INF/lib/a.jar': zip({ 'a.txt': 'old' }) }) });
    const classpath = files.classpath(files.open(at('a.war'), 'context'), []);
    expect(textOf(classpath, 'a.txt')).toBe('old');
    write({ 'a.war': zip({ 'WEB-INF/lib/other.jar': zip({ 'a.txt': 'new' }) }) });
    expect(files.changed()).toBe(true);
    files.clear();
    expect(textOf(classpath, 'a.txt')).toBe('new');
  });
});

it('roots a file beside a class in its own folder', () => {
  write({ 'pages/Cart.html': 'cart', 'secret.txt': 'secret' });
  const file = files.file(at('pages/Cart.js'));
  expect([file.root.kind, file.displayName, file.exists()]).toEqual(['folder', at('pages/Cart.js'), false]);
  expect(file.relative('Cart.html').read().toString()).toBe('cart');
  expect(file.relative('../secret.txt').exists()).toBe(false);
});

it('has nothing in an empty root', () => {
  const root = files.empty('context');
  expect([root.list('/'), root.resource('a').exists(), root.resource('a').displayName]).toEqual([
    [],
    false,
    'context:/a',
  ]);
});
