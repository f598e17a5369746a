/** A Nest application as its own CLI lays one out, with the test runner that it comes with. */
export interface NestProject {
  readonly name: string;
  readonly nest: number;
  readonly type: 'module' | 'commonjs';
  readonly tools: Record<string, string>;
  readonly test: string;
  readonly jest?: object;
}

export const ESM: NestProject = {
  name: 'ESM on Nest 12, with Vitest',
  nest: 12,
  type: 'module',
  tools: { typescript: '~6.0.0', vitest: '^4.1.0', vite: '^8.0.0' },
  test: 'vitest run --globals --dir src',
};

export const COMMON_JS: NestProject = {
  name: 'CommonJS on Nest 11, with Jest',
  nest: 11,
  type: 'commonjs',
  tools: { typescript: '^5.8.0', jest: '^30.0.0', 'ts-jest': '^29.4.0' },
  test: 'jest',
  jest: {
    preset: 'nest-tapestry',
    rootDir: 'src',
    testRegex: '.*\\.spec\\.ts$',
    transform: { '^.+\\.(t|j)s$': 'ts-jest' },
  },
};

const MAIN = `import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { AppModule } from './app.module.js';

async function bootstrap() {
  const app = await (process.argv.includes('--fastify')
    ? NestFactory.create(AppModule, new FastifyAdapter())
    : NestFactory.create(AppModule));
  await app.listen(0, '127.0.0.1');
  console.log(await app.getUrl());
}
void bootstrap();
`;

const APP_MODULE = `import { Module } from '@nestjs/common';
import { HelloModule } from './hello.module.js';

@Module({ imports: [HelloModule] })
export class AppModule {}
`;

/** Beside the README's page: a form whose template is a file, with a provider, a guard and a prefix. */
const SPEC = `import { Injectable, Scope, UseGuards, type CanActivate } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { BasePage, Page, TapestryModule } from 'nest-tapestry';
import { PageTester } from 'nest-tapestry/testing';
import { AppModule } from './app.module.js';
import { Hello } from './hello.module.js';

@Injectable({ scope: Scope.REQUEST })
class Greeter {
  word = 'Hello';
}

@Injectable()
class Closed implements CanActivate {
  canActivate() {
    return false;
  }
}

@Page({ path: '/greet', templateUrl: 'greet.html' })
class Greet extends BasePage {
  name = '';

  constructor(readonly greeter: Greeter) {
    super();
  }
}

@Page({ template: 'Secret' })
@UseGuards(Closed)
class Vault extends BasePage {}

it('drives the pages', async () => {
  const imports = [AppModule, TapestryModule.forFeature({ pages: [Greet, Vault] })];
  const builder = Test.createTestingModule({ imports, providers: [Greeter] });
  const tester = await PageTester.create(builder, { setup: (app) => app.setGlobalPrefix('site') });
  try {
    await tester.open(Hello);
    await tester.click('Wave');
    expect(tester.text()).toContain('waved 1 times');

    await tester.open(Greet);
    tester.fill('Name', 'Ada');
    await tester.submit();
    expect(tester.url).toMatch(/^.site/);
    expect(tester.text('h1')).toBe('Hello Ada');

    await tester.open(Vault);
    expect(tester.status).toBe(403);
  } finally {
    await tester.close();
  }
}, 60_000);
`;

const TEMPLATE = `<h1><span jwcid="@Insert" value="ognl:greeter.word + ' ' + name"/></h1>
<form jwcid="@Form">Name <input jwcid="@TextField" value="ognl:name"/></form>`;

export function filesOfProject({ nest, type, tools, test, jest }: NestProject): Record<string, string | object> {
  const packages = ['cli', 'common', 'core', 'platform-express', 'platform-fastify', 'testing'];
  // CommonJS code names its imports without an extension.
  const code = (text: string) => (type === 'module' ? text : text.replaceAll(".js';", "';"));
  return {
    'package.json': {
      private: true,
      type,
      scripts: { build: 'nest build', test },
      jest,
      dependencies: {
        ...Object.fromEntries(packages.map((name) => [`@nestjs/${name}`, `^${nest}.0.0`])),
        '@types/node': '^22.10.0',
        'reflect-metadata': '^0.2.2',
        rxjs: '^7.8.1',
        ...tools,
      },
    },
    'tsconfig.json': {
      compilerOptions: {
        module: 'nodenext',
        target: 'ES2023',
        types: ['node'],
        rootDir: 'src',
        outDir: 'dist',
        declaration: true,
        esModuleInterop: true,
        isolatedModules: true,
        emitDecoratorMetadata: true,
        experimentalDecorators: true,
        skipLibCheck: true,
        strict: true,
      },
      include: ['src'],
    },
    'tsconfig.build.json': { extends: './tsconfig.json', exclude: ['**/*.spec.ts'] },
    'nest-cli.json': { sourceRoot: 'src' },
    'src/main.ts': MAIN,
    'src/app.module.ts': code(APP_MODULE),
    'src/pages.spec.ts': code(SPEC),
    'src/greet.html': TEMPLATE,
  };
}
