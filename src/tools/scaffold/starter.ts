import type { Files } from './new-files.js';
import { json, projectSkeleton } from './skeleton.js';

const MODULE = `import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';
import { Home } from './home.page.js';

@Module({
  imports: [TapestryModule.forRoot({ modern: true, pages: [Home], development: process.argv.includes('--dev') })],
})
export class AppModule {}
`;

const PAGE = `import { BasePage, Page, type RequestCycle } from 'nest-tapestry';

@Page({ path: '/' })
export class Home extends BasePage {
  readonly title = 'Welcome';
  name = '';

  greet(cycle: RequestCycle) {
    cycle.flash(\`Hello, \${this.name || 'stranger'}!\`);
    return cycle.redirectTo(Home);
  }
}
`;

const TEMPLATE = `<html jwcid="@Shell" title="{{ title }}">
  <body jwcid="@Body">
    <main>
      <h1>{{ title }}</h1>
      <div jwcid="@Flashes"></div>
      <form jwcid="@Form" success="ognl:listeners.greet">
        <div jwcid="@Field" label="Your name"><input jwcid="@TextField" value="ognl:name" /></div>
        <button>Greet me</button>
      </form>
    </main>
  </body>
</html>
`;

const TEST = `import { PageTester } from 'nest-tapestry/testing';
import { AppModule } from './app.module.js';
import { Home } from './home.page.js';

describe('Home', () => {
  let tester: PageTester;

  beforeEach(async () => {
    tester = await PageTester.create({ imports: [AppModule] });
  });

  afterEach(() => tester.close());

  it('greets the visitor by name', async () => {
    await tester.open(Home);
    tester.fill('Your name', 'Ada');
    await tester.click('Greet me');

    expect(tester.text('[role=status]')).toBe('Hello, Ada!');
  });
});
`;

const JEST_CONFIG = `/** @type {import('jest').Config} */
export default {
  roots: ['src'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\\\.ts$': ['ts-jest', { useESM: true }] },
  // An import names the compiled file, and Jest runs the source.
  moduleNameMapper: { '^(\\\\.{1,2}/.*)\\\\.js$': '$1' },
  testTimeout: 30_000,
};
`;

/** The least that is worth running: a modern page with a form, and its test. */
export function starterApplication(folder: string): Files {
  return {
    ...projectSkeleton({
      folder,
      scripts: {
        check: 'nest-tapestry check src --project tsconfig.json',
        test: 'node --experimental-vm-modules --disable-warning=ExperimentalWarning node_modules/jest/bin/jest.js',
      },
      devDependencies: { '@types/jest': '^30.0.0', jest: '^30.0.0', 'ts-jest': '^29.4.0' },
      compilerOptions: { types: ['node', 'jest'], isolatedModules: true },
    }),
    'tsconfig.build.json': json({ extends: './tsconfig.json', exclude: ['**/*.spec.ts'] }),
    'jest.config.js': JEST_CONFIG,
    'src/app.module.ts': MODULE,
    'src/home.page.ts': PAGE,
    'src/home.page.html': TEMPLATE,
    'src/home.page.spec.ts': TEST,
  };
}
