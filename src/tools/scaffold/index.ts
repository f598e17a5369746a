export { type Files, writeNewFiles } from './new-files.js';
export { projectSkeleton } from './skeleton.js';
export { starterApplication } from './starter.js';
