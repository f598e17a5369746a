/** The default methods of `java.util.function`, whose values are plain functions. */
export const Functions = {
  identity: <T>(value: T): T => value,

  andThen:
    <Args extends unknown[], Between, R>(first: (...args: Args) => Between, then: (value: Between) => R) =>
    (...args: Args): R =>
      then(first(...args)),

  compose:
    <T, Between, R>(then: (value: Between) => R, first: (value: T) => Between) =>
    (value: T): R =>
      then(first(value)),

  /** `Consumer.andThen`. */
  both:
    <T>(first: (value: T) => void, then: (value: T) => void) =>
    (value: T): void => {
      first(value);
      then(value);
    },

  and:
    <T>(one: (value: T) => boolean, other: (value: T) => boolean) =>
    (value: T): boolean =>
      one(value) && other(value),

  or:
    <T>(one: (value: T) => boolean, other: (value: T) => boolean) =>
    (value: T): boolean =>
      one(value) || other(value),

  negate:
    <T>(test: (value: T) => boolean) =>
    (value: T): boolean =>
      !test(value),
};
