import { BasePage, Page } from 'nest-tapestry';
import { start } from '../testing/start.js';

@Page({ modern: true, template: '<h1>Home</h1>\n<p>{{ title.nope() }}</p>' })
class Home extends BasePage {
  title = '';
}

@Page({ name: 'Exception', template: '<h1>Sorry</h1><div jwcid="@ExceptionDisplay" exceptions="ognl:exception"/>' })
class Sorry extends BasePage {
  exception: unknown = null;
}

async function failing(development: boolean) {
  const tester = await start(
    { development, pages: [Home, Sorry] },
    { allowErrors: true, application: { logger: false } },
  );
  await tester.open(Home);
  return tester;
}

describe("ExceptionDisplay in an application's own page", () => {
  it('brings a stylesheet for itself alone, and keeps its lines apart without it', async () => {
    const tester = await failing(true);
    const marked = /<mark>(.*?)<\/mark>/s.exec(tester.html)![1]!.replace(/<.*?>/g, '');
    expect(marked.split('\n')).toEqual([expect.stringContaining('title.nope()'), expect.stringMatching(/^ +\^$/), '']);

    await tester.open(tester.attribute('link[rel=stylesheet]', 'href')!);
    expect(tester.html.match(/^\S.*\{$/gm)).toEqual(['.tapestry-exception {']);
  });

  it('shows the status alone in production', async () => {
    expect((await failing(false)).html).toBe(
      '<h1>Sorry</h1><div class="tapestry-exception">Internal Server Error</div>',
    );
  });
});
