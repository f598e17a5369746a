import { BaseComponent, BasePage, Component, Page, Parameter, Property } from 'nest-tapestry';
import { start, textOf } from '../../harness/test-application.js';

/** Starts an application with a page for each template, and gives the markup of each, or the text of its error. */
async function render(templates: readonly string[], modern = true) {
  const pages = templates.map((template, index) => {
    @Page({ name: `P${index}`, template })
    class Sample extends BasePage {
      name = 'Ada';
      blank = '';
      price = 10;
      list = ['a', 'b'];
      day = new Date(0);
      promised = Promise.resolve('a.b');
      @Property({ type: 'int' }) declared = 7;

      remove(id: number) {
        this.price = id;
      }

      read(cycle: { serviceParameters: number[] }) {
        this.price = cycle.serviceParameters[0]!;
      }
    }
    return Sample;
  });
  const { visitor, logs } = await start({ pages, modern, development: true });
  const texts: string[] = [];
  for (const index of templates.keys()) {
    const answer = await visitor.open(`P${index}`);
    texts.push(answer.status === 200 ? answer.text.replace(/\s*<script[^]*/, '') : textOf(answer));
  }
  return { texts, visitor, logs };
}

describe('in a modern template', () => {
  it('an expression means what it would in JavaScript', async () => {
    const cases = {
      '{{ 1 / 2 }} {{ list.length / 4 }} {{ (list?.length + 1) * 100 / 8 }} {{ name.length / list.size }}':
        '0.5 0.5 37.5 1.5',
      '{{ declared / 2 }} {{ list.size() / 4 }} {{ declared / 2.0 }}': '3 0 3.5',
      '{{ price * 1.2 }} {{ price * 1.25 }} {{ price * 1.2d }}': '12 12.5 12.0',
      "{{ blank || 'nobody' }} {{ blank ? 1 : 2 }} {{ !blank }} {{ name || 'nobody' }}": 'nobody 2 true Ada',
      "{{ [price, name].join('-') }} {{ [].length }} {{ list[1] }} {{ this.name }}": '10-Ada 0 b Ada',
      '<p class="{{ { named: name, \'is-blank\': blank, b: price > 1 ? true : false } }}">': '<p class="named b">',
      "{{ 'a.b.c'.split('.').length }} {{ 'a.b.c'.replaceAll('.', '-') }} {{ 'a.b.c'.replace('.', '-') }}":
        '3 a-b-c a-b.c',
      "{{ name.substring(1, 50) }} {{ name.split('')[0] === 'A' }} {{ 1 == '1' }} {{ '1' + 1 }}": 'da true true 11',
      "{{ promised.split('.')[1] }}": 'b',
      '{{ {1, 2}.size }} {{ {price > 1 ? 3 : 4}[0] }}': '2 3',
      '{{ `${price}${1} for ${ {a: name}.a }, $5 {}` }}{{ `` }}': '101 for Ada, $5 {}',
    };
    expect((await render(Object.keys(cases))).texts).toEqual(Object.values(cases));
  });

  it('an attribute gets a date or a locale as browsers read it', async () => {
    const { texts } = await render(['<time datetime="{{ day }}" lang="{{ locale }}">']);
    expect(texts).toEqual(['<time datetime="1970-01-01T00:00:00.000Z" lang="en-US">']);
  });

  it('what an expression cannot do is an error that says what it can', async () => {
    const { texts } = await render(["{{ day | date:'short' }}", '{{ list.map(x => x) }}', '{{ `${name` }}']);
    expect(texts).toEqual(
      ['no pipes or filters', 'no arrow functions', 'Expected a closing `'].map((text) =>
        expect.stringContaining(text),
      ),
    );
  });

  it('development warns of what would do nothing', async () => {
    const { visitor, logs } = await render([
      '<a jwcid="a@DirectLink" listener="{{ listeners.remove }}"/><a jwcid="b@DirectLink" listener="{{ listeners.read }}"/>',
      '<p *ngIf="a"></p><p v-for="a in b"></p><slot></slot><p jcwid="@If"></p><a jwcid="@PageLink" page="/books"/>',
      '<div jwcid="$verbatim$" v-if="a"><slot></slot></div><p title="@Ada">',
    ]);
    for (const id of 'ab') await visitor.get(`/app?service=direct/0/P0/${id}&sp=1`);
    expect([...JSON.stringify(logs).matchAll(/warning ([a-z-]+):/g)].map(([, code]) => code)).toEqual([
      ...Array<string>(4).fill('template-habit-foreign'),
      'page-link-to-path',
      'listener-parameters-unread',
    ]);
  });
});

it('development warns of an attribute that a component drops, and of a parameter that its listener lacks', async () => {
  @Component({ template: '<a jwcid="like@DirectLink" listener="{{ listeners.like }}">{{ title }}</a>' })
  class Card extends BaseComponent {
    @Parameter() title!: string;

    like() {
      this.title?.trim();
    }
  }
  @Page({
    template: '<p jwcid="fixed@Card" title="A"></p><p jwcid="varying@Card" title="{{ name }}" class="wide"></p>',
  })
  class Home extends BasePage {
    name = 'Ada';
  }
  const { visitor, logs } = await start({ pages: [Home], components: [Card], modern: true, development: true });
  const warningsOf = async (id: string) => {
    await visitor.get(`/app?service=direct/0/Home/${id}.like`);
    return [...JSON.stringify(logs.splice(0)).matchAll(/warning ([a-z-]+):/g)].map(([, code]) => code);
  };
  expect(await warningsOf('fixed')).toEqual(['attribute-unwritten']);
  expect(await warningsOf('varying')).toEqual(['listener-parameter-unset']);
});

it('a classic template keeps the meanings of OGNL', async () => {
  const expressions = ['list.length / 4', 'price * 1.2', "blank ? 'yes' : 'no'", '`${name}`', "['name']", '1 | 2'];
  const { texts } = await render(
    expressions.map((expression) => `<span jwcid="@Insert" value="ognl:${expression}"/>`),
    false,
  );
  expect(texts).toEqual(['0', '12.0', 'yes', '${name}', 'Ada', '3']);
});
