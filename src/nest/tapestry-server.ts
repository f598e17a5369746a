import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { FRAMEWORK } from '../components/index.js';
import { WebApplication } from '../engine/index.js';
import type { Class } from '../declarations/model/index.js';
import { CookieOwners, MemorySessionStore } from '../state/index.js';
import { fault } from './errors.js';
import { ExpressPlatform } from './express-platform.js';
import { FastifyPlatform } from './fastify-platform.js';
import type { NestModule } from './modules.js';
import { NestHost } from './nest-host.js';
import type { Platform } from './platform.js';
import { type ApplicationRegistration, classesListedIn, findApplications } from './registrations.js';
import { offerVisits } from './visit-of.js';

/** Ties all the web applications of a Nest application to its life and to its HTTP platform. */
@Injectable()
export class TapestryServer implements OnModuleInit, OnApplicationShutdown {
  readonly webs: WebApplication[] = [];
  /** Undefined in an application context, which has no HTTP. */
  platform: Platform | undefined;
  readonly #store = new MemorySessionStore();
  readonly #cookieOwners = new CookieOwners();

  constructor(
    private readonly modules: ModulesContainer,
    private readonly adapterHost: HttpAdapterHost,
    private readonly config: ApplicationConfig,
  ) {
    // A testing module gets its adapter later.
    if (adapterHost.httpAdapter) this.#connect();
    else adapterHost.init$?.subscribe(() => this.#connect());
  }

  get applications(): WebApplication['applications'] {
    return this.webs.flatMap((web) => web.applications);
  }

  async onModuleInit(): Promise<void> {
    for (const registration of findApplications(this.modules)) {
      const web = this.#create(registration);
      this.webs.push(web);
      await web.start();
      const {
        options: { notFound },
        location,
      } = registration.root;
      if (notFound !== undefined && !web.applications.some((one) => one.hasPage(notFound)))
        throw fault('page-unrenderable', location, notFound);
    }
    this.#connect();
    this.platform?.mount();
  }

  /** This is the last hook, after the server has closed: until then requests may still need their stores. */
  async onApplicationShutdown(): Promise<void> {
    await Promise.all(this.webs.map((web) => web.close()));
  }

  #connect(): void {
    const adapter = this.adapterHost.httpAdapter;
    if (!adapter || this.platform) return;
    this.platform = new (adapter.getType() === 'fastify' ? FastifyPlatform : ExpressPlatform)(adapter, this.webs);
    this.platform.claimForms();
    offerVisits(adapter.getInstance(), this);
  }

  #create({ root, features }: ApplicationRegistration): WebApplication {
    const listers = new Map<Class, NestModule | undefined>();
    for (const { options, module } of [root, ...features])
      for (const type of classesListedIn(options)) listers.set(type, module);
    const host = new NestHost(this.modules, this.config, listers, root.module, this.#cookieOwners);
    return new WebApplication({
      root,
      features,
      host,
      framework: FRAMEWORK,
      defaultStore: this.#store,
      prefixOf: (path) => this.#prefixOf(path),
    });
  }

  #prefixOf(path: string): string {
    const isExcluded = this.config.getGlobalPrefixOptions().exclude?.some(({ pathRegex }) => pathRegex.test(path));
    return isExcluded ? '' : this.config.getGlobalPrefix();
  }
}
