import { BasePage, Listener, Page, PathParam, QueryParam, RequestCycle } from 'nest-tapestry';
import { start } from '../../harness/test-application.js';
import { clientOf, hiddenLinks } from './support.js';

let seen: unknown;

@Page({ path: '/items/:itemId', template: hiddenLinks('typed', 'inferred', 'rest') })
class Items extends BasePage {
  @PathParam() itemId = 0;
  @QueryParam() done = false;
  @QueryParam() owner: number | null = null;
  @QueryParam() since?: Date | null;
  @QueryParam() tags: number[] = [];
  @QueryParam() words = ['a'];
  @QueryParam() code = '';

  pageValidate() {
    const { itemId, done, owner, since, tags, words, code } = this;
    seen = { itemId, done, owner, since, tags, words, code };
  }

  @Listener() typed(id: number, _cycle: RequestCycle, name: string, flag: boolean) {
    seen = [id, name, flag];
  }

  @Listener() inferred(id: number | null, size = 10) {
    seen = [id, size];
  }

  @Listener() rest(...ids: number[]) {
    seen = ids;
  }
}

it('converts the values of a URL and of a link to the types that the class has written or implied', async () => {
  const ask = clientOf((await start({ pages: [Items] })).origin);
  const after = async (url: string) => ((await ask(url)).status === 200 ? seen : 'failed');
  expect(await after('/items/7?done=false&owner=3&since=2024-05-01&tags=1&tags=2&words=x&words=y&code=007')).toEqual({
    itemId: 7,
    done: false,
    owner: 3,
    since: new Date('2024-05-01'),
    tags: [1, 2],
    words: ['x', 'y'],
    code: '007',
  });
  expect(await after('/items/7?done=true&owner=&since=')).toMatchObject({ done: true, owner: null, since: undefined });

  const link = (name: string, ...values: string[]) =>
    `/items/1?service=direct/0/Items/${name}&sp=${values.join('&sp=')}`;
  expect(await after(link('typed', 'S5', '42', 'Sfalse'))).toEqual([5, '42', false]);
  expect(await after(link('inferred', 'S5', 'S6'))).toEqual([5, 6]);
  expect(await after(link('inferred', 'X'))).toEqual([null, 10]);
  expect(await after(link('rest', 'S1', '2', 'S3'))).toEqual([1, 2, 3]);

  const unfit = [
    '/items/x',
    '/items/1?done=maybe',
    '/items/1?owner=me',
    '/items/1?tags=1&tags=b',
    link('typed', 'Sabc'),
    link('inferred', 'T'),
  ];
  const answers = await Promise.all(unfit.map((url) => ask(url)));
  expect(answers.map(({ status }) => status)).toEqual([404, 400, 400, 400, 400, 400]);
  expect(answers[4]!.text).toContain('argument 1 of typed that is no number');
});

enum Status {
  Open = 'open',
  Closed = 'closed',
}

enum Priority {
  Low = 1,
  High,
}

@Page({ path: '/issues/:status', template: '' })
class Issues extends BasePage {
  @PathParam() status!: Status;
  @QueryParam() priority: Priority | null = null;
  @QueryParam() sort: 'id' | 'title' = 'id';
  @QueryParam() was: Status[] = [];
  @QueryParam({ parse: (text) => text.toLowerCase() }) next?: Status;

  pageValidate() {
    seen = [this.status, this.priority, this.sort, this.was, this.next];
  }
}

it('takes only the values of an enum or a union', async () => {
  const ask = clientOf((await start({ pages: [Issues] })).origin);
  await ask('/issues/open?priority=2&sort=title&was=closed&was=open&next=OPEN');
  expect(seen).toEqual([Status.Open, Priority.High, 'title', [Status.Closed, Status.Open], Status.Open]);
  await ask('/issues/closed?priority=&sort=');
  expect(seen).toEqual([Status.Closed, null, 'id', [], undefined]);

  const unfit = ['lost', 'open?priority=3', 'open?priority=High', 'open?sort=password', 'open?was=open&was=x'];
  const answers = await Promise.all(unfit.map((url) => ask(`/issues/${url}`)));
  expect(answers.map(({ status }) => status)).toEqual([404, 400, 400, 400, 400]);
});
