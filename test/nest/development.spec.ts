import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { screenshot, useChromium } from '../harness/chromium.js';
import { start, textOf, writeFiles, xml } from '../harness/test-application.js';

const newTab = useChromium();
const specification = (word: string) =>
  xml(`<page-specification><property-specification name="word" initial-value="'${word}'"/></page-specification>`);

describe('in development', () => {
  it('an edit to a template, a specification or a catalog shows on the next request', async () => {
    const template = '<span jwcid="@Insert" value="ognl:word"/> <span key="word"/>';
    const { visitor, root } = await start({
      files: { 'Home.html': template, 'WEB-INF/Home.page': specification('one') },
    });
    const edits: Record<string, string>[] = [
      {},
      { 'Home.html': `new ${template}` },
      { 'WEB-INF/Home.page': specification('three') },
      { 'WEB-INF/Home.properties': 'word=four' },
    ];
    const seen = [];
    for (const edit of edits) {
      writeFiles(edit, root);
      seen.push(textOf(await visitor.get('/app')));
    }
    expect(seen).toEqual(['one [WORD]', 'new one [WORD]', 'new three [WORD]', 'new three four']);
  });

  it('the browser reloads by itself, into an error and out of it', async () => {
    const page = (body: string) => ({ 'Home.html': `<html>\n<body>\n  <h1>Books</h1>\n  ${body}\n</body>\n</html>` });
    const { origin, root } = await start({ files: page('first') });
    const tab = await newTab();
    await tab.goto(`${origin}/app?service=page/Home`);
    writeFiles(
      page('<p jwcid="@Conditional" condition="true"><span jwcid="@Insert" value="ognl:pageNmae"/></p>'),
      root,
    );
    expect(await tab.textContent('.fix')).toContain('Did you mean "pageName"?');
    await screenshot(tab, 'error-page');
    writeFiles(page('<p id="mended">mended</p>'), root);
    expect(await tab.textContent('#mended')).toBe('mended');
  });

  it('production has no such script', async () => {
    const { newVisitor } = await start({ development: false, files: { 'Home.html': 'plain' } });
    const visitor = newVisitor({ accept: 'text/html' });
    expect([(await visitor.get('/app')).text, (await visitor.get('/.tapestry/version')).status]).toEqual([
      'plain',
      404,
    ]);
  });
});

describe('at the start', () => {
  it('preload fails with the errors of all pages', async () => {
    const files = {
      'Fine.html': '',
      'A.html': '<i jwcid="@Nothing"/>',
      'B.html': '<i jwcid="@Insert" value="ognl:1 +" class="ognl:)"/>',
    };
    await expect(start({ preload: true, files })).rejects.toThrow(
      /^3 errors keep.*A\.html:1:1.*B\.html:1:.*B\.html:1:/s,
    );
  });

  it('a template that is missing from dist is reported with the setting that mends it', () => {
    const root = writeFiles({
      'dist/main.mjs': `
        import { Module } from '@nestjs/common';
        import { NestFactory } from '@nestjs/core';
        import { BasePage, Page, TapestryModule } from ${JSON.stringify(resolve('dist/index.js'))};
        class Cart extends BasePage {}
        Page()(Cart);
        class Root {}
        Module({ imports: [TapestryModule.forRoot({ pages: [Cart] })] })(Root);
        await NestFactory.createApplicationContext(Root, { logger: false }).catch((error) => console.log(error.message));`,
    });
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
    const output = execFileSync(process.execPath, [join(root, 'dist/main.mjs')], { encoding: 'utf8' });
    expect(output).toMatch(
      /main\.mjs:6:.*no template for the page Cart.*nest-cli\.json: "compilerOptions": \{ "assets".*dist\/Cart\.html/s,
    );
  });
});
