import { UseGuards } from '@nestjs/common';
import iconv from 'iconv-lite';
import { BasePage, Page } from 'nest-tapestry';
import { start, xml } from '../harness/test-application.js';

const BLANK = xml('<page-specification/>');
const WEB_XML = `<web-app><servlet><servlet-name>shop</servlet-name><servlet-class>org.apache.tapestry.ApplicationServlet</servlet-class></servlet>
  <servlet-mapping><servlet-name>shop</servlet-name><url-pattern>/app</url-pattern></servlet-mapping></web-app>`;

it('a translation, or a template that something claims, is no page of its own', async () => {
  @Page()
  @UseGuards({ canActivate: () => false })
  class Payroll extends BasePage {}

  const claimed = [
    'Payroll_fr',
    'Payroll_fr_CA',
    'Payroll_DE',
    'payroll_it',
    'Bare_fil',
    'Layout',
    'Layout_de',
    'Start',
    'Only_fr',
    'Shared',
  ];
  // A component never looks for its template in the context root, so it claims none there.
  const pages = ['Border', 'Bare', 'Bare_new', 'Lone_fr', 'Login'];
  const asset = (path: string, attributes = '') =>
    xml(`<page-specification${attributes}><context-asset name="$template" path="${path}"/></page-specification>`);
  const { visitor, logs } = await start({
    pages: [Payroll],
    files: {
      ...Object.fromEntries(['Payroll', ...claimed, ...pages].map((name) => [`${name}.html`, name])),
      'WEB-INF/app.application': xml(
        '<application><page name="Home" specification-path="pages/Start.page"/></application>',
      ),
      'WEB-INF/pages/Start.page': BLANK,
      'WEB-INF/Laid.page': asset('/Layout.html'),
      'WEB-INF/Broken.page': asset('Shared.html', ' class="shop.Missing"'),
      'WEB-INF/Only.page': BLANK,
      'WEB-INF/Border.jwc': xml('<component-specification/>'),
      'WEB-INF/Login.jwc': xml('<component-specification/>'),
      'WEB-INF/Login.html': 'the component',
    },
  });
  for (const name of claimed) expect([name, (await visitor.open(name)).status]).toEqual([name, 404]);
  expect(logs.join()).toMatch(/template-not-a-page.*is a template of Payroll/s);
  for (const name of pages) expect((await visitor.open(name)).text).toMatch(new RegExp(`^${name}`));
  expect((await visitor.open('Laid')).text).toMatch(/^Layout/);
});

describe('a name in the wrong case', () => {
  it.each([
    [{ 'web-inf/Home.page': BLANK }, '/WEB-INF/'],
    [{ 'WEB-INF/Web.xml': WEB_XML }, '/WEB-INF/web.xml'],
    [{ 'WEB-INF/web.xml': WEB_XML, 'WEB-INF/Shop.application': xml('<application/>') }, '/WEB-INF/shop.application'],
  ])('stops the start if the whole application would lose something: %#', async (files, wanted) => {
    await expect(start({ files: { 'Home.html': 'Home', ...files } })).rejects.toThrow(`looked for is ${wanted}.`);
  });

  it('keeps a page from being served without its specification', async () => {
    const specifications = ['home.page', 'Cart.PAGE', 'Order.page', 'App/Deep.page', 'Help.page'];
    const { visitor } = await start({
      files: {
        ...Object.fromEntries(specifications.map((name) => [`WEB-INF/${name}`, BLANK])),
        ...Object.fromEntries(['Home', 'Cart', 'order', 'Deep', 'help'].map((name) => [`${name}.html`, 'shown'])),
        'WEB-INF/Help.html': 'another page',
      },
    });
    for (const name of ['Home', 'Cart', 'order', 'Deep'])
      expect(await visitor.open(name)).toMatchObject({
        status: 500,
        text: expect.stringContaining('file-name-misspelt'),
      });
    expect((await visitor.open('help')).text).toMatch(/^shown/);
  });

  it('is logged once for a catalog or a translation, as a doubtful encoding is', async () => {
    const { newVisitor, logs } = await start({
      development: false,
      files: {
        'Home.html': '<span key="hello"/>',
        'Home_FR.html': '',
        'WEB-INF/Home.page': BLANK,
        'WEB-INF/home.properties': '',
        'WEB-INF/Home_de_at.properties': '',
        'WEB-INF/Home_pt-BR.properties': '',
        'WEB-INF/Home_old.properties': '',
        'WEB-INF/Home_ru.properties': iconv.encode('hello=Добро пожаловать', 'windows-1251'),
      },
    });
    for (const language of ['en', 'ru', 'ru-RU']) await newVisitor({ 'accept-language': language }).open('Home');
    expect(logs.map((log) => /Rename it to (\S+)\.|looks like (\S+),/.exec(log)?.slice(1).join('')).sort()).toEqual([
      'Home.properties',
      'Home_de_AT.properties',
      'Home_fr.html',
      'Home_pt_BR.properties',
      'windows-1251',
    ]);
  });
});
