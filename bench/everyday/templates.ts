import { FIELDS, type FormField, MENU } from './data.js';

export type Templates = Record<
  'Layout' | 'Priority' | 'Issues' | 'Panel' | 'Total' | 'OrderCard' | 'Dashboard' | 'Profile',
  string
>;

const menu = MENU.map(
  ([page]) => `<li class="item"><a jwcid="@PageLink" page="${page}" class="link">${page}</a></li>`,
).join('\n');

const layout = (title: string): string => `<html jwcid="@Shell" title="ognl:title"><body jwcid="@Body" class="app">
<nav class="menu"><ul>${menu}</ul></nav>
<main class="content"><h1>${title}</h1><span jwcid="@RenderBody"/></main>
</body></html>`;

const profile = (
  fieldOf: (field: FormField) => string,
  notice: string,
): string => `<div jwcid="@Layout" title="Profile">${notice}
<form jwcid="form@Form" class="profile" schema="ognl:schema" model="ognl:profile" success="ognl:listeners.save">
${FIELDS.map(fieldOf).join('\n')}
<button class="primary">Save</button></form></div>`;

function modernControl({ name, type }: FormField): string {
  const value = `class="control" value="ognl:profile.${name}"`;
  if (type === 'select') return `<select jwcid="${name}@Choice" ${value} options="ognl:options.${name}"></select>`;
  if (type === 'checkbox') return `<input jwcid="${name}@Checkbox" class="control" selected="ognl:profile.${name}">`;
  if (type === 'textarea') return `<textarea jwcid="${name}@TextArea" ${value}></textarea>`;
  return `<input jwcid="${name}@TextField" type="${type}" ${value}>`;
}

export const MODERN: Templates = {
  Layout: layout('{{ title }}'),
  Priority: '<span class="priority p{{ level }}">P{{ level }}</span>',
  Issues: `<div jwcid="@Layout" title="Issues"><form jwcid="form@Form" class="bulk" listener="ognl:listeners.close"><table class="list">
<tr jwcid="@For" source="ognl:issues" as="issue" class="ognl:issue.open ? 'row open' : 'row closed'">
<td class="pick"><input jwcid="pick@Checkbox" selected="ognl:issue.selected" class="check"></td>
<td class="title"><a jwcid="@PageLink" page="Issue" parameters="ognl:issue.id" class="link">{{ issue.title }}</a></td>
<td class="owner"><a jwcid="@PageLink" page="Person" parameters="ognl:issue.owner.login" class="link">{{ issue.owner.name }}</a></td>
<td class="number" data-id="{{ issue.id }}">#{{ issue.id }}</td>
<td class="labels"><span jwcid="@For" source="ognl:issue.labels" as="label" class="label">{{ label }}</span></td>
<td class="level"><span jwcid="@Priority" level="ognl:issue.priority"/></td>
</tr></table><button class="primary">Close</button></form></div>`,
  Panel:
    '<section class="panel"><h2 class="heading">{{ heading }}</h2><div class="body"><span jwcid="@RenderBody"/></div></section>',
  Total: '<p class="total"><span class="name">{{ name }}</span> <b class="amount">{{ amounts.format(amount) }}</b></p>',
  OrderCard: `<article class="card"><h3 class="id">#{{ order.id }}</h3>
<p class="items">{{ format('items', order.items, order.customer) }}</p><time class="day">{{ days.format(order.placed) }}</time>
<b jwcid="@If" condition="ognl:order.shipped" class="done">{{ message:shipped }}</b><i jwcid="@Else" class="due">{{ message:waiting }}</i>
<span jwcid="@Total" name="Total" amount="ognl:order.total"/></article>`,
  Dashboard: `<div jwcid="@Layout" title="Dashboard"><p class="greeting">{{ format('greeting', visit.name) }}</p>
<div jwcid="@Panel" heading="message:summary"><template jwcid="@For" source="ognl:totals" as="total">
<span jwcid="@Total" name="ognl:getMessage(total.key)" amount="ognl:total.amount"/></template></div>
<div jwcid="@Panel" heading="message:recent"><template jwcid="@For" source="ognl:orders" as="order">
<span jwcid="@OrderCard" order="ognl:order"/></template></div></div>`,
  Profile: profile(
    (field) => `<div jwcid="@Field" class="field" label="${field.label}">${modernControl(field)}</div>`,
    '<p jwcid="@If" condition="ognl:saved" class="notice">Saved.</p>',
  ),
};

const insert = (expression: string, more = ''): string => `<span jwcid="@Insert" value="ognl:${expression}"${more}/>`;

function classicControl({ name, type }: FormField): string {
  const value = `class="control" value="ognl:profile.${name}"`;
  if (type === 'select') return `<select jwcid="${name}@PropertySelection" ${value} model="ognl:models.${name}"/>`;
  if (type === 'checkbox') return `<input jwcid="${name}@Checkbox" class="control" selected="ognl:profile.${name}"/>`;
  if (type === 'textarea') return `<textarea jwcid="${name}@TextArea" ${value}/>`;
  if (type !== 'number') return `<input jwcid="${name}@TextField" ${value}/>`;
  return `<input jwcid="${name}@ValidField" ${value} displayName="${name}" validator="ognl:whole"/>`;
}

export const CLASSIC: Templates = {
  Layout: layout(insert('title')),
  Priority: `<span jwcid="@Any" class="ognl:'priority p' + level">P${insert('level')}</span>`,
  Issues: `<div jwcid="@Layout" title="Issues"><form jwcid="form@Form" class="bulk" listener="ognl:listeners.close"><table class="list">
<tr jwcid="@Foreach" source="ognl:issues" value="ognl:issue" element="tr" class="ognl:issue.open ? 'row open' : 'row closed'">
<td class="pick"><input jwcid="pick@Checkbox" selected="ognl:issue.selected" class="check"/></td>
<td class="title"><a jwcid="@PageLink" page="Issue" parameters="ognl:issue.id" class="link">${insert('issue.title')}</a></td>
<td class="owner"><a jwcid="@PageLink" page="Person" parameters="ognl:issue.owner.login" class="link">${insert('issue.owner.name')}</a></td>
<td jwcid="@Any" class="number" data-id="ognl:issue.id">#${insert('issue.id')}</td>
<td class="labels"><span jwcid="@Foreach" source="ognl:issue.labels" value="ognl:label" element="span" class="label">${insert('label')}</span></td>
<td class="level"><span jwcid="@Priority" level="ognl:issue.priority"/></td>
</tr></table><button class="primary">Close</button></form></div>`,
  Panel: `<section class="panel"><h2 class="heading">${insert('heading')}</h2><div class="body"><span jwcid="@RenderBody"/></div></section>`,
  Total: `<p class="total"><span class="name">${insert('name')}</span> <b class="amount">${insert('amount', ' format="ognl:amounts"')}</b></p>`,
  OrderCard: `<article class="card"><h3 class="id">#${insert('order.id')}</h3>
<p class="items">${insert("format('items', order.items, order.customer)")}</p><time class="day">${insert('order.placed', ' format="ognl:days"')}</time>
<b jwcid="@Conditional" condition="ognl:order.shipped" element="b" class="done"><span key="shipped"/></b><i jwcid="@Conditional" condition="ognl:!order.shipped" element="i" class="due"><span key="waiting"/></i>
<span jwcid="@Total" name="Total" amount="ognl:order.total"/></article>`,
  Dashboard: `<div jwcid="@Layout" title="Dashboard"><p class="greeting">${insert("format('greeting', visit.name)")}</p>
<div jwcid="@Panel" heading="message:summary"><span jwcid="@Foreach" source="ognl:totals" value="ognl:total">
<span jwcid="@Total" name="ognl:getMessage(total.key)" amount="ognl:total.amount"/></span></div>
<div jwcid="@Panel" heading="message:recent"><span jwcid="@Foreach" source="ognl:orders" value="ognl:order">
<span jwcid="@OrderCard" order="ognl:order"/></span></div></div>`,
  Profile: profile(
    (field) => `<div jwcid="@Field" class="field" label="${field.label}">${classicControl(field)}</div>`,
    '<p jwcid="@Conditional" condition="ognl:saved" element="p" class="notice">Saved.</p>',
  ),
};
