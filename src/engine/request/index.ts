// What components and the host need of a request under way, beyond its cycle.

import type { RequestCycle } from '../../runtime/index.js';
import { requestStateOf } from './request-state.js';
import type { Flashes } from './flashes.js';
import type { Fragments } from './fragments.js';

export { visitKeeperOf } from './request-parts.js';
export { readVisit, renderDetached, type RenderOptions } from './detached.js';
export { notFoundPageOf } from './not-found.js';

export function flashesOf(cycle: RequestCycle): Flashes {
  return requestStateOf(cycle.engine).flashes;
}

export function fragmentsOf(cycle: RequestCycle): Fragments {
  return requestStateOf(cycle.engine).fragments;
}
