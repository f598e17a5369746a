import { type CheckResult, formatReport, toJson } from '../../../src/tools/check/index.js';
import { BasePage } from '../../../src/index.js';
import { zip } from '../../support/resources/support.js';
import { application, findingsOf, insert, jwc, lines, page, useCheck } from './support.js';

const { check, at } = useCheck();

const SHOP = {
  'WEB-INF/app.application': application(
    lines(
      '<property name="org.apache.tapestry.visit-class" value="shop.Visit"/>',
      '<service name="chart" class="shop.Chart"/>',
      '<extension name="mail" class="shop.Mail"><configure property-name="host" value="x"/></extension>',
    ),
  ),
  'WEB-INF/Cart.page': page(
    '<property-specification name="line"/><bean name="sum" class="shop.Sum"><set-property name="start" expression="0"/></bean>',
    'class="shop.Cart"',
  ),
  'Cart.html': lines(
    '<p jwcid="@Foreach" source="ognl:lines" value="ognl:line" index="ognl:row">',
    insert('beans.sum.add(line.price) + getTitle() + pageName + price(line, @shop.Tax@RATE) + @shop.Tax@of(1)'),
    '<a jwcid="@DirectLink" listener="ognl:listeners.remove">x</a></p>',
  ),
  'WEB-INF/User.jwc': jwc(),
  'WEB-INF/User.html': insert('page.visit.user.name'),
  'Account.html': '<b jwcid="@User"/>',
  'About.html': '<a jwcid="@ServiceLink" service="chart">x</a>',
};

const running = ({ pages }: CheckResult): string[] => pages.filter(({ runs }) => runs).map(({ name }) => name);

describe('the work list', () => {
  it('has each unported class with what is needed from it, and no error', async () => {
    const result = await check(SHOP);
    expect(result.diagnostics).toEqual([]);
    expect(formatReport(result, at('.')).replace(/:\d+(?=\n)/g, '')).toBe(
      lines(
        'Classes to port:',
        '  shop.Cart (page), named at WEB-INF/Cart.page:1',
        '    properties: lines, row (written), title',
        '    listeners: remove',
        '    methods: price(_, _)',
        '  shop.Chart (service), named at WEB-INF/app.application:2',
        '  shop.Mail (extension), named at WEB-INF/app.application:3',
        '    properties: host (written)',
        '  shop.Sum (bean), named at WEB-INF/Cart.page:1',
        '    properties: start (written)',
        '    methods: add(_)',
        '  shop.Tax (expression), named at Cart.html:2:96 and 1 other place',
        '    statics: RATE, of(_)',
        '  shop.Visit (visit), named at WEB-INF/app.application:1',
        '    properties: user',
        '',
        '0 errors, 0 warnings, 6 classes to port. Pages that run: 1 of 3.',
      ),
    );
    expect(running(result)).toEqual(['About']);
  });

  it('loses the classes that are ported, whose listeners are then checked', async () => {
    class Cart extends BasePage {
      lines = [];
      title = '';
      price(): void {}
    }
    const result = await check(SHOP, { classes: { classes: { Cart, 'shop.Visit': Map } } });
    expect(result.unported.map((one) => one.class)).toEqual(['shop.Chart', 'shop.Mail', 'shop.Sum', 'shop.Tax']);
    expect(findingsOf(result)).toEqual(['error listener-unknown Cart.html:3']);
    expect(running(result)).toEqual(['About', 'Account']);
  });

  it('lets no page run before the engine is ported', async () => {
    const result = await check({
      'WEB-INF/app.application': application('', 'engine-class="shop.Engine"'),
      'About.html': '',
      'Home.html': '<a jwcid="@DirectLink" listener="ognl:engine.listeners.logout">x</a>',
    });
    expect(result.unported).toMatchObject([
      { class: 'shop.Engine', roles: ['engine'], listeners: [{ name: 'logout' }] },
    ]);
    expect(result.runningPages).toBe(0);
  });

  it('is in the JSON, with the diagnostics', async () => {
    const result = await check({
      'WEB-INF/Home.page': page('', 'class="shop.Home"'),
      'Home.html': `${insert('a')}\n<b jwcid="@No"/>`,
    });
    expect(JSON.parse(JSON.stringify(toJson(result)))).toMatchObject({
      diagnostics: [
        {
          code: 'component-type-unknown',
          severity: 'error',
          file: at('Home.html'),
          line: 2,
          column: 1,
          source: '<b jwcid="@No"/>',
        },
      ],
      unported: [{ class: 'shop.Home', roles: ['page'], properties: [{ name: 'a', written: false, line: 1 }] }],
    });
  });
});

describe('layouts', () => {
  const laidOut = (context: string, classpath: string): Record<string, string> => ({
    [`${context}WEB-INF/app.application`]: application('<component-type type="Box" specification-path="Box.jwc"/>'),
    [`${context}WEB-INF/Box.jwc`]: jwc('<private-asset name="$template" resource-path="/shop/Box.html"/>'),
    [`${context}Home.html`]: '<b jwcid="@Box"/>',
    [`${classpath}shop/Box.html`]: '',
  });

  it.each([
    ['root', '.', laidOut('', 'WEB-INF/classes/'), '.'],
    ['war', 'shop.war', { 'shop.war': zip(laidOut('', 'WEB-INF/classes/')) }, 'shop.war'],
    ['maven', '.', laidOut('src/main/webapp/', 'src/main/resources/'), 'src/main/webapp'],
    ['maven', 'src/main/webapp', laidOut('src/main/webapp/', 'src/main/java/'), 'src/main/webapp'],
    ['ant', '.', { 'build.xml': '', 'build/WEB-INF/web.xml': '', ...laidOut('context/', 'src/') }, 'context'],
  ])('recognizes %s at %s', async (kind, root, files, contextRoot) => {
    const result = await check(files, { root: at(root) });
    expect(result).toMatchObject({ layout: { kind, contextRoot: at(contextRoot) }, diagnostics: [], runningPages: 1 });
  });

  it('searches the classpath that is given', async () => {
    const result = await check(laidOut('web/', 'elsewhere/'), { root: at('web'), classpath: [at('elsewhere')] });
    expect(result.diagnostics).toEqual([]);
  });

  it('reports a root that does not exist', async () => {
    expect(findingsOf(await check({}, { root: at('none') }))).toEqual(['error root-missing :undefined']);
  });
});
