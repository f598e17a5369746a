import { listenerArgumentTypes } from '../../declarations/decorators/index.js';
import { type MaybePromise, recover } from '../../support/flow/index.js';
import { declareStrict } from '../../java/index.js';
import { fault } from '../errors.js';
import { hostOf } from '../instance/page-host.js';
import type { AbstractComponent } from './abstract-component.js';
import type { ActionListener } from './contracts.js';
import { listenerArguments } from './listener-arguments.js';
import { warnOfUnreadValues, warnOfUnsetParameters } from './listener-warnings.js';
import type { RequestCycle } from './request-cycle.js';
import { templateTagOf } from './template-tag.js';

/** The methods of a page, component or engine as listeners, by name. */
export type ListenerMap = { getListener(name: string): ActionListener } & { readonly [name: string]: ActionListener };

type Method = (...args: unknown[]) => unknown;

/** What compilers record for a class that was imported with `import type`. */
const ERASED_TYPES: readonly unknown[] = [Function, Object];

class MethodListener implements ActionListener {
  readonly #owner: object;
  readonly #name: string;

  constructor(owner: object, name: string) {
    this.#owner = owner;
    this.#name = name;
  }

  actionTriggered(component: AbstractComponent, cycle: RequestCycle, values?: readonly unknown[]): MaybePromise<void> {
    const [owner, name] = [this.#owner, this.#name];
    const method = methodOf(owner, name);
    const types = listenerArgumentTypes(owner, name);
    // The service parameter of a form is only its action id.
    const given = values ?? (cycle.rewinding ? [] : cycle.serviceParameters);
    if (cycle.engine.development && !cycle.rewinding && templateTagOf(component).modern) {
      if (!types && given.length > 0) warnOfUnreadValues(component, name, method);
      if (owner === component.container) warnOfUnsetParameters(component, name, method);
    }
    const args = types
      ? listenerArguments(owner, name, types, given, cycle)
      : method.length === 2
        ? [component, cycle]
        : [cycle];
    const erased = types?.findIndex((type, index) => index >= args.length && ERASED_TYPES.includes(type)) ?? -1;
    const plainCall = (): unknown => method.apply(owner, args);
    const explain = (error: unknown): never => {
      throw error instanceof TypeError ? fault('listener-argument-missing', undefined, name, erased + 1, error) : error;
    };
    const call = erased < 0 ? plainCall : (): unknown => recover(plainCall, explain);
    return hostOf(cycle).runListener({ owner, method, call });
  }
}

/** Looks up the prototypes, since a declared property of the same name may hide the method. */
function methodOf(level: object, name: string): Method {
  const value: unknown = Reflect.get(level, name);
  return typeof value === 'function' ? (value as Method) : methodOf(Object.getPrototypeOf(level) as object, name);
}

/** Gives the listener map of any object of one class. Methods of `base` are not listeners. */
export function listenerMapFactory(sample: object, base: object): (owner: object) => ListenerMap {
  const names = methodNamesOf(sample, base);

  class Listeners {
    readonly #owner: object;

    constructor(owner: object) {
      this.#owner = owner;
    }

    getListener(name: string): ActionListener {
      if (!names.has(name)) throw fault('listener-unknown', undefined, name, sample.constructor.name, names);
      return new MethodListener(this.#owner, name);
    }

    static {
      for (const name of names) {
        if (name === 'getListener') continue;
        Object.defineProperty(this.prototype, name, {
          get(this: Listeners) {
            return new MethodListener(this.#owner, name);
          },
        });
      }
    }
  }
  declareStrict(Listeners);
  return (owner) => new Listeners(owner) as unknown as ListenerMap;
}

/** Arrow functions in fields count too. */
function methodNamesOf(sample: object, base: object): Set<string> {
  const names = new Set<string>();
  for (
    let level: object | null = sample;
    level && level !== base;
    level = Object.getPrototypeOf(level) as object | null
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === 'function' && name !== 'constructor') names.add(name);
    }
  }
  return names;
}
