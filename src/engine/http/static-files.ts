import { LRUCache } from 'lru-cache';
import type { Deployment } from '../../loader/index.js';
import type { Resource } from '../../resources/index.js';
import { BufferedResponse } from './buffered-response.js';
import { isRestricted } from './container-rules.js';
import type { Exchange } from './exchange.js';
import { type FileSource, fileSourceOf, type StaticFile } from './file-sources.js';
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
    private readonly isTemplate: (file: Resource) => Promise<boolean>,
  ) {
    this.#source = fileSourceOf(contextRoot, deployment.context);
  }

  /** `sentPath` is as it was sent, less the context path. */
  async answer(sentPath: string, exchange: Exchange): Promise<BufferedResponse | undefined> {
    for (const path of this.#candidatesFor(sentPath)) {
      const file = await this.#source.find(path);
      if (!file || !this.#isPublic(file.realPath) || (await this.#holdsTemplate(path, file))) continue;
      const response = new BufferedResponse();
      setFileType(path, this.deployment, response);
      await sendFile(file, exchange, response);
      return response;
    }
    return undefined;
  }

  /** Forgets what it has read. */
  clear(): void {
    this.#templates.clear();
    this.#source.clear?.();
  }

  #candidatesFor(sentPath: string): string[] {
    const path = decode(sentPath)?.replace(/\/{2,}/g, '/');
    if (path === undefined || !this.#isPublic(path)) return [];
    if (!path.endsWith('/')) return [path];
    const welcomeFiles = this.deployment.descriptor?.welcomeFiles ?? [];
    return (welcomeFiles.length > 0 ? welcomeFiles : ['index.html'])
      .map((name) => path + name.replace(/^\/+/, ''))
      .filter((one) => this.#isPublic(one));
  }

  #isPublic(path: string): boolean {
    return !NEVER_SERVED.some((pattern) => pattern.test(path)) && !isRestricted(path, this.deployment.descriptor);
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

function decode(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}
