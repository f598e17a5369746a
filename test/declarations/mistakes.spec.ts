import {
  Asset,
  BaseComponent,
  BasePage,
  Bean,
  Component,
  Embedded,
  Page,
  Parameter,
  Persistent,
  type TapestryError,
} from 'nest-tapestry';
import { excerpt, formatError } from '../../src/support/diagnostics/index.js';
import { expectMistakes, insert } from '../harness/mistakes.js';
import { start, type TestSetup, xml } from '../harness/test-application.js';

const jwc = (content: string, attributes = '') =>
  xml(`<component-specification ${attributes}>\n${content}\n</component-specification>`);

it('each mistake in joining a specification, its class and its template has its error, at its place', () => {
  @Component({ template: '' })
  class Contradictory extends BaseComponent {
    @Parameter({ required: true, defaultValue: '1' }) size!: number;
  }
  @Component({ template: '' })
  class Classless extends BaseComponent {
    @Bean() helper: unknown;
  }
  class Subject extends BasePage {
    get misdeclared() {
      return this.engine.specification.getExtension('clock', Map);
    }
  }
  const declared = '<component id="text" type="Insert"><binding name="value" expression="1"/></component>';

  return expectMistakes(
    [
      ['component-declared-twice', '<p>»<b jwcid="text@Insert"/>', { specification: declared }],
      ['parameter-bound-twice', '<p>»<b jwcid="text" value="ognl:2"/>', { specification: declared }],
      ['parameter-reserved', '<p>»<a jwcid="@PageLink" page="Home" href="ognl:1">x</a>'],
      [
        'template-external',
        '',
        { specification: '»<external-asset name="$template" URL="https://example.com/a.html"/>' },
      ],
      ['class-unknown', insert('beans.cart'), { specification: '»<bean name="cart" class="shop.Cart"/>' }],
      ['class-ambiguous', insert('beans.item'), { specification: '»<bean name="item" class="shop.Item"/>' }],
      ['class-wrong-kind', '<i jwcid="@Paged"/>', { at: '<component-specification' }],
      ['informal-inheritance-refused', '<i jwcid="@Sealed"/>', { at: '<component id="inner"' }],
      ['property-declared-twice', '<i jwcid="@Doubled"/>', { at: '<property-specification' }],
      ['parameter-required-with-default', '<i jwcid="@Contradictory" size="1"/>', { at: 'Parameter({ required' }],
      ['merge-incomplete', '<i jwcid="@Classless"/>', { at: 'Bean() helper' }],
      ['extension-unknown', insert("»engine.specification.getExtension('calendar')")],
      ['extension-wrong-type', insert('misdeclared'), { at: 'forRoot(' }],
    ],
    Subject,
    {
      components: [Contradictory, Classless],
      extensions: { clock: class Clock {} },
      classes: { 'one.Item': class Item {}, 'other.Item': class Item {} },
      files: {
        'WEB-INF/Paged.jwc': jwc('', 'class="Subject"'),
        'WEB-INF/Sealed.jwc': jwc(
          '<component id="inner" type="Any" inherit-informal-parameters="yes"/>',
          'allow-informal-parameters="no"',
        ),
        'WEB-INF/Sealed.html': '<i jwcid="inner"/>',
        'WEB-INF/Doubled.jwc': jwc('<parameter name="size" direction="in"/><property-specification name="size"/>'),
      },
    },
  );
});

describe('a decorator that is misused says so at its line', () => {
  class Plain extends BaseComponent {}

  it.each<[string, string, () => unknown]>([
    [
      'decorator-template-twice',
      'templateUrl',
      () => Page({ template: '', templateUrl: 'a.html' })(class extends BasePage {}),
    ],
    [
      'decorator-path-unroutable',
      'routable',
      () => Page({ path: '/mail', routable: false })(class extends BasePage {}),
    ],
    ['decorator-misplaced', 'Persistent', () => Persistent()(Plain, 'shared')],
    ['decorator-option-invalid', 'direction', () => Parameter({ direction: 'out' as never })(Plain.prototype, 'size')],
    ['decorator-name-invalid', 'two words', () => Parameter({ name: 'two words' })(Plain.prototype, 'size')],
    ['decorator-asset-unplaced', 'Asset', () => Asset({})(Plain.prototype, 'logo')],
  ])('%s', (code, written, decorate) => {
    let error: TapestryError | undefined;
    try {
      decorate();
    } catch (thrown) {
      error = thrown as TapestryError;
    }
    expect(error?.code).toBe(code);
    expect(excerpt(error!.location!, 0)[0]!.text).toContain(written);
  });
});

describe('an application whose declarations are wrong does not start', () => {
  @Component({ template: '', omittedParameters: ['size'] })
  class Omitting extends BaseComponent {}

  @Component({ template: '' })
  class Copying extends BaseComponent {
    @Embedded({ copyOf: 'absent' }) copy: unknown;
  }

  const library = '<library id="again" specification-path="/Ring.library"/>';
  const servlet = `<web-app><servlet><servlet-name>app</servlet-name><servlet-class>org.apache.tapestry.ApplicationServlet</servlet-class>
<init-param><param-name>org.apache.tapestry.application-specification</param-name><param-value>/shop.application</param-value></init-param></servlet>
<servlet-mapping><servlet-name>app</servlet-name><url-pattern>/app</url-pattern></servlet-mapping></web-app>`;

  it.each<[string, string, TestSetup]>([
    ['decorator-missing', 'forRoot', { pages: [class Bare extends BasePage {}] }],
    ['decorator-class-undefined', 'forRoot', { components: [undefined!] }],
    ['decorator-omitted-unknown', 'omittedParameters', { components: [Omitting] }],
    ['decorator-copy-unknown', 'copyOf', { components: [Copying] }],
    ['application-missing', 'web.xml:', { files: { 'WEB-INF/web.xml': servlet } }],
    [
      'library-circular',
      'Ring.library:1:',
      {
        files: {
          'WEB-INF/app.application': xml(`<application>${library}</application>`),
          'WEB-INF/classes/Ring.library': xml(`<library-specification>${library}</library-specification>`),
        },
      },
    ],
    [
      'property-type-unknown',
      'Priced.jwc:2:1',
      {
        files: {
          'WEB-INF/Priced.jwc': jwc('<property-specification name="price" type="shop.Money"/>'),
          'Home.html': '<i jwcid="@Priced"/>',
        },
      },
    ],
  ])('with %s', async (code, place, setup) => {
    const shown = await start({ ...setup, preload: true }).then(
      () => 'It starts.',
      (error: TapestryError) => formatError(error),
    );
    expect(shown).toContain(`error ${code}:`);
    expect(shown).toContain(place);
  });
});
