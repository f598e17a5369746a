import { join } from 'node:path';
import type { TapestryError } from '../../../src/support/diagnostics/index.js';
import { formatAll } from '../../../src/tools/migrate/code/index.js';
import { formatSummary, type Migration, migrateApplication, summaryToJson } from '../../../src/tools/migrate/index.js';
import { readAll } from '../../../src/tools/migrate/project.js';
import type { Resource } from '../../../src/support/resources/index.js';
import { application, page } from '../check/support.js';
import { filesIn, useFolders } from './support.js';

const newFolder = useFolders();

const java = (code: string): string =>
  `package a; import java.util.*; import org.apache.tapestry.*; import org.apache.tapestry.html.*; ${code}`;
const persistent = (name: string, type: string): string =>
  `<property-specification name="${name}" type="${type}" persistent="yes"/>`;
const webXml = (servletClass: string, more = ''): string => `<web-app>
  <!-- <servlet><servlet-name>farm</servlet-name><servlet-class>Old</servlet-class></servlet> -->
  <servlet><servlet-name>farm</servlet-name><servlet-class>${servletClass}</servlet-class></servlet>
  <servlet-mapping><servlet-name>farm</servlet-name><url-pattern>/app</url-pattern></servlet-mapping>${more}
</web-app>`;

describe('the summary', () => {
  const listed = ['Home', 'Edit', 'Report'].map((name) => `<page name="${name}" specification-path="${name}.page"/>`);
  const files = {
    'web/WEB-INF/web.xml': webXml('a.FarmServlet', '<listener><listener-class>v.Clicks</listener-class></listener>'),
    'web/WEB-INF/Broken.page': '<page-specification class="a.Broken"',
    'java/a/Farm.application': application(listed.join('')),
    'java/a/Home.page': page(
      persistent('crop', 'a.Crop') + persistent('count', 'int') + persistent('names', 'java.lang.String'),
      'class="a.Home"',
    ),
    'java/a/Home.html': '<b jwcid="@Insert" value="ognl:crop.price"/>',
    'java/a/Edit.page': page(persistent('field', 'a.Field'), 'class="a.Edit"'),
    'java/a/Edit.html': '',
    'java/a/Report.page': page(persistent('rows', 'java.util.List') + persistent('row', 'java.lang.Object')),
    'java/a/Report.html': '',
    'java/a/FarmServlet.java': java(`public class FarmServlet extends ApplicationServlet {
      protected String getApplicationSpecificationPath() { return "/a/Farm.application"; } }`),
    'java/a/FarmPage.java': java('public class FarmPage extends BasePage { public void export() { v.Pdf.print(); } }'),
    'java/a/Home.java': java(
      'public class Home extends FarmPage { public void mail(IRequestCycle c) { v.Mail.send(); } }',
    ),
    'java/a/Edit.java': java(`public class Edit extends FarmPage {
      public void save(IRequestCycle cycle) { new Crop().getPrice(); } }`),
    'java/a/Broken.java': java('public class Broken extends BasePage { public native int count(); }'),
    'java/a/Crop.java': java('public class Crop { public int getPrice() { return v.Market.quote(); } }'),
    'java/a/Field.java': java('public class Field { private List<Crop> crops; }'),
    'java/a/Tool.java': java('public class Tool {}'),
    'java/a/Torn.java': java('public class Torn { void f( }'),
  };
  let migration: Migration;
  let project: Record<string, string>;

  beforeAll(async () => {
    const [root, out] = [newFolder(files), newFolder()];
    migration = await migrateApplication({ root: join(root, 'web'), java: [join(root, 'java')], out });
    project = filesIn(out);
  }, 60_000);

  it('ranks what is left by the pages that may need it', () => {
    expect(migration.remaining.slice(0, 2).map(({ subject, pages }) => [subject, pages.toSorted()])).toEqual([
      ['v.Market', ['Edit', 'Home']],
      ['v.Mail', ['Home']],
    ]);
    expect(formatSummary(migration, '/')).toMatch(/\n {2}no page: v\.Pdf, in src\/stubs\/v\/pdf.ts\n {4}print\(\)\n/);
  });

  it('names what was left out, and what is not run', () => {
    const text = formatSummary(migration, '/');
    expect(text).toContain('leads to them:\n  a: Tool\n');
    expect(text).toMatch(/Java files that were left out:\n.*Torn\.java/);
    expect(text).toMatch(/not run:\n {2}v\.Clicks, at .*web\.xml/);
  });

  it('warns of the persistent properties that may share an object, and of no others', () => {
    const shared = migration.warnings.filter(({ code }) => code === 'persistent-object-shared');
    expect(shared.map(({ message }) => /: (.*?)\. Each/.exec(message)![1]!.split(', ').sort())).toEqual([
      ['Edit.field', 'Home.crop'],
      ['Report.row', 'Report.rows'],
    ]);
  });

  it('counts the methods of pages and their superclasses, as JSON', () => {
    expect(JSON.parse(JSON.stringify(summaryToJson(migration)))).toMatchObject({
      pageMethods: { translated: 3, total: 4 },
      leftOut: ['a.Tool'],
      remaining: expect.arrayContaining([
        expect.objectContaining({ class: 'v.Mail', member: 'send()', pages: ['Home'] }),
      ]),
    });
  });

  it('follows a servlet to the specification that its code names', () => {
    expect(project['webapp/WEB-INF/web.xml']!.split('<param-value>/a/Farm.application<')).toHaveLength(2);
    expect(project['webapp/WEB-INF/web.xml']).toContain('a.FarmServlet</servlet-class><init-param>');
  });

  it('has the class of a specification that cannot be read', () => {
    expect(project['src/classes.ts']).toContain("'a.Broken'");
  });
});

describe('one broken file does not keep the project from being written:', () => {
  const servlet = 'org.apache.tapestry.ApplicationServlet';
  const missing = `${servlet}</servlet-class><init-param><param-name>org.apache.tapestry.application-specification</param-name>
    <param-value>/gone.application</param-value></init-param><servlet-class>${servlet}`;

  it.each([
    ['WEB-INF/web.xml', webXml(servlet, '<session-config><session-timeout>@idle@</session-timeout></session-config>')],
    ['WEB-INF/web.xml', '<web-app><servlet></web-app>'],
    ['WEB-INF/web.xml', webXml(missing)],
    ['WEB-INF/farm.application', '<application'],
    ['WEB-INF/Other.page', '\0'],
    ['WEB-INF/lib/torn.jar', 'PK'],
    ['WEB-INF/Home.properties', 'a=\\u12'],
  ])('%s, case %#', async (path, content) => {
    const out = newFolder();
    const root = newFolder({ 'Home.html': 'home', 'WEB-INF/Home.page': page('', 'class="a.Home"'), [path]: content });
    const summary = formatSummary(await migrateApplication({ root, out }), root);
    expect(filesIn(out)).toMatchObject({ [`webapp/${path}`]: content, 'webapp/Home.html': 'home' });
    expect(summary).toMatch(/Errors that the application had already:\n/);
  });

  it('one that cannot be read, or generated code that does not parse', async () => {
    const codes: string[] = [];
    const report = ({ code }: TapestryError): void => void codes.push(code);
    const locked = { displayName: 'a.gif', read: () => JSON.parse('') } as Resource;
    expect(readAll(new Map([['/a.gif', locked]]), report).size).toBe(0);
    expect(await formatAll({ 'a.ts': 'class {' }, report)).toEqual({ 'a.ts': 'class {' });
    expect(codes).toEqual(['file-not-copied', 'source-unformatted']);
  });
});
