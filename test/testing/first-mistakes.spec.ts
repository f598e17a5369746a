import { BasePage, Listener, Page, type RequestCycle } from 'nest-tapestry';
import { start } from './start.js';

const application = { logger: false } as const;

describe("a newcomer's mistake is explained", () => {
  it('when the cycle is imported as a type', async () => {
    @Page({ template: '<a jwcid="@DirectLink" listener="ognl:listeners.go" parameters="ognl:5">Go</a>' })
    class Erased extends BasePage {
      @Listener()
      async go(_id: number, cycle: RequestCycle) {
        return cycle.redirectTo(this);
      }
    }
    const tester = await start({ pages: [Erased] }, { application });
    await tester.open(Erased);
    await expect(tester.click('Go')).rejects.toThrow(/argument 2[^]*import RequestCycle without "type"/);
  });

  it('when a listener is bound by its bare name', async () => {
    @Page({ template: '<a jwcid="@DirectLink" listener="go">Go</a>' })
    class Bare extends BasePage {}
    const tester = await start({ pages: [Bare] }, { application });
    await tester.open(Bare);
    await expect(tester.click('Go')).rejects.toThrow('listener="ognl:listeners.methodName"');
  });
});
