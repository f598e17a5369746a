import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { declareStrict } from '../../java/index.js';
import type { Resource } from '../../support/resources/index.js';
import { ApplicationRuntimeException, type Asset, type RequestCycle } from '../../runtime/index.js';

/** A folder that a web server serves, and its URL. */
interface AssetExport {
  readonly folder: string;
  readonly url: string;
}

/** A file that has no URL of its own. The asset service serves it under its checksum. */
class PrivateAsset implements Asset {
  readonly #export: AssetExport | undefined;
  #content: Buffer | undefined;
  #checksum: string | undefined;
  #exportedUrl: string | undefined;

  constructor(
    readonly resourceLocation: Resource,
    exportTo: AssetExport | undefined,
  ) {
    this.#export = exportTo;
  }

  /** A file beside a class goes by its name alone, so that URLs do not show the server's folders. */
  get publicPath(): string {
    const { root, path, name } = this.resourceLocation;
    return root.kind === 'folder' ? `/${name}` : path;
  }

  /** It is read once, so that what is served is always what the checksum in the URL stands for. */
  get content(): Buffer {
    this.#content ??= this.resourceLocation.read();
    return this.#content;
  }

  /** MD5 is Tapestry's choice. It tells versions apart, and guards nothing. */
  get checksum(): string {
    this.#checksum ??= createHash('md5').update(this.content).digest('hex');
    return this.#checksum;
  }

  buildURL(cycle: RequestCycle): string {
    if (this.#export) {
      this.#exportedUrl ??= this.#copyTo(this.#export);
      return this.#exportedUrl;
    }
    const service = cycle.engine.getService('asset');
    try {
      return service.getLink(cycle, null, [this.publicPath, this.checksum]).getURL();
    } catch (error) {
      if (!(error instanceof ApplicationRuntimeException)) throw error;
      // Early releases of Tapestry 3 had no checksum, and a service that was written for them insists on one parameter.
      return service.getLink(cycle, null, [this.checksum + this.publicPath]).getURL();
    }
  }

  getResourceAsStream(): Readable {
    return Readable.from([Buffer.from(this.content)]);
  }

  #copyTo({ folder, url }: AssetExport): string {
    const path = this.resourceLocation.root.kind === 'folder' ? `/${this.checksum}${this.publicPath}` : this.publicPath;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), this.content);
    return url.replace(/\/$/, '') + encodeURI(path);
  }
}
declareStrict(PrivateAsset);

/** The files that the asset service may serve: only those that the application has made an asset of. */
export class PrivateAssets {
  readonly #assets = new Map<string, PrivateAsset>();
  readonly #byPublicPath = new Map<string, PrivateAsset[]>();
  #searched = false;

  constructor(
    private readonly exportTo: AssetExport | undefined,
    private readonly declared: () => Iterable<Resource>,
  ) {}

  assetFor(resource: Resource): PrivateAsset {
    const known = this.#assets.get(resource.displayName);
    if (known) return known;
    const asset = new PrivateAsset(resource, this.exportTo);
    this.#assets.set(resource.displayName, asset);
    this.#byPublicPath.set(asset.publicPath, [...(this.#byPublicPath.get(asset.publicPath) ?? []), asset]);
    return asset;
  }

  find(path: string, checksum: string): PrivateAsset | undefined {
    const asset = this.#byPublicPath.get(path)?.find((one) => one.checksum === checksum);
    if (asset || this.#searched) return asset;
    // Another process may have written the link, from a page that this one has not loaded.
    for (const resource of this.declared()) this.assetFor(resource);
    this.#searched = true;
    return this.find(path, checksum);
  }
}
