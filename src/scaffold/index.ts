export { type Files, writeNewFiles } from './new-files.js';
export { projectSkeleton, type SkeletonOptions } from './skeleton.js';
export { starterApplication } from './starter.js';
