import { BasePage, Listener, Page } from 'nest-tapestry';
import { z } from 'zod';
import { all, errorsOf, form, openModern } from './modern-support.js';

let saved: unknown;
let rows: { mail: string }[];

const ROWS = `
  <p jwcid="@For" source="{{ rows }}" as="row" index="i">
    <span jwcid="@Field" label="Mail"><input jwcid="mail@TextField" type="email" value="{{ row.mail }}"></span>
    <button jwcid="remove@Submit" listener="{{ listeners.remove }}" tag="{{ i }}" formnovalidate>Remove</button>
  </p>
  <button jwcid="add@Submit" listener="{{ listeners.add }}" formnovalidate>Add</button>
  <button jwcid="save@Submit">Save</button>`;

class Editing extends BasePage {
  schema = z.object({ rows: z.array(z.object({ mail: z.string().min(1, 'empty') })) });
  rows = rows;

  add() {
    this.rows.push({ mail: '' });
  }

  @Listener()
  remove(index: number) {
    this.rows.splice(index, 1);
  }

  save() {
    saved = this.rows;
  }
}

@Page({ template: form(ROWS, 'schema="{{ schema }}" success="{{ listeners.save }}" once') })
class Guests extends Editing {}

beforeEach(() => {
  saved = undefined;
  rows = [{ mail: '' }];
});

describe('a Submit with formnovalidate', () => {
  it('stores the fields and calls its listener, but neither checks nor succeeds', async () => {
    const { visitor } = await openModern(Guests);
    const valid = await visitor.submit({ mail: 'a@b.org', add: '' });
    expect([valid.status, saved, all(valid, '[type=email]', 'value')]).toEqual([200, undefined, ['a@b.org', '']]);
    const invalid = await visitor.submit({ add: '' });
    expect([invalid.status, errorsOf(invalid), all(invalid, '.form-errors'), rows.length]).toEqual([200, {}, [], 3]);
    expect(errorsOf(await visitor.submit({ save: '' }))).toEqual({ mail$0: 'empty', mail$1: 'empty' });
  });

  it("does not call the form's listener, which would find no errors and save", async () => {
    @Page({ template: form(ROWS, 'listener="{{ listeners.save }}"') })
    class Listening extends Editing {}
    await (await openModern(Listening)).visitor.submit({ mail: 'half@', add: '' });
    expect([saved, rows.length]).toEqual([undefined, 2]);
  });

  it('may remove its own row, and unfinished text stays with the row that it was typed in', async () => {
    rows = [{ mail: '' }, { mail: '' }, { mail: '' }];
    const { visitor } = await openModern(Guests);
    const answer = await visitor.submit({ mail: 'gone@', mail$0: 'half@', mail$1: 'c@d.org', remove: '' });
    expect([answer.status, all(answer, '[type=email]', 'value')]).toEqual([200, ['half@', 'c@d.org']]);
    await visitor.submit({ mail: 'half@e.org', save: '' });
    expect(saved).toEqual([{ mail: 'half@e.org' }, { mail: 'c@d.org' }]);
  });

  it('is not the button that the Enter key presses', async () => {
    @Page({ template: form(ROWS) })
    class WithoutSuccess extends Editing {}
    const firstButton = async (page: typeof Guests) => {
      const { first } = await openModern(page);
      return [all(first, '[type=submit]', 'hidden')[0], all(first, '[type=submit]', 'name')[0]];
    };
    expect(await firstButton(Guests)).toEqual(['hidden', undefined]);
    expect(await firstButton(WithoutSuccess)).toEqual(['hidden', 'save']);
  });
});
