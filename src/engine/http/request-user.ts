import { fault } from '../errors.js';

/** Who has sent a request, as a servlet container would know it. */
export interface RequestUser {
  readonly name: string;
  /** Default: none. */
  readonly roles?: readonly string[] | undefined;
}

/** Undefined for an anonymous visitor. Anything that is no user, a promise above all, must not pass for one. */
export function userOf(
  options: { userOf?(request: unknown): RequestUser | null | undefined },
  request: unknown,
): RequestUser | undefined {
  const user = options.userOf?.(request);
  if (!user) return undefined;
  if (typeof user.name !== 'string' || !Array.isArray(user.roles ?? [])) throw fault('user-malformed', undefined);
  return user;
}
