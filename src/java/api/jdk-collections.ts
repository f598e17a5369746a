import { type ApiEntry, type ApiTable, HELPERS, type Lines, lines, linesOf, via } from './notation.js';

const LIST = '$1[]';
const SET = 'Set<$1>';
const IS_LIST = 'Array.isArray($1)';
const IS_SET = '$1 instanceof Set';
const IS_ITERATOR = "typeof $1.next === 'function' && (typeof $1.hasNext === 'function' || Symbol.iterator in $1)";

/** Each type of array, and what a new one is full of. */
const BLANKS = Object.entries({
  T: '',
  boolean: 'false',
  char: "'\\0'",
  byte: '0',
  short: '0',
  int: '0',
  long: '0',
  float: '0',
  double: '0',
});

export const NEAREST = Object.entries({ lower: '<', floor: '<=', ceiling: '>=', higher: '>' });

/** `marker` is the helper that tells the class of a new one. */
function list(parents: readonly string[], members?: Lines, marker?: string): ApiEntry {
  const made = (array: string): string => (marker ? `java.${marker}(${array})` : array);
  return {
    ts: LIST,
    extends: [...parents, 'Serializable'],
    valueTest: IS_LIST,
    members: () => lines`
      new() => ${made('[] as $T')}
      new(int) => ${made('[] as $T')}
      new(Collection<E>) => ${made('[...$1] as $T')}
      Object clone() => ${made('[...$0]')}
      ${linesOf(members)}`,
  };
}

function set(parent: string): ApiEntry {
  return {
    ts: SET,
    extends: [parent, 'Serializable'],
    base: 'tapestry.OwnHashSet',
    valueTest: IS_SET,
    members: () => lines`
      ${['', 'int', 'int, float'].map((parameters) => `new(${parameters}) => new Set<$A>()`)}
      new(Collection<E>) => java.setOf<$A>($1)
      Object clone() => new Set($0)`,
  };
}

const interfaces = (): ApiTable => ({
  'java.util.Iterator<E>': {
    from: HELPERS,
    typeArguments: '<$1>',
    interface: true,
    open: true,
    valueTest: IS_ITERATOR,
    members: ['boolean hasNext()', 'E~ next()', 'default void remove() => $0.remove!($*)'],
  },
  'java.util.ListIterator<E>': {
    from: HELPERS,
    typeArguments: '<$1>',
    extends: ['Iterator<E>'],
    members: [
      'boolean hasPrevious()',
      'E previous()',
      'int nextIndex()',
      'int previousIndex()',
      'void set(E)',
      'void add(E)',
    ],
  },
  'java.util.Enumeration<E>': {
    ts: 'java.Iterator<$1>',
    interface: true,
    valueTest: IS_ITERATOR,
    members: ['boolean hasMoreElements() => $0.hasNext($*)', 'E nextElement() => $0.next($*)'],
  },
  'java.lang.Iterable<E>': {
    ts: 'java.Collection<$1>',
    interface: true,
    valueTest: "typeof $1 === 'object' && !($1 instanceof Map) && Symbol.iterator in $1",
    members: () => lines`
      Iterator<E> iterator() => java.liveIterator($0)
      default void forEach(Consumer<E>) => java.forEach($0, $1)`,
    // A listener may remove a row while a template is going through them.
    extras: ['Iterator<E> iterator() => java.iterator($0)'],
  },
  'java.util.Collection<E>': {
    ts: 'java.Collection<$1>',
    interface: true,
    extends: ['Iterable<E>'],
    test: `(${IS_LIST} || ${IS_SET})`,
    members: () => lines`
      int size() => java.size($0)
      boolean isEmpty() => java.size($0) === 0
      boolean contains(Object) => java.contains($0, $1)
      boolean containsAll(Collection) => java.Collections.containsAll($0, $1)
      boolean add(E) => java.add($0, $1)
      boolean addAll(Collection) => java.addAll($0, $1)
      boolean remove(Object) => java.remove($0, $1)
      boolean removeAll(Collection) => java.removeAll($0, $1)
      boolean retainAll(Collection) => java.removeAll($0, $1, true)
      default boolean removeIf(Predicate<E>) => java.removeIf($0, $1)
      void clear() => java.clear($0)
      Object[] toArray() => [...$0] as $T
      T[] toArray(T[]) => java.toArray($0, $1)`,
    extras: ['String join(String) => java.Strings.join($1, $0)'],
  },
  'java.util.List<E>': {
    ts: LIST,
    interface: true,
    extends: ['Collection<E>'],
    base: 'java.util.AbstractList',
    test: IS_LIST,
    members: () =>
      via(
        'Lists',
        lines`
      static List<T> of(T...) => java.Collections.unmodifiableList([...$1])
      int size() => $0.length
      boolean isEmpty() => $0.length === 0
      E get(int) => java.at($0, $1)
      E set(int, E)
      boolean add(E) => java.add($0, $1) => $0.push($1)
      void add(int, E)
      boolean addAll(int, Collection)
      E remove(int)
      int indexOf(Object)
      int lastIndexOf(Object)
      void clear() => java.clear($0) => $0.length = 0
      List<E> subList(int, int)
      default void sort(Comparator<E>) => java.sort($0, $1)
      default void replaceAll(UnaryOperator<E>)
      ListIterator<E> listIterator() => new java.ListIterator($0)
      ListIterator<E> listIterator(int) => new java.ListIterator($0, $1)`,
      ),
    extras: () => lines`
      int length() => $0.length
      boolean includes(Object) => java.contains($0, $1)
      E at(int)
      List<E> toReversed()
      List<E> toSorted() => java.Lists.toSorted($0)
      List<E> toSorted(Comparator<E>) => java.Lists.toSorted($0, $1)
      List<E> slice(int)
      List<E> slice(int, int)`,
  },
  'java.util.Queue<E>': {
    ts: LIST,
    interface: true,
    extends: ['Collection<E>'],
    valueTest: IS_LIST,
    members: () => lines`
      boolean offer(E) => java.add($0, $1) => $0.push($1)
      E poll() => java.Lists.pollFirst($0)
      E peek() => java.Lists.peekFirst($0)
      E element() => java.Lists.getFirst($0)
      E remove() => java.Lists.removeFirst($0)`,
  },
  'java.util.Deque<E>': {
    ts: LIST,
    interface: true,
    extends: ['Queue<E>'],
    valueTest: IS_LIST,
    members: () =>
      via(
        'Lists',
        lines`
      void addFirst(E) => java.Lists.addFirst($0, $1) => $0.unshift($1)
      void addLast(E) => java.Lists.addLast($0, $1) => $0.push($1)
      boolean offerFirst(E) => java.Lists.addAll($0, 0, [$1]) => $0.unshift($1)
      boolean offerLast(E) => java.add($0, $1) => $0.push($1)
      ${['get', 'remove', 'peek', 'poll'].flatMap((verb) => [`E ${verb}First()`, `E ${verb}Last()`])}
      void push(E) => java.Lists.addFirst($0, $1) => $0.unshift($1)
      E pop() => java.Lists.removeFirst($0)`,
      ),
  },
  'java.util.Set<E>': {
    ts: SET,
    interface: true,
    extends: ['Collection<E>'],
    base: 'java.util.AbstractSet',
    test: IS_SET,
    members: () => lines`
      static Set<T> of(T...) => java.Collections.unmodifiableSet(java.setOf($1))
      int size() => $0.size
      boolean isEmpty() => $0.size === 0
      void clear() => java.clear($0) => $0.clear()`,
    extras: () => lines`
      boolean has(Object) => java.contains($0, $1)
      E first() => java.Lists.getFirst([...$0])
      E last() => java.Lists.getLast([...$0])`,
  },
  'java.util.SortedSet<E>': {
    ts: 'java.TreeSet<$1>',
    interface: true,
    extends: ['Set<E>'],
    test: '$1 instanceof java.TreeSet',
    members: () => lines`
      Comparator<E>~ comparator()
      E first()
      E last()
      SortedSet<E> headSet(E)
      SortedSet<E> tailSet(E)
      SortedSet<E> subSet(E, E)`,
  },
  'java.util.NavigableSet<E>': {
    ts: 'java.TreeSet<$1>',
    interface: true,
    extends: ['SortedSet<E>'],
    test: '$1 instanceof java.TreeSet',
    members: () => lines`
      ${NEAREST.map(([name, relation]) => `E ${name}(E) => $0.nearest('${relation}', $1)`)}
      E pollFirst() => $0.poll('first')
      E pollLast() => $0.poll('last')
      NavigableSet<E> headSet(E, boolean)
      NavigableSet<E> tailSet(E, boolean)
      NavigableSet<E> subSet(E, boolean, E, boolean) => $0.between($*)
      NavigableSet<E> descendingSet()
      Iterator<E> descendingIterator() => java.iterator($0.descendingSet())`,
  },
});

const classes = (): ApiTable => ({
  'java.util.ArrayList<E>': {
    ...list(['List<E>'], ['void ensureCapacity(int) => void $1', 'void trimToSize() => void $0']),
    base: 'tapestry.OwnArrayList',
  },
  'java.util.LinkedList<E>': list(['List<E>', 'Deque<E>']),
  'java.util.ArrayDeque<E>': list(['Deque<E>'], [], 'withoutNulls'),
  'java.util.concurrent.CopyOnWriteArrayList<E>': list(
    ['List<E>'],
    ['boolean addIfAbsent(E) => java.Lists.addIfAbsent($0, $1)'],
    'copyOnWrite',
  ),
  'java.util.Vector<E>': list(
    ['List<E>'],
    () => lines`
    void addElement(E) => java.Lists.addLast($0, $1) => $0.push($1)
    void insertElementAt(E, int) => java.Lists.add($0, $2, $1)
    void setElementAt(E, int) => java.Lists.setElementAt($0, $*)
    E elementAt(int) => java.Lists.elementAt($0, $1)
    E firstElement() => java.Lists.getFirst($0)
    E lastElement() => java.Lists.getLast($0)
    boolean removeElement(Object) => java.remove($0, $1)
    void removeElementAt(int) => java.Lists.removeElementAt($0, $1)
    void removeAllElements() => java.clear($0) => $0.length = 0
    void copyInto(Object[]) => java.Lists.copyInto($0, $1)
    Enumeration<E> elements() => java.Lists.elements($0)`,
    'vector',
  ),
  'java.util.Stack<E>': list(
    ['Vector<E>'],
    () => via('Lists', ['E push(E)', 'E pop()', 'E peek()', 'boolean empty() => $0.length === 0']),
    'vector',
  ),
  'java.util.HashSet<E>': set('Set<E>'),
  'java.util.LinkedHashSet<E>': set('HashSet<E>'),
  'java.util.TreeSet<E>': {
    from: HELPERS,
    typeArguments: '<$1>',
    extends: ['NavigableSet<E>', 'Serializable'],
    members: () => lines`
      ${['', 'Comparator<E>', 'SortedSet<E>'].map((source) => `new(${source}) => new $0<$A>($*)`)}
      new(Collection<E>) => new $0<$A>([...$1])
      Object clone() => new java.TreeSet($0)`,
  },
});

const utilities = (): ApiTable => ({
  'java.util.Collections': {
    ts: 'unknown',
    members: () =>
      via(
        'Collections',
        lines`
      static List EMPTY_LIST => java.Collections.emptyList()
      static Set EMPTY_SET => java.Collections.emptySet()
      static Map EMPTY_MAP => java.Collections.emptyMap()
      static List<T> emptyList() => java.Collections.emptyList<$A>()
      static Set<T> emptySet() => java.Collections.emptySet<$A>()
      static Map<K, V> emptyMap() => java.Collections.emptyMap<$A, $B>()
      static Iterator<T> emptyIterator() => java.iterator<$A>([])
      static List<T> singletonList(T) => java.Collections.singletonList<$A>($1)
      static Set<T> singleton(T) => java.Collections.singleton<$A>($1)
      static Map<K, V> singletonMap(K, V) => java.Collections.singletonMap<$A, $B>($*)
      static List<T> nCopies(int, T) => java.Collections.nCopies<$A>($*)
      ${['Collection<T>', 'List<T>', 'Set<T>', 'Map<K, V>'].flatMap((type) => [
        `static ${type} unmodifiable${type.split('<')[0]}(${type})`,
        `static ${type} synchronized${type.split('<')[0]}(${type}) => $1`,
      ])}
      static void sort(List) => java.sort($1)
      static void sort(List<T>, Comparator<T>) => java.sort($1, $2)
      static void shuffle(List) => java.shuffle($1)
      static void shuffle(List, Random) => java.shuffle($1, $2)
      static void reverse(List)
      static void rotate(List, int)
      static void swap(List, int, int)
      static void fill(List<T>, T)
      static boolean addAll(Collection<T>, T...)
      ${['min', 'max'].flatMap((name) => [`static T ${name}(Collection<T>)`, `static T ${name}(Collection<T>, Comparator<T>)`])}
      static int binarySearch(List<T>, T)
      static int binarySearch(List<T>, T, Comparator<T>)
      static int frequency(Collection, Object)
      static boolean disjoint(Collection, Collection)
      static Comparator<T> reverseOrder() => java.Comparators.reversed<$A>()
      static Comparator<T> reverseOrder(Comparator<T>) => java.Comparators.reversed($1)
      static Enumeration<T> enumeration(Collection<T>) => java.iterator($1)
      static ArrayList<T> list(Enumeration<T>) => java.listOf($1)`,
      ),
  },
  'java.util.Arrays': {
    ts: 'unknown',
    members: () => lines`
      static List<T> asList(T...) => $1 as $T
      static void sort(T[], Comparator<T>) => java.sort($1, $2)
      static int binarySearch(T[], T, Comparator<T>) => java.Collections.binarySearch($*)
      static boolean deepEquals(Object[], Object[]) => java.Objects.equals($*)
      static String deepToString(Object[]) => java.text($1)
      ${BLANKS.filter(([type]) => type !== 'boolean').flatMap(([type]) => [
        `static void sort(${type}[]) => java.sort($1)`,
        `static void sort(${type}[], int, int) => java.sort(java.Lists.subList($*))`,
        `static int binarySearch(${type}[], ${type}) => java.Collections.binarySearch($*)`,
      ])}
      ${BLANKS.flatMap(
        ([type, blank]) => lines`
        static void fill(${type}[], ${type}) => java.Collections.fill($*) => $1.fill($2)
        static boolean equals(${type}[], ${type}[]) => java.Objects.equals($*)
        static ${type}[] copyOf(${type}[], int) => java.Arrays.copyOf($*${blank && `, ${blank}`})
        static ${type}[] copyOfRange(${type}[], int, int) => java.Arrays.copyOfRange($*${blank && `, ${blank}`})
        static int hashCode(${type}[]) => java.Objects.hash($1${/long|float|double/.test(type) ? `, '${type}'` : ''})
        static String toString(${type}[]) => java.text($1${/float|double/.test(type) ? `, '${type}[]'` : ''})`,
      )}`,
    extras: ['static String toString(Text) => $1'],
  },
});

export const collections = (): ApiTable => ({ ...interfaces(), ...classes(), ...utilities() });
