import {
  ConfigurableModuleBuilder,
  type ConfigurableModuleAsyncOptions,
  type DynamicModule,
  Global,
  Module,
  type NestModule,
} from '@nestjs/common';
import { ApplicationConfig } from '@nestjs/core';
import { locationOfCall } from '../declarations/decorators/index.js';
import type { Location } from '../support/diagnostics/index.js';
import type { TapestryOptions } from '../engine/index.js';
import { ControllerAnswers } from './controller-answers.js';
import { enhancerModules } from './enhancer-module.js';
import { importerOf } from './modules.js';
import { PageRenderer } from './page-renderer.js';
import { answerRedirects } from './redirect-filter.js';
import { classesListedIn, FEATURE, type FeatureOptions, ROOT } from './registrations.js';
import { TapestryServer } from './tapestry-server.js';
import { UnknownUrls } from './unknown-urls.js';

/** A static module, so that Nest makes one of it however many applications there are. */
@Global()
@Module({
  providers: [TapestryServer, ControllerAnswers, PageRenderer, UnknownUrls],
  exports: [TapestryServer, ControllerAnswers, PageRenderer],
})
class TapestryCoreModule implements NestModule {
  constructor(
    private readonly config: ApplicationConfig,
    private readonly answers: ControllerAnswers,
  ) {}

  /** Nest calls this when the application has added its filters, and before it gives them to the routes. */
  configure(): void {
    answerRedirects(this.config, (redirect, host) => this.answers.follow(redirect, host));
  }
}

const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<TapestryOptions>()
  .setClassMethodName('forRoot')
  .setFactoryMethodName('createTapestryOptions')
  .build();

/** Serves pages and components from a Nest application. */
@Module({})
export class TapestryModule {
  /** Adds an application. Import it once for each, with different paths. */
  static forRoot(options: TapestryOptions = {}): DynamicModule {
    const configured = { ...ConfigurableModuleClass.forRoot(options), imports: enhancersFor(options) };
    return application(configured, locationOfCall(TapestryModule.forRoot));
  }

  /** Like `forRoot`, with options that a factory or a class with a method `createTapestryOptions` gives. */
  static forRootAsync(
    options: ConfigurableModuleAsyncOptions<TapestryOptions, 'createTapestryOptions'>,
  ): DynamicModule {
    return application(ConfigurableModuleClass.forRootAsync(options), locationOfCall(TapestryModule.forRootAsync));
  }

  /** Adds a feature module's pages, components and libraries to the application. They get that module's providers. */
  static forFeature(options: FeatureOptions): DynamicModule {
    const useValue = { options, location: locationOfCall(TapestryModule.forFeature) };
    const imports = [TapestryCoreModule, ...enhancersFor(options)];
    return { module: TapestryModule, imports, providers: [{ provide: FEATURE, useValue }] };
  }
}

function enhancersFor(options: TapestryOptions): DynamicModule[] {
  return enhancerModules(classesListedIn(options), (modules, own) => importerOf(modules, importerOf(modules, own)));
}

function application({ imports = [], providers = [] }: DynamicModule, location: Location): DynamicModule {
  const root = {
    provide: ROOT,
    inject: [MODULE_OPTIONS_TOKEN],
    useFactory: (options: TapestryOptions) => ({ options, location }),
  };
  return { module: TapestryModule, imports: [...imports, TapestryCoreModule], providers: [...providers, root] };
}
