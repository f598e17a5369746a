import { start, xml } from '../../../harness/test-application.js';
import { compilerErrors, load, refusals, translate } from './project.js';

const MODEL = `model="ognl:new org.apache.tapestry.form.StringPropertySelectionModel({'pear', 'plum'})"`;
const TABLE = `source="ognl:{'pear', 'quince'}" columns="size:length()"`;
const inTable = (part: string) => `<table jwcid="view@contrib:TableView" ${TABLE}>${part}</table>`;

/** A use of each built-in component, by its class. `%` stands for its id and type. */
const USES: Record<string, string> = {
  'components.Any': '<b % title="ognl:text">x</b>',
  'components.Block': '<span %>x</span><span jwcid="@RenderBlock" block="ognl:components.it"/>',
  'components.Conditional': '<span % condition="ognl:flag" invert="ognl:true">x</span>',
  'components.Delegator': `<span % delegate="ognl:new org.apache.tapestry.valid.RenderString('x')"/>`,
  'components.Foreach': '<i % source="ognl:{1, 2}" value="ognl:value" element="i">x</i>',
  'components.Insert': '<span % value="ognl:text" class="c"/>',
  'components.RenderBlock': '<span jwcid="b@Block">x</span><span % block="ognl:components.b"/>',
  'html.Frame': '<frame % page="Home"/>',
  'html.Image': '<img % image="ognl:assets.picture"/>',
  'html.InsertText': '<span % value="ognl:text"/>',
  'html.Rollover': '<a jwcid="@PageLink" page="Home"><img % image="ognl:assets.picture"/></a>',
  'html.Shell': '<html % title="T">x</html>',
  'link.ActionLink': '<a % listener="ognl:null">x</a>',
  'link.DirectLink': '<a % listener="ognl:null" parameters="ognl:3">x</a>',
  'link.ExternalLink': '<a % page="Home" parameters="ognl:3">x</a>',
  'link.GenericLink': '<a % href="/x">x</a>',
  'link.PageLink': '<a % page="Home">x</a>',
  'link.ServiceLink': '<a % service="home">x</a>',
  'form.Button': '<input % label="x"/>',
  'form.Checkbox': '<input % selected="ognl:flag"/>',
  'form.DatePicker': '<input % value="ognl:value"/>',
  'form.Hidden': '<input % value="ognl:text"/>',
  'form.ImageSubmit': '<input % image="ognl:assets.picture"/>',
  'form.LinkSubmit': '<a %>x</a>',
  'form.ListEdit': '<span % source="ognl:{1, 2}" value="ognl:value">x</span>',
  'form.Option': '<select jwcid="s@Select"><option % selected="ognl:flag" label="x"/></select>',
  'form.PropertySelection': `<select % value="ognl:value" ${MODEL}/>`,
  'form.Radio': '<span jwcid="g@RadioGroup" selected="ognl:value"><input % value="ognl:1"/></span>',
  'form.RadioGroup': '<span % selected="ognl:value"><input jwcid="r@Radio" value="ognl:1"/></span>',
  'form.Select': '<select %><option jwcid="o@Option" selected="ognl:flag"/></select>',
  'form.Submit': '<input % label="x"/>',
  'form.TextArea': '<textarea % value="ognl:text"/>',
  'form.TextField': '<input % value="ognl:text"/>',
  'form.Upload': '<input % file="ognl:value"/>',
  'valid.FieldLabel': '<span % field="ognl:null" displayName="x"/>',
  'valid.ValidField': '<input % value="ognl:text" validator="ognl:beans.validator" displayName="x"/>',
  'contrib.components.Choose': '<span %><span jwcid="@contrib:Otherwise">x</span></span>',
  'contrib.components.When': '<span jwcid="@contrib:Choose"><span % condition="ognl:true">x</span></span>',
  'contrib.form.FormConditional': '<span % condition="ognl:true">x</span>',
  'contrib.form.MaskEdit': '<input % mask="##" value="ognl:text"/>',
  'contrib.form.MultiplePropertySelection': `<span % selectedList="ognl:{'pear'}" ${MODEL}/>`,
  'contrib.palette.Palette': `<span % selected="ognl:{'pear'}" ${MODEL}/>`,
  'contrib.popup.PopupLink': '<a % href="/x">x</a>',
  'contrib.valid.DateField': '<input % date="ognl:value" displayName="x"/>',
  'contrib.valid.NumericField': '<input % value="ognl:value" type="int" displayName="x"/>',
  'contrib.valid.ValidatingTextField': '<input % text="ognl:text" displayName="x"/>',
  'contrib.table.components.Table': `<table % ${TABLE}/>`,
  'contrib.table.components.FormTable': `<table % ${TABLE}/>`,
  'contrib.table.components.TableView': `<table % ${TABLE}><tr><th jwcid="@contrib:TableColumns"/></tr></table>`,
  'contrib.table.components.TableColumns': inTable('<th %/>'),
  'contrib.table.components.TablePages': inTable('<span %/>'),
  'contrib.table.components.TableFormPages': inTable('<span %/>'),
  'contrib.table.components.TableFormRows': inTable('<tr %>x</tr>'),
  'contrib.table.components.TableRows': inTable('<tr %>x</tr>'),
  'contrib.table.components.TableValues': inTable('<tr jwcid="@contrib:TableRows"><td %/></tr>'),
};

const SERVICES = ['Home', 'Page', 'Direct', 'Action', 'External', 'Restart', 'Reset'].map(
  (name) => `engine.${name}Service`,
);
const VALIDATORS = ['String', 'Email', 'Url', 'Pattern', 'Number', 'Date'].map((name) => `valid.${name}Validator`);

const simple = (name: string) => name.split('.').at(-1)!;
const IMPORTS = ['', '.engine', '.request', '.form', '.valid']
  .map((one) => `import org.apache.tapestry${one}.*;`)
  .join('');

function subclasses(names: string[], body: string): [string, string][] {
  return names.map((name) => [
    `own/Own${simple(name)}.java`,
    `package own; ${IMPORTS} public abstract class Own${simple(name)} extends org.apache.tapestry.${name} { ${body} }`,
  ]);
}

const SOURCES = Object.fromEntries([
  ...subclasses(
    Object.keys(USES),
    'protected void prepareForRender(IRequestCycle cycle) { super.prepareForRender(cycle); getPage().setProperty("seen", "subclass"); }',
  ),
  ...subclasses(
    [...SERVICES, 'asset.AssetService'],
    `public void service(IEngineServiceView engine, IRequestCycle cycle, ResponseOutputStream output) throws java.io.IOException {
       cycle.getRequestContext().getResponse().setHeader("x-service", getName());
       super.service(engine, cycle, output);
     }
     public ILink getLink(IRequestCycle cycle, IComponent component, Object[] values) {
       return new org.apache.tapestry.link.StaticLink(super.getLink(cycle, component, values).getURL() + "&own");
     }`,
  ),
  ...subclasses(
    VALIDATORS,
    `public Object toObject(IFormComponent field, String input) throws ValidatorException { return super.toObject(field, input.replace('_', '1')); }`,
  ),
]);

const PAGE = (rest = '') =>
  xml(`<page-specification>
    <property-specification name="text" type="java.lang.String" initial-value="'pear'"/>
    <property-specification name="flag" type="boolean"/>
    <property-specification name="value"/><property-specification name="seen"/>
    <bean name="delegate" class="org.apache.tapestry.valid.ValidationDelegate"/>
    <bean name="validator" class="org.apache.tapestry.valid.StringValidator"/>${rest}
    <external-asset name="picture" URL="/p.png"/>
  </page-specification>`);

const APPLICATION = (rest = '') =>
  xml(
    `<application>${rest}<library id="contrib" specification-path="/org/apache/tapestry/contrib/Contrib.library"/></application>`,
  );

const inForm = (markup: string) =>
  `<body jwcid="@Body"><form jwcid="form@Form" delegate="ognl:beans.delegate">${markup}</form></body>`;

/** A page with the stock type, one with its class under a specification of the application's, and one with a subclass. */
function filesFor([name, use]: [string, string]): [string, string][] {
  const type = simple(name);
  const declared = [...use.matchAll(/% ([^>]*)/g)]
    .flatMap(([, attributes]) => [...attributes!.matchAll(/(\w+)="/g)].map(([, parameter]) => parameter!))
    .filter((parameter) => !(type === 'Any' && parameter === 'title'))
    .map((parameter) => `<parameter name="${parameter}" required="yes"/>`);
  const specification = (className: string) =>
    xml(`<component-specification class="${className}">${declared.join('')}</component-specification>`);
  const types = {
    Stock: name.startsWith('contrib') ? `contrib:${type}` : type,
    Same: `Same${type}Type`,
    Sub: `Sub${type}Type`,
  };
  return [
    [`WEB-INF/${types.Same}.jwc`, specification(`org.apache.tapestry.${name}`)],
    [`WEB-INF/${types.Sub}.jwc`, specification(`own.Own${type}`)],
    ...Object.entries(types).flatMap(([kind, used]): [string, string][] => [
      [`WEB-INF/${kind}${type}.page`, PAGE()],
      [
        `${kind}${type}.html`,
        `${inForm(use.replace('%', `jwcid="it@${used}"`))}<span jwcid="@Insert" value="ognl:seen"/>`,
      ],
    ]),
  ];
}

let classes: Record<string, object>;

describe('a built-in class', () => {
  it('can be extended in Java', async () => {
    const translated = await translate(SOURCES);
    expect(refusals(translated)).toEqual([]);
    expect(compilerErrors(translated)).toEqual([]);
    classes = await load(translated);
  });

  it("renders alike under the application's own specification, and in a subclass", async () => {
    const files = {
      'WEB-INF/app.application': APPLICATION(),
      ...Object.fromEntries(Object.entries(USES).flatMap(filesFor)),
    };
    const { visitor, logs } = await start({ files, classes });
    for (const type of Object.keys(USES).map(simple)) {
      const show = async (kind: string) => (await visitor.open(kind + type)).text.replaceAll(kind + type, 'Page');
      const [stock, same, sub] = [await show('Stock'), await show('Same'), await show('Sub')];
      expect([type, logs]).toEqual([type, []]);
      expect([type, same, sub]).toEqual([type, stock, `${stock}subclass`]);
    }
  });

  it('serves, and makes its links, through a subclass', async () => {
    const names = [...SERVICES, 'AssetService'].map(simple);
    const declared = names.map(
      (name) => `<service name="${name.replace('Service', '').toLowerCase()}" class="own.Own${name}"/>`,
    );
    class Home extends (await import('nest-tapestry')).BasePage {
      async pageValidate(): Promise<void> {}
      activateExternalPage(): void {}
      press(): void {}
    }
    const files = {
      'WEB-INF/app.application': APPLICATION(declared.join('')),
      'WEB-INF/Home.page': xml(
        '<page-specification class="Home"><private-asset name="sheet" resource-path="/own.css"/></page-specification>',
      ),
      'WEB-INF/classes/own.css': 'b {}',
      'Home.html': `home ${['home', 'restart', 'reset'].map((name) => `<a jwcid="@ServiceLink" service="${name}"/>`).join('')}
        <a jwcid="@PageLink" page="Home"/><a jwcid="@ExternalLink" page="Home"/><a jwcid="@Any" href="ognl:assets.sheet"/>
        <a jwcid="@DirectLink" listener="ognl:listeners.press"/><a jwcid="@ActionLink" listener="ognl:listeners.press"/>`,
    };
    const { visitor, origin } = await start({ files, classes: { ...classes, Home } });
    const urls = [...(await visitor.get('/app')).text.matchAll(/href="([^"]+)&amp;own"/g)].map(([, url]) => url!);
    const answers = await Promise.all(
      urls.map(async (url) => {
        const answer = await fetch(origin + url.replaceAll('&amp;', '&'), { redirect: 'manual' });
        return `${answer.headers.get('x-service')} ${answer.status} ${(await answer.text()).slice(0, 4)}`;
      }),
    );
    expect(answers).toEqual([
      'home 200 home',
      'restart 302 ',
      'reset 200 home',
      'page 200 home',
      'external 200 home',
      'asset 200 b {}',
      'direct 200 home',
      'action 200 home',
    ]);
  });

  it('validates through a subclass', async () => {
    const inputs = { String: 'a_', Email: '_@b.org', Url: 'http://_', Pattern: '_', Number: '_2', Date: '0_/02/2003' };
    const names = Object.keys(inputs);
    const fields = names.map(
      (name) =>
        `<input jwcid="${name}@ValidField" value="ognl:visit.${name}" validator="ognl:beans.${name}" displayName="x"/>`,
    );
    const files = {
      'WEB-INF/Home.page': PAGE(names.map((name) => `<bean name="${name}" class="own.Own${name}Validator"/>`).join('')),
      'Home.html': inForm(fields.join('')),
    };
    const { visitor } = await start({ files, classes });
    await visitor.get('/app');
    const { text } = await visitor.submit(inputs);
    expect([...text.matchAll(/type="text" name="\w+" value="([^"]*)"/g)].map(([, value]) => value)).toEqual(
      Object.values(inputs).map((input) => input.replace('_', '1')),
    );
  });
});
