import { NEAREST } from './jdk-collections.js';
import { type ApiEntry, type ApiTable, HELPERS, type Lines, lines, linesOf, via } from './notation.js';

const MAP = 'Map<$1, $2>';
const SORTED_MAP = 'java.TreeMap<$1, $2>';
/** A plain object has one prototype, or none. */
const IS_MAP =
  "$1 instanceof Map || (typeof $1 === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf($1) ?? Object.prototype))";

function map(parent: string, ours: string, members?: Lines): ApiEntry {
  return {
    ts: MAP,
    extends: [parent, 'Serializable'],
    valueTest: IS_MAP,
    members: () => lines`
      ${['', 'int', 'int, float'].map((parameters) => `new(${parameters}) => new ${ours}<$A, $B>()`)}
      new(Map<K, V>) => new ${ours}<$A, $B>($1)
      Object clone() => new ${ours}($0)
      ${linesOf(members)}`,
  };
}

export const maps = (): ApiTable => ({
  'java.util.Map$Entry<K, V>': {
    ts: 'java.Entry<$1, $2>',
    interface: true,
    valueTest: "typeof $1 === 'object' && 'key' in $1 && 'value' in $1",
    members: () => lines`
      K getKey()
      V getValue()
      V setValue(V) => java.Maps.setValue($0, $1) => $0.value = $1
      ${['Key', 'Value'].flatMap((part) =>
        ['', 'Comparator'].map(
          (list) =>
            `static Comparator<java.util.Map$Entry<K, V>> comparingBy${part}(${list}) => java.Comparators.comparingEntries<$A>('${part.toLowerCase()}'${list && ', $1'})`,
        ),
      )}`,
  },
  'java.util.AbstractMap$SimpleEntry<K, V>': {
    ts: 'java.Entry<$1, $2>',
    extends: ['java.util.Map$Entry<K, V>'],
    members: ['new(K, V) => java.Maps.entry<$A, $B>($*)'],
  },
  'java.util.Map<K, V>': {
    ts: MAP,
    interface: true,
    base: 'java.util.AbstractMap',
    test: '$1 instanceof Map',
    valueTest: IS_MAP,
    members: () =>
      via(
        'Maps',
        lines`
      int size() => $0.size
      boolean isEmpty() => $0.size === 0
      V get(Object) => java.get($0, $1)
      V put(K, V) => java.put($0, $1, $2)
      void putAll(Map)
      V remove(Object)
      boolean containsKey(Object)
      boolean containsValue(Object)
      void clear() => java.clear($0) => $0.clear()
      Set<K> keySet() => java.keySet($0)
      Collection<V> values()
      Set<java.util.Map$Entry<K, V>> entrySet() => java.entrySet($0)
      default V getOrDefault(Object, V)
      default V putIfAbsent(K, V)
      default V replace(K, V)
      default V computeIfAbsent(K, Function<K, V>)
      default V computeIfPresent(K, BiFunction<K, V, V>)
      default V compute(K, BiFunction<K, V, V>)
      default V merge(K, V, BiFunction<V, V, V>)
      default void forEach(BiConsumer<K, V>)
      default void replaceAll(BiFunction<K, V, V>)`,
      ),
    extras: () => lines`
      boolean has(Object) => java.Maps.containsKey($0, $1)
      Set<K> keys() => java.keySet($0)
      K firstKey() => java.Lists.getFirst([...$0.keys()])
      K lastKey() => java.Lists.getLast([...$0.keys()])`,
  },
  'java.util.HashMap<K, V>': { ...map('Map<K, V>', 'Map'), base: 'tapestry.OwnHashMap' },
  'java.util.LinkedHashMap<K, V>': {
    ...map('HashMap<K, V>', 'Map', ['new(int, float, boolean) => java.linkedHashMap<$A, $B>($3)']),
    base: 'tapestry.OwnHashMap',
  },
  'java.util.WeakHashMap<K, V>': map('Map<K, V>', 'Map'),
  'java.util.concurrent.ConcurrentMap<K, V>': { ts: MAP, interface: true, extends: ['Map<K, V>'], valueTest: IS_MAP },
  'java.util.concurrent.ConcurrentHashMap<K, V>': map('ConcurrentMap<K, V>', 'java.ConcurrentHashMap'),
  'java.util.Hashtable<K, V>': map(
    'Map<K, V>',
    'java.Hashtable',
    () => lines`
    boolean contains(Object) => java.Maps.containsValue($0, $1)
    Enumeration<K> keys() => java.iterator(java.keySet($0))
    Enumeration<V> elements() => java.iterator(java.Maps.values($0))`,
  ),
  'java.util.Properties': {
    ts: 'Map<unknown, unknown>',
    extends: ['Hashtable'],
    valueTest: IS_MAP,
    members: () =>
      via(
        'Maps',
        lines`
      new() => new java.Hashtable()
      String getProperty(String)
      String getProperty(String, String)
      Object setProperty(String, String) => java.put($0, $1, $2)
      Set<String> stringPropertyNames()
      Enumeration propertyNames() => java.iterator(java.keySet($0))
      ${['InputStream', 'Reader'].map((source) => `void load(${source}) => java.PropertyFiles.load($0, $1)`)}
      ${['OutputStream', 'Writer'].map((target) => `void store(${target}, String) => java.PropertyFiles.store($0, $*)`)}`,
      ),
  },
  'java.util.SortedMap<K, V>': {
    ts: SORTED_MAP,
    interface: true,
    extends: ['Map<K, V>'],
    test: '$1 instanceof java.TreeMap',
    members: () => lines`
      Comparator<K>~ comparator()
      K firstKey()
      K lastKey()
      SortedMap<K, V> headMap(K)
      SortedMap<K, V> tailMap(K)
      SortedMap<K, V> subMap(K, K)`,
  },
  'java.util.NavigableMap<K, V>': {
    ts: SORTED_MAP,
    interface: true,
    extends: ['SortedMap<K, V>'],
    test: '$1 instanceof java.TreeMap',
    members: () => lines`
      ${NEAREST.flatMap(([name, relation]) => [
        `K ${name}Key(K) => $0.nearestKey('${relation}', $1)`,
        `java.util.Map$Entry<K, V> ${name}Entry(K) => java.Maps.nearestEntry($0, '${relation}', $1)`,
      ])}
      ${['first', 'last'].map((end) => `java.util.Map$Entry<K, V> ${end}Entry() => java.Maps.endEntry($0, '${end}Key')`)}
      NavigableMap<K, V> headMap(K, boolean)
      NavigableMap<K, V> tailMap(K, boolean)
      NavigableMap<K, V> subMap(K, boolean, K, boolean) => $0.between($*)
      NavigableMap<K, V> descendingMap()
      Set<K> descendingKeySet() => java.keySet($0.descendingMap())`,
  },
  'java.util.TreeMap<K, V>': {
    from: HELPERS,
    typeArguments: '<$1, $2>',
    extends: ['NavigableMap<K, V>', 'Serializable'],
    members: () => lines`
      ${['', 'Comparator<K>', 'SortedMap<K, V>'].map((source) => `new(${source}) => new $0<$A, $B>($*)`)}
      new(Map<K, V>) => new $0<$A, $B>(new Map($1))
      Object clone() => new java.TreeMap($0)`,
  },
});
