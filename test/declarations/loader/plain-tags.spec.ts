import { BaseComponent, BasePage, Component, Page, QueryParam } from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { checkApplication } from '../../../src/tools/check/index.js';
import { form } from '../../harness/mistakes.js';
import { start, writeFiles, xml } from '../../harness/test-application.js';

const AS_TAG = 'component-written-as-tag';
const UNBOUND = 'form-control-unbound';

@Component({ template: form('<input name="anything">', 'method="get"') })
class Card extends BaseComponent {}

it('development warns of a plain tag that was meant to be a component, and of no other', async () => {
  const cases: Record<string, string[]> = {
    '<Card title="{{ q }}">x</Card><If/><contrib:Table/>': [AS_TAG, AS_TAG, AS_TAG],
    '<card></card><TABLE></TABLE><Unknown/><svg:Path/><script>let a = b <Card> c</script>': [],
    '<Card/><p jwcid="$content$"><i jwcid="$remove$"><Card/></i><i jwcid="$verbatim$"><Card/></i></p>': [],
    [form('<input name="a"><p jwcid="@If" condition="{{ true }}"><textarea name="b"></textarea></p>')]: [
      UNBOUND,
      UNBOUND,
    ],
    [form('<input name="q"><input name="misspelt">', 'method="get"')]: [UNBOUND],
    [form('<input><input type="hidden" name="_csrf"><input name="a" disabled><input name="b" jwcid="@Any">')]: [],
    [form('<input name="{{ q }}"><input name="b" hx-get="/hints"><input name="c" form="other">')]: [],
    '<form action="/login"><input name="user"></form><p jwcid="@Card"></p>': [],
  };
  const pages = Object.keys(cases).map((template, index) => {
    @Page({ name: `P${index}`, template })
    class Sample extends BasePage {
      @QueryParam() q = '';
    }
    return Sample;
  });
  const { visitor, logs } = await start({
    modern: true,
    pages,
    components: [Card],
    libraries: { contrib: ContribLibrary },
  });
  const found: typeof cases = {};
  for (const [index, template] of Object.keys(cases).entries()) {
    expect((await visitor.open(`P${index}`)).status).toBe(200);
    found[template] = logs.splice(0).map((entry) => /warning ([a-z-]+):/.exec(entry)![1]!);
  }
  expect(found).toEqual(cases);
});

it('check warns of them too, but not in a classic template', async () => {
  const template = `<Insert/>\n${form('\n<input type="checkbox" name="agreed">')}`;
  const modern = xml('<page-specification><property name="nest-tapestry.modern" value="true"/></page-specification>');
  const root = writeFiles({ 'Home.html': template, 'WEB-INF/Home.page': modern, 'Classic.html': template });
  const { diagnostics } = await checkApplication({ root });
  expect(diagnostics.map(({ severity, error }) => [severity, error.code, error.location!.line, error.fix])).toEqual([
    ['warning', AS_TAG, 1, expect.stringContaining('jwcid="@Insert"')],
    ['warning', UNBOUND, 3, expect.stringContaining('jwcid="@Checkbox"')],
  ]);
});
