import { tmpdir } from 'node:os';
import type { Busboy } from 'busboy';
import { TapestryError } from '../../diagnostics/index.js';
import { Charset } from '../../resources/index.js';
import { fault } from '../errors.js';
import type { DecodedForm, MultipartDecoder, MultipartRequest } from '../extension-points.js';
import { ReceivedFile } from './received-file.js';

/** Reads forms with files. To configure it, declare it as the extension `org.apache.tapestry.multipart-decoder`. */
export class DefaultMultipartDecoder implements MultipartDecoder {
  /** The largest file, in bytes. Default: `limits.uploadSize`. */
  maxSize: number | undefined = undefined;
  /** A larger file goes to disk. */
  thresholdSize = 64 * 1024;
  /** The folder of those files. */
  repositoryPath: string = tmpdir();

  async decode(request: MultipartRequest): Promise<DecodedForm> {
    const fields: [string, string][] = [];
    const files: [string, ReceivedFile][] = [];
    const receiving: Promise<void>[] = [];
    const cleanup = async (): Promise<void> => {
      await Promise.allSettled(receiving);
      await Promise.all(files.map(([, file]) => file.remove()));
    };
    let parser: Busboy | undefined;
    try {
      parser = await this.#createParser(request);
      await this.#parse(parser, request, fields, files, receiving);
      await Promise.all(receiving);
      return { fields, files: new Map(files), cleanup };
    } catch (error) {
      // The rest is discarded, so that the refusal can still be sent.
      request.body.unpipe().resume();
      parser?.destroy();
      await cleanup();
      const isOurs = error instanceof TapestryError || (error as NodeJS.ErrnoException).syscall !== undefined;
      throw isOurs ? error : fault('request-unreadable', undefined, `${(error as Error).message}.`, 400);
    }
  }

  async #createParser({ contentType, limits }: MultipartRequest): Promise<Busboy> {
    const { default: busboy } = await import('busboy');
    return busboy({
      headers: { 'content-type': contentType },
      preservePath: true,
      // Latin-1 keeps the bytes as they are, for character sets that busboy does not know.
      defCharset: 'latin1',
      defParamCharset: 'latin1',
      limits: {
        fileSize: (this.maxSize ?? limits.uploadSize) + 1,
        files: limits.uploadCount,
        fields: limits.fieldCount,
        parts: limits.fieldCount + limits.uploadCount + 2,
        fieldSize: limits.bodySize + 1,
      },
    });
  }

  #parse(
    parser: Busboy,
    { body, encoding, limits }: MultipartRequest,
    fields: [string, string][],
    files: [string, ReceivedFile][],
    receiving: Promise<void>[],
  ): Promise<void> {
    const charset = Charset.named(encoding);
    // A part that names its own character set has been decoded already.
    const decode = (text = ''): string =>
      /[^\0-\xff]/.test(text) ? text : charset.decode(Buffer.from(text, 'latin1'));
    let textSize = 0;
    return new Promise((resolve, reject) => {
      const refuse = (what: string, limit: number, option: string) => () =>
        reject(fault('request-too-large', undefined, what, limit, option));
      parser.on('field', (name, value: string | undefined) => {
        if (value === undefined) return reject(new Error('a field names a character set that cannot be read'));
        textSize += (name?.length ?? 0) + value.length;
        if (textSize > limits.bodySize) refuse('bytes of text', limits.bodySize, 'bodySize')();
        else fields.push([decode(name), decode(value)]);
      });
      parser.on('file', (name, content, { filename, mimeType }) => {
        const file = new ReceivedFile(decode(filename), mimeType);
        files.push([decode(name), file]);
        content.on('limit', refuse('bytes in a file', this.maxSize ?? limits.uploadSize, 'uploadSize'));
        receiving.push(file.receive(content, this.thresholdSize, this.repositoryPath).catch(reject));
      });
      parser.on('filesLimit', refuse('files', limits.uploadCount, 'uploadCount'));
      parser.on('fieldsLimit', refuse('fields', limits.fieldCount, 'fieldCount'));
      parser.on('partsLimit', refuse('fields', limits.fieldCount, 'fieldCount'));
      parser.on('error', reject);
      parser.on('close', () => void Promise.all(receiving).then(() => resolve()));
      const endedEarly = (): void => void (body.readableEnded || reject(new Error('the connection ended early')));
      if (body.destroyed) endedEarly();
      body.on('close', endedEarly).on('error', reject).pipe(parser);
    });
  }
}
