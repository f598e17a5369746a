import {
  BaseComponent,
  BasePage,
  Bean,
  Component,
  EvenOdd,
  InjectComponent,
  InjectPage,
  Page,
  type PageEvent,
  Parameter,
  Persistent,
} from 'nest-tapestry';
import ts from 'typescript';
import { later, start, textOf, xml } from '../harness/test-application.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;

describe('the life of a page', () => {
  it.each([
    ['at once', (work: () => void) => work()],
    ['later', (work: () => void) => later().then(work)],
  ])('calls hooks that finish %s in order, contained components first', async (_, finish) => {
    const calls: string[] = [];
    const withHooks = (type: { prototype: object }, name: string, hooks: string[]) =>
      hooks.forEach((hook) =>
        Object.assign(type.prototype, {
          [hook]: (event?: PageEvent) =>
            finish(() => calls.push(`${name}.${hook}${event?.requestCycle?.rewinding ? '(rewind)' : ''}`)),
        }),
      );
    const pageHooks = ['finishLoad', 'pageValidate', 'pageBeginRender', 'pageEndRender', 'pageDetached'];

    @Component({ template: '' })
    class Part extends BaseComponent {}
    withHooks(Part, 'part', [...pageHooks, 'prepareForRender', 'cleanupAfterRender']);

    @Page({ template: '<form jwcid="@Form" listener="ognl:listeners.save"/><span jwcid="@Part"/>' })
    class Home extends BasePage {
      override initialize() {
        calls.push('page.initialize');
      }

      save() {
        calls.push('listener');
      }
    }
    withHooks(Home, 'page', pageHooks);

    const { visitor } = await start({ pages: [Home], components: [Part] });
    await visitor.get('/app');
    calls.length = 0;
    await visitor.submit();
    const both = (hook: string) => [`part.${hook}`, `page.${hook}`];
    expect(calls).toEqual([
      'page.initialize',
      ...['finishLoad', 'pageValidate', 'pageBeginRender(rewind)'].flatMap(both),
      'listener',
      ...['pageEndRender(rewind)', 'pageBeginRender'].flatMap(both),
      'part.prepareForRender',
      'part.cleanupAfterRender',
      ...['pageEndRender', 'pageDetached'].flatMap(both),
      'page.initialize',
    ]);
  });

  it('ends the render and detaches the page after an error too', async () => {
    const calls: string[] = [];
    @Page({ template: insert('missing') })
    class Hooked extends BasePage {
      pageEndRender() {
        calls.push('end');
      }

      pageDetached() {
        calls.push('detached');
      }
    }
    const { visitor } = await start({ pages: [Hooked] });
    expect((await visitor.open('Hooked')).status).toBe(500);
    expect(calls).toEqual(['end', 'detached']);
  });

  it('makes no component that nothing reaches', async () => {
    let made = 0;
    @Component({ template: '' })
    class Counted extends BaseComponent {
      readonly number = ++made;
    }
    @Page({
      template:
        '<p jwcid="@Block"><i jwcid="@Counted"/></p><p jwcid="@Conditional" condition="false"><i jwcid="@Counted"/></p><i jwcid="@Counted"/>',
    })
    class Home extends BasePage {}
    await (await start({ pages: [Home], components: [Counted] })).visitor.get('/app');
    expect(made).toBe(1);
  });

  it('keeps each bean as long as its lifecycle says', async () => {
    let made = 0;
    class Numbered {
      readonly n = ++made;
    }
    const seen: Record<string, number[]> = { none: [], render: [], request: [], pooled: [] };
    @Page({ template: '<form jwcid="@Form"/>' })
    class Home extends BasePage {
      @Bean({ lifecycle: 'none' }) none!: Numbered;
      @Bean({ name: 'render', lifecycle: 'render' }) perRender!: Numbered;
      @Bean() request!: Numbered;
      @Bean({ lifecycle: 'page' }) pooled!: Numbered;

      pageBeginRender() {
        for (const name of [...Object.keys(seen), ...Object.keys(seen)])
          seen[name]!.push(this.beans.getBean<Numbered>(name).n);
      }
    }
    const { visitor } = await start({ pages: [Home] });
    await visitor.get('/app');
    await visitor.submit();
    expect(Object.values(seen).map((numbers) => new Set(numbers).size)).toEqual([6, 3, 2, 1]);
  });

  it('keeps a property that is persisted by hand', async () => {
    class Manual extends BasePage {
      #size = 10;

      getSize() {
        return this.#size;
      }

      setSize(size: number) {
        this.#size = size;
        this.fireObservedChange('size', size);
      }

      grow() {
        this.setSize(this.#size * 2);
      }
    }
    const { visitor, newVisitor } = await start({
      classes: { Manual },
      files: {
        'Home.html': `${insert('size')} <a jwcid="@DirectLink" listener="ognl:listeners.grow">grow</a>`,
        'WEB-INF/Home.page': xml('<page-specification class="shop.Manual"/>'),
      },
    });
    await visitor.get('/app');
    await visitor.click('grow');
    expect([textOf(await visitor.click('grow')), textOf(await newVisitor().get('/app'))]).toEqual([
      '40 grow',
      '10 grow',
    ]);
  });

  it('gives fields the components, pages and constant parameters that they stand for', async () => {
    @Component({ template: '<a jwcid="@DirectLink" listener="ognl:listeners.tell">tell</a>' })
    class Teller extends BaseComponent {
      @Parameter() size: number = 1;
      @Parameter() optional: string = 'default';
      @InjectPage(() => Other) other!: { word: string };

      tell() {
        this.other.word = `${this.size + 1} ${this.optional} ${(this.page as Home).teller === this}`;
        return this.other;
      }
    }
    @Page({ template: '<span jwcid="teller@Teller" size="41"/>' })
    class Home extends BasePage {
      @InjectComponent() teller!: Teller;
    }
    @Page({ template: insert('word') })
    class Other extends BasePage {
      word = '';
    }
    const { visitor } = await start({ pages: [Home, Other], components: [Teller] });
    await visitor.get('/app');
    expect(textOf(await visitor.click('tell'))).toBe('42 default true');
  });

  it.each([true, false])('works with useDefineForClassFields %s', async (useDefineForClassFields) => {
    const source = `
      @Component({ template: '${insert('text = text + mark')}${insert('noteBinding.string')}' })
      class Echo extends BaseComponent {
        @Parameter({ direction: 'auto', required: true }) text!: string;
        @Parameter({ direction: 'custom' }) noteBinding!: object;
        @Parameter() mark: string = '!';
      }
      @Page({ template: \`<i jwcid="@Foreach" source="ognl:lines" value="ognl:line">${insert('line + stripe.next')}</i> ${insert('notice')}
        <i jwcid="@Echo" text="ognl:word" note="?"/> ${insert('word')} <a jwcid="@DirectLink" listener="ognl:listeners.add">add</a>\` })
      class Home extends BasePage {
        @Persistent() lines: string[] = [];
        @Bean() stripe!: EvenOdd;
        line?: string;
        notice?: string;
        word = 'hi';
        add() { this.lines.push('x'); this.notice = 'added'; }
      }
      @Page({ template: '${insert('lien')}' })
      class Misspelt extends Home {}
      return { pages: [Home, Misspelt], components: [Echo] };`;
    const compilerOptions = {
      useDefineForClassFields,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      target: ts.ScriptTarget.ES2022,
    };
    const names = { BaseComponent, BasePage, Bean, Component, EvenOdd, Page, Parameter, Persistent };
    const options = new Function(...Object.keys(names), ts.transpile(source, compilerOptions))(...Object.values(names));
    const { visitor, newVisitor } = await start(options);
    expect(textOf(await visitor.get('/app'))).toBe('hi!? hi! add');
    expect(visitor.hasSession).toBe(false);
    await visitor.click('add');
    expect(textOf(await visitor.click('add'))).toBe('xevenxodd added hi!? hi! add');
    expect(textOf(await newVisitor().open('Misspelt'))).toMatch(/"lien".*Did you mean "lines?"/);
  });
});

it.each(['Basket', 'not "plain"', ''])('keeps the name of the class %j on its instances', async (name) => {
  @Page({ name: 'Home', template: '<span jwcid="@Insert" value="ognl:seen" raw="true"/>' })
  class Home extends BasePage {
    seen = `[${this.constructor.name}]`;
  }
  Object.defineProperty(Home, 'name', { value: name });
  expect((await (await start({ pages: [Home] })).visitor.get('/app')).text).toBe(`[${name}]`);
});
