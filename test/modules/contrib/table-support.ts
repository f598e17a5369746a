import { BasePage, Page } from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { start, type TestSetup, textOf } from '../../harness/test-application.js';

/** Starts an application whose Home page is this class, with this template. */
export function startHome(template: string, base: new () => BasePage = BasePage, setup: TestSetup = {}) {
  @Page({ template })
  class Home extends base {}

  return start({ pages: [Home], libraries: { contrib: ContribLibrary }, ...setup });
}

/** The text of the cells of one column. */
export function cells({ text }: { text: string }, column: string): string[] {
  const found = text.matchAll(new RegExp(`<td class="${column}ColumnValue">(.*?)</td>`, 'gs'));
  return [...found].map(([, cell]) => textOf({ text: cell! }));
}

/** The URL of the link with this text. */
export function hrefOf({ text }: { text: string }, label: string): string {
  return new RegExp(`href="([^"]*)">${label}<`).exec(text)![1]!.replaceAll('&amp;', '&');
}
