import { attempt } from '../../../support/diagnostics/index.js';
import { Description, familyOf, wholeApi } from '../../../java/index.js';
import type { Findings } from '../results/findings.js';
import { accessorNames, type Use } from './shape.js';
import { OBJECT_METHODS } from './values.js';

/**
 * Whether the description of Java gives this property or method to the objects of a prototype, as it gives `setPage`
 * to a request cycle. One that it says has no counterpart is reported, with what to use.
 */
export function isDescribed(prototype: object, kind: 'property' | 'method', use: Use, findings: Findings): boolean {
  if (kind === 'method' && OBJECT_METHODS.has(use.name)) return true;
  const { methods } = familyOf(Object.create(prototype));
  const overloads = (kind === 'method' ? [use.name] : accessorNames(use)).flatMap((name) => methods.get(name) ?? []);
  // The body of such a member only throws that advice.
  if (overloads.length > 0 && overloads.every(({ member }) => member.template === null))
    attempt(findings.errorAt(use.location), () => overloads[0]!.body(prototype));
  return overloads.length > 0;
}

let description: Description | undefined;

/** The same for one of the package's interfaces, such as `RequestContext`, whose class is not known. */
export function isDescribedIn(interfaceName: string, kind: 'property' | 'method', use: Use): boolean {
  description ??= new Description(wholeApi());
  const api = description;
  const names = kind === 'method' ? [use.name] : accessorNames(use);
  return [...api.types.values()]
    .filter(({ ts, entry }) => ts === interfaceName && entry.from !== undefined)
    .flatMap((type) => api.lineage(type))
    .some(({ members }) => members.some(({ name, template }) => names.includes(name) && template !== null));
}
