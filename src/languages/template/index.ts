export * from './html.js';
export { BUILT_IN_TYPES } from './component-ids.js';
export type {
  ComponentNode,
  MessageNode,
  PlainTag,
  TemplateAttribute,
  TemplateNode,
  TemplateValue,
} from './template-node.js';
export { parseTemplate, type TemplateOptions } from './template-parser.js';
export { unsafeInterpolation } from './errors.js';
