// Spring's listeners and filters, as web.xml names them and applications extend them.

import type {
  FilterChain,
  HttpServletRequest,
  HttpServletResponse,
  ServletConfig,
  ServletContext,
  ServletContextEvent,
  ServletFilter,
} from '../../../engine/index.js';
import { after, type MaybePromise } from '../../../support/flow/index.js';
import { hasProperty, writeProperty } from '../../../java/index.js';
import { Log } from '../../../java/translated-code/index.js';
import { ApplicationContext } from './application-context.js';

const ROOT_ATTRIBUTE = 'org.springframework.web.context.WebApplicationContext.ROOT';

/** Spring's `ContextLoaderListener`. Nest has made the beans already, so it only says where they are. */
export class ContextLoaderListener {
  contextInitialized({ servletContext }: ServletContextEvent): MaybePromise<void> {
    servletContext.setAttribute(ROOT_ATTRIBUTE, ApplicationContext.current());
  }

  contextDestroyed({ servletContext }: ServletContextEvent): MaybePromise<void> {
    servletContext.removeAttribute(ROOT_ATTRIBUTE);
  }
}

/** Spring's `GenericFilterBean`: a filter whose init parameters are its properties. */
export abstract class GenericFilterBean {
  filterConfig: ServletConfig = null!;
  readonly logger = new Log(this.constructor.name);

  get filterName(): string {
    return this.filterConfig.name;
  }

  get servletContext(): ServletContext {
    return this.filterConfig.servletContext;
  }

  init(config: ServletConfig): MaybePromise<void> {
    this.filterConfig = config;
    for (const name of config.initParameterNames)
      if (hasProperty(this, name)) writeProperty(this, name, config.getInitParameter(name));
    return this.initFilterBean();
  }

  abstract doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): MaybePromise<void>;

  destroy(): MaybePromise<void> {}

  protected initFilterBean(): MaybePromise<void> {}
}

/** Spring's `OncePerRequestFilter`. */
export abstract class OncePerRequestFilter extends GenericFilterBean {
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): MaybePromise<void> {
    return after(this.shouldNotFilter(request), (skips) =>
      skips ? chain.doFilter(request, response) : this.doFilterInternal(request, response, chain),
    );
  }

  protected shouldNotFilter(_request: HttpServletRequest): MaybePromise<boolean> {
    return false;
  }

  protected abstract doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): MaybePromise<void>;
}

/** Leaves the work to the bean of its name. */
class DelegatingFilterProxy extends GenericFilterBean {
  targetBeanName: string | null = null;
  targetFilterLifecycle = 'false';

  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): MaybePromise<void> {
    return this.#target.doFilter(request, response, chain) as MaybePromise<void>;
  }

  override async destroy(): Promise<void> {
    if (this.targetFilterLifecycle === 'true') await this.#target.destroy?.();
  }

  protected override async initFilterBean(): Promise<void> {
    if (this.targetFilterLifecycle === 'true') await this.#target.init?.(this.filterConfig);
  }

  get #target(): ServletFilter {
    return ApplicationContext.current().getBean(this.targetBeanName ?? this.filterName);
  }
}

/** For a filter or a listener whose work is not needed here. */
class Needless {
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): unknown {
    return chain.doFilter(request, response);
  }
}

/** Add these to the module's `classes`, so that web.xml may name them. */
export const springClasses: Readonly<Record<string, object>> = {
  'org.springframework.web.context.ContextLoaderListener': ContextLoaderListener,
  'org.springframework.web.filter.DelegatingFilterProxy': DelegatingFilterProxy,
  // Parameters are read in the application's output encoding, whoever asks first.
  'org.springframework.web.filter.CharacterEncodingFilter': Needless,
  'org.springframework.web.filter.RequestContextFilter': Needless,
  'org.springframework.web.context.request.RequestContextListener': Needless,
  'org.springframework.web.util.IntrospectorCleanupListener': Needless,
  'org.springframework.web.util.Log4jConfigListener': Needless,
};
