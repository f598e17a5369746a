import { attempt, type Location, type Report } from '../../../support/diagnostics/index.js';
import type { Deployment } from '../../../declarations/loader/index.js';
import { filesUnder, type Resource } from '../../../support/resources/index.js';
import { readDocument, type XmlElement } from '../../../declarations/xml/index.js';
import { BeanReader } from './bean-reader.js';
import { type Bean, namesIn } from './definitions.js';
import { fault } from './errors.js';

const LOCATIONS_PARAMETER = 'contextConfigLocation';
const DEFAULT_LOCATION = '/WEB-INF/applicationContext.xml';
const CLASSPATH_PREFIX = /^classpath\*?:/;
const MAKES_CONTEXT = /XmlApplicationContext|XmlBeanFactory/;

/** The definitions of all the bean files that an application loads. Of two with one name, the later stays. */
export class BeanFiles {
  readonly beans = new Map<string, Bean>();
  /** The name that each alias stands for. */
  readonly aliases = new Map<string, string>();
  readonly #read = new Set<string>();

  constructor(
    private readonly deployment: Deployment,
    private readonly report: Report,
  ) {
    const { descriptor, servlets, context } = deployment;
    const stated = [descriptor?.contextParameters, ...servlets.map(({ initParameters }) => initParameters)].flatMap(
      (parameters) => namesIn(parameters?.get(LOCATIONS_PARAMETER)),
    );
    const isDefault = stated.length === 0 && context.resource(DEFAULT_LOCATION).exists();
    for (const file of this.#namedInJava()) this.#readFile(file);
    for (const pattern of isDefault ? [DEFAULT_LOCATION] : stated) this.#readAll(pattern, undefined, undefined);
  }

  /** The files that a location of Spring's names: a path or a pattern, in the context root or on the classpath. */
  find(pattern: string, base?: Resource): Resource[] {
    const { context, classpath } = this.deployment;
    const isOnClasspath = CLASSPATH_PREFIX.test(pattern);
    const path = pattern.replace(CLASSPATH_PREFIX, '');
    const wanted = isOnClasspath
      ? classpath.resource(path)
      : (base?.relative(path.replace(/^\/(?!WEB-INF\/)/, '')) ?? context.resource(path));
    if (!/[*?]/.test(path)) return wanted.exists() ? [wanted] : [];
    const [folder, matcher] = [wanted.path.replace(/[^/]*[*?].*/, ''), matcherOf(wanted.path)];
    return filesUnder(wanted.root, folder)
      .filter((file) => matcher.test(file.path))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  #readAll(pattern: string, base: Resource | undefined, location: Location | undefined): void {
    const found = this.find(pattern, base);
    const assumed = found.length > 0 && !pattern.includes('*') ? [] : this.#besideSources(pattern, found);
    for (const file of assumed) this.report(fault('beans-file-assumed', location, file.displayName, pattern));
    if (found.length + assumed.length === 0) this.report(fault('beans-file-missing', location, pattern));
    for (const file of [...assumed, ...found]) this.#readFile(file);
  }

  /** A build often copies bean files from among the sources to where web.xml says that they are. */
  #besideSources(pattern: string, found: readonly Resource[]): Resource[] {
    const matcher = matcherOf(pattern.replace(/^.*[/:]/, ''));
    return this.#ownResources().filter(
      (file) => matcher.test(file.name) && !found.some(({ name }) => name === file.name) && isBeanFile(file),
    );
  }

  /** Those of `new ClassPathXmlApplicationContext("beans.xml")` and its like. */
  #namedInJava(): Resource[] {
    const sources = this.#ownResources().filter(({ name }) => name.endsWith('.java'));
    return sources
      .map((file) => file.read().toString('latin1'))
      .filter((code) => MAKES_CONTEXT.test(code))
      .flatMap((code) => [...code.matchAll(/"([^"\s]+\.xml)"/g)].map(([, path]) => path!))
      .flatMap((path) => [...this.find(path), ...this.find(`classpath:${path}`)])
      .filter(isBeanFile);
  }

  #ownResources(): Resource[] {
    return filesUnder(this.deployment.classpath, '/').filter(({ displayName }) => !displayName.includes('.jar!'));
  }

  #readFile(file: Resource): void {
    if (this.#read.has(file.displayName)) return;
    this.#read.add(file.displayName);
    const root = attempt(this.report, () => readDocument(file, {}).root);
    if (root) this.#readBeans(root, file);
  }

  #readBeans(root: XmlElement, file: Resource): void {
    const reader = new BeanReader(root);
    for (const element of root.elements) {
      const [name, bean] = [element.localName, reader.read(element)];
      if (bean) this.#add(bean);
      else if (name === 'import') this.#readAll(element.attribute('resource') ?? '', file, element.location);
      else if (name === 'alias') this.aliases.set(element.attribute('alias') ?? '', element.attribute('name') ?? '');
      else if (name !== 'description') this.report(fault('beans-element-unsupported', element.location, element.name));
    }
  }

  /** As in Spring, a bean without a name goes by that of its class. */
  #add(bean: Bean): void {
    const stem = bean.className ?? bean.parent ?? 'bean';
    const [name = this.beans.has(stem) ? `${stem}#${this.beans.size}` : stem, ...aliases] = bean.names;
    this.beans.set(name, bean);
    for (const alias of aliases) this.aliases.set(alias, name);
  }
}

/** For a pattern with `*`, `**` and `?`. */
export function matcherOf(pattern: string): RegExp {
  const wildcards: Readonly<Record<string, string>> = { '**/': '(.*/)?', '*': '[^/]*', '?': '[^/]' };
  return new RegExp(`^${pattern.replace(/\*\*\/|\W/g, (sign) => wildcards[sign] ?? `\\${sign}`)}$`);
}

function isBeanFile(file: Resource): boolean {
  return /<(\w+:)?beans[\s>]/.test(file.read().toString('latin1'));
}
