import { readFileSync } from 'node:fs';
import { compile } from './support.js';

/** What OGNL 2.6.3 on Java 17 prints for each expression. */
const ANSWERS: Record<string, string> = JSON.parse(
  readFileSync('test/languages/ognl/fixtures/java-answers.json', 'utf8'),
);

it.each(Object.entries(ANSWERS))('%s is %s, as in Java', (source, answer) => {
  expect(compile(source).text({})).toBe(answer);
});

it.each([
  ['"n" + (1 + 2)', 'n3'],
  ['5.5 % 2', '1.5'],
  ['1 << 33', '2'],
  ['null + 1', '1'],
  ["'a' + 'b'", 'ab'],
  ['{1} == {2}', 'false'],
  ['"seven" == 7', 'false'],
  ['@java.util.Arrays@asList(new int[] {1, 2})', '[1, 2]'],
  ['seven / 2', '3.5'],
  ['seven * 1.0', '7.0'],
])('%s is %s, unlike in the original', (source, answer) => {
  expect(compile(source).text({ seven: 7 })).toBe(answer);
});
