import { tmpdir } from 'node:os';
import { Charset } from '../../support/resources/index.js';
import type { DecodedForm, MultipartDecoder, MultipartRequest } from '../extension-points.js';
import { parseHeader } from './header-values.js';
import { MultipartForm } from './multipart-form.js';
import { MultipartReader } from './multipart-reader.js';

/** Reads forms with files. To configure it, declare it as the extension `org.apache.tapestry.multipart-decoder`. */
export class DefaultMultipartDecoder implements MultipartDecoder {
  /** The largest file, in bytes. Default: `limits.uploadSize`. */
  maxSize: number | undefined = undefined;
  /** A larger file goes to disk. */
  thresholdSize = 64 * 1024;
  /** The folder of those files. */
  repositoryPath: string = tmpdir();

  async decode({ body, contentType, encoding, limits }: MultipartRequest): Promise<DecodedForm> {
    const form = new MultipartForm(
      Charset.named(encoding),
      { ...limits, uploadSize: this.maxSize ?? limits.uploadSize },
      { threshold: this.thresholdSize, folder: this.repositoryPath },
    );
    const reader = new MultipartReader(body, parseHeader(contentType).parameters.get('boundary'));
    try {
      for await (const part of reader.parts()) await form.add(part);
      return form;
    } catch (error) {
      await form.cleanup();
      throw error;
    } finally {
      await reader.close();
    }
  }
}
