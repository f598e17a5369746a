// Runs the compiled samples of one page of the manual, which are in the working directory: imports them, starts their
// applications, opens each page, follows its links and submits its form. Where a sample is a test, that runs instead, as
// it is imported.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { load } from 'cheerio';
import { TapestryModule } from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { PageTester } from 'nest-tapestry/testing';
import { decoratedKindOf } from '../../dist/declarations/decorators/index.js';

const files = readdirSync('.', { recursive: true });
const modules = await Promise.all(
  files.filter((name) => name.endsWith('.js')).map((name) => import(pathToFileURL(name))),
);
const exported = modules.flatMap(Object.values);
const classes = exported.filter((value) => typeof value === 'function' && value.prototype);
const ofKind = (kind) => classes.filter((type) => decoratedKindOf(type) === kind);
const xmlPages = files.filter((name) => name.endsWith('.page')).map((name) => basename(name, '.page'));

const hasOwnTest = files.some((name) => name.endsWith('.test.js'));

for (const application of hasOwnTest ? [] : applications()) {
  const tester = await PageTester.create(application);
  for (const page of [...ofKind('page'), ...xmlPages]) await visit(tester, page);
  await tester.close();
}
console.log(`Ran ${modules.length} modules.`);

/** The root modules that the samples export, or else one that lists all their classes. */
function applications() {
  const roots = exported.filter(
    (value) => ['AppModule', 'HelloModule'].includes(value.name) || value.module === TapestryModule,
  );
  if (roots.length > 0) return roots.map((root) => ({ imports: [root] }));
  const tapestry = TapestryModule.forRoot({
    pages: ofKind('page'),
    components: ofKind('component'),
    classes,
    libraries: { contrib: ContribLibrary },
    preload: true,
  });
  return [{ imports: [tapestry], providers: classes.filter((type) => Reflect.getMetadata('__injectable__', type)) }];
}

async function visit(tester, page) {
  const expectSuccess = () => assert.ok(tester.status === 200 && !tester.error, `${tester.url}: ${tester.html}`);
  await tester.open(page);
  expectSuccess();
  const $ = load(tester.html);
  if ($('form').length > 0) {
    await tester.submit();
    // A form may rightly refuse what it was shown with.
    if (tester.status !== 422) expectSuccess();
  }
  for (const link of $('a[href^="/"]')) {
    await tester.open(link.attribs.href);
    expectSuccess();
  }
}
