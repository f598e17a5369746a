import { homedir, tmpdir } from 'node:os';
import { delimiter, sep } from 'node:path';
import { type ByteSink, Hashtable, Locale, Long, Maps, PrintWriter, put, type Writer } from '../index.js';
import { exactLong } from './jdk.js';

/** `java.io.PrintStream`, which takes bytes as well as text. */
export class PrintStream extends PrintWriter implements ByteSink {
  readonly #stream: ByteSink;

  constructor(stream: ByteSink) {
    super(stream);
    this.#stream = stream;
  }

  override write(data: Uint8Array | Parameters<Writer['write']>[0], offset?: number, length?: number): void {
    if (data instanceof Uint8Array) this.#stream.write(data);
    else super.write(data, offset, length);
  }
}

let properties: Map<unknown, unknown> | undefined;

/** The members of `java.lang.System` that reach the process. */
export const System = {
  out: new PrintStream({ write: (bytes) => process.stdout.write(bytes) }),
  err: new PrintStream({ write: (bytes) => process.stderr.write(bytes) }),

  /** The usual ones, and those that `JAVA_OPTS` sets with `-D`. */
  get properties(): Map<unknown, unknown> {
    properties ??= new Hashtable([...Object.entries(usualProperties()), ...givenProperties()]);
    return properties;
  },

  getProperty: (name: string, fallback?: string): string => Maps.getProperty(System.properties, name, fallback),

  setProperty: (name: string, value: string): string => put(System.properties, name, value) as string,

  /** `Integer.getInteger` and `Long.getLong`. */
  getWhole(name: string, fallback: number = null!): number {
    const text = System.getProperty(name, '');
    return /^[+-]?(0|[1-9]\d*|0[0-7]+|(0x|#)[\da-f]+)$/i.test(text) ? exactLong(Long.decode(text)) : fallback;
  },

  getenv: (name: string): string => process.env[name] ?? null!,
};

function usualProperties(): Record<string, string> {
  const { language, country } = Locale.getDefault();
  return {
    'file.encoding': 'UTF-8',
    'file.separator': sep,
    'java.io.tmpdir': tmpdir(),
    'line.separator': '\n',
    'os.name': { darwin: 'Mac OS X', linux: 'Linux', win32: 'Windows' }[process.platform as string] ?? process.platform,
    'path.separator': delimiter,
    'user.country': country,
    'user.dir': process.cwd(),
    'user.home': homedir(),
    'user.language': language,
    'user.name': process.env.USER ?? process.env.USERNAME ?? '?',
  };
}

function givenProperties(): [string, string][] {
  const options = (process.env.JAVA_OPTS ?? '').matchAll(/(?<!\S)-D([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g);
  return Array.from(options, ([, name, quoted, plain]) => [name!, quoted ?? plain ?? '']);
}
