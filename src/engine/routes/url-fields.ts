import {
  isConvertible,
  parseAs,
  type TextType,
  textTypeOf,
  type UrlField,
  urlFieldsOf,
  type WrittenChoices,
  writtenChoicesOf,
  writtenTypeOf,
} from '../../declarations/decorators/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { BasePage, RequestContext } from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { UrlValues } from './page-route.js';

interface FieldType {
  /** Of the field, or of its items. */
  readonly name: TextType;
  readonly isArray: boolean;
  /** The only values that the type allows, if it is an enum or the like. */
  readonly choices?: WrittenChoices['values'];
}

const writtenTypes = new WeakMap<UrlField, FieldType | undefined>();
const choiceTypes = new WeakMap<UrlField, FieldType | undefined>();

/** Sets the fields of the page that a URL names. Under its old URL, the values of its path can be in the query. */
export function bindUrlFields(
  page: BasePage,
  fields: readonly UrlField[],
  path: UrlValues | undefined,
  context: RequestContext,
): void {
  for (const field of fields) {
    const inPath = field.source === 'path' && path ? (path[field.name] as string | undefined) : undefined;
    const given = inPath === undefined ? context.getParameters(field.name) : [inPath];
    if (!given) continue;
    const type = choiceTypeOf(field, page) ?? typeOf(field, page);
    // An empty field of a GET form is no number, date or choice, but no error either.
    const takesEmpty = type.choices?.includes('') ?? (type.name === 'String' || type.name === 'Boolean');
    const texts = takesEmpty ? given : given.filter((text) => text !== '');
    const values = texts.map((text) => parse(field, type, text));
    if (values.length > 0) Reflect.set(page, field.property, type.isArray ? values : values[0]);
  }
}

/** What the page's fields hold now, by their names in the URL. */
export function urlValuesOf(page: BasePage): UrlValues {
  const fields = urlFieldsOf(page.constructor as Class);
  return Object.fromEntries(fields.map(({ name, property }) => [name, Reflect.get(page, property)]));
}

/** The compiler records an enum as a plain string or number. */
function choiceTypeOf(field: UrlField, page: BasePage): FieldType | undefined {
  if (!choiceTypes.has(field)) {
    const written = field.parse ? undefined : writtenChoicesOf(page.constructor as Class, field.property);
    choiceTypes.set(field, written && { name: 'String', isArray: written.isArray, choices: written.values });
  }
  return choiceTypes.get(field);
}

/** The compiler records `Object` for an inferred type and for `number | null`, and nothing of an array's items. */
function typeOf(field: UrlField, page: BasePage): FieldType {
  if (isConvertible(field.type)) return { name: field.type, isArray: false };
  // What `parse` gives is the value, unless the field is declared an array.
  if (field.parse) return { name: 'String', isArray: field.type === 'Array' };
  const initial: unknown = Reflect.get(page, field.property);
  const isArray = field.type === 'Array' || Array.isArray(initial);
  const name = textTypeOf(Array.isArray(initial) ? initial[0] : initial);
  if (name) return { name, isArray };
  if (!writtenTypes.has(field)) writtenTypes.set(field, writtenTypeOf(page.constructor as Class, field.property));
  return writtenTypes.get(field) ?? { name: 'String', isArray };
}

function parse({ name, source, parse: own, location }: UrlField, type: FieldType, text: string): unknown {
  let [value, cause]: unknown[] = [];
  try {
    if (type.choices) value = type.choices.find((choice) => String(choice) === text);
    else value = own ? own(text) : parseAs(type.name, text);
  } catch (error) {
    cause = error;
  }
  if (value === undefined) throw fault('url-value-invalid', location, name, source === 'path' ? 404 : 400, cause);
  return value;
}
