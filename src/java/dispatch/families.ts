import { declaredApi } from '../values/declarations.js';
import { isDate, isError, isPlainObject } from '../values/kinds.js';
import { ObjectMap } from '../values/maps.js';
import {
  BIG_INTEGER,
  componentType,
  isStringType,
  type MaybeType,
  primitiveOf,
  STRING,
} from '../values/static-types.js';
import { described, jdkDescription } from './described-types.js';
import { type MethodTable, methodTable, Overload, runnableMembers } from './overloads.js';

interface Traits {
  /** Set if an unknown property is an error. */
  readonly strict?: boolean;
  /** Set for a class whose own methods expressions call, and which the description only adds to. */
  readonly hasOwnMembers?: boolean;
  /** The methods that OGNL reads as properties, beside the getters. A map has no others. */
  readonly readable?: readonly string[];
  readonly isMap?: boolean;
  readonly view?: (self: never) => unknown;
}

/** The Java methods and properties that one kind of value has: those of some described types, nearest first. */
export class Family {
  readonly strict: boolean;
  #methods: MethodTable | undefined;
  #properties: ReadonlyMap<string, Overload> | undefined;

  constructor(
    private readonly typeNames: readonly string[],
    private readonly traits: Traits = {},
  ) {
    this.strict = traits.strict ?? false;
  }

  get methods(): MethodTable {
    return (this.#methods ??= methodTable(
      [...this.typeNames, 'java.lang.Comparable', 'java.lang.Object'].flatMap((name) => this.#overloadsOf(name)),
    ));
  }

  /** The methods that read as properties. */
  get properties(): ReadonlyMap<string, Overload> {
    return (this.#properties ??= new Map([...this.#getters(), ...this.#readable()]));
  }

  #overloadsOf(name: string): Overload[] {
    const found = described(name);
    if (!found) return [];
    const { hasOwnMembers = false, view } = this.traits;
    return found.description.lineage(found.type).flatMap((type) => {
      const owner = { type, description: found.description };
      return runnableMembers(owner)
        .filter((member) => member.parameters && member.modifier !== 'static' && member.name !== 'new')
        .map((member) => new Overload(member, owner, hasOwnMembers && member.usual !== undefined, view));
    });
  }

  #getters(): [string, Overload][] {
    if (this.traits.isMap) return [];
    return [...this.methods.values()].flat().flatMap((overload): [string, Overload][] => {
      const [, initial, rest] = /^(?:get|is)([A-Z])(.*)/.exec(overload.name) ?? [];
      const name = /^[A-Z]/.test(rest ?? '') ? initial : initial?.toLowerCase();
      return name && overload.parameters.length === 0 ? [[name + rest, overload]] : [];
    });
  }

  #readable(): [string, Overload][] {
    return (this.traits.readable ?? []).map((name) => [
      name,
      this.methods.get(name === 'keys' ? 'keySet' : name)!.find(({ parameters }) => parameters.length === 0)!,
    ]);
  }
}

/** OGNL reads these methods of a map as properties. Any other name is a key. */
export const MAP_PROPERTIES: ReadonlySet<string> = new Set(['size', 'isEmpty', 'keys', 'keySet', 'values']);

const OF_TEXT: Traits = { strict: true, readable: ['length'] };
const OF_SETS: Traits = { strict: true, readable: ['size', 'isEmpty', 'iterator'] };
const OF_MAPS: Traits = { isMap: true, readable: [...MAP_PROPERTIES] };
const MAP_TYPES = ['java.util.HashMap', 'java.util.Properties'];

const STRINGS = new Family([STRING, 'java.lang.Character'], OF_TEXT);
const NUMBERS = new Family(['java.lang.Number'], { strict: true });
const BIG_INTEGERS = new Family([BIG_INTEGER], { strict: true });
const BOOLEANS = new Family(['java.lang.Boolean'], { strict: true });
const LISTS = new Family(['java.util.ArrayList', 'java.util.Stack', 'java.util.LinkedList'], {
  strict: true,
  readable: ['length', ...OF_SETS.readable!],
});
const SETS = new Family(['java.util.HashSet'], OF_SETS);
const MAPS = new Family(MAP_TYPES, OF_MAPS);
const PLAIN_OBJECTS = new Family(MAP_TYPES, { ...OF_MAPS, view: (object) => new ObjectMap(object) });
const DATES = new Family(['java.util.Date'], { strict: true });
const ERRORS = new Family(['java.lang.Throwable']);
const OBJECTS = new Family([]);

/** By the Java name of a type. Those of our other classes are added as they are met. */
const byName = new Map<string, Family>([
  [BIG_INTEGER, BIG_INTEGERS],
  ...['List', 'ArrayList', 'LinkedList', 'Vector', 'Stack'].map((name) => [`java.util.${name}`, LISTS] as const),
  ...['Set', 'HashSet', 'LinkedHashSet'].map((name) => [`java.util.${name}`, SETS] as const),
  ...['Map', 'HashMap', 'LinkedHashMap'].map((name) => [`java.util.${name}`, MAPS] as const),
  ['java.util.Date', DATES],
  ['java.util.TreeSet', new Family(['java.util.TreeSet'], OF_SETS)],
  ['java.util.TreeMap', new Family(['java.util.TreeMap'], OF_MAPS)],
  ['java.util.Properties', new Family(['java.util.Properties', ...MAP_TYPES], OF_MAPS)],
  ['java.lang.StringBuilder', new Family(['java.lang.StringBuilder'], OF_TEXT)],
]);

export function familyOf(value: unknown): Family {
  if (typeof value === 'string') return STRINGS;
  if (typeof value === 'number') return NUMBERS;
  if (typeof value === 'boolean') return BOOLEANS;
  if (typeof value === 'bigint') return BIG_INTEGERS;
  if (Array.isArray(value)) return LISTS;
  const declared = declaredApi(value);
  if (declared) return familyOfClass(declared.name);
  if (value instanceof Map) return MAPS;
  if (isPlainObject(value)) return PLAIN_OBJECTS;
  if (value instanceof Set) return SETS;
  if (isDate(value)) return DATES;
  if (isError(value)) return ERRORS;
  const tag = (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  return typeof tag === 'string' && tag.startsWith('Intl.') ? familyOfClass(tag) : OBJECTS;
}

function familyOfClass(name: string): Family {
  if (!byName.has(name)) byName.set(name, new Family([name], { hasOwnMembers: true }));
  return byName.get(name)!;
}

/** The family of the values of a type, where the type tells it: not for an interface, which a value has more than. */
export function familyOfType(type: MaybeType): Family | undefined {
  if (typeof type === 'object' || componentType(type)) return LISTS;
  if (isStringType(type) || primitiveOf(type) === 'char') return STRINGS;
  if (primitiveOf(type) === 'boolean') return BOOLEANS;
  if (primitiveOf(type) || type === 'number') return NUMBERS;
  if (!type?.startsWith('java.')) return undefined;
  if (type === 'java.lang.StringBuffer') return byName.get('java.lang.StringBuilder');
  const entry = jdkDescription().types.get(type)?.entry;
  return entry?.from && !entry.interface && !entry.open ? familyOfClass(type) : entry && byName.get(type);
}

/** Whether one of JavaScript's own values has a Java property of this name. */
export function isJdkProperty(name: string): boolean {
  return [STRINGS, NUMBERS, LISTS, SETS, MAPS, DATES, ERRORS].some(({ properties }) => properties.has(name));
}
