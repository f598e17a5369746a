import type { TapestryError } from '../../../src/support/diagnostics/index.js';
import { readComponentDeclaration } from '../../../src/declarations/xml/index.js';
import { faultOf } from '../../support/resources/support.js';
import { facts, page, place, useResource, withDoctype } from './support.js';

const save = useResource();
const readPage = (text: string) => readComponentDeclaration(save(text), 'page');
const readComponent = (text: string) => readComponentDeclaration(save(text), 'component');
const NOTHING = {
  parameters: [],
  reservedParameters: [],
  properties: [],
  beans: [],
  components: [],
  assets: [],
  meta: [],
};

describe('page and component specifications', () => {
  it('reads all of version 3.0', () => {
    const component = readComponent(
      withDoctype(`
      <component-specification class="shop.Price" allow-body="no" allow-informal-parameters="yes">
        <description> Shows a price. </description>
        <parameter name="amount" type="int" required="yes" direction="auto" property-name="cents">
          <description>In cents.</description>
        </parameter>
        <parameter name="currency" default-value="'EUR'"/>
        <reserved-parameter name="data-price"/>
        <property name="a" value=" kept "/>
        <property name="b"> trimmed </property>
        <property-specification name="count" type="int" persistent="yes" initial-value="1"/>
        <property-specification name="rows"> {} </property-specification>
        <bean name="stripe" class="shop.EvenOdd" lifecycle="render">
          <set-property name="even">false</set-property>
          <set-message-property name="label" key="stripe"/>
        </bean>
        <component id="link" type="lib:Link" inherit-informal-parameters="yes">
          <property name="c" value="d"/>
          <binding name="a" expression="x &lt; 1"/>
          <static-binding name="b" value=""/>
          <message-binding name="c" key="k"/>
          <inherited-binding name="d" parameter-name="amount"/>
          <listener-binding name="e" language="jython"><![CDATA[\n  go()\n]]></listener-binding>
        </component>
        <context-asset name="$template" path="/a.html"/>
        <private-asset name="b" resource-path="b.gif"><property name="e" value="f"/></private-asset>
        <external-asset name="c" URL="https://example.com/c.gif"/>
      </component-specification>`),
    );
    expect(facts(component)).toStrictEqual({
      kind: 'component',
      class: 'shop.Price',
      description: 'Shows a price.',
      allowBody: false,
      allowInformalParameters: true,
      parameters: [
        {
          name: 'amount',
          description: 'In cents.',
          type: 'int',
          required: true,
          direction: 'auto',
          propertyName: 'cents',
        },
        { name: 'currency', defaultValue: "'EUR'" },
      ],
      reservedParameters: [{ name: 'data-price' }],
      meta: [
        { name: 'a', value: ' kept ' },
        { name: 'b', value: 'trimmed' },
      ],
      properties: [
        { name: 'count', type: 'int', persistent: true, initialValue: '1' },
        { name: 'rows', initialValue: '{}' },
      ],
      beans: [
        {
          name: 'stripe',
          class: 'shop.EvenOdd',
          lifecycle: 'render',
          meta: [],
          initializers: [
            { name: 'even', kind: 'expression', value: 'false' },
            { name: 'label', kind: 'message', value: 'stripe' },
          ],
        },
      ],
      components: [
        {
          name: 'link',
          type: 'lib:Link',
          inheritInformalParameters: true,
          meta: [{ name: 'c', value: 'd' }],
          bindings: [
            { name: 'a', kind: 'expression', value: 'x < 1' },
            { name: 'b', kind: 'literal', value: '' },
            { name: 'c', kind: 'message', value: 'k' },
            { name: 'd', kind: 'inherited', value: 'amount' },
            { name: 'e', kind: 'listener', value: '\n  go()\n', language: 'jython' },
          ],
        },
      ],
      assets: [
        { name: '$template', kind: 'context', path: '/a.html', meta: [] },
        { name: 'b', kind: 'private', path: 'b.gif', meta: [{ name: 'e', value: 'f' }] },
        { name: 'c', kind: 'external', path: 'https://example.com/c.gif', meta: [] },
      ],
    });
  });

  it('supplies no defaults', () => {
    expect(facts(readComponent(withDoctype('<component-specification/>')))).toStrictEqual({
      kind: 'component',
      ...NOTHING,
    });
  });

  it('gives version 1.3 the same shape', () => {
    const component = readComponent(
      withDoctype(
        `
      <component-specification class="shop.Old">
        <description xml:lang="de">Alt</description>
        <description>Old</description>
        <parameter name="size" java-type="int"/>
        <bean name="b" class="shop.B"><set-string-property name="label" key="k"/></bean>
        <component id="text" type="Insert">
          <field-binding name="raw" field-name="Boolean.TRUE"/>
          <field-binding name="value" field-name="shop.Outer$Inner.NAME"/>
          <string-binding name="title" key="k"/>
        </component>
      </component-specification>`,
        '1.3',
      ),
    );
    expect(component).toMatchObject({
      description: 'Old',
      parameters: [{ type: 'int' }],
      beans: [{ initializers: [{ kind: 'message', value: 'k' }] }],
      components: [
        {
          bindings: [
            { kind: 'expression', value: '@java.lang.Boolean@TRUE' },
            { kind: 'expression', value: '@shop.Outer$Inner@NAME' },
            { kind: 'message', value: 'k' },
          ],
        },
      ],
    });
  });

  it('expands copies, whose own bindings win', () => {
    const { components } = readPage(
      page(`
      <component id="a" type="Any"><static-binding name="x" value="1"/><static-binding name="y" value="2"/></component>
      <component id="b" copy-of="a"><static-binding name="y" value="3"/></component>
      <component id="c" copy-of="b"/>`),
    );
    expect(components[2]).toMatchObject({ type: 'Any', copyOf: 'b', bindings: [{ value: '1' }, { value: '3' }] });
    expect(components[0]!.bindings[1]!.value).toBe('2');
  });

  it('takes the last of a repeated binding or meta property', () => {
    const { components, meta } = readPage(
      page(`
      <property name="p" value="1"/><property name="p" value="2"/>
      <component id="a" type="Any"><binding name="x">1</binding><binding name="x">2</binding></component>`),
    );
    expect(meta).toMatchObject([{ value: '2' }]);
    expect(components[0]!.bindings).toMatchObject([{ value: '2' }]);
  });

  it('locates an element at its "<" and a value at its first character', () => {
    const [component] = readPage(
      page(
        [
          '<!-- x --> <component id="a"',
          '  type="Any">',
          '<binding name="&amp;"',
          '  expression="x"/>',
          '<binding name="y">',
          '  <![CDATA[ y]]></binding></component>',
        ].join('\n'),
      ),
    ).components;
    expect(place(component!.location)).toBe('3:12');
    expect(component!.bindings.map(({ location }) => place(location))).toEqual(['5:1', '7:1']);
    expect(component!.bindings.map(({ valueLocation }) => place(valueLocation))).toEqual(['6:15', '8:13']);
  });

  it.each([
    ['<componnt id="a"/>', 'element-unknown', '3:1', 'Did you mean "component"?'],
    ['<constructor/>', 'element-unknown', '3:1', 'Choose from'],
    ['<parameter name="a"/>', 'element-unknown', '3:1', 'Choose from'],
    ['<bean name="a" class="A" lifecyle="page"/>', 'attribute-unknown', '3:26', 'Did you mean "lifecycle"?'],
    ['<bean name="a" class="A" __proto__="x"/>', 'attribute-unknown', '3:26', 'Choose from'],
    ['<bean name="a"/>', 'attribute-missing', '3:1', 'class="…"'],
    ['<bean name="a" class="A" lifecycle="session"/>', 'attribute-invalid', '3:26', '"page" or "render"'],
    ['<property-specification name="2nd"/>', 'attribute-invalid', '3:25', 'start with a letter'],
    ['<bean name="a" class="A"/>\n<property name="a" value=""/>', 'element-out-of-order', '4:1', 'above line 3'],
    ['<description/><description/>', 'element-repeated', '3:15', 'Join'],
    ['  stray', 'element-text-unexpected', '3:3', 'comment'],
    ['<property name="a" value="1">2</property>', 'value-given-twice', '3:1', 'Keep one'],
    ['<property name="a"> </property>', 'value-missing', '3:1', 'value="…"'],
    ['<component id="a"/>', 'component-type-missing', '3:1', 'type="…"'],
    ['<component id="a" type="A" copy-of="b"/>', 'component-type-and-copy', '3:1', 'Remove "type"'],
    ['<component id="a" copy-of="b"/><component id="b" type="B"/>', 'component-original-missing', '3:1', 'first'],
    ['<component id="a" type="A"><field-binding/></component>', 'element-other-version', '3:28', '<binding>'],
  ])('refuses %s', (content, code, at, fix) => {
    const error = faultOf(() => readPage(page(content)));
    expect([error.code, place(error.location)]).toEqual([code, at]);
    expect(error.fix).toContain(fix);
  });

  it.each([
    ['<parameter name="a" direction="auto"/>', 'parameter-auto-optional'],
    ['<parameter name="a" required="yes" default-value="1"/>', 'parameter-default-unused'],
    ['<parameter name="a" java-type="int"/>', 'attribute-other-version'],
  ])('refuses %s', (content, code) => {
    const text = withDoctype(`<component-specification>${content}</component-specification>`);
    expect(faultOf(() => readComponent(text)).code).toBe(code);
  });

  it('names both places of a duplicate', () => {
    const error = faultOf(() =>
      readPage(page('<context-asset name="a" path="a"/>\n<external-asset name="a" URL="b"/>')),
    );
    expect([error.code, place(error.location), ...error.related.map(place)]).toEqual(['name-duplicate', '4:1', '3:1']);
  });

  it('suggests a DOCTYPE that it then accepts', () => {
    const { code, fix } = faultOf(() => readPage('<page-specification/>'));
    expect(code).toBe('doctype-missing');
    expect(readPage(`${/<.*/.exec(fix!)![0]}<page-specification/>`).kind).toBe('page');
  });

  it.each([
    [page('').replace('3.0', '4.0'), 'doctype-unknown'],
    [page('').replace('page-specification', 'application'), 'doctype-root-mismatch'],
    [withDoctype('<component-specification/>'), 'element-root-wrong'],
  ])('refuses another kind of file (%#)', (text, code) => {
    expect(faultOf(() => readPage(text)).code).toBe(code);
  });

  it('reads on past faults that are collected', () => {
    const errors: TapestryError[] = [];
    const resource = save(`<page-specification>
      <widget/>
      <bean name="nameless"/>
      <component id="a" type="Any" colour="red"><binding name="x"/><binding name="y">1</binding></component>
      <component id="a" type="Insert"/>
      </page-specification>`);
    const declaration = readComponentDeclaration(resource, 'page', { report: (error) => errors.push(error) });
    expect(errors.map(({ code }) => code)).toEqual([
      'doctype-missing',
      'element-unknown',
      'attribute-missing',
      'attribute-unknown',
      'value-missing',
      'name-duplicate',
    ]);
    expect(declaration).toMatchObject({ beans: [], components: [{ type: 'Any', bindings: [{ name: 'y' }] }] });
  });
});
