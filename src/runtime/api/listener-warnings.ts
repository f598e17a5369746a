import { fault } from '../errors.js';
import type { AbstractComponent } from './abstract-component.js';
import { warnInDevelopment } from './development.js';
import { membersUsedIn } from './members-used.js';

// Mistakes in the listener of a link, which only the text of its method shows.

type Method = (...args: never[]) => unknown;

/** Without a decorator the compiler records no types, and the method is given the cycle. */
export function warnOfUnreadValues(link: AbstractComponent, name: string, method: Method): void {
  if (method.length > 0 && !/cycle|serviceParameters|\[native code\]/i.test(String(method)))
    warnInDevelopment(link, fault('listener-parameters-unread', link.location, name));
}

/** The component that holds the link is not rendering, so only its constant `in` parameters are set. */
export function warnOfUnsetParameters(link: AbstractComponent, name: string, method: Method): void {
  const owner = link.container!;
  const used = new Set(membersUsedIn(String(method)));
  for (const parameter of owner.specification.parameters.values()) {
    const isUnset = parameter.direction === 'in' && owner.getBinding(parameter.name)?.invariant === false;
    if (isUnset && used.has(parameter.propertyName))
      warnInDevelopment(link, fault('listener-parameter-unset', link.location, name, parameter.propertyName));
  }
}
