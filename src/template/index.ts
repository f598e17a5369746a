export type { ComponentNode, MessageNode, TemplateAttribute, TemplateNode, TextNode } from './template-node.js';
export { type ComponentReference, parseTemplate, type TemplateOptions } from './template-parser.js';
