import type { Files } from './new-files.js';
import { projectSkeleton } from './skeleton.js';

const MODULE = `import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';
import { Home } from './home.page.js';

@Module({
  imports: [TapestryModule.forRoot({ pages: [Home], development: process.argv.includes('--dev') })],
})
export class AppModule {}
`;

const PAGE = `import { BasePage, Listener, Page, Persistent, RequestCycle } from 'nest-tapestry';

@Page({ path: '/' })
export class Home extends BasePage {
  name = '';

  @Persistent({ strategy: 'flash' }) greeting = '';

  @Listener()
  greet(cycle: RequestCycle) {
    this.greeting = \`Hello, \${this.name || 'stranger'}!\`;
    return cycle.redirectTo(Home);
  }
}
`;

const TEMPLATE = `<!doctype html>
<html lang="en">
  <head>
    <title>Welcome</title>
  </head>
  <body>
    <h1>Welcome</h1>
    <p><span jwcid="@Insert" value="ognl:greeting">The greeting goes here.</span></p>
    <form jwcid="@Form" listener="ognl:listeners.greet">
      <label>Your name <input jwcid="@TextField" value="ognl:name" /></label>
      <button>Greet me</button>
    </form>
  </body>
</html>
`;

const TEST = `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PageTester } from 'nest-tapestry/testing';
import { AppModule } from './app.module.js';
import { Home } from './home.page.js';

test('greets the visitor by name', async (t) => {
  const tester = await PageTester.create({ imports: [AppModule] });
  t.after(() => tester.close());

  await tester.open(Home);
  tester.fill('Your name', 'Ada');
  await tester.click('Greet me');

  assert.match(tester.text(), /Hello, Ada!/);
});
`;

/** The least that is worth running: a page with a form, and its test. */
export function starterApplication(folder: string): Files {
  return {
    ...projectSkeleton({ folder }),
    'src/app.module.ts': MODULE,
    'src/home.page.ts': PAGE,
    'src/home.page.html': TEMPLATE,
    'src/home.page.test.ts': TEST,
  };
}
