import { application, findingsOf, insert, jwc, lines, page, useCheck } from './support.js';

const { check } = useCheck();
const findings = async (files: Record<string, string>): Promise<string[]> => findingsOf(await check(files));

describe('errors', () => {
  it('reports all the faults of a template in one go, each at its place', async () => {
    expect(
      await findings({
        'Home.html': lines(
          '<b jwcid="@Isnert" value="x"/>',
          '<b jwcid="@Conditional"/>',
          '<a jwcid="@PageLink" page="Hoem">x</a>',
          '<a jwcid="@ServiceLink" service="restrat">x</a>',
          '<b jwcid="@lib:Thing"/>',
          insert('1 +'),
          insert('beans.none'),
          insert('colour'),
          insert('@java.lang.Math@TAU_SQUARED'),
          insert('@java.lang.Maths@PI'),
          '<b jwcid="@Script" script="None.script"/>',
          '<a jwcid="@DirectLink" listener="listeners.save">x</a>',
          '<a jwcid="@DirectLink" listener="ognl:listeners.save">x</a>',
          '<b jwcid="@Foreach" source="ognl:{1}" value="item"/>',
          '<b jwcid="@Foreach" source="ognl:{1}" value="ognl:1 + 2"/>',
        ),
      }),
    ).toEqual([
      'error component-type-unknown Home.html:1',
      'error parameter-required Home.html:2',
      'error page-unknown Home.html:3',
      'error service-unknown Home.html:4',
      'error library-unknown Home.html:5',
      'error expression-syntax Home.html:6',
      'error bean-unknown Home.html:7',
      'error member-unknown Home.html:8',
      'error static-unknown Home.html:9',
      'error class-unsupported Home.html:10',
      'error script-unfound Home.html:11',
      'error parameter-wrong-type Home.html:12',
      'error listener-unknown Home.html:13',
      'error binding-read-only Home.html:14',
      'error binding-unassignable Home.html:15',
    ]);
  });

  it('points at the step of an expression, and suggests the name', async () => {
    const { diagnostics } = await check({
      'WEB-INF/Home.page': page('<property-specification name="title" type="java.lang.String"/>'),
      'Home.html': insert('title.lenght()'),
    });
    expect(diagnostics.map(({ error }) => [error.location?.column, error.fix])).toEqual([
      [38, 'Did you mean "length"?'],
    ]);
  });

  it('reads translations, catalogs, scripts and listener scripts', async () => {
    const found = await findings({
      'WEB-INF/Home.page': page(
        '<component id="go" type="DirectLink"><listener-binding name="listener" language="javascript">if (</listener-binding></component>',
      ),
      'Home.html': '<a jwcid="go">x</a>',
      'Home_fr.html': '<a jwcid="go">x</a>\n<b jwcid="@Nope"/>',
      'WEB-INF/Home_de.properties': 'a=1\nb=\\u12',
      'WEB-INF/Unused.script': '<script>',
    });
    expect(found.map((one) => one.replace(/ \S+/, ''))).toEqual([
      'error Home_fr.html:2',
      'error Home.page:1',
      'error Home_de.properties:2',
      'error Unused.script:1',
    ]);
  });

  it('reports missing assets, templates, specifications and libraries', async () => {
    expect(
      await findings({
        'WEB-INF/app.application': application(
          lines(
            '<page name="Lost" specification-path="Gone.page"/>',
            '<library id="lib" specification-path="/lib/Gone.library"/>',
          ),
        ),
        'WEB-INF/Home.page': page('\n<context-asset name="logo" path="logo.gif"/>', 'class="shop.Home"'),
      }),
    ).toEqual([
      'error template-missing Home.page:1',
      'error asset-missing Home.page:2',
      'error specification-missing app.application:1',
      'error specification-missing app.application:2',
    ]);
  });

  it('reports a component that contains itself', async () => {
    expect(
      await findings({
        'Home.html': '<b jwcid="@Outer"/>',
        'WEB-INF/Outer.jwc': jwc(),
        'WEB-INF/Outer.html': '<b jwcid="@Inner"/>',
        'WEB-INF/Inner.jwc': jwc(),
        'WEB-INF/Inner.html': '<b jwcid="@Outer"/>',
      }),
    ).toEqual(['error component-recursive Inner.html:1']);
  });

  it('follows an optional parameter to the required one that inherits it', async () => {
    expect(
      await findings({
        'Home.html': '<b jwcid="@When" test="ognl:true"/>\n<b jwcid="@When"/>',
        'WEB-INF/When.jwc': jwc(
          '<parameter name="test"/><component id="if" type="Conditional"><inherited-binding name="condition" parameter-name="test"/></component>',
        ),
        'WEB-INF/When.html': '<b jwcid="if"/>',
      }),
    ).toEqual(['error binding-inherited-unbound Home.html:2']);
  });

  it('says so if there is nothing to check', async () => {
    expect(await findings({ 'notes.txt': '' })).toEqual(['error application-empty :undefined']);
  });
});

describe('one fault', () => {
  const users = {
    'A.html': '<b jwcid="@Box" size="ognl:1"/>',
    'B.html': '<b jwcid="@Box" size="ognl:2"/><a jwcid="@PageLink" page="A"/>',
  };

  it.each([
    ['a malformed specification', { 'WEB-INF/Box.jwc': jwc('<parameter'), 'WEB-INF/Box.html': '' }],
    ['a missing template', { 'WEB-INF/Box.jwc': jwc() }],
    ['a faulty template', { 'WEB-INF/Box.jwc': jwc(), 'WEB-INF/Box.html': '<b jwcid="@Nope"/>' }],
    [
      'a faulty parameter',
      {
        'WEB-INF/Box.jwc': jwc('<parameter nmae="size"/>', 'allow-informal-parameters="no"'),
        'WEB-INF/Box.html': insert('size'),
      },
    ],
  ])('is reported once for %s, and stops every page that depends on it', async (_, box) => {
    const result = await check({ ...users, ...box, 'C.html': '<a jwcid="@PageLink" page="A"/>' });
    expect(result.diagnostics).toHaveLength(1);
    expect(result.pages.filter(({ runs }) => runs).map(({ name }) => name)).toEqual(['C']);
  });

  it('is reported once for a misspelt id or parameter', async () => {
    expect(
      await findings({
        'WEB-INF/Home.page': page('<component id="body" type="RenderBody"/>'),
        'Home.html': '<b jwcid="bdoy"/>\n<b jwcid="@Box" szie="ognl:1"/>',
        'WEB-INF/Box.jwc': jwc('<parameter name="size" required="yes"/>', 'allow-informal-parameters="no"'),
        'WEB-INF/Box.html': '',
      }),
    ).toEqual(['error component-undeclared Home.html:1', 'error parameter-unknown Home.html:2']);
  });

  it('is not found in the template of a page that has another name', async () => {
    expect(
      await findings({
        'WEB-INF/app.application': application('<page name="Home" specification-path="pages/Start.page"/>'),
        'WEB-INF/pages/Start.page': page('<component id="body" type="RenderBody"/>'),
        'Start.html': '<b jwcid="body"/>',
      }),
    ).toEqual([]);
  });
});

describe('warnings', () => {
  it('names missing messages, in the locale of the template', async () => {
    expect(
      await findings({
        'WEB-INF/Home.page': page(),
        'WEB-INF/Home.properties': 'hello=Hello',
        'WEB-INF/Home_fr.properties': 'salut=Salut',
        'Home.html': lines(
          '<span key="hello"/>',
          '<span key="salut"/>',
          '<b jwcid="@Insert" value="message:bye"/>',
          insert("getMessage('x')"),
        ),
        'Home_fr.html': '<span key="hello"/><span key="salut"/>',
      }),
    ).toEqual([2, 3, 4].map((line) => `warning message-missing Home.html:${line}`));
  });

  it('names unused components, and undeclared assets and components', async () => {
    expect(
      await findings({
        'WEB-INF/Home.page': page('\n<component id="spare" type="RenderBody"/>'),
        'Home.html': lines(insert('assets.logo'), insert('components.none'), insert('components.spare')),
      }),
    ).toEqual([
      'warning asset-undeclared Home.html:1',
      'warning component-unknown Home.html:2',
      'warning component-unused Home.page:2',
    ]);
  });

  it('names a division only if the types of its sides decide and are not known', async () => {
    const divisions = [
      'total / 2',
      'total / count',
      'count / 2',
      'total / 2.0',
      'total * 1.0 / count',
      'name.length() / 2',
      'rate / total',
    ];
    expect(
      await findings({
        'WEB-INF/Home.page': page(
          '<property-specification name="count" type="int"/><property-specification name="rate" type="double"/>' +
            '<property-specification name="name" type="java.lang.String"/>',
          'class="shop.Home"',
        ),
        'Home.html': lines(...divisions.map(insert)),
      }),
    ).toEqual(['warning division-ambiguous Home.html:1', 'warning division-ambiguous Home.html:2']);
  });

  it('names loops and conditions around fields, but not those around text or whole forms', async () => {
    const field = '<input jwcid="@TextField" value="ognl:text"/>';
    expect(
      await findings({
        'WEB-INF/Home.page': page('', 'class="shop.Home"'),
        'WEB-INF/Field.jwc': jwc('<property-specification name="text"/>'),
        'WEB-INF/Field.html': field,
        'Home.html': lines(
          '<form jwcid="@Form">',
          `<p jwcid="@Foreach" source="ognl:rows">${field}</p>`,
          '<p jwcid="@Conditional" condition="ognl:open"><b jwcid="@Field"/></p>',
          `<p jwcid="@Foreach" source="ognl:rows">${insert('text')}</p>`,
          `<p jwcid="@Foreach" source="ognl:{1, 2}">${field}</p>`,
          `<p jwcid="@ListEdit" source="ognl:rows" value="ognl:row">${field}</p>`,
          '</form>',
          `<p jwcid="@Foreach" source="ognl:rows"><form jwcid="@Form">${field}</form></p>`,
        ),
      }),
    ).toEqual(['warning form-loop-unstable Home.html:2', 'warning form-condition-unstable Home.html:3']);
  });

  it('names what only a servlet container would run', async () => {
    const mapping = (name: string, path: string): string =>
      `<servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>${path}</url-pattern></servlet-mapping>`;
    expect(
      await findings({
        'Home.html': '',
        'old.jsp': '\n<%@ taglib uri="http://jakarta.apache.org/tapestry/tld/tapestry_1_0.tld" prefix="t" %>',
        'WEB-INF/web.xml': lines(
          '<web-app><filter><filter-name>r</filter-name><filter-class>org.apache.tapestry.RedirectFilter</filter-class></filter>',
          '<filter><filter-name>zip</filter-name><filter-class>shop.Zip</filter-class></filter>',
          '<listener><listener-class>shop.Start</listener-class></listener>',
          '<servlet><servlet-name>app</servlet-name><servlet-class>shop.ShopApplicationServlet</servlet-class></servlet>',
          '<servlet><servlet-name>pdf</servlet-name><servlet-class>shop.Pdf</servlet-class></servlet>',
          `${mapping('app', '/app')}${mapping('pdf', '/pdf')}<security-constraint><web-resource-collection><url-pattern>/*</url-pattern></web-resource-collection><auth-constraint><role-name>staff</role-name></auth-constraint></security-constraint></web-app>`,
        ),
      }),
    ).toEqual([
      'warning web-filter-unsupported web.xml:2',
      'warning web-listener-unsupported web.xml:3',
      'warning web-servlet-subclassed web.xml:4',
      'warning web-servlet-unsupported web.xml:5',
      'warning web-constraint-unsupported web.xml:6',
      'warning jsp-unsupported old.jsp:2',
    ]);
  });
});

describe('what may not be a fault', () => {
  it('is a warning where it is never evaluated', async () => {
    expect(
      await findings({
        'WEB-INF/Mute.jwc': jwc(),
        'WEB-INF/Mute.html': 'no body',
        'Home.html': lines(
          `<p jwcid="@Conditional" condition="ognl:false">${insert('a')}</p>`,
          `<p jwcid="@Mute">${insert('b')}</p>`,
          `<p jwcid="@Conditional" condition="ognl:true">${insert('c')}</p>`,
        ),
      }),
    ).toEqual([
      'warning member-unknown Home.html:1',
      'warning member-unknown Home.html:2',
      'error member-unknown Home.html:3',
    ]);
  });

  it('is a warning where a delegate may supply it', async () => {
    expect(
      await findings({
        'WEB-INF/app.application': application(
          '<extension name="org.apache.tapestry.specification-resolver-delegate" class="shop.Finder"/>',
        ),
        'Home.html': '<b jwcid="@FromDatabase"/>',
      }),
    ).toEqual(['warning component-type-unknown Home.html:1']);
  });

  it('is judged under the servlet that it was written for', async () => {
    const servlet = (name: string): string =>
      `<servlet><servlet-name>${name}</servlet-name><servlet-class>org.apache.tapestry.ApplicationServlet</servlet-class></servlet>` +
      `<servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/${name}</url-pattern></servlet-mapping>`;
    expect(
      await findings({
        'WEB-INF/web.xml': `<web-app>${servlet('shop')}${servlet('admin')}</web-app>`,
        'WEB-INF/admin/admin.application': application(),
        'WEB-INF/admin/Chart.jwc': jwc(),
        'WEB-INF/admin/Chart.html': '',
        'Sales.html': '<b jwcid="@Chart"/>',
        'Broken.html': '<b jwcid="@Chart"/>\n<b jwcid="@Nope"/>',
      }),
    ).toEqual(['error component-type-unknown Broken.html:2']);
  });
});

describe('what keeps a whole application from running', () => {
  it('is a newer version of Tapestry', async () => {
    expect(await findings({ 'Index.tml': '<html/>' })).toEqual(['error version-unsupported Index.tml:1']);
  });

  it('is a type of its own, as long as no class is ported', async () => {
    const specification = page('\n<property-specification name="price" type="shop.Money"/>');
    expect(await findings({ 'WEB-INF/Home.page': specification, 'Home.html': '' })).toEqual([
      'warning property-type-unported Home.page:2',
    ]);
  });
});
