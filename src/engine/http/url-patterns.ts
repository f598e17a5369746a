/** Matches paths to the patterns of web.xml: exact ones first, then the longest `/prefix/*`, then `*.extension`. */
export class UrlPatterns<T> {
  readonly #exact = new Map<string, Match<T>>();
  readonly #prefixes: Match<T>[] = [];
  readonly #extensions = new Map<string, T>();

  /** The paths that are matched exactly. */
  get exactPaths(): string[] {
    return [...this.#exact.keys()];
  }

  add(pattern: string, target: T): void {
    if (pattern.startsWith('*.')) this.#extensions.set(pattern.slice(1), target);
    else if (!pattern.endsWith('/*')) this.#exact.set(pattern || '/', { target, servletPath: pattern || '/' });
    else this.#prefixes.push({ target, servletPath: pattern.slice(0, -'/*'.length) });
    this.#prefixes.sort((a, b) => b.servletPath.length - a.servletPath.length);
  }

  match(path: string): Match<T> | undefined {
    const match =
      this.#exact.get(path) ??
      this.#prefixes.find(({ servletPath }) => path === servletPath || path.startsWith(`${servletPath}/`));
    if (match) return match;
    const target = this.#extensions.get(path.slice(path.lastIndexOf('.')));
    // Links are made of this path: two leading slashes would make them point to another host.
    return target !== undefined && /^(\/[\w.~%@$+,=-]+)+$/.test(path) ? { target, servletPath: path } : undefined;
  }
}

interface Match<T> {
  readonly target: T;
  /** The part of the path that the pattern stands for. */
  readonly servletPath: string;
}

/** How well a pattern fits a path: the exact path best, then the longest prefix, an extension, `/`. Zero is no match. */
export function fitOf(pattern: string, path: string): number {
  if ((pattern || '/') === path && pattern !== '/') return Infinity;
  if (pattern.endsWith('/*')) return `${path}/`.startsWith(pattern.slice(0, -1)) ? 1 + pattern.length : 0;
  if (pattern.startsWith('*.')) return path.endsWith(pattern.slice(1)) ? 2 : 0;
  // Some containers take a bare `*` for every path.
  return pattern === '/' || pattern === '*' ? 1 : 0;
}
