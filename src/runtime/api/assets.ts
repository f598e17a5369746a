import { Readable } from 'node:stream';
import { declareStrict } from '../../java/index.js';
import type { Resource } from '../../support/resources/index.js';
import { fault } from '../errors.js';
import { Asset as declareAsset } from '../../declarations/decorators/index.js';
import type { RequestCycle } from './request-cycle.js';

/** A file that a page refers to by URL. */
export interface Asset {
  buildURL(cycle: RequestCycle): string;
  getResourceAsStream(cycle: RequestCycle): Readable;
}

// One symbol for the type and the decorator, so that a user's declaration file can name an inferred asset.
/** Declares an image, a stylesheet or another file. Expressions reach it as `assets.name` or by the field. */
export const Asset = declareAsset;

export function isAsset(value: unknown): value is Asset {
  return typeof (value as Partial<Asset> | null | undefined)?.buildURL === 'function';
}

/** A file under the context root, served as a static file. */
export class ContextAsset implements Asset {
  readonly #urlPath: string;

  constructor(readonly resourceLocation: Resource) {
    this.#urlPath = encodeURI(resourceLocation.path).replace(/[?#]/g, encodeURIComponent);
  }

  buildURL(cycle: RequestCycle): string {
    return cycle.engine.contextPath + this.#urlPath;
  }

  getResourceAsStream(): Readable {
    return Readable.from([this.resourceLocation.read()]);
  }
}
declareStrict(ContextAsset);

/** An asset at any URL, which is written as given. */
export class ExternalAsset implements Asset {
  constructor(readonly url: string) {}

  buildURL(): string {
    return this.url;
  }

  getResourceAsStream(): Readable {
    throw fault('asset-unreadable', undefined, this.url);
  }
}
declareStrict(ExternalAsset);
