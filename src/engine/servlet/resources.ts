import { JavaUrl } from '../../java/index.js';
import type { Resource } from '../../support/resources/index.js';

export function urlOfFile(path: string, read: () => Uint8Array): JavaUrl {
  return new JavaUrl(`file:${path.replaceAll('\\', '/').replace(/[?#]/g, encodeURIComponent)}`, read);
}

/** `location.getResourceURL()`, which is null if there is no such file. */
export function urlOfResource(resource: Resource): JavaUrl | null {
  return resource.exists() ? urlOfFile(resource.displayName, () => resource.read()) : null;
}
