import type { IncomingHttpHeaders } from 'node:http';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { notFoundPageOf } from '../engine/index.js';
import { ControllerAnswers } from './controller-answers.js';
import { findApplications } from './registrations.js';
import { TapestryServer } from './tapestry-server.js';

interface Request {
  readonly url: string;
  readonly originalUrl?: string;
  readonly headers: IncomingHttpHeaders;
}

type NotFoundHandler = (request: Request, response: object, next: unknown) => unknown;

/** Shows the `notFound` page where Nest would answer that it has no route. */
@Injectable()
export class UnknownUrls implements OnModuleInit {
  constructor(
    private readonly server: TapestryServer,
    private readonly answers: ControllerAnswers,
    private readonly adapterHost: HttpAdapterHost,
    private readonly modules: ModulesContainer,
  ) {}

  /** Other modules may yet add routes. Only the handler that Nest sets after these hooks is sure to come last. */
  onModuleInit(): void {
    const adapter = this.adapterHost.httpAdapter;
    if (!adapter || findApplications(this.modules).every(({ root }) => root.options.notFound === undefined)) return;
    const setNotFoundHandler = adapter.setNotFoundHandler.bind(adapter);
    adapter.setNotFoundHandler = (usual: NotFoundHandler, prefix?: string): unknown =>
      setNotFoundHandler(this.#before(usual), prefix);
  }

  #before(usual: NotFoundHandler): NotFoundHandler {
    return async (request, response, next) => {
      const page = this.#pageFor(request);
      if (!page) return usual(request, response, next);
      const body = await this.answers.show(request, response, { page, values: {}, status: 404, caller: 'error' });
      this.adapterHost.httpAdapter.reply(response, body);
      return response;
    };
  }

  /** That of the application whose context path fits best. */
  #pageFor({ url, originalUrl = url, headers }: Request): ReturnType<typeof notFoundPageOf> {
    const fit = (contextPath: string): number =>
      `${originalUrl}/`.startsWith(`${contextPath}/`) ? contextPath.length : -1;
    return this.server.applications
      .toSorted((a, b) => fit(b.shared.contextPath) - fit(a.shared.contextPath))
      .map((application) => notFoundPageOf(application, headers.accept))
      .find(Boolean);
  }
}
