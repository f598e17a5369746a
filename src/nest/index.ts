export { PageRenderer, RenderPage } from './page-renderer.js';
export type { FeatureOptions } from './registrations.js';
export { TapestryModule } from './tapestry.module.js';
