import { readFileSync } from 'node:fs';
import { BasePage, Bean, Page, StringPropertySelectionModel, StringValidator } from 'nest-tapestry';
import { z } from 'zod';
import { screenshot, useChromium } from '../harness/chromium.js';
import { start } from '../harness/test-application.js';

const newTab = useChromium();
const field = (label: string, body: string, more = '') => `<div jwcid="@Field" label="${label}" ${more}>${body}</div>`;

@Page({
  template: `<html jwcid="@Shell" title="Sign up"><body jwcid="@Body"><main><h1>Sign up</h1>
    <form jwcid="@Form" schema="ognl:schema" model="ognl:data" novalidate="novalidate">
      ${field('Nickname', '<input jwcid="@TextField" value="ognl:data.nickname" autofocus="autofocus"/>')}
      ${field('Name', '<input jwcid="@TextField" id="name" value="ognl:data.name"/>', 'hint="As in your passport"')}
      ${field('Motto', '<input jwcid="@ValidField" value="ognl:data.motto" validator="ognl:needed" displayName="Motto"/>')}
      ${field('Notes', '<textarea jwcid="@TextArea" value="ognl:data.notes"></textarea>')}
      ${field('Born', '<input jwcid="@DatePicker" value="ognl:data.born"/>')}
      ${field('Size', '<select jwcid="@PropertySelection" model="ognl:sizes" value="ognl:data.size"></select>')}
      ${field('Plan', `<div jwcid="@Choice" as="radio" options="ognl:{'Free', 'Paid'}" value="ognl:data.plan"></div>`)}
      <fieldset jwcid="@Field" label="Topics" hint="One or more">
        <div jwcid="@Choice" as="checkbox" options="ognl:{'Art', 'Law'}" value="ognl:data.topics"></div></fieldset>
      ${field('Side', '<span jwcid="@RadioGroup" selected="ognl:data.side"><label><input jwcid="@Radio" value="l"/> Left</label></span>')}
      ${field('Photos', '<input jwcid="@Upload" files="ognl:data.photos"/>')}
      ${field('Terms', '<input jwcid="@Checkbox" selected="ognl:data.terms"/>')}
      ${field('Coupon', '<input name="coupon"/>')}
      <div jwcid="@Field" label="Guests"><span jwcid="@Foreach" source="ognl:data.guests" value="ognl:guest">
        ${field('Guest', '<input jwcid="@TextField" value="ognl:guest.name"/>')}</span></div>
      <button>Join</button>
    </form></main></body></html>`,
})
class Home extends BasePage {
  @Bean({ properties: { required: true } }) needed!: StringValidator;
  sizes = new StringPropertySelectionModel(['S', 'L']);
  guest: unknown;
  data = {
    nickname: '',
    name: '',
    motto: '',
    notes: '',
    born: null,
    size: 'S',
    plan: null,
    topics: [],
    side: null,
    photos: [],
    terms: false,
    guests: [{ name: '' }, { name: '' }],
  };
  schema = z.object({
    ...Object.fromEntries(
      ['name', 'notes', 'born', 'size', 'plan', 'topics', 'side', 'photos', 'terms', 'unseen'].map((name) => [
        name,
        z.never(`Bad ${name}.`),
      ]),
    ),
    guests: z.array(z.object({ name: z.never('Bad guest.') })),
  });
}

it('axe finds nothing on a form with an error in every kind of field, and the first has the focus', async () => {
  const { origin } = await start({ modern: true, pages: [Home], development: false });
  const tab = await newTab();
  await tab.goto(`${origin}/app`);
  await Promise.all([tab.waitForEvent('load'), tab.click('button')]);
  await screenshot(tab, 'form-with-errors');
  await tab.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  expect(
    await tab.evaluate('axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + nodes[0].html))'),
  ).toEqual([]);
  expect([await tab.locator('.field-error').count(), await tab.getByRole('alert').textContent()]).toEqual([
    12,
    'Bad unseen.',
  ]);
  expect(await tab.evaluate('document.activeElement.id')).toBe('name');
  expect(await tab.evaluate('document.activeElement.ariaDescribedByElements.map((one) => one.textContent)')).toEqual([
    'As in your passport',
    'Bad name.',
  ]);
  for (const name of ['Plan', 'Topics', 'Side', 'Guests'])
    expect(await tab.getByRole('group', { name }).count()).toBe(1);
  expect(await tab.evaluate('new Set([...document.querySelectorAll("[id]")].map(({ id }) => id)).size')).toBe(
    await tab.locator('[id]').count(),
  );
});
