import { join } from 'node:path';
import { type CanActivate } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { later, start, type TestSetup, textOf, xml } from '../../../harness/test-application.js';
import { compilerErrors, FIXTURES, load, refusals, translate } from './project.js';

const page = (name: string, rest = '') => xml(`<page-specification class="hooks.${name}">${rest}</page-specification>`);
const component = (name: string) => xml(`<component-specification class="hooks.${name}"/>`);
const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;

const FILES = {
  'WEB-INF/app.application': xml(`<application engine-class="hooks.Engine">
    <extension name="org.apache.tapestry.request-decoder" class="hooks.Proxy"/></application>`),
  'WEB-INF/Home.page': page('Home'),
  'Home.html': `${insert('eaten')}
    <a jwcid="eat@DirectLink" listener="ognl:listeners.eat" parameters="ognl:fruit">eat</a>
    ${['leave', 'turn', 'fail'].map((name) => `<a jwcid="${name}@DirectLink" listener="ognl:listeners.${name}">${name}</a>`).join('')}`,
  'WEB-INF/Errors.page': page('Home'),
  'Errors.html': `${insert("{'bean', 'component', 'page', 'service', 'redirect', 'binding', 'number'}.{ #what = #this, #root.attempt(#what) }")}
    <span jwcid="@Block"><span jwcid="broken@Insert" value="ognl:fail(null)"/></span>`,
  'WEB-INF/Parts.page': page('Home'),
  'Parts.html': `${insert('captured')} ${insert("requestCycle.requestContext.getAbsoluteURL('/x')")}
    <span jwcid="@Never" condition="ognl:false">shown</span>
    <span jwcid="loop@Reversed" source="ognl:{1, 2, 3}">${insert('components.loop.value')}</span>`,
  'WEB-INF/Life.page': page('Life'),
  'Life.html': `<span jwcid="@OnlyComponents">dropped ${insert("'kept'")}</span><form jwcid="form@Form"></form>`,
  'WEB-INF/Exception.page': page('Sorry'),
  'Exception.html': insert("exceptions.{ message + '/' + (stackTrace != null) }"),
  'Link.html': '<a jwcid="@Marked" service="page">on</a>',
  'Welcome.html': 'welcome',
  ...Object.fromEntries(
    ['OnlyComponents', 'Never', 'Reversed', 'Marked'].map((name) => [`WEB-INF/${name}.jwc`, component(name)]),
  ),
};

let classes: Record<string, any>;

async function open(setup: TestSetup = {}) {
  const diary = classes['hooks.Diary'] as { take(): string };
  diary.take();
  return { ...(await start({ files: FILES, classes, ...setup })), notes: () => diary.take() };
}

describe("Tapestry's hooks in translated classes", () => {
  it('are all translated, and compile', async () => {
    const translated = await translate(join(FIXTURES, 'hooks'));
    expect(refusals(translated)).toEqual([]);
    expect(compilerErrors(translated)).toEqual([]);
    classes = await load(translated);
  });

  it('are called in the life of a page', async () => {
    const { visitor, notes } = await open();
    const answer = await visitor.open('Life');
    expect([answer.type, textOf(answer)]).toEqual(['application/xhtml+xml;charset=utf-8', 'before 1kept after']);
    expect(notes()).toBe('service setup page load:true loaded attach respond:Life fire begin /service detach cleanup');
    await visitor.submit();
    expect(notes()).toContain('attach rewind fire begin /rewind respond:Life fire begin');
    await visitor.get('/app?watch');
    expect(notes()).toMatch(/^monitor service/);
  });

  it('are called in components, and to decode a request', async () => {
    const { newVisitor, visitor } = await open();
    await visitor.open('Link');
    expect(textOf(await visitor.click('on'))).toBe('welcome');
    expect(textOf(await newVisitor({ 'x-site': 'example' }).open('Parts'))).toBe(
      '<b>&lt;</b> http://front.example/x shown 321',
    );
  });

  const waitingGuard: CanActivate = { canActivate: () => later(true) };

  it.each([
    ['at once', {}],
    ['after a promise', { module: { providers: [{ provide: APP_GUARD, useValue: waitingGuard }] } }],
  ])('let the engine choose the service and answer what is thrown, %s', async (_, setup) => {
    const { visitor, notes } = await open(setup);
    const follow = async (link: string) => (await visitor.get('/app')) && visitor.click(link);
    expect((await visitor.get('/app')).text).toContain('sp=Gpear');
    expect(textOf(await visitor.click('eat'))).toMatch(/^pear/);
    expect(await visitor.get('/app?again')).toMatchObject({ status: 302, location: '/app' });
    expect(await follow('leave')).toMatchObject({ status: 302, location: '/away?from=engine' });
    expect(textOf(await follow('turn'))).toBe('welcome');
    expect(notes()).toContain('to:Welcome respond:Welcome');
    expect(textOf(await visitor.get('/app?service=direct/1/Home/eat'))).toBe('welcome');
    await visitor.open('Life');
    expect(textOf(await visitor.submit({ Form0: 'gone' }))).toContain('out of date');
    expect(notes()).toContain('stale respond:');
    const failure = await follow('fail');
    expect([failure.status, textOf(failure)]).toEqual([500, '[Wrapped/false, Rotten/true]']);
    expect(notes()).toContain('sorry:Wrapped');
  });

  it('give an error page no stack in production', async () => {
    const { visitor } = await open({ development: false });
    expect(textOf(await visitor.get('/app?service=direct/0/Home/fail'))).toBe('[Wrapped/false, Rotten/false]');
  });
});

describe("the framework's errors in translated classes", () => {
  it('are caught as the exceptions that Tapestry throws', async () => {
    const { visitor } = await open();
    expect(textOf(await visitor.open('Errors'))).toBe(
      '[tapestry, tapestry, tapestry, tapestry, tapestry, binding, java]',
    );
  });
});
