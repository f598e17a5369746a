import fc from 'fast-check';
import {
  AbstractComponent,
  BaseComponent,
  BasePage,
  Component,
  type MarkupWriter,
  Page,
  Parameter,
} from 'nest-tapestry';
import { later, start } from '../harness/test-application.js';

@Component({ modern: true, template: '<b class="tag {{ text }}">{{ text }}<i jwcid="@RenderBody"/></b>' })
class Tag extends BaseComponent {
  @Parameter() text?: string;
}

/** Leaves an element open, as old components do. */
@Component()
class Careless extends AbstractComponent {
  protected override renderComponent(writer: MarkupWriter) {
    writer.begin('u');
  }
}

@Page({ path: '/rows/:id', template: '' })
class Row extends BasePage {}

const value = fc.constantFrom('next()', 'slow(next())', 'none', 'text', 'next() % 2 == 0', 'list');
const attributes = fc
  .subarray([
    ' class="a &amp; é"',
    ' title="ognl:next()"',
    ' hidden="{{ slow(next() % 2) }}"',
    ' lang="x{{ next() }}{{ text }}"',
    ' cite="/{{ text }}"',
  ])
  .map((all) => all.join(''));

const { markup } = fc.letrec<{ markup: string; node: string }>((tie) => {
  const around = (write: (body: string, more: string, one: string) => string) =>
    fc.tuple(tie('markup'), attributes, value).map((parts) => write(...parts));
  const leaf = (write: (more: string, one: string) => string) =>
    fc.tuple(attributes, value).map((parts) => write(...parts));
  const text = fc.oneof(
    fc.constantFrom('a ', '<i jwcid="@Careless"/>'),
    leaf((_, one) => `{{ ${one} }}`),
  );
  const link = (type: string) =>
    fc.tuple(text, attributes).map(([body, more]) => `<a jwcid="@${type}"${more}>${body}</a>`);
  return {
    markup: fc.array(tie('node'), { maxLength: 3 }).map((nodes) => nodes.join('')),
    node: fc.oneof(
      { maxDepth: 3 },
      text,
      leaf((more) => `<img${more}>`),
      leaf((_, one) => `<i jwcid="@Insert" value="ognl:${one}"/>`),
      leaf((more, one) => `<i jwcid="@Insert" value="ognl:${one}"${more}/>`),
      link('GenericLink" href="ognl:text + next()'),
      link('PageLink" page="P0'),
      leaf((more) => `<input jwcid="@Checkbox" selected="ognl:flag"${more.replace(/ hidden="[^"]*"/, '')}>`),
      leaf(
        (more) => `<input jwcid="@TextField" type="number" value="ognl:amount"${more.replace(/ hidden="[^"]*"/, '')}>`,
      ),
      fc.constant('<input jwcid="@TextField" value="ognl:text">'),
      link('PageLink" page="Row" parameters="ognl:next()'),
      link('PageLink" page="Row" parameters="ognl:text" anchor="top" disabled="ognl:next() % 2'),
      link('DirectLink" listener="ognl:listeners.next" parameters="ognl:{text, next()}'),
      around((body, more) => `<p jwcid="@Any"${more}>${body}</p>`),
      around((body, more) => `<p jwcid="@Field" label="L{{ next() }}"${more}>${body}</p>`),
      around((body, more) => `<p jwcid="@Field" label="A &amp; B"${more}>${body}</p>`),
      around((body, _, one) => `<p jwcid="@Tag" text="ognl:${one}">${body}</p>`),
      around((body, more) => `<p jwcid="@If" condition="ognl:slow(true)"${more}>${body}</p><q jwcid="@Else">e</q>`),
      around(
        (body, more) =>
          `<p jwcid="@If" condition="ognl:none">i</p><q jwcid="@ElseIf" condition="ognl:text"${more}>${body}</q>`,
      ),
      around((body, more) => `<p jwcid="@Conditional" condition="ognl:text" element="q"${more}>${body}</p>`),
      around(
        (body, more) =>
          `<p jwcid="@For" source="ognl:list" as="item" index="i"${more}>{{ i }}{{ item }}${body}</p><q jwcid="@Else">e</q>`,
      ),
      around(
        (body, more) =>
          `<p jwcid="@Foreach" source="ognl:slow(list)" value="ognl:row" element="li"${more}>{{ row }}${body}</p>`,
      ),
    ),
  };
});

it('renders and rewinds generated templates alike with compiled uses and without, reading bindings in one order', async () => {
  const templates = fc.sample(markup, { seed: 16, numRuns: 50 });
  const pages = templates.map((body, index) => {
    const form = `<form jwcid="@Form">${body}</form>{{ next() }}`;
    const shell = `jwcid="@Shell" title="T{{ next() }}" stylesheets="ognl:slow(list)"${index % 4 ? '' : ' lang="ognl:next()"'}`;
    const template =
      index % 2 ? form : `<html ${shell}><body jwcid="@Body" class="b{{ next() }}">${form}</body></html>`;

    @Page({ name: `P${index}`, modern: true, template })
    class Sample extends BasePage {
      text = 'a/"<é';
      none = null;
      flag = true;
      amount = 2;
      list = ['x', 'y'];
      row = '';
      #count = 0;

      next() {
        return ++this.#count;
      }

      slow(result: unknown) {
        return later(result);
      }
    }
    return Sample;
  });
  const answersWith = async (compiled: boolean) => {
    const settings = { 'nest-tapestry.compiled-uses': String(compiled) };
    const { visitor } = await start({
      pages: [...pages, Row],
      components: [Tag, Careless],
      development: false,
      settings,
    });
    const answers = [];
    for (const [index, template] of templates.entries()) {
      answers.push({ template, shown: await visitor.open(`P${index}`), submitted: await visitor.submit() });
    }
    return answers;
  };
  const compiled = await answersWith(true);
  expect(compiled.filter(({ shown, submitted }) => shown.status !== 200 || submitted.status !== 200)).toEqual([]);
  expect(compiled).toEqual(await answersWith(false));
});
