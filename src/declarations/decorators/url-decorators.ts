import 'reflect-metadata';
import type { Location } from '../../support/diagnostics/index.js';
import type { Class } from '../model/index.js';
import { locationOfCall } from './call-site.js';
import { fault } from './errors.js';

/** Options of `@PathParam()` and `@QueryParam()`. */
export interface UrlValueOptions {
  /** The name in the URL. Default: the field's. */
  readonly name?: string;
  /** Makes the value from the text, and throws or gives undefined if that will not do. Default: by the field's type. */
  parse?(text: string): unknown;
}

/** A field of a page that a part of its URL stands for. */
export interface UrlField {
  readonly source: 'path' | 'query';
  readonly name: string;
  readonly property: string;
  /** The name of the type that the compiler recorded, such as `Number`. */
  readonly type: string | undefined;
  readonly parse: UrlValueOptions['parse'];
  readonly location: Location;
}

interface PagePath {
  readonly path: string;
  readonly location: Location;
}

const FIELDS = Symbol.for('nest-tapestry.url-fields');
const PATH = Symbol.for('nest-tapestry.path');
const ROUTABLE = Symbol.for('nest-tapestry.routable');

/** Sets the field from a `:name` of the page's path. A `number`, `boolean` or `Date` field is converted; bad text is a 404. */
export function PathParam(options: string | UrlValueOptions = {}): PropertyDecorator {
  return urlField('path', options, locationOfCall(PathParam));
}

/** Sets the field from the query, if that has the name. An array field gets every value; bad text is a 400. */
export function QueryParam(options: string | UrlValueOptions = {}): PropertyDecorator {
  return urlField('query', options, locationOfCall(QueryParam));
}

export function urlFieldsOf(type: Class): readonly UrlField[] {
  return (Reflect.getMetadata(FIELDS, type) as UrlField[] | undefined) ?? [];
}

export function declareUrl(
  type: object,
  { path, routable }: { path?: string; routable?: boolean },
  location: Location,
): void {
  if (routable !== undefined) Reflect.defineMetadata(ROUTABLE, routable, type);
  if (path === undefined) return;
  if (!isRoutable(type)) throw fault('decorator-path-unroutable', location, path);
  Reflect.defineMetadata(PATH, { path, location } satisfies PagePath, type);
}

export function isRoutable(type: object): boolean {
  return Reflect.getMetadata(ROUTABLE, type) !== false;
}

/** Like a name, a path is not inherited. */
export function pagePathOf(type: object): PagePath | undefined {
  return Reflect.getOwnMetadata(PATH, type) as PagePath | undefined;
}

function urlField(
  source: UrlField['source'],
  options: string | UrlValueOptions,
  location: Location,
): PropertyDecorator {
  const { name, parse } = typeof options === 'string' ? { name: options, parse: undefined } : options;
  return (prototype, key) => {
    const [owner, property] = [prototype.constructor as Class, String(key)];
    const type = (Reflect.getMetadata('design:type', prototype, key) as Class | undefined)?.name;
    const field: UrlField = { source, name: name ?? property, property, type, parse, location };
    Reflect.defineMetadata(
      FIELDS,
      [...urlFieldsOf(owner).filter((other) => other.property !== property), field],
      owner,
    );
  };
}
