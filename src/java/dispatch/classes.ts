import { MapView } from '../jdk/map-views.js';
import { ConcurrentHashMap, Hashtable } from '../jdk/maps.js';
import { JavaObject } from '../jdk/objects.js';
import { ReadOnlyMap, ReadOnlySet } from '../jdk/read-only.js';
import { CaseInsensitiveOrder } from '../jdk/strings.js';
import { Calendar, Locale, TimeZone } from '../text/index.js';
import { CopyOnWriteList } from '../values/collection-kinds.js';
import { declareApi, declareTypes } from '../values/declarations.js';
import { once } from '../values/once.js';
import { ReverseOrder } from '../values/order.js';
import { TypedNumber } from '../values/typed-number.js';
import { type Described, jdkDescription } from './described-types.js';
import { MethodTable } from './method-table.js';
import { Overload } from './overloads.js';
import { classFor, instanceTestOf } from './templates.js';

/** Turns the Java class names of specifications and expressions into classes or objects of statics, and back. */
export interface ClassResolver {
  resolve(javaName: string): object | undefined;
  nameOf(type: object): string | undefined;
}

/** The static side of a described type. It stands for the type itself where no JavaScript class can. */
export class JdkType {
  /** What `$0` is in its templates. */
  readonly self: object | undefined;
  readonly #owner: Described;
  #functions: MethodTable | undefined;
  #constants: MethodTable | undefined;
  #fields: Readonly<Record<string, unknown>> | undefined;
  #test: ((value: unknown) => boolean | undefined) | undefined;

  constructor(owner: Described) {
    this.#owner = owner;
    this.self = classFor(owner.type);
  }

  /** Its static methods, and under the name `new` its constructors. */
  get functions(): MethodTable {
    this.#functions ??= this.#statics(true);
    return this.#functions;
  }

  /** Each read of a field runs its template. */
  get fields(): Readonly<Record<string, unknown>> {
    const descriptorOf = (name: string) => [name, { enumerable: true, get: () => this.#field(name)!.body(this.self) }];
    this.#fields ??= Object.create(null, Object.fromEntries(this.#statics(false).keys().map(descriptorOf))) as Record<
      string,
      unknown
    >;
    return this.#fields;
  }

  typeOfField(name: string): string | undefined {
    return this.#field(name)?.returns;
  }

  /** Undefined if that cannot be told. */
  includes(value: unknown): boolean | undefined {
    this.#test ??= instanceTestOf(this.#owner) ?? (() => undefined);
    return this.#test(value);
  }

  #field(name: string): Overload | undefined {
    this.#constants ??= this.#statics(false);
    return this.#constants.get(name)?.[0];
  }

  #statics(areMethods: boolean): MethodTable {
    return new MethodTable([this.#owner], (member, owner) => {
      const belongs = (member.modifier === 'static' || member.name === 'new') && !!member.parameters === areMethods;
      return belongs ? new Overload(member, owner, member.usual !== undefined) : undefined;
    });
  }
}

/** Classes that only a stored value names. */
const HIDDEN_CLASSES: Readonly<Record<string, object>> = {
  'java.lang.Number$Box': TypedNumber,
  'java.lang.Object$Instance': JavaObject,
  'java.lang.String$CaseInsensitiveComparator': CaseInsensitiveOrder,
  'java.util.Collections$ReverseComparator': ReverseOrder,
  'java.util.Collections$UnmodifiableMap': ReadOnlyMap,
  'java.util.Collections$UnmodifiableSet': ReadOnlySet,
  'java.util.Dictionary': Hashtable,
  'java.util.HashMap$KeySet': MapView,
  'java.util.concurrent.ConcurrentHashMap$Instance': ConcurrentHashMap,
  'java.util.concurrent.CopyOnWriteArrayList$Instance': CopyOnWriteList,
};

declareApi(Calendar, 'java.util.Calendar');
declareApi(Locale, 'java.util.Locale');
declareApi(TimeZone, 'java.util.TimeZone');
declareTypes(Calendar, { timeInMillis: 'long' });

class JdkClasses {
  readonly byName = new Map<string, object>(Object.entries(HIDDEN_CLASSES));
  readonly names = new Map<object, string>();
  readonly statics = new Map<object, JdkType>();

  constructor() {
    const description = jdkDescription();
    for (const type of description.types.values()) {
      const statics = new JdkType({ type, description });
      const { test, valueTest, interface: isInterface } = type.entry;
      // JavaScript's `instanceof` cannot stand for a test of the description.
      const own = test || valueTest || isInterface ? undefined : statics.self;
      this.byName.set(type.name, own ?? statics);
      if (own && !this.statics.has(own)) this.statics.set(own, statics);
    }
    for (const [name, type] of [...this.byName].reverse()) this.names.set(type, name);
  }
}

const jdk = once(() => new JdkClasses());

/** A class of the JDK subset. Those of `java.lang` also go by their simple names. */
export function jdkClass(javaName: string): object | undefined {
  return jdk().byName.get(javaName) ?? jdk().byName.get(`java.lang.${javaName}`);
}

export function isJdkClass(type: object): boolean {
  return jdk().names.has(type);
}

export function jdkClassNames(): Iterable<string> {
  return jdkDescription().types.keys();
}

/** Resolves the JDK subset alone. */
export const jdkClasses: ClassResolver = { resolve: jdkClass, nameOf: (type) => jdk().names.get(type) };

/** The described statics and constructors of a resolved class. */
export function staticsOf(type: object): JdkType | undefined {
  return type instanceof JdkType ? type : jdk().statics.get(type);
}
