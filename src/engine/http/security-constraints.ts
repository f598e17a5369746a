import type { Location, TapestryError } from '../../support/diagnostics/index.js';
import { RedirectException } from '../../runtime/index.js';
import type { SecurityConstraint, WebDescriptor } from '../../declarations/xml/index.js';
import { fault } from '../errors.js';
import type { TapestryOptions } from '../options.js';
import type { BufferedResponse } from './buffered-response.js';
import type { Exchange } from './exchange.js';
import { type RequestUser, userOf } from './request-user.js';
import { fitOf } from './url-patterns.js';

/** A request for one thing. */
export interface Access {
  readonly exchange: Exchange;
  /** All its addresses, decoded and within the context path. The constraints on each must be met. */
  readonly paths: readonly string[];
  /** Whether it is the login page, which nobody could reach if it needed a login. */
  readonly isLoginPage: boolean;
  isSecure(): boolean;
  /** Whether a guard of the host has admitted the request. That stands in for roles while users are not known. */
  isGuarded(): boolean;
}

/** Enforces the `<security-constraint>` elements of web.xml. */
export class SecurityConstraints {
  /** The URL of a form login's page, within the context path. */
  readonly loginPage: string | undefined;

  constructor(
    private readonly descriptor: WebDescriptor,
    private readonly options: TapestryOptions,
    private readonly contextPath: string,
  ) {
    this.loginPage = descriptor.login.page?.replace(/^\/*/, '/');
  }

  get #knowsUsers(): boolean {
    return this.options.userOf !== undefined;
  }

  /** One for each constraint that nobody can meet, for want of the option `userOf`. */
  get warnings(): TapestryError[] {
    const unmeetable = this.descriptor.securityConstraints.filter(({ roles }) => !this.#knowsUsers && roles?.length);
    return unmeetable.map(({ urlPatterns, location }) => fault('constraint-user-unknown', location, urlPatterns));
  }

  /** Whether any constraint names this path, even one that admits everybody. */
  covers(path: string): boolean {
    return this.#bestFor(path, 'GET').length > 0;
  }

  /** Whether a path is for the users in some roles. */
  asksForRole(path: string): boolean {
    const group = this.#bestFor(path, 'GET');
    return group.length > 0 && group.every(({ roles }) => roles?.length);
  }

  /** Whether no visitor could ever fetch a file that has these paths. */
  shutsOutAll(paths: readonly string[]): boolean {
    const isClosed = (group: SecurityConstraint[]): boolean =>
      group.some(({ roles }) => roles?.length === 0) ||
      (!this.#knowsUsers && group.length > 0 && group.every(({ roles }) => roles !== undefined));
    return paths.some((path) => isClosed(this.#bestFor(path, 'GET')));
  }

  /** Throws what refuses the request, or redirects it. Otherwise tells whether the answer is only for some visitors. */
  enforce(access: Access): boolean {
    // Any method shows a page, so what a GET may not see, no other may.
    const methods = new Set(['GET', access.exchange.method]);
    const groups = [...new Set(access.paths)]
      .flatMap((path) => [...methods].map((method) => this.#bestFor(path, method)))
      .filter((group) => group.length > 0);
    const confidential = groups.find((group) => group.every((one) => one.confidential));
    if (confidential && !this.options.development && !access.isSecure())
      throw toHttps(access.exchange, confidential[0]!.location);
    if (access.isLoginPage) return false;
    return groups.map((group) => this.#authorize(group, access)).includes(true);
  }

  /** Makes a browser ask for a password, if web.xml wants basic authentication and the answer asks for a login. */
  challenge(response: BufferedResponse): void {
    const { method, realm = 'Authentication required' } = this.descriptor.login;
    if (method === 'BASIC' && (response.failure as TapestryError | undefined)?.code === 'constraint-login-needed')
      response.setHeader('www-authenticate', `Basic realm="${realm.replace(/["\\\s]+/g, ' ')}"`);
  }

  /** As in a container, only the constraints whose pattern fits best count. */
  #bestFor(path: string, method: string): SecurityConstraint[] {
    const fits = this.descriptor.securityConstraints
      .map((constraint) => ({ constraint, fit: Math.max(0, ...constraint.urlPatterns.map((one) => fitOf(one, path))) }))
      .filter(({ fit }) => fit > 0);
    const applying = fits.filter(({ constraint }) => appliesTo(constraint, method));
    if (applying.length === 0 && this.descriptor.deniesUncoveredMethods)
      return fits.map(({ constraint }) => ({ ...constraint, roles: [] }));
    const best = Math.max(...applying.map(({ fit }) => fit));
    return applying.filter(({ fit }) => fit === best).map(({ constraint }) => constraint);
  }

  /** A constraint that admits nobody wins, then one that admits everybody. Otherwise any of their roles will do. */
  #authorize(group: readonly SecurityConstraint[], { exchange, isGuarded }: Access): boolean {
    const closed = group.find(({ roles }) => roles?.length === 0);
    if (closed) throw fault('constraint-admits-nobody', closed.location, closed.urlPatterns);
    if (group.some(({ roles }) => roles === undefined)) return false;
    const { location, urlPatterns } = group[0]!;
    if (!this.#knowsUsers) {
      if (isGuarded()) return true;
      throw fault('constraint-user-unknown', location, urlPatterns);
    }
    const user = userOf(this.options, exchange.request);
    if (!user && this.loginPage !== undefined) throw new RedirectException(this.contextPath + this.loginPage);
    if (!user) throw fault('constraint-login-needed', location, urlPatterns);
    const roles = group.flatMap((one) => one.roles!);
    if (!roles.some((role) => this.#isIn(role, user))) throw fault('constraint-role-lacking', location, roles);
    return true;
  }

  /** `**` is any user. `*` is any role that web.xml declares, and any user if it declares none. */
  #isIn(role: string, { roles = [] }: RequestUser): boolean {
    if (role !== '*') return role === '**' || roles.includes(role);
    const declared = this.descriptor.securityRoles;
    return declared.length === 0 || declared.some((one) => roles.includes(one));
  }
}

function appliesTo({ methods, omittedMethods }: SecurityConstraint, method: string): boolean {
  return methods.length > 0 ? methods.includes(method) : !omittedMethods.includes(method);
}

/**
 * Redirects if it can. If the host names a port, that of HTTPS is not known; behind a proxy that is not trusted, the
 * redirect would loop.
 */
function toHttps({ method, host, url, headers }: Exchange, location: Location): Error {
  const claimsHttps = String(headers['x-forwarded-proto']).includes('https');
  const canRedirect = (method === 'GET' || method === 'HEAD') && /^[\w.-]+$/.test(host) && !claimsHttps;
  return canRedirect ? new RedirectException(`https://${host}${url}`) : fault('constraint-needs-https', location);
}
