import { Charset } from '../../support/resources/index.js';
import { fault } from '../errors.js';
import type { DecodedForm } from '../extension-points.js';
import type { Limits } from '../options.js';
import { decodeExtendedValue, parseHeader } from './header-values.js';
import { type Part, unreadable } from './multipart-reader.js';
import { ReceivedFile, type Spooling } from './received-file.js';

/** The fields and files of a multipart body, gathered part by part within the limits. */
export class MultipartForm implements DecodedForm {
  readonly fields: [name: string, value: string][] = [];
  readonly files = new Map<string, ReceivedFile>();
  /** In order, also those that share a name. */
  readonly #received: [name: string, file: ReceivedFile][] = [];
  #fieldCount = 0;
  #textSize = 0;

  constructor(
    private readonly charset: Charset,
    private readonly limits: Limits,
    private readonly spooling: Spooling,
  ) {}

  async add({ head, content }: Part): Promise<void> {
    // Decoding comes first: in Shift_JIS, GBK and Big5 the second byte of a character can be that of a backslash.
    const headers = headersOf(this.charset.decode(head));
    const disposition = parseHeader(headers.get('content-disposition') ?? '');
    const { type, parameters } = parseHeader(headers.get('content-type') || 'text/plain');
    const name = disposition.type === 'form-data' ? disposition.parameters.get('name') : undefined;
    const fileName =
      decodeExtendedValue(disposition.parameters.get('filename*') ?? '') ?? disposition.parameters.get('filename');
    if (name !== undefined && (fileName !== undefined || type === 'application/octet-stream'))
      return this.#addFile(name, new ReceivedFile(fileName ?? '', type), content);
    return this.#addField(name, parameters.get('charset'), content);
  }

  filesNamed(wanted: string): ReceivedFile[] {
    return this.#received.filter(([name]) => name === wanted).map(([, file]) => file);
  }

  async cleanup(): Promise<void> {
    await Promise.all(this.#received.map(([, file]) => file.remove()));
  }

  /** Takes the files off the disk, but leaves them readable for work that is still under way. */
  unlink(): void {
    for (const [, file] of this.#received) file.unlink();
  }

  async #addFile(name: string, file: ReceivedFile, content: Part['content']): Promise<void> {
    this.#enforce(this.#received.push([name, file]), 'uploadCount', 'files');
    this.files.set(name, file);
    await file.receive(
      measured(content, (size) => this.#enforce(size, 'uploadSize', 'bytes in a file')),
      this.spooling,
    );
  }

  /** A part without a name is dropped, but counts towards the limits. */
  async #addField(name: string | undefined, encoding: string | undefined, content: Part['content']): Promise<void> {
    this.#enforce(++this.#fieldCount, 'fieldCount', 'fields');
    const charset = encoding === undefined ? this.charset : Charset.find(encoding);
    if (!charset) throw unreadable('a field names a character set that is unknown.');
    const before = this.#textSize + (name?.length ?? 0);
    const count = (size: number): void => {
      this.#textSize = before + size;
      this.#enforce(this.#textSize, 'bodySize', 'bytes of text');
    };
    count(0);
    const chunks: Buffer[] = [];
    for await (const chunk of measured(content, count)) chunks.push(chunk);
    if (name !== undefined) this.fields.push([name, charset.decode(Buffer.concat(chunks))]);
  }

  #enforce(amount: number, limit: keyof Limits, what: string): void {
    if (amount > this.limits[limit]) throw fault('request-too-large', undefined, what, this.limits[limit], limit);
  }
}

async function* measured(content: Part['content'], check: (sizeSoFar: number) => void): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of content) {
    size += chunk.length;
    check(size);
    yield chunk;
  }
}

/** By their names in lower case. The first line is what follows the delimiter, which can only be padding. */
function headersOf(head: string): Map<string, string> {
  const [padding, ...lines] = head.replace(/\r\n(?=[ \t])/g, '').split('\r\n');
  if (padding!.trim() !== '' || lines.some((line) => !/^[\w-]+:/.test(line)))
    throw unreadable('the headers of a part are malformed.');
  return new Map(
    lines.map((line) => [line.slice(0, line.indexOf(':')).toLowerCase(), line.slice(line.indexOf(':') + 1).trim()]),
  );
}
