import { Readable } from 'node:stream';
import type { Location } from '../../support/diagnostics/index.js';
import { declareStrict } from '../../java/index.js';
import type { Resource } from '../../support/resources/index.js';
import type { Asset, RequestCycle } from '../../runtime/index.js';

/** `AbstractAsset`: the base of an application's own kind of asset. */
export abstract class AbstractAsset implements Asset {
  constructor(
    readonly resourceLocation: Resource | null = null,
    readonly location: Location | null = null,
  ) {}

  abstract buildURL(cycle: RequestCycle): string;

  getResourceAsStream(_cycle: RequestCycle): Readable {
    return Readable.from(this.resourceLocation ? [this.resourceLocation.read()] : []);
  }
}

/** `PrivateAsset`: a file of the classpath, which the asset service serves. */
export class PrivateAsset extends AbstractAsset {
  buildURL(cycle: RequestCycle): string {
    return cycle.engine.getPrivateAsset(this.resourceLocation!).buildURL(cycle);
  }
}
declareStrict(PrivateAsset);
