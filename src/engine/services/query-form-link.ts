import { urlFieldsOf } from '../../declarations/decorators/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { Link, RequestCycle } from '../../runtime/index.js';
import { requestStateOf } from '../request/request-state.js';
import { urlText } from '../routes/page-route.js';

/**
 * A link to the active page with the values of its path, and none of its `@QueryParam` properties. All that is not in
 * the path is among its parameters, since a browser drops the query from the action of a GET form.
 */
export function linkWithoutQuery(cycle: RequestCycle): Link {
  const { application, entry } = requestStateOf(cycle.engine);
  const { page } = cycle;
  const route = application.routes.of(page.pageName);
  const own = urlFieldsOf(page.constructor as Class)
    .filter(({ source }) => source === 'path')
    .map(({ name, property }): [string, unknown] => [name, Reflect.get(page, property)]);
  const values: Record<string, unknown> = {
    ...(entry.route?.route === route && entry.route?.values),
    ...Object.fromEntries(own),
  };
  const link = cycle.engine.getService('page').getLink(cycle, null, [page.pageName, values]);
  const [path = '', query] = link.getURL(null, false).split('?');
  if (query === undefined) return link;

  const inQuery = Object.keys(values).filter((name) => values[name] !== null && values[name] !== undefined);
  return {
    parameterNames: [...link.parameterNames, ...inQuery],
    getParameterValues: (name) => (inQuery.includes(name) ? [urlText(values[name])] : link.getParameterValues(name)),
    getURL: (anchor, includeParameters = true) => (includeParameters ? link.getURL(anchor) : path),
    getAbsoluteURL: (...parts) => link.getAbsoluteURL(...parts),
  };
}
