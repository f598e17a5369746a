type Instance = Record<string, unknown>;

/** With useDefineForClassFields, a declared field is an own property that hides the accessor of its name. */
export class ShadowingFields {
  /** All instances of a class declare the same fields, so these are found on the first. */
  #shadowing: readonly string[] | undefined;
  #lifted: readonly string[] = [];

  constructor(private readonly accessors: ReadonlySet<string>) {}

  /** Deletes them from a new instance, and hands their initial values to the accessors. */
  removeFrom(instance: Instance): void {
    const shadowing = this.#shadowing ?? this.#findIn(instance);
    if (shadowing.length === 0) return;
    const lifted = this.#lifted.filter((name) => Object.hasOwn(instance, name));
    const values = lifted.map((name) => instance[name]);
    for (let index = lifted.length - 1; index >= 0; index--) delete instance[lifted[index]!];
    lifted.forEach((name, index) => {
      if (!shadowing.includes(name)) instance[name] = values[index];
    });
    lifted.forEach((name, index) => {
      if (values[index] !== undefined && shadowing.includes(name)) instance[name] = values[index];
    });
  }

  /**
   * Deleting any property but the last turns an object into a hash table, which slows every expression on it. So the
   * fields that follow are lifted off too, and put back.
   */
  #findIn(instance: Instance): readonly string[] {
    const names = Object.getOwnPropertyNames(instance);
    const shadowing = names.filter((name) => this.accessors.has(name));
    const tail = names.slice(names.indexOf(shadowing[0]!));
    const canBeLifted = tail.every((name) => shadowing.includes(name) || isOrdinary(instance, name));
    this.#lifted = canBeLifted ? tail : shadowing;
    this.#shadowing = shadowing;
    return this.#shadowing;
  }
}

/** Whether an assignment would make the same property again. */
function isOrdinary(instance: Instance, name: string): boolean {
  const { writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(instance, name)!;
  return !!(writable && enumerable && configurable) && takesOwnValue(Object.getPrototypeOf(instance) as object, name);
}

/** An inherited setter or read-only value prevents that. The placeholder of an erased field does not. */
function takesOwnValue(prototype: object | null, name: string): boolean {
  if (prototype === null) return true;
  const inherited = Object.getOwnPropertyDescriptor(prototype, name);
  return inherited
    ? inherited.writable === true
    : takesOwnValue(Object.getPrototypeOf(prototype) as object | null, name);
}
