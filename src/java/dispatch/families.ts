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
import { TypedNumber } from '../values/typed-number.js';
import { type Described, described, jdkDescription } from './described-types.js';
import { MethodTable } from './method-table.js';
import { Overload } from './overloads.js';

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
class Family {
  readonly strict: boolean;
  #methods: MethodTable | undefined;
  readonly #getters = new Map<string, Overload>();

  /** The methods that read as properties. */
  readonly properties = {
    get: (name: string): Overload | undefined => this.#property(name),
    has: (name: string): boolean => this.#property(name) !== undefined,
    keys: (): string[] => this.methods.keys().flatMap(namesFor).filter(this.properties.has),
  };

  constructor(
    private readonly typeNames: readonly string[],
    private readonly traits: Traits = {},
  ) {
    this.strict = traits.strict ?? false;
  }

  get methods(): MethodTable {
    const { hasOwnMembers = false, view } = this.traits;
    this.#methods ??= new MethodTable(this.#owners(), (member, owner) =>
      member.parameters && member.modifier !== 'static' && member.name !== 'new'
        ? new Overload(member, owner, hasOwnMembers && member.usual !== undefined, view)
        : undefined,
    );
    return this.#methods;
  }

  #owners(): Described[] {
    const owners = [...this.typeNames, 'java.lang.Comparable', 'java.lang.Object'].flatMap((name) => {
      const { type, description } = described(name) ?? {};
      return description?.lineage(type!).map((one) => ({ type: one, description })) ?? [];
    });
    return owners.filter(({ type }, index) => owners.findIndex((one) => one.type === type) === index);
  }

  /** Only what exists is kept, since any key of a map may be asked for. */
  #property(name: string): Overload | undefined {
    const known = this.#getters.get(name);
    if (known) return known;
    const found = this.#findGetter(name);
    if (found) this.#getters.set(name, found);
    return found;
  }

  #findGetter(name: string): Overload | undefined {
    const { readable, isMap } = this.traits;
    if (readable?.includes(name)) return this.#withoutParameters(name === 'keys' ? 'keySet' : name);
    if (isMap || this.typeNames.length === 0 || /^[A-Z](?![A-Z])/.test(name)) return undefined;
    const stem = name.charAt(0).toUpperCase() + name.slice(1);
    return this.#withoutParameters(`get${stem}`) ?? this.#withoutParameters(`is${stem}`);
  }

  #withoutParameters(method: string): Overload | undefined {
    return this.methods.get(method)?.find(({ parameters }) => parameters.length === 0);
  }
}

/** The names of the properties that a method could read. */
function namesFor(method: string): string[] {
  const stem = method.replace(/^(get|is)(?=[A-Z])/, '');
  return stem === method ? [method] : [method, /^.[A-Z]/.test(stem) ? stem : stem[0]!.toLowerCase() + stem.slice(1)];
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
  if (value instanceof TypedNumber) return NUMBERS;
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

/** The families of JavaScript's own values. */
export const NATIVE_FAMILIES: readonly Family[] = [STRINGS, NUMBERS, LISTS, SETS, MAPS, DATES, ERRORS];

/** Their properties, listed so that compiling an expression need not read the description. A test keeps the list true. */
export const NATIVE_PROPERTIES: ReadonlySet<string> = new Set(
  `blank bytes cause date day empty first fullYear hours infinite isEmpty iterator keySet keys last length
  localizedMessage message minutes month naN seconds size time timezoneOffset values year`.split(/\s+/),
);

/** Whether one of JavaScript's own values has a Java property of this name. */
export function isJdkProperty(name: string): boolean {
  return NATIVE_PROPERTIES.has(name);
}
