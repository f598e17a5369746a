import { z } from 'zod';

const PEOPLE = ['Ada Lovelace', 'Grace Hopper', "Tim O'Reilly", 'Edsger Dijkstra', 'Barbara Liskov'];
const LABELS = ['bug', 'ui', 'docs', 'api', 'urgent'];

export const ISSUES = Array.from({ length: 50 }, (_, index) => ({
  id: 1200 + index,
  title: index % 7 ? `The export of report ${index} stops early` : `Totals of <draft> & final ${index} differ`,
  open: index % 3 > 0,
  selected: index % 10 === 0,
  priority: 1 + (index % 4),
  owner: { login: `user${index % 5}`, name: PEOPLE[index % 5]! },
  labels: LABELS.slice(index % 3, 2 + (index % 4)),
}));
export type Issue = (typeof ISSUES)[number];

export const TOTALS = ['orders', 'revenue', 'refunds', 'visitors'].map((key, index) => ({
  key,
  amount: 1234.5 * (index + 1) ** 3,
}));

export const ORDERS = Array.from({ length: 12 }, (_, index) => ({
  id: 9000 + index,
  customer: PEOPLE[index % 5]!,
  placed: new Date(Date.UTC(2024, index, 3 + index, 12)),
  total: 19.99 * (index + 1) ** 2,
  items: 1 + (index % 5),
  shipped: index % 4 > 0,
}));
export type Order = (typeof ORDERS)[number];

/** The same as Dashboard.properties, for the peers. */
export const MESSAGES: Readonly<Record<string, string>> = {
  greeting: 'Welcome back, {0}',
  summary: 'Summary',
  recent: 'Recent orders',
  orders: 'Orders',
  revenue: 'Revenue',
  refunds: 'Refunds',
  visitors: 'Visitors',
  items: '{0} items for {1}',
  shipped: 'Shipped',
  waiting: 'Waiting',
};

export const DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
export const AMOUNT = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export const MENU = [
  ['Issues', '/issues'],
  ['Dashboard', '/dashboard'],
  ['Profile', '/profile'],
  ['Team', '/team'],
  ['Help', '/help'],
] as const;

export const OPTIONS = {
  country: ['France', 'Germany', 'India', 'Japan', 'Kenya', 'Mexico', 'Norway', 'Spain'],
  language: ['English', 'French', 'German', 'Spanish'],
  plan: ['Free', 'Team', 'Business'],
};

export const PROFILE = {
  firstName: 'Ada',
  lastName: 'Lovelace',
  company: 'Babbage & Co',
  role: 'Analyst',
  street: '1 Mill Lane',
  city: 'Leeds',
  zip: 'LS1',
  email: 'ada@example.org',
  phone: '0113 496 0000',
  site: 'https://example.org',
  age: 36,
  seats: 5,
  country: 'Norway',
  language: 'English',
  plan: 'Team',
  news: true,
  digest: false,
  beta: true,
  bio: 'Writes notes on engines.',
  remarks: 'Ring twice.',
};
export type Profile = typeof PROFILE;

const TYPES: Readonly<Record<string, string>> = {
  email: 'email',
  phone: 'tel',
  site: 'url',
  age: 'number',
  seats: 'number',
  ...Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, 'select'])),
  ...Object.fromEntries(['news', 'digest', 'beta'].map((name) => [name, 'checkbox'])),
  bio: 'textarea',
  remarks: 'textarea',
};

export const FIELDS = (Object.keys(PROFILE) as (keyof Profile)[]).map((name) => ({
  name,
  label: name.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase()),
  type: TYPES[name] ?? 'text',
  options: OPTIONS[name as keyof typeof OPTIONS] as string[] | undefined,
}));
export type FormField = (typeof FIELDS)[number];

/** Every contender checks what is posted with this. */
export const SCHEMA = z.object({
  firstName: z.string().min(1),
  lastName: z.string().min(1),
  email: z.email(),
  age: z.number().int().min(18),
  seats: z.number().int().positive(),
});
