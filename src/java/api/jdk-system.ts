import { printing } from './jdk-streams.js';
import { accessors, type ApiEntry, type ApiTable, constants, HELPERS, lines, via } from './notation.js';

/** By what follows `to` in the name of a conversion. */
const TIME_UNITS = {
  Nanos: 'NANOSECONDS',
  Micros: 'MICROSECONDS',
  Millis: 'MILLISECONDS',
  Seconds: 'SECONDS',
  Minutes: 'MINUTES',
  Hours: 'HOURS',
  Days: 'DAYS',
};

function atomic(type: string, ts: string, blank: string, more: readonly string[] = []): ApiEntry {
  return {
    ts: `java.Atomic<${ts}>`,
    extends: ['Serializable'],
    members: lines`
      new() => new $T(${blank})
      new(${type}) => new $T($1)
      ${type} get() => $0.value
      void set(${type}) => $0.value = $1
      ${type} getAndSet(${type}) => $0.swap($1)
      boolean compareAndSet(${type}, ${type})
      ${more}`,
  };
}

function counter(type: string): ApiEntry {
  const members = lines`
    ${type} incrementAndGet() => ++$0.value
    ${type} decrementAndGet() => --$0.value
    ${type} getAndIncrement() => $0.value++
    ${type} getAndDecrement() => $0.value--
    ${type} addAndGet(${type}) => $0.value += $1
    ${type} getAndAdd(${type}) => java.Atomic.getAndAdd($0, $1)
    ${type} ${type}Value() => $0.value`;
  return atomic(type, 'number', '0', members);
}

/** The classes of the JDK that only translated code has. */
export const system = (): ApiTable => ({
  'java.lang.Class<T>': {
    from: HELPERS,
    test: 'java.Classes.isClass($1)',
    extends: ['Serializable'],
    members: via(
      'Classes',
      lines`
      ${['getName', 'getSimpleName', 'getCanonicalName', 'getPackageName', 'toString'].map((name) => `String ${name}()`)}
      Package getPackage() => ({ name: java.Classes.getPackageName($0) })
      static java.lang.Class forName(String)
      java.lang.Class getSuperclass()
      boolean isInstance(Object)
      boolean isAssignableFrom(java.lang.Class)
      T~ newInstance()`,
    ),
  },
  'java.lang.Package': { ts: '{ readonly name: string }', members: ['String getName()'] },
  'java.io.PrintStream': {
    from: HELPERS,
    extends: ['OutputStream'],
    members: ['new(OutputStream)', 'new(OutputStream, boolean) => new $0($1)', ...printing('PrintStream')],
  },
  'java.net.URL': {
    ts: 'JavaUrl',
    from: HELPERS,
    extends: ['Serializable'],
    members: lines`
      new(String)
      ${['Protocol', 'Authority', 'UserInfo', 'Host', 'Path', 'Query', 'File', 'Ref'].map((part) => `String get${part}()`)}
      int getPort()
      int getDefaultPort()
      String toExternalForm() => $0.toString()
      InputStream openStream() => java.openStream($0)`,
  },
  'java.util.ResourceBundle': {
    from: HELPERS,
    members: lines`
      String getString(String)
      Object getObject(String) => $0.getString($1)
      boolean containsKey(String)
      Set<String> keySet()
      Enumeration<String> getKeys()
      Locale getLocale()`,
  },
  'java.text.Collator': {
    from: HELPERS,
    extends: ['Comparator<Object>'],
    members: lines`
      ${constants('int', 'PRIMARY SECONDARY TERTIARY IDENTICAL')}
      static Collator getInstance()
      static Collator getInstance(Locale)
      ${accessors('int strength')}
      boolean equals(String, String) => $0.compare($1, $2) === 0`,
  },

  'java.util.PriorityQueue<E>': {
    ts: '$1[]',
    extends: ['Queue<E>', 'Serializable'],
    members: lines`
      new() => new java.PriorityQueue() as $T
      new(int) => new java.PriorityQueue() as $T
      new(Comparator<E>) => new java.PriorityQueue($1) as $T
      new(int, Comparator<E>) => new java.PriorityQueue($2) as $T
      new(Collection<E>) => new java.PriorityQueue(null, $1) as $T`,
  },
  // The constants of an enum compare by their positions.
  'java.util.EnumMap<K, V>': {
    ts: 'Map<$1, $2>',
    extends: ['Map<K, V>', 'Serializable'],
    members: [
      'new(java.lang.Class<K>) => new java.TreeMap<$A, $B>()',
      'new(Map<K, V>) => new java.TreeMap<$A, $B>(new Map($1))',
    ],
  },
  'java.util.EnumSet<E>': {
    ts: 'Set<$1>',
    extends: ['Set<E>', 'Serializable'],
    members: lines`
      static EnumSet<T> noneOf(java.lang.Class<T>) => new java.TreeSet<$A>()
      static EnumSet<T> allOf(java.lang.Class<T>) => new java.TreeSet<$A>(java.constantsOf($1))
      static EnumSet<T> of(T...) => new java.TreeSet<$A>($1)
      static EnumSet<T> copyOf(Collection<T>) => new java.TreeSet<$A>([...$1])`,
  },

  'java.util.StringJoiner': {
    from: HELPERS,
    members: lines`
      new(CharSequence)
      new(CharSequence, CharSequence, CharSequence)
      StringJoiner add(CharSequence)
      StringJoiner setEmptyValue(CharSequence)
      int length() => $0.toString().length`,
  },
  'java.util.Random': {
    from: HELPERS,
    extends: ['Serializable'],
    members: lines`
      new()
      new(long)
      int nextInt()
      int nextInt(int)
      long! nextLong()
      boolean nextBoolean()
      float nextFloat()
      double nextDouble()
      void nextBytes(byte[])`,
  },
  'java.security.SecureRandom': { from: HELPERS, extends: ['Random'], members: ['new()'] },
  'java.security.MessageDigest': {
    from: HELPERS,
    members: lines`
      static MessageDigest getInstance(String)
      static boolean isEqual(byte[], byte[])
      String getAlgorithm()
      int getDigestLength()
      void update(byte) => $0.update([$1])
      void update(byte[])
      void update(byte[], int, int)
      byte[] digest()
      byte[] digest(byte[])
      void reset()`,
  },
  'java.util.concurrent.TimeUnit': {
    from: HELPERS,
    extends: ['java.lang.Enum'],
    members: lines`
      ${constants('TimeUnit', Object.values(TIME_UNITS).join(' '))}
      long convert(long, TimeUnit)
      ${Object.entries(TIME_UNITS).map(([name, unit]) => `long to${name}(long) => java.TimeUnit.${unit}.convert($1, $0)`)}`,
  },
  'java.util.UUID': {
    from: HELPERS,
    extends: ['Serializable'],
    members: ['static UUID randomUUID()', 'static UUID fromString(String)'],
  },
  'java.util.Base64': {
    ts: 'unknown',
    members: ['Encoder', 'Decoder'].flatMap((kind) => [
      `static java.util.Base64$${kind} get${kind}() => new java.Base64('basic')`,
      `static java.util.Base64$${kind} getUrl${kind}() => new java.Base64('url')`,
    ]),
  },
  'java.util.Base64$Encoder': {
    ts: 'java.Base64',
    members: lines`
      String encodeToString(byte[])
      byte[] encode(byte[]) => java.Strings.getBytes($0.encodeToString($1))
      java.util.Base64$Encoder withoutPadding()`,
  },
  'java.util.Base64$Decoder': { ts: 'java.Base64', members: ['byte[] decode(String)', 'byte[] decode(byte[])'] },

  'sun.misc.BASE64Encoder': {
    ts: 'java.Base64',
    members: ["new() => new java.Base64('mime')", 'String encode(byte[]) => $0.encodeToLines($1)'],
  },
  'sun.misc.BASE64Decoder': {
    ts: 'java.Base64',
    members: ["new() => new java.Base64('mime')", 'byte[] decodeBuffer(String) => $0.decode($1)'],
  },

  'java.util.concurrent.atomic.AtomicInteger': counter('int'),
  'java.util.concurrent.atomic.AtomicLong': counter('long'),
  'java.util.concurrent.atomic.AtomicBoolean': atomic('boolean', 'boolean', 'false'),
  'java.util.concurrent.atomic.AtomicReference<V>': atomic('V', '$1', 'null!'),
});
