import type { Children } from '@kitajs/html';
import {
  AMOUNT,
  DAY,
  FIELDS,
  type FormField,
  type Issue,
  ISSUES,
  MENU,
  MESSAGES,
  type Order,
  ORDERS,
  TOTALS,
} from './data.js';
import { message, pickName, type Views } from './views.js';

const Layout = ({ title, children }: { title: string; children: Children }) => (
  <>
    {'<!DOCTYPE html>'}
    <html lang="en-US">
      <head>
        <meta charset="UTF-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title safe>{title}</title>
      </head>
      <body class="app">
        <nav class="menu">
          <ul>
            {MENU.map(([label, path]) => (
              <li class="item">
                <a href={path} class="link">
                  {label}
                </a>
              </li>
            ))}
          </ul>
        </nav>
        <main class="content">
          <h1 safe>{title}</h1>
          {children}
        </main>
      </body>
    </html>
  </>
);

const Form = ({
  page,
  style,
  names,
  children,
}: {
  page: string;
  style: string;
  names: string[];
  children: Children;
}) => (
  <form method="post" name="Form0" action={`/${page.toLowerCase()}`} class={style}>
    <input type="hidden" name="service" value={`direct/0/${page}/form`} />
    <input type="hidden" name="sp" value="S0" />
    <input type="hidden" name="Form0" value={names.join()} />
    {children}
  </form>
);

const Priority = ({ level }: { level: number }) => <span class={`priority p${level}`}>P{level}</span>;

const Row = ({ issue, name }: { issue: Issue; name: string }) => (
  <tr class={issue.open ? 'row open' : 'row closed'}>
    <td class="pick">
      <input type="checkbox" name={name} checked={issue.selected} class="check" />
    </td>
    <td class="title">
      <a href={`/issues/${issue.id}`} class="link" safe>
        {issue.title}
      </a>
    </td>
    <td class="owner">
      <a href={`/people/${encodeURIComponent(issue.owner.login)}`} class="link" safe>
        {issue.owner.name}
      </a>
    </td>
    <td class="number" data-id={issue.id}>
      #{issue.id}
    </td>
    <td class="labels">
      {issue.labels.map((label) => (
        <span class="label" safe>
          {label}
        </span>
      ))}
    </td>
    <td class="level">
      <Priority level={issue.priority} />
    </td>
  </tr>
);

const Panel = ({ heading, children }: { heading: string; children: Children }) => (
  <section class="panel">
    <h2 class="heading" safe>
      {heading}
    </h2>
    <div class="body">{children}</div>
  </section>
);

const Total = ({ name, amount }: { name: string; amount: number }) => (
  <p class="total">
    <span class="name" safe>
      {name}
    </span>{' '}
    <b class="amount">{AMOUNT.format(amount)}</b>
  </p>
);

const OrderCard = ({ order }: { order: Order }) => (
  <article class="card">
    <h3 class="id">#{order.id}</h3>
    <p class="items" safe>
      {message('items', order.items, order.customer)}
    </p>
    <time class="day">{DAY.format(order.placed)}</time>
    {order.shipped ? (
      <b class="done" safe>
        {MESSAGES.shipped}
      </b>
    ) : (
      <i class="due" safe>
        {MESSAGES.waiting}
      </i>
    )}
    <Total name="Total" amount={order.total} />
  </article>
);

function Control({ field: { name, type, options }, value }: { field: FormField; value: unknown }) {
  const id = `Form0-${name}`;
  if (type === 'checkbox')
    return <input type="checkbox" name={name} id={id} checked={value === true} class="control" />;
  if (type === 'textarea')
    return (
      <textarea name={name} id={id} class="control" safe>
        {String(value)}
      </textarea>
    );
  if (!options) return <input type={type} name={name} id={id} value={String(value)} class="control" />;
  return (
    <select name={name} id={id} class="control">
      {options.map((one) => (
        <option value={one} selected={one === value} safe>
          {one}
        </option>
      ))}
    </select>
  );
}

export const views: Views = {
  issues: () =>
    (
      <Layout title="Issues">
        <Form page="Issues" style="bulk" names={ISSUES.map((_, index) => pickName(index))}>
          <table class="list">
            {ISSUES.map((issue, index) => (
              <Row issue={issue} name={pickName(index)} />
            ))}
          </table>
          <button class="primary">Close</button>
        </Form>
      </Layout>
    ) as string,

  dashboard: (name) =>
    (
      <Layout title="Dashboard">
        <p class="greeting" safe>
          {message('greeting', name)}
        </p>
        <Panel heading={MESSAGES.summary!}>
          {TOTALS.map(({ key, amount }) => (
            <Total name={MESSAGES[key]!} amount={amount} />
          ))}
        </Panel>
        <Panel heading={MESSAGES.recent!}>
          {ORDERS.map((order) => (
            <OrderCard order={order} />
          ))}
        </Panel>
      </Layout>
    ) as string,

  profile: (profile, saved) =>
    (
      <Layout title="Profile">
        {saved ? <p class="notice">Saved.</p> : ''}
        <Form page="Profile" style="profile" names={FIELDS.map(({ name }) => name)}>
          {FIELDS.map((field) => (
            <div class="field">
              <label class="field-label" for={`Form0-${field.name}`}>
                {field.label}
              </label>
              <Control field={field} value={profile[field.name]} />
            </div>
          ))}
          <button class="primary">Save</button>
        </Form>
      </Layout>
    ) as string,
};
