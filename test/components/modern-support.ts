import { load } from 'cheerio';
import type { BasePage } from 'nest-tapestry';
import { type Answer, start, type TestSetup } from '../harness/test-application.js';

/** Starts a modern application whose Home is this page, and opens it. */
export async function openModern(page: new () => BasePage, more: TestSetup = {}) {
  const application = await start({ modern: true, pages: { Home: page }, ...more });
  return { ...application, first: await application.visitor.get('/app') };
}

export const domOf = ({ text }: Answer) => load(text);

/** An attribute, or else the text, of each element that a selector finds. */
export function all(answer: Answer, selector: string, attribute?: string): (string | undefined)[] {
  const $ = domOf(answer);
  return [...$(selector)].map((element) => (attribute ? $(element).attr(attribute) : $(element).text().trim()));
}

/** The error that each control points to, by the name of the control. */
export function errorsOf(answer: Answer): Record<string, string> {
  const $ = domOf(answer);
  const pairs = [...$('[aria-invalid=true]')].map((control) => {
    const id = $(control).attr('aria-describedby')!.split(' ').at(-1);
    return [$(control).attr('name'), $(`#${id}`).text()];
  });
  return Object.fromEntries(pairs);
}

export const form = (body: string, more = '') => `<form jwcid="@Form" ${more}>${body}</form>`;

/** A labelled TextField whose id is the last name of its path. */
export const input = (path: string, more = '') =>
  `<div jwcid="@Field" label="${path}"><input jwcid="${path.split('.').at(-1)}@TextField" value="ognl:${path}" ${more}/></div>`;
