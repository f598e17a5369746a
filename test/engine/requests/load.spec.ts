import { NotFoundException, UseGuards } from '@nestjs/common';
import { BaseComponent, BasePage, Component, Load, Page, QueryParam, type RequestCycle } from 'nest-tapestry';
import { later, start, textOf } from '../../harness/test-application.js';
import { clientOf, hiddenLinks, insert } from './support.js';

describe('@Load()', () => {
  it('runs once, after guards and pageValidate, and before the rewind, the listener and the render', async () => {
    const calls: string[] = [];
    @Component({ template: '' })
    class Menu extends BaseComponent {
      @Load() fetch() {
        calls.push('menu');
      }
    }
    abstract class Base extends BasePage {
      @Load() first() {
        calls.push('base');
      }
    }
    @UseGuards({ canActivate: () => calls.push('guard') > 0 })
    @Page({
      template: `<i jwcid="@Menu"/><form jwcid="@Form" listener="ognl:listeners.save"><input jwcid="title@TextField" value="ognl:issue.title"/></form>
        <a jwcid="@ActionLink" listener="ognl:listeners.save">act</a> ${insert('issue.title')}`,
    })
    class Home extends Base {
      issue!: { title: string };

      pageValidate() {
        calls.push('validate');
      }

      @Load() async fetch() {
        this.issue = await later({ title: 'stored' });
        calls.push('load');
      }

      pageBeginRender() {
        calls.push('begin');
      }

      save() {
        calls.push(`save ${this.issue.title}`);
      }
    }
    const { visitor } = await start({ pages: [Home], components: [Menu] });
    const before = 'guard validate base load menu begin';
    await visitor.get('/app');
    expect(calls.splice(0).join(' ')).toBe(before);
    expect(textOf(await visitor.submit({ title: 'typed' }))).toBe('act typed');
    expect(calls.splice(0).join(' ')).toBe(`${before} save typed begin`);
    await visitor.click('act');
    expect(calls.join(' ')).toBe(`${before} save stored begin`);
  });

  it('sees what code has set on the page, and may answer in place of it', async () => {
    let erased = 0;
    @Page({ template: insert('word') })
    class Detail extends BasePage {
      key = '';
      word = '';

      activateExternalPage([key]: string[]) {
        this.key = key!;
      }

      @Load() fetch() {
        this.word = this.key.toUpperCase();
      }
    }
    @Page({ template: hiddenLinks('open', 'erase') })
    class Home extends BasePage {
      @QueryParam() outcome?: string;

      @Load() fetch(cycle: RequestCycle) {
        if (this.outcome === 'missing') throw new NotFoundException();
        if (this.outcome === 'redirect') cycle.redirectTo(Detail);
        return this.outcome === 'other' ? Detail : undefined;
      }

      open(cycle: RequestCycle) {
        void cycle.activate(Detail);
        cycle.getPage(Detail).key = 'set';
      }

      erase() {
        erased++;
      }
    }
    const ask = clientOf((await start({ pages: [Home, Detail] })).origin);
    expect([(await ask('direct/0/Home/open')).text, (await ask('external/Detail&sp=Sext')).text]).toEqual([
      'SET',
      'EXT',
    ]);
    const statuses = [];
    for (const outcome of ['missing', 'redirect', 'other'])
      statuses.push((await ask(`direct/0/Home/erase&outcome=${outcome}`)).status);
    expect([statuses, erased]).toEqual([[404, 303, 200], 0]);
  });
});
