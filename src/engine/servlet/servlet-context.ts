import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { declareApi, declareStrict, type InputStream, JavaIterator, type JavaUrl } from '../../java/index.js';
import type { Resource } from '../../support/resources/index.js';
import { mimeTypeOf } from '../http/send-file.js';
import type { Setup } from '../application/sources.js';
import { urlOfFile, urlOfResource } from './resources.js';
import { HttpServletResponse } from './response.js';

/** `javax.servlet.ServletContext`: the web application's parameters, attributes and files. */
export class ServletContext {
  readonly serverInfo = 'nest-tapestry';
  readonly #setup: Setup;
  readonly #attributes = new Map<string, unknown>();
  /** Undefined for an archive. Files in a folder are read as they are now, since the application may write them. */
  readonly #folder: string | undefined;

  /** @internal */
  constructor(
    setup: Setup,
    readonly contextPath: string,
  ) {
    this.#setup = setup;
    const { contextRoot } = setup.options;
    this.#folder = contextRoot !== undefined && kindOf(contextRoot) === 'folder' ? resolve(contextRoot) : undefined;
  }

  get initParameterNames(): JavaIterator<string> {
    return new JavaIterator(this.#setup.deployment.descriptor?.contextParameters.keys() ?? []);
  }

  get attributeNames(): JavaIterator<string> {
    return new JavaIterator(this.#attributes.keys());
  }

  /** A `<context-param>` of web.xml. */
  getInitParameter(name: string): string | null {
    return this.#setup.deployment.descriptor?.contextParameters.get(name) ?? null;
  }

  /** Attributes live in the process: several servers do not share them. */
  getAttribute(name: string): unknown {
    return this.#attributes.get(name) ?? null;
  }

  setAttribute(name: string, value: unknown): void {
    if (value === null || value === undefined) this.#attributes.delete(name);
    else this.#attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.#attributes.delete(name);
  }

  getMimeType(fileName: string): string | null {
    return mimeTypeOf(fileName, this.#setup.deployment) ?? null;
  }

  /** Where a file is or would be on disk. Null in an archive, and for a path that leads out of the context root. */
  getRealPath(path: string): string | null {
    const inner = posix.normalize(`./${path.replaceAll('\\', '/')}`);
    const leaves = inner === '..' || inner.startsWith('../') || inner.includes('\0');
    return this.#folder === undefined || leaves ? null : join(this.#folder, path === '' ? '' : inner);
  }

  /** A file under the context root, which need not exist. */
  locate(path: string): Resource {
    return this.#setup.deployment.context.resource(path);
  }

  getResource(path: string): JavaUrl | null {
    if (this.#folder === undefined) return urlOfResource(this.locate(path));
    const file = this.getRealPath(path);
    return kindOf(file) === 'file' ? urlOfFile(file!, () => readFileSync(file!)) : null;
  }

  getResourceAsStream(path: string): InputStream | null {
    return this.getResource(path)?.openStream() ?? null;
  }

  /** Gives a `RequestDispatcher`, which has no use for the request. */
  getRequestDispatcher(path: string): { forward(request: object, response: HttpServletResponse): void } {
    return { forward: (_, response) => HttpServletResponse.callOf(response).answer.forward(path) };
  }

  /** The paths of what is in a folder, those of subfolders with a slash; null if there is nothing. */
  getResourcePaths(folder: string): Set<string> | null {
    const names = this.#namesIn(folder);
    return names.length === 0 ? null : new Set(names.map((name) => posix.join('/', folder, name)));
  }

  log(message: string, error?: Error | null): void {
    const { log } = this.#setup.host;
    if (error) log.error(`${message}\n${error.stack}`);
    else log.warn(message);
  }

  #namesIn(folder: string): readonly string[] {
    if (this.#folder === undefined) return this.#setup.deployment.context.list(folder);
    const real = this.getRealPath(folder);
    if (kindOf(real) !== 'folder') return [];
    return readdirSync(real!, { withFileTypes: true }).map((entry) => entry.name + (entry.isDirectory() ? '/' : ''));
  }
}
declareStrict(ServletContext);
declareApi(ServletContext, 'javax.servlet.ServletContext');

function kindOf(path: string | null): 'file' | 'folder' | undefined {
  try {
    return path === null ? undefined : statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** `javax.servlet.ServletConfig` and `FilterConfig`: what web.xml says of one servlet or filter. */
export class ServletConfig {
  readonly #parameters: ReadonlyMap<string, string>;

  /** @internal */
  constructor(
    readonly name: string,
    parameters: ReadonlyMap<string, string>,
    readonly servletContext: ServletContext,
  ) {
    this.#parameters = parameters;
  }

  get initParameterNames(): JavaIterator<string> {
    return new JavaIterator(this.#parameters.keys());
  }

  getInitParameter(name: string): string | null {
    return this.#parameters.get(name) ?? null;
  }
}
declareStrict(ServletConfig);
declareApi(ServletConfig, 'javax.servlet.ServletConfig');
