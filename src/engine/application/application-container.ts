import { type BindToFluentSyntax, Container, type ContainerModule, type ServiceIdentifier } from 'inversify';
import type { Class } from '../../declarations/model/index.js';

/**
 * The container that `configure` is given. What is bound in it hides the framework's bindings in its parent.
 * Inversify cannot read Nest's decorators, so a class that has only those is made by `create`.
 */
export class ApplicationContainer extends Container {
  readonly boundTokens = new Set<unknown>();
  /** What the tokens are bound to. */
  readonly boundClasses = new Set<Class>();
  /** Those of them that `create` makes. */
  readonly adoptedClasses = new Set<Class>();
  readonly #create: (type: Class) => unknown;

  constructor(parent: Container, create: (type: Class) => unknown) {
    super({ parent });
    this.#create = create;
  }

  override bind<T>(token: ServiceIdentifier<T>): BindToFluentSyntax<T> {
    return this.#watch(token, super.bind(token));
  }

  override rebind<T>(token: ServiceIdentifier<T>): BindToFluentSyntax<T> {
    return this.#watch(token, super.rebind(token));
  }

  override load(...modules: ContainerModule[]): void {
    const watched = modules.map((module): Pick<ContainerModule, 'id' | 'load'> => ({
      id: module.id,
      load: (options) =>
        module.load({
          ...options,
          bind: (token) => this.#watch(token, options.bind(token)),
          rebind: (token) => this.#watch(token, options.rebind(token)),
        }),
    }));
    super.load(...(watched as ContainerModule[]));
  }

  #watch<T>(token: ServiceIdentifier<T>, binding: BindToFluentSyntax<T>): BindToFluentSyntax<T> {
    const bindNatively = binding.to.bind(binding);
    this.boundTokens.add(token);
    binding.to = (type) => {
      this.boundClasses.add(type as Class);
      if (hasInversifyDecorators(type)) return bindNatively(type);
      this.adoptedClasses.add(type as Class);
      return binding.toDynamicValue(() => this.#create(type as Class) as T);
    };
    return binding;
  }
}

function hasInversifyDecorators(type: object): boolean {
  return (Reflect.getMetadataKeys(type) as unknown[]).some((key) => String(key).startsWith('@inversifyjs/'));
}
