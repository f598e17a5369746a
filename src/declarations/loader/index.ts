export { isBundled } from './bundled-libraries.js';
export { acceptsInformal, checkRequired, type ChildBinding } from './child-bindings.js';
export type { Definition } from './definition.js';
export type { Delegates } from './delegates.js';
export { basePathFor, Deployment, type Servlet } from './deployment.js';

export { isModern } from './modern.js';
export { Namespace } from './namespace.js';
export type { ChildOutline, Outline } from './outline.js';
export { componentNodesIn, OutlineSource } from './outline-source.js';
export { SPECIFICATION_PARAMETER } from './servlet-class.js';
export { TEMPLATE_ASSET } from './search-paths.js';
export { SpecificationSource } from './specification-source.js';
export { Answers, NotYetLoaded, untilLoaded } from './until-loaded.js';
export {
  allDefinitions,
  declaredAssetFiles,
  findPageName,
  servableFiles,
  templatesByBasePath,
  withTranslations,
} from './inventory.js';
export { BRANCH } from './tag-checks.js';
