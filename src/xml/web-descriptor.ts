import type { Location } from '../diagnostics/index.js';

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

interface SecurityConstraint {
  readonly urlPatterns: readonly string[];
  /** Whether it has an `<auth-constraint>`, which lets in only certain roles, or nobody. */
  readonly restricted: boolean;
  readonly location: Location;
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
}
