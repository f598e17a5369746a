import type { Location, TapestryError } from '../../../support/diagnostics/index.js';
import type { ChildOutline, Definition, Outline } from '../../../declarations/loader/index.js';
import { runtimeFault } from '../../../runtime/index.js';
import type { TemplateNode } from '../../../languages/template/index.js';
import { FIELDS, FORMS } from './built-ins.js';
import type { DefinitionCheck } from './definition-check.js';
import { fault } from '../errors.js';
import { isConstant } from './expression-check.js';
import type { Subject } from '../application/checked-application.js';

/** What a page or component type comes to, with all that it contains. */
interface Whole {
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
  readonly #wholes = new Map<Definition, Whole>();
  readonly #path: Definition[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly definitions: DefinitionCheck,
  ) {}

  check(definition: Definition): Whole {
    return this.#wholeOf(definition, definition.specification.location);
  }

  #wholeOf(definition: Definition, usedAt: Location): Whole {
    const known = this.#wholes.get(definition);
    if (known) return known;
    const refusal = this.#refusalOf(definition, usedAt);
    if (refusal) {
      this.subject.findings.error(refusal);
      return { errors: 1, needsUnported: false, hasField: false, passedOn: new Map() };
    }
    this.#path.push(definition);
    const whole = this.#compose(definition, usedAt);
    this.#path.pop();
    this.#wholes.set(definition, whole);
    return whole;
  }

  #refusalOf(definition: Definition, usedAt: Location): TapestryError | undefined {
    const { componentDepth } = this.subject.setup.limits;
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

  #compose(definition: Definition, usedAt: Location): Whole {
    const { outlines, ...own } = this.definitions.check(definition, usedAt);
    const passedOn = new Map<string, Location>();
    const children = outlines.flatMap((outline) => [...outline.children.values()]);
    const parts = [own, ...children.map((child) => this.#checkChild(definition, child, passedOn))];
    const fields = outlines.map((outline) => this.#firstField(outline, outline.nodes));
    // A For has a field only for its keys, but extends the base of the fields.
    const isField =
      this.subject.isBuiltIn(definition, ...FIELDS) && !this.subject.isBuiltIn(definition, 'components.For');
    const hasField = isField || fields.some(Boolean);
    return {
      errors: parts.reduce((sum, { errors }) => sum + errors, 0),
      needsUnported: parts.some((part) => part.needsUnported),
      hasField,
      passedOn,
    };
  }

  /** What the child needs of the container's parameters is added to `passedOn`. */
  #checkChild(container: Definition, child: ChildOutline, passedOn: Map<string, Location>): Whole {
    const whole = this.#wholeOf(child.definition, child.location);
    const { parameters, name: type } = child.definition.specification;
    for (const { name, kind, value, fallback, location } of child.bindings.values()) {
      if (kind !== 'inherited' || fallback || !(parameters.get(name)?.required || whole.passedOn.has(name))) continue;
      const outer = container.specification.parameters.get(value);
      if (!outer?.required && outer?.defaultValue === undefined) passedOn.set(value, location);
    }
    const unbound = [...whole.passedOn].filter(([name]) => !child.bindings.has(name) && !child.inheritsInformal);
    for (const [name, inner] of unbound)
      this.subject.findings.error(fault('binding-inherited-unbound', child.location, name, type, inner));
    return { ...whole, errors: whole.errors + unbound.length };
  }

  /** The first field among the nodes that has no form around it. On the way, warns of what makes a form unstable. */
  #firstField(outline: Outline, nodes: readonly TemplateNode[]): Location | undefined {
    const fields = nodes.map((node) => {
      if (node.kind !== 'component') return undefined;
      const [child, inner] = [outline.children.get(node.id), this.#firstField(outline, node.children)];
      if (!child) return inner;
      if (this.subject.isBuiltIn(child.definition, ...FORMS)) return undefined;
      if (inner) this.#checkStability(child, node.location, inner);
      return this.#wholes.get(child.definition)?.hasField ? node.location : inner;
    });
    return fields.find(Boolean);
  }

  #checkStability({ definition, bindings }: ChildOutline, location: Location, field: Location): void {
    const unstable = UNSTABLE.find(({ type }) => this.subject.isBuiltIn(definition, type));
    const binding = unstable && bindings.get(unstable.parameter);
    const mayChange = binding?.kind === 'inherited' || (binding?.kind === 'expression' && !isConstant(binding.value));
    if (mayChange && !this.subject.isShipped(this.#path.at(-1)!.namespace))
      this.subject.findings.warn(fault(unstable!.code, location, field));
  }
}
