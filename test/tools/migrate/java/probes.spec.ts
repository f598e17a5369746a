import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import type { TranslatedClass } from '../../../../src/tools/migrate/java/index.js';
import { writeFiles } from '../../../harness/test-application.js';
import { install } from '../support.js';
import { generatedClass } from './generated-programs.js';
import { readJava, record, TIME_ZONE } from './jdk-recorder.js';
import { translate } from './project.js';

// A probe is a `public static String name()`, and expected.json holds what JDK 17 answers. After a change to the Java,
// run this file with RECORD_WITH set to the jar of Commons Lang 2.6. SEEDS=40 then also records forty seeded classes.
const PROBES = resolve('test/tools/migrate/java/probes');
const ANSWERS = join(PROBES, 'expected.json');

/** These show the four differences that docs/java-translation.md describes, each with its warning. */
const DIFFERENT: Readonly<Record<string, readonly [ours: string, warning: string]>> = {
  'shop.Lists.fixedSizeList': ['3', 'java-array-as-list'],
  'shop.Lists.indexOfRow': ['0', 'java-array-as-list'],
  'shop.Lists.optionsByIntegerKey': ['[Mar, Jan, Feb]', 'java-hash-order'],
  'shop.Lists.parameterIsList': ['list', 'java-array-as-list'],
  'shop.Numbers.byteCounter': ['ok 2700000000', 'java-int-overflow'],
  'shop.Texts.identityOfStrings': ['same object', 'java-string-identity'],
};

/** These throw rather than guess. */
const REFUSED: Readonly<Record<string, string>> = {
  'depot.Boxes.identity': 'java-not-ported',
  'depot.Boxes.identityOfNewBoolean': 'java-not-ported',
  'depot.Records.subclassOfTreeMap': 'java-not-ported',
  'office.Arithmetic.fibonacci': 'java-long-inexact',
  'shop.Modern.localDate': 'java-not-ported',
  'shop.Modern.stream': 'java-not-ported',
  'shop.Numbers.idParameterWithFallback': 'java-long-inexact',
  'shop.Numbers.longMax': 'java-long-inexact',
  'shop.Numbers.orderNumberFromTimestamp': 'java-long-inexact',
};

const RUNNER = `const outcomes = {};
for (const [probe, path, className, method] of JSON.parse((await import('node:fs')).readFileSync(0, 'utf8'))) {
  try {
    outcomes[probe] = (await import(path))[className][method]();
  } catch (error) {
    outcomes[probe] = error.code?.startsWith('java-') ? error.code : 'throws ' + error;
  }
}
console.log(JSON.stringify(outcomes));`;

const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8')) as Record<string, string>;
const paths = readdirSync(join(PROBES, 'java'), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.java'))
  .map((path) => path.replaceAll('\\', '/'));
const generated = Object.fromEntries(
  Array.from({ length: Number(process.env.SEEDS ?? 1) }, (_, seed) => [
    `generated/Seed${seed}.java`,
    generatedClass(`Seed${seed}`, seed, 12),
  ]),
);

if (process.env.RECORD_WITH) {
  const encodings = readJson(join(PROBES, 'encodings.json'));
  const written = Object.fromEntries(
    paths.map((path) => [path, readJava(join(PROBES, 'java', path), encodings[path])]),
  );
  writeFileSync(ANSWERS, `${JSON.stringify(record({ ...written, ...generated }, process.env.RECORD_WITH), null, 2)}\n`);
}
const expected = readJson(ANSWERS);
const classOf = (probe: string): string => probe.slice(0, probe.lastIndexOf('.'));

/** With the options of a migrated project, against the built package. */
function compile(project: string, files: readonly string[]): string[] {
  const program = ts.createProgram(
    files.map((path) => join(project, path)),
    {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      strict: true,
      skipLibCheck: true,
      types: ['node'],
      typeRoots: [resolve('node_modules/@types')],
    },
  );
  program.emit();
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start!).line];
    return `${ts.flattenDiagnosticMessageText(messageText, ' ')} in ${line}`;
  });
}

describe('translated probes', () => {
  let classes: TranslatedClass[];
  let errors: string[];
  let outcomes: Record<string, string>;
  const translated = (probe: string): TranslatedClass => classes.find(({ javaName }) => javaName === classOf(probe))!;

  beforeAll(async () => {
    const written = Object.fromEntries(paths.map((path) => [path, readFileSync(join(PROBES, 'java', path))]));
    classes = await translate({ ...written, ...generated });
    const files = Object.assign({}, ...classes.map(({ path, source, modules }) => ({ [path]: source, ...modules })));
    const project = writeFiles({ ...files, 'package.json': '{ "type": "module" }', 'run.js': RUNNER });
    install(project);
    errors = compile(project, Object.keys(files));
    const calls = Object.keys(expected).map((probe) => {
      const { path, className } = translated(probe);
      return [probe, `./${path.replace(/ts$/, 'js')}`, className, probe.split('.').at(-1)];
    });
    const env = { ...process.env, TZ: TIME_ZONE, LC_ALL: 'en_US.UTF-8' };
    const output = execFileSync(process.execPath, [join(project, 'run.js')], { env, input: JSON.stringify(calls) });
    outcomes = JSON.parse(String(output)) as Record<string, string>;
  });

  it('compile', () => {
    expect(errors).toEqual([]);
  });

  it.each([...new Set(Object.keys(expected).map(classOf))])('answer as the JDK does: %s', (name) => {
    const probes = Object.keys(expected).filter((probe) => classOf(probe) === name);
    const table = (answer: (probe: string) => string | undefined) =>
      Object.fromEntries(probes.map((probe) => [probe, answer(probe)]));
    expect(table((probe) => outcomes[probe])).toEqual(
      table((probe) => DIFFERENT[probe]?.[0] ?? REFUSED[probe] ?? expected[probe]),
    );
  });

  it.each(Object.entries(DIFFERENT))('are warned of where they differ: %s', (probe, [, code]) => {
    const { methods, warnings } = translated(probe);
    const lines = methods.map(({ location }) => location.line!);
    const start = methods.find(({ name }) => name === `${probe.split('.').at(-1)}()`)!.location.line!;
    const end = Math.min(...lines.filter((line) => line > start));
    const inside = warnings.filter(({ location }) => location!.line! >= start && location!.line! < end);
    expect(inside.map((warning) => warning.code)).toEqual([code]);
  });
});
