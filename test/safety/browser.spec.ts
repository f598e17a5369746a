import { randomBytes } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { INestApplication } from '@nestjs/common';
import { useChromium } from '../harness/chromium.js';
import { start, xml } from '../harness/test-application.js';

const newTab = useChromium();
const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>';

const files = {
  'on.svg': IMAGE,
  'off.svg': IMAGE,
  'WEB-INF/Home.page': xml(`<page-specification>
    <property-specification name="name"/><property-specification name="date"/>
    <property-specification name="size"/><property-specification name="pressed"/>
    <bean name="delegate" class="org.apache.tapestry.valid.ValidationDelegate"/>
    <bean name="required" class="org.apache.tapestry.valid.StringValidator">
      <set-property name="required" expression="true"/><set-property name="clientScriptingEnabled" expression="true"/>
    </bean>
    <context-asset name="on" path="/on.svg"/><context-asset name="off" path="/off.svg"/>
    </page-specification>`),
  'WEB-INF/Greet.script': `<!DOCTYPE script PUBLIC "-//Apache Software Foundation//Tapestry Script Specification 3.0//EN" "http://jakarta.apache.org/tapestry/dtd/Script_3_0.dtd">
    <script><initialization>document.title = "greeted";</initialization></script>`,
  'Home.html': `<html jwcid="@Shell" title="Home"><body jwcid="@Body"><span jwcid="@Script" script="Greet.script"/>
    <output jwcid="@Any" element="output"><span jwcid="@Insert" value="ognl:{name, size, pressed, date != null}"/></output>
    <a jwcid="@PageLink" page="Home"><img jwcid="@Rollover" id="roll" image="ognl:assets.off" focus="ognl:assets.on"/></a>
    <form jwcid="form@Form" delegate="ognl:beans.delegate">
      <input jwcid="name@ValidField" value="ognl:name" validator="ognl:beans.required" displayName="Name"/>
      <input jwcid="date@DatePicker" value="ognl:date"/>
      <select jwcid="size@PropertySelection" value="ognl:size" submitOnChange="ognl:true"
        model="ognl:new org.apache.tapestry.form.StringPropertySelectionModel({'S', 'L'})"/>
      <a jwcid="@LinkSubmit" selected="ognl:pressed" tag="link">Send</a>
    </form></body></html>`,
};

function addStrictPolicy(app: INestApplication): void {
  app.use((_: unknown, response: ServerResponse, next: () => void) => {
    const nonce = `'nonce-${randomBytes(16).toString('base64')}'`;
    response.setHeader(
      'content-security-policy',
      `default-src 'self'; script-src ${nonce}; style-src 'self' ${nonce}; object-src 'none'; base-uri 'none'`,
    );
    next();
  });
}

// The tab fails the test at any violation of the policy.
describe.each([
  ['Express, in development', { fastify: false, development: true }],
  ['Fastify, in production', { fastify: true, development: false }],
])('under a strict Content-Security-Policy on %s', (_, setup) => {
  it("the framework's scripts work", async () => {
    const { origin } = await start({ files, prepare: addStrictPolicy, ...setup });
    const tab = await newTab();
    const response = await tab.goto(`${origin}/app`);
    expect(response!.headers()['content-security-policy']).toContain('nonce-');
    expect(await tab.title()).toBe('greeted');

    await tab.hover('#roll');
    expect(await tab.getAttribute('#roll', 'src')).toBe('/on.svg');

    await tab.click('text=Send');
    expect(await tab.$eval('[name=name]', (field: any) => field.validationMessage)).toContain('Name');

    await tab.fill('[name=name]', 'Ann');
    await tab.click('a[href*=calendar]');
    await tab.getByRole('button', { name: 'Today' }).click();
    await tab.click('text=Send');
    await tab.waitForSelector('output:text("[Ann, S, link, true]")');
    await tab.waitForLoadState();

    await tab.selectOption('[name=size]', { label: 'L' });
    await tab.waitForSelector('output:text("[Ann, L, null, true]")');
  });

  it("the framework's pages break no rule", async () => {
    const { origin } = await start({ files, prepare: addStrictPolicy, ...setup });
    const tab = await newTab();
    for (const [service, status] of [
      ['page/Missing', 404],
      ['page/StaleSession', 200],
    ] as const) {
      expect((await tab.goto(`${origin}/app?service=${service}`))!.status()).toBe(status);
    }
  });
});

it('refuses the link and the form that Chromium follows from another origin', async () => {
  const { origin } = await start({ files });
  const other = await start({
    files: {
      'index.html': `<a href="${origin}/app?service=restart">Go</a>
        <form method="post" action="${origin}/app?service=direct/0/Home/form"><button>Post</button></form>`,
    },
  });
  const tab = await newTab();
  for (const target of ['a', 'button']) {
    await tab.goto(other.origin);
    const [response] = await Promise.all([
      tab.waitForResponse((one) => one.request().isNavigationRequest()),
      tab.click(target),
    ]);
    expect([target, response.status()]).toEqual([target, 403]);
    await tab.waitForURL((url) => url.origin === origin);
  }
});
