import { BaseComponent, BasePage, Component, Page, Parameter, Persistent } from 'nest-tapestry';
import { screenshot, useChromium } from '../../harness/chromium.js';
import { textOf, xml } from '../../harness/test-application.js';
import { startWithContrib } from './contrib-application.js';

const newTab = useChromium();

@Component({ description: 'Counts the clicks on its link.' })
class Counter extends BaseComponent {
  @Parameter({ required: true, description: 'What is counted.' }) label!: string;
  @Parameter() step!: number;
  @Persistent() clicks: string[] = [];

  count(): void {
    this.clicks.push('<one>');
  }
}

@Page({
  template: `<body jwcid="@Body">
  <!-- <b jwcid="@Insert"/> -->
  <h1><span jwcid="@Insert" value="Stock"/></h1>
  <p jwcid="visits@Counter" label="ognl:nextLabel()" step="2" class="wide"/>
  <a jwcid="@DirectLink" id="remember" listener="ognl:listeners.remember">Remember</a>
  <span jwcid="@contrib:InspectorButton"/>
</body>`,
})
class Home extends BasePage {
  static labelsRead = 0;
  undeclared: string | null = null;

  nextLabel(): string {
    return `Visits ${++Home.labelsRead}`;
  }

  remember(): void {
    this.fireObservedChange('undeclared', 'kept');
  }
}

const files = {
  'WEB-INF/Counter.jwc': xml(`<component-specification allow-body="no">
    <parameter name="step" type="int" default-value="1"/>
    <reserved-parameter name="href"/>
    <property name="owner" value="warehouse"/>
    <bean name="stripes" class="org.apache.tapestry.bean.EvenOdd" lifecycle="render"/>
    <component id="add" type="DirectLink">
      <binding name="listener" expression="listeners.count"/>
    </component>
  </component-specification>`),
  'WEB-INF/Counter.html':
    '<p>\r\n  <a jwcid="add" id="add"><span\r\n    jwcid="@Insert" value="ognl:label"/></a>\r\n</p>',
};
const startApplication = (development = true) =>
  startWithContrib({ pages: [Home], components: [Counter], files, development });
const INSPECT = '/app?service=page/contrib:Inspector&page=';

it('leads from the button to a component, and shows where each part of it came from', async () => {
  const [{ origin }, home] = await Promise.all([startApplication(), newTab()]);
  await home.goto(`${origin}/app`);
  await home.click('#add');
  const [tab] = await Promise.all([home.waitForEvent('popup'), home.getByTitle('Inspect this page').click()]);
  await tab.waitForSelector('#template');
  await screenshot(tab, 'inspector-page');
  expect(await tab.locator('#template a').count()).toBe(5);

  await tab.click('#template a[title=visits]');
  await tab.waitForSelector('#bindings');
  await screenshot(tab, 'inspector-component');
  const row = async (section: string, name: string) =>
    (await tab.innerText(`#${section} tr:has(th:text-is("${name}"))`)).replace(/\s+/g, ' ');
  expect(await tab.innerText('nav [aria-current]')).toBe('visits Counter');
  expect(await row('bindings', 'label')).toMatch(/^label ognl:nextLabel\(\) template /);
  expect(await row('bindings', 'class')).toMatch(/^class wide .* informal$/);
  expect(await row('state', 'clicks')).toMatch(/\[ '<one>' \] decorator .* in the session/);
  expect(await row('specification', 'step')).toMatch(
    /type int defaultValue 1 XML Counter\.jwc:2 propertyName step decorator inspector\.spec\.ts:\d+ .*required false default/,
  );
  expect(await row('specification', 'add')).toMatch(/listener ognl:listeners\.count XML Counter\.jwc:7/);
  expect(await row('specification', 'owner')).toBe('owner warehouse XML Counter.jwc:4');
  expect(await row('specification', 'href')).toBe('href reserved XML Counter.jwc:3');
  expect(await tab.getAttribute('#template span:has(a[title="$Insert"])', 'data-line')).toBe('3');

  await tab.fill('[name=page]', 'StaleSession');
  await tab.keyboard.press('Enter');
  await tab.waitForSelector('h1:has-text("StaleSession")');
});

it('evaluates no binding and starts no session', async () => {
  const { visitor } = await startApplication();
  const before = Home.labelsRead;
  expect(textOf(await visitor.get(`${INSPECT}Home&component=visits`))).toMatch(/clicks \[\] .* initial value/);
  expect([Home.labelsRead, visitor.hasSession]).toEqual([before, false]);
});

it('shows a value that only fireObservedChange made persistent', async () => {
  const { visitor } = await startApplication();
  await visitor.open('Home');
  await visitor.click('remember');
  expect(textOf(await visitor.get(`${INSPECT}Home`))).toMatch(/undeclared 'kept' .* in the session/);
});

it('copes with no page, an unknown page, a component that is gone, and itself', async () => {
  const { visitor } = await startApplication();
  expect(textOf(await visitor.get(INSPECT))).toContain('Enter the name of a page');
  expect((await visitor.get(`${INSPECT}Nowhere`)).status).toBe(404);
  expect(textOf(await visitor.get(`${INSPECT}Home&component=visits.gone`))).toContain('Counts the clicks');
  expect((await visitor.get(`${INSPECT}contrib:Inspector&component=parts`)).status).toBe(200);
});

it('does not exist in production', async () => {
  const { visitor } = await startApplication(false);
  expect((await visitor.open('Home')).text).not.toMatch(/inspect/i);
  for (const service of ['page/contrib:Inspector', 'action/0/contrib:Inspector/0/parts']) {
    const answer = await visitor.get(`/app?service=${service}&page=Home`);
    expect(answer.status).toBe(404);
    expect(answer.text).not.toContain('Counter');
  }
});
