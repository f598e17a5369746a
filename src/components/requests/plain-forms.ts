import type { ComponentPlan } from '../../runtime/index.js';
import type { TemplateNode } from '../../languages/template/index.js';

const FORM_TAGS = /<!--[^]*?-->|<(\/?)form[\s>]/gi;

const known = new WeakMap<ComponentPlan, boolean>();

/** Whether a template has a `<form>` around the component that is no Form. HTML allows no other form inside it. */
export function isInsideFormTag(plan: ComponentPlan): boolean {
  if (!known.has(plan)) known.set(plan, isEnclosed(plan));
  return known.get(plan)!;
}

function isEnclosed({ container, id }: ComponentPlan): boolean {
  if (!container) return false;
  let isOpen = false;
  for (const node of flattened(container.templateNodes)) {
    if (node.kind === 'component' && node.id === id) return isOpen || isEnclosed(container);
    if (node.kind !== 'text') continue;
    for (const [, slash] of `${node.text} `.matchAll(FORM_TAGS)) if (slash !== undefined) isOpen = slash === '';
  }
  return isEnclosed(container);
}

/** In the order of the source. A computed `form` element stands as its two tags. */
function flattened(nodes: readonly TemplateNode[]): TemplateNode[] {
  return nodes.flatMap((node): TemplateNode[] => {
    if (node.kind !== 'component') return [node];
    const content = flattened(node.children);
    if (node.tag.toLowerCase() !== 'form') return [node, ...content];
    return [node, { kind: 'text', text: '<form>' }, ...content, { kind: 'text', text: '</form>' }];
  });
}
