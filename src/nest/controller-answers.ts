import { type ArgumentsHost, Injectable, StreamableFile } from '@nestjs/common';
import { BaseExceptionFilter, HttpAdapterHost } from '@nestjs/core';
import { BufferedResponse, renderDetached, type RenderOptions } from '../engine/index.js';
import type { Class } from '../declarations/model/index.js';
import { BasePage, RedirectException } from '../runtime/index.js';
import { type Caller, controllerExchange, offlineExchange } from './controller-exchange.js';
import { fault } from './errors.js';
import type { Redirect } from './redirect-filter.js';
import { TapestryServer } from './tapestry-server.js';

/** A page that a controller or a filter has chosen. */
export interface Choice {
  readonly page: Class<BasePage> | string;
  readonly values: object;
  /** The status of the answer, unless the page fails or redirects. */
  readonly status: number;
  readonly caller: Caller;
}

/** Shows the pages that code chooses, and not a URL of theirs. */
@Injectable()
export class ControllerAnswers {
  constructor(
    private readonly server: TapestryServer,
    private readonly adapterHost: HttpAdapterHost,
  ) {}

  /** Sets the status, headers and cookies on the response, and gives the body. */
  async show(
    request: object,
    response: object,
    { page, values, status, caller }: Choice,
  ): Promise<string | StreamableFile> {
    const { webs, platform } = this.server;
    const exchange = controllerExchange(platform!.exchangeOf(request, response), caller);
    let answer: BufferedResponse | undefined;
    for (const web of webs) answer ??= await web.show(exchange, page, values);
    if (!answer) throw fault('page-unrenderable', undefined, page);
    if (answer.status === 200) answer.status = status;
    platform!.writeHead(answer, response);
    // The filters that the error would have gone to include the controller's own.
    if (answer.handOver) throw answer.failure;
    if (answer.stream) return new StreamableFile(answer.stream(), { type: answer.contentType });
    return typeof answer.body === 'string'
      ? answer.body
      : new StreamableFile(answer.body, { type: answer.contentType });
  }

  async renderToString(page: Class<BasePage> | string, values: object, options: RenderOptions): Promise<string> {
    const application = this.server.applications.find((one) => one.hasPage(page));
    if (!application) throw fault('page-unrenderable', undefined, page);
    return renderDetached(application, offlineExchange(options.baseUrl), page, values, options);
  }

  /** It never rejects, since Nest does not wait for a filter. */
  async follow(redirect: Redirect, host: ArgumentsHost): Promise<void> {
    const { httpAdapter } = this.adapterHost;
    const [request, response] = host.getArgs<[object, object]>();
    try {
      httpAdapter.reply(response, await this.#bodyFor(redirect, request, response));
    } catch (error) {
      new BaseExceptionFilter(httpAdapter).catch(error, host);
    }
  }

  async #bodyFor(redirect: Redirect, request: object, response: object): Promise<string | StreamableFile> {
    if (!(redirect instanceof RedirectException)) {
      const { targetPage } = redirect;
      const page = targetPage instanceof BasePage ? targetPage.pageName : targetPage;
      return this.show(request, response, { page, values: {}, status: 200, caller: 'code' });
    }
    const answer = new BufferedResponse();
    const { redirectLocation: location, status } = redirect;
    const isAbsolute = location.startsWith('/') || location.includes('://');
    answer.redirect(isAbsolute ? location : `${this.server.webs[0]!.contextPath}/${location}`, status);
    this.server.platform!.writeHead(answer, response);
    return '';
  }
}
