import { LRUCache } from 'lru-cache';
import type { Deployment } from '../../declarations/loader/index.js';
import type { Resource } from '../../support/resources/index.js';
import { decodePath, splitUrl } from './addresses.js';
import { BufferedResponse } from './buffered-response.js';
import type { Exchange } from './exchange.js';
import { type FileSource, fileSourceOf, type StaticFile } from './file-sources.js';
import type { SecurityConstraints } from './security-constraints.js';
import { sendFile, setFileType } from './send-file.js';

const NEVER_SERVED = [
  // Windows ignores dots and spaces at the end of a name, and a colon there opens a stream of the file.
  /\/(WEB|META)-INF[. ]*([/:]|$)|::\$/i,
  // Hidden files, `.` and `..`.
  /\/\.(?!well-known\/)/,
  /[\\\0]/,
  // Sources that a context root may hold outside WEB-INF, and the copies of any source that editors leave.
  /(\.(page|jwc|application|library|script|properties|jspx?|jspf|java|class|bak|orig)|~)$/i,
];

const MOST_FILES_JUDGED = 10_000;

/** Serves the files of a context root that anyone may fetch. */
export class StaticFiles {
  readonly #source: FileSource;
  /** Whether a version of a file is a template. Finding that out may read all of it. */
  readonly #templates = new LRUCache<string, boolean>({ maxSize: MOST_FILES_JUDGED, sizeCalculation: () => 1 });

  constructor(
    contextRoot: string,
    private readonly deployment: Deployment,
    private readonly constraints: SecurityConstraints | undefined,
    private readonly isTemplate: (file: Resource) => Promise<boolean>,
  ) {
    this.#source = fileSourceOf(contextRoot, deployment.context);
  }

  /** Whether there may be a file at a canonical path within the context path. */
  mayHave(address: string): boolean {
    return this.#candidatesFor(address).some((path) => this.#source.has(path));
  }

  /** Throws if a security constraint refuses or redirects the request. */
  async answer(address: string, exchange: Exchange): Promise<BufferedResponse | undefined> {
    for (const path of this.#candidatesFor(address)) {
      const file = await this.#source.find(path);
      if (!file || !this.#isPublic(file.realPath) || isInOtherCase(path, file)) continue;
      if (await this.#holdsTemplate(path, file)) continue;
      const paths = [decodePath(address)!, path, file.realPath];
      if (this.constraints?.shutsOutAll(paths)) return undefined;
      const isRestricted = this.#admit(paths, exchange);
      const response = new BufferedResponse();
      setFileType(path, this.deployment, response);
      await sendFile(file, exchange, response);
      if (isRestricted) response.setHeader('cache-control', 'private, no-cache');
      return response;
    }
    return undefined;
  }

  /** Forgets what it has read. */
  clear(): void {
    this.#templates.clear();
    this.#source.clear?.();
  }

  /** Tells whether the file is only for some visitors. No guard runs for a file. */
  #admit(paths: string[], exchange: Exchange): boolean {
    const { constraints } = this;
    if (!constraints) return false;
    const isLoginPage = paths.includes(splitUrl(constraints.loginPage ?? '')[0]);
    return constraints.enforce({
      exchange,
      paths,
      isLoginPage,
      isSecure: () => exchange.secure,
      isGuarded: () => false,
    });
  }

  #candidatesFor(address: string): string[] {
    const path = decodePath(address);
    if (path === undefined || !this.#isPublic(path)) return [];
    if (!path.endsWith('/')) return [path];
    const welcomeFiles = this.deployment.descriptor?.welcomeFiles ?? [];
    return (welcomeFiles.length > 0 ? welcomeFiles : ['index.html'])
      .map((name) => path + name.replace(/^\/+/, ''))
      .filter((one) => this.#isPublic(one));
  }

  #isPublic(path: string): boolean {
    return !NEVER_SERVED.some((pattern) => pattern.test(path));
  }

  /** A link may be the template, or lead to one. */
  async #holdsTemplate(path: string, { realPath, tag }: StaticFile): Promise<boolean> {
    for (const one of new Set([realPath, path])) {
      const verdict = this.#templates.get(tag + one) ?? (await this.isTemplate(this.#source.resource(one)));
      this.#templates.set(tag + one, verdict);
      if (verdict) return true;
    }
    return false;
  }
}

/** Windows and macOS find a file under any case, which would give it addresses that no middleware knows. */
function isInOtherCase(path: string, { realPath }: StaticFile): boolean {
  return path !== realPath && path.toLowerCase() === realPath.toLowerCase();
}
