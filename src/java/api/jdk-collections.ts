import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

const LIST = '$1[]';
const SET = 'Set<$1>';
const MAP = 'Map<$1, $2>';

function list(parent: string, members: readonly string[] = []): ApiEntry {
  return {
    ts: LIST,
    extends: [parent, 'Serializable'],
    members: lines`
      new() => [] as $T
      new(int) => [] as $T
      new(Collection<E>) => [...$1] as $T
      Object clone() => [...$0]
      ${members}`,
  };
}

function set(parent: string): ApiEntry {
  return {
    ts: SET,
    extends: [parent, 'Serializable'],
    members: lines`
      new() => new $T()
      new(int) => new $T()
      new(Collection<E>) => java.setOf<$A>($1)
      Object clone() => new Set($0)`,
  };
}

function map(parent: string, members: readonly string[] = []): ApiEntry {
  return {
    ts: MAP,
    extends: [parent, 'Serializable'],
    members: lines`
      new() => new $T()
      new(int) => new $T()
      new(int, float) => new $T()
      new(Map<K, V>) => new $T($1)
      Object clone() => new Map($0)
      ${members}`,
  };
}

const ARRAY_TYPES = ['T', 'boolean', 'char', 'int', 'long', 'double'];

export const collections = (): ApiTable => ({
  'java.util.Iterator<E>': {
    from: HELPERS,
    typeArguments: '<$1>',
    interface: true,
    open: true,
    members: ['boolean hasNext()', 'E~ next()', 'void remove() => $0.remove!($*)'],
  },
  'java.util.ListIterator<E>': { ts: 'java.Iterator<$1>', interface: true, extends: ['Iterator<E>'] },
  'java.util.Enumeration<E>': {
    ts: 'java.Iterator<$1>',
    interface: true,
    members: ['boolean hasMoreElements() => $0.hasNext($*)', 'E nextElement() => $0.next($*)'],
  },
  'java.util.Comparator<T>': { ts: 'java.Comparator<$1>', interface: true, open: true, members: ['int compare(T, T)'] },
  'java.lang.Iterable<E>': {
    ts: 'java.Collection<$1>',
    interface: true,
    members: ['Iterator<E> iterator() => java.iterator($0)'],
  },
  'java.util.Collection<E>': {
    ts: 'java.Collection<$1>',
    interface: true,
    extends: ['Iterable<E>'],
    members: lines`
      int size() => java.size($0)
      boolean isEmpty() => java.size($0) === 0
      boolean contains(Object) => java.contains($0, $1)
      boolean containsAll(Collection) => jdk
      boolean add(E) => java.add($0, $1)
      boolean addAll(Collection) => jdk
      boolean remove(Object) => java.remove($0, $1)
      boolean removeAll(Collection) => java.removeAll($0, $1)
      boolean retainAll(Collection) => java.removeAll($0, $1, true)
      void clear() => jdk
      Object[] toArray() => [...$0] as unknown[]
      T[] toArray(T[]) => java.toArray($0, $1)`,
  },
  'java.util.List<E>': {
    ts: LIST,
    interface: true,
    extends: ['Collection<E>'],
    test: 'Array.isArray($1)',
    members: lines`
      int size() => $0.length
      boolean isEmpty() => $0.length === 0
      E get(int) => java.at($0, $1)
      E set(int, E) => jdk
      boolean add(E) => java.add($0, $1) => $0.push($1)
      void add(int, E) => jdk
      boolean addAll(int, Collection) => jdk
      E remove(int) => jdk
      int indexOf(Object) => jdk
      int lastIndexOf(Object) => jdk
      void clear() => $0.length = 0
      List<E> subList(int, int) => Object.freeze(java.call<$T>($0, 'subList', $*)) as $T
      ListIterator<E> listIterator() => java.iterator($0)`,
  },
  'java.util.ArrayList<E>': list('List<E>'),
  'java.util.LinkedList<E>': list(
    'List<E>',
    lines`
    void addFirst(E) => $0.unshift($1)
    void addLast(E) => $0.push($1)
    E getFirst() => jdk
    E getLast() => jdk
    E removeFirst() => jdk
    E removeLast() => jdk`,
  ),
  'java.util.Vector<E>': list(
    'List<E>',
    lines`
    void addElement(E) => $0.push($1)
    E elementAt(int) => java.at($0, $1)
    E firstElement() => jdk
    E lastElement() => jdk
    boolean removeElement(Object) => java.remove($0, $1)
    void removeElementAt(int) => java.call($0, 'remove', $1)
    void removeAllElements() => $0.length = 0
    Enumeration<E> elements() => java.iterator($0)`,
  ),
  'java.util.Stack<E>': list('Vector<E>', [
    'E push(E) => jdk',
    'E pop() => jdk',
    'E peek() => jdk',
    'boolean empty() => $0.length === 0',
  ]),

  'java.util.Set<E>': {
    ts: SET,
    interface: true,
    extends: ['Collection<E>'],
    test: '$1 instanceof Set',
    members: ['int size() => $0.size', 'boolean isEmpty() => $0.size === 0', 'void clear()'],
  },
  'java.util.HashSet<E>': set('Set<E>'),
  'java.util.LinkedHashSet<E>': set('HashSet<E>'),
  'java.util.SortedSet<E>': {
    ts: SET,
    interface: true,
    extends: ['Set<E>'],
    members: ['E first() => jdk', 'E last() => jdk'],
  },
  'java.util.TreeSet<E>': {
    ts: SET,
    extends: ['SortedSet<E>', 'Serializable'],
    members: ['', 'Comparator', 'Collection'].map((source) => `new(${source}) => new java.TreeSet<$A>($*)`),
  },

  'java.util.Map$Entry<K, V>': {
    ts: 'java.Entry<$1, $2>',
    interface: true,
    members: ['K getKey()', 'V getValue()', 'void setValue(V)'],
  },
  'java.util.Map<K, V>': {
    ts: MAP,
    interface: true,
    test: '$1 instanceof Map',
    members: lines`
      int size() => $0.size
      boolean isEmpty() => $0.size === 0
      V get(Object) => java.get($0, $1)
      V put(K, V) => java.put($0, $1, $2)
      void putAll(Map) => jdk
      V remove(Object) => jdk
      boolean containsKey(Object) => jdk
      boolean containsValue(Object) => jdk
      void clear()
      Set<K> keySet() => java.keySet($0)
      Collection<V> values() => java.values($0)
      Set<Entry<K, V>> entrySet() => java.entrySet($0)`,
  },
  'java.util.HashMap<K, V>': map('Map<K, V>'),
  'java.util.LinkedHashMap<K, V>': map('HashMap<K, V>'),
  'java.util.concurrent.ConcurrentHashMap<K, V>': map('Map<K, V>'),
  'java.util.Hashtable<K, V>': map(
    'Map<K, V>',
    lines`
    Enumeration<K> keys() => java.iterator(java.keySet($0))
    Enumeration<V> elements() => java.iterator(java.values($0))`,
  ),
  'java.util.Properties': {
    ts: 'Map<unknown, unknown>',
    extends: ['Hashtable'],
    members: lines`
      new() => new $T()
      String getProperty(String) => jdk
      String getProperty(String, String) => jdk
      Object setProperty(String, String) => java.put($0, $1, $2)`,
  },
  'java.util.SortedMap<K, V>': {
    ts: MAP,
    interface: true,
    extends: ['Map<K, V>'],
    members: ['K firstKey() => jdk', 'K lastKey() => jdk'],
  },
  'java.util.TreeMap<K, V>': {
    ts: MAP,
    extends: ['SortedMap<K, V>', 'Serializable'],
    members: ['', 'Comparator', 'Map'].map((source) => `new(${source}) => new java.TreeMap<$A, $B>($*)`),
  },

  'java.util.Collections': {
    ts: 'unknown',
    members: lines`
      static List EMPTY_LIST => [] as unknown[]
      static Set EMPTY_SET => new Set<unknown>()
      static Map EMPTY_MAP => new Map<unknown, unknown>()
      static List<T> emptyList() => [] as $T
      static Set<T> emptySet() => new $T()
      static Map<K, V> emptyMap() => new $T()
      static List<T> singletonList(T) => [$1] as $T
      static Set<T> singleton(T) => new $T([$1])
      ${['Collection<T>', 'List<T>', 'Set<T>', 'Map<K, V>'].flatMap((type) =>
        ['unmodifiable', 'synchronized'].map((kind) => `static ${type} ${kind}${type.split('<')[0]}(${type}) => $1`),
      )}
      static void sort(List) => java.sort($1)
      static void sort(List, Comparator) => java.sort($1, $2)
      static void shuffle(List) => java.shuffle($1)
      static void shuffle(List, Random) => java.shuffle($1, $2)
      static void reverse(List) => $1.reverse()
      static void swap(List, int, int) => jdk
      static T min(Collection<T>) => jdk
      static T min(Collection<T>, Comparator) => jdk
      static T max(Collection<T>) => jdk
      static T max(Collection<T>, Comparator) => jdk
      static Comparator reverseOrder() => jdk
      static Comparator reverseOrder(Comparator) => jdk`,
  },
  'java.util.Arrays': {
    ts: 'unknown',
    members: lines`
      static List<T> asList(T...) => $1 as $T
      static void sort(Object[], Comparator) => java.sort($1, $2)
      ${ARRAY_TYPES.map((type) => `static void sort(${type}[]) => java.sort($1)`)}
      ${ARRAY_TYPES.map((type) => `static void fill(${type}[], ${type}) => $1.fill($2)`)}
      ${ARRAY_TYPES.map((type) => `static boolean equals(${type}[], ${type}[]) => jdk`)}
      ${ARRAY_TYPES.slice(0, -1).map((type) => `static String toString(${type}[]) => java.text($1)`)}`,
  },
  'java.util.Objects': {
    ts: 'unknown',
    members: ['static boolean equals(Object, Object) => jdk', 'static int hashCode(Object) => jdk'],
  },
});
