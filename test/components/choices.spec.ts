import { BasePage, ListPropertySelectionModel, Page, type UploadFile } from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { start } from '../harness/test-application.js';
import { all, errorsOf, form, openModern } from './modern-support.js';

const loadUsers = () => ['Ann', 'Bob <b>', 'Cy'].map((name, index) => ({ id: index + 7, name }));
type User = ReturnType<typeof loadUsers>[number];

let saved: any;

class Choosing extends BasePage {
  users = loadUsers();
  owner: User | null = loadUsers()[1]!;
  team = loadUsers().slice(1);

  save() {
    saved = { ...this };
  }
}
const saving = (body: string) => form(body, 'success="ognl:listeners.save"');
const choice = (id: string, more: string) =>
  `<div jwcid="@Field" label="${id}"><select jwcid="${id}@Choice" value="ognl:${id}" ${more}></select></div>`;
const USERS = 'options="ognl:users" key="id" label="name"';

beforeEach(() => void (saved = undefined));

describe('Choice', () => {
  it('stores a number from a numeric enum, or from an object whose keys are numbers', async () => {
    enum Pay {
      Cash,
      Card,
    }
    @Page({ template: saving(choice('pay', 'options="ognl:pays"') + choice('size', 'options="ognl:sizes"')) })
    class Numbers extends Choosing {
      pays = Pay;
      pay = Pay.Cash;
      sizes = { 1: 'Small', 2: 'Large' };
      size = 1;
    }
    const { visitor, first } = await openModern(Numbers);
    expect(all(first, 'option')).toEqual(['Cash', 'Card', 'Small', 'Large']);
    await visitor.submit({ pay: '1', size: '2' });
    expect([saved.pay, saved.size]).toEqual([Pay.Card, 2]);
  });

  it('compares by key, stores the offered item, and takes nothing else', async () => {
    @Page({ template: saving(choice('owner', `${USERS} blank="Nobody"`) + choice('team', `${USERS} multiple`)) })
    class Selects extends Choosing {}
    const { visitor, first } = await openModern(Selects);
    expect(all(first, '[name=owner] option')).toEqual(['Nobody', 'Ann', 'Bob <b>', 'Cy']);
    expect(all(first, '[selected]', 'value')).toEqual(['8', '8', '9']);

    const refused = await visitor.submit({ owner: '1', team: ['7', '1'] });
    expect([refused.status, saved, Object.keys(errorsOf(refused))]).toEqual([422, undefined, ['owner', 'team']]);
    await visitor.submit({ owner: '7', team: ['9', '9'] });
    expect(saved.owner).toBe(saved.users[0]);
    expect(saved.team).toEqual([saved.users[2]]);
    await visitor.submit({ owner: '', team: [] });
    expect([saved.owner, saved.team]).toEqual([null, []]);
  });

  it('writes radio buttons and checkboxes as a group, and gives keys to a property that holds keys', async () => {
    @Page({
      template: saving(
        choice('size', 'options="ognl:{1, 2}" as="radio"') +
          choice('ids', 'options="ognl:users" as="checkbox"') +
          choice('ownerId', USERS) +
          choice('state', `options="ognl:#{'o': 'Open', 'c': 'Closed'}"`),
      ),
    })
    class Groups extends Choosing {
      size: number | null = null;
      ids: number[] = [];
      ownerId = 9;
      state = 'c';
    }
    const { visitor, first } = await openModern(Groups);
    expect(all(first, 'fieldset legend')).toEqual(['size', 'ids']);
    expect(all(first, 'fieldset label')).toEqual(['1', '2', 'Ann', 'Bob <b>', 'Cy']);
    expect(all(first, '[selected]')).toEqual(['Cy', 'Closed']);
    await visitor.submit();
    expect(saved).toMatchObject({ size: null, ids: [], ownerId: 9, state: 'c' });
    expect(all(await visitor.submit({ size: '2', ids: ['7', '9'] }), '[checked]', 'value')).toEqual(['2', '7', '9']);
    expect(saved).toMatchObject({ size: 2, ids: [7, 9] });
  });
});

it('a list model with a value function finds entities that were loaded apart from it', async () => {
  @Page({
    template: saving(`<select jwcid="owner@PropertySelection" model="ognl:model" value="ognl:owner"/>
      <span jwcid="team@contrib:MultiplePropertySelection" model="ognl:model" selectedList="ognl:team"/>`),
  })
  class Modelled extends Choosing {
    model = new ListPropertySelectionModel(this.users, { value: ({ id }) => id, label: ({ name }) => name });
  }
  const { visitor } = await start({ pages: [Modelled], libraries: { contrib: ContribLibrary } });
  await visitor.open('Modelled');
  await visitor.submit();
  expect([saved.owner, saved.team]).toEqual([loadUsers()[1], loadUsers().slice(1)]);
});

it('Upload takes several files from one input, and says when it cannot', async () => {
  @Page({
    template: saving(`<input jwcid="many@Upload" files="ognl:many"/><input jwcid="none@Upload" files="ognl:none"/>
      <input jwcid="one@Upload" file="ognl:one" multiple="multiple"/>`),
  })
  class Sending extends Choosing {
    many: UploadFile[] = [];
    none?: UploadFile[];
    one?: UploadFile;
  }
  const { origin, first, logs } = await openModern(Sending);
  expect(all(first, '[multiple]', 'name')).toEqual(['many', 'none']);
  expect(logs.join()).toContain('upload-multiple-dropped');
  const send = (...files: string[]) => {
    const body = new FormData();
    const values = all(first, '[type=hidden]', 'value');
    for (const [index, name] of all(first, '[type=hidden]', 'name').entries()) body.append(name!, values[index]!);
    for (const [index, name] of files.entries()) body.append(name, new Blob(['x']), `${index}.txt`);
    body.append('none', new Blob([]), '');
    return fetch(`${origin}/app`, { method: 'POST', body });
  };
  await send('many', 'many', 'one');
  const names = (files: UploadFile[]) => files.map(({ fileName }) => fileName).join();
  expect([saved.many, saved.none, [saved.one]].map(names)).toEqual(['0.txt,1.txt', '', '2.txt']);
  const surplus = await send('one', 'one');
  expect([surplus.status, await surplus.text()]).toEqual([400, expect.stringContaining('upload-files-surplus')]);
});
