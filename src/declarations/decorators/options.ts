import type {
  BeanLifecycle,
  Class,
  ClassReference,
  ClassTable,
  Direction,
  PersistenceStrategy,
} from '../model/index.js';

/** Free-form names and values, read with `specification.getProperty(name)`. */
export type Meta = Readonly<Record<string, string>>;

/**
 * A value as a template would write it: `'ognl:book.title'`, `'message:greeting'` or plain text.
 * Numbers and booleans stand for themselves, and `{ literal }` keeps text that looks like a prefix.
 */
export type ValueOption = string | number | boolean | null | { readonly literal: string };

/** A value, a parameter of the container that is passed on, or a listener script. */
export type BindingOption =
  ValueOption | { readonly inherited: string } | { readonly listener: string; readonly language?: string };

/** Options of `@Parameter()`. */
export interface ParameterOptions {
  /** The name that templates bind. Default: the field's, less a final `Binding` for a `custom` parameter. */
  readonly name?: string;
  /**
   * - `in` (default): the field holds the value while the component renders.
   * - `form`: like `in`, and written back when the form is submitted.
   * - `auto`: every read and write of the field goes to the binding, in listeners too.
   * - `custom`: the field holds the `Binding` itself, or null.
   */
  readonly direction?: Direction;
  /** Whether it must be bound; its value may still be null. Default: false. */
  readonly required?: boolean;
  /** A Java type such as `int`. Default: a `string`, `number` or `boolean` field converts to its own type. */
  readonly type?: string;
  /** An expression on the component, used where the parameter is not bound. */
  readonly defaultValue?: string;
  /** Another parameter. Where that is not bound, the field gets its value as text, as Java would print it. */
  readonly printedUnless?: string;
  /**
   * For a `custom` parameter: its text is the name of a variable, which the component sets through the binding. The tag's
   * body, its informal parameters and its other `custom` ones can read it.
   */
  readonly declaresVariable?: boolean;
  readonly description?: string;
}

/** Options of `@Property()`. */
export interface PropertyOptions {
  /** A Java type such as `int` or `double`, which expressions convert to and print by. */
  readonly type?: string;
  /** An expression that gives the value at the start of each request. */
  readonly initialValue?: string;
}

/** Options of `@Persistent()`. */
export interface PersistentOptions extends PropertyOptions {
  /** `session` (default) keeps the value for the visitor; `flash` keeps it until its page has been shown once. */
  readonly strategy?: PersistenceStrategy;
}

/** Options of `@Bean()`. */
export interface BeanOptions {
  /** The name under `beans`. Default: the field's. */
  readonly name?: string;
  /** Default: the field's type. */
  readonly class?: ClassReference;
  /** How long an instance is kept. A `page` bean serves other visitors later. Default: `request`. */
  readonly lifecycle?: BeanLifecycle;
  /** Set in order on each new instance. */
  readonly properties?: Readonly<Record<string, ValueOption>>;
  readonly description?: string;
  readonly meta?: Meta;
}

/** Options of `@Asset()`: one of the three kinds of place. */
export interface AssetOptions {
  /** The name under `assets`. Default: the field's. */
  readonly name?: string;
  /** A file under the context root. */
  readonly context?: string;
  /** A file beside the class, or with a leading slash one on the classpath. It is served under its checksum. */
  readonly private?: string;
  /** A URL, written as given. */
  readonly external?: string;
  readonly meta?: Meta;
}

/** Options of `@Embedded()`. */
export interface EmbeddedOptions {
  /** The `jwcid` that places it in the template. Default: the field's name. */
  readonly id?: string;
  /** A component type, with its library's prefix if it has one, or a decorated class. */
  readonly type?: string | Class;
  /** The id of an earlier component whose type and bindings this one starts from. */
  readonly copyOf?: string;
  readonly bindings?: Readonly<Record<string, BindingOption>>;
  /** Whether the informal parameters of the container are passed on to it. Default: false. */
  readonly inheritInformalParameters?: boolean;
  readonly meta?: Meta;
}

/** What `@Page()` and `@Component()` share. The tables declare parts that the class needs no field for. */
interface SpecificationOptions {
  /** Default: the name of the class. */
  readonly name?: string;
  /** Whether its template is modern, with `{{ }}` and HTML5's rules. Default: as its module or library says. */
  readonly modern?: boolean;
  /** The template itself. Default: a file named after the class, beside it or where Tapestry looks. */
  readonly template?: string;
  /** The template's file, relative to that of the class. */
  readonly templateUrl?: string;
  /**
   * Where its specification file would be, less the extension: `/WEB-INF/Cart` or `classpath:/shop/ui/Price`. The
   * template, the catalog and relative paths are then sought from there, and no such file is read.
   */
  readonly basePath?: string;
  readonly description?: string;
  readonly meta?: Meta;
  readonly assets?: Readonly<Record<string, Omit<AssetOptions, 'name'>>>;
  readonly beans?: Readonly<Record<string, Omit<BeanOptions, 'name'>>>;
  readonly components?: Readonly<Record<string, Omit<EmbeddedOptions, 'id'>>>;
  readonly properties?: Readonly<Record<string, PersistentOptions & { readonly persistent?: boolean }>>;
}

/** Options of `@Page()`. */
export interface PageOptions extends SpecificationOptions {
  /** A readable URL, such as `/books/:id`, which links to the page then use. Its old URL still works. */
  readonly path?: string;
  /** If false, no URL shows it, and only code can, as for a mail. Subclasses inherit it. Default: true. */
  readonly routable?: boolean;
}

/** Options of `@Component()`. */
export interface ComponentOptions extends SpecificationOptions {
  /** If false, what the tag encloses is only a preview and is dropped. Default: true. */
  readonly allowBody?: boolean;
  /** Whether the tag may have attributes that are not parameters. Default: true. */
  readonly allowInformalParameters?: boolean;
  /** Attributes that the component writes itself, and that are therefore never informal parameters. */
  readonly reservedParameters?: readonly string[];
  /** Parameters of the base class that this component does not have. Their fields are left as they are. */
  readonly omittedParameters?: readonly string[];
  readonly parameters?: Readonly<Record<string, Omit<ParameterOptions, 'name'> & { readonly propertyName?: string }>>;
}

/** An object that an application or library has one of. */
export interface ExtensionOptions {
  readonly class: ClassReference;
  /** Whether it is made at the start and not on first use. Default: false. */
  readonly immediate?: boolean;
  /** Properties to set on it. */
  readonly configure?: Readonly<Record<string, unknown>>;
  readonly meta?: Meta;
}

/** Decorated classes, or a table of names for classes and for the paths of specification files. */
export type Registrations = readonly Class[] | Readonly<Record<string, Class | string>>;

/** What an application or a library consists of. */
export interface LibraryOptions {
  /**
   * Where its `.application` or `.library` file would be, less the extension: `classpath:/shop/ui/Ui`. Relative paths and
   * specification files that are not listed are then sought from there, and no such file is read.
   */
  readonly basePath?: string;
  /** Whether templates are modern, with `{{ }}` and HTML5's rules. A library never takes this from the application. */
  readonly modern?: boolean;
  readonly pages?: Registrations;
  readonly components?: Registrations;
  /** By prefix: a class decorated with `@Library()`, or the path of a `.library` file. */
  readonly libraries?: Readonly<Record<string, Class | string>>;
  /** Engine services by name. One with the name of a built-in service replaces it. */
  readonly services?: Readonly<Record<string, ClassReference>>;
  readonly extensions?: Readonly<Record<string, Class | ExtensionOptions>>;
  /** The classes that XML and expressions name, and those whose instances may be stored in sessions and links. */
  readonly classes?: ClassTable;
  readonly description?: string;
  readonly meta?: Meta;
}
