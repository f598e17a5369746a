import { Injectable, Module } from '@nestjs/common';
import { type CheckResult, formatReport, toJson } from '../../../src/tools/check/index.js';
import { BasePage, RedirectException, TapestryModule } from '../../../src/index.js';
import { notPorted } from '../../../src/nest/ported-code/index.js';
import { application, findingsOf, insert, jwc, lines, page, useCheck } from './support.js';

const { check, at } = useCheck();

const obstaclesOf = ({ pages }: CheckResult): Record<string, unknown> =>
  Object.fromEntries(pages.map(({ name, runs, stoppedBy }) => [name, stoppedBy?.code ?? runs]));

describe('the pages that are requested', () => {
  class Stock extends BasePage {
    pageBeginRender(): void {
      notPorted('shop.Ledger.count()', 'its Java source was not given');
    }
  }
  class Private extends BasePage {
    pageValidate(): void {
      throw new RedirectException('/login?from=Private');
    }
  }
  const files = {
    'Home.html': 'home',
    'Empty.html': insert('visit.basket.total'),
    'Faulty.html': insert('nothing'),
    'Stock.html': '',
    'WEB-INF/Stock.page': page('', 'class="shop.Stock"'),
    'Shelf.html': '',
    'WEB-INF/Shelf.page': page('', 'class="shop.Stock"'),
    'Private.html': '',
    'WEB-INF/Private.page': page('', 'class="shop.Private"'),
  };
  const classes = { classes: { 'shop.Stock': Stock, 'shop.Private': Private } };

  it('run only if they answer 200, and what stops them is ranked and is no error', async () => {
    const result = await check(files, { classes, startup: {} });
    expect(obstaclesOf(result)).toEqual({
      Home: true,
      Empty: expect.stringMatching(/null/),
      Faulty: false,
      Stock: 'java-not-ported',
      Shelf: 'java-not-ported',
      Private: 'page-not-shown',
    });
    expect(findingsOf(result)).toEqual(['error member-unknown Faulty.html:1']);
    const report = formatReport(result, at('.'));
    expect(report).toMatch(/request:\n {2}java-not-ported: shop.Ledger.count\(\) .*\n {4}2 pages: Shelf, Stock\n/);
    expect(report).toContain('A new visitor is redirected to /login.');
    expect(report).toMatch(/\n\n1 error, .* Pages that run: 1 of 6\.$/);
    expect(toJson(result)).toMatchObject({ requested: true, runningPages: 1 });
  });

  it("get the providers of the application's own module", async () => {
    @Injectable()
    class Clock {}
    @Injectable()
    class Home extends BasePage {
      constructor(readonly clock: Clock) {
        super();
      }
    }
    const options = { classes: { Home } };
    @Module({ imports: [TapestryModule.forRoot({ ...options, contextRoot: at('.') })], providers: [Clock] })
    class AppModule {}
    @Module({ imports: [TapestryModule.forRoot()] })
    class OtherModule {}
    const home = { 'Home.html': '', 'WEB-INF/Home.page': page('', 'class="Home"') };
    const obstacleWith = async (module?: typeof AppModule) =>
      obstaclesOf(await check(home, { classes: options, startup: { module } })).Home;

    expect(await obstacleWith(AppModule)).toBe(true);
    expect(await obstacleWith(undefined)).toEqual(expect.any(String));
    expect(await obstacleWith(OtherModule)).toBe('page-not-served');
  });

  it('do not run if the connection breaks', async () => {
    @Module({ imports: [TapestryModule.forRoot({ contextRoot: at('.') })] })
    class AppModule {
      configure(consumer: any): void {
        consumer.apply((request: any) => request.socket.destroy()).forRoutes('{*path}');
      }
    }
    const result = await check({ 'Home.html': '' }, { startup: { module: AppModule } });
    expect(obstaclesOf(result)).toEqual({ Home: 'page-unanswered' });
  });
});

describe('what works is no error:', () => {
  it("another program's .script file", async () => {
    const files = { 'Home.html': '', 'WEB-INF/db.script': "INSERT INTO T VALUES('<script>')", 'own.script': '<scrip' };
    expect(findingsOf(await check(files))).toEqual([expect.stringMatching(/^error .* own.script:1/)]);
  });

  it('an informal binding that the component hides', async () => {
    const result = await check({
      'Home.html': '<b jwcid="@Frame" title="ognl:beans.gone"\nlang="ognl:beans.lost"/>',
      'WEB-INF/Frame.jwc': jwc('<component id="box" type="Any" inherit-informal-parameters="yes"/>'),
      'WEB-INF/Frame.html': '<div jwcid="box" title="fixed"/>',
    });
    expect(findingsOf(result)).toEqual(['warning bean-unknown Home.html:1', 'error bean-unknown Home.html:2']);
  });

  it('a member that only the description of Java gives, unless that says it has no counterpart', async () => {
    const expressions = ['hashCode()', 'price.negate().scale()', 'price.scael()', 'engine.pool'];
    const result = await check({
      'Home.html': lines(...expressions.map(insert)),
      'WEB-INF/Home.page': page('<property-specification name="price" type="java.math.BigDecimal"/>'),
    });
    expect(findingsOf(result)).toEqual([
      'error member-unknown Home.html:3',
      'error member-without-counterpart Home.html:4',
    ]);
  });

  it('a member of BigDecimal on a product', async () => {
    const result = await check({
      'Home.html': insert('(price * 1.5).scale()'),
      'WEB-INF/Home.page': page('<property-specification name="price" type="java.math.BigDecimal"/>'),
    });
    expect(findingsOf(result)).toEqual([]);
  });
});

describe('a newer Tapestry', () => {
  const of4 = (text: string): string => text.replace('Specification 3.0', 'Specification 4.0');
  const filter = '<web-app><filter><filter-class>org.apache.tapestry5.TapestryFilter</filter-class></filter></web-app>';

  it.each([
    [4, { 'WEB-INF/Home.page': of4(page('<property name="a"/>')), 'Home.html': '<b jwcid="@If"/>' }],
    [4, { 'WEB-INF/app.application': of4(application()), 'WEB-INF/Home.page': page(), 'Home.html': '' }],
    [4, { 'Home.html': '<a jwcid="@DirectLink" listener="listener:go"/>' }],
    [4, { 'WEB-INF/lib/tapestry-framework-4.1.6.jar': '', 'Home.html': '<b jwcid="@For"/>' }],
    [5, { 'WEB-INF/web.xml': filter }],
    [5, { 'Index.tml': '<html/>' }],
  ])('is named once: %i in %j', async (version, files) => {
    const { diagnostics } = await check(files);
    expect(diagnostics.map(({ error }) => error.message)).toEqual([expect.stringContaining(`Tapestry ${version} `)]);
  });

  it.each([
    { 'WEB-INF/Trial.page': of4(page()), 'Trial.html': '' },
    { 'WEB-INF/app.application': application(), 'WEB-INF/next.application': of4(application()) },
    { 'Index.tml': '<html/>' },
    { 'WEB-INF/Home.page': `<!-- Tapestry Specification 4.0 -->${page()}` },
  ])('is not taken for it by a stray file: %j', async (stray) => {
    const { pages } = await check({ 'Home.html': insert('1'), ...stray });
    expect(pages).toContainEqual(expect.objectContaining({ name: 'Home', runs: true }));
  });
});
