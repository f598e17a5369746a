import { MODERN } from '../model/index.js';
import type { Definition } from './definition.js';
import { fault } from './errors.js';

const VALUES = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

/** Whether a page or component has a modern template: as it says, else its feature, else its application or library. */
export function isModern({ specification, namespace: { specification: library } }: Definition): boolean {
  const listing = specification.kind === 'page' ? library.pages : library.componentTypes;
  return statedBy(specification) ?? listing.get(specification.name)?.modern ?? statedBy(library) ?? false;
}

function statedBy(owner: Pick<Definition['specification'], 'getProperty' | 'location'>): boolean | undefined {
  const text = owner.getProperty(MODERN);
  if (text === null) return undefined;
  const value = VALUES.get(text.trim().toLowerCase());
  if (value === undefined) throw fault('template-modern-invalid', owner.location, MODERN, text);
  return value;
}
