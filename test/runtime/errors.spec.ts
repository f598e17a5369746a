import { BaseComponent, BasePage, Component, Page, Parameter } from 'nest-tapestry';
import { start, textOf, xml } from '../harness/test-application.js';

describe('a broken page', () => {
  it.each([
    ['<span jwcid="@Insret"/>', 'component-type-unknown', 'Did you mean "Insert"'],
    ['<a jwcid="@PageLink" paeg="Home"/>', 'parameter-required', 'Is "paeg" a misspelling'],
    ['<span jwcid="@Insert" value="ognl:pageNmae"/>', 'property-unknown', 'Did you mean "pageName"'],
    ['<span jwcid="@Insert" value="ognl:1 +"/>', 'expression-', 'ognl:1 +'],
    ['<span jwcid="Insert"/>', 'component-undeclared', 'write "@Insert"'],
    ['<span jwcid="@Foreach" source="ognl:{1}" value="item"/>', 'binding-read-only', 'value="ognl:propertyName"'],
    ['<span jwcid="@Any" element="ognl:\'a onclick=x\'"/>', 'writer-name-invalid', 'cannot be the name of an element'],
  ])('%s shows its place, its line and a fix, and others keep working', async (markup, code, fix) => {
    const { visitor } = await start({ files: { 'Broken.html': `<h1>\n  ${markup}`, 'Home.html': 'fine' } });
    const answer = await visitor.open('Broken');
    expect(answer.status).toBe(500);
    for (const part of [code, fix, 'Broken.html:2:', markup]) expect(textOf(answer)).toContain(part);
    expect((await visitor.get('/app')).text).toBe('fine');
  });

  it('shows the chain of components and the request, but no password', async () => {
    @Component({ template: '<span jwcid="inner@Insert" value="ognl:broken"/>' })
    class Part extends BaseComponent {
      @Parameter() size: unknown;

      get broken() {
        throw new Error('<out of stock>');
      }
    }
    @Page({ template: '<span jwcid="outer@Part"/>' })
    class Home extends BasePage {}
    const { visitor } = await start({ pages: [Home], components: [Part] });
    const answer = await visitor.get('/app?colour=red&password=hunter2');
    expect(textOf(answer)).toMatch(/value="ognl:broken".*Insert Home\/outer\.inner.*Part Home\/outer.*colourred/);
    expect(answer.text).not.toMatch(/hunter2|<out of/);
  });

  it('is logged in production, and shows nothing of itself', async () => {
    const { visitor, logs } = await start({ development: false, files: { 'Home.html': '<span jwcid="@Insret"/>' } });
    const answer = await visitor.get('/app');
    expect([
      answer.status,
      (await visitor.open('Nowhere')).status,
      (await visitor.get('/app?service=page')).status,
    ]).toEqual([500, 404, 400]);
    expect(answer.text).not.toMatch(/Insret|Home\.html/);
    expect(logs[0]).toMatch(
      /Home\.html:1:1: error component-type-unknown.*\n +<span jwcid="@Insret"\/>\n +\^\n +fix: Did you mean/,
    );
  });

  it('is refused if a component contains itself', async () => {
    const { visitor } = await start({
      files: {
        'Home.html': '<i jwcid="@Loop"/>',
        'WEB-INF/Loop.jwc': xml('<component-specification/>'),
        'WEB-INF/Loop.html': '\n<i jwcid="@Loop"/>',
      },
    });
    expect(textOf(await visitor.get('/app'))).toMatch(/contains itself: Loop > Loop.*Loop\.html:2:1/);
  });

  it("is shown by the application's own page, or by the framework's if that is broken too", async () => {
    const files = {
      'Home.html': '<i jwcid="@Nothing"/>',
      'WEB-INF/Exception.page': xml(
        '<page-specification><property-specification name="exception"/></page-specification>',
      ),
    };
    const own = await start({
      files: { ...files, 'Exception.html': 'Sorry: <span jwcid="@Insert" value="ognl:exception.message"/>' },
    });
    expect(await own.visitor.get('/app')).toMatchObject({
      status: 500,
      text: 'Sorry: There is no component type &quot;Nothing&quot;.',
    });
    const broken = await start({ files: { ...files, 'Exception.html': '<i jwcid="@Worse"/>' } });
    expect(textOf(await broken.visitor.get('/app'))).toContain('no component type "Nothing"');
  });

  it('cannot break out of the code that is generated for it', async () => {
    const text = '"\'`${x}\\\u2028*/ //# ';
    const { visitor } = await start({
      files: { 'Home.html': `${text}<span jwcid="@Insert" value="*/\u2028\n\`+'\\"/>` },
    });
    expect((await visitor.get('/app')).text).toBe(`${text}*/\u2028\n\`+'\\`);
  });
});
