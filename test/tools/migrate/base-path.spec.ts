import { Asset, BasePage, Page } from 'nest-tapestry';
import { start, textOf, xml } from '../../harness/test-application.js';

const servlet = (name: string): string =>
  `<servlet><servlet-name>${name}</servlet-name><servlet-class>org.apache.tapestry.ApplicationServlet</servlet-class></servlet>
   <servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/${name}</url-pattern></servlet-mapping>`;

@Page({ basePath: 'classpath:/shop/Start' })
class Home extends BasePage {
  @Asset({ private: 'logo.svg' }) logo!: Asset;
}

const HOME_FILES = {
  'WEB-INF/classes/shop/Start.html': '<span key="title"/><img jwcid="@Image" image="ognl:logo"/>',
  'WEB-INF/classes/shop/Start.properties': 'title = Shop',
  'WEB-INF/classes/shop/logo.svg': '<svg/>',
};

test('a class finds its files from its base path, and is not merged with a file of its name', async () => {
  const files = { ...HOME_FILES, 'WEB-INF/Home.page': xml('<page-specification class="a.Gone"/>') };
  const { visitor } = await start({ files, pages: [Home] });
  const home = await visitor.open('Home');
  expect(textOf(home)).toBe('Shop');
  expect(home.text).toContain('%2Fshop%2Flogo.svg');
});

test('the template of such a class is no static file, even without any markup of Tapestry', async () => {
  @Page({ basePath: '/members/Prices' })
  class Prices extends BasePage {}

  const { visitor } = await start({
    files: { 'members/Prices.html': 'secret', 'members/Open.html': 'open' },
    pages: [Prices],
  });
  expect((await visitor.get('/members/Prices.html')).status).toBe(404);
  expect((await visitor.get('/members/Open.html')).status).toBe(200);
});

describe('the option servlets', () => {
  const files = { ...HOME_FILES, 'WEB-INF/web.xml': `<web-app>${servlet('shop')}${servlet('office')}</web-app>` };

  test('gives a page to one application alone', async () => {
    const { visitor } = await start({ files, servlets: { shop: { pages: [Home] } } });
    expect((await visitor.get('/shop')).status).toBe(200);
    expect((await visitor.get('/office')).status).toBe(404);
  });

  test('refuses a name that web.xml lacks', async () => {
    await expect(start({ files, servlets: { shopp: {} } })).rejects.toMatchObject({ code: 'servlet-unknown' });
  });
});
