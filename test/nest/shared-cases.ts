import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type ArgumentsHost,
  type CallHandler,
  type CanActivate,
  Catch,
  type ExecutionContext,
  forwardRef,
  HttpException,
  Inject,
  Injectable,
  type Provider,
  Scope,
  SetMetadata,
  UnauthorizedException,
  UseFilters,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, INQUIRER, ModuleRef, Reflector, REQUEST } from '@nestjs/core';
import type { TestingModuleBuilder } from '@nestjs/testing';
import { PageRedirectException, RedirectException } from 'nest-tapestry';
import { map, of } from 'rxjs';

type Decorator = ClassDecorator & MethodDecorator;

/** What a controller or a page is given, and what both must answer. */
export interface Case {
  readonly name: string;
  readonly onClass?: Decorator[];
  readonly onMethod?: Decorator[];
  /** The tokens of its constructor, whose values `act` gets. */
  readonly takes?: any[];
  act?(...taken: any[]): string;
  readonly headers?: Record<string, string>;
  readonly isOverride?: boolean;
  readonly expected: Record<string, unknown>;
}

const requestOf = (context: ExecutionContext) => context.switchToHttp().getRequest();
const guard = (canActivate: (context: ExecutionContext) => unknown) => UseGuards({ canActivate } as CanActivate);
const raise = (error: unknown) => (): never => {
  throw error;
};

function leaveTrail(context: ExecutionContext, step: string): true {
  const request = requestOf(context);
  request.trail = [...(request.trail ?? []), step];
  context.switchToHttp().getResponse().header('x-trail', request.trail.join(' '));
  return true;
}

const tracing = (step: string) => ({
  canActivate: (context: ExecutionContext) => leaveTrail(context, `${step}-guard`),
  intercept: (context: ExecutionContext, next: CallHandler) => leaveTrail(context, step) && next.handle(),
});

@Injectable()
class Keys {
  readonly valid = 'open';
}

@Injectable({ scope: Scope.REQUEST })
class Caller {
  notes: string[] = [];

  constructor(@Inject(REQUEST) readonly request: { headers: Record<string, string> }) {}
}

@Injectable({ scope: Scope.TRANSIENT })
export class Notebook {
  #lines: string[] = [];

  constructor(@Inject(INQUIRER) readonly owner: object) {}

  write(line: string) {
    this.#lines.push(line);
    return `${this.owner.constructor.name}:${this.#lines}`;
  }
}

@Injectable()
class NeedsKey implements CanActivate {
  constructor(
    private readonly keys: Keys,
    private readonly module: ModuleRef,
  ) {}

  canActivate(context: ExecutionContext) {
    return this.module.get(Keys) === this.keys && requestOf(context).headers['x-key'] === this.keys.valid;
  }
}

@Injectable()
class NotesCaller implements CanActivate {
  constructor(private readonly caller: Caller) {}

  canActivate() {
    return this.caller.notes.push(`guarded ${this.caller.request.headers['x-name']}`) > 0;
  }
}

@Injectable({ scope: Scope.TRANSIENT })
class TransientGuard implements CanActivate {
  constructor(private readonly keys: Keys) {}

  canActivate() {
    return this.keys.valid === 'open';
  }
}

@Injectable()
class Closed implements CanActivate {
  canActivate() {
    return false;
  }
}

@Injectable()
class Shouts {
  intercept(_: ExecutionContext, next: CallHandler) {
    return next.handle().pipe(map((text: string) => text.toUpperCase()));
  }
}

@Injectable()
class Broken {
  intercept = raise(new Error());
}

function answering(text: string, ...caught: (new (...args: any[]) => Error)[]) {
  @Catch(...caught)
  class Filter {
    constructor(private readonly keys: Keys) {}

    catch(error: unknown, host: ArgumentsHost) {
      const status = error instanceof HttpException ? error.getStatus() : 422;
      host
        .switchToHttp()
        .getResponse()
        .status(status)
        .send(this.keys && text);
    }
  }
  return Filter;
}

const Replaced = answering('original', RangeError);

@Injectable({ scope: Scope.REQUEST })
class Roles implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    @Inject(REQUEST) private readonly request: { headers: Record<string, string> },
  ) {}

  canActivate(context: ExecutionContext) {
    const targets = [context.getHandler(), context.getClass()];
    const role =
      this.reflector.getAllAndOverride('role', targets) ?? this.reflector.getAllAndOverride('__roles__', targets);
    return role === undefined || role === this.request.headers['x-role'];
  }
}

@Catch(EvalError)
class GlobalFilter {
  catch(_: unknown, host: ArgumentsHost) {
    host.switchToHttp().getResponse().status(418).send('global');
  }
}

const Permission = Reflector.createDecorator<string>();
const storage = new AsyncLocalStorage<string>();

export const GLOBALS: Provider[] = [
  { provide: APP_GUARD, useValue: tracing('global') },
  { provide: APP_GUARD, useClass: Roles },
  { provide: APP_INTERCEPTOR, useValue: tracing('global') },
  { provide: APP_FILTER, useClass: GlobalFilter },
];

/** No module exports these. */
export const PRIVATE_PROVIDERS: Provider[] = [Keys, Caller, Notebook, { provide: 'WORD', useValue: 'real' }];

export function override(builder: TestingModuleBuilder): TestingModuleBuilder {
  return builder
    .overrideGuard(Closed)
    .useValue({ canActivate: () => true })
    .overrideInterceptor(Broken)
    .useClass(Shouts)
    .overrideFilter(Replaced)
    .useClass(answering('replaced', RangeError))
    .overrideProvider('WORD')
    .useValue('fake');
}

const DONE = { status: 200, text: 'done' };
const REFUSED = { status: 403 };

export const CASES: Case[] = [
  { name: 'a guard that refuses', onClass: [guard(() => false)], expected: REFUSED },
  { name: "a method's guard that refuses later", onMethod: [guard(async () => false)], expected: REFUSED },
  { name: 'a guard that gives an observable', onClass: [guard(() => of(false))], expected: REFUSED },
  { name: 'a guard that gives nothing', onClass: [guard(() => undefined)], expected: REFUSED },
  { name: 'a refusal after a promise', onClass: [guard(async () => true), guard(() => false)], expected: REFUSED },
  { name: 'a guard that throws', onClass: [guard(raise(new UnauthorizedException()))], expected: { status: 401 } },
  {
    name: 'a guard that redirects',
    onClass: [guard(raise(new RedirectException('/login?to=é', 303)))],
    expected: { status: 303, location: '/login?to=%C3%A9' },
  },
  {
    name: 'a guard that leads to a page',
    onMethod: [guard(raise(new PageRedirectException('Login')))],
    expected: { status: 200, text: 'login' },
  },
  {
    name: "a guard with its module's providers",
    onClass: [UseGuards(NeedsKey)],
    headers: { 'x-key': 'open' },
    expected: DONE,
  },
  { name: 'the same without the key', onMethod: [UseGuards(NeedsKey)], expected: REFUSED },
  { name: 'a transient guard', onClass: [UseGuards(TransientGuard)], expected: DONE },
  {
    name: 'a guard that shares a request-scoped provider',
    onClass: [UseGuards(NotesCaller)],
    takes: [Caller],
    act: (caller: Caller) => caller.notes.join(),
    headers: { 'x-name': 'Ada' },
    expected: { text: 'guarded Ada' },
  },
  { name: 'a role on the class', onClass: [SetMetadata('role', 'admin')], expected: REFUSED },
  {
    name: 'a role that the visitor has',
    onMethod: [SetMetadata('role', 'admin')],
    headers: { 'x-role': 'admin' },
    expected: DONE,
  },
  {
    name: "a role on the method, under a key like Nest's own",
    onMethod: [SetMetadata('__roles__', 'admin')],
    expected: REFUSED,
  },
  {
    name: "a class's guard that reads a decorator of the method",
    onClass: [guard((context) => new Reflector().get(Permission, context.getHandler()) === undefined)],
    onMethod: [Permission('erase')],
    expected: REFUSED,
  },
  {
    name: 'what a guard sees',
    onMethod: [
      guard((context) =>
        leaveTrail(
          context,
          `${context.getType()}:${context.getClass().name}.${context.getHandler().name}:${context.getArgs().length}`,
        ),
      ),
    ],
    expected: { trail: expect.stringContaining('http:Subject.act:3') },
  },
  {
    name: 'the order of enhancers, which run once each',
    onClass: [UseGuards(tracing('class')), UseInterceptors(tracing('class'))],
    onMethod: [UseInterceptors(tracing('method'))],
    expected: { trail: 'global-guard class-guard global class method' },
  },
  { name: 'an interceptor that changes the answer', onClass: [UseInterceptors(Shouts)], expected: { text: 'DONE' } },
  {
    name: 'an interceptor that answers from a cache',
    onClass: [UseInterceptors({ intercept: () => of('cached') })],
    act: raise(new Error()),
    expected: { status: 200, text: 'cached' },
  },
  {
    name: "an interceptor's async context",
    onMethod: [UseInterceptors({ intercept: (_, next) => storage.run('inside', () => next.handle()) })],
    act: () => storage.getStore()!,
    expected: { text: 'inside' },
  },
  {
    name: 'the nearest filter that catches',
    onClass: [UseFilters(answering('class', RangeError))],
    onMethod: [UseFilters(answering('method', RangeError), answering('other', TypeError))],
    act: raise(new RangeError()),
    expected: { status: 422, text: 'method' },
  },
  {
    name: "a filter for a guard's refusal",
    onClass: [guard(() => false), UseFilters(answering('class'))],
    expected: { status: 403, text: 'class' },
  },
  { name: 'a global filter', act: raise(new EvalError()), expected: { status: 418, text: 'global' } },
  { name: 'an error that no filter catches', act: raise(new HttpException('', 409)), expected: { status: 409 } },
  {
    name: 'overrideGuard',
    onClass: [UseGuards(Closed)],
    onMethod: [UseGuards(Closed)],
    isOverride: true,
    expected: DONE,
  },
  { name: 'overrideInterceptor', onClass: [UseInterceptors(Broken)], isOverride: true, expected: { text: 'DONE' } },
  {
    name: 'overrideFilter',
    onMethod: [UseFilters(Replaced)],
    act: raise(new RangeError()),
    isOverride: true,
    expected: { text: 'replaced' },
  },
  { name: 'overrideProvider', takes: ['WORD'], act: (word: string) => word, expected: { text: 'fake' } },
  {
    name: 'an optional provider, a forward reference, the request and the module',
    takes: ['ABSENT', forwardRef(() => Keys), REQUEST, ModuleRef],
    act: (absent, keys, request, module) =>
      `${absent} ${keys.valid} ${request.headers['x-name']} ${module.get(Keys) === keys}`,
    headers: { 'x-name': 'Ada' },
    expected: { text: 'undefined open Ada true' },
  },
  {
    name: 'a transient provider that knows its consumer',
    takes: [Notebook],
    act: (notebook: Notebook) => notebook.owner.constructor.name,
    expected: { text: 'Subject' },
  },
];
