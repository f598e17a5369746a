import type { Report } from '../../../support/diagnostics/index.js';
import type { ClassFacts, FactsOf, MethodFacts, TypedName } from '../java/index.js';
import { type BeanFiles, matcherOf } from './bean-files.js';
import { type Bean, type Value, valuesOf, within, withValues } from './definitions.js';
import { fault } from './errors.js';
import { inherited } from './inheritance.js';
import { autoProxyOf, proxyOf, simplified, stockClassOf } from './stock-beans.js';

const NO_BEAN = /^java\.(lang|util|math|io|net)\.|^[a-z]+$|\[]$/;
const HOOK_INTO_SPRING = /^org\.springframework\..*\.(Bean(Factory)?PostProcessor|ApplicationListener)$/;

/** The beans as Spring would make them, in a flat list: without parents, inner beans, proxies and autowiring. */
export class BeanGraph {
  readonly beans = new Map<string, Bean>();
  /** The names that were made up for inner beans. */
  readonly inner = new Set<string>();
  readonly aliases: ReadonlyMap<string, string>;

  constructor(
    private readonly files: BeanFiles,
    readonly factsOf: FactsOf,
    private readonly report: Report,
  ) {
    this.aliases = files.aliases;
    for (const [name, bean] of files.beans) if (!bean.abstract) this.#add(name, bean);
    for (const [name, bean] of this.beans) this.beans.set(name, this.#autowired(name, this.#autoProxied(name, bean)));
    for (const [name, bean] of this.beans) this.#examine(name, bean);
  }

  /** The name of the bean that an alias stands for, or the name itself. */
  canonical(name: string): string {
    const seen = new Set([name]);
    for (const one of seen) seen.add(this.aliases.get(one) ?? one);
    return [...seen].at(-1)!;
  }

  /** The beans that must be made before this one. */
  needsOf(bean: Bean): string[] {
    const names = [...(bean.dependsOn ?? []), ...(bean.factoryBean ? [bean.factoryBean] : [])];
    return [
      ...new Set([
        ...names.map((name) => this.canonical(name)),
        ...valuesOf(bean).flatMap((value) => this.referencesIn(value)),
      ]),
    ];
  }

  referencesIn(value: Value): string[] {
    return within(value).flatMap((one) => (one.kind === 'reference' ? this.canonical(one.name) : []));
  }

  /** All that a bean needs, at any remove. It is among them if it lies on a circle. */
  reachedFrom(name: string): Set<string> {
    const needs = (one: string): string[] => (this.beans.has(one) ? this.needsOf(this.beans.get(one)!) : []);
    const reached = new Set(needs(name));
    for (const one of reached) for (const next of needs(one)) reached.add(next);
    return reached;
  }

  /** The class of what a bean's constructor or factory method gives, if it has source. */
  classOf(bean: Bean, seen: readonly Bean[] = []): ClassFacts | undefined {
    if (seen.includes(bean)) return undefined;
    const target = bean.value?.kind === 'reference' ? this.beans.get(this.canonical(bean.value.name)) : undefined;
    if (target) return this.classOf(target, [...seen, bean]);
    const type = bean.factoryMethod ? this.makersOf(bean, seen)[0]?.type : bean.className;
    return type === undefined ? undefined : this.factsOf(type);
  }

  /** The constructors or factory methods that may make it. */
  makersOf(bean: Bean, seen: readonly Bean[] = []): readonly MethodFacts[] {
    const factory = bean.factoryBean ? this.beans.get(this.canonical(bean.factoryBean)) : undefined;
    const owner = factory ? this.classOf(factory, [...seen, bean]) : this.factsOf(bean.className ?? '');
    const { factoryMethod } = bean;
    return (factoryMethod ? owner?.methods.filter(({ name }) => name === factoryMethod) : owner?.constructors) ?? [];
  }

  #add(name: string, declared: Bean): void {
    const bean = this.#unwrapped(name, simplified(inherited(declared, this.files)));
    let count = 0;
    const hoisted = withValues(bean, (value) => {
      if (value.kind !== 'bean') return value;
      const innerName = `${name}#${++count}`;
      this.inner.add(innerName);
      this.#add(innerName, { ...value.bean, scope: bean.scope ?? 'singleton' });
      return { kind: 'reference', name: innerName };
    });
    this.beans.set(name, hoisted);
  }

  /** A proxy gives way to its target. */
  #unwrapped(name: string, bean: Bean): Bean {
    const proxy = proxyOf(bean);
    if (!proxy?.target) return bean;
    const { location, names, scope } = bean;
    const target: Bean =
      proxy.target.kind === 'bean'
        ? { ...this.#unwrapped(name, simplified(inherited(proxy.target.bean, this.files))), location, names, scope }
        : { location, names, scope, arguments: [], properties: new Map(), value: proxy.target };
    return this.#intercepted(name, target, proxy.interceptors, proxy.hasTransactions);
  }

  #autoProxied(name: string, bean: Bean): Bean {
    const interceptors = [...this.beans.values()]
      .flatMap((one) => autoProxyOf(one) ?? [])
      .filter(({ patterns }) => patterns.some((pattern) => matcherOf(pattern).test(name)))
      .flatMap((creator) => creator.interceptors);
    return this.inner.has(name) ? bean : this.#intercepted(name, bean, interceptors, false);
  }

  /** An interceptor may be all that protects a method, so a bean that had one cannot be used without it. */
  #intercepted(name: string, bean: Bean, interceptors: readonly Value[], hasTransactions: boolean): Bean {
    const others = interceptors.flatMap((value) => {
      const interceptor = value.kind === 'reference' ? this.files.beans.get(this.canonical(value.name)) : undefined;
      const isTransaction = interceptor && /^Transaction/.test(stockClassOf(inherited(interceptor, this.files)));
      return isTransaction ? [] : value.kind === 'reference' ? value.name : 'an inner bean';
    });
    if (hasTransactions || others.length < interceptors.length)
      this.report(fault('bean-transactions-dropped', bean.location, name));
    if (others.length === 0) return bean;
    return { ...bean, obstacle: bean.obstacle ?? `Spring ran ${others.join(' and ')} around its methods` };
  }

  #autowired(name: string, bean: Bean): Bean {
    const facts = this.classOf(bean);
    if (!facts || bean.value) return bean;
    const hasPlainConstructor =
      facts.constructors.length === 0 || facts.constructors.some((one) => one.parameters.length === 0);
    const mode = bean.autowire === 'autodetect' ? (hasPlainConstructor ? 'byType' : 'constructor') : bean.autowire;
    if (mode === 'constructor') return bean.arguments.length > 0 ? bean : this.#withArguments(name, bean);
    if (mode !== 'byName' && mode !== 'byType') return bean;
    const wired = facts.methods.flatMap(({ property, parameters: [parameter] }) => {
      if (!property || !parameter || NO_BEAN.test(parameter.type)) return [];
      const isNamed = this.beans.has(this.canonical(property)) && this.canonical(property) !== name;
      const found = mode === 'byType' ? this.#ofType(name, parameter) : isNamed ? property : undefined;
      return found === undefined ? [] : [[property, { kind: 'reference', name: found }] as const];
    });
    return { ...bean, properties: new Map<string, Value>([...wired, ...bean.properties]) };
  }

  /** As in Spring, the constructor with most parameters that can all be filled. */
  #withArguments(name: string, bean: Bean): Bean {
    const [names] = this.makersOf(bean)
      .map(({ parameters }) => parameters.map((parameter) => this.#ofType(name, parameter)))
      .filter((found) => found.every((one) => one !== undefined))
      .sort((a, b) => b.length - a.length);
    if (!names) return this.makersOf(bean).length === 0 ? bean : { ...bean, obstacle: 'no beans fit its constructor' };
    return { ...bean, arguments: names.map((one) => ({ value: { kind: 'reference', name: one } })) };
  }

  /** Of a class without source only the name is known, which usually ends in that of the interface. */
  #ofType(consumer: string, { type }: TypedName): string | undefined {
    const fits = (bean: Bean): boolean =>
      this.classOf(bean)?.lineage.includes(type) ??
      (!this.factsOf(type) && !!bean.className?.replace(/Bean$|Impl$/, '').endsWith(type.replace(/^.*\./, '')));
    const candidates = [...this.beans]
      .filter(([name, bean]) => name !== consumer && !this.inner.has(name) && fits(bean))
      .map(([name]) => name);
    const { location } = this.beans.get(consumer)!;
    if (candidates.length > 1) this.report(fault('bean-autowiring-ambiguous', location, consumer, type, candidates));
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** Warns of post-processors and of unknown references. An unknown bean becomes one that throws when it is used. */
  #examine(name: string, bean: Bean): void {
    const { location } = bean;
    const wrapsOthers = /(Advisor|AspectJ\w*)AutoProxyCreator$|^PropertyOverrideConfigurer$/.test(stockClassOf(bean));
    if (wrapsOthers || this.classOf(bean)?.lineage.some((type) => HOOK_INTO_SPRING.test(type)))
      this.report(fault('bean-post-processor-idle', location, name));
    for (const missing of this.needsOf(bean).filter((one) => !this.beans.has(one))) {
      this.report(fault('bean-reference-unknown', location, missing, this.files.beans.keys()));
      const obstacle = 'no bean file defines it';
      this.beans.set(missing, { location, names: [], arguments: [], properties: new Map(), obstacle });
    }
  }
}
