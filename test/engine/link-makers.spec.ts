import { AbstractService, BasePage, type Link, type LinkMaker, Page, type RequestCycle } from 'nest-tapestry';
import { start } from '../support/test-application.js';

async function addressesOf(parameters: string, services = {}) {
  @Page({
    template: `<p jwcid="@Foreach" source="ognl:{1, 2}" value="ognl:row">
      <a jwcid="go@DirectLink" listener="ognl:listeners.go" parameters="ognl:${parameters}"/></p>`,
  })
  class Home extends BasePage {
    row = 0;
    go() {}
  }
  const { text } = await (await start({ pages: [Home], services })).visitor.get('/app');
  return [...text.matchAll(/href="\/app\?service=(.*?)"/g)].map(([, query]) => query!.replaceAll('&amp;', '&'));
}

class Plain extends AbstractService {
  readonly name = 'direct';
  service() {}
}

describe('the links of one component in a loop', () => {
  it.each([
    ['row', ['&sp=1', '&sp=2']],
    ['{row, 2.0}', ['&sp=1&sp=d2.0', '&sp=2&sp=d2.0']],
    ["row == 1 ? null : {'a', row}", ['', '&sp=Sa&sp=2']],
  ])('each carry their own %s', async (parameters, ends) => {
    expect(await addressesOf(parameters)).toEqual(ends.map((end) => `direct/0/Home/go${end}`));
  });

  it("come from an application's service", async () => {
    expect(await addressesOf('row', { direct: Plain })).toEqual(['direct&sp=1', 'direct&sp=2']);
  });

  it('come from one link maker, where the service offers it', async () => {
    let makers = 0;
    class Prepared extends Plain {
      linkMakerFor(cycle: RequestCycle): LinkMaker {
        const context = [`maker${++makers}`];
        return (parameters, types): Link => this.constructLink(cycle, this.name, context, parameters, types);
      }
    }
    expect(await addressesOf('{row}', { direct: Prepared })).toEqual(['direct/maker1&sp=1', 'direct/maker1&sp=2']);
  });
});
