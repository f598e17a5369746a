import type { Answer, PageRequest } from '../client.js';
import type { Gesture, Screen } from '../screen.js';

/** A request that a library makes in place of the browser. */
export interface Exchange {
  readonly request: PageRequest;
  /** Puts the answer into the page. It gives `page` if the answer is a new page, or a request for one. */
  receive(answer: Answer): 'swapped' | 'page' | PageRequest;
}

/** Plays the part of a client library. Undefined leaves a gesture to the browser. */
export type Library = (screen: Screen, gesture: Gesture) => Exchange | undefined;
