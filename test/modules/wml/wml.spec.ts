import { Page, StaleLinkException, StaleSessionException } from 'nest-tapestry';
import { Deck, WMLEngine, WmlLibrary } from 'nest-tapestry/wml';
import { later, start, textOf, xml } from '../../harness/test-application.js';

const WML = /^text\/vnd\.wap\.wml/;

describe('with decorators', () => {
  @Page({
    template: `<wml><card jwcid="@wml:Card" title="ognl:promise('$1')" id="ognl:promise('first')">
<timer jwcid="@wml:Timer"/><select jwcid="@wml:Select"><option jwcid="@wml:Option"><b jwcid="@Insert" value="ognl:promise('é')"/></option></select>
<go jwcid="@wml:Go"><postfield jwcid="who@wml:Postfield" name='a"b' value="ognl:who"/></go></card></wml>`,
  })
  class Home extends Deck {
    who: string | null = null;
    readonly promise = later;
  }

  it('writes promised values in order, leaves out a missing name, and escapes that of a variable', async () => {
    const { visitor } = await start({ pages: [Home], libraries: { wml: WmlLibrary } });
    const { type, text } = await visitor.open('Home');
    expect(type).toMatch(WML);
    expect(text).toContain('<card title="$$1" id="first">\n<timer value="0"/><select><option>é</option></select>');
    expect(text).toContain('<postfield name="who" value="$(a&quot;b)"/>');
  });

  it('gives Go none of the parameters that only Form has', async () => {
    const informal = 'delegate="a" schema="b" model="c" output="d" success="e"';
    @Page({ name: 'Home', template: `<wml><go jwcid="@wml:Go" method="get" ${informal}/></wml>` })
    class Informal extends Deck {}
    const { visitor } = await start({ pages: [Informal], libraries: { wml: WmlLibrary } });
    const tag = /<go method="get" .*>/.exec((await visitor.open('Home')).text)?.[0];
    for (const attribute of informal.split(' ')) expect(tag).toContain(attribute);
  });

  it.each([
    [() => new StaleSessionException(), 'your session has ended'],
    [(page: Deck) => new StaleLinkException('It cost $2.', page), 'It cost $$2.'],
  ])('answers a stale request with a deck of WMLEngine', async (signal, said) => {
    @Page({ name: 'Home', template: '<wml/>' })
    class Throwing extends Deck {
      pageValidate(): void {
        throw signal(this);
      }
    }
    const { visitor } = await start({ pages: [Throwing], engine: WMLEngine });
    const answer = await visitor.open('Home');
    expect([answer.type, textOf(answer)]).toEqual([expect.stringMatching(WML), expect.stringContaining(said)]);
  });
});

describe.each([
  ['declares the library', '<library id="w" specification-path="/org/apache/tapestry/wml/WML.library"/>'],
  ['does not declare the library', ''],
])('WMLEngine in an application that %s', (_, library) => {
  const files = {
    'WEB-INF/app.application': xml(`<application engine-class="org.apache.tapestry.wml.WMLEngine">
      <property name="org.apache.tapestry.template-extension" value="wml"/>${library}</application>`),
    'Home.wml': '<wml>\n<p jwcid="@Insert" value="ognl:secretName"/></wml>',
  };

  it('shows an error and its place as a deck in development', async () => {
    const answer = await (await start({ files })).visitor.open('Home');
    expect(answer).toMatchObject({ status: 500, type: expect.stringMatching(WML) });
    expect(textOf(answer)).toMatch(/secretName.*Home\.wml:2/);
  });

  it('shows nothing of the source in production', async () => {
    const { visitor } = await start({ files, development: false });
    const answer = await visitor.open('Home');
    expect(answer).toMatchObject({ status: 500, type: expect.stringMatching(WML) });
    expect(answer.text).not.toMatch(/secretName|Home/);
    expect(await visitor.open('Missing')).toMatchObject({ status: 404, type: expect.stringMatching(WML) });
  });
});
