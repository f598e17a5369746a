// Spring's own classes that only shape other beans. Each becomes what it would have made.

import { type Bean, itemsOf, textOf, type Value } from './definitions.js';

/** A bean that Spring would have wrapped in a proxy. */
export interface Proxy {
  readonly target: Value | undefined;
  /** References, or inner beans. */
  readonly interceptors: readonly Value[];
  readonly hasTransactions: boolean;
}

const SOURCES: Readonly<Record<string, string>> = {
  ListFactoryBean: 'sourceList',
  SetFactoryBean: 'sourceSet',
  MapFactoryBean: 'sourceMap',
};

/** The simple name of a bean's class, if that is one of Spring's. */
export function stockClassOf({ className }: Bean): string {
  return /^org\.springframework\..*\.(\w+)$/.exec(className ?? '')?.[1] ?? '';
}

export function simplified(bean: Bean): Bean {
  const { location, names, scope, lazy, properties } = bean;
  const plain: Bean = { location, names, scope, lazy, arguments: [], properties: new Map() };
  const stock = stockClassOf(bean);
  if (Object.hasOwn(SOURCES, stock)) return { ...plain, value: properties.get(SOURCES[stock]!) ?? { kind: 'null' } };
  if (stock === 'MethodInvokingFactoryBean') return invocation(plain, properties) ?? bean;
  if (stock !== 'FieldRetrievingFactoryBean') return bean;
  const [owner, member] = ['targetClass', 'targetField'].map((name) => textOf(properties.get(name)));
  const field = textOf(properties.get('staticField')) ?? (owner ? `${owner}.${member}` : names[0]);
  return field && !properties.has('targetObject') ? { ...plain, value: { kind: 'constant', field } } : bean;
}

export function proxyOf(bean: Bean): Proxy | undefined {
  const [stock, { properties }] = [stockClassOf(bean), bean];
  const listed = (name: string): Value[] => itemsOf(properties.get(name)).map(asReference);
  const target = properties.get('target') ?? listed('targetName')[0];
  if (stock === 'TransactionProxyFactoryBean')
    return {
      target,
      interceptors: [...listed('preInterceptors'), ...listed('postInterceptors')],
      hasTransactions: true,
    };
  if (stock !== 'ProxyFactoryBean') return undefined;
  const interceptors = listed('interceptorNames');
  // Without a `target`, Spring takes the last interceptor name for it.
  return { target: target ?? interceptors.pop(), interceptors, hasTransactions: false };
}

/** For a BeanNameAutoProxyCreator: the patterns of the names that it wraps, and in what. */
export function autoProxyOf(bean: Bean): { patterns: string[]; interceptors: Value[] } | undefined {
  if (stockClassOf(bean) !== 'BeanNameAutoProxyCreator') return undefined;
  return {
    patterns: itemsOf(bean.properties.get('beanNames')).flatMap((item) => textOf(item) ?? []),
    interceptors: itemsOf(bean.properties.get('interceptorNames')).map(asReference),
  };
}

function asReference(value: Value): Value {
  return value.kind === 'text' ? { kind: 'reference', name: value.text.trim() } : value;
}

function invocation(plain: Bean, properties: Bean['properties']): Bean | undefined {
  const [, owner, method] = /^(.*)\.(\w+)$/.exec(textOf(properties.get('staticMethod')) ?? '') ?? [];
  const [target, given] = [properties.get('targetObject'), properties.get('arguments')];
  const call: Bean = {
    ...plain,
    className: owner ?? textOf(properties.get('targetClass')),
    factoryBean: target?.kind === 'reference' ? target.name : undefined,
    factoryMethod: method ?? textOf(properties.get('targetMethod')),
    arguments: (given?.kind === 'text' ? [given] : itemsOf(given)).map((value) => ({ value })),
  };
  return call.factoryMethod && (call.className ?? call.factoryBean) ? call : undefined;
}
