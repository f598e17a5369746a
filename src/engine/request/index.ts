// What components and the host need of a request under way, beyond its cycle.

import type { RequestCycle } from '../../runtime/index.js';
import { conversationOf } from './conversation.js';
import type { Flashes } from './flashes.js';
import type { Fragments } from './fragments.js';

export { visitKeeperOf } from './conversation.js';
export { readVisit, renderDetached, type RenderOptions } from './detached.js';
export { notFoundPageOf } from './not-found.js';

export function flashesOf(cycle: RequestCycle): Flashes {
  return conversationOf(cycle.engine).flashes;
}

export function fragmentsOf(cycle: RequestCycle): Fragments {
  return conversationOf(cycle.engine).fragments;
}
