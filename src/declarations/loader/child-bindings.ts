import type { Location, Report } from '../../support/diagnostics/index.js';
import type { BindingDeclaration, ComponentSpecification } from '../model/index.js';
import type { ComponentNode } from '../../languages/template/index.js';
import { fault, isMisspelling } from './errors.js';
import { modernValueOf } from './modern-bindings.js';

export interface ChildBinding extends BindingDeclaration {
  /** For an inherited binding: what the template says, which holds where the container's parameter is not bound. */
  readonly fallback?: BindingDeclaration;
}

const TEMPLATE_TAG = 'templateTag';

/** The bindings of an embedded component: those of its declaration and those of its tag. */
export function bindChild(
  type: ComponentSpecification,
  declared: readonly BindingDeclaration[],
  node: ComponentNode | undefined,
  modern: boolean,
  report: Report,
): Map<string, ChildBinding> {
  const bindings = new Map<string, ChildBinding>();
  const isFormal = (name: string): boolean => type.parameters.has(name);

  for (const binding of declared) {
    const { name, location } = binding;
    if (isFormal(name) || acceptsInformal(type, name)) bindings.set(name, binding);
    else if (!type.allowInformalParameters)
      report(fault('parameter-unknown', location, name, type.name, type.parameterNames));
  }

  for (const attribute of node?.attributes ?? []) {
    const { name, kind, value, location: valueLocation } = attribute;
    const bound = modern ? modernValueOf(attribute, type.parameters.get(name), report) : { kind, value };
    const binding = { name, ...bound, location: node!.location, valueLocation };
    const earlier = bindings.get(name);
    if (!isFormal(name) && !acceptsInformal(type, name)) {
      // Plain text may be there for the preview alone.
      const code = type.allowInformalParameters ? 'parameter-reserved' : 'parameter-unknown';
      if (kind !== 'literal') report(fault(code, binding.location, name, type.name, type.parameterNames));
    } else if (earlier?.kind === 'inherited') bindings.set(name, { ...earlier, fallback: binding });
    else if (!earlier || (kind !== 'literal' && !isFormal(name))) bindings.set(name, binding);
    else if (kind !== 'literal') report(fault('parameter-bound-twice', binding.location, name, earlier.location));
  }

  if (node && isFormal(TEMPLATE_TAG) && !bindings.has(TEMPLATE_TAG)) {
    bindings.set(TEMPLATE_TAG, { name: TEMPLATE_TAG, kind: 'literal', value: node.tag, location: node.location });
  }
  return bindings;
}

export function acceptsInformal(type: ComponentSpecification, name: string): boolean {
  return type.allowInformalParameters && !type.isReservedParameterName(name);
}

export function checkRequired(
  type: ComponentSpecification,
  bound: ReadonlyMap<string, unknown>,
  { location, node }: { location: Location; node: ComponentNode | undefined },
  report: Report,
): void {
  for (const { name, required } of type.parameters.values()) {
    if (!required || bound.has(name)) continue;
    const written = [...bound.keys(), ...(node?.attributes ?? []).map((attribute) => attribute.name)];
    // If an attribute misspells it, that has been reported already as an unknown parameter.
    const refused = (node?.attributes ?? []).filter((one) => one.kind !== 'literal' && !type.allowInformalParameters);
    if (refused.some((one) => !type.parameters.has(one.name) && isMisspelling(one.name, name))) continue;
    const informal = written.filter((one) => !type.parameters.has(one));
    report(fault('parameter-required', location, name, type.name, informal));
  }
}
