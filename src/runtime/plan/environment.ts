import type { Token } from 'path-to-regexp';
import type { ClassResolver } from '../../java/index.js';
import type { OutlineSource, SpecificationSource } from '../../declarations/loader/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { CompileOptions } from '../../languages/ognl/index.js';
import type { Resource } from '../../support/resources/index.js';
import type { ListenerLanguage } from '../../languages/listener-scripts/index.js';
import type { Asset } from '../api/assets.js';

/** Makes objects with their providers. `scope` is that of a request. */
export interface ObjectFactory {
  /** For a bean or another object that a specification names. */
  factoryOf(type: Class): (scope: unknown) => object;
  /** For a page or component, which is made as a generated subclass: undefined if it takes no providers. */
  dependenciesOf(type: Class): Dependencies | undefined;
}

export interface Dependencies {
  constructorArguments(scope: unknown): unknown[];
  injectProperties(instance: object, scope: unknown): void;
}

/** The readable path of a page. */
export interface PagePath {
  /** Of its parameters, in order. */
  readonly names: readonly string[];
  readonly tokens: readonly Token[];
}

/** What an application gives to the planning of its pages. */
export interface Environment {
  readonly specifications: SpecificationSource;
  readonly outlines: OutlineSource;
  readonly classes: ClassResolver;
  readonly objects: ObjectFactory;
  readonly expressionOptions: Omit<CompileOptions, 'location' | 'rootClass' | 'classes'>;
  readonly languages: Readonly<Record<string, ListenerLanguage>>;
  readonly defaultLanguage: string;
  readonly limits: { readonly componentDepth: number; readonly componentCount: number };
  readonly paths: { of(page: string): PagePath | undefined };
  privateAsset(resource: Resource): Asset;
}
