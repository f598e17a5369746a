import { declareApi, declareName } from '../values/declarations.js';
import { IOException, MalformedURLException } from '../values/exceptions.js';
import { isNull } from '../values/kinds.js';
import { ByteArrayInputStream, type InputStream } from './streams.js';

const PARTS = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const AUTHORITY = /^(?:(.*)@)?(\[.*\]|[^:]*)(?::(.*))?$/s;
const DEFAULT_PORTS: Readonly<Record<string, number>> = {
  http: 80,
  https: 443,
  ftp: 21,
  file: -1,
  jar: -1,
  mailto: -1,
};

const contents = new WeakMap<JavaUrl, () => Uint8Array>();

/** `java.net.URL`, which unlike JavaScript's keeps its text as it is given. A part that it lacks is null. */
export class JavaUrl {
  readonly protocol: string;
  readonly authority: string;
  readonly userInfo: string;
  readonly host: string;
  readonly port: number;
  readonly path: string;
  readonly query: string;
  readonly ref: string;

  /** `read` gives the content of a resource of the application. */
  constructor(text: string, read?: () => Uint8Array) {
    const [, protocol, authority, path = '', query, ref] = PARTS.exec(text?.trim() ?? '') ?? [];
    if (!protocol) throw new MalformedURLException(`no protocol: ${text}`);
    this.protocol = protocol.toLowerCase();
    if (!read && !Object.hasOwn(DEFAULT_PORTS, this.protocol))
      throw new MalformedURLException(`unknown protocol: ${this.protocol}`);
    const [, userInfo, host = '', port] = AUTHORITY.exec(authority ?? '')!;
    if (port && !/^\d+$/.test(port)) throw new MalformedURLException(`Invalid port number :${port}`);
    [this.authority, this.userInfo, this.host] = [authority ?? null!, userInfo ?? null!, host];
    [this.port, this.path, this.query, this.ref] = [port ? Number(port) : -1, path, query ?? null!, ref ?? null!];
    if (read) contents.set(this, read);
  }

  get file(): string {
    return isNull(this.query) ? this.path : `${this.path}?${this.query}`;
  }

  get defaultPort(): number {
    return DEFAULT_PORTS[this.protocol] ?? -1;
  }

  /** Whether it is a resource of the application, which `openStream` can read. */
  get isResource(): boolean {
    return contents.has(this);
  }

  openStream(): InputStream {
    const read = contents.get(this);
    if (!read) throw new IOException(`${this.toString()} is no resource of the application.`);
    return new ByteArrayInputStream(read());
  }

  equals(other: unknown): boolean {
    return other instanceof JavaUrl && other.toString() === this.toString();
  }

  toString(): string {
    return `${this.protocol}:${this.authority ? `//${this.authority}` : ''}${this.file}${isNull(this.ref) ? '' : `#${this.ref}`}`;
  }
}
declareApi(JavaUrl, 'java.net.URL');
declareName(JavaUrl, 'java.net.URL');
