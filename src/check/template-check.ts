import { attempt, type Location } from '../diagnostics/index.js';
import type { Locale } from '../java/index.js';
import type { ChildBinding, ChildOutline, Definition, Outline } from '../loader/index.js';
import type { BeanSpecification, BindingDeclaration } from '../model/index.js';
import { BaseComponent, BasePage, runtimeFault } from '../runtime/index.js';
import { listenerLanguages } from '../scripting/index.js';
import type { TemplateNode } from '../template/index.js';
import { FORMS, hidesBinding, LOOPS, skipsBody, writesTo } from './built-ins.js';
import type { Catalog } from './catalog.js';
import { ExpressionCheck } from './expression-check.js';
import type { LiteralCheck } from './literal-check.js';
import { ComponentShape, type Surroundings } from './shapes/component.js';
import { type Shape, UNKNOWN } from './shapes/shape.js';
import type { Subject } from './subject.js';

/** One of the templates of a page or component, or none if it has none. */
interface Localization {
  readonly definition: Definition;
  readonly outline: Outline;
  readonly locale: Locale;
  readonly catalog: Catalog;
}

/** The errors that only evaluating meets. */
const OF_EVALUATION = ['member-unknown', 'bean-unknown', 'listener-unknown'];
const PLAIN_NAME = /^\s*([\p{L}_$][\p{L}\p{N}_$]*)\s*$/u;

/** Checks every value that a specification and one of its templates give: in document order, so that loops are known. */
export class TemplateCheck {
  readonly #loopValues = new Map<string, Shape>();
  readonly #loopItems = new Map<string, Shape>();
  readonly #usedBeans = new Set<string>();
  #openForms = 0;
  readonly #surroundings: Surroundings;
  readonly #expressions: ExpressionCheck;

  constructor(
    private readonly subject: Subject,
    private readonly literals: LiteralCheck,
    private readonly localization: Localization,
  ) {
    const { definition, outline, locale, catalog } = localization;
    const { specification } = definition;
    const ids = [...specification.components.keys(), ...idsIn(outline.nodes)];
    this.#surroundings = {
      children: new Map(ids.map((id) => [id, outline.children.get(id)?.definition])),
      loopValues: this.#loopValues,
      loopItems: this.#loopItems,
      usedBeans: this.#usedBeans,
      message: (use) => catalog.require(use, locale),
    };
    // An application that never was Java does not expect Java's division.
    const hasJavaPast = specification.specificationLocation !== undefined;
    this.#expressions = new ExpressionCheck(
      subject,
      new ComponentShape(subject, definition, this.#surroundings),
      hasJavaPast,
    );
  }

  run(): void {
    const { outline } = this.localization;
    this.#checkNodes(outline.nodes);
    for (const child of outline.children.values()) if (!child.node) this.#checkChild(child);
    this.#checkSpecification();
  }

  #checkSpecification(): void {
    const { parameters, properties, beans } = this.localization.definition.specification;
    for (const { defaultValue, location } of parameters.values()) {
      if (defaultValue !== undefined) this.#expressions.checkAt(defaultValue, location);
    }
    for (const { initialValue, location } of properties.values()) {
      if (initialValue?.trim()) this.#expressions.checkAt(initialValue, location);
    }
    const hasCode = ![BasePage, BaseComponent].some((base) => base === this.localization.definition.class);
    for (const bean of beans.values())
      this.#reaching(hasCode || this.#usedBeans.has(bean.name), () => this.#checkBean(bean));
  }

  #checkBean(bean: BeanSpecification): void {
    const targets = new ExpressionCheck(
      this.subject,
      this.subject.instanceOf(bean.class, 'bean', bean.location),
      false,
    );
    for (const initializer of bean.initializers) {
      targets.checkAt(initializer.name, initializer.location, initializer.name);
      this.#checkValue(initializer, false);
    }
  }

  /** What is never evaluated cannot fail, and is only suspect. */
  #reaching(isReached: boolean, step: () => void): void {
    const { findings } = this.subject;
    if (isReached) step();
    else findings.diverting(OF_EVALUATION, findings.warn, step);
  }

  #checkNodes(nodes: readonly TemplateNode[]): void {
    for (const node of nodes) {
      if (node.kind === 'message') this.#surroundings.message({ name: node.key, location: node.location });
      if (node.kind !== 'component') continue;
      const child = this.localization.outline.children.get(node.id);
      if (child?.node === node) {
        this.#checkChild(child);
        continue;
      }
      for (const attribute of node.attributes)
        this.#checkValue({ ...attribute, valueLocation: attribute.location }, false);
      this.#checkNodes(node.children);
    }
  }

  #checkChild(child: ChildOutline): void {
    const { subject } = this;
    const { definition, bindings, node } = child;
    if (subject.isBuiltIn(definition, ...LOOPS)) return this.#checkLoop(child);
    for (const binding of bindings.values()) {
      const isHidden = binding.kind === 'expression' && hidesBinding(subject, child, binding.name);
      this.#reaching(!isHidden, () => this.#checkBinding(child, binding));
    }
    if (!node?.children.some(({ kind }) => kind !== 'text')) return;
    const opened = Number(subject.isBuiltIn(definition, ...FORMS));
    this.#openForms += opened;
    this.#reaching(!skipsBody(subject, child), () => this.#checkNodes(node.children));
    this.#openForms -= opened;
  }

  #checkLoop(child: ChildOutline): void {
    const { id, bindings, node } = child;
    const [source, value] = [bindings.get('source'), bindings.get('value')];
    const item = source ? this.#checkBinding(child, source).item : UNKNOWN;
    const property = value?.kind === 'expression' ? PLAIN_NAME.exec(value.value)?.[1] : undefined;
    const outer = property === undefined ? undefined : this.#loopValues.get(property);
    this.#loopItems.set(id, item);
    if (property !== undefined) this.#loopValues.set(property, item);
    for (const binding of bindings.values()) if (binding !== source) this.#checkBinding(child, binding);
    this.#checkNodes(node?.children ?? []);
    this.#loopItems.delete(id);
    if (outer) this.#loopValues.set(property!, outer);
    else if (property !== undefined) this.#loopValues.delete(property);
  }

  #checkBinding(child: ChildOutline, binding: ChildBinding): Shape {
    const { subject } = this;
    const { name, kind, location, fallback } = binding;
    if (kind === 'inherited') {
      if (fallback) this.#checkBinding(child, fallback);
      return UNKNOWN;
    }
    const writes = writesTo(subject, child, name, kind !== 'expression' || this.#openForms > 0);
    if (writes && kind !== 'expression')
      subject.findings.error(runtimeFault('binding-read-only', location, name, kind));
    else if (kind === 'literal') this.literals.check(this.localization.definition, child, binding);
    return this.#checkValue(binding, writes);
  }

  #checkValue(binding: BindingDeclaration, writes: boolean): Shape {
    const { name, kind, value, location, valueLocation } = binding;
    if (kind === 'message') this.#surroundings.message({ name: value, location: valueLocation ?? location });
    if (kind === 'listener') this.#compileListener(binding, valueLocation ?? location);
    if (kind !== 'expression') return UNKNOWN;
    const parameter = writes ? name : undefined;
    return valueLocation
      ? this.#expressions.check(value, valueLocation, parameter)
      : this.#expressions.checkAt(value, location, parameter);
  }

  /** The application's own languages are its code, which is not run. */
  #compileListener({ language, value, location }: BindingDeclaration, start: Location): void {
    const { findings, setup } = this.subject;
    const name = language ?? this.subject.setting('default-script-language');
    const added = Object.keys(setup.options.listenerLanguages ?? {});
    if (added.includes(name)) return;
    if (Object.hasOwn(listenerLanguages, name)) {
      attempt(findings.error, () =>
        listenerLanguages[name]!.compile(value, { location: start, classes: setup.deployment.classes }),
      );
    } else {
      findings.error(
        runtimeFault('listener-language-unknown', location, name, [...Object.keys(listenerLanguages), ...added]),
      );
    }
  }
}

function idsIn(nodes: readonly TemplateNode[]): string[] {
  return nodes.flatMap((node) => (node.kind === 'component' ? [node.id, ...idsIn(node.children)] : []));
}
