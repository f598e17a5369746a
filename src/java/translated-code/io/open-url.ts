import type { InputStream, JavaUrl } from '../../index.js';
import { notPorted } from '../unported.js';
import { FileInputStream } from './file-streams.js';

/** `url.openStream()`, for a file or a resource of the application. */
export function openStream(url: JavaUrl): InputStream {
  if (url.isResource) return url.openStream();
  if (url.protocol === 'file') return new FileInputStream(decodeURIComponent(url.path));
  return notPorted(`URL.openStream() of ${url.protocol}:`, 'Node reads from the network only with promises');
}
