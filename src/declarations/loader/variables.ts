import type { Report } from '../../support/diagnostics/index.js';
import type { BindingDeclaration, ComponentSpecification } from '../model/index.js';
import type { ChildBinding } from './child-bindings.js';
import { fault } from './errors.js';

export type Variables = ReadonlyMap<string, symbol>;

export const NO_VARIABLES: Variables = new Map();

const NAME = /^(?!(?:true|false|null|undefined|in|not|and|or|new)$)[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** Lets a component's bindings see the variables around its tag and its own, and gives those that its body sees. */
export function applyVariables(
  type: ComponentSpecification,
  bindings: Map<string, ChildBinding>,
  outer: Variables,
  report: Report,
): Variables {
  let inner = outer;
  for (const binding of bindings.values()) {
    const { name, kind, value, location, valueLocation } = binding;
    if (!type.parameters.get(name)?.declaresVariable) continue;
    if (kind !== 'literal' || !NAME.test(value))
      report(fault('variable-name-invalid', valueLocation ?? location, name));
    inner = new Map(inner).set(value, Symbol(value));
    bindings.set(name, { ...binding, kind: 'expression' });
  }
  for (const [name, binding] of bindings) {
    // The other parameters are read before the component has set its variables.
    const variables = (type.parameters.get(name)?.direction ?? 'custom') === 'custom' ? inner : outer;
    if (variables.size > 0) bindings.set(name, withVariables(variables, binding));
  }
  return inner;
}

function withVariables(variables: Variables, binding: ChildBinding): ChildBinding {
  const ofPart = (part: BindingDeclaration): BindingDeclaration => withVariables(variables, part);
  return {
    ...binding,
    variables,
    parts: binding.parts?.map(ofPart),
    fallback: binding.fallback && ofPart(binding.fallback),
  };
}
