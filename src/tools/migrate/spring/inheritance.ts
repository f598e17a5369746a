import type { BeanFiles } from './bean-files.js';
import type { Bean, Value } from './definitions.js';

/** The bean with all that it takes from its parents. */
export function inherited(bean: Bean, files: BeanFiles, descendants: readonly Bean[] = []): Bean {
  if (bean.parent === undefined) return bean;
  const found = files.beans.get(files.aliases.get(bean.parent) ?? bean.parent);
  if (!found || descendants.includes(found)) return { ...bean, obstacle: `its parent "${bean.parent}" is not defined` };
  const parent = inherited(found, files, [...descendants, bean]);
  const own = [...bean.properties].map(([name, value]) => [name, merged(parent.properties.get(name), value)] as const);
  const isReplaced = (index: number | undefined): boolean =>
    index !== undefined && bean.arguments.some((argument) => argument.index === index);
  return {
    ...parent,
    ...bean,
    parent: undefined,
    arguments: [...parent.arguments.filter(({ index }) => !isReplaced(index)), ...bean.arguments],
    properties: new Map([...parent.properties, ...own]),
  };
}

function merged(parent: Value | undefined, own: Value): Value {
  const merges = 'items' in own && own.merges && parent !== undefined && 'items' in parent;
  return merges ? { ...own, items: [...parent.items, ...own.items] } : own;
}
