import type { Class } from '../model/index.js';
import { partsOf } from './class-metadata.js';
import { isLibrary, libraryOptionsOf } from './library-decorator.js';
import type { LibraryOptions } from './options.js';

/** Every class that options lead to: those listed, those of their libraries, and the beans and components that they declare. */
export function classesReachableFrom(options: LibraryOptions, found = new Set<Class>()): Set<Class> {
  const visit = (type: unknown): void => {
    if (typeof type !== 'function' || found.has(type as Class)) return;
    found.add(type as Class);
    if (isLibrary(type as Class)) classesReachableFrom(libraryOptionsOf(type as Class).options, found);
    const { beans, components } = partsOf(type as Class);
    for (const bean of beans) visit(bean.class ?? bean.implied?.class);
    for (const component of components) visit(component.type);
  };
  for (const table of [options.pages, options.components, options.libraries, options.services, options.classes]) {
    Object.values(table ?? {}).forEach(visit);
  }
  for (const extension of Object.values(options.extensions ?? {}))
    visit(typeof extension === 'function' ? extension : extension.class);
  return found;
}
