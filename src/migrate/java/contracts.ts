import type { Location } from '../../diagnostics/index.js';

/** What the project's writer knows about the classes, and adds to them. */
export interface TranslationContext {
  /** What the XML of the pages and components that use this very class declares. */
  specificationOf(javaName: string): DeclaredProperties | undefined;
  /**
   * It may be asked twice about a class. `refer` imports another of the application's classes and gives its name, or
   * undefined if there is no source.
   */
  additionsTo?(javaName: string, refer: (javaName: string) => string | undefined): ClassAdditions | undefined;
}

export interface DeclaredProperties {
  readonly properties: readonly DeclaredProperty[];
  /** By their property names, and without those whose direction is `custom`. */
  readonly parameters: readonly DeclaredProperty[];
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

export interface TranslatedClass {
  /** The binary name, such as `com.shop.Cart$Line`. */
  readonly javaName: string;
  /** The name that its file exports, which no other translated class has. */
  readonly className: string;
  /** False for an interface without constants, which leaves nothing to register. */
  readonly hasValue: boolean;
  /** A relative `.ts` path, with forward slashes. */
  readonly path: string;
  /** Not formatted. */
  readonly source: string;
  readonly location: Location;
  /** The methods, constructors and initializer blocks that have a body, and any field that is not ported. */
  readonly methods: readonly TranslatedMethod[];
}

export interface TranslatedMethod {
  /** As in `add(String, int)`. */
  readonly name: string;
  readonly translated: boolean;
  /** Completes "It is not ported because …". */
  readonly reason?: string;
  readonly location: Location;
}
