import { compact } from '../../../java/index.js';
import { fault } from '../errors.js';
import { compare } from './comparison.js';
import { callJavaMethod } from './members.js';
import { entriesOf, exported, Float, isFloat, itemsOf, lengthOf, numberOf, repr, str, typeName } from './values.js';

const UNSUPPORTED_NAMES = new Set(
  `abs apply bool chr cmp dict dir divmod eval execfile filter getattr hasattr isinstance list long map max min open ord
   pow range reduce repr round setattr sum tuple type unicode xrange zip __import__
   Exception KeyError RuntimeError TypeError ValueError`.split(/\s+/),
);

class BuiltIn {
  constructor(
    private readonly name: string,
    private readonly body: (value: unknown) => unknown,
  ) {}

  call(args: unknown[]): unknown {
    if (args.length !== 1) throw fault('listener-arguments-invalid', undefined, this.name, args.length);
    return this.body(args[0]);
  }
}

export const builtIns: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({ len, str, int, float }).map(([name, body]) => [name, new BuiltIn(name, body)]),
);

/** Whether Python defines the name, so that it is reported as unsupported and not as unknown. */
export function isPythonName(name: string): boolean {
  return builtIns.has(name) || UNSUPPORTED_NAMES.has(name);
}

function len(value: unknown): number {
  return lengthOf(value) ?? refuse('len()', value);
}

function int(value: unknown): number | bigint {
  if (typeof value === 'string' && /^[+-]?\d+$/.test(value.trim())) return compact(BigInt(value));
  const number = typeof value === 'string' ? NaN : (numberOf(value) ?? refuse('int()', value));
  if (!Number.isFinite(number)) throw fault('listener-number-invalid', undefined, 'int', repr(value));
  return compact(BigInt(isFloat(value) ? Math.trunc(number) : (value as number)));
}

function float(value: unknown): Float {
  if (typeof value !== 'string') return new Float(numberOf(value) ?? refuse('float()', value));
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(value.trim())) return new Float(Number(value));
  throw fault('listener-number-invalid', undefined, 'float', repr(value));
}

function refuse(name: string, value: unknown): never {
  throw fault('listener-operands-invalid', undefined, name, typeName(value));
}

/** Python's everyday methods, by `name/number of arguments`. */
type Methods<Owner> = Readonly<Record<string, (owner: Owner, ...args: unknown[]) => unknown>>;

const text = (value: unknown): string => (typeof value === 'string' ? value : refuse('a string method', value));

const STRING_METHODS: Methods<string> = {
  'strip/0': (owner) => owner.trim(),
  'upper/0': (owner) => owner.toUpperCase(),
  'lower/0': (owner) => owner.toLowerCase(),
  'startswith/1': (owner, prefix) => owner.startsWith(text(prefix)),
  'endswith/1': (owner, suffix) => owner.endsWith(text(suffix)),
  'find/1': (owner, part) => owner.indexOf(text(part)),
  'replace/2': (owner, part, replacement) => owner.replaceAll(text(part), () => text(replacement)),
  'split/0': (owner) => owner.split(/\s+/).filter(Boolean),
  'split/1': (owner, separator) => owner.split(text(separator)),
  'join/1': (owner, parts) => (itemsOf(parts) ?? refuse('join()', parts)).map(text).join(owner),
};

const LIST_METHODS: Methods<unknown[]> = {
  'append/1': (owner, item) => void owner.push(exported(item)),
  'extend/1': (owner, items) => void owner.push(...(itemsOf(items) ?? refuse('extend()', items)).map(exported)),
};

const DICT_METHODS: Methods<ReadonlyMap<unknown, unknown>> = {
  'has_key/1': (owner, key) => compare('in', key, owner),
  'get/2': (owner, key, fallback) => (owner.has(exported(key)) ? owner.get(exported(key)) : fallback),
  'keys/0': (owner) => [...owner.keys()],
};

/** Calls Python's method of a string, list or dictionary, or else Java's. */
export function callAttribute(owner: unknown, name: string, args: unknown[]): unknown {
  const signature = `${name}/${args.length}`;
  if (typeof owner === 'string' && signature in STRING_METHODS) return STRING_METHODS[signature]!(owner, ...args);
  if (Array.isArray(owner) && signature in LIST_METHODS) return LIST_METHODS[signature]!(owner, ...args);
  const entries = signature in DICT_METHODS ? entriesOf(owner) : undefined;
  return entries ? DICT_METHODS[signature]!(entries, ...args) : callJavaMethod(owner, name, args);
}
