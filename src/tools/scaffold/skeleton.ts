import { basename, resolve } from 'node:path';
import type { Files } from './new-files.js';
import { ownSpecifier } from './own-package.js';

interface SkeletonOptions {
  /** Where the project will be; it is named after that. */
  readonly folder: string;
  /** Added to the usual ones, which they may replace. */
  readonly scripts?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  /** Added to the usual ones, which they may replace. */
  readonly compilerOptions?: object;
}

const NEST = '^12.0.0';

const COMPILER_OPTIONS = {
  target: 'ES2023',
  module: 'NodeNext',
  types: ['node'],
  rootDir: 'src',
  outDir: 'dist',
  sourceMap: true,
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

const NEST_CLI = {
  sourceRoot: 'src',
  compilerOptions: {
    deleteOutDir: true,
    assets: ['**/*.{html,properties,page,jwc,application,library,script,css,svg,png,gif,jpg}'],
  },
};

const MAIN = `import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module.js';

const app = await NestFactory.create(AppModule);
await app.enableShutdownHooks().listen(process.env.PORT ?? 3000);
Logger.log(\`Listening at \${await app.getUrl()}\`, 'Main');
`;

/**
 * A Nest project that lacks only `src/app.module.ts`, with its `AppModule`. `npm run start:dev` passes it `--dev`,
 * and `npm test` runs the `*.test.ts` files with node:test, from `dist`.
 */
export function projectSkeleton(options: SkeletonOptions): Files {
  return {
    'package.json': json(manifest(options)),
    'tsconfig.json': json({ compilerOptions: { ...COMPILER_OPTIONS, ...options.compilerOptions }, include: ['src'] }),
    'nest-cli.json': json(NEST_CLI),
    '.gitignore': 'node_modules\ndist\n',
    'src/main.ts': MAIN,
  };
}

function manifest({ folder, devDependencies, scripts }: SkeletonOptions): object {
  return {
    name: packageName(folder),
    private: true,
    type: 'module',
    scripts: {
      build: 'nest build',
      start: 'nest start',
      'start:dev': 'nest start --watch -- --dev',
      'start:prod': 'node dist/main.js',
      test: 'nest build && cd dist && node --enable-source-maps --test',
      ...scripts,
    },
    dependencies: {
      '@nestjs/common': NEST,
      '@nestjs/core': NEST,
      '@nestjs/platform-express': NEST,
      'nest-tapestry': ownSpecifier(),
      'reflect-metadata': '^0.2.2',
      rxjs: '^7.8.2',
    },
    devDependencies: {
      '@nestjs/cli': NEST,
      '@nestjs/testing': NEST,
      '@types/node': '^20.19.0',
      typescript: '~6.0.0',
      ...devDependencies,
    },
  };
}

function packageName(folder: string): string {
  const words = basename(resolve(folder))
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-') ?? 'app';
}

export function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
