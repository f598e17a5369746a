import { isArrayLike, JavaIterator, javaString, Locale } from '../../java/index.js';
import { type AbstractComponent, ApplicationRuntimeException, isTrue, itemsOf } from '../../runtime/index.js';

type Sized = Iterable<unknown> | null | undefined;

const isBlank = (text: string | null | undefined): boolean => !text?.trim();
const size = (items: Sized): number => (isArrayLike(items) ? items.length : [...(items ?? [])].length);

/** The constants and helpers of `org.apache.tapestry.Tapestry`. */
export const Tapestry = {
  HOME_SERVICE: 'home',
  PAGE_SERVICE: 'page',
  DIRECT_SERVICE: 'direct',
  ACTION_SERVICE: 'action',
  EXTERNAL_SERVICE: 'external',
  RESTART_SERVICE: 'restart',
  RESET_SERVICE: 'reset',
  ASSET_SERVICE: 'asset',
  TAGSUPPORT_SERVICE: 'tagsupport',
  TAG_SUPPORT_SERVICE_ATTRIBUTE: 'org.apache.tapestry.tagsupport.service',
  TAG_SUPPORT_SERVLET_PATH_ATTRIBUTE: 'org.apache.tapestry.tagsupport.servlet-path',
  TAG_SUPPORT_PARAMETERS_ATTRIBUTE: 'org.apache.tapestry.tagsupport.parameters',
  SERVICE_QUERY_PARAMETER_NAME: 'service',
  PARAMETERS_QUERY_PARAMETER_NAME: 'sp',
  TEMPLATE_EXTENSION_PROPERTY: 'org.apache.tapestry.template-extension',
  DEFAULT_TEMPLATE_EXTENSION: 'html',
  LINK_COMPONENT_ATTRIBUTE_NAME: 'org.apache.tapestry.active-link-component',
  PARAMETER_PROPERTY_NAME_SUFFIX: 'Binding',
  VERSION: '3.0.4',
  evaluateBoolean: isTrue,
  isBlank,
  isNull: isBlank,
  isNonBlank: (text: string | null | undefined): boolean => !isBlank(text),
  size,
  isEmpty: (items: Sized): boolean => size(items) === 0,
  coerceToIterator: (value: unknown): JavaIterator<unknown> | null =>
    value === null || value === undefined ? null : new JavaIterator(itemsOf(value)),
  getLocale: (name: string): Locale => Locale.parse(name) ?? Locale.ROOT,
  getClassName: (type: { readonly name: string }): string => type.name,
  close: (stream: { close(): void } | null): void => stream?.close(),
  convertMapToArray: (map: ReadonlyMap<unknown, unknown> | null): unknown[] | null =>
    map?.size ? [...map].flat() : null,
  convertArrayToMap(items: readonly unknown[] | null): Map<unknown, unknown> | null {
    if (!items?.length) return null;
    return new Map(items.flatMap((key, index) => (index % 2 === 0 ? [[key, items[index + 1]] as const] : [])));
  },
  /** Tapestry's catalog of error messages is not here, so a message is its key and its values. */
  getMessage: (key: string): string => key,
  format: (key: string, ...values: unknown[]): string =>
    `${key}: ${values
      .flat()
      .map((value) => javaString(value))
      .join(', ')}`,
  fireObservedChange: (component: AbstractComponent, name: string, value: unknown): void =>
    component.fireObservedChange(name, value),
  createRequiredParameterException: (component: AbstractComponent, name: string): ApplicationRuntimeException =>
    new ApplicationRuntimeException(`${component.extendedId} needs a value for its parameter ${name}.`),
  createNullBindingException: (binding: object): ApplicationRuntimeException =>
    new ApplicationRuntimeException(`The value of ${javaString(binding)} is null.`),
  createRenderOnlyPropertyException: (component: AbstractComponent, name: string): ApplicationRuntimeException =>
    new ApplicationRuntimeException(`${component.extendedId} has its ${name} only while it renders.`),
};

/** Nothing has this type: the class has only static members. */
export type Tapestry = object;
