import {
  type AccessContext,
  declaredType,
  familyOf,
  FITS,
  isInstance,
  isNull,
  isPlainObject,
  isStringType,
  jdkClass,
  jdkClasses,
  type MaybeType,
  MethodCall,
  methodOf,
  methodTaking,
  primitiveOf,
  Property,
  takes,
} from '../../../java/index.js';

// A cache serves one place in an expression. Its slow path notes what it found, and the generated code tests those notes
// before it takes a fast one. Notes hold only classes and their methods, never an object of some request.

type Members = Record<string, unknown>;
type Test = (value: unknown) => boolean;

/** Stands for a note not yet taken, since undefined would match every missing member. */
const UNSEEN = Object.freeze({});
/** The classes whose instances have no members but the JDK's. */
const JDK_VALUE_CLASSES: ReadonlySet<unknown> = new Set([String, Array, Set, Map, Date]);
const MOST_CACHED_ARGUMENTS = 3;

const always = (): boolean => true;
const never = (): boolean => false;

export class ReadCache extends Property {
  getter: unknown = UNSEEN;
  tester: unknown = UNSEEN;
  /** A `getX` that is no getter, such as `getMessage(key)`. */
  getterWithArguments: unknown = UNSEEN;
  /** The class on which the property is one of the JDK's, such as a list's `isEmpty`, and the method behind it. */
  #jdkClass: unknown = UNSEEN;
  #jdkBody: (target: unknown) => unknown = never;

  override read(target: unknown, targetType?: MaybeType): unknown {
    if (!isNull(target) && (target as Members).constructor === this.#jdkClass) return this.#jdkBody(target);
    if (typeof target === 'object' && target !== null && !(target instanceof Map)) this.#note(target);
    return super.read(target, targetType);
  }

  override readAbsent(target: unknown, targetType?: MaybeType): unknown {
    const type = (target as Members).constructor;
    if (type === this.#jdkClass) return this.#jdkBody(target);
    const overload = JDK_VALUE_CLASSES.has(type) ? familyOf(target).properties.get(this.name) : undefined;
    if (!overload) return super.readAbsent(target, targetType);
    this.#jdkClass = type;
    this.#jdkBody = overload.body;
    return overload.body(target);
  }

  /** Whether `x[key]` means `getX(key)`: where there is no `x`, or a `setX(key, value)` completes the pair. */
  isIndexedIn(target: unknown): boolean {
    if (!methodTaking(1, target, this.getterName)) return false;
    return methodTaking(2, target, this.setterName) !== undefined || !this.existsOn(target);
  }

  #note(target: object): void {
    const getter = sharedMethod(target, this.getterName);
    const tester = sharedMethod(target, this.testerName);
    if (getter?.length === 0) this.getter = getter;
    else if (getter) this.getterWithArguments = getter;
    else if (tester?.length === 0) this.tester = tester;
  }
}

export class WriteCache extends Property {
  /** The class whose instances take a plain assignment. */
  fieldClass: unknown = UNSEEN;
  /** The class whose instances have a `setX` method. */
  setterClass: unknown = UNSEEN;
  /** Whether a value needs no conversion. */
  fits: Test = never;

  /** Like `write`, but gives what a `setX` method returns, which may be a promise. */
  store(target: unknown, value: unknown, valueType?: MaybeType): unknown {
    const setter = isNull(target) || target instanceof Map ? undefined : this.setterOf(target);
    const result = setter
      ? setter.call(target, this.converted(target, value, valueType))
      : this.write(target, value, valueType);
    this.#note(target);
    return result;
  }

  #note(target: unknown): void {
    if (target instanceof Map || typeof target !== 'object' || familyOf(target).strict) return;
    const type = (target as Members).constructor ?? UNSEEN;
    const hasSetter = this.setterOf(target) !== undefined;
    // Without a field, the write went to a setter of the Java description.
    this.fieldClass = hasSetter || !this.hasField(target) ? UNSEEN : type;
    this.setterClass = hasSetter && sharedMethod(target, this.setterName) ? type : UNSEEN;
    this.fits = exactFit(declaredType(target, this.name), this.context);
  }
}

export class CallCache extends MethodCall {
  /** The method that a class of the application has under this name. */
  method: unknown = UNSEEN;
  /** Whether `body` applies to this target and these arguments. */
  fits: (target: unknown, ...args: unknown[]) => boolean = never;
  body: (target: unknown, ...args: unknown[]) => unknown = never;

  override call(
    target: unknown,
    args: readonly unknown[],
    types: readonly MaybeType[],
    targetType?: MaybeType,
  ): unknown {
    const result = super.call(target, args, types, targetType);
    if (methodOf(target, this.name)) this.#noteMethod(target);
    else if (!isPlainObject(target) && this.name !== 'toString') this.#noteBody(target as Members);
    return result;
  }

  #noteMethod(target: unknown): void {
    // A setter's argument may need converting.
    const converts = this.count === 1 && this.propertyOf(target)?.typeIn(target) !== undefined;
    if (!converts) this.method = sharedMethod(target, this.name) ?? UNSEEN;
  }

  #noteBody(target: Members): void {
    const overloads = this.overloadsOn(target);
    const overload = overloads?.find((candidate) => takes(candidate, this.count));
    const property = this.count === 0 && !overloads ? this.propertyOf(target) : undefined;
    if (property) {
      this.fits = matcher(target.constructor, []);
      this.body = (owner) => property.read(owner);
    } else if (overload?.directFits && this.count <= MOST_CACHED_ARGUMENTS) {
      this.fits = matcher(target.constructor, overload.directFits);
      this.body = overload.body;
    }
  }
}

function matcher(type: unknown, [first = always, second = always, third = always]: Test[]): CallCache['fits'] {
  return (target, one, two, three) =>
    !isNull(target) && (target as Members).constructor === type && first(one) && second(two) && third(three);
}

/** A method that the target has from its class, and that nothing hides. */
function sharedMethod(target: unknown, name: string): ((...args: unknown[]) => unknown) | undefined {
  const method = methodOf(target, name);
  return method && !Object.hasOwn(target as object, name) && (target as Members)[name] === method ? method : undefined;
}

function exactFit(type: string | undefined, { converter }: AccessContext): Test {
  if (type === undefined || type === 'java.lang.Object') return always;
  if (isStringType(type)) return (value) => typeof value === 'string' || value === null;
  const primitive = primitiveOf(type);
  if (primitive === 'int') return (value) => typeof value === 'number' && value === (value | 0);
  if (primitive === 'long') return Number.isSafeInteger;
  if (primitive === 'double' || type === 'number') return FITS.double!;
  if (primitive === 'boolean') return FITS.boolean!;
  if (primitive || converter || type.endsWith('[]')) return never;
  return jdkClass(type) ? (value) => value === null || isInstance(value, type, jdkClasses) === true : always;
}
