import { readScript } from '../../../src/declarations/xml/index.js';
import { faultOf } from '../../support/resources/support.js';
import { facts, place, type PUBLIC_IDS, useResource, withDoctype } from './support.js';

const save = useResource();
const read = (content: string, version: keyof typeof PUBLIC_IDS = 'script 3.0') =>
  readScript(save(withDoctype(`<script>\n${content}</script>`, version)));
const text = (value: string) => ({ kind: 'text', text: value });
const insert = (source: string) => ({ kind: 'insert', expression: { source } });

describe('script files', () => {
  it('reads all of version 3.0', () => {
    const script = read(`
      <include-script resource-path="/a.js"/>
      <input-symbol key="a" class="java.lang.String" required="yes"/>
      <let key="b" unique="yes">x\${a}</let>
      <set key="c" expression="1"/>
      <body><if expression="a"> </if> <if-not expression="b"><unique>u</unique></if-not></body>
      <initialization><foreach index="i" expression="c">f</foreach></initialization>`);
    expect(facts(script)).toStrictEqual({
      includes: [{ path: '/a.js' }],
      inputs: [{ key: 'a', className: 'java.lang.String', required: true }],
      definitions: [
        { kind: 'let', key: 'b', unique: true, content: [text('x'), insert('a')] },
        { kind: 'set', key: 'c', expression: { source: '1' } },
      ],
      body: [
        { kind: 'if', expression: { source: 'a' }, content: [text(' ')] },
        text(' '),
        { kind: 'if-not', expression: { source: 'b' }, content: [{ kind: 'unique', content: [text('u')] }] },
      ],
      initialization: [{ kind: 'foreach', index: 'i', expression: { source: 'c' }, content: [text('f')] }],
    });
  });

  it.each([
    ['$ $$ ${} ${a', [text('$ $$ ${} ${a')]],
    ['$${a}${b}', [text('$'), insert('a'), insert('b')]],
    ['${ {1, 2}[0] }}', [insert(' {1, 2}[0] '), text('}')]],
    ['${a <![CDATA[<]]><!-- } --> b}', [insert('a < b')]],
  ])('splits %s', (body, parts) => {
    expect(facts(read(`<body>${body}</body>`).body)).toEqual(parts);
  });

  it('locates inserts behind references, comments and CDATA', () => {
    const { body } = read('<body>&lt;&#x1F600;${a}<!--\n-->${b}<![CDATA[&amp;\n ${c}]]>${d}</body>');
    const places = body!.flatMap((part) => (part.kind === 'insert' ? place(part.expression.location) : []));
    expect(places).toEqual(['3:22', '4:6', '5:4', '5:11']);
  });

  it.each([
    ['script 1.0', '<insert key="a"/>', insert('a')],
    ['script 1.1', '<insert property-path="a.b"/>', insert('a.b')],
    [
      'script 1.1',
      '<foreach key="k" property-path="a"/>',
      { kind: 'foreach', key: 'k', expression: { source: 'a' }, content: [] },
    ],
    ['script 1.2', '${a}', insert('a')],
  ] as const)('reads %s: %s', (version, body, part) => {
    expect(facts(read(`<body>${body}</body>`, version).body)).toEqual([part]);
  });

  it.each([
    ['<body><while/></body>', 'element-unknown'],
    ['<body><insert key="a"/></body>', 'element-other-version'],
    ['<body><if/></body>', 'attribute-missing'],
    ['<let key="a-b"/>', 'attribute-invalid'],
    ['<body/><let key="a"/>', 'element-out-of-order'],
  ])('refuses %s', (content, code) => {
    expect(faultOf(() => read(content)).code).toBe(code);
  });
});
