import { type ApiEntry, type ApiTable, HELPERS, lines, via } from './notation.js';

/** An interface whose values are plain functions. */
function callable(ts: string, method: string, more: readonly string[] = [], parent?: string): ApiEntry {
  return {
    ts,
    interface: true,
    callable: true,
    extends: parent ? [parent] : [],
    valueTest: "typeof $1 === 'function'",
    members: () => [`${method} => $0($*)`, ...via('Functions', more)],
  };
}

const PRIMITIVE_KEYS = Object.entries({ Int: 'int', Long: 'long', Double: 'double' });

/** The interfaces for one type of number, such as `IntPredicate`. */
function ofNumbers(name: string, type: string): ApiTable {
  const prefix = `java.util.function.${name}`;
  return {
    [`java.util.function.To${name}Function<T>`]: callable('(value: $1) => number', `${type} applyAs${name}(T)`),
    [`${prefix}Function<R>`]: callable('(value: number) => $1', `R apply(${type})`),
    [`${prefix}Predicate`]: callable('(value: number) => boolean', `boolean test(${type})`),
    [`${prefix}Consumer`]: callable('(value: number) => void', `void accept(${type})`),
    [`${prefix}Supplier`]: callable('() => number', `${type} getAs${name}()`),
    [`${prefix}UnaryOperator`]: callable('(value: number) => number', `${type} applyAs${name}(${type})`),
    [`${prefix}BinaryOperator`]: callable(
      '(left: number, right: number) => number',
      `${type} applyAs${name}(${type}, ${type})`,
    ),
  };
}

export const functions = (): ApiTable => ({
  'java.lang.Runnable': { ts: '{ run(): void }', interface: true, members: ['void run()'] },
  'java.util.function.Function<T, R>': callable('(value: $1) => $2', 'R apply(T)', [
    'static Function<T, T> identity() => java.Functions.identity<$A>',
    'default Function<T, V> andThen(Function<R, V>)',
    'default Function<V, R> compose(Function<V, T>) => java.Functions.compose($0, $1)',
  ]),
  'java.util.function.BiFunction<T, U, R>': callable('(left: $1, right: $2) => $3', 'R apply(T, U)', [
    'default BiFunction<T, U, V> andThen(Function<R, V>)',
  ]),
  'java.util.function.UnaryOperator<T>': callable('(value: $1) => $1', 'T apply(T)', [], 'Function<T, T>'),
  'java.util.function.BinaryOperator<T>': callable(
    '(left: $1, right: $1) => $1',
    'T apply(T, T)',
    [],
    'BiFunction<T, T, T>',
  ),
  'java.util.function.Predicate<T>': callable('(value: $1) => boolean', 'boolean test(T)', [
    'default Predicate<T> and(Predicate<T>)',
    'default Predicate<T> or(Predicate<T>)',
    'default Predicate<T> negate()',
  ]),
  'java.util.function.BiPredicate<T, U>': callable('(left: $1, right: $2) => boolean', 'boolean test(T, U)'),
  'java.util.function.Supplier<T>': callable('() => $1', 'T get()'),
  'java.util.function.Consumer<T>': callable('(value: $1) => void', 'void accept(T)', [
    'default Consumer<T> andThen(Consumer<T>) => java.Functions.both($0, $1)',
  ]),
  'java.util.function.BiConsumer<T, U>': callable('(left: $1, right: $2) => void', 'void accept(T, U)'),
  'java.util.function.BooleanSupplier': callable('() => boolean', 'boolean getAsBoolean()'),
  ...Object.fromEntries(PRIMITIVE_KEYS.flatMap(([name, type]) => Object.entries(ofNumbers(name, type)))),
  'java.util.concurrent.Callable<V>': { ts: '{ call(): $1 }', interface: true, members: ['V call()'] },

  'java.util.Comparator<T>': {
    ts: 'java.Comparator<$1>',
    interface: true,
    open: true,
    valueTest: "typeof $1 === 'function' || typeof $1.compare === 'function'",
    members: () =>
      via(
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
    members: () => lines`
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
