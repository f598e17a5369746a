import type { Engine, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { setFileType } from '../http/send-file.js';
import { requestStateOf } from '../request/request-state.js';
import { AbstractService } from './abstract-service.js';

/** Serves private assets. A URL has the file's checksum, so its answer never changes. */
export class AssetService extends AbstractService {
  readonly name: string = 'asset';

  /** A login page needs its stylesheet. */
  override get guarded(): boolean {
    return false;
  }

  service(engine: Engine, cycle: RequestCycle): void {
    const [path, checksum, ...others] = separated(this.getParameters(cycle) ?? []);
    if (typeof path !== 'string' || typeof checksum !== 'string' || others.length > 0) {
      throw fault('service-url-malformed', undefined, this.name, 'asset&sp=PATH&sp=CHECKSUM');
    }
    const { sources, application, response } = requestStateOf(engine);
    const asset = sources.assets.find(path, checksum);
    if (!asset) throw fault('asset-unknown', undefined);
    response.setHeader('cache-control', 'public, max-age=31536000, immutable');
    setFileType(asset.resourceLocation.name, application.setup.deployment, response);
    response.body = asset.content;
  }
}

/** A subclass that takes only one parameter gets the checksum and the path as one. */
function separated(parameters: readonly unknown[]): readonly unknown[] {
  const joined = parameters.length === 1 ? /^([\da-f]{32})(\/.*)$/.exec(String(parameters[0])) : null;
  return joined ? [joined[2], joined[1]] : parameters;
}
