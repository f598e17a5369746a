import { Transform, Type } from 'class-transformer';
import { IsDate, IsEmail, IsOptional, Min, MinLength, ValidateIf, ValidateNested } from 'class-validator';
import {
  BaseComponent,
  BasePage,
  type Binding,
  Component,
  MemorySessionStore,
  Page,
  Parameter,
  PathParam,
  QueryParam,
  type RequestCycle,
  ValidatorException,
} from 'nest-tapestry';
import { z } from 'zod';
import { start } from '../harness/test-application.js';
import { all, errorsOf, form, input, openModern } from './modern-support.js';

const CHECKED = 'schema="ognl:schema" model="ognl:order" output="ognl:valid" success="ognl:listeners.save"';

let saved: any;

class Ordering extends BasePage {
  valid: unknown;

  save() {
    saved = this.valid;
  }
}

beforeEach(() => void (saved = undefined));

describe('a schema', () => {
  it('may be a class of class-validator, over entities that refer to each other', async () => {
    class LineDto {
      @Min(1, { message: 'few' }) count!: number;
    }
    class OrderDto {
      @Transform(({ value }) => value.trim()) @MinLength(2, { message: 'short' }) name!: string;
      @ValidateIf((order) => order.byMail) @IsEmail({}, { message: 'no address' }) mail!: string;
      @IsOptional() @IsDate() due!: Date | null;
      @IsOptional() buyer: unknown;
      @ValidateNested({ each: true }) @Type(() => LineDto) lines!: LineDto[];
    }
    @Page({
      template: form(
        `${input('order.name')}${input('order.mail', 'type="email"')}${input('order.due', 'type="date"')}
        <p jwcid="@Foreach" source="ognl:order.lines" value="ognl:line">${input('line.count', 'type="number"')}</p>`,
        CHECKED,
      ),
    })
    class Shop extends Ordering {
      schema = OrderDto;
      order: any = { name: '', mail: '', due: null, byMail: true };
      line: unknown;

      override finishLoad() {
        const { order } = this;
        Object.assign(order, { buyer: { id: 1, order }, lines: [1, 1].map((count) => ({ count, order })) });
      }
    }
    const { visitor } = await openModern(Shop);
    const bad = await visitor.submit({ name: ' A ', mail: 'ann', count: 'x', count$0: '0' });
    expect(errorsOf(bad)).toEqual({ name: 'short', mail: 'no address', count: 'Enter a number.', count$0: 'few' });
    await visitor.submit({ name: ' Ada ', mail: 'a@b.org', due: '2024-03-05', count: '2', count$0: '3' });
    expect(saved).toBeInstanceOf(OrderDto);
    expect({ ...saved, buyer: saved.buyer.id }).toEqual({
      name: 'Ada',
      mail: 'a@b.org',
      due: new Date('2024-03-05'),
      buyer: 1,
      lines: [{ count: 2 }, { count: 3 }],
    });
  });

  it('finds its fields through wrappers of every kind, and bad text leaves their properties alone', async () => {
    const wrapping = (value: string) =>
      `<div jwcid="@Field" label="L"><input jwcid="n@TextField" type="number" value="ognl:${value}"/></div>`;
    @Component({ template: wrapping('value') })
    class ByAuto extends BaseComponent {
      @Parameter({ direction: 'auto' }) value: unknown;
    }
    @Component({ template: '<i jwcid="@ByAuto" value="ognl:amount"/>' })
    class ByForm extends BaseComponent {
      @Parameter({ direction: 'form' }) amount: unknown;
    }
    @Component({ template: wrapping('valueBinding.object') })
    class ByBinding extends BaseComponent {
      @Parameter({ direction: 'custom' }) valueBinding!: Binding;
    }
    @Component({ template: wrapping('model[name]') })
    class ByName extends BaseComponent {
      @Parameter() model: unknown;
      @Parameter() name!: string;
    }
    @Page({
      template: `${form(
        `<i jwcid="@ByAuto" value="ognl:order.a"/><i jwcid="@ByForm" amount="ognl:order.b"/>
        <i jwcid="@ByBinding" value="ognl:order.c"/><i jwcid="@ByName" model="ognl:order" name="d"/>`,
        CHECKED,
      )}<output jwcid="@Any" title="ognl:order.b"/>`,
    })
    class Wrapped extends Ordering {
      schema = z.object(Object.fromEntries([...'abcd'].map((name) => [name, z.number().min(1, name)])));
      order = { a: 1, b: 5, c: 1, d: 1 };
    }
    const { visitor } = await openModern(Wrapped, { components: [ByAuto, ByForm, ByBinding, ByName] });
    expect(Object.values(errorsOf(await visitor.submit({ n: '0', n$0: '0', n$1: '0', n$2: '0' })))).toEqual([
      ...'abcd',
    ]);
    expect(all(await visitor.submit({ n$0: 'x' }), 'output', 'title')).toEqual(['5']);
  });
});

describe('a modern form', () => {
  it('shows the errors that no field does, and those that its listener throws', async () => {
    @Page({ template: form('<input jwcid="age@TextField" value="ognl:order.age"/>', CHECKED) })
    class Bare extends Ordering {
      schema = z.object({ age: z.number().min(1, 'young') }).refine(({ age }) => age !== 13, 'unlucky');
      order = { age: 1 };

      override save() {
        throw new ValidatorException('<closed>');
      }
    }
    const { visitor } = await openModern(Bare);
    for (const [age, message] of Object.entries({ 0: 'young', 13: 'unlucky', 20: '<closed>' })) {
      const answer = await visitor.submit({ age });
      expect([answer.status, all(answer, '[role=alert] p')]).toEqual([422, [message]]);
    }
  });

  it('keeps the tag and body of a Submit, and runs no listener by GET', async () => {
    @Page({
      template: form(
        '<button jwcid="keep@Submit" selected="ognl:valid" tag="draft">Keep <b>it</b></button>',
        'listener="ognl:listeners.save"',
      ),
    })
    class Drafting extends Ordering {}
    const { visitor, first } = await openModern(Drafting);
    expect(first.text).toContain('<button type="submit" name="keep">Keep <b>it</b></button>');
    await visitor.submit({ keep: '' });
    expect(saved).toBe('draft');
    const byGet = await visitor.get('/app?service=direct/0/Home/$Form&sp=S0&Form0=keep');
    expect([byGet.status, byGet.text]).toEqual([405, expect.stringContaining('request-needs-post')]);
  });

  it('by GET and without a listener fills the query', async () => {
    const template = form(
      `${input('text', 'type="search"')}<select jwcid="@Choice" options="ognl:{'a', 'b'}" blank="All" value="ognl:state"></select>
      <input jwcid="@Checkbox" selected="ognl:mine"/><input jwcid="@Checkbox" selected="ognl:open"/>
      <input jwcid="@Hidden" value="ognl:sort"/><input jwcid="@Submit"/>`,
      'method="get"',
    );
    class Searching extends BasePage {
      @PathParam() team: string = '';
      @QueryParam('q') text: string = '';
      @QueryParam() state: string = '';
      @QueryParam() mine: boolean = false;
      @QueryParam() open: boolean = true;
      @QueryParam() sort: string = 'id';
      @QueryParam('page') pageNumber: number = 1;
    }
    @Page({ path: '/teams/:team', template })
    class Routed extends Searching {}
    @Page({ template })
    class Plain extends Searching {}
    const { visitor } = await start({ modern: true, pages: [Routed, Plain] });

    const routed = await visitor.get('/teams/red?q=old&page=3');
    expect(all(routed, 'form', 'action')).toEqual(['/teams/red']);
    expect(all(routed, 'input, select', 'name')).toEqual(['q', 'state', 'mine', 'open', 'open', 'sort', undefined]);
    const found = await visitor.submit({ q: 'a & b', state: 'b', mine: 'on', open: 'false' });
    expect([all(found, '[name=q], [selected]', 'value'), all(found, '[checked]', 'name')]).toEqual([
      ['a & b', 'b'],
      ['mine'],
    ]);

    const plain = await visitor.get('/app?service=page/Plain&team=r%26d&page=3');
    expect([all(plain, 'form', 'action'), all(plain, '[type=hidden]', 'value')]).toEqual([
      ['/app'],
      ['page/Plain', 'r&d', 'false', 'id'],
    ]);
  });
});

describe('in a For', () => {
  let notes: { id: number; text: string }[];
  class Noting extends BasePage {
    schema = z.object({ text: z.string().min(2, 'short') });
    notes = notes;
  }
  const editor = form(input('note.text'), 'schema="ognl:page.schema" model="ognl:note"');
  @Component({ template: editor })
  class Editor extends BaseComponent {
    @Parameter() note: unknown;
  }

  beforeEach(() => void (notes = ['aa', 'bb', 'cc'].map((text, id) => ({ id, text }))));

  it.each([editor, '<i jwcid="@Editor" note="ognl:note"/>'])(
    'each row has its form, also when an earlier one goes',
    async (row) => {
      @Page({ template: `<div jwcid="@For" source="ognl:notes" as="note" key="ognl:note.id">${row}</div>` })
      class Rows extends Noting {}
      const { visitor } = await openModern(Rows, { components: [Editor] });
      notes.shift();
      const answer = await visitor.submit({ text: 'x' }, 'Form1');
      expect([answer.status, notes.map(({ text }) => text)]).toEqual([422, ['x', 'cc']]);
      expect([all(answer, '[aria-invalid]', 'value'), all(answer, '.field-error')]).toEqual([['x'], ['short']]);
      expect(all(answer, 'label', 'for')).toEqual(['Form0-text', 'Form1-text']);
    },
  );

  it('a form after the rows keeps its errors when their number changes', async () => {
    @Page({
      template: `<div jwcid="@For" source="ognl:notes" as="note">${form('')}</div>${form(input('count', 'type="number"'))}`,
    })
    class Below extends Noting {
      count = 0;
    }
    const { visitor } = await openModern(Below);
    notes.pop();
    expect(errorsOf(await visitor.submit({ count: 'x' }, 'Form3'))).toEqual({ count: 'Enter a number.' });
  });

  it('the fields of one form get their own issues', async () => {
    @Page({
      template: form(
        `<p jwcid="@For" source="ognl:notes" as="note" key="ognl:note.id">${input('note.text')}</p>
        <p jwcid="@For" source="ognl:tags" as="tag">${input('tag')}</p>`,
        'schema="ognl:whole"',
      ),
    })
    class Sheet extends Noting {
      tags = ['red', 'tan'];
      whole = z.object({ notes: z.array(this.schema), tags: z.array(z.string().min(2, 'tiny')) });
    }
    const { visitor } = await openModern(Sheet);
    const answer = await visitor.submit({ text$0: 'x', tag$0: 'y' });
    expect([errorsOf(answer), all(answer, '[aria-invalid]', 'value')]).toEqual([
      { text$0: 'short', tag$0: 'tiny' },
      ['x', 'y'],
    ]);
  });
});

describe('a form that is to be submitted once', () => {
  let orders = 0;
  let gate: Promise<unknown> | undefined;

  @Page({ template: form(input('count', 'type="number"'), 'once success="ognl:listeners.buy"') })
  class Buying extends BasePage {
    count = 1;

    async buy(cycle: RequestCycle) {
      await gate;
      if (this.count === 13) throw new Error('The bank is closed.');
      return cycle.redirectTo(this, { order: ++orders });
    }
  }
  const again = (fields = {}, back = 1) => ({ submit: 'Form0', fields, back });

  beforeEach(() => void (orders = 0));

  it('leads a double click and a later submit where the first went', async () => {
    const { visitor, app } = await openModern(Buying);
    let arrived = 0;
    gate = new Promise((open) => app.getHttpServer().on('request', () => ++arrived === 2 && setTimeout(open, 50)));
    const answers = [...(await Promise.all([visitor.submit(), visitor.submit()])), await visitor.perform(again({}, 2))];
    expect(answers.map(({ status, location }) => `${status} ${location}`)).toEqual(
      Array(3).fill('303 /app?order=1&service=page/Home'),
    );
    await visitor.open('Home');
    expect((await visitor.submit()).location).toContain('order=2');
  });

  it('can be sent again after an error, and not without its token', async () => {
    const { visitor } = await openModern(Buying);
    const answers = [
      await visitor.submit({ count: 'x' }),
      await visitor.perform(again({ count: '13' })),
      await visitor.perform(again({ 'submission-token': '' }, 2)),
      await visitor.perform(again({}, 3)),
    ];
    expect([answers.map(({ status }) => status), orders]).toEqual([[422, 500, 400, 303], 1]);
  });

  it('is known to another server that shares the sessions', async () => {
    const session = { store: new MemorySessionStore() };
    const servers = [await openModern(Buying, { session }), await openModern(Buying, { session })];
    const shown = await fetch(`${servers[0]!.origin}/app`);
    const answer = { status: 200, type: '', text: await shown.text() };
    const values = all(answer, 'input', 'value');
    const body = new URLSearchParams(
      all(answer, 'input', 'name').map((name, index): [string, string] => [name!, values[index]!]),
    );
    const headers = { cookie: shown.headers.getSetCookie()[0]!.split(';')[0]! };
    for (const { origin } of servers) {
      const { status } = await fetch(`${origin}/app`, { method: 'POST', body, headers, redirect: 'manual' });
      expect([status, orders]).toEqual([303, 1]);
    }
  });
});

it('a modern Shell writes HTML5', async () => {
  @Page({
    template: `<html jwcid="@Shell" title="T" stylesheets="/app.css" head="ognl:components.more"><body></body>
      <i jwcid="more@Block"><script src="/app.js"></script></i></html>`,
  })
  class Framed extends BasePage {}
  const { newVisitor } = await openModern(Framed);
  const { text } = await newVisitor({ 'accept-language': 'de-CH' }).get('/app');
  expect(text.replaceAll('\n', '').split('<body>')[0]).toBe(
    '<!DOCTYPE html><html lang="de-CH"><head><meta charset="UTF-8"/><meta name="viewport" content="width=device-width, initial-scale=1"/>' +
      '<title>T</title><link rel="stylesheet" href="/app.css"/><script src="/app.js"></script></head>',
  );
});

it('each mistake in a modern form has its error', async () => {
  const field = (more: string) => form(`<input jwcid="@TextField" ${more}/>`);
  const choice = (more: string) => form(`<select jwcid="@Choice" value="ognl:text" ${more}></select>`);
  const mistakes = {
    'field-type-unknown': field('type="checkbox" value="ognl:text"'),
    'field-value-unsuitable': field('value="ognl:date"'),
    'field-zone-unknown': field('type="date" timeZone="Europe/Pariss" value="ognl:date"'),
    'field-option-unknown': choice('options="ognl:{1}" as="list"'),
    'field-not-in-query': form(input('text'), 'method="get"'),
    'field-unfit-for-query': form('<input jwcid="@Upload" files="ognl:text"/>', 'method="get"'),
    'field-value-lost': form('<i jwcid="@Inward" value="ognl:text"/>'),
    'choice-key-repeated': choice('options="ognl:{1, 1}"'),
    'choice-option-unreadable': choice('options="ognl:items" key="id" label="nmae"'),
    'choice-multiple-radios': choice('options="ognl:{1}" as="radio" multiple="true"'),
    'upload-target-unclear': form('<input jwcid="@Upload"/>'),
    'submit-body-ignored': form('<span jwcid="@Submit"><i jwcid="@Any"/></span>'),
    'form-schema-invalid': form('', 'schema="ognl:Undecorated"'),
  };
  @Component({ template: input('value') })
  class Inward extends BaseComponent {
    @Parameter() value: unknown;
  }
  const pages = Object.values(mistakes).map((template, index) => {
    @Page({ name: `P${index}`, template })
    class Mistaken extends BasePage {
      text = '';
      date = new Date();
      items = [{ id: 1, name: 'A' }];
      Undecorated = class {};
    }
    return Mistaken;
  });
  const { visitor, logs } = await start({ modern: true, pages, components: [Inward] });
  for (const [index, code] of Object.keys(mistakes).entries()) {
    if ((await visitor.open(`P${index}`)).status === 200) await visitor.submit();
    expect(logs.splice(0).join()).toContain(code);
  }
});
