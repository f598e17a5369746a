import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import {
  BasePage,
  Component,
  DefaultMultipartDecoder,
  EvenOdd,
  BaseComponent,
  type Monitor,
  Page,
  type RequestCycle,
  type UploadFile,
} from 'nest-tapestry';
import { later, start, textOf, writeFiles, xml } from '../harness/test-application.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;
const parameter = (kind: string, name: string, value: string) =>
  `<${kind}-param><param-name>${name}</param-name><param-value>${value}</param-value></${kind}-param>`;
const webXml = ({ type = 'org.apache.tapestry.ApplicationServlet', pattern = '/app', init = '', context = '' }) =>
  `<web-app>${context}<servlet><servlet-name>app</servlet-name><servlet-class>${type}</servlet-class>${init}</servlet>
   <servlet-mapping><servlet-name>app</servlet-name><url-pattern>${pattern}</url-pattern></servlet-mapping></web-app>`;
const zip = (files: Record<string, string | Uint8Array>) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]),
      ),
    ),
  );

describe('settings', () => {
  it('are taken from the first source that has them', async () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f', 'g'].map((letter) => `test.${letter}`);
    const upTo = (count: number) => names.slice(0, count);
    class Source {
      getPropertyValue = (name: string) => (upTo(4).includes(name) ? 'extension' : null);
    }
    Object.assign(process.env, { TEST_E: 'environment', TEST_F: 'environment' });
    const { visitor } = await start({
      extensions: { 'org.apache.tapestry.property-source': Source },
      settings: Object.fromEntries(upTo(5).map((name) => [name, 'option'])),
      files: {
        'Home.html': names.map((name) => insert(`engine.propertySource.getPropertyValue('${name}')`)).join(','),
        'WEB-INF/app.application': xml('<application><property name="test.a" value="application"/></application>'),
        'WEB-INF/web.xml': webXml({
          init: upTo(2)
            .map((name) => parameter('init', name, 'servlet'))
            .join(''),
          context: upTo(3)
            .map((name) => parameter('context', name, 'context'))
            .join(''),
        }),
      },
    });
    expect((await visitor.get('/app')).text).toBe('application,servlet,context,extension,option,environment,');
  });

  it('name the classes of the visit, the global object and pages, and the language of scripts', async () => {
    const worded = (word: string, base: new () => object = Object) =>
      class extends base {
        word = word;
      };
    const { visitor } = await start({
      classes: { 'a.Visit': worded('visit'), 'a.Global': worded('global'), 'a.Page': worded('page', BasePage) },
      settings: Object.fromEntries(
        Object.entries({
          'visit-class': 'a.Visit',
          'global-class': 'a.Global',
          'default-page-class': 'a.Page',
          'default-script-language': 'shout',
        }).map(([name, value]) => [`org.apache.tapestry.${name}`, value]),
      ),
      listenerLanguages: {
        shout: {
          compile:
            (source) =>
            ({ page }) =>
              Object.assign(page, { word: source.toUpperCase() }),
        },
      },
      files: {
        'Home.html': `${insert("visit.word + ' ' + global.word + ' ' + word")} <a jwcid="go">go</a>`,
        'WEB-INF/Home.page': xml(
          '<page-specification><component id="go" type="DirectLink"><listener-binding name="listener">hi</listener-binding></component></page-specification>',
        ),
      },
    });
    expect([textOf(await visitor.get('/app')), textOf(await visitor.click('go'))]).toEqual([
      'visit global page go',
      'visit global HI go',
    ]);
  });

  it('run a listener as Jython by default', async () => {
    const { visitor } = await start({
      files: {
        'Home.html': `${insert('count')} <a jwcid="go">go</a>`,
        'WEB-INF/Home.page': xml(`<page-specification><property-specification name="count" type="int"/>
          <component id="go" type="DirectLink"><listener-binding name="listener">
if page.count == 0:
    page.count = 7 / 2
          </listener-binding></component></page-specification>`),
      },
    });
    await visitor.get('/app');
    expect(textOf(await visitor.click('go'))).toBe('3 go');
  });

  it.each([
    ['enable-reset-service', '/app?service=reset/Home', 'new'],
    ['disable-caching', '/app', 'new'],
    ['nothing', '/app?service=reset/Home', 'old'],
  ])('with %s, %s shows the %s file in production', async (name, url, expected) => {
    const { visitor, root } = await start({
      development: false,
      settings: { [`org.apache.tapestry.${name}`]: 'true' },
      files: { 'Home.html': 'old' },
    });
    await visitor.get('/app');
    writeFiles({ 'Home.html': 'new' }, root);
    expect((await visitor.get(url)).text).toBe(expected);
  });

  it('export private assets, which otherwise are cached for good', async () => {
    const files = {
      'Home.html': '<img jwcid="@Image" image="ognl:assets.seal" id="seal"/>',
      'WEB-INF/Home.page': xml(
        '<page-specification><private-asset name="seal" resource-path="/art/seal.svg"/></page-specification>',
      ),
      'WEB-INF/classes/art/seal.svg': '<svg/>',
    };
    const folder = writeFiles({});
    const exporting = await start({
      files,
      settings: { 'org.apache.tapestry.asset.dir': folder, 'org.apache.tapestry.asset.URL': '/static' },
    });
    expect((await exporting.visitor.get('/app')).text).toContain('src="/static/art/seal.svg"');
    expect(readFileSync(join(folder, 'art/seal.svg'), 'utf8')).toBe('<svg/>');

    const serving = await start({ files });
    const url = /src="([^"]*)"/.exec((await serving.visitor.get('/app')).text)![1]!.replaceAll('&amp;', '&');
    const { headers } = await fetch(serving.origin + url);
    expect([headers.get('content-type'), headers.get('cache-control')]).toEqual([
      'image/svg+xml',
      'public, max-age=31536000, immutable',
    ]);
  });
});

describe('a deployment', () => {
  const home = '<a jwcid="@PageLink" page="Home">home</a>';

  it.each([
    ['*.do', '/shop/index.do', '/shop/index.do'],
    ['/pages/*', '/shop/pages/anything', '/shop/pages'],
    ['/app.do', '/shop/app.do;jsessionid=ABC', '/shop/app.do'],
  ])('maps a subclassed servlet to %s under a context path', async (pattern, url, linked) => {
    const { visitor } = await start({
      contextPath: 'shop',
      files: { 'Home.html': home, 'WEB-INF/web.xml': webXml({ type: 'shop.Front', pattern }) },
    });
    expect((await visitor.get(url)).text).toBe(`<a href="${linked}?service=page/Home">home</a>`);
  });

  it('is read from a war, with a library in one of its jars', async () => {
    const jar = zip({
      'kit/Kit.library': xml('<library-specification/>'),
      'kit/Sign.jwc': xml('<component-specification/>'),
      'kit/Sign.html': 'from the jar',
    });
    const war = zip({
      'Home.html': '<i jwcid="@kit:Sign"/>',
      'site.css': 'p {}',
      'WEB-INF/app.application': xml(
        '<application><library id="kit" specification-path="/kit/Kit.library"/></application>',
      ),
      'WEB-INF/lib/kit.jar': jar,
    });
    const { visitor } = await start({ contextRoot: join(writeFiles({ 'shop.war': war }), 'shop.war') });
    expect([(await visitor.get('/app')).text, (await visitor.get('/site.css')).text]).toEqual(['from the jar', 'p {}']);
  });

  it('keeps working beside a library that cannot be read', async () => {
    const { visitor } = await start({
      libraries: { gone: 'Gone.library' },
      files: { 'Home.html': 'fine', 'Uses.html': '<i jwcid="@gone:Part"/>' },
    });
    expect((await visitor.get('/app')).text).toBe('fine');
    expect(textOf(await visitor.open('Uses'))).toContain('the library "gone" does not exist');
  });

  it.each([
    ['a byte-order mark and CRLF', (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
  ])('gives the same page from files saved with %s', async (_, save) => {
    const { visitor } = await start({
      files: {
        'Home.html': save(`Thé\n<span key="word"/> ${insert('word')}`),
        'WEB-INF/Home.properties': save('# é\nword=crème\n'),
        'WEB-INF/Home.page': save(
          xml(
            `<page-specification>\n<property-specification name="word" initial-value='"brûlée"'/></page-specification>`,
          ),
        ),
      },
    });
    expect(textOf(await visitor.get('/app'))).toBe('Thé crèmebrûlée');
  });

  it('decodes a form in the output encoding', async () => {
    const { origin } = await start({
      settings: { 'org.apache.tapestry.output-encoding': 'KOI8-R' },
      files: { 'Home.html': `<form jwcid="f@Form"><input jwcid="t@TextField" value="ognl:global.t"/></form>` },
    });
    const post = async (type: string, value: string) =>
      (
        await fetch(`${origin}/app`, {
          method: 'POST',
          headers: { 'content-type': type },
          body: `service=direct/0/Home/f&sp=S0&Form0=t&t=${value}`,
        })
      ).text();
    expect(await post('application/x-www-form-urlencoded', '%FD%C9')).toContain('value="&#1065;&#1080;"');
    expect(await post('application/x-www-form-urlencoded; charset=UTF-8', '%D0%A9')).toContain('value="&#1065;"');
  });
});

describe('extension points', () => {
  it('configures an extension, and makes an immediate one at the start', async () => {
    const made: object[] = [];
    class Mailer {
      constructor() {
        made.push(this);
      }
    }
    await start({
      classes: { Mailer },
      files: {
        'WEB-INF/app.application': xml(`<application><extension name="lazy" class="a.Mailer"/>
          <extension name="mail" class="a.Mailer" immediate="yes"><configure property-name="port" type="int">25</configure></extension></application>`),
      },
    });
    expect(made).toEqual([{ port: 25 }]);
  });

  it('lets pages, components and templates live in a database', async () => {
    const asked: string[] = [];
    const rows: Record<string, string | undefined> = {
      'Offer.page': xml(
        `<page-specification><property-specification name="price" initial-value="9"/></page-specification>`,
      ),
      'Offer.en': `<i jwcid="@Badge"/> ${insert('price')}`,
      'Offer.de': 'Angebot',
      'Badge.en': 'new',
    };
    const query = (key: string) => (asked.push(key), later(rows[key]));
    @Component()
    class Badge extends BaseComponent {}
    class Database {
      findPageSpecification = (_: RequestCycle, __: unknown, name: string) => query(`${name}.page`);
      findComponentSpecification = () => later(Badge);
      findTemplate = (_: RequestCycle, { name }: { name: string }, { language }: { language: string }) =>
        query(`${name}.${language}`);
    }
    @Page({ template: '<a jwcid="@DirectLink" listener="ognl:listeners.go">go</a>' })
    class Home extends BasePage {
      go(cycle: RequestCycle) {
        void cycle.activate('Offer');
      }
    }
    const { visitor, newVisitor } = await start({
      pages: [Home],
      extensions: {
        'org.apache.tapestry.specification-resolver-delegate': Database,
        'org.apache.tapestry.template-source-delegate': Database,
      },
    });
    await visitor.get('/app');
    expect([textOf(await visitor.click('go')), textOf(await visitor.open('Offer'))]).toEqual(['new 9', 'new 9']);
    expect(textOf(await newVisitor({ 'accept-language': 'de' }).open('Offer'))).toBe('Angebot');
    expect(asked).toEqual(['Offer.page', 'Offer.en', 'Badge.en', 'Offer.de']);
    expect((await visitor.open('Unknown')).status).toBe(404);
  });

  it('tells a monitor of each stage', async () => {
    const stages: string[] = [];
    class Monitors {
      createMonitor = (): Monitor =>
        new Proxy({}, { get: (_, stage: string) => (name?: string) => stages.push(`${stage} ${name ?? ''}`.trim()) });
    }
    const { visitor } = await start({
      extensions: { 'org.apache.tapestry.monitor-factory': Monitors },
      files: { 'Home.html': insert('visit') },
    });
    await visitor.get('/app');
    expect(stages.join(', ')).toBe(
      'serviceBegin home, pageLoadBegin Home, pageCreateBegin Home, pageCreateEnd Home, pageLoadEnd Home, ' +
        'pageRenderBegin Home, sessionBegin, pageRenderEnd Home, serviceEnd home',
    );
  });

  it('asks a request decoder where the request came in', async () => {
    class Proxied {
      decodeRequest = () => ({ scheme: 'https', serverName: 'shop.example', serverPort: 443 });
    }
    const { visitor } = await start({
      extensions: { 'org.apache.tapestry.request-decoder': Proxied },
      files: {
        'Home.html':
          '<a jwcid="@PageLink" page="Home" renderer="ognl:new org.apache.tapestry.link.AbsoluteLinkRenderer()"/>',
      },
    });
    expect((await visitor.get('/app')).text).toContain('href="https://shop.example/app?service=page/Home"');
  });

  it('reads uploads with the configured decoder', async () => {
    @Page({
      template: `<form jwcid="@Form"><input jwcid="file@Upload" file="ognl:file"/></form>${insert('file == null ? null : file.inMemory')}`,
    })
    class Home extends BasePage {
      file: UploadFile | null = null;
    }
    const configure = { maxSize: 8, thresholdSize: 4 };
    const { visitor } = await start({
      pages: [Home],
      extensions: { 'org.apache.tapestry.multipart-decoder': { class: DefaultMultipartDecoder, configure } },
    });
    const send = (text: string) => visitor.submit({}, 'Form0', { file: { name: 'a.txt', type: 'text/plain', text } });
    await visitor.get('/app');
    expect([textOf(await send('1234')), textOf(await send('12345678')), (await send('123456789')).status]).toEqual([
      'true',
      'false',
      413,
    ]);
  });

  it('converts with a type converter, and makes a rebound class its way', async () => {
    class Odd extends EvenOdd {
      override even = false;
    }
    const { visitor } = await start({
      configure(container) {
        container.bind(EvenOdd).to(Odd);
        container
          .bind('org.apache.tapestry.ognl-type-converter')
          .toConstantValue({ convertValue: (_: unknown, __: string, value: string) => value.length });
      },
      files: {
        'Home.html': `${insert("size = 'three', size")} ${insert('beans.stripe.next')}`,
        'WEB-INF/Home.page': xml(`<page-specification><property-specification name="size" type="int"/>
          <bean name="stripe" class="org.apache.tapestry.bean.EvenOdd"/></page-specification>`),
      },
    });
    expect(textOf(await visitor.get('/app'))).toBe('5 odd');
  });
});
