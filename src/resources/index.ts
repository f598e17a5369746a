export type { Resource, ResourceRoot } from './resource.js';
