import { UseGuards } from '@nestjs/common';
import { BasePage, Load, Page, QueryParam, type RequestCycle } from 'nest-tapestry';
import { start } from '../../harness/test-application.js';
import { clientOf, hiddenLinks } from './support.js';

// With a guard anywhere, a request's page is sought before its service runs.
@UseGuards({ canActivate: () => true })
@Page({ path: '/', template: hiddenLinks('leave', 'leaveFor') })
class Start extends BasePage {
  @QueryParam() next = '';

  @Load()
  follow(cycle: RequestCycle) {
    if (this.next) cycle.redirectTo(this.next, { seen: 'a&b' });
  }

  leave(cycle: RequestCycle) {
    this.engine.restart(cycle);
  }

  leaveFor(cycle: RequestCycle) {
    this.engine.restart(cycle);
    return cycle.redirectTo('/login');
  }
}

async function open(pages: Record<string, new () => BasePage> = {}) {
  const { origin } = await start({ modern: true, pages: { Start, ...pages } });
  const request = clientOf(origin);
  return async (path: string) => {
    const { status, headers } = await request(path);
    return [status, headers.location];
  };
}

it('redirects to a path of the site, and to nothing that a browser would take for another site', async () => {
  const ask = await open();
  const follow = (next: string) => ask(`/?next=${encodeURIComponent(next)}`);
  expect(await follow('/books')).toEqual([303, '/books?seen=a%26b']);
  expect(await follow('/books?page=2#top')).toEqual([303, '/books?page=2&seen=a%26b#top']);
  for (const next of ['//other.test', '/\\other.test', '\\\\other.test', '/\t/other.test', 'https://other.test'])
    expect(await follow(next)).toEqual([400, undefined]);
});

it('starts at the page whose path is a slash, unless there is a Home', async () => {
  const ask = await open();
  expect(await ask('direct/0/Start/leave')).toEqual([302, '/app']);
  expect(await ask('/app')).toEqual([303, '/']);
  expect(await ask('direct/0/Start/leaveFor')).toEqual([303, '/login']);

  @Page({ template: 'Home' })
  class Home extends BasePage {}
  expect(await (await open({ Home }))('/app')).toEqual([200, undefined]);
});
