import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { javaClassOf } from '../../../src/java/index.js';
import { load, refusals, translate } from '../../tools/migrate/java/project.js';
import { compile } from '../../languages/ognl/support.js';
import { type Case, javaOf, ognlOf, parseCases } from './cases.js';

const FOLDER = resolve('test/java/jdk');
const CASES = parseCases(readFileSync(`${FOLDER}/answers.jsonl`, 'utf8'));
const PER_CLASS = 50;

/** The errors by which we say that we will not guess. */
const REFUSALS = ['java-regex-unsupported', 'java-long-inexact'];

function answerOf(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    return REFUSALS.includes((error as { code?: string }).code ?? '') ? undefined : `!${javaClassOf(error)?.name}`;
  }
}

/** Which kind of IndexOutOfBoundsException a member throws is only kept for strings, lists and arrays themselves. */
const roughly = (answer: unknown) => String(answer).replace(/^!\w+(?=IndexOutOfBounds)/, '!');

function differences(answers: readonly unknown[], tolerated?: RegExp): string[] {
  const differs = ({ receiver, call, answer }: Case, index: number) =>
    answers[index] !== undefined &&
    roughly(answers[index]) !== roughly(answer) &&
    !tolerated?.test(`${receiver} ${call}`);
  expect(answers.filter((answer) => answer === undefined).length).toBeLessThan(CASES.length / 50);
  return CASES.flatMap((one, index) =>
    differs(one, index) ? `${one.receiver} ${one.call} is ${one.answer}, not ${String(answers[index])}` : [],
  );
}

describe('a call of the JDK gives the answer of JDK 17', () => {
  it('in an expression', () => {
    // A double that a variable or an array holds has lost its type there.
    const untypedDouble = /^java\.lang\.Double r .*(hashCode|Value)\(|copyOf\w*\(new double/;
    const answers = CASES.map((one) => answerOf(() => compile(ognlOf(one)).text({})));
    expect(differences(answers, untypedDouble)).toEqual([]);
  });

  it('in translated code', async () => {
    const methods = CASES.map((one, index) => `static String m${index}() { ${javaOf(one)} }`);
    const sources = Array.from({ length: Math.ceil(methods.length / PER_CLASS) }, (_, part) => [
      `Part${part}.java`,
      `class Part${part} {\n${methods.slice(part * PER_CLASS, (part + 1) * PER_CLASS).join('\n')}\n}`,
    ]);
    const classes = await translate(Object.fromEntries(sources));
    expect(refusals(classes)).toEqual([]);
    const parts = await load(classes);
    const answers = CASES.map((_, index) =>
      answerOf(() => parts[`Part${Math.floor(index / PER_CLASS)}`][`m${index}`]()),
    );
    expect(differences(answers)).toEqual([]);
  });
});

describe('programs that use files, their own collections and the common libraries', () => {
  let classes: Awaited<ReturnType<typeof load>>;

  beforeAll(async () => {
    classes = await load(await translate(`${FOLDER}/programs`));
  });

  const answers = JSON.parse(readFileSync(`${FOLDER}/programs/answers.json`, 'utf8')) as Record<string, string>;
  // The answers spell paths as Unix does.
  const probes = Object.entries(answers).filter(
    ([probe]) => process.platform !== 'win32' || !probe.includes('.Files.'),
  );

  it.each(probes)('%s', (probe, answer) => {
    const cut = probe.lastIndexOf('.');
    expect(classes[probe.slice(0, cut)][probe.slice(cut + 1)]()).toBe(answer);
  });

  it("are read by expressions through a Map's own get and a List's own size", () => {
    const [echo, squares] = ['Echo', 'Squares'].map((name) => new classes[`library.OwnCollections$${name}`]());
    const root = { echo, squares };
    expect(compile('echo.pears + echo["figs"] + echo.size + echo.keys + echo.put(1, 2)').text(root)).toBe(
      'pears!figs!1[any]kept',
    );
    expect(compile('squares[3] + " " + squares.size + squares.{? #this > 0 } + squares.isEmpty()').text(root)).toBe(
      '9 4[1, 4, 9]false',
    );
  });
});
