import type { Location } from '../../../support/diagnostics/index.js';

/** What a bean file gives to a property or an argument. */
export type Value =
  | { readonly kind: 'null' }
  | { readonly kind: 'text'; readonly text: string; readonly type?: string | undefined }
  | { readonly kind: 'reference'; readonly name: string }
  | { readonly kind: 'bean'; readonly bean: Bean }
  | { readonly kind: 'constant'; readonly field: string }
  | Collection;

export interface Collection {
  readonly kind: 'list' | 'set' | 'map' | 'props';
  /** For a map or props, each value follows its key. */
  readonly items: readonly Value[];
  /** Whether the items are added to those of the parent bean. */
  readonly merges?: boolean;
}

export interface Argument {
  readonly value: Value;
  readonly index?: number | undefined;
  readonly name?: string | undefined;
  readonly type?: string | undefined;
}

/** A `<bean>`. What it does not state is absent, and may come from its parent. */
export interface Bean {
  readonly location: Location;
  /** The first is its own, and the others are aliases. An inner bean has none. */
  readonly names: readonly string[];
  readonly className?: string;
  readonly parent?: string;
  readonly abstract?: boolean;
  readonly scope?: string;
  readonly lazy?: boolean;
  readonly autowire?: string;
  readonly dependsOn?: readonly string[];
  readonly factoryBean?: string;
  readonly factoryMethod?: string;
  readonly initMethod?: string;
  readonly destroyMethod?: string;
  /** Those of the file, which count only if the class has such a method. */
  readonly defaultInitMethod?: string;
  readonly defaultDestroyMethod?: string;
  readonly arguments: readonly Argument[];
  readonly properties: ReadonlyMap<string, Value>;
  /** Set for a bean that is no instance of a class of its own, but this value. */
  readonly value?: Value;
  /** Why it cannot be used as it is, to complete "It is not ported, because …". */
  readonly obstacle?: string;
}

export function text(content: string): Value {
  return { kind: 'text', text: content };
}

export function textOf(value: Value | undefined): string | undefined {
  return value?.kind === 'text' ? value.text.trim() : undefined;
}

/** The items of a collection, or of a text with commas. Any other value is its own only item. */
export function itemsOf(value: Value | undefined): readonly Value[] {
  if (value?.kind === 'text') return namesIn(value.text).map(text);
  return value === undefined ? [] : 'items' in value ? value.items : [value];
}

export function namesIn(list: string | undefined): string[] {
  return list?.split(/[,;\s]+/).filter(Boolean) ?? [];
}

export function pairsOf({ items }: Collection): [key: Value, value: Value][] {
  return items.flatMap((item, index) => (index % 2 === 0 ? [[item, items[index + 1]!]] : []));
}

/** A value and all that lie within it, in inner beans too. */
export function within(value: Value): Value[] {
  const parts = value.kind === 'bean' ? valuesOf(value.bean) : 'items' in value ? value.items : [];
  return [value, ...parts.flatMap(within)];
}

export function valuesOf({ value, arguments: args, properties }: Bean): Value[] {
  return [...(value ? [value] : []), ...args.map((argument) => argument.value), ...properties.values()];
}

/** A copy in which `change` has been applied to each of its own values. */
export function withValues(bean: Bean, change: (value: Value) => Value): Bean {
  const deeply = (value: Value): Value =>
    change('items' in value ? { ...value, items: value.items.map(deeply) } : value);
  return {
    ...bean,
    value: bean.value && deeply(bean.value),
    arguments: bean.arguments.map((argument) => ({ ...argument, value: deeply(argument.value) })),
    properties: new Map([...bean.properties].map(([name, value]) => [name, deeply(value)])),
  };
}
