import type { Outline } from '../../declarations/loader/index.js';
import { fault } from '../errors.js';
import type { ComponentPlan } from './component-plan.js';

/** What other frameworks hand on to a component's outermost element. */
const FOR_ELEMENTS = /^(?:class|style|id|title|hidden|role|(?:data|aria|hx)-.+)$/;
const READS_BINDINGS = /binding|informal/i;

/** A component that only renders its template drops the attributes of its tag, unless something in it asks for them. */
export function warnOfUnwrittenAttributes({ type, informal }: ComponentPlan, { source, children }: Outline): void {
  const attributes = informal.filter(({ name }) => FOR_ELEMENTS.test(name));
  if (attributes.length === 0 || !type.rendersTemplateAlone) return;
  const isHandedOn = [...children.values()].some(
    ({ inheritsInformal, bindings }) =>
      inheritsInformal || [...bindings.values()].some(({ kind }) => kind === 'inherited'),
  );
  const { definition } = type;
  if (isHandedOn || READS_BINDINGS.test(`${source?.text} ${String(definition.class)}`)) return;
  for (const { name, location } of attributes)
    type.warn(fault('attribute-unwritten', location, name, definition.specification.name));
}
