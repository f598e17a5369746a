import { fault } from '../errors.js';
import { javaEquals, keyIn, type Order, orderOf } from '../values/equality.js';
import { changeable, checkedIndex, checkedRange, checkedSize } from '../values/guards.js';
import { JavaIterator } from '../values/iterator.js';
import { type Collection, elementsOf, entriesOf, type JavaMap } from '../values/kinds.js';
import { getEntry, hasEntry, MapEntry, putEntry, removeEntry } from '../values/maps.js';
import type { Functions, Methods } from './method-table.js';
import { join } from './strings.js';

const COLLECTION_METHODS: Methods<Collection> = {
  'int size()': sizeOf,
  'boolean isEmpty()': (collection) => sizeOf(collection) === 0,
  'boolean contains(Object)': contains,
  'boolean containsAll(Collection)': (collection, others: Collection) =>
    [...others].every((other) => contains(collection, other)),
  'boolean add(Object)': (collection, element: unknown) => addAll(collection, [element]),
  'boolean addAll(Collection)': addAll,
  'boolean removeAll(Collection)': (collection, others: Collection) =>
    keep(collection, (one) => !contains(others, one)),
  'boolean retainAll(Collection)': (collection, others: Collection) => keep(collection, (one) => contains(others, one)),
  'void clear()': (collection) => void keep(collection, () => false),
  'iterator()': (collection) => new JavaIterator(collection),
  'toArray()': (collection) => [...collection],
  'toArray(List)': (collection) => [...collection],
  'String join(String)': (collection, separator: string) => join(separator, collection),
};

export const LIST_METHODS: Methods<unknown[]> = {
  ...COLLECTION_METHODS,
  'get(int)': (list, index: number) => list[checkedIndex(index, list.length)],
  'set(int, Object)': (list, index: number, element: unknown) =>
    changeable(list).splice(checkedIndex(index, list.length), 1, element)[0],
  'void add(int, Object)': (list, index: number, element: unknown) => void insert(list, index, [element]),
  'boolean addAll(int, Collection)': insert,
  'remove(int)': removeAt,
  'remove(Object)': (list, element: unknown) => {
    const index = indexOf(list, element);
    if (index >= 0) removeAt(list, index);
    return index >= 0;
  },
  'int indexOf(Object)': indexOf,
  'int lastIndexOf(Object)': (list, element: unknown) => list.findLastIndex((one) => javaEquals(element, one)),
  'subList(int, int)': (list, start: number, end: number) => list.slice(...checkedRange(start, end, list.length)),
  'void sort(Object)': sort,
  'clone()': (list) => [...list],
  'listIterator()': (list) => new JavaIterator(list),

  // LinkedList, Stack and Vector.
  'getFirst()': first,
  'getLast()': last,
  'void addFirst(Object)': (list, element: unknown) => void insert(list, 0, [element]),
  'void addLast(Object)': (list, element: unknown) => void addAll(list, [element]),
  'removeFirst()': (list) => removeAt(list, 0),
  'removeLast()': (list) => removeAt(list, list.length - 1),
  'push(Object)': (list, element: unknown) => addAll(list, [element]) && element,
  'pop()': (list) => removeAt(list, list.length - 1),
  'peek()': last,
  'boolean empty()': (list) => list.length === 0,
  'elementAt(int)': (list, index: number) => list[checkedIndex(index, list.length)],
  'firstElement()': first,
  'lastElement()': last,
  'void addElement(Object)': (list, element: unknown) => void addAll(list, [element]),
  'elements()': (list) => new JavaIterator(list),

  // JavaScript's names, for templates that never were Java.
  'boolean includes(Object)': contains,
  'slice(int)': (list, start: number) => list.slice(start),
  'slice(int, int)': (list, start: number, end: number) => list.slice(start, end),
};

export const SET_METHODS: Methods<Set<unknown>> = {
  ...COLLECTION_METHODS,
  'boolean remove(Object)': (set, element: unknown) => changeable(set).delete(keyIn(set, element)),
  'boolean has(Object)': contains,
  'first()': (set) => first([...set]),
  'last()': (set) => last([...set]),
  'clone()': (set) => new Set(set),
};

export const MAP_METHODS: Methods<JavaMap> = {
  'int size()': entryCount,
  'boolean isEmpty()': (map) => entryCount(map) === 0,
  'get(Object)': getEntry,
  'getOrDefault(Object, Object)': getOrDefault,
  'boolean containsKey(Object)': hasEntry,
  'boolean has(Object)': hasEntry,
  'boolean containsValue(Object)': (map, value: unknown) => contains(valuesOf(map), value),
  'put(Object, Object)': putEntry,
  'putIfAbsent(Object, Object)': (map, key: unknown, value: unknown) => getEntry(map, key) ?? putEntry(map, key, value),
  'void putAll(Map)': (map, other: JavaMap) => entriesOf(other).forEach(([key, value]) => putEntry(map, key, value)),
  'remove(Object)': removeEntry,
  'void clear()': (map) => keysOf(map).forEach((key) => removeEntry(map, key)),
  'keySet()': (map) => new Set(keysOf(map)),
  'keys()': (map) => new Set(keysOf(map)),
  'values()': valuesOf,
  'entrySet()': (map) => new Set(entriesOf(map).map(([key, value]) => new MapEntry(map, key, value))),
  'firstKey()': (map) => first(keysOf(map)),
  'lastKey()': (map) => last(keysOf(map)),
  'clone()': copyOfMap,

  // Properties.
  'getProperty(String)': getEntry,
  'getProperty(String, Object)': getOrDefault,
  'setProperty(String, Object)': putEntry,
};

export const LIST_CONSTRUCTORS: Functions = {
  'new()': () => [],
  'new(int)': () => [],
  'new(Collection)': (source: Collection) => [...source],
};

export const SET_CONSTRUCTORS: Functions = {
  'new()': () => new Set(),
  'new(int)': () => new Set(),
  'new(Collection)': setOf,
};

export const MAP_CONSTRUCTORS: Functions = {
  'new()': () => new Map(),
  'new(int)': () => new Map(),
  'new(int, double)': () => new Map(),
  'new(Map)': copyOfMap,
};

export const ARRAYS_STATICS: Functions = {
  'asList(Object...)': (elements: unknown[]) => elements,
  'String toString(Text)': (text: string) => text,
  'boolean equals(Object, Object)': javaEquals,
  'void sort(List)': sort,
  'void sort(List, Object)': sort,
  'void fill(List, Object)': (list: unknown[], element: unknown) => void changeable(list).fill(element),
  'copyOfRange(List, int, int)': (list: unknown[], start: number, end: number) =>
    list.slice(...checkedRange(start, end, list.length)),
};

export const COLLECTIONS_STATICS: Functions = {
  'emptyList()': () => Object.freeze([]),
  'emptySet()': () => Object.freeze(new Set()),
  'emptyMap()': () => Object.freeze(new Map()),
  'singletonList(Object)': (element: unknown) => Object.freeze([element]),
  'singleton(Object)': (element: unknown) => Object.freeze(new Set([element])),
  'singletonMap(Object, Object)': (key: unknown, value: unknown) => Object.freeze(new Map([[key, value]])),
  'nCopies(int, Object)': (count: number, element: unknown) => Object.freeze(Array(checkedSize(count)).fill(element)),
  'unmodifiableCollection(Collection)': (source: Collection) => Object.freeze([...source]),
  'unmodifiableList(List)': (source: unknown[]) => Object.freeze([...source]),
  'unmodifiableSet(Collection)': (source: Collection) => Object.freeze(new Set(source)),
  'unmodifiableMap(Map)': (source: JavaMap) => Object.freeze(copyOfMap(source)),
  'synchronizedList(List)': (source: unknown[]) => source,
  'synchronizedSet(Collection)': (source: Collection) => source,
  'synchronizedMap(Map)': (source: JavaMap) => source,
  'void sort(List)': sort,
  'void sort(List, Object)': sort,
  'void reverse(List)': (list: unknown[]) => void changeable(list).reverse(),
  'void swap(List, int, int)': (list: unknown[], one: number, other: number) => {
    [one, other].forEach((index) => checkedIndex(index, changeable(list).length));
    [list[one], list[other]] = [list[other], list[one]];
  },
  'min(Collection)': (source: Collection) => least(source, orderOf(null)),
  'min(Collection, Object)': (source: Collection, comparator: unknown) => least(source, orderOf(comparator)),
  'max(Collection)': (source: Collection) => least(source, reversed(null)),
  'max(Collection, Object)': (source: Collection, comparator: unknown) => least(source, reversed(comparator)),
  'reverseOrder()': () => ({ compare: reversed(null) }),
  'reverseOrder(Object)': (comparator: unknown) => ({ compare: reversed(comparator) }),
  'int frequency(Collection, Object)': (source: Collection, element: unknown) =>
    [...source].filter((one) => javaEquals(element, one)).length,
  'boolean addAll(Collection, Object...)': addAll,
  'enumeration(Collection)': (source: Collection) => new JavaIterator(source),
  'list(Object)': elementsOf,
};

export function setOf(elements: Collection): Set<unknown> {
  const set = new Set();
  addAll(set, elements);
  return set;
}

function sizeOf(collection: Collection): number {
  return collection instanceof Set ? collection.size : collection.length;
}

function contains(collection: Collection, element: unknown): boolean {
  return collection instanceof Set ? collection.has(keyIn(collection, element)) : indexOf(collection, element) >= 0;
}

function indexOf(list: unknown[], element: unknown): number {
  return typeof element === 'string' ? list.indexOf(element) : list.findIndex((one) => javaEquals(element, one));
}

/** Like the other changes, this tells whether the collection changed. */
function addAll(collection: Collection, elements: Collection): boolean {
  const size = sizeOf(changeable(collection));
  for (const element of [...elements]) {
    if (collection instanceof Set) collection.add(keyIn(collection, element));
    else collection.push(element);
  }
  return sizeOf(collection) !== size;
}

function insert(list: unknown[], index: number, elements: Collection): boolean {
  const added = [...elements];
  addAll(list, added.concat(changeable(list).splice(checkedIndex(index, list.length, list.length))));
  return added.length > 0;
}

function keep(collection: Collection, wanted: (element: unknown) => boolean): boolean {
  const [size, kept] = [sizeOf(changeable(collection)), [...collection].filter(wanted)];
  if (collection instanceof Set) collection.clear();
  else collection.length = 0;
  addAll(collection, kept);
  return kept.length !== size;
}

function removeAt(list: unknown[], index: number): unknown {
  return changeable(list).splice(checkedIndex(index, list.length), 1)[0];
}

function sort(list: unknown[], comparator?: unknown): void {
  changeable(list).sort(orderOf(comparator));
}

function reversed(comparator: unknown): Order {
  const order = orderOf(comparator);
  return (left, right) => order(right, left);
}

function least(source: Collection, order: Order): unknown {
  return nonEmpty([...source]).reduce((best, element) => (order(element, best) < 0 ? element : best));
}

function first(list: unknown[]): unknown {
  return nonEmpty(list)[0];
}

function last(list: unknown[]): unknown {
  return nonEmpty(list).at(-1);
}

function nonEmpty(list: unknown[]): unknown[] {
  if (list.length === 0) throw fault('element-missing', undefined);
  return list;
}

function entryCount(map: JavaMap): number {
  return map instanceof Map ? map.size : Object.keys(map).length;
}

function keysOf(map: JavaMap): unknown[] {
  return map instanceof Map ? [...map.keys()] : Object.keys(map);
}

function valuesOf(map: JavaMap): unknown[] {
  return map instanceof Map ? [...map.values()] : Object.values(map);
}

function getOrDefault(map: JavaMap, key: unknown, fallback: unknown): unknown {
  return hasEntry(map, key) ? getEntry(map, key) : fallback;
}

function copyOfMap(map: JavaMap): Map<unknown, unknown> {
  return new Map(entriesOf(map));
}
