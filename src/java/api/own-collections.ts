import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

/** The class that keeps the elements of a subclass of ArrayList, HashMap or HashSet. */
function keeping(parents: readonly string[], source: string, implemented: readonly string[]): ApiEntry {
  return {
    from: HELPERS,
    open: true,
    extends: parents,
    members: ['new()', 'new(int) => new $0()', 'new(int, float) => new $0()', `new(${source})`, ...implemented],
  };
}

/** The bases of the application's own collections. Where JavaScript has a method's name already, it gets another. */
export const ownCollections = (): ApiTable => ({
  'java.util.AbstractList<E>': {
    from: HELPERS,
    open: true,
    extends: ['List<E>'],
    members: lines`
      new()
      abstract int size()
      abstract E~ get(int)
      E~ set(int, E)
      boolean add(E)
      void add(int, E) => $0.addAt($*)
      boolean addAll(Collection)
      E~ remove(int) => $0.removeAt($*)
      boolean remove(Object)
      boolean isEmpty() => $0.isEmpty($*)
      boolean contains(Object)
      void clear()
      Iterator<E>~ iterator()`,
  },
  'java.util.AbstractSet<E>': {
    from: HELPERS,
    open: true,
    extends: ['Set<E>'],
    members: lines`
      new()
      abstract int size() => $0.count($*)
      abstract Iterator<E>~ iterator()
      boolean add(E) => $0.addElement($*)
      boolean addAll(Collection)
      boolean remove(Object)
      boolean isEmpty() => $0.isEmpty($*)
      boolean contains(Object)
      void clear()`,
  },
  'java.util.AbstractMap<K, V>': {
    from: HELPERS,
    open: true,
    extends: ['Map<K, V>'],
    members: lines`
      new()
      abstract Set<java.util.Map$Entry<K, V>>~ entrySet()
      int size() => $0.count($*)
      boolean isEmpty() => $0.isEmpty($*)
      boolean containsKey(Object)
      boolean containsValue(Object)
      V~ get(Object)
      V~ put(K, V)
      void putAll(Map)
      V~ remove(Object)
      void clear()
      Set<K>~ keySet()
      Collection<V>~ values() => $0.valueList($*)`,
  },
  'tapestry.OwnArrayList<E>': keeping(['AbstractList<E>', 'ArrayList<E>'], 'Collection<E>', [
    'int size()',
    'E~ get(int)',
  ]),
  'tapestry.OwnHashSet<E>': keeping(['AbstractSet<E>', 'LinkedHashSet<E>'], 'Collection<E>', [
    'int size() => $0.count($*)',
    'Iterator<E>~ iterator()',
  ]),
  'tapestry.OwnHashMap<K, V>': keeping(['AbstractMap<K, V>', 'LinkedHashMap<K, V>'], 'Map<K, V>', [
    'new(int, float, boolean) => new $0(undefined, $3)',
    'Set<java.util.Map$Entry<K, V>>~ entrySet()',
    'boolean removeEldestEntry(java.util.Map$Entry<K, V>)',
  ]),
});
