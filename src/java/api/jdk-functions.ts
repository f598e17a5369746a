import { type ApiEntry, type ApiTable, HELPERS, lines, via } from './notation.js';

/** An interface whose values are plain functions. */
function callable(ts: string, method: string, parent?: string): ApiEntry {
  return {
    ts,
    interface: true,
    callable: true,
    extends: parent ? [parent] : [],
    valueTest: "typeof $1 === 'function'",
    members: [`${method} => $0($*)`],
  };
}

const PRIMITIVE_KEYS = Object.entries({ Int: 'int', Long: 'long', Double: 'double' });

export const functions = (): ApiTable => ({
  'java.lang.Runnable': { ts: '{ run(): void }', interface: true, members: ['void run()'] },
  'java.util.function.Function<T, R>': callable('(value: $1) => $2', 'R apply(T)'),
  'java.util.function.BiFunction<T, U, R>': callable('(left: $1, right: $2) => $3', 'R apply(T, U)'),
  'java.util.function.UnaryOperator<T>': callable('(value: $1) => $1', 'T apply(T)', 'Function<T, T>'),
  'java.util.function.BinaryOperator<T>': callable(
    '(left: $1, right: $1) => $1',
    'T apply(T, T)',
    'BiFunction<T, T, T>',
  ),
  'java.util.function.Predicate<T>': callable('(value: $1) => boolean', 'boolean test(T)'),
  'java.util.function.BiPredicate<T, U>': callable('(left: $1, right: $2) => boolean', 'boolean test(T, U)'),
  'java.util.function.Supplier<T>': callable('() => $1', 'T get()'),
  'java.util.function.Consumer<T>': callable('(value: $1) => void', 'void accept(T)'),
  'java.util.function.BiConsumer<T, U>': callable('(left: $1, right: $2) => void', 'void accept(T, U)'),
  ...Object.fromEntries(
    PRIMITIVE_KEYS.map(([name, type]) => [
      `java.util.function.To${name}Function<T>`,
      callable('(value: $1) => number', `${type} applyAs${name}(T)`),
    ]),
  ),

  'java.util.Comparator<T>': {
    ts: 'java.Comparator<$1>',
    interface: true,
    open: true,
    valueTest: "typeof $1 === 'function' || typeof $1.compare === 'function'",
    members: via(
      'Comparators',
      lines`
      int compare(T, T) => $0.compare($*)
      static Comparator<T> naturalOrder() => java.Comparators.naturalOrder<$A>()
      static Comparator<T> reverseOrder() => java.Comparators.reversed<$A>()
      static Comparator<T> comparing(Function<T, U>)
      static Comparator<T> comparing(Function<T, U>, Comparator<U>)
      static Comparator<T> nullsFirst(Comparator<T>)
      static Comparator<T> nullsLast(Comparator<T>)
      default Comparator<T> reversed()
      default Comparator<T> thenComparing(Function<T, U>) => java.Comparators.thenComparingBy($0, $*)
      default Comparator<T> thenComparing(Function<T, U>, Comparator<U>) => java.Comparators.thenComparingBy($0, $*)
      default Comparator<T> thenComparing(Comparator<T>)
      ${PRIMITIVE_KEYS.flatMap(([name]) => [
        `static Comparator<T> comparing${name}(To${name}Function<T>) => java.Comparators.comparing($1)`,
        `default Comparator<T> thenComparing${name}(To${name}Function<T>) => java.Comparators.thenComparingBy($0, $1)`,
      ])}`,
    ),
  },
  'java.util.Optional<T>': {
    from: HELPERS,
    typeArguments: '<$1>',
    members: lines`
      static Optional<T> empty() => $0.empty<$A>()
      static Optional<T> of(T) => $0.of<$A>($1)
      static Optional<T> ofNullable(T) => $0.ofNullable<$A>($1)
      boolean isPresent()
      boolean isEmpty()
      T get()
      T orElse(T)
      T orElseGet(Supplier<T>)
      T orElseThrow()
      T orElseThrow(Supplier<X>)
      void ifPresent(Consumer<T>)
      Optional<T> filter(Predicate<T>)
      Optional<U> map(Function<T, U>)
      Optional<U> flatMap(Function<T, Optional<U>>)`,
  },
});
