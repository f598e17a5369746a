import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import type { Deployment } from '../../loader/index.js';
import type { Resource } from '../../resources/index.js';
import type { BufferedResponse } from './buffered-response.js';

const require = createRequire(import.meta.url);

/** Private folders, hidden files, and the sources that a context root may hold outside WEB-INF. */
const NEVER_SERVED =
  /(^|\/)((WEB|META)-INF[. ]*(\/|$)|\.(?!well-known\/))|[\\\0]|\.(page|jwc|application|library|script|properties|jspx?|jspf|java|class)$/i;

/** Finds the files of a context root that anyone may fetch. */
export class StaticFiles {
  constructor(
    private readonly deployment: Deployment,
    private readonly isTemplate: (file: Resource) => boolean,
  ) {}

  /** `path` is as it was sent, less the context path. */
  find(path: string): Resource | undefined {
    const decoded = decode(path);
    if (decoded === undefined || NEVER_SERVED.test(decoded)) return undefined;
    const welcomeFiles = this.deployment.descriptor?.welcomeFiles ?? [];
    const names = decoded.endsWith('/') ? (welcomeFiles.length > 0 ? welcomeFiles : ['index.html']) : [''];
    return names
      .map((name) => this.deployment.context.resource(decoded + name))
      .find((file) => !NEVER_SERVED.test(file.path) && file.exists() && !this.isTemplate(file));
  }

  send(file: Resource, ifNoneMatch: string | undefined, response: BufferedResponse): void {
    const content = file.read();
    const tag = `"${createHash('sha1').update(content).digest('base64url')}"`;
    response.setHeader('etag', tag);
    response.setHeader('cache-control', 'no-cache');
    if (ifNoneMatch?.includes(tag)) response.status = 304;
    else sendFile(file, content, this.deployment, response);
  }
}

export function sendFile(
  { name }: Resource,
  content: Buffer,
  { descriptor }: Deployment,
  response: BufferedResponse,
): void {
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  // The table of types takes longer to load than a first page to render.
  const { lookup } = require('mime-types') as typeof import('mime-types');
  response.contentType = descriptor?.mimeTypes.get(extension) ?? (lookup(extension) || 'application/octet-stream');
  response.setHeader('x-content-type-options', 'nosniff');
  response.body = content;
}

function decode(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}
