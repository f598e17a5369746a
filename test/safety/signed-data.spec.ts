import { BasePage, Page, type RequestCycle } from 'nest-tapestry';
import { SECRET, start, type TestSetup, textOf } from '../harness/test-application.js';
import { send } from './support.js';

let revived = 0;

class Ticket {
  constructor(readonly seat: string) {}

  toStored() {
    return this.seat;
  }

  static fromStored(seat: string) {
    revived++;
    return new Ticket(seat);
  }
}

@Page({
  template: `<p jwcid="@Insert" value="ognl:ticket.seat"/>
    <a jwcid="link@DirectLink" listener="ognl:listeners.take" parameters="ognl:ticket"/>
    <form jwcid="@Form"><input jwcid="hidden@Hidden" value="ognl:ticket"/></form>`,
})
class Home extends BasePage {
  ticket = new Ticket('A1');

  take(cycle: RequestCycle) {
    const given: Ticket = cycle.serviceParameters[0]!;
    this.ticket = new Ticket(`took ${given.seat}`);
  }
}

async function startSigning(setup: TestSetup = {}) {
  const started = await start({ pages: [Home], classes: [Ticket], ...setup });
  const signed = /sp=(O[^"&]*)/.exec((await started.visitor.open('Home')).text)![1]!;
  const follow = (sp: string) => send(started.origin, `/app?service=direct/0/Home/link&sp=${sp}`);
  return { ...started, signed, follow };
}

it('refuses altered and Java-serialized objects in links and hidden fields, before decoding them', async () => {
  const { signed, follow, visitor } = await startSigning();
  const [version, , signature] = signed.split('.');
  const otherSeat = `${version}.p${Buffer.from('1:["h","Ticket","B2"]').toString('base64url')}`;
  revived = 0;
  for (const sp of [
    `${otherSeat}.${signature}`,
    otherSeat,
    signed.slice(0, -1),
    'OrO0ABXQAA3RlYQ..',
    'ZH4sIAAAAAAAA',
  ]) {
    await visitor.open('Home');
    const statuses = [(await follow(sp)).status, (await visitor.submit({ hidden: sp })).status];
    expect([sp, statuses]).toEqual([sp, [400, 400]]);
  }
  expect(revived).toBe(0);
  expect([textOf(await follow(signed)), revived]).toEqual(['took A1', 1]);
});

it('accepts what an older secret signed for as long as that is listed', async () => {
  const { signed } = await startSigning();
  const newer = 'a newer secret, which is long enough too';
  const [rotating, rotated] = [await startSigning({ secret: [newer, SECRET] }), await startSigning({ secret: newer })];
  const replies = [rotating.follow(signed), rotated.follow(signed), rotated.follow(rotating.signed)];
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([200, 400, 200]);
});

it('warns and signs with a key of its own if it is given none', async () => {
  const [one, other] = [await startSigning({ secret: undefined }), await startSigning({ secret: undefined })];
  expect(one.logs).toEqual([expect.stringContaining('TAPESTRY_SECRET')]);
  expect([(await one.follow(one.signed)).status, (await other.follow(one.signed)).status]).toEqual([200, 400]);
});
