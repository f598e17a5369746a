import { jest } from '@jest/globals';
import { BasePage, Page } from 'nest-tapestry';
import { start } from '../testing/start.js';

@Page({ path: '/books/:id{/:tab}', template: '' })
class Book extends BasePage {}

@Page({
  template: `<a jwcid="@PageLink" page="Book" parameters="ognl:1">Whole</a>
    <a jwcid="@PageLink" page="Book">Without</a>
    <a jwcid="@PageLink" page="Book" parameters="ognl:#{'id': null}">With null</a>`,
})
class Home extends BasePage {}

it.each([
  [true, 2],
  [false, 0],
])('with development %s, logs %i links that lack a value of the path', async (development, count) => {
  const logger = { log: jest.fn(), warn: jest.fn(), error: jest.fn() };
  const tester = await start({ development, pages: [Home, Book] }, { application: { logger } });
  await tester.open(Home);
  await tester.reload();
  expect(logger.warn.mock.calls.filter(([text]) => /route-value-missing.* :id,/.test(String(text)))).toHaveLength(
    count,
  );
});
