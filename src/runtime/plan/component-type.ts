import { LRUCache } from 'lru-cache';
import { type UrlField, urlFieldsOf } from '../../declarations/decorators/index.js';
import type { Location, TapestryError } from '../../support/diagnostics/index.js';
import type { ClassResolver } from '../../java/index.js';
import { type Definition, isModern } from '../../declarations/loader/index.js';
import type {
  BeanSpecification,
  BindingDeclaration,
  Class,
  ParameterSpecification,
  PropertySpecification,
} from '../../declarations/model/index.js';
import { type CompiledExpression, compileExpression } from '../../languages/ognl/index.js';
import type { Resource } from '../../support/resources/index.js';
import type { ListenerLanguage } from '../../languages/listener-scripts/index.js';
import { AbstractComponent } from '../api/abstract-component.js';
import { BaseComponent } from '../api/base-component.js';
import { type Conversion, conversionTo } from '../api/conversions.js';
import { type ListenerMap, listenerMapFactory } from '../api/listeners.js';
import { fault } from '../errors.js';
import { type BeanProvider, beanProviderFactory, HOLDS_INPUT } from '../instance/beans.js';
import type { ComponentState } from '../instance/component-state.js';
import { EVENT_HOOKS, LOAD_HOOKS } from '../instance/java-hooks.js';
import type { Hook } from '../instance/page-state.js';
import { enhance, type EnhancedClass, originalClassOf, setterMethodOf } from './enhanced-class.js';
import type { Dependencies, Environment, PagePath } from './environment.js';
import { ErasedFields } from './erased-fields.js';
import { InferredTypes } from './inferred-types.js';

export interface BeanPlan {
  readonly specification: BeanSpecification;
  create(scope: unknown): object;
  /** Whether one instance may serve one request after another. */
  pooled(): boolean;
  readonly initializers: readonly {
    readonly declaration: BindingDeclaration;
    /** The value, if it is an expression. */
    readonly expression: (() => CompiledExpression) | undefined;
    /** The property of the bean, which may be a path. */
    assign(): CompiledExpression;
  }[];
}

interface InitialValue {
  readonly property: PropertySpecification;
  expression(): CompiledExpression;
}

type ListenerScript = ReturnType<ListenerLanguage['compile']>;

const HOOKS: readonly Hook[] = ['pageValidate', 'pageBeginRender', 'pageEndRender', 'pageDetached'];
const COMPILED_USES = 'nest-tapestry.compiled-uses';
const MOST_EXPRESSIONS_IN_CODE = 200;

/** What all uses of a page or component type share: its class, made ready, and its compiled expressions. */
export class ComponentType {
  readonly class: Class;
  /** Whether its own template is modern. */
  readonly modern: boolean;
  readonly isBuiltIn: boolean;
  /** Whether a component may be rendered without its instance, where its class offers that. */
  readonly compilesUses: boolean;
  readonly parameters: readonly ParameterSpecification[];
  readonly persistent: readonly PropertySpecification[];
  readonly initialValues: readonly InitialValue[];
  readonly beans: readonly BeanPlan[];
  readonly urlFields: readonly UrlField[];
  readonly hooks: readonly Hook[];
  /** Whether it takes part in the life of its page, and so is made in every request that loads the page. */
  readonly eager: boolean;
  /** Whether its `renderComponent` is that of BaseComponent. */
  readonly rendersTemplateAlone: boolean;
  readonly hasOwnRenderBody: boolean;
  /** Whether it is a translated page that overrides one of the methods by which Tapestry fires events. */
  readonly firesAsJava: boolean;
  readonly erasedFields: ErasedFields;
  readonly beansOf: (state: ComponentState) => BeanProvider;
  readonly #environment: Environment;
  readonly #classes: ClassResolver;
  readonly #inferredTypes: InferredTypes | undefined;
  readonly #enhanced: EnhancedClass;
  readonly #dependencies: Dependencies | undefined;
  readonly #compiled = new Map<BindingDeclaration, CompiledExpression | ListenerScript>();
  #inCode: LRUCache<string, CompiledExpression> | undefined;
  #listenersOf: ((component: object) => ListenerMap) | undefined;

  /** May throw `NotYetLoaded`. */
  constructor(
    readonly definition: Definition,
    environment: Environment,
  ) {
    const { specification } = definition;
    const { classes } = environment;
    this.#environment = environment;
    this.#classes = {
      resolve: (name) => classes.resolve(name),
      nameOf: (type) => classes.nameOf(originalClassOf(type)),
    };
    this.class = definition.class!;
    this.modern = isModern(definition);
    this.parameters = [...specification.parameters.values()];
    this.isBuiltIn = definition.namespace === environment.specifications.libraries.framework;
    this.compilesUses = environment.outlines.setting(COMPILED_USES) !== 'false';
    this.#inferredTypes = this.isBuiltIn ? undefined : new InferredTypes(this.class, this.parameters);
    this.#enhanced = enhance(this.class, specification, (parameter) => this.conversionOf(parameter));
    this.erasedFields = new ErasedFields(this.class, this.#enhanced.class);
    this.#dependencies = environment.objects.dependenciesOf(this.class);
    const properties = [...specification.properties.values()];
    this.persistent = properties.filter((property) => property.persistent);
    this.initialValues = properties
      .filter((property) => property.initialValue?.trim())
      .map((property) => ({
        property,
        expression: once(() => this.#compile(property.initialValue!, property.location)),
      }));
    this.beans = [...specification.beans.values()].map((bean) => this.#planBean(bean));
    this.beansOf = beanProviderFactory(this.beans);
    this.urlFields = urlFieldsOf(this.class);
    for (const { property } of this.urlFields) this.erasedFields.assume(property);
    this.rendersTemplateAlone =
      Reflect.get(this.class.prototype as object, 'renderComponent') ===
      Reflect.get(BaseComponent.prototype, 'renderComponent');
    this.hasOwnRenderBody = this.overrides('renderBody') || this.overrides('javaAddBody');
    this.firesAsJava = EVENT_HOOKS.some((hook) => this.overrides(hook));
    this.hooks = HOOKS.filter((hook) => hook in (this.class.prototype as object));
    this.eager =
      this.hooks.length > 0 ||
      ['finishLoad', ...LOAD_HOOKS].some((hook) => this.overrides(hook)) ||
      this.initialValues.some(({ expression }) => !expression().constant);
  }

  instantiate(state: ComponentState, scope: unknown): AbstractComponent {
    const component = this.#enhanced.create(state, this.#dependencies?.constructorArguments(scope));
    this.#dependencies?.injectProperties(component, scope);
    this.#inferredTypes?.learnFrom(component);
    return component;
  }

  overrides(method: string): boolean {
    return Reflect.get(this.class.prototype as object, method) !== Reflect.get(AbstractComponent.prototype, method);
  }

  /** The name of the class's Java-style setter for a property, if it has one. */
  setterOf(property: string): string | undefined {
    return setterMethodOf(this.class, property);
  }

  conversionOf({ type, propertyName }: ParameterSpecification): Conversion | undefined {
    return type === undefined ? this.#inferredTypes?.conversionOf(propertyName) : conversionTo(type, this.#classes);
  }

  /** Logs it in development, once for each place. */
  warn(warning: TapestryError): void {
    this.#environment.expressionOptions.warn?.(warning);
  }

  pathOf(page: string): PagePath | undefined {
    return this.#environment.paths.of(page);
  }

  resourceAt(path: string): Resource {
    return this.#environment.outlines.files.beside(this.definition, path);
  }

  listenersOf(component: object): ListenerMap {
    this.#listenersOf ??= listenerMapFactory(component, AbstractComponent.prototype);
    return this.#listenersOf(component);
  }

  expressionOf(binding: BindingDeclaration): CompiledExpression {
    return this.#cached(binding, () =>
      this.#compile(binding.value, binding.valueLocation ?? binding.location, true, binding.variables),
    );
  }

  scriptOf(binding: BindingDeclaration): ListenerScript {
    return this.#cached(binding, () => {
      const { languages, defaultLanguage } = this.#environment;
      const name = binding.language ?? defaultLanguage;
      if (!Object.hasOwn(languages, name))
        throw fault('listener-language-unknown', binding.location, name, Object.keys(languages));
      return languages[name]!.compile(binding.value, {
        location: binding.valueLocation ?? binding.location,
        classes: this.#classes,
      });
    });
  }

  /** For `getProperty`, `setProperty` and `expressionCompiler`. */
  expressionInCode(source: string, onComponent = true): CompiledExpression {
    this.#inCode ??= new LRUCache({ max: MOST_EXPRESSIONS_IN_CODE });
    const cache = this.#inCode;
    const key = `${onComponent}:${source}`;
    if (!cache.has(key)) cache.set(key, this.#compile(source, undefined, onComponent));
    return cache.get(key)!;
  }

  #cached<T extends CompiledExpression | ListenerScript>(binding: BindingDeclaration, compile: () => T): T {
    if (!this.#compiled.has(binding)) this.#compiled.set(binding, compile());
    return this.#compiled.get(binding) as T;
  }

  #compile(
    source: string,
    location: Location | undefined,
    onComponent = true,
    variables?: BindingDeclaration['variables'],
  ): CompiledExpression {
    const rootClass = onComponent ? this.#enhanced.class : undefined;
    return compileExpression(source, {
      ...this.#environment.expressionOptions,
      classes: this.#classes,
      location,
      rootClass,
      variables,
      modern: onComponent && this.modern,
    });
  }

  #planBean(specification: BeanSpecification): BeanPlan {
    const { specifications, objects } = this.#environment;
    const type = specifications.requireClass(specification.class, specification.location);
    const initializers = specification.initializers.map((declaration) => ({
      declaration,
      expression: declaration.kind === 'expression' ? once(() => this.expressionOf(declaration)) : undefined,
      assign: once(() => this.#compile(declaration.name, declaration.location, false)),
    }));
    // An initializer's expression may read one visitor's data, which a pooled bean would show to the next.
    const isImpersonal = (): boolean =>
      !(HOLDS_INPUT in type) && initializers.every(({ expression }) => expression?.().constant ?? true);
    return {
      specification,
      create: objects.factoryOf(type),
      pooled: once(() => specification.lifecycle === 'page' && isImpersonal()),
      initializers,
    };
  }
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
