import type { ParameterSpecification } from '../../declarations/model/index.js';
import { isTextType } from '../api/conversions.js';
import { fault } from '../errors.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';

/** What reads a bound parameter. A binding that cannot work fails when it is read, and leaves the page alone until then. */
export function getterOf(plan: ComponentPlan, parameter: ParameterSpecification): (root: object) => unknown {
  const { direction, name, type, printedUnless } = parameter;
  const binding = plan.bindingNamed(name)!;
  if (direction === 'form' && binding.kind !== 'expression') {
    return () => {
      throw fault('binding-read-only', binding.location, name, binding.kind);
    };
  }
  if (!compiles(binding)) return (root) => binding.evaluator.get(root);
  const printed = printedUnless === undefined ? isTextType(type) : !plan.bindingIndexes.has(printedUnless);
  return printed ? binding.evaluator.text : binding.evaluator.get;
}

export function compiles(binding: BindingPlan): boolean {
  try {
    return binding.evaluator !== undefined;
  } catch {
    return false;
  }
}
