import type { Location, TapestryError } from '../../../support/diagnostics/index.js';
import type { ChildOutline, Definition, Outline } from '../../../declarations/loader/index.js';
import { runtimeFault } from '../../../runtime/index.js';
import type { TemplateNode } from '../../../languages/template/index.js';
import { FIELDS, FORMS } from './built-ins.js';
import type { DefinitionCheck } from './definition-check.js';
import { fault } from '../errors.js';
import { isConstant } from './expression-check.js';
import type { CheckedApplication } from '../application/checked-application.js';

/** The result for a page or component type together with all that it contains. */
interface Composed {
  readonly errors: number;
  readonly needsUnported: boolean;
  /** Whether it renders a form field outside any form of its own. */
  readonly hasField: boolean;
  /** Its optional parameters that a required one inherits, each with the place where that happens. */
  readonly passedOn: ReadonlyMap<string, Location>;
}

const UNSTABLE = [
  { type: 'components.Foreach', parameter: 'source', code: 'form-loop-unstable' },
  { type: 'components.Conditional', parameter: 'condition', code: 'form-condition-unstable' },
] as const;

/** Checks what only shows when types are put together. Each type is visited once, however often it is used. */
export class Composition {
  readonly #composed = new Map<Definition, Composed>();
  readonly #path: Definition[] = [];

  constructor(
    private readonly application: CheckedApplication,
    private readonly definitions: DefinitionCheck,
  ) {}

  check(definition: Definition): Composed {
    return this.#composedOf(definition, definition.specification.location);
  }

  #composedOf(definition: Definition, usedAt: Location): Composed {
    const known = this.#composed.get(definition);
    if (known) return known;
    const refusal = this.#refusalOf(definition, usedAt);
    if (refusal) {
      this.application.findings.error(refusal);
      return { errors: 1, needsUnported: false, hasField: false, passedOn: new Map() };
    }
    this.#path.push(definition);
    const composed = this.#compose(definition, usedAt);
    this.#path.pop();
    this.#composed.set(definition, composed);
    return composed;
  }

  #refusalOf(definition: Definition, usedAt: Location): TapestryError | undefined {
    const { componentDepth } = this.application.setup.limits;
    const start = this.#path.indexOf(definition);
    if (start >= 0) {
      return runtimeFault(
        'component-recursive',
        usedAt,
        [...this.#path.slice(start), definition].map(({ specification }) => specification.name),
      );
    }
    return this.#path.length > componentDepth ? runtimeFault('component-too-deep', usedAt, componentDepth) : undefined;
  }

  #compose(definition: Definition, usedAt: Location): Composed {
    const { outlines, ...own } = this.definitions.check(definition, usedAt);
    const passedOn = new Map<string, Location>();
    const children = outlines.flatMap((outline) => [...outline.children.values()]);
    const parts = [own, ...children.map((child) => this.#checkChild(definition, child, passedOn))];
    const fields = outlines.map((outline) => this.#firstField(outline, outline.nodes));
    // A For has a field only for its keys, but extends the base of the fields.
    const isField =
      this.application.isBuiltIn(definition, ...FIELDS) && !this.application.isBuiltIn(definition, 'components.For');
    const hasField = isField || fields.some(Boolean);
    return {
      errors: parts.reduce((sum, { errors }) => sum + errors, 0),
      needsUnported: parts.some((part) => part.needsUnported),
      hasField,
      passedOn,
    };
  }

  /** What the child needs of the container's parameters is added to `passedOn`. */
  #checkChild(container: Definition, child: ChildOutline, passedOn: Map<string, Location>): Composed {
    const composed = this.#composedOf(child.definition, child.location);
    const { parameters, name: type } = child.definition.specification;
    for (const { name, kind, value, fallback, location } of child.bindings.values()) {
      if (kind !== 'inherited' || fallback || !(parameters.get(name)?.required || composed.passedOn.has(name)))
        continue;
      const outer = container.specification.parameters.get(value);
      if (!outer?.required && outer?.defaultValue === undefined) passedOn.set(value, location);
    }
    const unbound = [...composed.passedOn].filter(([name]) => !child.bindings.has(name) && !child.inheritsInformal);
    for (const [name, inner] of unbound)
      this.application.findings.error(fault('binding-inherited-unbound', child.location, name, type, inner));
    return { ...composed, errors: composed.errors + unbound.length };
  }

  /** The first field among the nodes that has no form around it. On the way, warns of what makes a form unstable. */
  #firstField(outline: Outline, nodes: readonly TemplateNode[]): Location | undefined {
    const fields = nodes.map((node) => {
      if (node.kind !== 'component') return undefined;
      const [child, inner] = [outline.children.get(node.id), this.#firstField(outline, node.children)];
      if (!child) return inner;
      if (this.application.isBuiltIn(child.definition, ...FORMS)) return undefined;
      if (inner) this.#checkStability(child, node.location, inner);
      return this.#composed.get(child.definition)?.hasField ? node.location : inner;
    });
    return fields.find(Boolean);
  }

  #checkStability({ definition, bindings }: ChildOutline, location: Location, field: Location): void {
    const unstable = UNSTABLE.find(({ type }) => this.application.isBuiltIn(definition, type));
    const binding = unstable && bindings.get(unstable.parameter);
    const mayChange = binding?.kind === 'inherited' || (binding?.kind === 'expression' && !isConstant(binding.value));
    if (mayChange && !this.application.isShipped(this.#path.at(-1)!.namespace))
      this.application.findings.warn(fault(unstable!.code, location, field));
  }
}
