import { BasePage, Page, PathParam, QueryParam, type RequestCycle } from 'nest-tapestry';
import { start, textOf } from '../harness/test-application.js';

@Page({
  path: '/books/:id',
  template: `<span jwcid="@Insert" value="ognl:shown"/> <a jwcid="@DirectLink" listener="ognl:listeners.note">note</a>
    <form jwcid="@Form" listener="ognl:listeners.next"/>`,
})
class Book extends BasePage {
  @PathParam('id') bookId!: number;
  @QueryParam() full?: boolean;
  @QueryParam('tag') tags: string[] = [];
  noted = '';

  get shown() {
    return JSON.stringify([this.bookId, this.full, this.tags]) + this.noted;
  }

  note() {
    this.noted = ` noted ${this.bookId}`;
  }

  next(cycle: RequestCycle) {
    return cycle.redirectTo(Book, { id: this.bookId + 1 });
  }
}

@Page({ path: '/books/new', template: 'new' })
class NewBook extends BasePage {}

@Page({ path: '/files/*name', template: '<span jwcid="@Insert" value="ognl:name"/>' })
class Files extends BasePage {
  @PathParam() name!: string;
}

const linking = (...attributes: string[]) => {
  @Page({ path: '/', template: attributes.map((one) => `<a jwcid="@PageLink" ${one}/>`).join('') })
  class Home extends BasePage {}
  return Home;
};
const hrefs = ({ text }: { text: string }) =>
  text.match(/(?<=href=")[^"]*/g)!.map((url) => url.replaceAll('&amp;', '&'));

describe.each([
  ['Express', false],
  ['Fastify', true],
])('readable URLs on %s', (_, fastify) => {
  const pages = [Book, NewBook, Files];

  it('bind typed values, also under the old URL, and refuse what does not fit', async () => {
    const { visitor } = await start({ fastify, pages });
    expect(textOf(await visitor.get('/books/7?full=true&tag=a&tag=b'))).toBe('[7,true,["a","b"]] note');
    expect(textOf(await visitor.get('/app?service=page/Book&id=7'))).toBe('[7,null,[]] note');
    expect([textOf(await visitor.get('/books/new')), textOf(await visitor.get('/files/a/b%20c'))]).toEqual([
      'new',
      'a/b c',
    ]);
    expect([(await visitor.get('/books/seven')).status, (await visitor.get('/books/7?full=maybe')).status]).toEqual([
      404, 400,
    ]);
  });

  it('are what links generate', async () => {
    const Home = linking(
      'page="Book" parameters="ognl:7"',
      `page="Book" parameters="ognl:#{'id': 7, 'tag': {'a&amp;b', 'c'}}"`,
      'page="Files" parameters="a/b?c#d"',
      'page="Files" parameters="../x"',
      'page="Book"',
      'page="Home"',
    );
    const { visitor } = await start({ fastify, pages: [Home, ...pages] });
    expect(hrefs(await visitor.get('/'))).toEqual([
      '/books/7',
      '/books/7?tag=a%26b&tag=c',
      '/files/a/b%3Fc%23d',
      '/app?name=..%2Fx&service=page/Files',
      '/app?service=page/Book',
      '/',
    ]);
  });

  it('keep their values for the listeners of links and forms', async () => {
    const { visitor } = await start({ fastify, pages });
    await visitor.get('/books/7?tag=a');
    expect(textOf(await visitor.click('note'))).toBe('[7,null,["a"]] noted 7 note');
    expect(await visitor.submit()).toMatchObject({ status: 303, location: '/books/8' });
  });

  it('lie under the global prefix unless it excludes them', async () => {
    const Home = linking('page="Book" parameters="ognl:7"', 'page="NewBook"', 'page="Files" parameters="a"');
    const { visitor } = await start({
      fastify,
      pages: [Home, ...pages],
      prepare: (app) => app.setGlobalPrefix('shop', { exclude: ['books/:id'] }),
    });
    const urls = hrefs(await visitor.get('/shop'));
    expect(urls).toEqual(['/books/7', '/books/new', '/shop/files/a']);
    for (const url of urls) expect((await visitor.get(url)).status).toBe(200);
  });
});

describe('a wrong path stops the start', () => {
  it.each([
    ['/books/:other', 'is already that of the page Book'],
    ['/books/(', 'cannot be the path of a page'],
  ])('%s', async (path, message) => {
    @Page({ path, template: '' })
    class Wrong extends BasePage {}
    await expect(start({ pages: [Book, Wrong] })).rejects.toThrow(message);
  });
});
