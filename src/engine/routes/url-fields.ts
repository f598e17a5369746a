import { type UrlField, urlFieldsOf } from '../../decorators/index.js';
import type { Class } from '../../model/index.js';
import type { BasePage, RequestContext } from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { UrlValues } from './page-route.js';

const FLAGS = new Map([
  ['', true],
  ['true', true],
  ['1', true],
  ['on', true],
  ['false', false],
  ['0', false],
]);

const PARSERS = new Map<string | undefined, (text: string) => unknown>([
  ['Number', (text) => (/^-?\d+(\.\d+)?$/.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined)],
  ['BigInt', (text) => (/^-?\d{1,100}$/.test(text) ? BigInt(text) : undefined)],
  ['Boolean', (text) => FLAGS.get(text)],
  ['Date', (text) => (/^\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Date.parse(text)) ? new Date(text) : undefined)],
]);

/** Sets the fields of the page that a URL names. Under its old URL, the values of its path can be in the query. */
export function bindUrlFields(
  page: BasePage,
  fields: readonly UrlField[],
  path: UrlValues | undefined,
  context: RequestContext,
): void {
  for (const field of fields) {
    const inPath = field.source === 'path' && path ? (path[field.name] as string | undefined) : undefined;
    // An empty field of a GET form is no number or date, but no error either.
    const given = context
      .getParameters(field.name)
      ?.filter((text) => text !== '' || !/^(Number|BigInt|Date)$/.test(field.type ?? ''));
    const values = (inPath === undefined ? (given ?? []) : [inPath]).map((text) => parse(field, text));
    if (values.length > 0) Reflect.set(page, field.property, field.type === 'Array' ? values : values[0]);
  }
}

/** What the page's fields hold now, by their names in the URL. */
export function urlValuesOf(page: BasePage): UrlValues {
  const fields = urlFieldsOf(page.constructor as Class);
  return Object.fromEntries(fields.map(({ name, property }) => [name, Reflect.get(page, property)]));
}

function parse({ name, type, source, parse: own, location }: UrlField, text: string): unknown {
  let [value, cause]: unknown[] = [];
  try {
    value = (own ?? PARSERS.get(type) ?? String)(text);
  } catch (error) {
    cause = error;
  }
  if (value === undefined) throw fault('url-value-invalid', location, name, source === 'path' ? 404 : 400, cause);
  return value;
}
