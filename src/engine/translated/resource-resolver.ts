import { declareStrict, type JavaUrl } from '../../java/index.js';
import type { Resource } from '../../support/resources/index.js';
import type { Engine } from '../../runtime/index.js';
import type { DataSqueezer } from '../../state/index.js';
import type { Application } from '../application/application.js';
import { requestStateOf } from '../request/request-state.js';
import { urlOfResource } from '../servlet/resources.js';

/** `ISqueezeAdaptor`: writes one kind of object for links and hidden fields. Its text starts with its prefix. */
export interface SqueezeAdaptor {
  squeeze(squeezer: DataSqueezer, value: unknown): string;
  unsqueeze(squeezer: DataSqueezer, text: string): unknown;
  register(squeezer: DataSqueezer): void;
}

/** `IResourceResolver`: the application's classpath and classes. */
export class ResourceResolver {
  readonly #application: Application;

  private constructor(application: Application) {
    this.#application = application;
  }

  static of(engine: Engine): ResourceResolver {
    return new ResourceResolver(requestStateOf(engine).application);
  }

  /** A file of the classpath, which need not exist. */
  locate(path: string): Resource {
    return this.#application.setup.deployment.classpath.resource(path);
  }

  getResource(path: string): JavaUrl | null {
    return urlOfResource(this.locate(path));
  }

  /** Expressions cannot call it: a name could come from a visitor. */
  static findClass(resolver: ResourceResolver, name: string): unknown {
    return resolver.#application.setup.deployment.classes.require(name, undefined);
  }

  /** `new DataSqueezer(resolver, adaptors)`. An application has one squeezer, which learns the adaptors. */
  squeezerWith(adaptors: readonly SqueezeAdaptor[] | null): DataSqueezer {
    const { squeezer } = this.#application;
    for (const adaptor of adaptors ?? []) adaptor.register(squeezer);
    return squeezer;
  }
}
declareStrict(ResourceResolver);

const registered = new WeakMap<DataSqueezer, Map<string, unknown>>();

/** `squeezer.register(prefixes, type, adaptor)`. To register the same class of adaptor again does nothing. */
export function registerAdaptor(
  squeezer: DataSqueezer,
  prefixes: string,
  handles: (value: unknown) => boolean,
  adaptor: SqueezeAdaptor,
): void {
  const known = registered.get(squeezer) ?? new Map<string, unknown>();
  registered.set(squeezer, known);
  for (const prefix of prefixes) {
    if (known.get(prefix) === adaptor.constructor) continue;
    const textOf = (value: unknown): string => adaptor.squeeze(squeezer, value);
    squeezer.register(prefix, {
      handles: (value) => handles(value) && (prefixes.length === 1 || textOf(value).startsWith(prefix)),
      squeeze: (value) => textOf(value).slice(1),
      unsqueeze: (text) => adaptor.unsqueeze(squeezer, prefix + text),
    });
    known.set(prefix, adaptor.constructor);
  }
}
