import { BasePage, Page, StringPropertySelectionModel } from 'nest-tapestry';
import { PopupLinkRenderer, SortMode } from 'nest-tapestry/contrib';
import type { Page as Tab } from 'playwright-core';
import { screenshot, useChromium } from '../../harness/chromium.js';
import { startWithContrib } from './contrib-application.js';

const newTab = useChromium();

/** Opens a form with this content. Its page prints `value` after a submission. */
async function openForm(content: string, fields: object): Promise<Tab> {
  @Page({
    template: `<!DOCTYPE html><body jwcid="@Body"><form jwcid="@Form" listener="ognl:listeners.save">${content}
      <button id="save">Save</button><button id="reset" type="reset">Reset</button></form>
      <output jwcid="@Conditional" condition="ognl:saved" element="output"><span jwcid="@Insert" value="ognl:value"/></output></body>`,
  })
  class Home extends BasePage {
    saved = false;

    constructor() {
      super();
      Object.assign(this, fields);
    }

    save(): void {
      this.saved = true;
    }
  }
  const [{ origin }, tab] = await Promise.all([startWithContrib({ pages: [Home] }), newTab()]);
  await tab.goto(`${origin}/app`);
  return tab;
}

async function save(tab: Tab): Promise<string | null> {
  await tab.click('#save');
  return tab.textContent('output');
}

describe('Palette', () => {
  const openPalette = (sort: SortMode, more = '') =>
    openForm(`<p jwcid="fruit@contrib:Palette" model="ognl:model" selected="ognl:value" sort="ognl:sort"/>${more}`, {
      model: new StringPropertySelectionModel(['pear', 'plum', 'fig', 'apple', 'a <b> & c']),
      value: ['plum'],
      other: null,
      sort,
    });
  const listed = (tab: Tab, side: string) => tab.locator(`.${side}-cell option`).allTextContents();
  const press = async (tab: Tab, ...keys: string[]) => {
    for (const key of keys) await tab.keyboard.press(key);
  };

  it('is worked by the keyboard alone', async () => {
    const tab = await openPalette(SortMode.USER);
    await tab.getByRole('listbox', { name: 'Available' }).focus();
    await press(tab, 'ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    expect(await listed(tab, 'selected')).toEqual(['plum', 'pear', 'apple']);
    await press(tab, 'Tab', 'Alt+ArrowUp', 'Alt+ArrowUp', 'Alt+ArrowUp');
    expect(await listed(tab, 'selected')).toEqual(['apple', 'plum', 'pear']);
    await screenshot(tab, 'palette');
    await press(tab, 'End', 'Delete');
    expect(await listed(tab, 'available')).toEqual(['pear', 'fig', 'a <b> & c']);
    expect(await save(tab)).toBe('[apple, plum]');
  });

  it('keeps both lists sorted under the mouse, and goes back on reset', async () => {
    const tab = await openPalette(SortMode.LABEL);
    const add = tab.getByRole('button', { name: 'Add' });
    expect(await add.getAttribute('aria-disabled')).toBe('true');
    expect(await tab.getByRole('button', { name: 'Move up' }).count()).toBe(0);
    await tab.selectOption('.available-cell select', [{ label: 'pear' }, { label: 'apple' }]);
    await add.click();
    await tab.dblclick('option:text("fig")');
    expect(await listed(tab, 'selected')).toEqual(['apple', 'fig', 'pear', 'plum']);
    await tab.click('#reset');
    expect(await listed(tab, 'available')).toEqual(['a <b> & c', 'apple', 'fig', 'pear']);
    expect(await save(tab)).toBe('[plum]');
  });

  it('is sent when a script submits the form', async () => {
    const tab = await openPalette(
      SortMode.NONE,
      '<p jwcid="other@PropertySelection" model="ognl:model" value="ognl:other" submitOnChange="true"/>',
    );
    await tab.dblclick('.available-cell option:text("apple")');
    await tab.selectOption('[name=other]', 'fig');
    expect(await tab.textContent('output')).toBe('[plum, apple]');
  });
});

describe('MaskEdit', () => {
  const openMask = async (mask: string) => {
    const tab = await openForm('<input jwcid="@contrib:MaskEdit" mask="ognl:mask" value="ognl:value"/>', {
      mask,
      value: null,
    });
    await tab.focus('[type=text]');
    return tab;
  };

  it.each([
    ['(###) ###-####', '555x0134999 77', '(555) 013-4999'],
    ['(###) ###-####', '(555) 013-4999', '(555) 013-4999'],
    ['LL-aA #', '1ab-cd5', 'AB-cD 5'],
    ['+1 ###', '123', '+1 123'],
    ['## %', '12', '12 %'],
  ])('shapes what is typed into %p', async (mask, typed, shaped) => {
    const tab = await openMask(mask);
    await tab.keyboard.type(typed);
    expect(await save(tab)).toBe(shaped);
  });

  it('takes pasted text, keeps the caret in an edit, and can be emptied', async () => {
    const tab = await openMask('(###) ###');
    await tab.keyboard.insertText('tel. 555 / 013');
    expect(await tab.inputValue('[type=text]')).toBe('(555) 013');
    for (const key of ['Home', 'ArrowRight', 'Delete', '7', '8']) await tab.keyboard.press(key);
    expect(await tab.inputValue('[type=text]')).toBe('(785) 501');
    await screenshot(tab, 'mask-edit');
    await tab.keyboard.press('End');
    for (const key of Array<string>(9).fill('Backspace')) await tab.keyboard.press(key);
    expect(await tab.inputValue('[type=text]')).toBe('');
  });
});

describe('popups', () => {
  async function popupOf(tab: Tab, selector: string): Promise<[url: string, name: string]> {
    const [popup] = await Promise.all([tab.waitForEvent('popup'), tab.click(selector)]);
    await popup.waitForURL(/app/);
    const { pathname, search } = new URL(popup.url());
    return [pathname + search, await popup.evaluate<string>('window.name')];
  }

  it('opens the href of a PopupLink, whatever characters it has, but runs no script', async () => {
    const tab = await openForm(
      `<a jwcid="@contrib:PopupLink" id="bad" href="javascript:opener.document.title = 'ran'">Bad</a>
       <a jwcid="@contrib:PopupLink" id="help" href="ognl:href" features="width=300"><b>Help</b></a>`,
      { href: '/app?q="é</script>' },
    );
    await tab.click('#bad');
    expect(await popupOf(tab, '#help b')).toEqual(['/app?q=%22%C3%A9%3C/script%3E', 'popuplink_window']);
    expect([await tab.title(), tab.context().pages().length]).toEqual(['', 2]);
  });

  it('opens any link through a PopupLinkRenderer, also without a Body', async () => {
    @Page({ template: '<a jwcid="@PageLink" page="Home" renderer="ognl:renderer">Again</a>' })
    class Home extends BasePage {
      readonly renderer = new PopupLinkRenderer('second', 'width=300');
    }
    const [{ origin }, tab] = await Promise.all([startWithContrib({ pages: [Home] }), newTab()]);
    await tab.goto(`${origin}/app`);
    expect(await popupOf(tab, 'a')).toEqual(['/app?service=page/Home', 'second']);
  });
});
