import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  mixin,
  type NestInterceptor,
  StreamableFile,
  UseInterceptors,
} from '@nestjs/common';
import { mergeMap, type Observable } from 'rxjs';
import type { BufferedResponse } from '../engine/index.js';
import type { Class } from '../model/index.js';
import type { BasePage } from '../runtime/index.js';
import { fault } from './errors.js';
import { TapestryServer } from './tapestry-server.js';

/** Lets a controller or an exception filter answer with a page. For a fixed page, `@RenderPage()` is simpler. */
@Injectable()
export class PageRenderer {
  readonly #server: TapestryServer;

  /** @internal */
  constructor(server: TapestryServer) {
    this.#server = server;
  }

  /**
   * Assigns the values to the page and renders it. The status, headers and cookies are set on the response;
   * the body is given back, for the controller to return.
   */
  async render<P extends BasePage>(
    request: object,
    response: object,
    page: Class<P> | string,
    values: Partial<P> = {},
  ): Promise<string | StreamableFile> {
    const { webs, platform } = this.#server;
    const exchange = platform!.exchangeOf(request, response);
    let answer: BufferedResponse | undefined;
    for (const web of webs) answer ??= await web.show(exchange, page, values);
    if (!answer) throw fault('page-unrenderable', undefined, typeof page === 'string' ? page : page.name);
    platform!.writeHead(answer, response);
    // The filters that the error would have gone to include the controller's own.
    if (answer.handOver) throw answer.failure;
    return typeof answer.body === 'string'
      ? answer.body
      : new StreamableFile(answer.body, { type: answer.contentType });
  }
}

/** Makes a controller's method answer with a page. What it returns is assigned to the page's fields. */
export function RenderPage(page: Class<BasePage> | string): MethodDecorator {
  @Injectable()
  class RenderPageInterceptor implements NestInterceptor {
    constructor(private readonly pages: PageRenderer) {}

    intercept(context: ExecutionContext, next: CallHandler<object | undefined>): Observable<unknown> {
      const http = context.switchToHttp();
      return next
        .handle()
        .pipe(mergeMap((values) => this.pages.render(http.getRequest(), http.getResponse(), page, values)));
    }
  }
  return UseInterceptors(mixin(RenderPageInterceptor));
}
