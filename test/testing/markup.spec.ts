import { showing } from './start.js';

const form = (fields: string) => `<form method="post" action="/echo">${fields}<button>Send</button></form>`;

async function sent(tester: Awaited<ReturnType<typeof showing>>, button = 'Send') {
  await tester.click(button);
  return JSON.parse(tester.html);
}

describe('finding a field', () => {
  it.each([
    ['a label that names it', '<label for="x">Name</label><input name="b"><input id="x" name="a">'],
    ['a label around it', '<label>Name: <input name="a"></label>'],
    ['a label that holds an error too', '<label>Name <input name="a"> <span>Too short</span></label>'],
    ['aria-label', 'Other <input name="a" aria-label="Name">'],
    ['aria-labelledby', '<input name="a" aria-labelledby="x"><p id="x">Name</p>'],
    ['a placeholder', '<input name="a" placeholder="Name">'],
    ['the text before it', 'Town <input name="b"> Name* <input name="a">'],
    ['the cell before it', '<table><tr><th><font>Name</font>:</th><td><input name="a"></td></tr></table>'],
    ['text with an error after it', 'Name <p>Too short</p><input name="a">'],
    ['a label rather than bare text', 'Name <input name="b"><label>Name <input name="a"></label>'],
    ['the one that is shown', '<div hidden>Name <input name="b"></div>Name <input name="a">'],
  ])('by %s', async (_, fields) => {
    const tester = await showing(form(fields));
    tester.fill('Name', 'Ada');
    expect(await sent(tester)).toMatchObject({ a: 'Ada' });
  });

  it.each([
    ['after', 'Extras: <input type="checkbox" name="b"> Wrap <input type="checkbox" name="a"> Rush'],
    ['before', 'Wrap <input type="checkbox" name="b"> Rush <input type="checkbox" name="a"><br>Thanks'],
  ])('by text %s each checkbox', async (_, fields) => {
    const tester = await showing(form(fields));
    tester.check('Rush');
    expect(await sent(tester)).toEqual({ a: 'on' });
  });
});

describe('submitting', () => {
  it('sends what a browser would', async () => {
    const tester = await showing(
      form(`<input name="off" value="1" disabled><fieldset disabled><input name="inner"></fieldset>
        <input type="hidden" name="h" value="a&amp;b"><input type="submit" name="other" value="Other">
        <select name="first"><option disabled>x<option>one<option>two</select><select name="none" size="3"><option>x</select>
        <textarea name="lines">\na\nb</textarea><input type="image" name="map" alt="Map">`) + '<input name="outside">',
    );
    expect(await sent(tester, 'Map')).toEqual({ h: 'a&b', first: 'one', lines: 'a\r\nb', 'map.x': '0', 'map.y': '0' });
  });

  it('keeps the fields of a form that stands between a table and its rows', async () => {
    const tester = await showing(
      `<table>${form('<tr><td>Name <input name="a"><button>Go</button></td></tr>')}</table>`,
    );
    tester.fill('Name', 'Ada');
    expect(await sent(tester, 'Go')).toEqual({ a: 'Ada' });
  });

  it("obeys a button's form and formmethod", async () => {
    const tester = await showing(
      '<form id="f" method="post"><input name="q" value="é e"></form><button form="f" formmethod="get" name="b" value="1">Go</button>',
    );
    await tester.click('Go');
    expect(tester.url).toBe('/plain?q=%C3%A9+e&b=1');
  });

  it('restores the fields on reset', async () => {
    const tester = await showing(form('Name <input name="a" value="Ada"><input type="reset">'));
    tester.fill('Name', 'Bob');
    await tester.click('Reset');
    expect(tester.value('Name')).toBe('Ada');
  });
});

describe('clicking', () => {
  const rows = `<table><tr><td>Dune<td><a href="?id=1">Edit</a><tr><td>Emma<td><a href="?id=2">Edit</a></table>
    <a href="?home"><img alt="Home"></a><a href="?home">Home</a><a href="?x" aria-label="Close">×</a>`;

  it.each([
    ['Edit', { within: 'tr:contains("Emma")' }, '?id=2'],
    [/^Ed/, { nth: 0 }, '?id=1'],
    ['Home', {}, '?home'],
    ['Close', {}, '?x'],
  ])('finds %s with %j', async (name, choice, query) => {
    const tester = await showing(rows);
    await tester.click(name, choice);
    expect(tester.url).toBe(`/plain${query}`);
  });

  it('does not guess between different links', async () => {
    const tester = await showing(rows);
    await expect(tester.click('Edit')).rejects.toThrow('"Edit" is there 2 times');
    await expect(tester.click('Edit', { nth: 2 })).rejects.toThrow('There are 2, counted from 0');
  });
});

describe('reading', () => {
  it('gives the text as it reads', async () => {
    const tester = await showing('<title>T</title><ul><li>a<b>b</b><li>c&nbsp;\n d</ul><script>x</script><p hidden>y');
    expect([tester.text(), tester.text('title'), tester.texts('li'), tester.texts('h1')]).toEqual([
      'ab c d',
      'T',
      ['ab', 'c d'],
      [],
    ]);
  });
});

describe('a failure', () => {
  it('names the nearest label and shows the page', async () => {
    const tester = await showing(form('<h1>Join</h1><label>Email <input name="a"></label>'));
    expect(() => tester.fill('E-mail', '')).toThrow(
      'There is no field "E-mail". Did you mean "Email"?\n\nGET /plain gave 200:\nJoin Email Send',
    );
  });

  it('refuses what a visitor could not do', async () => {
    const tester = await showing(
      form(`A <input disabled><br>B <input readonly><br>C <select><option>x<option disabled>y</select><br>
        <input type="radio"> D<br><button type="button">E</button><a href="mailto:ada@example.org">F</a>`),
    );
    expect(() => tester.fill('A', '')).toThrow('"A" is disabled');
    expect(() => tester.fill('B', '')).toThrow('"B" is read-only');
    expect(() => tester.fill('C', '')).toThrow('is a list: use select()');
    expect(() => tester.select('C', 'y')).toThrow('"y" is disabled');
    expect(() => tester.select('C', 'zebra')).toThrow('Choose from "x" and "y"');
    expect(() => tester.select('C', [])).toThrow('takes exactly one option');
    expect(() => tester.uncheck('D')).toThrow('is a radio button');
    expect(() => tester.text('.absent')).toThrow('Nothing matches');
    await expect(tester.click('E')).rejects.toThrow('only runs a script');
    await expect(tester.click('F')).rejects.toThrow('is not a URL of the application');
  });
});
