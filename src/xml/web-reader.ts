import { type Report, throwFirst } from '../diagnostics/index.js';
import type { Resource } from '../resources/index.js';
import { convertValue } from './configured-values.js';
import { readDistinct, readEach, stated } from './declaration-parts.js';
import { readDocument, trim, type XmlElement } from './document/index.js';
import { fault } from './errors.js';
import type { XmlOptions } from './options.js';
import type { FilterDescriptor, ServletDescriptor, WebDescriptor } from './web-descriptor.js';

/** Reads a `web.xml` of any version. It is not validated: most of what it may hold is meant for a servlet container. */
export function readWebDescriptor(resource: Resource, options: XmlOptions = {}): WebDescriptor {
  const { report = throwFirst } = options;
  const { root } = readDocument(resource, options);
  if (localName(root) !== 'web-app') throw fault('element-root-wrong', root.location, root.name, 'web-app');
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
    securityConstraints: find(root, 'security-constraint').map((element) => ({
      urlPatterns: texts(element, 'web-resource-collection', 'url-pattern'),
      restricted: find(element, 'auth-constraint').length > 0,
      location: element.location,
    })),
  });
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
  return readDistinct('filter', withClass, report, (element) => {
    const name = requiredText(element, 'filter-name');
    return {
      name,
      className: requiredText(element, 'filter-class'),
      initParameters: readParameters(find(element, 'init-param'), report),
      urlPatterns: mappingsOf(name).flatMap((mapping) => [
        ...texts(mapping, 'url-pattern'),
        ...texts(mapping, 'servlet-name').flatMap(patternsOfServlet),
      ]),
      location: element.location,
    };
  });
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
  if (!text) throw fault('element-missing', parent.location, name, parent.name);
  return text;
}

function texts(parent: XmlElement, ...path: string[]): string[] {
  return find(parent, ...path).map(textOf);
}

/** The elements at the end of a path of names. */
function find(parent: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ elements }) => elements.filter((element) => localName(element) === name)),
    [parent],
  );
}

function textOf(element: XmlElement): string {
  return trim(element.body).text;
}

function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}
