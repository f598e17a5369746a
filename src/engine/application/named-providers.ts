import { fault } from '../errors.js';
import type { Host } from '../host.js';
import { nameOfToken } from './objects.js';

/** The host's providers under the names that the application gives them, for expressions such as `global.stock`. */
export class NamedProviders {
  readonly #providers: ReadonlyMap<string, () => unknown>;

  constructor(tokens: Readonly<Record<string, unknown>>, host: Host) {
    this.#providers = new Map(
      Object.entries(tokens).map(([name, token]) => {
        const resolve = host.providerOf(token, undefined);
        if (!resolve)
          throw fault('provider-unknown', undefined, 'The option "expose"', `"${name}"`, nameOfToken(token));
        return [name, () => resolve(undefined)];
      }),
    );
  }

  getBean(name: string): unknown {
    const provider = this.#providers.get(name);
    if (!provider) throw fault('provider-not-exposed', undefined, name, this.#providers.keys());
    return provider();
  }

  /** Applications that used Spring also say `global.appContext.getBean("name")`. */
  addTo<Global>(global: Global): Global {
    if (this.#providers.size === 0) return global;
    const entries = [
      ['appContext', this] as const,
      ...[...this.#providers].map(([name, provider]) => [name, provider()] as const),
    ];
    for (const [name, value] of entries) {
      if (global instanceof Map) global.set(name, value);
      else if (name !== 'appContext' || !Reflect.get(global as object, name))
        Object.defineProperty(global, name, { value, configurable: true });
    }
    return global;
  }
}
