import { jdkClass } from '../../../java/index.js';
import { Code, type Imports, isIdentifier, literal, PACKAGE } from '../code/index.js';
import type { ClassFacts } from '../java/index.js';
import { placedArguments } from './arguments.js';
import type { BeanGraph } from './bean-graph.js';
import { type Bean, itemsOf, textOf, type Value } from './definitions.js';
import { stockClassOf } from './stock-beans.js';
import { ValueWriter, type Vocabulary } from './value-writer.js';

/** What all the providers of the file share. */
export interface Surroundings extends Pick<Vocabulary, 'classNamed' | 'settings'> {
  readonly graph: BeanGraph;
  readonly imports: Imports;
  /** The code for the paths of the files that these locations name. */
  filesAt(locations: readonly string[], bean: Bean): Code[];
}

const BEANS = 'org.springframework.beans.factory';
/** By interface, the property through which a bean gets the context. */
const AWARE: Readonly<Record<string, string>> = {
  'org.springframework.context.ApplicationContextAware': 'applicationContext',
  [`${BEANS}.BeanFactoryAware`]: 'beanFactory',
};
const TAKEN_WORDS =
  /^(bean|beans|context|settings|join|undefined|arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/** The locations of the files that a PropertiesFactoryBean or a placeholder configurer reads. */
export function locationsOf({ properties }: Bean): string[] {
  return ['location', 'locations'].flatMap((name) =>
    itemsOf(properties.get(name)).flatMap((item) => textOf(item) ?? []),
  );
}

/** Writes the Nest provider for one bean. */
export class ProviderWriter {
  /** Why the bean cannot be used as it is written. */
  obstacle: string | undefined;
  readonly code: Code;
  readonly #facts: ClassFacts | undefined;
  readonly #values: ValueWriter;
  /** The variables of the factory, by the names of the beans that they hold. */
  readonly #variables = new Map<string, string>();
  #isWiringLater = false;

  constructor(
    private readonly name: string,
    private readonly bean: Bean,
    private readonly surroundings: Surroundings,
  ) {
    const { graph } = surroundings;
    this.obstacle = bean.obstacle;
    this.#facts = bean.value ? undefined : graph.classOf(bean);
    this.#values = new ValueWriter({ ...surroundings, factsOf: graph.factsOf, bean: (other) => this.#bean(other) });
    this.code = new Code(literal(this.#provider()));
  }

  #provider(): object {
    const { name, bean, surroundings } = this;
    const { graph, imports } = surroundings;
    if (!['singleton', 'prototype'].includes(bean.scope ?? 'singleton'))
      this.obstacle ??= `its scope is "${bean.scope}"`;
    if (this.#is('org.springframework.web.context.ServletContextAware', 'setServletContext'))
      this.obstacle ??= 'it needs the servlet context';
    const isCircular = ([, value]: [string, Value]): boolean =>
      graph.referencesIn(value).some((other) => other === name || graph.reachedFrom(other).has(name));
    const [later, now] = [true, false].map((wanted) =>
      [...bean.properties].filter((one) => isCircular(one) === wanted),
    );
    const made = this.#made(now!);
    const wire = later!.length > 0 ? this.#wiring(later!) : undefined;
    for (const other of bean.dependsOn ?? []) this.#variableOf(graph.canonical(other));
    this.obstacle ??= this.#values.obstacle;

    const result = this.obstacle
      ? `Beans.unported(${literal(name)}, ${literal(this.obstacle)}, ${made === '{}' ? '' : made})`
      : made;
    const tokens = [...this.#variables.keys()].map((token) => (token === '' ? this.#contextClass() : token));
    const interfaces = graph.inner.has(name) ? [] : (graph.classOf(bean)?.interfaces ?? []);
    return {
      provide: name,
      scope:
        bean.scope === 'prototype' ? new Code(`${imports.add('Scope', '@nestjs/common').text}.TRANSIENT`) : undefined,
      inject: tokens.length > 0 ? tokens : undefined,
      useFactory: new Code(`(${[...this.#variables.values()].join(', ')}) => (${result})`),
      wire,
      ...this.#lifecycle(),
      interfaces: interfaces.length > 0 ? interfaces : undefined,
    };
  }

  #made(properties: readonly [string, Value][]): string {
    const { bean } = this;
    if (bean.value) return literal(this.#values.write(bean.value));
    if (/^Propert(iesFactoryBean|yPlaceholderConfigurer)$/.test(stockClassOf(bean))) return this.#propertiesFile();
    const args = placedArguments(bean, this.surroundings.graph).map(({ value, parameter }) =>
      this.#values.write(value, parameter),
    );
    const instance = this.#instance(args);
    const settings = { ...this.#settings(properties), ...this.#awareness() };
    if (instance === undefined) {
      this.obstacle ??= `${bean.className ?? 'its class'} has no Java source`;
      return objectOf(args.length > 0 ? { arguments: args, ...settings } : settings);
    }
    return Object.keys(settings).length > 0 ? `Beans.configure(${instance}, ${objectOf(settings)})` : instance;
  }

  #instance(args: readonly unknown[]): string | undefined {
    const { className = '', factoryBean, factoryMethod } = this.bean;
    const type = factoryBean ? this.#bean(factoryBean) : this.surroundings.classNamed(className);
    const list = (...values: unknown[]): string => values.map(literal).join(', ');
    if (!type && !jdkClass(className)) return undefined;
    if (factoryMethod) return `Beans.call(${list(type ?? className, factoryMethod, ...args)})`;
    return type && args.length === 0 ? `new ${type.text}()` : `Beans.create(${list(type ?? className, ...args)})`;
  }

  #propertiesFile(): string {
    const { bean, surroundings } = this;
    const inline = bean.properties.get('properties');
    const defaults = inline
      ? [this.#values.write(inline, { type: inline.kind === 'text' ? 'java.util.Properties' : 'java.util.Map' })]
      : [];
    return `Beans.properties(${[surroundings.filesAt(locationsOf(bean), bean), ...defaults].map(literal).join(', ')})`;
  }

  #settings(properties: readonly [string, Value][]): Record<string, unknown> {
    return Object.fromEntries(
      properties.map(([name, value]) => {
        const setter = this.#facts?.methods.find((one) => one.name === setterOf(name) && one.parameters.length === 1);
        return [setter?.property ?? name, this.#values.write(value, setter?.parameters[0])];
      }),
    );
  }

  #awareness(): Record<string, unknown> {
    const aware = Object.entries(AWARE).filter(([type, property]) => this.#is(type, setterOf(property)));
    return {
      ...(this.#is(`${BEANS}.BeanNameAware`, 'setBeanName') && { beanName: this.name }),
      ...Object.fromEntries(aware.map(([, property]) => [property, new Code(this.#variableOf(''))])),
    };
  }

  /** Nest makes a provider after all that it needs, so beans that need each other are joined afterwards. */
  #wiring(properties: readonly [string, Value][]): Code {
    this.#isWiringLater = true;
    const settings = literal(this.#settings(properties));
    this.#isWiringLater = false;
    return new Code(`(bean, context) => Beans.configure(bean, ${settings})`);
  }

  #lifecycle(): object {
    const { initMethod, destroyMethod, defaultInitMethod, defaultDestroyMethod, lazy } = this.bean;
    if (!this.#facts && this.obstacle) return {};
    const methods = (contract: string, required: string, own: string | undefined, fallback: string | undefined) => {
      const named = own ?? this.#facts?.methods.find(({ name }) => name === fallback)?.name;
      const all = [...new Set([this.#is(`${BEANS}.${contract}`, required) ? required : '', named ?? ''])].filter(
        Boolean,
      );
      return all.length > 0 ? all : undefined;
    };
    return {
      init: methods('InitializingBean', 'afterPropertiesSet', initMethod, defaultInitMethod),
      destroy: methods('DisposableBean', 'destroy', destroyMethod, defaultDestroyMethod),
      factoryBean: this.#is(`${BEANS}.FactoryBean`, 'getObject') || undefined,
      lazy: lazy || undefined,
    };
  }

  /** Whether it implements one of Spring's interfaces with a method of its own. A stub has none that Spring alone calls. */
  #is(type: string, method: string): boolean {
    return !!this.#facts?.lineage.includes(type) && this.#facts.methods.some(({ name }) => name === method);
  }

  #bean(other: string): Code {
    const name = this.surroundings.graph.canonical(other);
    return new Code(this.#isWiringLater ? `context.getBean(${literal(name)})` : this.#variableOf(name));
  }

  #contextClass(): Code {
    return this.surroundings.imports.add('ApplicationContext', `${PACKAGE}/java`);
  }

  /** The empty name, which no bean has, stands for the context. */
  #variableOf(name: string): string {
    if (!this.#variables.has(name)) {
      const words = name
        .replace(/^.*[./](?=.)/, '')
        .replace(/[^\p{L}\d_]+(.?)/gu, (_, next: string) => next.toUpperCase());
      const plain = words.charAt(0).toLowerCase() + words.slice(1);
      const isFree = isIdentifier(plain) && !TAKEN_WORDS.test(plain) && ![...this.#variables.values()].includes(plain);
      this.#variables.set(name, name === '' ? 'context' : isFree ? plain : `bean${this.#variables.size + 1}`);
    }
    return this.#variables.get(name)!;
  }
}

function setterOf(property: string): string {
  return `set${property.charAt(0).toUpperCase()}${property.slice(1)}`;
}

/** With the short form for a variable that has the name of its property. */
function objectOf(settings: Readonly<Record<string, unknown>>): string {
  const entries = Object.entries(settings).map(([name, value]) =>
    value instanceof Code && value.text === name ? name : literal({ [name]: value }).slice('{ '.length, -' }'.length),
  );
  return `{${entries.join(', ')}}`;
}
