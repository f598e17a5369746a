import type { ApiTable } from './notation.js';

/** Tapestry's classes and the servlet API. */
export const framework = (): ApiTable => ({});
