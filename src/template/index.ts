export type { ComponentNode, MessageNode, TemplateNode } from './template-node.js';
export { parseTemplate, type TemplateOptions } from './template-parser.js';
