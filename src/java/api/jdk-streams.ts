import { encoded } from './jdk-texts.js';
import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

/** A stream or a writer that only adds a buffer is the one that it wraps. */
function buffered(ts: string, parent: string, members: readonly string[] = []): ApiEntry {
  return {
    ts: `java.${ts}`,
    extends: [parent],
    members: () => [`new(${parent}) => $1`, `new(${parent}, int) => $1`, ...members],
  };
}

/** What `PrintWriter` and `PrintStream` share. */
export function printing(name: string): string[] {
  return lines`
    void print(char[]) => $0.print($1.join(''))
    void print(Text)
    void println()
    void println(char[]) => $0.println($1.join(''))
    void println(Text)
    ${['printf', 'format'].flatMap((method) =>
      ['Locale, String', 'String'].map((list) => `${name} ${method}(${list}, Typed...) => $0.printf($*)`),
    )}
    ${name} append(Text)
    boolean checkError()`;
}

/** The streams that lead to no file. */
export const streams = (): ApiTable => ({
  'java.io.Closeable': { ts: '{ close?(): void }', interface: true, extends: ['AutoCloseable'] },
  'java.io.InputStream': {
    from: HELPERS,
    extends: ['Closeable'],
    members: () => lines`
      int read()
      int read(byte[])
      int read(byte[], int, int)
      byte[] readAllBytes() => java.signedBytes($0.readAll())
      long skip(long)
      int available()
      void close()`,
  },
  'java.io.ByteArrayInputStream': {
    from: HELPERS,
    extends: ['InputStream'],
    members: ['new(byte[])', 'new(byte[], int, int)'],
  },
  'java.io.BufferedInputStream': buffered('InputStream', 'InputStream'),

  'java.io.OutputStream': {
    ts: 'java.ByteSink',
    extends: ['Closeable'],
    members: () => lines`
      void write(int) => $0.write(Uint8Array.of($1))
      void write(byte[]) => $0.write(java.bytesOf($1))
      void write(byte[], int, int) => $0.write(java.bytesOf($1, $2, $3))
      void flush() => $0.flush?.()`,
  },
  'java.io.ByteArrayOutputStream': {
    from: HELPERS,
    extends: ['OutputStream'],
    members: () => lines`
      new()
      new(int) => new $0()
      byte[] toByteArray()
      int size()
      void reset()
      void writeTo(OutputStream) => $1.write($0.toBuffer())
      ${encoded('String toString(?)')}`,
  },
  'java.io.BufferedOutputStream': buffered('ByteSink', 'OutputStream'),

  'java.io.Reader': {
    from: HELPERS,
    extends: ['Closeable'],
    members: [
      'int read()',
      'int read(char[])',
      'int read(char[], int, int)',
      'long skip(long)',
      'boolean ready()',
      'void close()',
    ],
  },
  'java.io.StringReader': { from: HELPERS, extends: ['Reader'], members: ['new(String)'] },
  'java.io.InputStreamReader': { from: HELPERS, extends: ['Reader'], members: () => encoded('new(InputStream, ?)') },
  'java.io.BufferedReader': {
    from: HELPERS,
    extends: ['Reader'],
    members: ['new(Reader)', 'new(Reader, int) => new $0($1)', 'String readLine()'],
  },
  'java.io.LineNumberReader': {
    ts: 'java.BufferedReader',
    extends: ['BufferedReader'],
    members: ['new(Reader) => new java.BufferedReader($1)', 'int getLineNumber()'],
  },

  'java.io.Writer': {
    from: HELPERS,
    extends: ['Closeable'],
    members: () => lines`
      ${['String', 'String, int, int', 'char[]', 'char[], int, int', 'char', 'int'].map((list) => `void write(${list})`)}
      Writer append(Text)
      void flush()
      void close()`,
  },
  'java.io.StringWriter': {
    from: HELPERS,
    extends: ['Writer'],
    members: ['new()', 'new(int) => new $0()', 'StringBuffer getBuffer()'],
  },
  'java.io.OutputStreamWriter': { from: HELPERS, extends: ['Writer'], members: () => encoded('new(OutputStream, ?)') },
  'java.io.BufferedWriter': buffered('Writer', 'Writer', ['void newLine()']),
  'java.io.PrintWriter': {
    from: HELPERS,
    extends: ['Writer'],
    members: () => lines`
      ${['Writer', 'OutputStream'].flatMap((target) => [`new(${target})`, `new(${target}, boolean) => new $0($1)`])}
      ${['File', 'String'].flatMap((file) => [
        `new(${file}) => new $0(new java.FileOutputStream($1))`,
        `new(${file}, String) => new $0(new java.OutputStreamWriter(new java.FileOutputStream($1), $2))`,
      ])}
      ${printing('PrintWriter')}`,
  },
});
