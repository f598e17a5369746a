export { PageRenderer, RenderPage } from './page-renderer.js';
export type { FeatureOptions } from './registrations.js';
export { ServletFilters } from './servlet-filters.js';
export { TapestryServer } from './tapestry-server.js';
export { TapestryModule } from './tapestry.module.js';
export { visitOf } from './visit-of.js';
