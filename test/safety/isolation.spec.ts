import { Bean, BaseComponent, BasePage, Component, Page, Persistent, type RequestCycle } from 'nest-tapestry';
import { later, start, textOf, xml } from '../harness/test-application.js';
import { direct, Gate, PLATFORMS, send, until } from './support.js';

describe.each(PLATFORMS)('200 interleaved visitors on %s', (_, fastify) => {
  it('never see each other, also after errors and aborted connections', async () => {
    let gate = new Gate();
    const pause = async (name: string) => {
      for (let turn = Number(name.slice(1)) % 4; turn > 0; turn--) await later();
    };

    @Component({ template: '<i jwcid="@Insert" value="ognl:seen"/>' })
    class Echo extends BaseComponent {
      #names: string[] = [];

      get seen() {
        this.#names.push((this.page as Home).loose ?? '');
        return later().then(() => this.#names.join());
      }
    }

    @Page({
      template: `<a jwcid="enter@DirectLink" listener="ognl:listeners.enter"/>
        <p jwcid="@Insert" value="ognl:everything"/> <span jwcid="@Echo"/>
        <b jwcid="@Foreach" source="ognl:items" value="ognl:item"><u jwcid="@Insert" value="ognl:slowItem"/></b>`,
    })
    class Home extends BasePage<Map<string, string>> {
      declare loose: string | undefined;
      #secret = '';
      items: string[] = [];
      item = '';
      @Persistent() kept: string[] = [];
      @Bean({ class: 'java.util.ArrayList' }) notes!: string[];

      async enter(cycle: RequestCycle) {
        const [name, fate] = cycle.serviceParameters as string[] as [string, string];
        this.loose = this.#secret = name;
        for (const list of [this.items, this.kept, this.notes]) list.push(name);
        await gate.pass();
        await pause(name);
        this.visit.set('name', name);
        if (fate === 'fails') throw new Error(`failed for ${name}`);
      }

      get slowItem() {
        return pause(this.item).then(() => this.item);
      }

      get everything() {
        const { loose, items, kept, notes } = this;
        return later().then(() => [loose, this.#secret, items, kept, notes, this.visit.get('name')].flat().join(' '));
      }
    }

    const { origin } = await start({ pages: [Home], components: [Echo], fastify, development: false });
    const namesIn = (text: string) => text.match(/\bv\d+\b/g) ?? [];
    const visitors = await Promise.all(
      Array.from({ length: 200 }, async (_, index) => ({
        name: `v${index}`,
        headers: { cookie: (await send(origin, '/app')).cookie },
      })),
    );
    expect(new Set(visitors.map(({ headers }) => headers.cookie)).size).toBe(200);

    for (const round of [0, 1, 2]) {
      gate = new Gate();
      const leaving = new AbortController();
      const replies = visitors.map(async ({ name, headers }, index) => {
        const fate = ['works', 'fails', 'leaves'][(index + round) % 3]!;
        const signal = fate === 'leaves' ? AbortSignal.any([leaving.signal]) : undefined;
        const sent = send(origin, direct('enter', name, fate), { headers, signal });
        if (fate === 'leaves') return expect(sent).rejects.toThrow('aborted');
        const { status, text } = await sent;
        expect([status, new Set(namesIn(text))]).toEqual(fate === 'fails' ? [500, new Set()] : [200, new Set([name])]);
        if (fate === 'works') expect(namesIn(text)).toHaveLength(8 + round);
      });
      await until(() => gate.waiting === 200);
      leaving.abort();
      gate.open();
      await Promise.all(replies);
      for (const { name, headers } of visitors) {
        const kept = Array(round + 2).fill(name);
        expect(namesIn((await send(origin, '/app', { headers })).text)).toEqual(kept);
      }
    }
    expect(namesIn((await send(origin, '/app')).text)).toEqual([]);
  });
});

describe('a bean of the page lifecycle', () => {
  it("does not show one visitor's input to another if it is a ValidationDelegate", async () => {
    const { visitor, newVisitor } = await start({
      files: {
        'WEB-INF/Home.page': xml(`<page-specification><property-specification name="mail"/>
          <bean name="delegate" class="org.apache.tapestry.valid.ValidationDelegate" lifecycle="page"/>
          <bean name="check" class="org.apache.tapestry.valid.EmailValidator" lifecycle="page"/></page-specification>`),
        'Home.html': `<body jwcid="@Body"><form jwcid="@Form" delegate="ognl:beans.delegate">
          <input jwcid="mail@ValidField" value="ognl:mail" validator="ognl:beans.check" displayName="Mail"/></form></body>`,
      },
    });
    await visitor.open('Home');
    expect((await visitor.submit({ mail: 'my password' })).text).toContain('my password');
    expect((await newVisitor().open('Home')).text).not.toMatch(/my password|\*\*/);
  });

  it('is pooled only if its properties are set from constants', async () => {
    let made = 0;
    class Label {
      text = '';
      readonly number = ++made;
    }
    const { newVisitor } = await start({
      classes: [Label],
      files: {
        'WEB-INF/Home.page': xml(`<page-specification>
          <bean name="fixed" class="Label" lifecycle="page"><set-property name="text" expression="'Hello'"/></bean>
          <bean name="own" class="Label" lifecycle="page">
            <set-property name="text" expression="requestCycle.requestContext.getHeader('x-name')"/>
          </bean></page-specification>`),
        'Home.html': `<p jwcid="@Insert" value="ognl:beans.fixed.text + beans.fixed.number + ' ' + beans.own.text"/>`,
      },
    });
    for (const name of ['Ann', 'Bob']) {
      expect(textOf(await newVisitor({ 'x-name': name }).open('Home'))).toBe(`Hello1 ${name}`);
    }
  });
});
