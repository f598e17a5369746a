import type { Location } from '../../support/diagnostics/index.js';

/** What servlets and filters have in common. */
interface Mapped {
  readonly name: string;
  readonly initParameters: ReadonlyMap<string, string>;
  readonly urlPatterns: readonly string[];
  readonly location: Location;
}

export interface ServletDescriptor extends Mapped {
  readonly className?: string;
  readonly jspFile?: string;
}

/** A filter that is mapped to a servlet by name has that servlet's URL patterns. */
export interface FilterDescriptor extends Mapped {
  readonly className: string;
}

/** One `<web-resource-collection>`, with what its `<security-constraint>` asks. */
export interface SecurityConstraint {
  readonly urlPatterns: readonly string[];
  /** The HTTP methods that it holds for. If there are none, it holds for all but the omitted ones. */
  readonly methods: readonly string[];
  readonly omittedMethods: readonly string[];
  /** Those of its `<auth-constraint>`. An empty list admits nobody; without the element, everyone is admitted. */
  readonly roles: readonly string[] | undefined;
  /** Whether it needs HTTPS. */
  readonly confidential: boolean;
  readonly location: Location;
}

/** What `<login-config>` says. */
interface Login {
  /** Such as `BASIC` or `FORM`. */
  readonly method: string | undefined;
  readonly realm: string | undefined;
  readonly page: string | undefined;
}

/** The parts of a `web.xml` that have a meaning here, or that are worth a warning. */
export interface WebDescriptor {
  readonly servlets: readonly ServletDescriptor[];
  readonly filters: readonly FilterDescriptor[];
  readonly listeners: readonly { readonly className: string; readonly location: Location }[];
  readonly contextParameters: ReadonlyMap<string, string>;
  /** Zero or less means that sessions never expire. */
  readonly sessionTimeoutMinutes?: number;
  readonly welcomeFiles: readonly string[];
  /** By extension, in lower case and without a dot. */
  readonly mimeTypes: ReadonlyMap<string, string>;
  readonly securityConstraints: readonly SecurityConstraint[];
  readonly securityRoles: readonly string[];
  readonly deniesUncoveredMethods: boolean;
  readonly login: Login;
}
