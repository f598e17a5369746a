import type { Location, Report } from '../../../support/diagnostics/index.js';
import type { Deployment } from '../../../declarations/loader/index.js';
import { Code, docComment, Imports, literal, PACKAGE, type ProjectClass } from '../code/index.js';
import type { FactsOf } from '../java/index.js';
import { CONTEXT_ROOT, pathInCopy } from '../web-files.js';
import { BeanFiles } from './bean-files.js';
import { BeanGraph } from './bean-graph.js';
import { type Bean, pairsOf, textOf, valuesOf, within } from './definitions.js';
import { fault } from './errors.js';
import { locationsOf, ProviderWriter, type Surroundings } from './provider-writer.js';
import { stockClassOf } from './stock-beans.js';

export const BEANS_MODULE = 'beans.ts';

/** A bean that throws when it is used. */
export interface UnportedBean {
  readonly name: string;
  /** With its aliases. */
  readonly names: readonly string[];
  readonly reason: string;
  readonly location: Location;
  /** Whether a bean that works is given it. */
  readonly isInjected: boolean;
}

export interface WrittenBeans {
  readonly source: string;
  readonly names: readonly string[];
  readonly unported: readonly UnportedBean[];
}

/** The beans of an application's Spring files, which become Nest providers. */
export class SpringBeans {
  readonly #files: BeanFiles;
  readonly #graph: BeanGraph;

  constructor(
    deployment: Deployment,
    factsOf: FactsOf,
    private readonly report: Report,
  ) {
    this.#files = new BeanFiles(deployment, report);
    this.#graph = new BeanGraph(this.#files, factsOf, report);
  }

  /** The classes with source that the files name. */
  get classNames(): string[] {
    const named = [...this.#graph.beans.values()].flatMap((bean) => [
      bean.className,
      ...valuesOf(bean)
        .flatMap(within)
        .map((value) => (value.kind === 'constant' ? value.field.replace(/\.[^.]*$/, '') : textOf(value))),
    ]);
    return [...new Set(named)].flatMap((name) => (name?.includes('.') && this.#graph.factsOf(name) ? name : []));
  }

  /** Undefined if there is no bean. */
  write(placeOf: (javaName: string) => ProjectClass | undefined): WrittenBeans | undefined {
    const graph = this.#graph;
    if (graph.beans.size === 0) return undefined;
    const imports = new Imports(BEANS_MODULE);
    const configurers = [...graph.beans.values()].filter((bean) => this.#isConfigurer(bean));
    let usesSettings = false;
    const settings = (): Code => {
      usesSettings = true;
      return new Code('settings');
    };
    const surroundings: Surroundings = {
      graph,
      imports,
      settings: configurers.length > 0 ? settings : undefined,
      classNamed: (javaName) => {
        const place = placeOf(javaName);
        return place && imports.addClass(place);
      },
      filesAt: (locations, bean) => this.#filesAt(locations, bean, imports),
    };
    const providers = new Map(
      [...graph.beans].map(([name, bean]) => [name, new ProviderWriter(name, bean, surroundings)]),
    );
    const aliases = [...graph.aliases.keys()]
      .filter((alias) => !providers.has(alias) && providers.has(graph.canonical(alias)))
      .map((alias) => literal({ provide: alias, useExisting: graph.canonical(alias) }));
    const entries = [...providers].map(([name, { code }], index, all) => {
      const [file, before] = [name, all[index - 1]?.[0] ?? ''].map((one) => graph.beans.get(one)?.location.file);
      return file === before ? code.text : `\n// From ${file!.replace(/^.*[\\/]/, '')}\n${code.text}`;
    });
    const module = `${imports.add('SpringModule', `${PACKAGE}/java`).text}.register([\n${[...entries, ...aliases].join(',\n')}\n])`;
    const preamble = usesSettings ? this.#settingsOf(configurers, imports) : '';
    if (/\bBeans\./.test(module + preamble)) imports.add('Beans', `${PACKAGE}/java`);
    const comment = docComment(
      "Spring's beans, as providers under the same names. Any other provider may take the place of one.",
    );
    return {
      source: imports.above(preamble, `${comment}\nexport const beans = ${module};`),
      names: [...providers.keys()].filter((name) => !graph.inner.has(name)),
      unported: this.#unportedAmong(providers),
    };
  }

  #isConfigurer(bean: Bean): boolean {
    const classes = [bean.className ?? '', ...(this.#graph.classOf(bean)?.lineage ?? [])];
    return classes.some((className) => /PlaceholderConfigurer$/.test(stockClassOf({ ...bean, className })));
  }

  #settingsOf(configurers: readonly Bean[], imports: Imports): string {
    // Later values win in `placeholders`. In Spring the first configurer wins, and within one the last file.
    const last = configurers.toReversed();
    const files = last.flatMap((bean) => this.#filesAt(locationsOf(bean), bean, imports));
    const defaults = last
      .flatMap(({ properties }) => properties.get('properties') ?? [])
      .flatMap((value) => ('items' in value ? pairsOf(value) : []))
      .map((pair) => pair.map(textOf));
    const args = [files, ...(defaults.length > 0 ? [defaults] : [])];
    return `/** Fills in placeholders from these files, and else from the environment. */
const settings = Beans.placeholders(${args.map(literal).join(', ')});`;
  }

  #filesAt(locations: readonly string[], { location }: Bean, imports: Imports): Code[] {
    return locations.flatMap((pattern) => {
      if (pattern.startsWith('file:')) return new Code(literal(pattern.replace(/^file:(\/\/)?/, '')));
      const found = this.#files.find(pattern);
      if (found.length === 0) this.report(fault('beans-file-missing', location, pattern));
      const paths =
        found.length > 0
          ? found.map(pathInCopy)
          : [pattern.replace(/^classpath\*?:\/?/, '/WEB-INF/classes/').replace(/^\/?/, '/')];
      const join = imports.add('join', 'node:path').text;
      return paths.map((path) => new Code(`${join}(import.meta.dirname, ${literal(`../${CONTEXT_ROOT}${path}`)})`));
    });
  }

  #unportedAmong(providers: ReadonlyMap<string, ProviderWriter>): UnportedBean[] {
    const graph = this.#graph;
    const working = [...graph.beans].filter(([name]) => !providers.get(name)!.obstacle);
    const injected = new Set(working.flatMap(([, bean]) => graph.needsOf(bean)));
    return [...providers].flatMap(([name, { obstacle }]) => {
      if (!obstacle) return [];
      const names = [name, ...[...graph.aliases.keys()].filter((alias) => graph.canonical(alias) === name)];
      return {
        name,
        names,
        reason: obstacle,
        location: graph.beans.get(name)!.location,
        isInjected: injected.has(name),
      };
    });
  }
}
