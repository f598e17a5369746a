import { BasePage } from 'nest-tapestry';
import { type Answer, type Browser, start, type TestSetup, xml } from './test-application.js';

/** In a template or a specification, this marks the place that the error must name. */
const MARK = '»';
const COMPARED_LENGTH = 30;

interface Details {
  /** Default: 500. */
  readonly status?: number;
  /** What the page's specification holds. */
  readonly specification?: string;
  readonly modern?: boolean;
  /** The text at the error's place, if that is in another file. With neither this nor a mark, it must have no place. */
  readonly at?: string;
  /** What provokes the error once the page has been opened. By default, opening it does. */
  act?(visitor: Browser, pageName: string): Promise<Answer>;
}

export type Mistake = readonly [code: string, template: string, details?: Details];

/** Serves each template as a page of the class `Subject`, in one application, and compares what is answered and logged. */
export async function expectMistakes(
  mistakes: readonly Mistake[],
  Subject: new (...providers: never[]) => BasePage = BasePage,
  setup: TestSetup = {},
): Promise<void> {
  const files = Object.assign({}, setup.files, ...mistakes.map((mistake, index) => filesOf(`Case${index}`, mistake)));
  const { newVisitor, logs } = await start({ ...setup, files, classes: { Subject, ...setup.classes } });
  const found = [];
  for (const [index, [, , { act } = {}]] of mistakes.entries()) {
    const visitor = newVisitor();
    logs.length = 0;
    const opened = await visitor.open(`Case${index}`);
    const { status } = act && opened.status === 200 ? await act(visitor, `Case${index}`) : opened;
    found.push({ ...firstErrorIn(logs), status });
  }
  expect(found).toEqual(mistakes.map(expectationOf));
}

/** The code of the first error that is logged, whether it has a fix, and the text from its place on. */
export function firstErrorIn(logs: readonly string[]): { code?: string; hasFix: boolean; at?: string } {
  const entry = logs.find((one) => /^(?:\S+ )?error /.test(one)) ?? '';
  const [, line, indent] = /^(.*)\n( +)\^$/m.exec(entry) ?? [];
  return {
    code: /error ([a-z-]+):/.exec(entry)?.[1],
    hasFix: entry.includes('\n  fix: '),
    at: line?.slice(indent!.length, indent!.length + COMPARED_LENGTH),
  };
}

function filesOf(name: string, [, template, { specification = '', modern = false } = {}]: Mistake) {
  const content = `<property name="nest-tapestry.modern" value="${modern}"/>\n${specification.replace(MARK, '')}\n`;
  return {
    [`${name}.html`]: template.replace(MARK, ''),
    [`WEB-INF/${name}.page`]: xml(`<page-specification class="Subject">${content}</page-specification>`),
  };
}

function expectationOf([code, template, { status = 500, specification = '', at } = {}]: Mistake) {
  const marked = template.split(MARK)[1] ?? specification.split(MARK)[1];
  const start = (at ?? marked)?.slice(0, COMPARED_LENGTH);
  return { code, status, hasFix: true, at: at === undefined ? start : expect.stringMatching(startingWith(start!)) };
}

const startingWith = (text: string) => new RegExp(`^${text.replace(/\W/g, '\\$&')}`);

export const form = (body: string, attributes = '') => `<form jwcid="@Form" ${attributes}>${body}</form>`;

export const insert = (expression: string) => `<b jwcid="@Insert" value="ognl:${expression}"/>`;

/** Submits the page's form with these fields changed; null leaves one out. */
export const submitting =
  (fields: object = {}) =>
  (visitor: Browser) =>
    visitor.submit(fields);

export const clicking = (text: string) => (visitor: Browser) => visitor.click(text);
