import type { Class } from '../../declarations/model/index.js';
import type { ComponentPlan, PagePlan } from '../../runtime/index.js';
import type { Subject } from '../host.js';
import type { Sources } from '../application/sources.js';

const classesByPlan = new WeakMap<PagePlan, readonly Class[]>();

export function subjectOf({ name, root }: PagePlan): Subject {
  return { name, class: root.type.class };
}

/** The class of each object that one instance of a page can have: itself, its components and their beans. */
export function classesIn(plan: PagePlan, { specifications }: Sources): readonly Class[] {
  const within = ({ type, children }: ComponentPlan): Class[] => [
    type.class,
    ...type.beans.map(({ specification }) => specifications.requireClass(specification.class, specification.location)),
    ...children.flatMap(within),
  ];
  if (!classesByPlan.has(plan)) classesByPlan.set(plan, within(plan.root));
  return classesByPlan.get(plan)!;
}
