import type { TemplateNode } from '../../languages/template/index.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import type { ComponentType } from '../plan/component-type.js';

/** The id in `components.id`, `components['id']` and `getComponent('id')`. */
const COMPONENT_ID = /\b(?:components\s*(?:\.|\[\s*["'])|getComponent\(\s*["'])\s*([\p{L}\p{N}_$]+)/gu;

/**
 * Whether an expression on a component's tag or in its body, or its container's class, names the component, as
 * `components.next.disabled` does. That reads the parameters of its instance, which an inlined use does not set.
 */
export function isReadWhileRendering(plan: ComponentPlan): boolean {
  const { id, container } = plan;
  if (id!.startsWith('$')) return false;
  const namesIt = ({ bindings, bodyNodes }: ComponentPlan): boolean =>
    bindings.some((binding) => binding && idsIn(binding.declaration.value).includes(id!)) || bodyNodes.some(isNamedBy);
  const isNamedBy = (node: TemplateNode): boolean => node.kind === 'component' && namesIt(container!.childFor(node));
  return namesIt(plan) || isNamedInCode(id!, container!.type);
}

/** An expression may call a method or getter of the container that reads it. */
function isNamedInCode(id: string, type: ComponentType): boolean {
  const { injections } = type.definition.specification;
  return (
    injections.some(({ kind, target }) => kind === 'component' && target === id) ||
    idsIn(String(type.class)).includes(id)
  );
}

function idsIn(source: string): string[] {
  return Array.from(source.matchAll(COMPONENT_ID), ([, id]) => id!);
}
