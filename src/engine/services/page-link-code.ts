// Compiles what PageService would make of a link to a page that the template names. A test holds the two to the same URLs.
import type { Token } from 'path-to-regexp';
import { literal } from '../../support/flow/index.js';
import type { InlineUse, RequestCycle, Value } from '../../runtime/index.js';
import { requestStateOf } from '../request/request-state.js';
import { type NamedValues, segmentsFor, valueIn } from '../routes/page-route.js';
import { isNamed, queryOf } from '../routes/page-url.js';
import { PageService } from './page-services.js';
import { servletAddress, urlMarkup } from './service-link.js';

type LinkValues = NamedValues | readonly unknown[];

/**
 * Code for the URL as markup, with the fixed parts of the page's path as literals. It gives undefined where the service has
 * to make the link. `parameters` is undefined if they are not bound.
 */
export function pageUrlCode(use: InlineUse, page: string, parameters: Value | undefined): Value {
  const path = use.pathOf(page);
  if (!path) return parameters ? 'undefined' : use.apply(servletMarkup, use.cycle, literal(`page/${page}`));
  const { names, tokens } = path;
  const values = use.local(use.apply(linkValues, use.cycle, parameters ?? 'undefined', String(names.length)));

  const valueOf = (token: Exclude<Token, { type: 'text' }>): Value => {
    if (token.type === 'group') return `${filled(token.tokens)} ?? ''`;
    const place = [String(names.indexOf(token.name)), literal(token.name), String(token.type === 'wildcard')];
    return use.apply(segmentsAt, values, ...place);
  };
  /** Undefined as soon as a value is missing. */
  const filled = (group: readonly Token[], end = `''`): Value => {
    let tests = '';
    const parts = group.map((token) => {
      if (token.type === 'text') return literal(urlMarkup(token.value));
      const part = use.local('undefined');
      tests += `(${part} = ${valueOf(token)}) === undefined ? undefined : `;
      return part;
    });
    return `(${tests}${[...parts, end].join(' + ')})`;
  };

  const query = parameters && use.apply(queryMarkup, use.cycle, values, use.constant(names));
  return `${values} && ${filled(tokens, query)}`;
}

/** Not in development, where a link warns of its mistakes, nor if the application makes links to pages in its own way. */
function makesStockLinks({ engine }: RequestCycle): boolean {
  if (engine.development) return false;
  const service = engine.getService('page');
  return service.getLink === PageService.prototype.getLink && !service.linkMakerFor;
}

/** The path of the servlet depends on the request, so the address is taken from those that are kept. */
function servletMarkup(cycle: RequestCycle, service: string): string | undefined {
  return makesStockLinks(cycle) ? servletAddress(requestStateOf(cycle.engine), service).markup : undefined;
}

const NO_VALUES: LinkValues = [];

/** By name or in order. Undefined if they are more than the path has places for, or the service has to make the link. */
function linkValues(cycle: RequestCycle, parameters: unknown, places: number): LinkValues | undefined {
  if (!makesStockLinks(cycle)) return undefined;
  if (parameters === null || parameters === undefined) return NO_VALUES;
  const list: readonly unknown[] = Array.isArray(parameters) ? parameters : [parameters];
  if (isNamed(list[0])) return Array.isArray(list[0]) ? undefined : (list[0] as NamedValues);
  return list.length > places ? undefined : list;
}

function segmentsAt(values: LinkValues, index: number, name: string, isWildcard: boolean): string | undefined {
  return segmentsFor(Array.isArray(values) ? values[index] : valueIn(values as NamedValues, name), isWildcard);
}

function queryMarkup(cycle: RequestCycle, values: LinkValues, taken: readonly string[]): string {
  if (Array.isArray(values)) return '';
  const query = queryOf(values as NamedValues, taken, requestStateOf(cycle.engine), '&amp;');
  return query && `?${query}`;
}
