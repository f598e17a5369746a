import { readLibraryDeclaration } from '../../../src/declarations/xml/index.js';
import { faultOf } from '../../support/resources/support.js';
import { facts, useResource, withDoctype } from './support.js';

const save = useResource();
const readLibrary = (content: string, version?: '1.3') =>
  readLibraryDeclaration(
    save(withDoctype(`<library-specification>${content}</library-specification>`, version)),
    'library',
  );
const configured = (type: string, text: string) =>
  readLibrary(`<extension name="e" class="E"><configure property-name="p" type="${type}" value="${text}"/></extension>`)
    .extensions[0]!.configuration[0]!.value;

describe('application and library specifications', () => {
  it('reads all of version 3.0', () => {
    const resource = save(
      withDoctype(`
      <application name="Shop" engine-class="shop.Engine">
        <description>A shop.</description>
        <property name="a.b" value="c"/>
        <page name="Order.Step-1" specification-path="Order.page"/>
        <component-type type="Price" specification-path="/Price.jwc"/>
        <library id="contrib" specification-path="/Contrib.library"/>
        <service name="chart" class="shop.Chart"/>
        <extension name="shop.tax" class="shop.Tax" immediate="yes">
          <configure property-name="label"> VAT </configure>
        </extension>
      </application>`),
    );
    const application = readLibraryDeclaration(resource, 'application');
    expect(application.resource).toBe(resource);
    expect(facts(application)).toStrictEqual({
      name: 'Shop',
      engineClass: 'shop.Engine',
      description: 'A shop.',
      meta: [{ name: 'a.b', value: 'c' }],
      pages: [{ name: 'Order.Step-1', path: 'Order.page' }],
      componentTypes: [{ name: 'Price', path: '/Price.jwc' }],
      libraries: [{ name: 'contrib', path: '/Contrib.library' }],
      services: [{ name: 'chart', class: 'shop.Chart' }],
      extensions: [
        {
          name: 'shop.tax',
          class: 'shop.Tax',
          immediate: true,
          meta: [],
          configuration: [{ name: 'label', value: 'VAT' }],
        },
      ],
    });
  });

  it('reads the aliases of version 1.3', () => {
    const { componentTypes } = readLibrary('<component-alias type="A" specification-path="A.jwc"/>', '1.3');
    expect(componentTypes).toMatchObject([{ name: 'A', path: 'A.jwc' }]);
  });

  it.each<[string, string, unknown]>([
    ['boolean', 'On', true],
    ['boolean', 'n', false],
    ['int', '-12', -12],
    ['long', '4294967296', 4294967296],
    ['long', '9223372036854775807', 9223372036854775807n],
    ['double', '1.5e2', 150],
    ['double', '.5d', 0.5],
    ['String', ' 12 ', '12'],
  ])('converts the %s "%s"', (type, text, value) => {
    expect(configured(type, text)).toBe(value);
  });

  it.each([
    ['boolean', 'maybe'],
    ['int', '2147483648'],
    ['int', '1.0'],
    ['long', ''],
    ['double', '1,5'],
  ])('refuses the %s "%s"', (type, text) => {
    expect(faultOf(() => configured(type, text)).code).toBe('value-unconvertible');
  });

  it.each([
    ['<library id="framework" specification-path="a"/>', 'library-id-reserved'],
    ['<page name="a/b" specification-path="a"/>', 'attribute-invalid'],
    ['<service name="a" class="A"/><service name="a" class="B"/>', 'name-duplicate'],
  ])('refuses %s', (content, code) => {
    expect(faultOf(() => readLibrary(content)).code).toBe(code);
  });
});
