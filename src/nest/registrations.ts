import type { ModulesContainer } from '@nestjs/core';
import { classesReachableFrom, type LibraryOptions, type LocatedOptions } from '../declarations/decorators/index.js';
import type { TapestryOptions } from '../engine/index.js';
import type { Class } from '../declarations/model/index.js';
import { fault } from './errors.js';
import { importerOf, type NestModule } from './modules.js';

/** What a feature module adds to an application. Its classes get that module's providers. */
export interface FeatureOptions extends LibraryOptions {
  /** The `name` of the application, where there are several. */
  readonly application?: string;
}

export const ROOT = Symbol('TapestryModule.forRoot');
export const FEATURE = Symbol('TapestryModule.forFeature');

/** Options, and the module that imports them. */
type Registration<Options> = LocatedOptions<Options> & { readonly module: NestModule | undefined };

export interface ApplicationRegistration {
  readonly root: Registration<TapestryOptions>;
  readonly features: Registration<FeatureOptions>[];
}

/** Every class that the options of a `forRoot` or `forFeature` lead to. */
export function classesListedIn(options: TapestryOptions): Set<Class> {
  const applications = [options, ...Object.values(options.servlets ?? {})];
  const classes = new Set<Class>();
  for (const application of applications) classesReachableFrom(application, classes);
  for (const type of [options.visit, options.global, ...applications.map(({ engine }) => engine)])
    if (typeof type === 'function') classes.add(type);
  return classes;
}

/** Every `forRoot` of the Nest application, each with the `forFeature`s that add to it. */
export function findApplications(modules: ModulesContainer): ApplicationRegistration[] {
  const applications = find<TapestryOptions>(modules, ROOT).map((root): ApplicationRegistration => ({
    root,
    features: [],
  }));
  for (const feature of find<FeatureOptions>(modules, FEATURE)) {
    const { application: name } = feature.options;
    const candidates =
      applications.length === 1 && name === undefined
        ? applications
        : applications.filter(({ root }) => root.options.name === name);
    if (candidates.length !== 1) {
      throw fault(
        'feature-without-application',
        feature.location,
        name,
        applications.flatMap(({ root }) => root.options.name ?? []),
      );
    }
    candidates[0]!.features.push(feature);
  }
  return applications;
}

function find<Options>(modules: ModulesContainer, token: symbol): Registration<Options>[] {
  return [...modules.values()]
    .filter((module) => module.providers.has(token))
    .map((own) => ({
      ...(own.providers.get(token)!.instance as LocatedOptions<Options>),
      module: importerOf(modules, own),
    }));
}
