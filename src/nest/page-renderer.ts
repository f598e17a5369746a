import {
  type CallHandler,
  type ExecutionContext,
  HttpCode,
  HttpStatus,
  Injectable,
  mixin,
  type NestInterceptor,
  type StreamableFile,
  UseInterceptors,
} from '@nestjs/common';
import { mergeMap, type Observable } from 'rxjs';
import type { RenderOptions } from '../engine/index.js';
import type { Class } from '../declarations/model/index.js';
import type { BasePage } from '../runtime/index.js';
import { ControllerAnswers } from './controller-answers.js';
import { keyOf } from './declared-enhancers.js';

/** What the responses of both platforms have. */
interface Response {
  statusCode: number;
}

const STATED_STATUS = keyOf(HttpCode(HttpStatus.CREATED), HttpStatus.CREATED);

/** Lets a controller or an exception filter answer with a page, and any provider render one as text. */
@Injectable()
export class PageRenderer {
  readonly #answers: ControllerAnswers;

  /** @internal */
  constructor(answers: ControllerAnswers) {
    this.#answers = answers;
  }

  /**
   * Assigns the values to the page and renders it. The headers and cookies are set on the response, whose status is kept
   * unless the page fails or redirects; the body is given back, for the controller to return.
   */
  render<P extends BasePage>(
    request: object,
    response: object,
    page: Class<P> | string,
    values: Partial<P> = {},
  ): Promise<string | StreamableFile> {
    const { statusCode } = response as Response;
    // That is Nest's default for a POST.
    const status = statusCode === 201 ? 200 : statusCode;
    const showsError = status === 401 || status === 403 || status === 404 || status >= 500;
    return this.#answers.show(request, response, { page, values, status, caller: showsError ? 'error' : 'code' });
  }

  /**
   * Assigns the values to the page and gives its markup, as for a mail. It needs no request and no HTTP server, so no
   * guard runs and nothing is stored. It rejects with whatever the page throws.
   */
  renderToString<P extends BasePage>(
    page: Class<P> | string,
    values: Partial<P> = {},
    options: RenderOptions = {},
  ): Promise<string> {
    return this.#answers.renderToString(page, values, options);
  }
}

/** Makes a controller's method answer with a page. What it returns is assigned to the page's fields. */
export function RenderPage(page: Class<BasePage> | string): MethodDecorator {
  @Injectable()
  class RenderPageInterceptor implements NestInterceptor {
    constructor(private readonly answers: ControllerAnswers) {}

    intercept(context: ExecutionContext, next: CallHandler<object | undefined>): Observable<unknown> {
      const [request, response] = context.getArgs<[object, Response]>();
      // A page is no created resource, whatever Nest takes a POST for.
      if (response.statusCode === 201 && !Reflect.hasMetadata(STATED_STATUS, context.getHandler()))
        response.statusCode = 200;
      const show = (values: object = {}): Promise<unknown> =>
        this.answers.show(request, response, { page, values, status: response.statusCode, caller: 'decorator' });
      return next.handle().pipe(mergeMap((values) => show(values)));
    }
  }
  return UseInterceptors(mixin(RenderPageInterceptor));
}
