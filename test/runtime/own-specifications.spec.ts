import { AbstractService, BaseEngine } from 'nest-tapestry';
import { start, textOf, xml } from '../harness/test-application.js';

const TABLE = 'org.apache.tapestry.contrib.table.components';
const FRUIT = `source="ognl:{'pear', 'quince', 'fig'}" columns="name:toString(), size:length()"`;

const component = (className: string, content = '') =>
  xml(`<component-specification class="${className}">${content}</component-specification>`);
const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;

function open(files: Record<string, string>) {
  const library = '<library id="contrib" specification-path="/org/apache/tapestry/contrib/Contrib.library"/>';
  return start({ files: { 'WEB-INF/app.application': xml(`<application>${library}</application>`), ...files } });
}

describe("an application's own specification for a built-in class", () => {
  it('may give a parameter another name, another direction and a default', async () => {
    const { visitor } = await open({
      'WEB-INF/Unless.jwc': component(
        'org.apache.tapestry.components.Conditional',
        `<parameter name="test" property-name="condition" type="boolean" direction="in"/>
         <parameter name="invert" default-value="true"/>`,
      ),
      'Home.html':
        '<span jwcid="@Unless" test="ognl:false">shown</span><span jwcid="@Unless" test="ognl:true">hidden</span>',
    });
    expect(textOf(await visitor.get('/app'))).toBe('shown');
  });

  it('brings its own template and components', async () => {
    const { visitor } = await open({
      'WEB-INF/Grid.jwc': component(
        `${TABLE}.Table`,
        `<parameter name="source" type="java.lang.Object" required="yes"/>
         <component id="tableView" type="contrib:TableView">
           <inherited-binding name="source" parameter-name="source"/>
           <static-binding name="columns" value="size:length()"/>
         </component>`,
      ),
      'WEB-INF/Grid.html': `<table jwcid="tableView"><tr jwcid="@contrib:TableRows"><td jwcid="@contrib:TableValues"/></tr>
        ${insert('tableViewComponent.getTableColumnModel().columnCount')}</table>`,
      'Home.html': `<span jwcid="@Grid" source="ognl:{'pear', 'quince'}"/>`,
    });
    expect(textOf(await visitor.get('/app'))).toBe('46 1');
  });

  it('gives the parts of a table templates, which find the properties that they have in Tapestry', async () => {
    const cells = (renderer: string, cssClass: string) =>
      `<span jwcid="@Foreach" source="ognl:tableColumnIterator" value="ognl:tableColumn">
        ${insert(cssClass)}=<span jwcid="@Delegator" delegate="ognl:${renderer}"/></span>`;
    const templates = {
      TableView: '(<span jwcid="@RenderBody"/>)',
      TableColumns: cells('tableColumnRenderer', 'columnClass'),
      TableValues: cells('tableValueRenderer', 'valueClass'),
      TableRows:
        '<span jwcid="@Foreach" source="ognl:tableRowsIterator" value="ognl:tableRow"><span jwcid="@RenderBody"/></span>',
      TablePages: `<a jwcid="@DirectLink" listener="ognl:listeners.changePage" parameters="ognl:fwdPageContext"
        disabled="ognl:!condFwd">more</a> ${insert('condBack')}`,
    };
    const { visitor } = await open({
      ...Object.fromEntries(
        Object.entries(templates).flatMap(([name, template]) => [
          [`WEB-INF/Own${name}.jwc`, component(`${TABLE}.${name}`)],
          [`WEB-INF/Own${name}.html`, template],
        ]),
      ),
      'Home.html': `<span jwcid="@OwnTableView" ${FRUIT} pageSize="2"><span jwcid="@OwnTableColumns"/>
        <span jwcid="@OwnTableRows"><span jwcid="@OwnTableValues" class="c"/></span> <span jwcid="@OwnTablePages"/></span>`,
    });
    const headers = 'nameColumnHeader=name sizeColumnHeader=size';
    expect(textOf(await visitor.get('/app'))).toBe(`( ${headers} c=pear c=4 c=quince c=6 more false)`);
    expect(textOf(await visitor.click('more'))).toBe(`( ${headers} c=fig c=3 more true)`);
  });

  it('gives the rows of a form a template', async () => {
    const { visitor } = await open({
      'WEB-INF/Rows.jwc': component(`${TABLE}.TableFormRows`),
      'WEB-INF/Rows.html': `<span jwcid="@ListEdit" source="ognl:convertedTableRowsIterator" value="ognl:convertedTableRow">
        ${insert('tableRow')}</span>`,
      'Home.html': `<form jwcid="@Form"><span jwcid="@contrib:TableView" ${FRUIT}><span jwcid="@Rows"/></span></form>`,
    });
    expect(textOf(await visitor.get('/app'))).toBe('pear quince fig');
  });

  it('cannot give a template to a class that writes its markup in code', async () => {
    const { visitor } = await open({
      'WEB-INF/Chooser.jwc': component('org.apache.tapestry.contrib.palette.Palette'),
      'WEB-INF/Chooser.html': 'never shown',
      'Home.html': '<span jwcid="@Chooser"/>',
    });
    expect((await visitor.get('/app')).text).toMatch(/template-not-rendered.*Chooser\.jwc:1/s);
  });

  it('makes an error page of the stock classes', async () => {
    const { visitor } = await open({
      'Home.html': insert("@java.lang.Integer@parseInt('plum')"),
      'WEB-INF/Exception.page': xml('<page-specification class="org.apache.tapestry.pages.Exception"/>'),
      'WEB-INF/Exception.html': `<span jwcid="@Brief" exceptions="ognl:exceptions"/>
        | <span jwcid="@ExceptionDisplay" exceptions="ognl:exceptions"/>`,
      'WEB-INF/Brief.jwc': component('org.apache.tapestry.html.ExceptionDisplay', '<parameter name="exceptions"/>'),
      'WEB-INF/Brief.html': `<span jwcid="@Foreach" source="ognl:bindings.exceptions.object" value="ognl:exception" index="ognl:index">
        ${insert("exception.properties.{ name } + ' ' + last")}</span>`,
      'WEB-INF/StaleLink.page': xml(
        '<page-specification class="org.apache.tapestry.pages.StaleLink"><property-specification name="message" type="java.lang.String"/></page-specification>',
      ),
      'StaleLink.html': `stale: ${insert('message != null')}`,
      'Order.html': '<form jwcid="form@Form"></form>',
    });
    expect(textOf(await visitor.get('/app'))).toMatch(/^\[code, location.*\] true \| .*Home\.html:1/);
    await visitor.open('Order');
    expect(textOf(await visitor.submit({ Form0: 'gone' }))).toBe('stale: true');
  });
});

describe("an application's own", () => {
  it('service is accepted under another name than its own, with a warning', async () => {
    class Tide extends AbstractService {
      readonly name = 'tide';

      service(): void {}
    }
    const { visitor, logs } = await start({ files: { 'Home.html': '' }, services: { tides: Tide } });
    expect((await visitor.get('/app?service=tides')).status).toBe(200);
    expect(logs).toEqual([expect.stringContaining('service-misnamed')]);
  });

  it('engine cannot wait to make the visit', async () => {
    class Slow extends BaseEngine {
      protected override createVisit(): unknown {
        return Promise.reject(new Error('Too late.'));
      }
    }
    const { visitor } = await start({ files: { 'Home.html': insert('visit') }, engine: Slow });
    expect((await visitor.get('/app')).text).toContain('hook-promised');
  });
});
