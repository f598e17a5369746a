import { join } from 'node:path';
import { storableClasses } from 'nest-tapestry/java';
import { start, textOf, xml } from '../../../harness/test-application.js';
import { compilerErrors, FIXTURES, load, refusals, translate } from './project.js';

const SOURCES = join(FIXTURES, 'shop');

const FILES = {
  'WEB-INF/app.application': xml(
    '<application><property name="org.apache.tapestry.visit-class" value="shop.Visit"/></application>',
  ),
  'WEB-INF/Home.page': xml(`<page-specification class="shop.Home">
    <property-specification name="message" type="java.lang.String"/>
    <property-specification name="quantity" type="int"/>
    <property-specification name="size" type="shop.Size" persistent="yes"/>
    <property-specification name="line"/>
    <bean name="delegate" class="org.apache.tapestry.valid.ValidationDelegate"/>
    <bean name="whole" class="org.apache.tapestry.valid.NumberValidator"/>
  </page-specification>`),
  'WEB-INF/Home.properties': 'ordered=Ordered {0}.',
  'WEB-INF/Stars.jwc': xml(
    '<component-specification class="shop.Stars"><parameter name="count" type="int" direction="in"/></component-specification>',
  ),
  'Home.html': `<span jwcid="@Insert" value="ognl:message"/>
    <form jwcid="@Form" listener="ognl:listeners.order" delegate="ognl:beans.delegate">
      <span jwcid="@Delegator" delegate="ognl:beans.delegate.firstError"/>
      <select jwcid="size@PropertySelection" model="ognl:sizes" value="ognl:size"/>
      <input jwcid="quantity@ValidField" validator="ognl:beans.whole" value="ognl:quantity" displayName="Quantity"/>
    </form>
    <span jwcid="@Foreach" source="ognl:visit.lines" value="ognl:line">[<span jwcid="@Insert" value="ognl:line.label"/>]</span>
    <span jwcid="@Stars" count="ognl:visit.count"/>
    <span jwcid="@Insert" value="ognl:'half ' + visit.count / 2 + ', ' + visit.weight + ' kg, ' + visit.describe(2) + ', ' + visit.describe('ab')"/>
    <i jwcid="@Any" title="ognl:class.name"/>
    luck <span jwcid="@Insert" value="ognl:visit.draw()"/>
    <a jwcid="pay@DirectLink" listener="ognl:listeners.pay">Pay</a>`,
};

async function openShop() {
  const classes = { ...storableClasses, ...(await load(await translate(SOURCES))) };
  const { visitor } = await start({ files: FILES, classes });
  return { visitor, home: await visitor.open('Home') };
}

describe('a translated application', () => {
  it('compiles, and lacks only what needs a third party', async () => {
    const classes = await translate(SOURCES);
    expect(refusals(classes)).toEqual([]);
    expect(classes.filter(({ hasSource }) => !hasSource).flatMap(({ methods }) => methods.map(({ id }) => id))).toEqual(
      ['javax.naming.InitialContext.lookup(String)'],
    );
    expect(compilerErrors(classes)).toEqual([]);
  });

  it('takes orders, and keeps its visit from one request to the next', async () => {
    const { visitor, home } = await openShop();
    expect(home.text).toContain('value="1"');
    expect(home.text).toContain('title="shop.Home"');
    // The JDK's Random(1) starts with 85, 88, 47 and 13.
    expect(textOf(home)).toBe('Small Large half 0, 0.0 kg, 2 items, text ab luck 85 Pay');

    await visitor.submit({ size: '1', quantity: '2' });
    const page = await visitor.submit({ size: '0', quantity: '3' });
    expect(textOf(page)).toMatch(/^Ordered 3\. Small Large \[2 large\]\[3 small\] \*{5} half 2, 10\.0 kg/);
    expect(page.text).toContain('<b data-half="2">');
  });

  it('records errors of its own with the delegate', async () => {
    const { visitor } = await openShop();
    expect(textOf(await visitor.submit({ size: '1', quantity: '10' }))).toMatch(/^Too many\. Small Large \*\* half 0/);
  });

  it('fails at a stub, even inside a catch of every Exception', async () => {
    const { visitor } = await openShop();
    const page = await visitor.click('Pay');
    expect(page.status).toBe(500);
    expect(textOf(page)).toContain(
      'javax.naming.InitialContext.lookup(String) is not ported, because it belongs to a library',
    );
  });
});
