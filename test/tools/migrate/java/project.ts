import { join, resolve } from 'node:path';
import { jest } from '@jest/globals';
import ts from 'typescript';
import {
  JavaProgram,
  type TranslatedClass,
  type TranslationContext,
} from '../../../../src/tools/migrate/java/index.js';
import { writeFiles } from '../../../harness/test-application.js';

// Compiling against the framework's sources takes a while on a busy machine.
jest.setTimeout(240_000);

export const FIXTURES = resolve('test/tools/migrate/java/fixtures');
export const NO_XML: TranslationContext = { specificationOf: () => undefined };

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  useDefineForClassFields: false,
  skipLibCheck: true,
  types: ['node'],
  typeRoots: [resolve('node_modules/@types')],
  paths: {
    'nest-tapestry': [resolve('src/index.ts')],
    'nest-tapestry/java': [resolve('src/nest/ported-code/index.ts')],
    'nest-tapestry/*': [resolve('modules/*/index.ts')],
  },
};

/** Translates all classes of a folder, or of sources given by path. */
export async function translate(
  sources: string | Record<string, string | Buffer>,
  context = NO_XML,
  libraries: readonly string[] = [],
): Promise<TranslatedClass[]> {
  const program = await JavaProgram.read([typeof sources === 'string' ? sources : writeFiles(sources)], { libraries });
  expect(program.faults).toEqual([]);
  return program.translate(program.classNames, context);
}

/** `Class.method(…): reason` for all that is not ported. */
export function refusals(classes: readonly TranslatedClass[]): string[] {
  return classes
    .filter(({ hasSource }) => hasSource)
    .flatMap(({ className, methods }) =>
      methods.filter(({ translated }) => !translated).map(({ name, reason }) => `${className}.${name}: ${reason}`),
    );
}

function filesOf(classes: readonly TranslatedClass[]): Record<string, string> {
  return Object.assign({}, ...classes.map(({ path, source, modules }) => ({ [path]: source, ...modules })));
}

export function compilerErrors(classes: readonly TranslatedClass[]): string[] {
  const root = writeFiles(filesOf(classes));
  const files = classes.map(({ path }) => join(root, path));
  const program = ts.createProgram(files, OPTIONS);
  return files
    .map((file) => program.getSourceFile(file)!)
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].slice(0, 8))
    .map(({ file, start, messageText }) => {
      const line = file!.text.split('\n')[file!.getLineAndCharacterOfPosition(start!).line];
      return `${file!.fileName.slice(root.length)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')} in ${line}`;
    });
}

/** Imports the classes in the given order, and gives them by Java name. */
export async function load(
  classes: readonly TranslatedClass[],
  only?: readonly string[],
): Promise<Record<string, any>> {
  const scripts = Object.entries(filesOf(classes)).map(([path, source]) => [
    path.replace(/ts$/, 'mjs'),
    ts.transpileModule(source, { compilerOptions: OPTIONS }).outputText.replace(/(from '\..*)\.js'/g, "$1.mjs'"),
  ]);
  const root = writeFiles(Object.fromEntries(scripts));
  const loaded: Record<string, unknown> = {};
  for (const { javaName, className, path, hasValue } of classes) {
    if (hasValue && (!only || only.includes(javaName)))
      loaded[javaName] = (await import(join(root, path.replace(/ts$/, 'mjs'))))[className];
  }
  return loaded;
}
