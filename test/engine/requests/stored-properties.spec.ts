import { BasePage, MemorySessionStore, Page, Persistent } from 'nest-tapestry';
import { start } from '../../harness/test-application.js';
import { insert } from './support.js';

const keep = (page: BasePage, name: string, value: unknown) => page.fireObservedChange(name, value);

it('ignores a stored value whose property is no longer persistent, and restores one that code has kept', async () => {
  @Page({ name: 'Home', template: '' })
  class Before extends BasePage {
    @Persistent() total = 0;
    @Persistent() tab = 'first';
    @Persistent() gone = 0;
    @Persistent() action = '';
    note = '';
    computed = '';

    pageBeginRender() {
      Object.assign(this, { total: 5, tab: 'stored', gone: 1, action: 'text' });
      keep(this, 'note', 'kept');
      keep(this, 'computed', 'kept');
    }
  }
  @Page({ name: 'Home', template: insert("total + ' ' + tab + ' ' + action() + ' ' + note + ' ' + computed") })
  class After extends BasePage {
    tab = 'first';
    note = '';

    get total() {
      return 7;
    }

    get computed() {
      return 'anew';
    }

    action() {
      return 'method';
    }
  }
  const session = { store: new MemorySessionStore() };
  const first = await fetch(`${(await start({ session, pages: [Before] })).origin}/app`);
  const cookie = first.headers.getSetCookie()[0]!.split(';')[0]!;
  const second = await fetch(`${(await start({ session, pages: [After] })).origin}/app`, { headers: { cookie } });
  expect(await second.text()).toBe('7 first method kept anew');
});
