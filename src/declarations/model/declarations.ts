import type { Location } from '../../support/diagnostics/index.js';
import type { Resource } from '../../support/resources/index.js';

// What one source, XML or decorators, states. An attribute that the source leaves out is absent, never a default.

export type Class<T = object> = abstract new (...args: never[]) => T;

/** A class itself, or the Java name of one. */
export type ClassReference = Class | string;

/** How a parameter and its field are kept in step. */
export type Direction = 'in' | 'form' | 'auto' | 'custom';
/** How long a bean lives. */
export type BeanLifecycle = 'none' | 'page' | 'render' | 'request';
/** How long a persistent property is kept. */
export type PersistenceStrategy = 'session' | 'flash';

/** The meta property that says whether templates are modern. */
export const MODERN = 'nest-tapestry.modern';

export interface Declared {
  readonly location: Location;
  readonly description?: string;
}

/** A part that is merged with the other source's part of the same name. */
export interface Named extends Declared {
  readonly name: string;
}

/** `<property>` */
export interface MetaDeclaration extends Named {
  readonly value: string;
}

export interface ParameterDeclaration extends Named {
  readonly type?: string;
  readonly required?: boolean;
  readonly propertyName?: string;
  readonly direction?: Direction;
  readonly defaultValue?: string;
  readonly printedUnless?: string;
  readonly declaresVariable?: boolean;
  /** Used only where no source states the attribute. */
  readonly implied?: { readonly type?: string; readonly direction?: Direction };
}

/** `<property-specification>` */
export interface PropertyDeclaration extends Named {
  readonly type?: string;
  readonly persistent?: boolean;
  readonly strategy?: PersistenceStrategy;
  readonly initialValue?: string;
}

/** A binding of an embedded component, or a `<set-property>` or `<set-message-property>` of a bean. */
export interface BindingDeclaration extends Named {
  readonly kind: 'expression' | 'literal' | 'message' | 'inherited' | 'listener' | 'text';
  /** The expression, the text, the message key, the container's parameter or the script. */
  readonly value: string;
  /** Of a `text`: the literals, expressions and messages that are joined. */
  readonly parts?: readonly BindingDeclaration[];
  /** Of such a part in a URL: where it stands, and so how it is percent-encoded. */
  readonly urlPlace?: 'path' | 'query';
  /** The variables that the tags around it declare, each with the key under which the container holds its value. */
  readonly variables?: ReadonlyMap<string, symbol>;
  /** Of a listener's script. */
  readonly language?: string;
  /** Where `value` starts, if the source can tell. */
  readonly valueLocation?: Location;
}

export interface BeanDeclaration extends Named {
  readonly class?: ClassReference;
  readonly lifecycle?: BeanLifecycle;
  /** Applied in order. */
  readonly initializers: readonly BindingDeclaration[];
  readonly meta: readonly MetaDeclaration[];
  readonly implied?: { readonly class?: Class };
}

/** `<component>`; its `name` is the id. The reader has already expanded `copy-of`. */
export interface EmbeddedDeclaration extends Named {
  /** A component type with or without a library prefix, or a decorated class. */
  readonly type?: string | Class;
  readonly copyOf?: string;
  readonly inheritInformalParameters?: boolean;
  readonly bindings: readonly BindingDeclaration[];
  readonly meta: readonly MetaDeclaration[];
}

export interface AssetDeclaration extends Named {
  readonly kind: 'context' | 'private' | 'external';
  /** A path, or the URL of an external asset. */
  readonly path: string;
  readonly meta: readonly MetaDeclaration[];
  /** The file of the class that declares it, which a relative path of a private asset starts from. */
  readonly classFile?: string;
}

/** A field of a class that stands for another part of the component. */
export interface InjectionDeclaration extends Named {
  readonly kind: 'bean' | 'asset' | 'component' | 'binding' | 'page';
  /** The name of that part; for a page, its name or a function that gives its class. */
  readonly target: string | (() => Class);
}

/** A template that a class holds or names. */
export type TemplateDeclaration = Declared &
  ({ readonly text: string } | { readonly file: string; readonly classFile: string });

/** Where a decorated class was compiled to. Its template and catalog may lie beside it. */
export interface ClassHome extends Declared {
  readonly className: string;
  readonly file: string;
}

/** A `.page` or `.jwc` file, or the decorators of a class. */
export interface ComponentDeclaration extends Declared {
  readonly kind: 'page' | 'component';
  readonly class?: ClassReference;
  readonly allowBody?: boolean;
  readonly allowInformalParameters?: boolean;
  readonly parameters: readonly ParameterDeclaration[];
  readonly reservedParameters: readonly Named[];
  readonly properties: readonly PropertyDeclaration[];
  readonly beans: readonly BeanDeclaration[];
  readonly components: readonly EmbeddedDeclaration[];
  readonly assets: readonly AssetDeclaration[];
  readonly meta: readonly MetaDeclaration[];
  readonly template?: TemplateDeclaration;
  /** Where the specification file would be that the class takes the place of, less its extension. */
  readonly basePath?: string;
  readonly injections?: readonly InjectionDeclaration[];
  /** Of the class and then of its decorated ancestors. */
  readonly homes?: readonly ClassHome[];
}

/** `<page>`, `<component-type>` or `<library>`: a name for a specification file or for a decorated class. */
export interface ReferenceDeclaration extends Named {
  readonly path?: string;
  readonly class?: Class;
  /** What the feature module that lists it says of modern templates. */
  readonly modern?: boolean;
}

export interface ServiceDeclaration extends Named {
  readonly class: ClassReference;
}

/** `<configure>`, with its value converted to the stated type. */
export interface ConfigureDeclaration extends Named {
  readonly value: unknown;
}

export interface ExtensionDeclaration extends Named {
  readonly class: ClassReference;
  readonly immediate?: boolean;
  readonly configuration: readonly ConfigureDeclaration[];
  readonly meta: readonly MetaDeclaration[];
}

/** An `.application` or `.library` file, the module's options, or a class decorated as a library. */
export interface LibraryDeclaration extends Declared {
  /** Applications only. */
  readonly name?: string;
  /** Applications only. */
  readonly engineClass?: ClassReference;
  /** The one servlet whose application this adds to; absent for all of them. */
  readonly servlet?: string;
  /** Where the file would be that the options take the place of, less its extension. */
  readonly basePath?: string;
  /** The file that relative paths start from. */
  readonly resource?: Resource;
  readonly pages: readonly ReferenceDeclaration[];
  readonly componentTypes: readonly ReferenceDeclaration[];
  readonly libraries: readonly ReferenceDeclaration[];
  readonly services: readonly ServiceDeclaration[];
  readonly extensions: readonly ExtensionDeclaration[];
  readonly meta: readonly MetaDeclaration[];
}
