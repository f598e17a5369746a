import type { Location, TapestryError } from '../../../support/diagnostics/index.js';

/** What the project's writer knows about the classes, and adds to them. */
export interface TranslationContext {
  /** What the XML of the pages and components that use this very class declares. */
  specificationOf(javaName: string): DeclaredProperties | undefined;
  /**
   * It may be asked twice about a class. `refer` imports another of the application's classes and gives its name, or
   * undefined if there is no source.
   */
  additionsTo?(javaName: string, refer: (javaName: string) => string | undefined): ClassAdditions | undefined;
  /** The Java name of the framework's class that it must extend for the part that it plays, if it plays one. */
  requiredBaseOf?(javaName: string): string | undefined;
  /** What the application's other files need of a stub. */
  completeStub?(stub: StubPlace): ClassAdditions | undefined;
  /** The Java names of the visit's class and of the global object's. */
  readonly sharedClasses?: { readonly visit?: string | undefined; readonly global?: string | undefined };
  /** The types, or single methods, that give promises. */
  readonly async?: readonly string[] | undefined;
}

export interface DeclaredProperties {
  readonly properties: readonly DeclaredProperty[];
  /** By their property names, and without those whose direction is `custom`. */
  readonly parameters: readonly DeclaredProperty[];
  /** Those of their bindings and initial values. */
  readonly expressions?: readonly UsedExpression[];
}

export interface UsedExpression {
  readonly text: string;
  /** Whether the component that it is bound to assigns it. */
  readonly written: boolean;
}

export interface DeclaredProperty {
  readonly name: string;
  /** A Java type, as the specification writes it. */
  readonly type?: string | undefined;
}

/** Pieces of TypeScript. */
export interface ClassAdditions {
  /** The names to import, by module. */
  readonly imports?: Readonly<Record<string, readonly string[]>>;
  /** Each with its `@`. */
  readonly decorators?: readonly string[];
  /** By property name. A property that the class does not declare is declared for them. */
  readonly fieldDecorators?: Readonly<Record<string, readonly string[]>>;
  /** Whole members, put first in the class. */
  readonly fields?: readonly string[];
}

/** A stub that the application's Java needs. */
export interface StubPlace {
  readonly javaName: string;
  readonly className: string;
  readonly path: string;
  /** The names of its members, with `static ` before those that are. */
  readonly taken: ReadonlySet<string>;
}

export interface TranslatedClass {
  /** The binary name, such as `com.shop.Cart$Line`. */
  readonly javaName: string;
  /** The name that its file exports, which no other translated class has. */
  readonly className: string;
  /** False if there is nothing to register under the Java name, as for an interface without constants. */
  readonly hasValue: boolean;
  /** False for a stub. */
  readonly hasSource: boolean;
  /** Their Java names, nearest first. */
  readonly superclasses: readonly string[];
  /** A `.ts` path from `src`, with forward slashes. */
  readonly path: string;
  /** Not formatted. */
  readonly source: string;
  /** The sources of what it imports and is no class, by their paths. */
  readonly modules: Readonly<Record<string, string>>;
  /**
   * The methods, constructors and initializer blocks that have a body, and any field that is not ported. Of a stub,
   * the members that have to be written.
   */
  readonly methods: readonly TranslatedMethod[];
  /** As `reaches` is for a method, for making an instance without arguments. */
  readonly creationReaches: readonly string[];
  readonly warnings: readonly TapestryError[];
}

export interface TranslatedMethod {
  /** The class's Java name and `name`, as the error says them that it throws if it is not ported. */
  readonly id: string;
  /** As in `add(String, int)`. */
  readonly name: string;
  /** Its name in Java: `<init>` for a constructor or an initializer, and `<clinit>` for a static one. */
  readonly member: string;
  readonly translated: boolean;
  /** Completes "It is not ported because …". */
  readonly reason?: string;
  /** For a stub's member, a place that uses it. */
  readonly location: Location;
  /** The ids of the stubs' members and unported methods that it may run into. One that is not ported has its own. */
  readonly reaches: readonly string[];
}
