/** What sessions need of a request. */
export interface SessionRequest {
  /** As it was sent, since it may have several cookies of one name. */
  readonly cookieHeader: string | undefined;
  /** Whether the visitor's connection is HTTPS. Only a new cookie needs to know, and platforms are slow to tell. */
  isSecure(): boolean;
  /** Text that is the same for two clicks on one link or button. */
  describe(): string;
  /** The platform's request, on which express-session puts its session. */
  readonly native: unknown;
}
