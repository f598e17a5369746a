import {
  AbstractField,
  BasePage,
  BaseValidator,
  Bean,
  Component,
  type Form,
  type FormComponent,
  ListEditMap,
  Listener,
  ListPropertySelectionModel,
  type MarkupWriter,
  Page,
  Parameter,
  type RequestCycle,
  StringValidator,
  ValidationDelegate,
  ValidatorException,
} from 'nest-tapestry';
import * as v from 'valibot';
import { z } from 'zod';
import { later, start, type TestSetup, textOf } from '../harness/test-application.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;
const form = (body: string, more = '') => `<form jwcid="@Form" ${more}>${body}</form>`;

async function open(page: new () => BasePage, more: TestSetup = {}) {
  const application = await start({ pages: { Home: page }, ...more });
  return { ...application, first: await application.visitor.get('/app') };
}

class Validated extends BasePage {
  @Bean() delegate!: ValidationDelegate;
  @Bean({ properties: { required: true } }) required!: StringValidator;
  text: string | null = null;
}

describe('fields', () => {
  it('may be called service or sp', async () => {
    @Page({
      template:
        form('<input jwcid="service@TextField" value="ognl:a"/><input jwcid="sp@TextField" value="ognl:b"/>') +
        insert('a + b'),
    })
    class Home extends BasePage {
      a = '';
      b = '';
    }
    const { visitor } = await open(Home);
    expect(textOf(await visitor.submit({ service$0: 'x', sp$0: 'y' }))).toBe('xy');
  });

  it('can be written by the application', async () => {
    @Component()
    class Slider extends AbstractField {
      @Parameter({ direction: 'form', required: true }) value!: number;

      renderField(writer: MarkupWriter) {
        this.beginInput(writer, 'range');
        writer.attribute('value', this.value);
      }

      async rewindField(cycle: RequestCycle, name: string) {
        this.value = await later(Number(cycle.requestContext.getParameter(name)));
      }
    }
    @Page({ template: form('<input jwcid="volume@Slider" value="ognl:volume"/>') + insert('volume + 1') })
    class Home extends BasePage {
      volume = 3;
    }
    const { visitor, first } = await open(Home, { components: [Slider] });
    expect(first.text).toContain('<input type="range" name="volume" value="3"/>');
    expect(textOf(await visitor.submit({ volume: '8' }))).toBe('9');
  });

  it('offer a list by its ids, and refuse what was not offered', async () => {
    const trees = [
      { id: 7, name: 'Oak & ash' },
      { id: 9, name: 'Yew' },
    ];
    @Page({ template: form('<select jwcid="tree@PropertySelection" model="ognl:model" value="ognl:tree"/>') })
    class Home extends BasePage {
      model = new ListPropertySelectionModel(trees, { label: ({ name }) => name, value: ({ id }) => id });
      tree = trees[0];
    }
    const { visitor, first } = await open(Home);
    expect(first.text).toContain('<option value="7" selected="selected">Oak &amp; ash</option>');
    expect((await visitor.submit({ tree: '9' })).text).toContain('<option value="9" selected="selected">');
    expect((await visitor.submit({ tree: '8' })).status).toBe(400);
  });

  it('wait with a deferred listener until all are stored, and tell it the row', async () => {
    @Page({
      template:
        form(`<i jwcid="@Foreach" source="ognl:{'a', 'b'}" value="ognl:row"><input jwcid="go@Submit" listener="ognl:listeners.go" tag="ognl:row" defer="true"/></i>
          <input jwcid="last@TextField" value="ognl:last"/>`) + insert('seen'),
    })
    class Home extends BasePage {
      row = '';
      last = '';
      seen = '';

      @Listener()
      go(row: string) {
        this.seen = `${row} ${this.last}`;
      }
    }
    const { visitor } = await open(Home);
    expect(textOf(await visitor.submit({ go: '', last: 'stored' }))).toBe('a stored');
  });
});

describe('loops in a form', () => {
  const row = '<input jwcid="note@TextField" value="ognl:line.note"/>';

  it('find their rows by key after the list has changed', async () => {
    let lines = [1, 2, 3].map((id) => ({ id, note: '' }));
    @Page({
      template:
        form(`<p jwcid="@KeyedForeach" source="ognl:lines" value="ognl:line" key="ognl:line.id" missing="ognl:missing">${row}</p>
          <input jwcid="last@TextField" value="ognl:last"/>`) + insert('missing + last'),
    })
    class Home extends BasePage {
      lines = later(lines);
      line: unknown;
      missing: unknown = '';
      last = '';
    }
    const { visitor } = await open(Home);
    lines = [lines[2]!, { id: 4, note: 'new' }, lines[1]!];
    expect(textOf(await visitor.submit({ note: 'one', note$0: 'two', note$1: 'three', last: '!' }))).toBe('[1]!');
    expect(lines.map(({ note }) => note)).toEqual(['three', 'new', 'two']);
  });

  it('edit and delete through a ListEditMap', async () => {
    @Page({
      template:
        form(`<p jwcid="@ListEdit" source="ognl:map.keys" value="ognl:map.key"><input jwcid="note@TextField" value="ognl:map.value.note"/>
          <input jwcid="gone@Checkbox" selected="ognl:map.deleted"/></p>`) +
        insert("map.values.{note} + ' ' + map.deletedKeys + map.allValues.size()"),
    })
    class Home extends BasePage {
      map = new ListEditMap<number, { note: string }>();

      override finishLoad() {
        for (const id of [5, 6]) this.map.add(id, { note: '' });
      }
    }
    const { visitor } = await open(Home);
    expect(textOf(await visitor.submit({ gone: 'on', note$0: 'kept' }))).toBe('[kept] [5]2');
  });

  it('say in development which field was expected', async () => {
    const lines = [{ note: '' }];
    @Page({
      template: form(
        `<p jwcid="@Foreach" source="ognl:lines" value="ognl:line">${row}</p><input jwcid="save@Submit"/>`,
      ),
    })
    class Home extends BasePage {
      lines = lines;
      line: unknown;
    }
    const { visitor } = await open(Home);
    lines.push({ note: '' });
    expect(textOf(await visitor.submit())).toContain(
      'field 2 is now "note$0" (Home/note), but "save" was sent in its place',
    );
  });

  it.each(['ahead', 'behind'])('mark the label of the bad row when it stands %s', async (place) => {
    const parts = [
      '<i jwcid="@FieldLabel" field="ognl:components.cell"/>',
      '<input jwcid="cell@ValidField" value="ognl:text" validator="ognl:required" displayName="ognl:row"/>',
    ];
    @Page({
      template: form(
        `<p jwcid="@Foreach" source="ognl:{'A', 'B', 'C'}" value="ognl:row">${(place === 'ahead' ? parts : parts.reverse()).join('')}</p>`,
        'delegate="ognl:delegate"',
      ),
    })
    class Home extends Validated {
      row = '';
    }
    const { visitor } = await open(Home);
    const { text } = await visitor.submit({ cell: 'x', cell$0: '', cell$1: 'x' });
    expect(text.match(/(?<=<font color="red">)\w/g)).toEqual(['B']);
  });
});

describe('validation', () => {
  const field = (validator: string) =>
    `<input jwcid="text@ValidField" value="ognl:text" validator="ognl:${validator}" displayName="Code"/>`;

  it('awaits a validator, and lets a subclassed delegate write the marks', async () => {
    class Unused extends BaseValidator<string> {
      async toObject(_: FormComponent, input: string | null) {
        if (await later(input === 'taken')) throw new ValidatorException('<taken>');
        return input!.toUpperCase();
      }
    }
    class Marking extends ValidationDelegate {
      override writePrefix(writer: MarkupWriter) {
        writer.print('[');
      }

      override writeAttributes(writer: MarkupWriter) {
        if (this.inError) writer.attribute('class', 'bad');
      }

      override async writeSuffix(writer: MarkupWriter, cycle: RequestCycle) {
        await (await later(this.currentFieldTracking))?.errorRenderer?.render(writer, cycle);
        writer.print(']');
      }
    }
    @Page({ template: form(field('unused'), 'delegate="ognl:marking"') })
    class Home extends Validated {
      @Bean() unused!: Unused;
      @Bean() marking!: Marking;
    }
    const { visitor } = await open(Home);
    expect((await visitor.submit({ text: 'taken' })).text).toContain(
      '[<input type="text" name="text" value="taken" class="bad"/>&lt;taken&gt;]',
    );
    expect((await visitor.submit({ text: 'free' })).text).toContain('[<input type="text" name="text" value="FREE"/>]');
  });

  it.each([
    ['en', 'Code is required.'],
    ['de-AT', 'Code ist ein Pflichtfeld.'],
    ['es', 'El campo Code es obligatorio.'],
    ['fr', 'Le champ Code est obligatoire.'],
    ['zh-CN', 'Code为必填项。'],
    ['pt', 'Code is required.'],
  ])('speaks %s', async (language, message) => {
    @Page({ template: form(field('required'), 'delegate="ognl:delegate"') + insert('delegate.firstError') })
    class Home extends Validated {}
    const visitor = (await open(Home)).newVisitor({ 'accept-language': language });
    await visitor.get('/app');
    expect(textOf(await visitor.submit())).toBe(`**${message}`);
  });

  const schemas = {
    zod: z
      .object({
        name: z.string().min(2, 'short'),
        lines: z.array(z.object({ count: z.coerce.number().min(1, 'few') })),
      })
      .refine(async ({ name }) => name !== 'nobody', 'refused'),
    valibot: v.pipe(
      v.object({
        name: v.pipe(v.string(), v.minLength(2, 'short')),
        lines: v.array(v.object({ count: v.pipe(v.string(), v.transform(Number), v.minValue(1, 'few')) })),
      }),
      v.check(({ name }) => name !== 'nobody', 'refused'),
    ),
  };
  it.each(['zod', 'valibot'] as const)(
    'gives the issues of a %s schema to their fields, in loops too',
    async (library) => {
      const error = (id: string) => `<b jwcid="@FieldError" field="ognl:components.${id}"/>`;
      @Page({
        template:
          `<form jwcid="form@Form" schema="ognl:schema" model="ognl:order" output="ognl:parsed" success="ognl:listeners.save">
          who:<input jwcid="who@TextField" value="ognl:order.name"/>${error('who')}
          <p jwcid="@Foreach" source="ognl:order.lines" value="ognl:line"> row:${error('count')}<input jwcid="count@TextField" value="ognl:line.count"/></p>
        </form> ` + insert('saved + general'),
      })
      class Home extends BasePage {
        schema = schemas[library];
        order = { name: '', lines: [{ count: '' }, { count: '' }] };
        line: unknown;
        parsed?: { lines: { count: number }[] };
        saved = '';

        get general() {
          return this.getComponent<Form>('form').delegate!.unassociatedTrackings?.map((one) => one.errorRenderer) ?? [];
        }

        save() {
          this.saved = `saved ${this.parsed!.lines[0]!.count + 1}`;
        }
      }
      const { visitor } = await open(Home);
      expect(textOf(await visitor.submit({ who: 'A', count: '1', count$0: '0' }))).toBe('who:short row: row:few []');
      expect(textOf(await visitor.submit({ who: 'nobody', count$0: '1' }))).toBe('who: row: row: [refused]');
      expect(textOf(await visitor.submit({ who: 'Ada' }))).toBe('who: row: row: saved 2[]');
    },
  );
});
