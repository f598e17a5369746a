import type { Server } from 'node:http';
import type { Abstract, INestApplication, ModuleMetadata, NestApplicationOptions, Type } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { Test, type TestingModuleBuilder } from '@nestjs/testing';
import { TapestryServer } from '../nest/index.js';
import { fault } from './errors.js';
import { RunningApplication } from './running-application.js';
import { Visitor, type VisitorOptions } from './visitor.js';

/** How the application is started, and the defaults of its visitors. */
export interface PageTesterOptions extends VisitorOptions {
  /** Default: Express. */
  readonly adapter?: AbstractHttpAdapter;
  /** What `main.ts` passes to `NestFactory.create`. */
  readonly application?: NestApplicationOptions;
  /** Does what `main.ts` does before it listens: a global prefix, middleware, global guards. */
  setup?(app: INestApplication): unknown;
}

/** Runs a Nest application on a free port of the loopback interface, and is its first visitor. */
export class PageTester extends Visitor {
  readonly #application: RunningApplication;
  readonly #defaults: VisitorOptions;

  private constructor(
    /** The running application. */
    readonly app: INestApplication,
    application: RunningApplication,
    options: VisitorOptions,
  ) {
    super(application, options);
    this.#application = application;
    this.#defaults = options;
  }

  /** Takes what `Test.createTestingModule` takes; or, to override providers and guards, what it gives. */
  static async create(
    module: ModuleMetadata | TestingModuleBuilder,
    options: PageTesterOptions = {},
  ): Promise<PageTester> {
    const compiled = await ('compile' in module ? module : Test.createTestingModule(module)).compile();
    const { adapter, application } = options;
    const app = adapter
      ? compiled.createNestApplication(adapter, application)
      : compiled.createNestApplication(application);
    try {
      await options.setup?.(app);
      await app.listen(0, '127.0.0.1');
      return new PageTester(app, new RunningApplication(await app.getUrl(), serverOf(app).webs), options);
    } catch (error) {
      // Closing what has half started may fail too, and would hide the reason.
      await app.close().catch(() => undefined);
      throw error;
    }
  }

  /** Another visitor of the same application, with no cookies and no page yet. */
  visitor(options: VisitorOptions = {}): Visitor {
    const headers = { ...this.#defaults.headers, ...options.headers };
    return new Visitor(this.#application, { ...this.#defaults, ...options, headers });
  }

  /** A provider of the application. */
  get<T>(token: Type<T> | Abstract<T> | string | symbol): T {
    return this.app.get<T>(token);
  }

  /** Stops the application. */
  async close(): Promise<void> {
    (this.app.getHttpServer() as Server).closeAllConnections();
    await this.app.close();
  }
}

function serverOf(app: INestApplication): TapestryServer {
  try {
    return app.get(TapestryServer);
  } catch {
    throw fault('tester-without-application', undefined);
  }
}
