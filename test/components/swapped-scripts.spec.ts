import { readFileSync } from 'node:fs';
import { BasePage, Bean, Page, StringValidator } from 'nest-tapestry';
import type { Page as Tab } from 'playwright-core';
import { useChromium } from '../harness/chromium.js';
import { start } from '../harness/test-application.js';

const newTab = useChromium();

const page = (body: string) => `<html jwcid="@Shell" title="T" head="ognl:components.head">
  <i jwcid="head@Block"><script src="/library.js"></script></i><body jwcid="@Body" hx-boost="true" hx-boost:inherited="true">${body}</body></html>`;

@Page({ template: page('<a jwcid="@PageLink" page="Booking">Book</a>') })
class Home extends BasePage {}

@Page({
  template: page(`<form jwcid="@Form"><input jwcid="day@DatePicker" value="ognl:day">
    <input jwcid="name@ValidField" value="ognl:name" validator="ognl:needed" displayName="Name"></form>`),
})
class Booking extends BasePage {
  @Bean({ properties: { required: true, clientScriptingEnabled: true } }) needed!: StringValidator;
  day = new Date(2024, 0, 31);
  name = '';
}

/** Holds each file back until the one after it has arrived. */
async function deliverBackwards(tab: Tab, files: string[]): Promise<void> {
  for (const [index, file] of files.slice(0, -1).entries()) {
    const next = tab.waitForEvent('requestfinished', (request) => request.url().includes(files[index + 1]));
    await tab.route(new RegExp(file), (route) => next.then(() => route.continue()));
  }
}

it.each(['htmx2/dist/htmx.js', 'htmx.org/dist/htmx.js', '@hotwired/turbo/dist/turbo.es2017-umd.js'])(
  "the fields' scripts start in a page that %s has put in, in whatever order they arrive",
  async (library) => {
    const files = { 'library.js': readFileSync(`node_modules/${library}`) };
    const { origin } = await start({ modern: true, development: false, pages: [Home, Booking], files });
    const tab = await newTab();
    await tab.goto(`${origin}/app`);
    await tab.evaluate('var isFirstLoad = true');
    await deliverBackwards(tab, ['date-text.client.js', 'date-picker.client.js', 'Validator.js', 'tapestry.client.js']);
    await tab.click('text=Book');
    await tab.getByRole('button', { name: 'Choose a date' }).waitFor();
    expect(await tab.evaluate('[isFirstLoad, calendar_day.formatDate(), document.Form0.onsubmit()]')).toEqual([
      true,
      '31 Jan 2024',
      false,
    ]);
  },
);
