import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { BaseComponent, BasePage, Component, Library, Page, Parameter, TapestryModule } from 'nest-tapestry';
import { SourceFile } from '../../../src/support/diagnostics/index.js';
import { parseTemplate } from '../../../src/languages/template/index.js';
import { later, start, type TestSetup, textOf, xml } from '../../harness/test-application.js';

const EVIL = `"'\`</script><b>&\\\n\${x}*/`;

@Component({ template: '<b jwcid="@Insert" value="ognl:text"/>' })
class Wrapper extends BaseComponent {
  @Parameter() text?: string;
}

/** Starts an application with a page for each template, and gives their answers. */
async function answers(templates: readonly string[], setup: TestSetup = { modern: true }) {
  const pages = templates.map((template, index) => {
    @Page({ name: `P${index}`, template })
    class Sample extends BasePage {
      name = 'A & B';
      evil = EVIL;
      none = null;
      count = 2;
      items = [
        { id: 1, tags: ['a', 'b'] },
        { id: 2, tags: [] },
      ];
      prices = new Map([['tea', 3]]);
      script = ' JaVa\tScript:alert(1)';
      slow = () => later('late');
      format2 = new Intl.NumberFormat('de-DE');
    }
    return Sample;
  });
  const { visitor, logs } = await start({ pages, components: [Wrapper], ...setup });
  const replies = [];
  for (const index of templates.keys()) replies.push(await visitor.open(`P${index}`));
  return Object.assign(replies, { logs });
}

async function expectMarkup(cases: [template: string, markup: string][], setup?: TestSetup) {
  const replies = await answers(
    cases.map(([template]) => template),
    setup,
  );
  expect(replies.map((reply) => (reply.status === 200 ? reply.text : textOf(reply).slice(0, 300)))).toEqual(
    cases.map(([, markup]) => markup),
  );
}

describe('a modern template', () => {
  it('writes values into text', () =>
    expectMarkup([
      ['<p>{{ name }},  {{count}}{{ none }}</p>', '<p>A &amp; B,  2</p>'],
      ['{{ count < 3 ? "<b>}}" : "" }}{{ #{"a": 1}.a}}', '&lt;b&gt;}}1'],
      ['<pre>  {{ slow() }}\n\n</pre>', '<pre>  late\n\n</pre>'],
      ['<!-- {{ unknown }} -->{{ message:hello }}', '<!-- {{ unknown }} -->[HELLO]'],
      [
        '<div jwcid="$verbatim$" id="v"><div>{{ a }}</div><i jwcid="@X"></div>{{ count }}',
        '<div id="v"><div>{{ a }}</div><i jwcid="@X"></div>2',
      ],
      ['<template jwcid="$verbatim$">{{ a }}</template>', '{{ a }}'],
      ['<i jwcid="@Insert" value="ognl:1234.5" format="ognl:format2"/>', '1.234,5'],
    ]));

  it('writes attributes as HTML5 has them', () =>
    expectMarkup([
      ['<li id=a title="{{ name }}: {{ none }}{{ slow() }}" hidden>x', '<li id=a title="A &amp; B: late" hidden>x'],
      ['<a title="{{ count > 1 ? "many" : "one" }}" id={{ count }}>', '<a title="many" id="2">'],
      ['<input disabled="ognl:false" checked="{{ count }}" title="ognl:none">', '<input checked="">'],
      [
        '<p aria-busy="ognl:false" data-on="ognl:true" draggable="ognl:false" hx-boost="ognl:true">',
        '<p aria-busy="false" data-on="true" draggable="false" hx-boost="true">',
      ],
      [
        `<p class="ognl:{'a', none, #{'b': true, 'c': false}}"><p class="a {{ false }}"><p class="ognl:#{'a': 0}">`,
        '<p class="a b"><p class="a"><p>',
      ],
      [
        `<p class="a b-{{ count }}"><p class="a  {{ none }}"><p class="a {{ name + ' ' }}"><p class="a {{ slow() }} z">`,
        '<p class="a b-2"><p class="a"><p class="a A &amp; B"><p class="a late z">',
      ],
      [
        `<p class="a {{ none }} {{ none }}"><p class="{{ none }} a "><p class="a {{ slow() }}">`,
        '<p class="a"><p class="a"><p class="a late">',
      ],
      [
        '<img jwcid="@Any" alt="a &amp; b&hellip;" ismap><br jwcid="@If" condition="ognl:true"></br>',
        '<img alt="a &amp; b…" ismap=""/><br/>',
      ],
      ['<i jwcid="@Conditional" condition="ognl:false" invert>yes</i>', 'yes'],
      ['<i jwcid="@Wrapper" text="Hi {{ count }}"/>', 'Hi 2'],
    ]));

  it('keeps text in a URL text', () =>
    expectMarkup([
      ['<a href="/u/{{ "a/b?" }}?q={{ name }}&amp;n=1">', '<a href="/u/a%2Fb%3F?q=A%20%26%20B&amp;n=1">'],
      [
        '<a href="{{ "/a/b" }}/c"><a href="mailto:{{ "a@b.example" }}">',
        '<a href="/a/b/c"><a href="mailto:a@b.example">',
      ],
      [
        '<a href="{{ script }}"><form action="ognl:script"><a href="{{ "java" }}script:x">',
        '<a href="about:invalid"><form action="about:invalid"><a href="about:invalid">',
      ],
      [
        '<iframe src="ognl:\'data:text/html,x\'"><img src="ognl:\'data:image/png,x\'">',
        '<iframe src="about:invalid"><img src="data:image/png,x">',
      ],
    ]));

  it('writes JSON in a script', async () => {
    const [{ text }] = (await answers([
      `<script>var re = /'/; if (0<count2) {}; out = [{{ evil }}, {{ prices }}, {{ none }}]; // it's</script>`,
    ])) as any;
    const scope = { count2: 1, out: null };
    runInNewContext(/^<script>(.*?)<\/script>/s.exec(text)![1]!, scope);
    expect(scope.out).toEqual([EVIL, { tea: 3 }, null]);
  });

  it('has branches and loops', () =>
    expectMarkup([
      [
        `<a jwcid="@If" condition="ognl:none">1</a> <!-- c --> <b jwcid="@ElseIf" condition="ognl:-1" id="x">2</b><i jwcid="@ElseIf" condition="ognl:none.a">3</i><u jwcid="@Else">4</u>`,
        ' <!-- c --> <b id="x">2</b>',
      ],
      [
        '<template jwcid="a@If" condition="ognl:slow()"><i jwcid="@If" condition="ognl:{}">no</i></template><u jwcid="@Else">no</u>',
        '',
      ],
      [
        '<p jwcid="@For" source="ognl:items" as="page" index="i" id="r{{ page.id }}"><template jwcid="@For" source="ognl:page.tags" as="name">{{ i }}{{ name }}</template><i jwcid="@Else">none</i></p>{{ name }}',
        '<p id="r1">0a0b</p><p id="r2"><i>none</i></p>A &amp; B',
      ],
      [
        '<template jwcid="@For" source="ognl:items" as="items"><template jwcid="@For" source="ognl:items.tags" as="items">{{ items }}</template></template>',
        'ab',
      ],
      ['<i jwcid="@For" source="ognl:prices" as="e">{{ e.key }}={{ e.value }}</i>', '<i>tea=3</i>'],
      ['<i jwcid="@For" source="ognl:none">x</i><b jwcid="@Else">empty</b>', '<b>empty</b>'],
    ]));

  it('is refused where no escaping is safe, or it makes no sense', async () => {
    const cases = [
      ...[
        '<p style="a:{{ count }}">',
        '<style>a{b:{{ count }}}</style>',
        '<p onclick="f({{ count }})">',
        '<p jwcid="@Any" onclick="ognl:name"/>',
        '<iframe srcdoc="{{ name }}">',
        '<p x-data="{ a: {{ count }} }">',
        '<h{{ count }}>',
        '<{{ name }}>',
        '<p {{ name }}>',
        `<script>a = "{{ name }}"</script>`,
        '<script>a = `${1} {{ name }}`</script>',
        '<a href="javascript:f({{ count }})">',
      ].map((template) => [template, 'template-interpolation-unsafe']),
      ['{{ name', 'template-interpolation-unclosed'],
      ['<p jwcid="$verbatim$">', 'template-component-unclosed'],
      ['<p jwcid="@If" condition="ognl:true"/>text<p jwcid="@Else"/>', 'branch-without-start'],
      ['<p jwcid="@For" source="ognl:items" as="ognl:name"/>', 'variable-name-invalid'],
      ['<p jwcid="@For" source="ognl:items" as="row"/>{{ row }}', 'property-unknown'],
    ];
    const replies = await answers(cases.map(([template]) => template!));
    expect(
      replies.map((reply, index) => [
        cases[index]![0],
        textOf(reply).includes(cases[index]![1]!) ? cases[index]![1] : textOf(reply).slice(0, 200),
      ]),
    ).toEqual(cases);
  });

  it('is parsed or refused with a place, whatever it holds', () => {
    const pieces = [
      '{{',
      '}}',
      '"',
      "'",
      '<',
      '>',
      '</',
      '<script>',
      '</script>',
      '<style>',
      '<a ',
      'b=',
      ' ',
      'x',
      '/',
      '<!--',
      '-->',
      ' jwcid="@If"',
      ' jwcid="$verbatim$"',
      '<i jwcid="$remove$">',
      '</i>',
      '</a>',
    ];
    const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), (parts) => {
      parseTemplate(new SourceFile('t.html', parts.join('')), {
        modern: true,
        report: (error) => expect(error.location).toBeDefined(),
      });
    });
    fc.assert(property, { seed: 15, numRuns: 3000 });
  });
});

describe('the switch', () => {
  it('goes by the class, then the feature, then the application, and never reaches a library', async () => {
    const classOf = (name: string, modern?: boolean) => {
      @Page({ name, modern, template: '{{ 1 }}' })
      class Sample extends BasePage {}
      return Sample;
    };
    @Library({ pages: [classOf('Inside')] })
    class Plain {}
    const { visitor } = await start({
      modern: true,
      pages: [classOf('Root'), classOf('Off', false)],
      libraries: { plain: Plain },
      module: {
        imports: [TapestryModule.forFeature({ modern: false, pages: [classOf('Feature'), classOf('On', true)] })],
      },
      files: {
        'Xml.html': '{{ 1 }}',
        'WEB-INF/Xml.page': xml(
          '<page-specification><property name="nest-tapestry.modern" value="false"/></page-specification>',
        ),
        'Bad.html': '',
        'WEB-INF/Bad.page': xml(
          '<page-specification><property name="nest-tapestry.modern" value="1"/></page-specification>',
        ),
      },
    });
    const shown = [];
    for (const page of ['Root', 'On', 'Off', 'Feature', 'plain:Inside', 'Xml'])
      shown.push((await visitor.open(page)).text);
    expect(shown).toEqual(['1', '1', ...Array(4).fill('{{ 1 }}')]);
    expect((await visitor.open('Bad')).text).toContain('template-modern-invalid');
  });
});

describe('a classic template', () => {
  it('has If and For, and gives way to components of those names', async () => {
    await expectMarkup(
      [
        [
          '<i jwcid="@For" source="ognl:items" as="row"><b jwcid="@Insert" value="ognl:row.id"/></i>',
          '<i>1</i><i>2</i>',
        ],
      ],
      {},
    );
    @Component({ template: 'mine' })
    class Else extends BaseComponent {}
    await expectMarkup([['<i jwcid="@Else"/>', 'mine']], { components: [Else] });
  });

  it.each([`'@'`, `"@"`, '`@`', `'a' /* @ */ // @\n`])(
    "keeps what Insert writes inside a script's %s text",
    async (literal) => {
      const uses = ['<i jwcid="@Insert" value="ognl:evil">it\'s</i>', '<i jwcid="@Wrapper" text="ognl:evil"/>'];
      const replies = await answers(
        uses.map(
          (use) =>
            `<script>n = <i jwcid="@Insert" value="ognl:count"/>; out = ${literal.replaceAll('@', use)};</script>`,
        ),
        {},
      );
      for (const { text } of replies) {
        const scope = {};
        runInNewContext(/^<script>(.*)<\/script>$/s.exec(text)![1]!, scope);
        expect(scope).toEqual({
          n: 2,
          out: literal.length > 3 ? 'a' : `&quot;'\`&lt;/script&gt;&lt;b&gt;&amp;\\\n\${x}*/`,
        });
      }
    },
  );

  it('gets no script URL from an expression in a GenericLink', async () => {
    const replies = await answers(
      ['<a jwcid="@GenericLink" href="ognl:script"/>', '<a jwcid="@GenericLink" href="javascript:go()"/>'],
      {},
    );
    expect(replies.map(({ text }) => text)).toEqual(['<a href="about:invalid"></a>', '<a href="javascript:go()"></a>']);
    expect(replies.logs.join()).toContain('link-script-url');
  });

  it.each([
    ['<form jwcid="@Form" sucess="ognl:name"/>', 'parameter-near-miss'],
    ['<p jwcid="@Conditional" condition="user"/>', 'parameter-prefix-missing'],
    ['<a href="ognl:name">', 'template-prefix-ignored'],
  ])('is warned of %s in development', async (template, code) => {
    const innocent =
      '<form jwcid="@Form" class="a" target="b" direct="false"><input jwcid="@Checkbox" selected="ognl:none" disabled="disabled"/></form>';
    expect((await answers([template, innocent], {})).logs).toEqual([expect.stringContaining(code)]);
  });
});
