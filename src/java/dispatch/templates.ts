import type { ApiType } from '../api/index.js';
import * as library from '../library.js';
import { classDeclaredAs } from '../values/declarations.js';
import type { Described } from './described-types.js';

export type Body = (self: unknown, ...args: unknown[]) => unknown;

const LIBRARY: Readonly<Record<string, unknown>> = library;
const TYPES = / as \$T|<\$[TAB](?:, \$B)?>|!(?=\()/g;
const NAMES = /#(\w+)|(?<![\w.'])java\.(\w+)/g;

/** The class of ours that stands for a type. */
export function classFor(type: ApiType): object | undefined {
  const exported = type.entry.from && (LIBRARY[type.ts] as object | undefined);
  return classDeclaredAs(type.name) ?? exported;
}

/** Whether all that a template names is at hand. What only `nest-tapestry/java` has is closed to expressions. */
export function canRun(template: string, owner: Described): boolean {
  return [...template.matchAll(NAMES)].every(([, type, helper]) =>
    type ? classNamed(type, owner) : helper! in LIBRARY,
  );
}

/** Makes a function of the text that `migrate` would write. */
export function compileTemplate(template: string, count: number, owner: Described): Body {
  const parameters = Array.from({ length: count }, (_, index) => `$${index + 1}`).join(', ');
  const classes: unknown[] = [];
  const code = template
    .replace(TYPES, '')
    .replaceAll('$*', () => parameters)
    .replace(/#(\w+)/g, (_, name: string) => `classes[${classes.push(classNamed(name, owner)) - 1}]`);
  const make = new Function('java', 'classes', `'use strict'; return ($0, ${parameters}) => (${code});`);
  return make(library, classes) as Body;
}

function classNamed(name: string, { description }: Described): object | undefined {
  return [...description.types.values()]
    .filter(({ ts }) => ts === name)
    .map(classFor)
    .find(Boolean);
}

/** `instanceof`, where the description or a class of ours can tell it. */
export function instanceTestOf(owner: Described): ((value: unknown) => boolean) | undefined {
  const { valueTest, test = null, interface: isInterface } = owner.type.entry;
  const [template, type] = [valueTest ?? test, classFor(owner.type)];
  if (template === null) {
    return typeof type === 'function' && !isInterface ? (value) => value instanceof type : undefined;
  }
  if (!canRun(template, owner) || (template.includes('$0') && !type)) return undefined;
  const body = compileTemplate(template, 1, owner);
  return (value) => body(type, value) === true;
}
