/** What Nest and `await` ask of any provider. */
const ASKED_OF_ALL = /^(then|constructor|(on|before)(Module|Application)\w+)$/;

/** An object that can be injected and passed on, and throws at any use. It is of the class of `like`. */
export function failingBean(error: () => unknown, like: unknown = {}): object {
  const fail = (): never => {
    throw error();
  };
  const target = Object.create(Object.getPrototypeOf(like ?? {}) as object | null) as object;
  return new Proxy(target, {
    get: (_, key): unknown => (typeof key === 'symbol' || ASKED_OF_ALL.test(key) ? Reflect.get(target, key) : fail()),
    set: fail,
  });
}
