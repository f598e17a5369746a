import type { IncomingMessage } from 'node:http';
import type { MaybePromise } from '../../support/flow/index.js';
import type { RequestContext } from '../../runtime/index.js';
import type { Exchange } from '../http/exchange.js';
import { HttpServletRequest, type RequestCall } from './request.js';
import { HttpServletResponse, type ResponseCall } from './response.js';
import { ServletAnswer } from './servlet-answer.js';
import type { ServletContainer } from './servlet-container.js';
import { HttpSession, type SessionCall } from './session.js';
import { SessionAttributes } from './session-attributes.js';
import type { Stage } from './stage.js';

/** The servlet API's side of one request, through all of its stages. It is made when something asks for it. */
export class ServletCall implements RequestCall, ResponseCall, SessionCall {
  readonly attributes = new Map<string, unknown>();
  readonly response = new HttpServletResponse(this);
  readonly session = new HttpSession(this);
  /** The names of the filters that have let it pass. */
  readonly filters = new Set<string>();
  /** A filter may put a wrapper in its place. */
  request = new HttpServletRequest(this);
  /** Whether an earlier stage has started the session. */
  startedSession = false;
  /** Whether the filters need not run any more: they have run, or this is a forward. */
  admitted = false;
  /** Lets the engine answer, for a servlet that has put its own code around that. */
  proceed!: (request: HttpServletRequest) => MaybePromise<void>;
  stage!: Stage;
  exchange!: Exchange;
  answer!: ServletAnswer;
  sessionAttributes!: SessionAttributes;
  /** As the client sent them. */
  parameters!: RequestCall['parameters'];

  constructor(
    readonly container: ServletContainer,
    readonly message: IncomingMessage,
  ) {}

  get paths(): { servletPath: string; pathInfo: string | null } {
    return this.container.pathsOf(this.exchange.url);
  }

  get isWrapped(): boolean {
    return this.request.constructor !== HttpServletRequest;
  }

  enter(stage: Stage, exchange: Exchange): void {
    this.stage = stage;
    this.exchange = exchange;
    this.answer = new ServletAnswer();
    this.sessionAttributes = new SessionAttributes(stage);
    this.parameters = stage.context;
    this.continueWith(this.request);
  }

  /** Goes on with the request that a filter or servlet has passed on. */
  continueWith(request: HttpServletRequest): void {
    this.request = request;
    if (this.isWrapped && this.parameters === this.stage.context) this.#readThroughWrapper(this.stage.context);
  }

  /** Called before the stage saves its session. */
  leave(): void {
    this.answer.layOver(this.stage.context.response);
    this.startedSession ||= this.stage.session.isNew;
    this.sessionAttributes.save();
  }

  /** A wrapper may change the parameters, to clean them for one, and the framework must see what it gives. */
  #readThroughWrapper(context: RequestContext): void {
    const sent = new Map(context.parameterNames.map((name) => [name, context.getParameters(name)]));
    this.parameters = { parameterNames: [...sent.keys()], getParameters: (name) => sent.get(name) ?? null };
    context.getParameter = (name) => this.request.getParameter(name);
    context.getParameters = (name) => this.request.getParameterValues(name);
  }
}
