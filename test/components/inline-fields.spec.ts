import { load } from 'cheerio';
import fc from 'fast-check';
import {
  AbstractComponent,
  BaseComponent,
  BasePage,
  Component,
  Form,
  type FormComponent,
  type MarkupWriter,
  NumberValidator,
  Page,
  Parameter,
  type RequestCycle,
  StringPropertySelectionModel,
  StringValidator,
  ValidationDelegate,
} from 'nest-tapestry';
import { z } from 'zod';
import { later, start } from '../harness/test-application.js';

const VALUES = {
  text: 'a"<é',
  lines: '\nfirst\nsecond',
  email: 'ada@example.org',
  amount: 2,
  day: new Date(Date.UTC(2024, 1, 29)),
  flag: true,
  color: 'green',
  colors: ['red'],
  none: null,
};

const SCHEMA = z.object({ text: z.string().min(2), email: z.email() });

class Starring extends ValidationDelegate {
  override writeAttributes(writer: MarkupWriter) {
    writer.attribute('data-field', `${this.formComponent!.name} ${this.formComponent!.disabled}`);
  }

  override writeLabelSuffix(_field: FormComponent | null, writer: MarkupWriter) {
    writer.print('*');
  }
}

@Component()
class Prefixing extends Form {
  override getElementId(field: FormComponent, base = field.id!) {
    return super.getElementId(field, `my_${base}`);
  }
}

@Component({ modern: true, template: '<input jwcid="inner@TextField" type="email" value="ognl:value">' })
class Wrapper extends BaseComponent {
  @Parameter({ direction: 'form' }) value?: string;
}

/** Notes each read and write of a binding, and the field that is current then. */
class Traced extends BasePage {
  readonly trace: string[] = [];
  readonly schema = SCHEMA;
  readonly plain = new ValidationDelegate();
  readonly starring = new Starring();
  readonly required = Object.assign(new StringValidator(), { required: true });
  readonly whole = new NumberValidator();
  readonly palette = ['red', 'green', '<b>'];
  readonly model = new StringPropertySelectionModel(this.palette);
  readonly data = this.#tracedValues();
  row = '';

  see(value: unknown) {
    this.#note(`see ${typeof value}`);
    return value;
  }

  slow(value: unknown) {
    return later(this.see(value));
  }

  pressed() {
    this.#note('pressed');
  }

  #note(event: string) {
    this.trace.push(`${event} at ${this.plain.formComponent?.name}`);
  }

  #tracedValues() {
    const values: Record<string, unknown> = { ...VALUES };
    const accessorOf = (name: string) => ({
      get: () => {
        this.#note(`get ${name}`);
        return values[name];
      },
      set: (value: unknown) => {
        this.#note(`set ${name} ${JSON.stringify(value)}`);
        values[name] = value;
      },
    });
    return Object.defineProperties({}, Object.fromEntries(Object.keys(values).map((name) => [name, accessorOf(name)])));
  }
}

// In these, `#` stands for a number that makes an id unique, and `%` for further attributes.
const FIELDS = [
  '<input jwcid="f#@TextField" value="ognl:data.text"%/>',
  '<input jwcid="@TextField" value="ognl:slow(data).none"%/>',
  '<input jwcid="f#@TextField" value="ognl:data.text" hidden="true"%/>',
  '<textarea jwcid="f#@TextArea" value="ognl:data.lines"%></textarea>',
  '<input jwcid="f#@Checkbox" selected="ognl:data.flag"%/>',
  '<select jwcid="f#@Choice" value="ognl:data.color" options="ognl:see(palette)" blank="None" required="true"%></select>',
  '<select jwcid="f#@Choice" value="ognl:data.colors" options="ognl:slow(palette)" multiple="true"%></select>',
  '<div jwcid="f#@Choice" value="ognl:data.color" options="ognl:palette" as="radio" required="true"%></div>',
  '<div jwcid="f#@Choice" value="ognl:data.colors" options="ognl:palette" as="checkbox"%></div>',
  '<select jwcid="f#@PropertySelection" value="ognl:data.color" model="ognl:see(model)"%></select>',
  '<input jwcid="f#@ValidField" value="ognl:slow(data).amount" validator="ognl:see(whole)" displayName="Amount"%/>',
  '<input jwcid="f#@ValidField" value="ognl:data.none" validator="ognl:required" displayName="Secret" hidden="true"%/>',
  `<span jwcid="@FieldLabel" field="ognl:components.f#"/><span jwcid="@FieldError" field="ognl:components.f#"/>
   <input jwcid="f#@ValidField" value="ognl:data.text" validator="ognl:required" displayName="ognl:see('A &amp; B')"%/>`,
  `<span jwcid="f#@RadioGroup" selected="ognl:data.color"><input jwcid="@Radio" value="red"%/>
   <input jwcid="@Radio" value="ognl:see('green')"/></span>`,
  `<select jwcid="f#@Select"%><option jwcid="@Option" selected="ognl:data.flag" label="ognl:see('<')" class="o">x</option></select>`,
  '<input jwcid="f#@Hidden" value="ognl:data.amount"/>',
  '<input jwcid="f#@Hidden" value="ognl:data.text" encode="false"/>',
  '<input jwcid="f#@Submit" label="ognl:see(\'Go\')" listener="ognl:listeners.pressed"%/>',
  '<button jwcid="f#@Submit" tag="ognl:see(1)" listener="ognl:listeners.pressed"%>Go</button>',
  '<input jwcid="f#@Checkbox" selected="ognl:data.flag" lang="ognl:components.f#.selected"%/>',
  `<p jwcid="l#@Field" label="ognl:see('Own')"><input jwcid="@TextField" value="ognl:data.text" lang="ognl:components.l#.label"/></p>`,
  '<span jwcid="@Wrapper" value="ognl:data.email"/>',
];
const MODERN_FIELDS = [
  '<input jwcid="f#@TextField" type="number" value="ognl:data.amount"%/>',
  '<input jwcid="f#@TextField" type="email" value="ognl:data.email"%/>',
  '<input jwcid="f#@TextField" type="date" value="ognl:data.day"%/>',
];
const ATTRIBUTES = [
  '',
  ' class="a &amp; é"',
  ' title="ognl:see(1)"',
  ' disabled="ognl:see(true)"',
  ' disabled="ognl:slow(false)"',
  ' id="own"',
  ' id="ognl:see(\'computed\')"',
  ' aria-describedby="other"',
  ' autofocus="autofocus"',
];
const AROUND = [
  '@',
  '<div jwcid="~Field" label="A &amp; B" class="field">@</div>',
  '<div jwcid="~Field" label="ognl:see(\'L\')" hint="ognl:see(\'<hint>\')">before @ after</div>',
  '<fieldset jwcid="~Field" label="Outer" hint="Hint"><p jwcid="~Field" label="Inner">@</p></fieldset>',
  '<p jwcid="~Foreach" source="ognl:palette" value="ognl:row"><i jwcid="~Field" label="ognl:row">@</i></p>',
  '<fieldset jwcid="~Field" label="Set" hint="Hint">@</fieldset>',
  '<p jwcid="~Foreach" source="ognl:palette" value="ognl:row">@</p>',
];
const FORMS = [
  'Form" delegate="ognl:plain',
  'Form" delegate="ognl:plain" schema="ognl:schema" model="ognl:data',
  'Form" delegate="ognl:starring',
  'Form" delegate="ognl:plain" direct="false',
  'Prefixing" delegate="ognl:plain',
];

/** Each field occurs in each syntax and in each of the surroundings, with attributes that are drawn by lot. */
function templatesFor(modern: boolean): string[] {
  const fields = modern ? [...FIELDS, ...MODERN_FIELDS] : FIELDS;
  return AROUND.map((_, round) => {
    const lots = fc.sample(fc.constantFrom(...ATTRIBUTES), { seed: round, numRuns: fields.length, unbiased: true });
    const body = lots.map((attributes, index) => {
      const field = fields[index]!.replaceAll('#', String(index)).replace('%', attributes);
      return AROUND[(index + round) % AROUND.length]!.replace('@', field).replaceAll('~', '@');
    });
    const form = FORMS[round] ?? FORMS[0];
    return `<form jwcid="@${form}">${body.join('\n')}</form><pre jwcid="@Insert" value="ognl:trace"/>`;
  });
}

/** The form as it was shown, with its first button pressed; and the same with text that will not do. */
function submissionsOf(page: string): URLSearchParams[] {
  const $ = load(page);
  const valid = new URLSearchParams($('form').serialize());
  valid.set($('[type=submit]').attr('name')!, 'Go');
  const invalid = new URLSearchParams(valid);
  for (const input of $('input:is([type=text], [type=number], [type=email], [type=date])'))
    invalid.set(input.attribs.name!, 'x');
  return [valid, invalid];
}

it('shows and stores every stock field alike with compiled uses and without, reading bindings in one order', async () => {
  const pages = [false, true].flatMap((modern) =>
    templatesFor(modern).map((template, index) => {
      const name = `${modern ? 'Modern' : 'Classic'}${index}`;
      @Page({ name, modern, template })
      class Sample extends Traced {}
      return [name, Sample] as const;
    }),
  );
  const answersWith = async (compiled: boolean) => {
    const { origin, visitor } = await start({
      pages: Object.fromEntries(pages),
      components: [Prefixing, Wrapper],
      development: false,
      settings: { 'nest-tapestry.compiled-uses': String(compiled) },
    });
    const answers = [];
    for (const [name] of pages) {
      const { status, text } = await visitor.open(name);
      answers.push({ name, status, text });
      for (const body of submissionsOf(text)) {
        const answer = await fetch(`${origin}/app`, { method: 'POST', body });
        answers.push({ name, status: answer.status, text: await answer.text() });
      }
    }
    return answers;
  };
  const compiled = await answersWith(true);
  expect(new Set(compiled.map(({ status }) => status))).toEqual(new Set([200, 422]));
  expect(compiled).toEqual(await answersWith(false));
}, 180_000);

it('ties no later field to a Field whose control has failed', async () => {
  @Component()
  class Catch extends AbstractComponent {
    protected override async renderComponent(writer: MarkupWriter, cycle: RequestCycle) {
      try {
        await this.renderBody(writer.getNestedWriter(), cycle);
      } catch {
        writer.print('caught');
      }
    }
  }
  @Page({
    modern: true,
    template: `<form jwcid="@Form"><i jwcid="@Catch"><p jwcid="@Field" label="A" hint="B">
      <input jwcid="@TextField" value="ognl:missing"></p></i><input jwcid="next@TextField" value="ognl:text"></form>`,
  })
  class Home extends BasePage {
    text = 'x';
  }
  const { visitor } = await start({ pages: [Home], components: [Catch] });
  expect((await visitor.get('/app')).text).toContain('caught<input type="text" name="next" value="x"/>');
});

it('names the fields of a form rightly when they differ from one request to the next', async () => {
  @Page({
    modern: true,
    template: `<form jwcid="@Form"><template jwcid="@For" source="ognl:kinds" as="kind">
      <p jwcid="@If" condition="ognl:kind == 'a'"><input jwcid="a@TextField" value="ognl:text"></p>
      <p jwcid="@Else"><input jwcid="b@TextField" value="ognl:text"></p></template></form>`,
  })
  class Home extends BasePage {
    text = '';

    get kinds() {
      return [...current];
    }
  }
  let current = '';
  const { visitor, newVisitor } = await start({ pages: [Home] });
  const listFor = async (kinds: string, browser = newVisitor()) => {
    current = kinds;
    return load((await browser.get('/app')).text)('[name=Form0][type=hidden]').val();
  };
  expect(await listFor('aab', visitor)).toBe('a,a$0,b');
  expect(await listFor('aa')).toBe('a,a$0');
  expect(await listFor('aabab')).toBe('a,a$0,b,a$1,b$0');
  expect(await listFor('ba')).toBe('b,a');
  current = 'aab';
  expect((await visitor.submit({ a$0: 'x', b: 'last' })).text).toContain('name="a$0" value="last"');
  current = 'ba';
  expect((await visitor.submit()).text).toMatch(/field 1 is now (&quot;|")b/);
});
