import type { ModulesContainer } from '@nestjs/core';
import type { LibraryOptions, LocatedOptions } from '../decorators/index.js';
import type { TapestryOptions } from '../engine/index.js';
import { fault } from './errors.js';
import type { NestModule } from './providers.js';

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
  const all = [...modules.values()];
  return all
    .filter((module) => module.providers.has(token))
    .map((own) => ({
      ...(own.providers.get(token)!.instance as LocatedOptions<Options>),
      module: all.find((module) => module.imports.has(own)),
    }));
}
