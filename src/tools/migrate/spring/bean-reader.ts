import type { XmlElement } from '../../../declarations/xml/index.js';
import { type Argument, type Bean, type Collection, namesIn, text, type Value } from './definitions.js';

const COLLECTIONS: Readonly<Record<string, Collection['kind']>> = {
  list: 'list',
  array: 'list',
  set: 'set',
  map: 'map',
  props: 'props',
};

/** The short forms of Spring 2, and the classes that they stand for. Their attributes are its properties. */
const SHORT_FORMS: Readonly<Record<string, string>> = {
  properties: 'org.springframework.beans.factory.config.PropertiesFactoryBean',
  'property-placeholder': 'org.springframework.beans.factory.config.PropertyPlaceholderConfigurer',
  'jndi-lookup': 'org.springframework.jndi.JndiObjectFactoryBean',
  'local-slsb': 'org.springframework.ejb.access.LocalStatelessSessionProxyFactoryBean',
  'remote-slsb': 'org.springframework.ejb.access.SimpleRemoteStatelessSessionProxyFactoryBean',
};

/** Reads the beans of one file, whose `<beans>` element gives the defaults. */
export class BeanReader {
  constructor(private readonly root: XmlElement) {}

  /** Undefined for an element that defines no bean. */
  read(element: XmlElement): Bean | undefined {
    const name = element.localName;
    if (name === 'bean') return this.#bean(element);
    const plain = { location: element.location, names: namesOf(element), arguments: [], properties: new Map() };
    if (Object.hasOwn(SHORT_FORMS, name))
      return { ...plain, className: SHORT_FORMS[name], properties: this.#shortProperties(element) };
    const value = Object.hasOwn(COLLECTIONS, name) || name === 'constant' ? this.#value(element) : undefined;
    return value && { ...plain, value };
  }

  #bean(element: XmlElement): Bean {
    const own = (name: string): string | undefined => element.attribute(name)?.trim();
    const fallback = (name: string): string | undefined => this.root.attribute(`default-${name}`);
    const orDefault = (name: string) => ((own(name) ?? 'default') === 'default' ? fallback(name) : own(name));
    const injected = element.elements.find((child) => /^(lookup|replaced)-method$/.test(child.localName));
    const bean: Bean = {
      location: element.location,
      names: namesOf(element),
      className: own('class'),
      parent: own('parent'),
      abstract: own('abstract') === 'true',
      scope: own('scope') ?? { true: 'singleton', false: 'prototype' }[own('singleton') ?? ''],
      lazy: orDefault('lazy-init') === 'true',
      autowire: orDefault('autowire'),
      dependsOn: namesIn(own('depends-on')),
      factoryBean: own('factory-bean'),
      factoryMethod: own('factory-method'),
      initMethod: own('init-method'),
      destroyMethod: own('destroy-method'),
      defaultInitMethod: fallback('init-method'),
      defaultDestroyMethod: fallback('destroy-method'),
      arguments: this.#arguments(element),
      properties: new Map([
        ...this.#prefixed(element, 'p'),
        ...named(element, 'property').map((child) => [child.attribute('name') ?? '', this.#held(child)] as const),
      ]),
      obstacle: injected && `its <${injected.localName}> is not carried over`,
    };
    return Object.fromEntries(Object.entries(bean).filter(([, value]) => value !== undefined)) as unknown as Bean;
  }

  #arguments(element: XmlElement): Argument[] {
    const short = this.#prefixed(element, 'c').map(([name, value]) =>
      /^_\d+$/.test(name) ? { value, index: Number(name.slice(1)) } : { value, name },
    );
    const long = named(element, 'constructor-arg').map((child) => ({
      value: this.#held(child),
      index: child.attributes.has('index') ? Number(child.attribute('index')) : undefined,
      name: child.attribute('name'),
      type: child.attribute('type'),
    }));
    return [...short, ...long];
  }

  /** The attributes of the namespaces `p` and `c`, whatever prefix the file gives them. */
  #prefixed(element: XmlElement, schema: 'p' | 'c'): [string, Value][] {
    return [...element.attributes].flatMap(([qualified, { value }]): [string, Value][] => {
      const [, prefix, name, isReference] = /^([^:]+):(.+?)(-ref)?$/.exec(qualified) ?? [];
      const namespace = element.attribute(`xmlns:${prefix}`) ?? this.root.attribute(`xmlns:${prefix}`);
      if (!namespace?.endsWith(`/schema/${schema}`)) return [];
      return [[camelCase(name!), isReference ? { kind: 'reference', name: value.text } : text(value.text)]];
    });
  }

  #shortProperties(element: XmlElement): Map<string, Value> {
    const stated = [...element.attributes].filter(([name]) => name !== 'id');
    const properties = new Map(stated.map(([name, { value }]) => [camelCase(name), text(value.text)]));
    if (named(element, 'prop').length > 0) properties.set('properties', this.#collection(element, 'props'));
    return properties;
  }

  /** What an element holds, in an attribute or as its child. */
  #held(element: XmlElement, valueName = 'value', referenceName = 'ref'): Value {
    const [content, name] = [element.attribute(valueName), element.attribute(referenceName)];
    if (content !== undefined) return text(content);
    if (name !== undefined) return { kind: 'reference', name };
    const child = element.elements.find((one) => !/^(description|meta|key)$/.test(one.localName));
    return child ? this.#value(child) : { kind: 'null' };
  }

  #value(element: XmlElement): Value {
    const kind = element.localName;
    const target = element.attribute('bean') ?? element.attribute('local') ?? element.attribute('parent') ?? '';
    if (kind === 'value') return { kind: 'text', text: element.body.text, type: element.attribute('type') };
    if (kind === 'ref') return { kind: 'reference', name: target };
    if (kind === 'idref') return text(target);
    if (kind === 'null') return { kind: 'null' };
    if (kind === 'constant') return { kind: 'constant', field: element.attribute('static-field') ?? '' };
    if (Object.hasOwn(COLLECTIONS, kind)) return this.#collection(element, COLLECTIONS[kind]!);
    const bean = this.read(element) ?? { ...this.#bean(element), obstacle: `<${element.name}> is not carried over` };
    return { kind: 'bean', bean: { ...bean, names: [] } };
  }

  #collection(element: XmlElement, kind: Collection['kind']): Collection {
    const typed = (value: Value, attribute: string): Value =>
      value.kind === 'text' ? { ...value, type: value.type ?? element.attribute(attribute) } : value;
    const itemsOf = (child: XmlElement): Value[] => {
      if (kind === 'props') return [text(child.attribute('key') ?? ''), text(child.body.text.trim())];
      if (kind !== 'map') return [typed(this.#value(child), 'value-type')];
      const key = this.#held(named(child, 'key')[0] ?? child, 'key', 'key-ref');
      return [typed(key, 'key-type'), typed(this.#held(child, 'value', 'value-ref'), 'value-type')];
    };
    const items = element.elements.filter((child) => child.localName !== 'description').flatMap(itemsOf);
    return { kind, items, merges: (element.attribute('merge') ?? this.root.attribute('default-merge')) === 'true' };
  }
}

function namesOf(element: XmlElement): string[] {
  const id = element.attribute('id');
  return [...new Set([...(id ? [id] : []), ...namesIn(element.attribute('name'))])];
}

function named(parent: XmlElement, name: string): XmlElement[] {
  return parent.elements.filter((child) => child.localName === name);
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
