import { BasePage, Page, Property } from 'nest-tapestry';
import { start } from '../harness/test-application.js';
import { Ticket } from './fixtures/ticket.js';
import { all, errorsOf, form, input, openModern } from './modern-support.js';

let saved: any;

class Saving extends BasePage {
  save() {
    saved = { ...this };
  }
}
const saving = (body: string) => form(body, 'success="ognl:listeners.save"');

beforeEach(() => void (saved = undefined));

describe('a TextField of a modern template', () => {
  it('stores numbers, and keeps bad text in the field', async () => {
    @Page({
      template: saving(
        input('price', 'type="number"') + input('count') + input('big') + input('copies', 'type="range"'),
      ),
    })
    class Prices extends Saving {
      price: number | null = 1.5;
      count: number | null = null;
      big = 1n;
      @Property({ type: 'int' }) copies = 2;
    }
    const { visitor, first } = await openModern(Prices);
    expect(all(first, 'div input', 'value')).toEqual(['1.5', undefined, '1', '2']);

    const bad = await visitor.submit({ price: '0x10', count: '1e999', big: '1.5', copies: '' });
    expect([bad.status, saved]).toEqual([422, undefined]);
    expect(all(bad, 'div input', 'value')).toEqual(['0x10', '1e999', '1.5', '']);
    expect(all(bad, '[autofocus]', 'name')).toEqual(['price']);
    expect(errorsOf(bad)).toEqual({
      price: 'Enter a number.',
      count: 'Enter a number.',
      big: 'Enter a whole number.',
      copies: 'Enter a number.',
    });

    expect((await visitor.submit({ price: '', count: ' １２ ', big: '9007199254740993', copies: '3' })).status).toBe(
      200,
    );
    expect([saved.price, saved.count, saved.big, saved.copies]).toEqual([null, 12, 9007199254740993n, 3]);
  });

  it('stores times as ISO text, and refuses those that do not exist', async () => {
    const types = { day: 'date', moment: 'datetime-local', clock: 'time', month: 'month', week: 'week' };
    @Page({
      template: saving(
        Object.entries(types)
          .map(([name, type]) => input(`times.${name}`, `type="${type}"`))
          .join(''),
      ),
    })
    class Times extends Saving {
      times = { day: null, moment: '', clock: '', month: '', week: '' };
    }
    const { visitor } = await openModern(Times);
    const bad = { day: '2023-02-29', moment: '2024-01-01T24:00', clock: '9:30', month: '2024-13', week: '2021-W53' };
    expect(Object.keys(errorsOf(await visitor.submit(bad)))).toEqual(Object.keys(types));
    const good = {
      day: '2024-02-29',
      moment: '2024-01-01T09:30:15.5',
      clock: '09:30',
      month: '2024-12',
      week: '2020-W53',
    };
    await visitor.submit(good);
    expect(saved.times).toEqual(good);
  });

  it('stores a Date in the stated zone, and leaves an untouched one as it is', async () => {
    const paris = 'timeZone="Europe/Paris"';
    @Page({
      template: saving(
        input('start', `type="datetime-local" ${paris}`) +
          input('alarm', `type="time" ${paris}`) +
          input('day', 'type="date"') +
          input('json', 'type="datetime-local"'),
      ),
    })
    class Meeting extends Saving {
      start = new Date('2024-07-01T10:00:42Z');
      alarm = new Date('2024-01-01T23:30:00Z');
      day = new Date('2024-07-01T10:00:00Z');
      json = '2024-07-01T10:00:42.000Z';
    }
    const { visitor, first } = await openModern(Meeting);
    const stored = () => JSON.parse(JSON.stringify([saved.start, saved.alarm, saved.day, saved.json])) as string[];
    expect(all(first, 'div input', 'value')).toEqual(['2024-07-01T12:00', '00:30', '2024-07-01', '2024-07-01T10:00']);
    await visitor.submit();
    expect(stored()).toEqual([
      '2024-07-01T10:00:42.000Z',
      '2024-01-01T23:30:00.000Z',
      '2024-07-01T10:00:00.000Z',
      '2024-07-01T10:00:42.000Z',
    ]);
    await visitor.submit({ start: '2024-12-24T18:00', alarm: '07:00', day: '2024-12-24', json: '2024-12-24T18:00' });
    expect(stored()).toEqual([
      '2024-12-24T17:00:00.000Z',
      '2024-01-02T06:00:00.000Z',
      '2024-12-24T00:00:00.000Z',
      '2024-12-24T18:00:00.000Z',
    ]);
  });

  it('learns from its declaration that a null property is a Date', async () => {
    const day = (path: string, more = '') => input(path, `type="date" ${more}`);
    @Page({
      template: saving(
        day('own') +
          day('ticket.due') +
          day('ticket.closedOn') +
          day('ticket.reminders[0].at') +
          day('range.from') +
          day('loose.until', 'valueType="Date"'),
      ),
    })
    class Planning extends Saving {
      own: Date | null = null;
      ticket = new Ticket();
      range: { from?: Date } = {};
      loose: any = {};
    }
    const { visitor } = await openModern(Planning);
    const [text, date] = ['2024-03-05', new Date('2024-03-05')];
    await visitor.submit({ own: text, due: text, closedOn: text, at: text, from: text, until: text });
    expect([saved.own, saved.range.from, saved.loose.until]).toEqual([date, date, date]);
    expect({ ...saved.ticket }).toEqual({ due: date, closedOn: text, reminders: [{ at: date }] });
  });

  it('checks addresses and colors, never writes a password back, and stores LF', async () => {
    @Page({
      template: saving(`${input('mail', 'type="email"')}${input('site', 'type="url"')}${input('tint', 'type="color"')}
        ${input('secret', 'type="password"')}<textarea jwcid="notes@TextArea" value="ognl:notes"></textarea>`),
    })
    class Profile extends Saving {
      mail = '';
      site = '';
      tint = '';
      secret = 'old';
      notes = '';
    }
    const { visitor, first } = await openModern(Profile);
    const bad = await visitor.submit({ mail: 'ann', site: 'javascript:alert(1)', tint: 'red', secret: 'typed' });
    expect(Object.keys(errorsOf(bad))).toEqual(['mail', 'site', 'tint']);
    expect([first, bad].flatMap((answer) => all(answer, '[type=password]', 'value'))).toEqual([undefined, undefined]);
    await visitor.submit({ mail: 'a@b.org', site: '', tint: '#00ff00', secret: 'new', notes: 'a\r\nb' });
    expect(saved).toMatchObject({ mail: 'a@b.org', site: '', tint: '#00ff00', secret: 'new', notes: 'a\nb' });
  });
});

it('development points out what a classic TextField drops or stores as text', async () => {
  @Page({
    template: form(`<input jwcid="@TextField" type="password" value="ognl:secret"/>
      <input jwcid="@TextField" type="password" hidden="true" value="ognl:secret"/>
      <input jwcid="@TextField" type="text" value="ognl:amount"/>`),
  })
  class Classic extends BasePage {
    secret = '';
    amount: number | null = null;
  }
  @Page({ template: form('<input jwcid="@TextField" type="ognl:secret" value="ognl:secret"/>') })
  class Computed extends Classic {}
  const { visitor, logs } = await start({ pages: [Classic, Computed] });
  await visitor.open('Classic');
  expect(all(await visitor.open('Classic'), 'input:not([type=hidden])', 'type')).toEqual(['text', 'password', 'text']);
  expect(logs.join().match(/field-[a-z-]+/g)).toEqual(['field-type-dropped', 'field-number-as-text']);
  expect((await visitor.open('Computed')).status).toBe(500);
});
