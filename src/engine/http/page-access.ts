import type { RequestContext } from '../../runtime/index.js';
import type { Application } from '../application/application.js';
import { canonicalPath, splitUrl } from './addresses.js';
import type { Exchange } from './exchange.js';
import type { Access, SecurityConstraints } from './security-constraints.js';

/** What a request asks of a page, or of a service that has none. The constraints follow a page to all its addresses. */
export function addressesOf(
  pageName: string | undefined,
  { routes, servletPath, sources, shared: { contextPath } }: Application,
  constraints: SecurityConstraints,
  request: { readonly exchange: Exchange; readonly context: RequestContext },
): Pick<Access, 'paths' | 'isLoginPage'> {
  const inContext = (path: string): string =>
    decodeLeniently(`${path}/`.startsWith(`${contextPath}/`) ? path.slice(contextPath.length) || '/' : path);
  const [sent] = splitUrl(request.exchange.url);
  const requested = canonicalPath(sent) ?? sent;
  const route = pageName === undefined ? undefined : routes.of(pageName);
  const paths = [requested];
  if (route && !route.match(requested)) {
    // Under the servlet's path, the values of a page's own path are in the query.
    const values = Object.fromEntries(route.names.map((name) => [name, request.context.getParameter(name)]));
    paths.push(route.pathFor(values) ?? route.pattern);
  }
  // A page does not slip out from under the servlet's constraints by getting a path of its own.
  if (!constraints.covers(inContext(paths.at(-1)!)) && routes.match(requested)) paths.push(servletPath);
  // A plain HTML file can be asked for as a page. A constraint that admits nobody is only there to hide templates.
  const file = pageName === undefined ? undefined : sources.templateFiles.plainFileOf(pageName)?.path;
  const filePaths = file !== undefined && constraints.asksForRole(file) ? [file] : [];

  const [loginPath, loginQuery] = splitUrl(constraints.loginPage ?? '');
  const isLoginPage =
    pageName !== undefined &&
    loginPath !== '' &&
    (new URLSearchParams(loginQuery).get('service') === `page/${pageName}` ||
      routes.match(contextPath + loginPath)?.route.pageName === pageName);
  return { paths: [...paths.map(inContext), ...filePaths], isLoginPage };
}

function decodeLeniently(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
