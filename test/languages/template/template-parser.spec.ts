import fc from 'fast-check';
import { SourceFile, type TapestryError } from '../../../src/support/diagnostics/index.js';
import {
  type ComponentNode,
  parseTemplate,
  type TemplateNode,
  type TemplateOptions,
} from '../../../src/languages/template/index.js';

const allowsBody: TemplateOptions['allowsBody'] = ({ type }) => type !== 'Insert';
const parse = (text: string, options?: TemplateOptions) =>
  parseTemplate(new SourceFile('Home.html', text), { allowsBody, ...options });
const firstComponent = (text: string) => parse(text).find((node) => node.kind === 'component') as ComponentNode;

/** A component as `{id|body}` and a message as `[key]`. */
function outline(nodes: readonly TemplateNode[]): string {
  return nodes
    .map((node) => {
      if (node.kind === 'text') return node.text;
      return node.kind === 'message' ? `[${node.key}]` : `{${node.id}|${outline(node.children)}}`;
    })
    .join('');
}

function faults(text: string, options?: TemplateOptions): TapestryError[] {
  const found: TapestryError[] = [];
  parse(text, { ...options, report: (error) => found.push(error) });
  return found;
}

const summary = (text: string, options?: TemplateOptions) =>
  faults(text, options).map(({ code, location }) => `${code} ${location?.line}:${location?.column}`);

describe('structure', () => {
  it.each([
    ['nested plain tags of the same name', '<b jwcid="a"><b>1<b/></b>2</B>3', '{a|<b>1<b/></b>2}3'],
    ['plain tags left open', '<ul JWCID="a"><li>1<li><b>2</ul ><p>', '{a|<li>1<li><b>2}<p>'],
    ['a comment', '<!-- <b jwcid="a"></i> --><!--><b jwcid="b"/>', '<!-- <b jwcid="a"></i> --><!-->{b|}'],
    ['a tag in a quoted value', `<p title='<b jwcid="a"/>'>`, `<p title='<b jwcid="a"/>'>`],
    ['a discarded body', '<b jwcid="a@Insert">1<i>2</i><br jwcid="$remove$"/></b> 3', '{a|} 3'],
    ['white space at the ends of runs', '\n\t1  2 \n<b jwcid="a">\n \t</b>\u00a0 \t', '\t1  2 {a|\n}\u00a0 '],
    ['$remove$', '1  <i jwcid="$REMOVE$"><i>x</i></i>\n 2<br jwcid="$remove$"/>  3', '1 2 3'],
    ['messages', '<span key="a">x</span> 1<SPAN Key="b"/> 2<i key="c"/>', '[a]1[b]2<i key="c"/>'],
    ['$content$', '0<b jwcid="a"/><p jwcid="$content$">1<b jwcid="a"/></p></x><!--', '1{a|}'],
    ['nested $content$', '<p jwcid="$content$">0<b jwcid="a"><p jwcid="$content$">1</p>2</b></p>', '1'],
    ['directives open at the end', '<p jwcid="$content$">1<i jwcid="$remove$">2', '1'],
    ['generated ids', '<b jwcid="@A"/><b jwcid="x@A"/><b jwcid="@lib:A"/><b jwcid="@A"/>', '{$A|}{x|}{$A$0|}{$A$1|}'],
    ['ids used up before $content$', '<b jwcid="@A"/><p jwcid="$content$"><b jwcid="@A"/></p>', '{$A$0|}'],
    ['comparisons', '1 < 2 && i<n && x = <b jwcid="a"/>', '1 < 2 && i<n && x = {a|}'],
    ['a CDATA section', '<![CDATA[<b jwcid="a"/>]]>', '<![CDATA[{a|}]]>'],
    ['end tags in a script', '<p jwcid="a"><script>w("</p></i")</script></p>', '{a|<script>w("</p></i")</script>}'],
    ['components in a script', '<script>1<b jwcid="a">"</i>"</b></script>', '<script>1{a|"</i>"}</script>'],
    ['a script that is a component', '<script jwcid="a">"</i>"</script>1', '{a|"</i>"}1'],
    ['sloppy plain tags', '<a href=/x/y id=1 id=2 title=>1</a>', '<a href=/x/y id=1 id=2 title=>1</a>'],
  ])('%s', (_, text, expected) => expect(outline(parse(text))).toBe(expected));

  it('asks about every component in order, and keeps all bodies if there is nobody to ask', () => {
    const asked: string[] = [];
    parse('<b jwcid="a"><b jwcid="@lib:B"/></b>', { allowsBody: ({ id, type }) => asked.push(`${id} ${type}`) > 0 });
    expect(asked).toEqual(['a undefined', '$B lib:B']);
    expect(outline(parse('<b jwcid="@Insert">1</b>', { allowsBody: undefined }))).toBe('{$Insert|1}');
  });
});

describe('attributes', () => {
  it('are literals, expressions or messages', () => {
    const { attributes } = firstComponent(
      `<b a="&amp;" b='ognl: 1 &lt; &amp;lt;&#65; ' jwcid=x bare c = "message: k "d="OGNL:1" e="" f=ognl:6/2/>`,
    );
    expect(attributes.map(({ name, kind, value }) => [name, kind, value])).toEqual([
      ['a', 'literal', '&amp;'],
      ['b', 'expression', '1 < &lt;&#65;'],
      ['c', 'message', 'k'],
      ['d', 'literal', 'OGNL:1'],
      ['e', 'literal', ''],
      ['f', 'expression', '6/2'],
    ]);
  });

  it('know where their values start', () => {
    const { location, attributes } = firstComponent('\r\n\r <b jwcid="x"\r\n a="1" b="ognl:\r\n  c"/>');
    const places = [location, ...attributes.map((attribute) => attribute.location)].map(String);
    expect(places).toEqual(['Home.html:3:2', 'Home.html:4:5', 'Home.html:5:3']);
  });

  it('stay as written on a message, where only "true" makes it raw', () => {
    expect(parse('<span key="a" RAW="True" class="ognl:x"/><span key="b" raw="yes"/>')).toMatchObject([
      { key: 'a', raw: true, attributes: [['class', 'ognl:x']] },
      { key: 'b', raw: false, attributes: [] },
    ]);
  });
});

describe('faults', () => {
  it.each([
    ['\n<!-- a', 'template-comment-unclosed 2:1'],
    ['\n<b a', 'template-tag-unfinished 2:1'],
    ['<b>\n</b', 'template-tag-unfinished 2:1'],
    ['<b\na="1>\n', 'template-quote-unclosed 1:1'],
    ['<b jwcid="a" c="1" c="2"/>', 'template-attribute-repeated 1:20'],
    ['<b jwcid="a" c=/>', 'template-attribute-value-missing 1:14'],
    ['<b/></b>', 'template-end-tag-unmatched 1:5'],
    ['<script></script></b>', 'template-end-tag-unmatched 1:18'],
    ['<p><i><b jwcid="a">\n</i></p>', 'template-end-tag-crossed 2:1'],
    ['\n<b jwcid="a">\n', 'template-component-unclosed 2:1'],
    ['<b jwcid="my-id"></b>', 'template-jwcid-invalid 1:1'],
    ['<b jwcid="@Insert">\n<b jwcid="a"></b></b>', 'template-tag-discarded 2:1'],
    ['<span key="a">\n<span key="b"/></span>', 'template-tag-discarded 2:1'],
    ['<b jwcid="$remove$">\n<b jwcid="$remove$"></b></b>', 'template-tag-discarded 2:1'],
    ['<b jwcid="$content$"/>', 'template-content-empty 1:1'],
  ])('%j gives %s', (text, expected) => {
    expect(summary(text)).toEqual([expected]);
    expect(() => parse(text)).toThrow(faults(text)[0]!.message);
  });

  it('name both places of a repeated id', () => {
    const [fault] = faults('<b jwcid="a"/>\n<b jwcid="a@Any"/>');
    expect([fault?.location, ...fault!.related].map(String)).toEqual(['Home.html:2:1', 'Home.html:1:1']);
  });

  it('suggest the directive that was meant', () => {
    expect(faults('<b jwcid="$remove"/>')[0]?.fix).toBe('Did you mean "$remove$"?');
  });

  it('are all collected if the report does not throw', () => {
    expect(summary('</i>\n<b jwcid=""/>\n<!--')).toEqual([
      'template-end-tag-unmatched 1:1',
      'template-jwcid-invalid 2:1',
      'template-comment-unclosed 3:1',
    ]);
  });
});

describe('size', () => {
  const nested = (depth: number) => '<b jwcid="@A">\n'.repeat(depth) + '</b>'.repeat(depth);

  it('limits how deep components nest', () => {
    expect(summary(`<p jwcid="$content$">${nested(3)}</p>`, { maxDepth: 3 })).toEqual([]);
    expect(summary(nested(4), { maxDepth: 3 })).toEqual(['template-too-deep 4:1']);
  });

  it('needs no call stack for nesting', () => {
    expect(parse(nested(20_000), { maxDepth: Infinity })).toHaveLength(1);
  });

  it('takes any number of open plain tags', () => {
    const text = `${'<li>'.repeat(50_000)}<script>${'</p>'.repeat(50_000)}</script>`;
    expect(outline(parse(text))).toBe(text);
  });
});

describe('properties', () => {
  const fragments = ['<', '>', '/', '</', '<!--', '-->', '"', "'", '=', ' ', '\n', 'a', '<b', '</b>', '<script>'];
  const tags = ['<b>', '<b jwcid="@A" c="\n">', '<b jwcid="@Insert">', ' jwcid=x', '<span key="k">', '</span>'];
  const directives = ['<b jwcid="$remove$">', '<b jwcid="$content$">', '</script>'];
  const soup = fc.string({ unit: fc.constantFrom(...fragments, ...tags, ...directives), maxLength: 30 });

  it('reports only its own located faults for any text', () => {
    fc.assert(
      fc.property(soup, (text) => summary(text).every((fault) => /^template-[a-z-]+ \d+:\d+$/.test(fault))),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('gives the same nodes, places and faults for any line ends', () => {
    const read = (text: string) => JSON.stringify([parse(text, { report: () => {} }), summary(text)]);
    fc.assert(
      fc.property(soup, fc.constantFrom(['\r'], ['\r\n'], ['\r\n', '\n']), (text, ends) => {
        expect(read(text.replace(/\n/g, (_, at: number) => ends[at % ends.length]!))).toBe(read(text));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('reads back the tree that was written', () => {
    interface Sample {
      markup: string;
      expected: string;
    }
    const join = (parts: Sample[]): Sample => ({
      markup: parts.map(({ markup }) => markup).join(''),
      expected: parts.map(({ expected }) => expected).join(''),
    });
    const plain = fc.constantFrom('a  b', '<br>', '<b>x</b>', '<!-- </b> -->', '1 < 2', '<i title="</b>"/>', '&amp;');
    const value = fc.string().map((text) => text.replaceAll('"', ''));
    const { body } = fc.letrec<{ body: Sample; node: Sample }>((tie) => ({
      body: fc.array(tie('node'), { maxLength: 4 }).map(join),
      node: fc.oneof(
        { maxDepth: 4 },
        plain.map((text) => ({ markup: text, expected: text })),
        plain.map((text) => ({ markup: `<span key="k">${text}</span>`, expected: '[k]' })),
        plain.map((text) => ({ markup: `<b jwcid="$remove$">${text}</b>`, expected: '' })),
        fc.tuple(value, tie('body')).map(([title, { markup, expected }]) => ({
          markup: `<b title="${title}" jwcid="@A">${markup}</b>`,
          expected: `{$A|${expected}}`,
        })),
      ),
    }));
    fc.assert(
      fc.property(body, ({ markup, expected }) => outline(parse(markup)).replace(/\$\d+/g, '') === expected),
      { seed: 1, numRuns: 300 },
    );
  });
});
