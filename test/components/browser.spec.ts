import {
  BasePage,
  Bean,
  Component,
  AbstractComponent,
  Body,
  Form,
  LinkEventType,
  type AbstractLinkComponent,
  type MarkupWriter,
  NumberValidator,
  Page,
  type RequestCycle,
  StringPropertySelectionModel,
  StringValidator,
  ValidationDelegate,
} from 'nest-tapestry';
import { screenshot, useChromium } from '../harness/chromium.js';
import { start, type TestSetup } from '../harness/test-application.js';

const newTab = useChromium();

class Fields extends BasePage {
  @Bean() delegate!: ValidationDelegate;
  @Bean({ properties: { required: true, minimumLength: 3, clientScriptingEnabled: true } }) word!: StringValidator;
  @Bean({ properties: { maximum: 9, clientScriptingEnabled: true } }) digit!: NumberValidator;
  @Bean({ properties: { maximum: 9 } }) quietDigit!: NumberValidator;
  sizes = new StringPropertySelectionModel(['small', 'large']);
  name: string | null = null;
  count: number | null = null;
  date: Date | null = new Date(2024, 0, 31);
  result: unknown = 'nothing';
}

/** Every page here is served under a policy that forbids inline handlers and scripts without the nonce. */
async function show(fields: string, setup: TestSetup = {}, locale = 'en-US') {
  @Page({
    assets: { plain: { context: '/plain.svg' }, lit: { context: '/lit.svg' } },
    template: `<!DOCTYPE html><html><body jwcid="@Body"><form jwcid="@Form" delegate="ognl:delegate">${fields}</form>
      <output><span jwcid="@Insert" value="ognl:result"/></output></body></html>`,
  })
  class Home extends Fields {}
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>';
  const { origin } = await start({
    ...setup,
    pages: [Home],
    development: false,
    files: { 'plain.svg': svg, 'lit.svg': svg },
    prepare: (app) =>
      app.use((_: unknown, response: any, next: () => void) => {
        response.setHeader('Content-Security-Policy', "default-src 'self'; script-src 'nonce-abc123'");
        next();
      }),
  });
  const tab = await newTab({ locale });
  await tab.goto(`${origin}/app`);
  const answered = async (act: () => Promise<unknown>) => {
    await Promise.all([tab.waitForEvent('load'), act()]);
    return tab.textContent('output');
  };
  return {
    tab,
    answered,
    focused: () => tab.evaluate('document.activeElement.name || document.activeElement.ariaLabel'),
  };
}

const valid = (id: string, validator: string) =>
  `<input jwcid="${id}@ValidField" value="ognl:${id}" validator="ognl:${validator}" displayName="${id}"/>`;

describe('in Chromium', () => {
  it('the browser checks the fields in order before it submits', async () => {
    const { tab, answered, focused } = await show(
      `${valid('name', 'word')}${valid('count', 'digit')}<input jwcid="submit@Submit" selected="ognl:result" tag="sent"/>`,
    );
    const complaint = async () => {
      await tab.click('[type=submit]');
      return tab.evaluate('document.activeElement.validationMessage');
    };
    expect(await focused()).toBe('name');
    expect(await complaint()).toBe('name is required.');
    await tab.fill('[name=name]', 'Al');
    expect(await complaint()).toBe('name needs 3 characters or more.');
    await tab.evaluate('document.Form0.name.value = "Ada"; document.Form0.count.value = "12"');
    expect(await complaint()).toBe('count has to be 9 or less.');
    await tab.fill('[name=count]', '9');
    expect(await answered(() => tab.click('[type=submit]'))).toBe('sent');
  });

  describe("the scripts of Tapestry's pages", () => {
    const SEND = '<input jwcid="send@Submit" selected="ognl:result" tag="sent"/>';

    it('call, wrap and clear form.onsubmit', async () => {
      const { tab, answered } = await show(`${valid('name', 'word')}${SEND}`);
      expect(await tab.evaluate('[document.Form0.onsubmit(), validate_name()]')).toEqual([false, false]);
      await tab.evaluate(`var calls = 0, checked = document.Form0.onsubmit;
        void (document.Form0.onsubmit = function () { calls++; return checked(); })`);
      await tab.click('[name=send]');
      expect(await tab.evaluate('document.Form0.name.value = "Ada"; [calls, checked()]')).toEqual([1, true]);
      await tab.evaluate('document.Form0.name.value = ""; document.Form0.onsubmit = null');
      expect(await answered(() => tab.press('[name=name]', 'Enter'))).toBe('sent');
    });

    it('keep a handler that the page has set, and may show the messages their own way', async () => {
      const { tab } = await show(`${valid('name', 'word')}${SEND}<script nonce="abc123">var calls = [];
        document.Form0.onsubmit = function () { calls.push(this.method); };
        function validator_invalid_field(field, message) { calls.push(message); return false; }</script>`);
      await tab.click('[name=send]');
      expect(await tab.evaluate('calls')).toEqual(['post', 'name is required.']);
    });

    it('hear of a hidden field that fails, and can fill it', async () => {
      const { tab, answered } = await show(`<div hidden>${valid('name', 'word')}</div>${SEND}`);
      const alerts: string[] = [];
      tab.on('dialog', (dialog) => alerts.push(dialog.message()) && dialog.dismiss());
      await tab.click('[name=send]');
      await tab.evaluate('document.Form0.name.value = "Ada"');
      expect([await answered(() => tab.click('[name=send]')), alerts]).toEqual(['sent', ['name is required.']]);
    });

    it('call submitLink, onchange and the calendar', async () => {
      const { tab, answered } = await show(`<a jwcid="go@LinkSubmit" selected="ognl:result" tag="link">go</a>
        <select jwcid="size@PropertySelection" model="ognl:sizes" value="ognl:name" submitOnChange="true"/>
        <input jwcid="day@DatePicker" value="ognl:date" format="ddMMyy"/>`);
      await tab.evaluate('calendar_day.setSelectedDate(new Date(1999, 11, 5))');
      expect(await answered(() => tab.evaluate('submitLink(document.Form0, "go")'))).toBe('link');
      expect(await tab.evaluate('[document.Form0.day.value, calendar_day.getSelectedDate().getFullYear()]')).toEqual([
        '051299',
        1999,
      ]);
      expect(await answered(() => tab.evaluate('document.Form0.size.onchange()'))).toBe('nothing');
    });

    it('have a Cancel button that works even where the policy blocks its handler', async () => {
      const { tab, answered } = await show(
        `${valid('name', 'word')}<input jwcid="@Submit" selected="ognl:result" tag="left"/>`,
      );
      // The browser reports the handler that it blocks.
      tab.removeAllListeners('console');
      await tab.$eval('[type=submit]', (button) => button.setAttribute('onclick', 'form.onsubmit = null;'));
      expect(await answered(() => tab.click('[type=submit]'))).toBe('left');
    });
  });

  it('the browser takes the digits of any script', async () => {
    const { tab } = await show(valid('count', 'digit'));
    const passes = async (text: string) => {
      await tab.fill('[name=count]', text);
      return tab.evaluate('document.Form0.onsubmit()');
    };
    expect([await passes('９'), await passes('٠٧'), await passes('१२')]).toEqual([true, true, false]);
  });

  it.each([
    ['ja-JP', '20 11月 2024', '2024年11月', '21 11月 2024'],
    ['th-TH', '20 พ.ย. 2567', 'พฤศจิกายน 2567', '21 พ.ย. 2567'],
  ])('a DatePicker in %s opens at the typed date', async (locale, typed, heading, next) => {
    const { tab } = await show('<input jwcid="day@DatePicker" value="ognl:date"/>', {}, locale);
    await tab.fill('[name=day]', typed);
    await tab.keyboard.press('Alt+ArrowDown');
    expect(await tab.textContent('dialog header b')).toBe(heading);
    await tab.keyboard.press('ArrowRight');
    await tab.keyboard.press('Enter');
    expect(await tab.inputValue('[name=day]')).toBe(next);
  });

  it('the first bad field gets the focus', async () => {
    const { tab, answered, focused } = await show(
      `<input jwcid="@TextField" value="ognl:name"/>${valid('count', 'quietDigit')}<button>go</button>`,
    );
    await tab.fill('[name=count]', '12');
    await answered(() => tab.click('button'));
    expect(await focused()).toBe('count');
  });

  it('a LinkSubmit submits, and is forgotten after the back button', async () => {
    const link = (tag: string) => `<a jwcid="@LinkSubmit" selected="ognl:result" tag="${tag}">${tag}</a>`;
    const { tab, answered } = await show(`${link('keep')} ${link('send')} <input jwcid="submit@Submit"/>`);
    expect(await answered(() => tab.click('text=keep'))).toBe('keep');
    await tab.goBack();
    expect(await answered(() => tab.click('[type=submit]'))).toBe('nothing');
    await tab.goBack();
    expect(await answered(() => tab.press('a >> text=send', 'Enter'))).toBe('send');
  });

  it('a PropertySelection submits when it changes', async () => {
    const { tab, answered } = await show(
      '<select jwcid="@PropertySelection" model="ognl:sizes" value="ognl:result" submitOnChange="true"/>',
    );
    expect(await answered(() => tab.selectOption('select', 'large'))).toBe('large');
  });

  it('a Rollover follows the pointer and the focus', async () => {
    const { tab } = await show(
      '<a jwcid="@PageLink" page="Home"><img jwcid="@Rollover" image="ognl:assets.plain" focus="ognl:assets.lit"/></a>',
    );
    const shown = [];
    for (const act of [() => tab.hover('img'), () => tab.mouse.move(500, 500), () => tab.focus('a')]) {
      await act();
      shown.push(await tab.getAttribute('img', 'src'));
    }
    expect(shown).toEqual(['/lit.svg', '/plain.svg', '/lit.svg']);
  });

  it("a component's handlers run on the events of its form and its link", async () => {
    @Component()
    class Watcher extends AbstractComponent {
      override renderComponent(_: MarkupWriter, cycle: RequestCycle) {
        Body.around(this, cycle).addBodyScript(
          'var calls = []; function refuse() { calls.push("submit"); return false; } function over() { calls.push("over"); }',
        );
        Form.get(cycle)!.addEventHandler('submit', 'refuse');
        this.page.getComponent<AbstractLinkComponent>('link').addEventHandler(LinkEventType.MOUSE_OVER, 'over');
      }
    }
    const { tab } = await show(
      '<button>go</button><p><a jwcid="link@PageLink" page="Home">home<i jwcid="@Watcher"/></a>',
      { components: [Watcher] },
    );
    await tab.click('button');
    await tab.hover('a');
    expect(await tab.evaluate('calls')).toEqual(['submit', 'over']);
  });

  it('a DatePicker is used from the keyboard, and writes what the server reads', async () => {
    const { tab, answered, focused } = await show(
      '<input jwcid="day@DatePicker" value="ognl:date" includeWeek="true"/><button id="go">go</button>',
      {},
      'de-DE',
    );
    const press = async (...keys: string[]) => {
      for (const key of keys) await tab.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Enter');
    expect(await focused()).toBe('Mittwoch, 31. Januar 2024');
    await press('PageDown');
    expect(await focused()).toBe('Donnerstag, 29. Februar 2024');
    await press('ArrowDown', 'Home', 'ArrowRight');
    await screenshot(tab, 'date-picker');
    expect(await tab.locator('dialog tr:nth-child(2) th').textContent()).toBe('9');
    await press('Enter');
    const chosen = await tab.inputValue('[name=day]');
    expect([chosen, await focused()]).toEqual([expect.stringMatching(/^05 Mär.* 2024$/), 'day']);
    await press('Alt+ArrowDown', 'ArrowLeft', 'Escape');
    await answered(() => tab.click('#go'));
    expect(await tab.inputValue('[name=day]')).toBe(chosen);
  });
});
