import { load } from 'cheerio';
import fc from 'fast-check';
import {
  AbstractComponent,
  BaseComponent,
  BasePage,
  Component,
  type FormComponent,
  type MarkupWriter,
  NumberValidator,
  Page,
  Parameter,
  Persistent,
  type RequestCycle,
  StringPropertySelectionModel,
  StringValidator,
  ValidationDelegate,
} from 'nest-tapestry';
import { reportOf } from '../../src/runtime/index.js';
import { later, start } from '../harness/test-application.js';
import { template } from './generated-pages.js';

// For a wide run, change the seed and raise the count.
const SEED = 1;
const PAGE_COUNT = 10;
const HOSTILE = `\n'"><&amp; é€😀 \${x} $& </textarea>`;

/** All that the application's code has seen, in order. */
const trace: string[] = [];

const insert = (expression: string) => `<i jwcid="@Insert" value="ognl:${expression}"/>`;
const BODY = '<i jwcid="@RenderBody"/>';

@Component({ template: `[${insert('title')}|${insert('note')}|${insert('uses = uses + 1')}${BODY}]` })
class Panel extends BaseComponent {
  @Parameter() title: unknown = 'untitled';
  @Parameter({ defaultValue: 'page.next()' }) note: unknown;
  uses = 0;
}

@Component({ template: `<i jwcid="@Panel" title="ognl:title">${BODY}${insert('title')}${BODY}</i>` })
class Twice extends Panel {}

@Component({ template: `(${insert('title')}${BODY})` })
class Hooked extends Panel {
  protected override async prepareForRender() {
    trace.push(`prepare ${String(await later(this.title))}`);
  }

  protected override cleanupAfterRender() {
    trace.push(`clean up ${String(this.title)}`);
  }
}

@Component({ template: `${insert('title')}${BODY}` })
class Bracketed extends Panel {
  override async renderBody(writer: MarkupWriter, cycle: RequestCycle) {
    writer.print('<');
    await super.renderBody(writer, cycle);
    writer.print('>');
  }
}

/** Enters the same use of Panel again while that renders. */
@Component({
  template: `<i jwcid="node@Block"
      ><i jwcid="@Panel" title="ognl:level = level + 1">
        <i jwcid="@Conditional" condition="ognl:level lt depth"
          ><i jwcid="@RenderBlock" block="ognl:components.node"
        /></i>
        ${BODY}</i
      ></i
    >${insert('level = 0')}<i jwcid="@RenderBlock" block="ognl:components.node" />`,
})
class Tree extends BaseComponent {
  @Parameter() depth: number = 0;
  level = 0;
}

@Component({ template: '<input jwcid="inner@TextField" value="ognl:value"/>' })
class Wrapper extends BaseComponent {
  @Parameter({ direction: 'form' }) value?: string;
}

@Component({ template: '<textarea jwcid="inner@TextArea" value="ognl:value"/>' })
class Heir extends BaseComponent {
  @Parameter({ direction: 'auto', required: true }) value?: string;
}

/** Renders on after an error in its body, and notes the trail of that. */
@Component()
class Attempt extends AbstractComponent {
  protected override async renderComponent(writer: MarkupWriter, cycle: RequestCycle) {
    const content = writer.getNestedWriter();
    try {
      await this.renderBody(content, cycle);
      content.close();
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      const labels = reportOf(error).trail.map(({ label }) => label);
      trace.push([error.message, ...labels].join(' < '));
    }
  }
}

function describeField({ name, id, disabled, displayName, form }: FormComponent): string {
  return JSON.stringify([name, id, disabled, displayName, form?.name]);
}

class CuriousValidator extends StringValidator {
  override toObject(field: FormComponent, text: string | null) {
    trace.push(`check ${describeField(field)}`);
    return super.toObject(field, text);
  }
}

class CuriousDelegate extends ValidationDelegate {
  override writePrefix(writer: MarkupWriter, _cycle: RequestCycle, field: FormComponent) {
    writer.begin('b');
    writer.attribute('title', describeField(field));
  }

  override async writeSuffix(writer: MarkupWriter) {
    await later();
    writer.end('b');
  }
}

/** Overrides none of the methods that write. */
class RecordingDelegate extends ValidationDelegate {
  override recordFieldInputValue(input: string | null) {
    trace.push(`input ${describeField(this.formComponent!)}`);
    super.recordFieldInputValue(input);
  }
}

class Traced extends BasePage {
  @Persistent() kept: string | null = 'kept';
  readonly plain = new ValidationDelegate();
  readonly curiousDelegate = new CuriousDelegate();
  readonly lateDelegate = later(new RecordingDelegate());
  readonly curious = Object.assign(new CuriousValidator(), { required: true });
  readonly whole = new NumberValidator();
  readonly palette = ['red', HOSTILE];
  readonly model = new StringPropertySelectionModel(this.palette);
  readonly money = new Intl.NumberFormat('de', { style: 'currency', currency: 'EUR' });
  readonly data = traced({ text: HOSTILE, amount: -1234, flag: true, color: 'red', none: null });
  row = '';
  #count = 0;

  get broken() {
    return null;
  }

  set broken(_value: unknown) {
    this.fail();
  }

  next() {
    return ++this.#count;
  }

  see(value: unknown) {
    trace.push(`see ${typeof value} at ${this.plain.formComponent?.name}`);
    return value;
  }

  slow(value: unknown) {
    return later(this.see(value));
  }

  /** No expression or class names the component that this reads. */
  ask(id: string, property: string) {
    return Reflect.get(this.getComponent(id), property);
  }

  fail() {
    throw new Error('Failed.');
  }

  pressed() {
    trace.push('pressed');
  }
}

function traced(values: Record<string, unknown>): object {
  const accessorOf = (name: string) => ({
    get: () => {
      trace.push(`get ${name}`);
      return values[name];
    },
    set: (value: unknown) => {
      trace.push(`set ${name} ${JSON.stringify(value)}`);
      values[name] = value;
    },
  });
  return Object.defineProperties({}, Object.fromEntries(Object.keys(values).map((name) => [name, accessorOf(name)])));
}

@Page({ template: '' })
class Target extends BasePage {}

/** What wider runs have found, cut down. */
const ONCE_DIFFERENT = [
  `<a jwcid="next@PageLink" page="Target" disabled="ognl:data.flag">${insert('components.next.disabled')}</a>`,
  '<input jwcid="box@Checkbox" selected="ognl:data.flag" class="is-{{ getComponent(\'box\').selected }}"/>',
  `<p jwcid="@Attempt"><p jwcid="@Field" label="L" hint="H"><input jwcid="@TextField" value="ognl:fail()"/></p></p>
   <input jwcid="@TextField" value="ognl:data.text"/>`,
  `<a jwcid="asked@PageLink" page="Target" disabled="ognl:data.flag">${insert("ask('asked', 'disabled')")}</a>`,
  `<p jwcid="@Attempt"><input jwcid="left@Checkbox" selected="ognl:data.flag" class="ognl:fail()"/></p>
   ${insert("ask('left', 'selected')")}`,
  '<a jwcid="@GenericLink" href="ognl:requestCycle.rewinding ? null : palette[0]">g</a>',
].map((body) => `<form jwcid="@Form">${body}</form>`);

/** The form as it was shown; with hostile text and its first button pressed; with no field sent; and out of date. */
function submissionsOf(page: string): URLSearchParams[] {
  const $ = load(page);
  if ($('form[name=Form0]').length === 0) return [];
  const [shown, hostile, bare, stale] = [1, 2, 3, 4].map(() => new URLSearchParams($('form').serialize()));
  for (const control of $('[type=text], textarea, [type=submit]:first')) hostile!.set(control.attribs.name!, HOSTILE);
  for (const control of $('input:not([type=hidden]), textarea, select')) bare!.delete(control.attribs.name!);
  stale!.set('Form0', shown!.get('Form0')!.replace(/[^,]*$/, 'gone'));
  return [shown!, hostile!, bare!, stale!];
}

/** A DirectButton outside a form, in a plain one and in a Form. */
const BUTTONS = ['…', '<form>…</form>', '<form jwcid="@Form">…</form>'].map((around) =>
  around.replace(
    '…',
    `<button jwcid="@DirectButton" listener="ognl:listeners.pressed" parameters="ognl:data.text" confirm="ognl:data.text"
       disabled="ognl:slow(data).flag" title="ognl:see(next())">${insert('next()')}</button>
     <input jwcid="@DirectButton" listener="ognl:listeners.pressed" hx-target="main"/>`,
  ),
);

it('answers generated pages and their submissions alike with compiled uses and without', async () => {
  const templates = [
    ...ONCE_DIFFERENT,
    ...BUTTONS,
    ...fc.sample(template, { seed: SEED, numRuns: PAGE_COUNT, unbiased: true }),
  ];
  const pages = templates.map((text, index) => {
    @Page({ name: `P${index}`, modern: index % 2 === 1, template: text })
    class Sample extends Traced {}
    return Sample;
  });
  const answersWith = async (compiled: boolean) => {
    const { origin } = await start({
      pages: [...pages, Target],
      components: [Panel, Twice, Hooked, Bracketed, Tree, Wrapper, Heir, Attempt],
      development: false,
      fastify: true,
      settings: { 'nest-tapestry.compiled-uses': String(compiled) },
    });
    const answers: { template: string; sent?: string; status: number; text: string; trace: string[] }[] = [];
    for (const [index, text] of templates.entries()) {
      const ask = async (query: string, body?: URLSearchParams) => {
        const answer = await fetch(`${origin}/app${query}`, { method: body ? 'POST' : 'GET', body });
        const page = { status: answer.status, text: await answer.text() };
        answers.push({ template: text, sent: body?.toString(), ...page, trace: trace.splice(0) });
        return page.text;
      };
      for (const body of submissionsOf(await ask(`?service=page/P${index}`))) await ask('', body);
    }
    return answers;
  };
  const [compiled, plain] = [await answersWith(true), await answersWith(false)];
  expect(compiled.filter(({ sent, status }) => sent && status === 200).length).toBeGreaterThan(PAGE_COUNT);
  expect(compiled).toEqual(plain);
});
