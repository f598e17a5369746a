import { basename, join } from 'node:path';
import fc from 'fast-check';
import { literal } from '../../../src/tools/migrate/code/index.js';
import { formatSummary, migrateApplication } from '../../../src/tools/migrate/index.js';
import { application, component, page } from './applications.js';
import { filesIn, useFolders } from './support.js';

const newFolder = useFolders();

/** The migration throws unless it has proved the model unchanged. */
async function convert(
  files: Record<string, string>,
  java: Record<string, string> = {},
): Promise<Record<string, string>> {
  const [root, out] = [newFolder(files), newFolder()];
  const migration = await migrateApplication({
    root,
    out,
    decorators: true,
    java: Object.keys(java).length > 0 ? [newFolder(java)] : [],
  });
  return { ...filesIn(out), summary: formatSummary(migration, root) };
}

test('parts become fields, and table entries where the name is taken', async () => {
  const files = await convert({
    'WEB-INF/Price.jwc': component(
      'allow-body="no"',
      `<parameter name="amount" type="double" direction="in" required="yes"/>
       <parameter name="source"/>
       <parameter name="format" type="java.lang.String" direction="in"/>
       <property-specification name="seen" type="java.util.List" persistent="yes"/>
       <bean name="stripe" class="org.apache.tapestry.bean.EvenOdd"/>
       <bean name="seen" class="java.util.ArrayList"/>
       <component id="text" type="Insert"><static-binding name="value" value="ognl:not an expression"/></component>
       <component id="again" copy-of="text"><binding name="raw" expression="true"/></component>
       <context-asset name="coin" path="/coin.svg"/>`,
    ),
    'WEB-INF/Price.html': '',
  });
  expect(files['src/components/price.component.ts'])
    .toBe(`import { Asset, BaseComponent, Bean, Binding, Component, EvenOdd, Parameter, Persistent } from 'nest-tapestry';

@Component({
  basePath: '/WEB-INF/Price',
  allowBody: false,
  parameters: { format: { type: 'java.lang.String' } },
  beans: { seen: { class: 'java.util.ArrayList' } },
  components: {
    text: { type: 'Insert', bindings: { value: { literal: 'ognl:not an expression' } } },
    again: { copyOf: 'text', bindings: { raw: true } },
  },
})
export class PriceComponent extends BaseComponent {
  @Parameter({ type: 'double', required: true }) amount!: number;
  @Parameter({ direction: 'custom' }) sourceBinding!: Binding | null;
  @Persistent({ type: 'java.util.List' }) seen!: unknown[] | null;
  @Bean() stripe!: EvenOdd;
  @Asset({ context: '/coin.svg' }) coin!: Asset;
}
`);
  expect(files).not.toHaveProperty(['webapp/WEB-INF/Price.jwc']);
});

test('a class that two specifications share gets a subclass for each', async () => {
  const files = await convert({
    'WEB-INF/Win.page': page('class="a.End"', '<property name="won" value="yes"/>'),
    'WEB-INF/Lose.page': page('class="a.End"'),
  });
  expect(files['src/app/end.ts']).not.toContain('@Page');
  expect(files['src/pages/win.page.ts']).toContain('class WinPage extends End');
  expect(files['src/pages/lose.page.ts']).toContain('class LosePage extends End');
});

test('the decorators of a Java class do not leak into its subclass, and keep the order of initial values', async () => {
  const files = await convert(
    {
      'WEB-INF/List.page': page('class="a.Listing"', '<bean name="stripe" class="org.apache.tapestry.bean.EvenOdd"/>'),
      'WEB-INF/Search.page': page(
        'class="a.Search"',
        `<property-specification name="size" type="int" initial-value="10"/>
         <property-specification name="last" type="int" initial-value="size - 1"/>
         <property-specification name="query" type="java.lang.String" persistent="yes"/>`,
      ),
    },
    {
      'a/Listing.java': 'package a; public class Listing extends org.apache.tapestry.html.BasePage {}',
      'a/Search.java': `package a; public abstract class Search extends Listing {
        public abstract int getLast(); public abstract int getSize(); public abstract String getQuery(); }`,
    },
  );
  expect(files['src/pages/list.page.ts']).toContain('class ListPage extends Listing');
  expect(files['src/app/search.ts']).toMatch(/properties: \{\s*size: .*\s*last: /);
  expect(files['src/app/search.ts']).toMatch(/@Persistent\(.*\)\s*declare query/);
});

test('a field of a built-in base class is not declared again', async () => {
  const files = await convert({
    'WEB-INF/Card.jwc': component(
      'class="org.apache.tapestry.form.AbstractFormComponent"',
      '<property-specification name="name" type="java.lang.String"/>',
    ),
  });
  expect(files['src/components/card.component.ts']).toContain("properties: { name: { type: 'java.lang.String' } }");
  expect(files['src/components/card.component.ts']).toContain('class CardComponent extends AbstractFormComponent {}');
});

test('a specification that cannot be read stays as it is, with a note', async () => {
  const broken = page('', '<bean name="nameless"/>');
  const files = await convert({
    'WEB-INF/app.application': application('', '<page name="Other" specification-path="pages/Broken.page"/>'),
    'WEB-INF/pages/Broken.page': broken,
    'Home.html': '',
  });
  expect(files['webapp/WEB-INF/pages/Broken.page']).toBe(broken);
  expect(files['src/application.ts']).toContain("pages: { Other: 'pages/Broken.page' }");
  expect(files.summary).toContain('WEB-INF/pages/Broken.page:4:1: ');
});

test('each specification that stays XML has its reason', async () => {
  const root = newFolder({
    'Home.html': '',
    'WEB-INF/Foreign.jwc': component('class="java.awt.Button"'),
    'WEB-INF/Text.jwc': component('class="org.apache.tapestry.components.Insert"'),
    'WEB-INF/attic/Old.page': page(),
  });
  const { conversion } = await migrateApplication({ root, out: newFolder(), decorators: true });
  expect(conversion!.kept.map(({ code, location }) => `${code} ${basename(location!.file)}`).sort()).toEqual([
    'base-class-private Text.jwc',
    'class-unported Foreign.jwc',
    'specification-unreached Old.page',
  ]);
});

test('a servlet that only its .application file made known is still an application', async () => {
  const servlet = (
    name: string,
  ): string => `<servlet><servlet-name>${name}</servlet-name><servlet-class>a.Main</servlet-class></servlet>
    <servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/${name}</url-pattern></servlet-mapping>`;
  const files = await convert({
    'WEB-INF/web.xml': `<web-app>${servlet('shop')}${servlet('feed')}</web-app>`,
    'WEB-INF/shop.application': application('name="Shop"'),
    'WEB-INF/Home.page': page(),
  });
  expect(files['src/application.ts']).toMatch(/servlets: \{\s*shop: \{\s*name: 'Shop'/);
});

test('the proof names each difference, and a class that does not load', async () => {
  const out = newFolder();
  const root = newFolder({
    'WEB-INF/Home.page': page('', '<property-specification name="count" type="int" persistent="yes"/>'),
    'WEB-INF/Home.properties': 'title = Shop',
    'Home.html': '',
  });
  const { conversion } = await migrateApplication({ root, out, decorators: true });
  const sources = filesIn(join(out, 'src'));
  const changed = sources['pages/home.page.ts']!.replace("'int'", "'long'").replace('/WEB-INF/Home', '/WEB-INF/Other');
  const proof = conversion!.prove({ ...sources, 'pages/home.page.ts': changed }, join(out, 'webapp'));
  await expect(proof).rejects.toMatchObject({ code: 'model-changed' });
  await expect(proof).rejects.toThrow('servlet app, page Home properties count type: was "int", is "long"');
  await expect(proof).rejects.toThrow(/template files: was "context:\/Home.html \w+", is ""/);
  await expect(proof).rejects.toThrow(/catalog files: was "context:\/WEB-INF\/Home.properties \w+", is ""/);

  const failing = {
    ...sources,
    'pages/home.page.ts': changed.replace('@Page({', "@Page({ template: '', templateUrl: 'a',"),
  };
  await expect(conversion!.prove(failing, join(out, 'webapp'))).rejects.toMatchObject({
    code: 'generated-class-unloadable',
    message: expect.stringContaining('home.page.ts fails as it loads: Both "template" and "templateUrl"'),
  });
});

test('any text and any name is written so that it reads back the same', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom('`', '$', '{', '\\', '\n', '\r', '"', '__proto__', 'A') }),
  );
  fc.assert(
    fc.property(text, text, (name, value) => {
      expect(Object.entries(new Function(`return ${literal({ [name]: value })}`)() as object)).toEqual([[name, value]]);
    }),
    { seed: 7, numRuns: 300 },
  );
});
