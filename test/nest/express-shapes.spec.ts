import { setFlagsFromString } from 'node:v8';
import { Controller, Get } from '@nestjs/common';
import { BasePage, Page } from 'nest-tapestry';
import { start } from '../harness/test-application.js';

setFlagsFromString('--allow-natives-syntax');
const haveOneShape = new Function('a', 'b', 'return %HaveSameMap(a, b)');
const isHashTable = new Function('object', 'return !%HasFastProperties(object)');

@Page({ path: '/books/:id', template: 'book' })
class Book extends BasePage {}

@Controller()
class Plain {
  @Get('plain')
  show() {
    return 'plain';
  }
}

/** The requests and responses that middleware sees, after it has added to them. */
async function seenFor(...urls: string[]) {
  const seen: { request: any; response: any }[] = [];
  const { visitor } = await start({
    pages: [Book],
    module: { controllers: [Plain] },
    prepare(app) {
      app.getHttpAdapter().getInstance().request.greeting = 'hello';
      app.use((request: any, response: any, next: () => void) => {
        request.user = response.user = request.path;
        seen.push({ request, response: response.set('x-greeting', request.greeting) });
        next();
      });
    },
  });
  for (const url of urls) expect((await visitor.get(url)).status).toBe(200);
  return seen;
}

it('has V8 share a hidden class between the requests for pages, and between their responses', async () => {
  const [first, second] = (await seenFor('/books/1', '/books/2', '/books/3')).slice(1);
  expect(haveOneShape(first!.request, second!.request)).toBe(true);
  expect(haveOneShape(first!.response, second!.response)).toBe(true);
});

it("shows middleware a page's request as it does a controller's, which is left alone", async () => {
  const [page, plain] = await seenFor('/books/1', '/plain');
  expect(page!.request.user).toBe('/books/1');
  expect(page!.response.get('x-greeting')).toBe('hello');
  for (const side of ['request', 'response'] as const) {
    expect(Object.getPrototypeOf(page![side])).toBe(Object.getPrototypeOf(plain![side]));
    expect(Reflect.ownKeys(plain![side])).toEqual(expect.arrayContaining(Reflect.ownKeys(page![side])));
    expect(isHashTable(plain![side])).toBe(false);
  }
});
