import type { UnportedClass } from '../check/index.js';
import type { Location } from '../../support/diagnostics/index.js';
import { springClasses } from '../../nest/ported-code/index.js';
import { type Deployment, type Servlet, SPECIFICATION_PARAMETER } from '../../declarations/loader/index.js';
import type { JavaProgram } from './java/index.js';

interface Named {
  readonly className: string;
  readonly location: Location;
}

/** The classes that web.xml names, which a servlet container would have run. */
export class ContainerClasses {
  /** Those of the filters that have a mapping. */
  readonly #filters: readonly (Named & { readonly urlPatterns: readonly string[] })[];
  /** Those of the listeners and of Tapestry's servlets. */
  readonly #starters: readonly Named[];

  constructor(
    private readonly deployment: Deployment,
    private readonly program: JavaProgram | undefined,
  ) {
    const { filters = [], listeners = [], servlets = [] } = deployment.descriptor ?? {};
    const isOwn = ({ className }: Named): boolean => !className.startsWith('org.apache.tapestry.');
    const applications = servlets.flatMap(({ name, className, location }) =>
      className && deployment.servlets.some((servlet) => servlet.name === name) ? { className, location } : [],
    );
    this.#filters = filters.filter((filter) => isOwn(filter) && filter.urlPatterns.length > 0);
    this.#starters = [...listeners, ...applications].filter(isOwn);
  }

  get hasFilters(): boolean {
    return this.#filters.length > 0;
  }

  /** Whether a security constraint needs to know the user. */
  get asksForRoles(): boolean {
    return this.deployment.descriptor?.securityConstraints.some(({ roles }) => roles?.length) ?? false;
  }

  get usesSpring(): boolean {
    return [...this.#filters, ...this.#starters].some(({ className }) => Object.hasOwn(springClasses, className));
  }

  /** Those with source. */
  get translated(): string[] {
    return [...this.#filters, ...this.#starters]
      .map(({ className }) => className)
      .filter((name) => this.program?.has(name));
  }

  /** A filter may be all that protects a page, so one without source becomes a stub that refuses requests. */
  get stubs(): UnportedClass[] {
    const missing = this.#filters.filter(({ className }) => !this.#isCarriedOver(className));
    return [...new Map(missing.map(({ className, location }) => [className, location]))].map(([name, location]) => ({
      class: name,
      roles: ['filter'],
      namedAt: [location],
      properties: [],
      listeners: [],
      methods: [],
      staticFields: [],
      staticMethods: [],
    }));
  }

  /** The listeners and servlets whose code the project lacks. */
  get notRun(): Named[] {
    const { descriptor, servlets } = this.deployment;
    const others = (descriptor?.servlets ?? []).flatMap(({ name, className, location }) =>
      className && !servlets.some((servlet) => servlet.name === name) ? { className, location } : [],
    );
    return [...this.#starters.filter(({ className }) => !this.#isCarriedOver(className)), ...others];
  }

  /** The classes whose code runs before any page of a servlet can. */
  before({ urlPatterns }: Servlet): string[] {
    const covers = (pattern: string): boolean =>
      urlPatterns.includes(pattern) ||
      (pattern.endsWith('*') &&
        urlPatterns.some((own) => `${own.replace(/^\*/, '/')}/`.startsWith(pattern.slice(0, -1))));
    const filters = this.#filters.filter((filter) => filter.urlPatterns.some(covers));
    return [...this.#starters, ...filters].map(({ className }) => className);
  }

  /** The project keeps no Java, so a specification that a servlet names in code becomes its init parameter. */
  withSpecificationPaths(webXml: Buffer): Buffer {
    const { servlets, descriptor } = this.deployment;
    const text = webXml.toString('latin1');
    const edited = text.replace(/<!--[^]*?-->|<servlet[\s>][^]*?<\/servlet-class>/g, (part) => {
      const name = part.startsWith('<!--') ? undefined : /<servlet-name>\s*([^<]*?)\s*</.exec(part)?.[1];
      const [path, stated] = [servlets, descriptor?.servlets ?? []].map((list) =>
        list.find((servlet) => servlet.name === name)?.initParameters.get(SPECIFICATION_PARAMETER),
      );
      if (path === stated || path === undefined) return part;
      return `${part}<init-param><param-name>${SPECIFICATION_PARAMETER}</param-name><param-value>${path}</param-value></init-param>`;
    });
    return Buffer.from(edited, 'latin1');
  }

  #isCarriedOver(className: string): boolean {
    return Object.hasOwn(springClasses, className) || (this.program?.has(className) ?? false);
  }
}
