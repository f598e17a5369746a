import {
  didYouMean,
  errorCatalog,
  formatError,
  type Location,
  sentences,
  type TapestryError,
} from '../support/diagnostics/index.js';

export const fault = errorCatalog({
  'servlet-unknown': (name: string, known: Iterable<string>) => ({
    message: `The option "servlets" names "${name}", but web.xml maps no such servlet.`,
    fix: didYouMean(name, known) ?? 'Use the <servlet-name> of a Tapestry servlet that has a <servlet-mapping>.',
  }),
  'service-unknown': (name: string, known: Iterable<string>, status: number) => ({
    message: `There is no service "${name}".`,
    fix: didYouMean(name, known) ?? 'Correct the name, or declare the service with <service> or under "services".',
    status,
  }),
  'service-url-malformed': (service: string, form: string) => ({
    message: `A URL of the ${service} service has the form ${form}.`,
    fix: 'Let a link or form component write the URL.',
    status: 400,
  }),
  'service-link-parameters': (service: string, wanted: string) => ({
    message: `A link to the ${service} service takes ${wanted}.`,
    fix: "Pass that, or use the service's own link component, such as PageLink, DirectLink or ExternalLink.",
  }),
  'service-target-unknown': (cause: TapestryError) => ({
    message: `The URL names a component that does not exist. ${cause.message}`,
    fix: 'Load the page again: the link may be older than its template.',
    status: 404,
  }),
  'service-target-unsuitable': (service: string, target: string) => ({
    message: `The ${service} service cannot call ${target}.`,
    fix: 'Load the page again: the link may be older than its template. Let a link or form component write the URL.',
    status: 400,
  }),
  'page-not-external': (name: string) => ({
    message: `The page ${name} cannot be opened by the external service.`,
    fix: 'Give its class a method activateExternalPage(parameters, cycle).',
    status: 400,
  }),
  'page-not-active': () => ({
    message: 'No page is active yet.',
    fix: 'Call cycle.activate(page) first.',
  }),
  'page-not-listed': (className: string) => ({
    message: `${className} is not a page of this application.`,
    fix: 'List it under "pages".',
  }),
  'page-loads-later': (name: string) => ({
    message: `The page ${name} has to wait for a promise while it loads, which getPage cannot do.`,
    fix: 'Use "await cycle.loadPage(…)", or activate it by name or class.',
  }),
  'page-redirect-loop': (names: string[]) => ({
    message: `Pages redirect to each other without end: ${names.join(' > ')}.`,
    fix: 'Make the page that a redirect leads to accept the visitor.',
  }),
  'page-forgotten-while-changed': (name: string) => ({
    message: `The page ${name} cannot be forgotten, since this request has changed it.`,
    fix: 'Use cycle.discardPage(), which acts when the request ends.',
  }),
  'property-changed-late': (property: string, page: string) => ({
    message: `The persistent property "${property}" of ${page} is changed while the response is being written.`,
    fix: 'Change it in a listener or in pageBeginRender, or make it a plain property.',
  }),
  'locale-null': () => ({
    message: 'The locale of the engine must be a Locale.',
    fix: "Assign one, such as new Locale('de', 'CH').",
  }),
  'hook-promised': (name: string) => ({
    message: `${name} has given a promise, but its result is needed at once.`,
    fix: "Wait for what it needs beforehand, in the engine's setupForRequest or in an async provider.",
  }),
  'class-wrong-base': (className: string, role: string, base: string) => ({
    message: `${className} cannot be ${role}.`,
    fix: `Make it extend ${base}.`,
  }),
  'provider-unknown': (className: string, place: string, token: string) => ({
    message: `${className} asks for ${token} as ${place}, and no such provider is visible.`,
    fix: 'Provide it in a module of the application. If it reads "Object" or "undefined", import the class as a value or use @Inject().',
  }),
  'provider-not-exposed': (name: string, known: Iterable<string>) => ({
    message: `No provider is exposed as "${name}".`,
    fix: didYouMean(name, known) ?? 'Add it to the option "expose".',
  }),
  'route-invalid': (path: string, cause: unknown) => ({
    message: `"${path}" cannot be the path of a page: ${(cause as Error).message.replace(/;? visit .*/, '')}`,
    fix: 'Write it as for a Nest route, such as /books/:id.',
  }),
  'route-taken': (path: string, pageName: string, other: Location) => ({
    message: `The path "${path}" is already that of the page ${pageName}.`,
    fix: 'Give one of the two pages another path.',
    related: [other],
  }),
  'route-value-unknown': (name: string, path: string, known: readonly string[]) => ({
    message: `The path "${path}" has no ":${name}".`,
    fix: didYouMean(name, known) ?? `Add ":${name}" to the path, or use @QueryParam().`,
  }),
  'route-value-missing': (pageName: string, path: string, names: readonly string[]) => ({
    message: `This link to ${pageName} has no value for ${names.map((name) => `:${name}`).join(', ')}, so it does not lead to ${path}.`,
    fix: `Give it one, as in parameters="ognl:item.${names[0]}".`,
  }),
  'route-values-unfit': (pageName: string, names: readonly string[]) => ({
    message: `A link to ${pageName} takes ${names.length > 0 ? `values for ${names.join(', ')}` : 'no values for its path'}.`,
    fix: 'Give the values of the path in order, or one map of names and values.',
  }),
  'url-value-invalid': (name: string, status: number, cause: unknown) => ({
    message: `The URL has a value for "${name}" that does not fit its field.`,
    fix: 'Correct the URL. To accept such text, change the type of the field, or give its decorator a "parse" function.',
    status,
    cause,
  }),
  'asset-unknown': () => ({
    message: 'No declared asset has this path and checksum.',
    fix: 'Load the page again: the URL of a private asset changes with its content.',
    status: 404,
  }),
  'request-cross-site': (target: string, source: string | undefined, ownHost: string | undefined) => ({
    message: `Another site${source ? `, ${source},` : ''} sent this request, and it would run ${target}.`,
    fix: sentences(
      `To allow that, add the site to crossSite.trustedOrigins, or "${target}" to crossSite.open.`,
      ownHost !== undefined &&
        `If that is this site, a proxy has changed the Host header to "${ownHost}": have it keep the header, or send X-Forwarded-Host and trust the proxy.`,
    ),
    status: 403,
  }),
  'request-origin-hidden': (target: string) => ({
    message: `This request would run ${target}, and the browser does not say which site sent it: its Origin is "null".`,
    fix: 'If the form is your own, its page is in a sandboxed frame, or a proxy, a script or rel="noreferrer" gives it the Referrer-Policy no-referrer. Use same-origin there, or serve it over HTTPS.',
    status: 403,
  }),
  'request-too-large': (what: string, limit: number, option: string) => ({
    message: `The request has more than ${limit} ${what}.`,
    fix: `If that is real use, raise limits.${option}.`,
    status: 413,
  }),
  'request-unreadable': (reason: string, status: number) => ({
    message: `The body of the request cannot be read: ${reason}`,
    fix: 'Send a whole, uncompressed form in a common character set, and let no middleware read a multipart body first.',
    status,
  }),
  'constraint-user-unknown': (patterns: readonly string[]) => ({
    message: `The security constraint on ${patterns.join(', ')} asks for a role, and nothing tells who a visitor is. Its static files are not served, and its pages are refused unless a Nest guard covers them.`,
    fix: 'Set the option "userOf", which gives the user of a request and their roles.',
    status: 403,
  }),
  'constraint-login-needed': (patterns: readonly string[]) => ({
    message: `The security constraint on ${patterns.join(', ')} needs a login, and "userOf" gives no user for this request.`,
    fix: 'Log the visitor in with middleware or a guard. Static files and assets see only what middleware has done.',
    status: 401,
  }),
  'constraint-role-lacking': (roles: readonly string[]) => ({
    message: `The user has none of the roles that this security constraint admits: ${roles.join(', ')}.`,
    fix: 'If they should, have "userOf" give the role, spelled as in web.xml.',
    status: 403,
  }),
  'constraint-admits-nobody': (patterns: readonly string[]) => ({
    message: `The security constraint on ${patterns.join(', ')} admits nobody to this request.`,
    fix: 'To admit someone, name a role in an <auth-constraint> that holds for this method.',
    status: 403,
  }),
  'constraint-needs-https': () => ({
    message:
      'This security constraint has a <transport-guarantee>, and the request is not known to have come over HTTPS.',
    fix: "Use HTTPS. If a proxy ends it, have the platform trust that proxy's X-Forwarded-Proto.",
    status: 403,
  }),
  'user-malformed': () => ({
    message: 'The option "userOf" gave something that is not a user.',
    fix: 'Give { name, roles } with a string and an array, or undefined. It cannot be a promise: look the user up in middleware or a guard.',
  }),
  'filter-not-run': (className: string) => ({
    message: `The filter ${className} is not run.`,
    fix: 'If it is still needed, port it as Nest middleware. Then remove it from web.xml.',
  }),
  'forward-target-missing': (path: string) => ({
    message: `The request is forwarded to ${path}, and the context root serves no such file.`,
    fix: 'Correct the path. To send the browser to a path of the host, start it with a slash.',
    status: 404,
  }),
  'forward-loop': (path: string) => ({
    message: `Requests are forwarded without end, last to ${path}.`,
    fix: 'Check the filters, servlets and RedirectExceptions that lead to this path: one of them must answer.',
  }),
  'start-failed': (errors: readonly TapestryError[]) => ({
    message: `${errors.length === 1 ? 'An error keeps' : `${errors.length} errors keep`} the application from starting:\n\n${errors.map((error) => formatError(error)).join('\n\n')}\n`,
    fix: 'Mend what is listed, and start again.',
  }),
});
