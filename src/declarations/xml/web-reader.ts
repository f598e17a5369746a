import { type Report, throwFirst } from '../../support/diagnostics/index.js';
import type { Resource } from '../../support/resources/index.js';
import { convertValue } from './configured-values.js';
import { readDistinct, readEach, stated } from './declaration-parts.js';
import { readDocument, trim, type XmlElement } from './document/index.js';
import { fault } from './errors.js';
import type { XmlOptions } from './options.js';
import type { FilterDescriptor, SecurityConstraint, ServletDescriptor, WebDescriptor } from './web-descriptor.js';

const CONSTRAINT_CHILDREN = new Map([
  ['security-constraint', ['display-name', 'web-resource-collection', 'auth-constraint', 'user-data-constraint']],
  ['web-resource-collection', ['web-resource-name', 'url-pattern', 'http-method', 'http-method-omission']],
  ['user-data-constraint', ['transport-guarantee']],
]);

/** Reads a `web.xml` of any version. It is not validated: most of what it may hold is meant for a servlet container. */
export function readWebDescriptor(resource: Resource, options: XmlOptions = {}): WebDescriptor {
  const { report = throwFirst } = options;
  const { root } = readDocument(resource, options);
  if (root.localName !== 'web-app') throw fault('element-root-wrong', root.location, root.name, 'web-app');
  const servlets = readServlets(root, report);
  return stated({
    servlets,
    filters: readFilters(root, servlets, report),
    listeners: find(root, 'listener', 'listener-class').map((element) => ({
      className: textOf(element),
      location: element.location,
    })),
    contextParameters: readParameters(find(root, 'context-param'), report),
    sessionTimeoutMinutes: readEach(find(root, 'session-config', 'session-timeout'), report, (element) =>
      Number(convertValue(textOf(element), 'int', element.location)),
    ).at(-1),
    welcomeFiles: texts(root, 'welcome-file-list', 'welcome-file'),
    mimeTypes: new Map(
      readEach(find(root, 'mime-mapping'), report, (element) => [
        requiredText(element, 'extension').replace(/^\./, '').toLowerCase(),
        requiredText(element, 'mime-type'),
      ]),
    ),
    securityConstraints: readEach(find(root, 'security-constraint'), report, readConstraint).flat(),
    securityRoles: texts(root, 'security-role', 'role-name'),
    deniesUncoveredMethods: find(root, 'deny-uncovered-http-methods').length > 0,
    login: {
      method: texts(root, 'login-config', 'auth-method')[0]?.toUpperCase(),
      realm: texts(root, 'login-config', 'realm-name')[0],
      page: texts(root, 'login-config', 'form-login-config', 'form-login-page')[0],
    },
  });
}

/** A misspelt element would leave open what it was meant to close, so here alone the names are checked. */
function readConstraint(constraint: XmlElement): SecurityConstraint[] {
  requireKnownChildren(constraint);
  const collections = find(constraint, 'web-resource-collection');
  if (collections.length === 0)
    throw fault('element-required', constraint.location, 'web-resource-collection', constraint.name);
  const guarantees = texts(constraint, 'user-data-constraint', 'transport-guarantee');
  const asksForRoles = find(constraint, 'auth-constraint').length > 0;
  return collections.map((collection) => {
    const methodsIn = (name: string): string[] => texts(collection, name).map((method) => method.toUpperCase());
    return {
      // Old containers took `admin/*` for `/admin/*`.
      urlPatterns: texts(collection, 'url-pattern').map((pattern) => pattern.replace(/^(?=[^/*])/, '/')),
      methods: methodsIn('http-method'),
      omittedMethods: methodsIn('http-method-omission'),
      roles: asksForRoles ? texts(constraint, 'auth-constraint', 'role-name') : undefined,
      confidential: guarantees.some((guarantee) => guarantee.toUpperCase() !== 'NONE'),
      location: constraint.location,
    };
  });
}

function requireKnownChildren(parent: XmlElement): void {
  const known = CONSTRAINT_CHILDREN.get(parent.localName);
  if (!known) return;
  for (const child of parent.elements) {
    if (child.localName !== 'description' && !known.includes(child.localName))
      throw fault('element-unknown', child.location, child.name, parent.name, known);
    requireKnownChildren(child);
  }
}

function readServlets(root: XmlElement, report: Report): ServletDescriptor[] {
  const mappingsOf = indexMappings(root, 'servlet', report);
  return readDistinct('servlet', find(root, 'servlet'), report, (element) => {
    const name = requiredText(element, 'servlet-name');
    return stated({
      name,
      className: texts(element, 'servlet-class')[0],
      jspFile: texts(element, 'jsp-file')[0],
      initParameters: readParameters(find(element, 'init-param'), report),
      urlPatterns: mappingsOf(name).flatMap((mapping) => texts(mapping, 'url-pattern')),
      location: element.location,
    });
  });
}

function readFilters(root: XmlElement, servlets: readonly ServletDescriptor[], report: Report): FilterDescriptor[] {
  const mappingsOf = indexMappings(root, 'filter', report);
  const patternsOfServlet = (wanted: string): string[] =>
    servlets.filter(({ name }) => wanted === '*' || wanted === name).flatMap(({ urlPatterns }) => urlPatterns);
  // From version 3.0 on, an annotation may name the class.
  const withClass = find(root, 'filter').filter((element) => find(element, 'filter-class').length > 0);
  const order = texts(root, 'filter-mapping', 'filter-name');
  return readDistinct('filter', withClass, report, (element) => {
    const name = requiredText(element, 'filter-name');
    return {
      name,
      className: requiredText(element, 'filter-class'),
      initParameters: readParameters(find(element, 'init-param'), report),
      urlPatterns: mappingsOf(name)
        .filter(coversRequests)
        .flatMap((mapping) => [
          ...texts(mapping, 'url-pattern'),
          ...texts(mapping, 'servlet-name').flatMap(patternsOfServlet),
        ]),
      location: element.location,
    };
  }).sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}

/** A mapping may be for forwards, includes or errors alone. */
function coversRequests(mapping: XmlElement): boolean {
  const dispatchers = texts(mapping, 'dispatcher');
  return dispatchers.length === 0 || dispatchers.includes('REQUEST');
}

/** A mapping may name what the file does not declare, such as the container's "default" servlet. */
function indexMappings(root: XmlElement, kind: 'servlet' | 'filter', report: Report): (name: string) => XmlElement[] {
  const mappings = readEach(find(root, `${kind}-mapping`), report, (element) => ({
    element,
    target: requiredText(element, `${kind}-name`),
  }));
  return (name) => mappings.filter(({ target }) => target === name).map(({ element }) => element);
}

function readParameters(elements: readonly XmlElement[], report: Report): Map<string, string> {
  return new Map(
    readEach(elements, report, (element) => [
      requiredText(element, 'param-name'),
      texts(element, 'param-value')[0] ?? '',
    ]),
  );
}

function requiredText(parent: XmlElement, name: string): string {
  const [text] = texts(parent, name);
  if (!text) throw fault('element-required', parent.location, name, parent.name);
  return text;
}

function texts(parent: XmlElement, ...path: string[]): string[] {
  return find(parent, ...path).map(textOf);
}

/** The elements at the end of a path of names. */
function find(parent: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ elements }) => elements.filter((element) => element.localName === name)),
    [parent],
  );
}

function textOf(element: XmlElement): string {
  return trim(element.body).text;
}
