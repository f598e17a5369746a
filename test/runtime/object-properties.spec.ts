import { start, textOf, xml } from '../harness/test-application.js';

/** The properties that the User's Guide lists for Tapestry's objects, and what each gives. */
const WORKING = {
  'engine.activePageNames': '[]',
  'engine.contextPath': '',
  'engine.dataSqueezer.squeeze(3)': '3',
  'engine.global': '{}',
  'engine.hasVisit': 'false',
  'engine.listeners != null': 'true',
  'engine.locale': 'en_US',
  'engine.propertySource.getPropertyValue("org.apache.tapestry.output-encoding")': 'UTF-8',
  'engine.resetServiceEnabled': 'false',
  'engine.resourceResolver.getResource("/notes.txt").openStream().read()': '112',
  'engine.scriptSource != null': 'true',
  'engine.servletPath': '/app',
  'engine.specification.name': 'app',
  'engine.stateful': 'false',
  'engine.visit': 'null',
  'assets.size + beans.beanNames.size + components.size': '3',
  'components.form.bindingNames + " " + components.form.bindings.size': '[title] 1',
  'components.form.bodyCount + components.form.body.length': '2',
  'components.field.container == page && page.container == null': 'true',
  'components.field.(disabled + " " + displayName + " " + form.name + " " + name)': 'false null Form0 field',
  'components.field.(extendedId + " " + id + " " + idPath)': 'Home/field field field',
  'components.field.location.lineNumber': '1',
  'global + " " + locale + " " + outputEncoding + " " + pageName': '{} en_US UTF-8 Home',
  'listeners != null && requestCycle.page == page': 'true',
  'messages.getMessage("none")': '[NONE]',
  'namespace.applicationNamespace && specification.pageSpecification': 'true',
  visit: '{}',
};

/** Those that have no counterpart, and a word of what the error says to use. */
const REPLACED = {
  changeObserver: 'fireObservedChange',
  'engine.componentClassEnhancer': 'specification',
  'engine.componentMessagesSource': 'messages',
  'engine.dirty': 'stateful',
  'engine.pageSource': 'getPage',
  'engine.pool': 'global',
  'engine.specificationSource': 'specification',
  'engine.templateSource': 'templateSourceOf',
};

async function open() {
  const { newVisitor, logs } = await start({
    files: {
      'WEB-INF/classes/notes.txt': 'pears',
      'WEB-INF/Home.page': xml('<page-specification><property-specification name="text"/></page-specification>'),
      'Home.html': `<form jwcid="form@Form" title="t"><input jwcid="field@TextField" value="ognl:text"/></form>
        <span jwcid="@Insert" value="ognl:'' + getProperty(requestCycle.requestContext.getParameter('e'))"/>`,
    },
  });
  const evaluate = async (expression: string) =>
    textOf(await newVisitor().get(`/app?e=${encodeURIComponent(expression)}`));
  return { evaluate, logs };
}

describe("the properties of Tapestry's objects", () => {
  it('work', async () => {
    const { evaluate } = await open();
    const results: Record<string, string> = {};
    for (const expression of Object.keys(WORKING)) results[expression] = await evaluate(expression);
    expect(results).toEqual(WORKING);
  });

  it('or say what to use', async () => {
    const { evaluate, logs } = await open();
    for (const [expression, advice] of Object.entries(REPLACED)) {
      await evaluate(expression);
      expect(logs.at(-1)).toMatch(new RegExp(`member-without-counterpart.*fix: [^\n]*${advice}`, 's'));
    }
  });
});

describe('a listener script', () => {
  it.each(['javascript', 'jython'])('knows the methods that the translator does, in %s', async (language) => {
    const { visitor } = await start({
      files: {
        'WEB-INF/Home.page': xml(`<page-specification><component id="go" type="DirectLink">
          <listener-binding name="listener" language="${language}">
            cycle.getEngine().getVisit(cycle).put("path", cycle.getRequestContext().getRequest().getServletPath())
            cycle.setPage("Next")
          </listener-binding></component></page-specification>`),
        'Home.html': '<a jwcid="go">go</a>',
        'Next.html': '<span jwcid="@Insert" value="ognl:visit"/>',
      },
    });
    await visitor.get('/app');
    expect(textOf(await visitor.click('go'))).toBe('{path=/app}');
  });
});
