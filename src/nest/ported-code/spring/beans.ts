import { TapestryError } from '../../../support/diagnostics/index.js';
import {
  callMethod,
  convertTo,
  instantiate,
  JavaUrl,
  jdkClass,
  primitiveOf,
  readProperty,
  staticField,
  staticMethod,
  once,
  writeProperty,
} from '../../../java/index.js';
import { File, IllegalArgumentException } from '../../../java/translated-code/index.js';
import { beanNotPorted } from './errors.js';
import { failingBean } from './failing-bean.js';
import { type Entries, entriesIn, fillIn, readEntries } from './settings.js';

/** One of the application's classes, or the name of one of the JDK. */
type ClassOrName = object | string;

/** What the providers that were written from Spring's files are made with. */
export const Beans = {
  /** Calls the constructor that fits the arguments. */
  create(type: ClassOrName, ...args: unknown[]): unknown {
    return instantiate(classOf(type), args);
  },

  /** Calls a static method of a class, or a method of a bean. */
  call(target: unknown, method: string, ...args: unknown[]): unknown {
    if (typeof target === 'object') return callMethod(target, method, args);
    return staticMethod(classOf(target as ClassOrName), nameOf(target), method).evaluate(args, []);
  },

  constant(type: ClassOrName, name: string): unknown {
    return staticField(classOf(type), nameOf(type), name).evaluate([], []);
  },

  /** Sets properties through their setters, in order. A name may be a path. */
  configure<T>(bean: T, properties: Readonly<Record<string, unknown>>): T {
    for (const [path, value] of Object.entries(properties)) {
      const steps = path.split('.');
      const name = steps.pop()!;
      set(steps.reduce<unknown>(readProperty, bean), name, value);
    }
    return bean;
  },

  /** Reads text as a value of a Java type. */
  convert(text: string, type: string): unknown {
    const plain = text.trim();
    if (type.endsWith('[]'))
      return plain ? plain.split(',').map((part) => Beans.convert(part.trim(), type.slice(0, -2))) : [];
    if (primitiveOf(type) === 'boolean') return toBoolean(plain);
    if (type === 'java.util.Properties') return Beans.properties([], entriesIn(text));
    if (type === 'java.util.Locale') return Beans.create(type, ...plain.split('_', 3));
    if (type === 'java.util.TimeZone') return Beans.call(type, 'getTimeZone', plain);
    if (type === 'java.io.File') return new File(plain);
    if (type === 'java.net.URL') return new JavaUrl(plain);
    return convertTo(text, type);
  },

  /** A `java.util.Properties` with the entries of these files. */
  properties(files: readonly string[], defaults: Entries = []): unknown {
    const properties = Beans.create('java.util.Properties');
    for (const entry of readEntries(files, defaults)) callMethod(properties, 'put', entry);
    return properties;
  },

  /** Gives a function that fills in `${key}` and `${key:default}` from these files, and else from the environment. */
  placeholders(files: readonly string[], defaults: Entries = []): (text: string) => string {
    const entries = once(() => readEntries(files, defaults));
    return (text) => fillIn(text, entries());
  },

  /** Stands for a bean that is left to write, and throws `java-not-ported` when it is used. `draft` is what is known of it. */
  unported(name: string, reason: string, draft?: unknown): unknown {
    return failingBean(() => beanNotPorted(name, reason), draft);
  },
};

/** A stub has only the accessors that the Java calls. Where that is just the getter, the value takes its place. */
function set(target: unknown, name: string, value: unknown): void {
  try {
    writeProperty(target, name, value);
  } catch (error) {
    if (!(error instanceof TapestryError && error.code === 'property-read-only')) throw error;
    Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
  }
}

function classOf(type: ClassOrName): object {
  return typeof type === 'string' ? jdkClass(type)! : type;
}

function nameOf(type: unknown): string {
  return typeof type === 'function' ? type.name : String(type);
}

function toBoolean(text: string): boolean {
  if (/^(true|on|yes|1|false|off|no|0)$/i.test(text)) return /^(true|on|yes|1)$/i.test(text);
  throw new IllegalArgumentException(`"${text}" is neither true nor false.`);
}
