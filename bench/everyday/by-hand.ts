import { AMOUNT, DAY, FIELDS, type FormField, ISSUES, MENU, MESSAGES, ORDERS, type Profile, TOTALS } from './data.js';
import { message, pickName, type Views } from './views.js';

const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => REFERENCES[character]!);

const NAVIGATION = MENU.map(
  ([label, path]) => `<li class="item"><a href="${path}" class="link">${label}</a></li>`,
).join('\n');

const layout = (title: string, content: string): string =>
  `<!DOCTYPE html>\n<html lang="en-US">\n<head>\n<meta charset="UTF-8"/>\n<meta name="viewport" content="width=device-width, initial-scale=1"/>\n<title>${escape(title)}</title>\n</head>\n<body class="app">\n<nav class="menu"><ul>${NAVIGATION}</ul></nav>\n<main class="content"><h1>${escape(title)}</h1>${content}</main>\n</body></html>`;

const form = (page: string, style: string, names: string, content: string): string =>
  `<form method="post" name="Form0" action="/${page.toLowerCase()}" class="${style}">\n<input type="hidden" name="service" value="direct/0/${page}/form"/>\n<input type="hidden" name="sp" value="S0"/>\n<input type="hidden" name="Form0" value="${names}"/>\n${content}</form>`;

const total = (name: string, amount: number): string =>
  `<p class="total"><span class="name">${escape(name)}</span> <b class="amount">${AMOUNT.format(amount)}</b></p>`;

const panel = (heading: string, content: string): string =>
  `<section class="panel"><h2 class="heading">${escape(heading)}</h2><div class="body">${content}</div></section>`;

function control({ name, type, options }: FormField, value: Profile[keyof Profile]): string {
  const common = `name="${name}" id="Form0-${name}"`;
  if (type === 'checkbox')
    return `<input type="checkbox" ${common}${value ? ' checked="checked"' : ''} class="control"/>`;
  if (type === 'textarea') return `<textarea ${common} class="control">${escape(String(value))}</textarea>`;
  if (!options) return `<input type="${type}" ${common} value="${escape(String(value))}" class="control"/>`;
  let markup = `<select ${common} class="control">`;
  for (const one of options)
    markup += `\n<option value="${escape(one)}"${one === value ? ' selected="selected"' : ''}>${escape(one)}</option>`;
  return `${markup}\n</select>`;
}

export const views: Views = {
  issues() {
    let rows = '';
    for (const [index, { id, title, open, selected, priority, owner, labels }] of ISSUES.entries()) {
      rows += `<tr class="${open ? 'row open' : 'row closed'}">\n<td class="pick"><input type="checkbox" name="${pickName(index)}"${selected ? ' checked="checked"' : ''} class="check"/></td>\n<td class="title"><a href="/issues/${id}" class="link">${escape(title)}</a></td>\n<td class="owner"><a href="/people/${encodeURIComponent(owner.login)}" class="link">${escape(owner.name)}</a></td>\n<td class="number" data-id="${id}">#${id}</td>\n<td class="labels">`;
      for (const label of labels) rows += `<span class="label">${escape(label)}</span>`;
      rows += `</td>\n<td class="level"><span class="priority p${priority}">P${priority}</span></td>\n</tr>`;
    }
    const names = ISSUES.map((_, index) => pickName(index)).join();
    return layout(
      'Issues',
      form('Issues', 'bulk', names, `<table class="list">\n${rows}</table><button class="primary">Close</button>`),
    );
  },

  dashboard(name) {
    let [totals, cards] = ['', ''];
    for (const { key, amount } of TOTALS) totals += total(MESSAGES[key]!, amount);
    for (const order of ORDERS) {
      const state = order.shipped
        ? `<b class="done">${escape(MESSAGES.shipped!)}</b>`
        : `<i class="due">${escape(MESSAGES.waiting!)}</i>`;
      cards += `<article class="card"><h3 class="id">#${order.id}</h3>\n<p class="items">${escape(message('items', order.items, order.customer))}</p><time class="day">${DAY.format(order.placed)}</time>\n${state}\n${total('Total', order.total)}</article>`;
    }
    return layout(
      'Dashboard',
      `<p class="greeting">${escape(message('greeting', name))}</p>\n${panel(MESSAGES.summary!, totals)}\n${panel(MESSAGES.recent!, cards)}`,
    );
  },

  profile(profile, saved) {
    let fields = '';
    for (const field of FIELDS) {
      fields += `<div class="field"><label class="field-label" for="Form0-${field.name}">${field.label}</label>\n${control(field, profile[field.name])}</div>\n`;
    }
    const content = form(
      'Profile',
      'profile',
      FIELDS.map(({ name }) => name).join(),
      `${fields}<button class="primary">Save</button>`,
    );
    return layout('Profile', `${saved ? '<p class="notice">Saved.</p>' : ''}\n${content}`);
  },
};
