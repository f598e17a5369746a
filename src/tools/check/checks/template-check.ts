import { attempt, type Location } from '../../../support/diagnostics/index.js';
import type { Locale } from '../../../java/index.js';
import {
  type ChildBinding,
  type ChildOutline,
  type Definition,
  isModern,
  type Outline,
} from '../../../declarations/loader/index.js';
import type { BeanSpecification, BindingDeclaration } from '../../../declarations/model/index.js';
import { BaseComponent, BasePage, runtimeFault } from '../../../runtime/index.js';
import { listenerLanguages } from '../../../languages/listener-scripts/index.js';
import type { TemplateNode } from '../../../languages/template/index.js';
import { FORMS, hidesBinding, LOOPS, skipsBody, writesTo } from './built-ins.js';
import type { TranslatedMessages } from '../application/translated-messages.js';
import { ExpressionCheck, PLAIN_NAME } from './expression-check.js';
import type { LiteralCheck } from './literal-check.js';
import { ComponentShape, type Surroundings } from '../shapes/component.js';
import { type Shape, UNKNOWN } from '../shapes/shape.js';
import { NumberShape } from '../shapes/values.js';
import type { CheckedApplication } from '../application/checked-application.js';
import { TagCheck } from './tag-check.js';

/** One of the templates of a page or component, or none if it has none. */
interface Localization {
  readonly definition: Definition;
  readonly outline: Outline;
  readonly locale: Locale;
  readonly catalog: TranslatedMessages;
}

/** The errors that only evaluating meets. */
const OF_EVALUATION = ['member-unknown', 'bean-unknown', 'listener-unknown'];

/** Checks every value that a specification and one of its templates give: in document order, so that loops are known. */
export class TemplateCheck {
  readonly #loopValues = new Map<string, Shape>();
  readonly #loopItems = new Map<string, Shape>();
  readonly #usedBeans = new Set<string>();
  #openForms = 0;
  #isInQueryForm = false;
  readonly #tags: TagCheck;
  readonly #surroundings: Surroundings;
  readonly #expressions: ExpressionCheck;

  constructor(
    private readonly application: CheckedApplication,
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
    this.#tags = new TagCheck(application, definition);
    // Only a page with XML can have been written for Java's division.
    const hasJavaPast = specification.specificationLocation !== undefined;
    this.#expressions = new ExpressionCheck(
      application,
      new ComponentShape(application, definition, this.#surroundings),
      hasJavaPast,
      isModern(definition),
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
      this.#withSeverity(hasCode || this.#usedBeans.has(bean.name), () => this.#checkBean(bean));
  }

  #checkBean(bean: BeanSpecification): void {
    const targets = new ExpressionCheck(
      this.application,
      this.application.instanceOf(bean.class, 'bean', bean.location),
      false,
    );
    for (const initializer of bean.initializers) {
      targets.checkAt(initializer.name, initializer.location, initializer.name);
      this.#checkValue(initializer, false);
    }
  }

  /** An expression that is never evaluated cannot fail, so its errors become warnings. */
  #withSeverity(isReached: boolean, step: () => void): void {
    const { findings } = this.application;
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
        for (const part of attribute.parts ?? [attribute])
          this.#checkValue({ ...part, valueLocation: part.location }, false);
      this.#checkNodes(node.children);
    }
  }

  #checkChild(child: ChildOutline): void {
    const { application } = this;
    const { definition, bindings, node } = child;
    if (application.isBuiltIn(definition, ...LOOPS)) return this.#checkLoop(child);
    const shapes = new Map<string, Shape>();
    const check = (binding: ChildBinding): void => {
      const isHidden = binding.kind === 'expression' && hidesBinding(application, child, binding.name);
      const errorsBefore = application.findings.errorsMet;
      this.#withSeverity(!isHidden, () => shapes.set(binding.name, this.#checkBinding(child, binding)));
      // One fault is enough for a binding.
      if (application.findings.errorsMet > errorsBefore) shapes.delete(binding.name);
    };
    const { parameters } = definition.specification;
    const given = [...bindings.values()].filter(({ name }) => !parameters.get(name)?.declaresVariable);
    // These are read before the component has set its variables.
    const early = given.filter(({ name }) => (parameters.get(name)?.direction ?? 'custom') !== 'custom');
    const outer = this.#expressions.variables;
    early.forEach(check);
    this.#declareVariables(child, shapes);
    given.filter((binding) => !early.includes(binding)).forEach(check);
    this.#tags.check(child, shapes);
    if (this.#isInQueryForm) this.#tags.checkInQueryForm(child);
    if (node?.children.some(({ kind }) => kind !== 'text')) this.#checkBody(child, node.children);
    this.#expressions.variables = outer;
  }

  #declareVariables(child: ChildOutline, shapes: ReadonlyMap<string, Shape>): void {
    const { definition, bindings } = child;
    const known = new Map<string, Shape>();
    if (this.application.isBuiltIn(definition, 'components.For')) {
      known
        .set('as', shapes.get('source')?.row ?? UNKNOWN)
        .set('index', new NumberShape(this.application.findings, 'number'));
      this.#tags.checkItemPaths(child, known.get('as'), 'key');
    }
    const declared = [...bindings.values()]
      .filter(({ name }) => definition.specification.parameters.get(name)?.declaresVariable)
      .map(({ name, value }) => [value, known.get(name) ?? UNKNOWN] as const);
    this.#expressions.variables = new Map([...this.#expressions.variables, ...declared]);
  }

  #checkBody(child: ChildOutline, nodes: readonly TemplateNode[]): void {
    const { application } = this;
    const isForm = application.isBuiltIn(child.definition, ...FORMS);
    const wasInQueryForm = this.#isInQueryForm;
    if (isForm) this.#isInQueryForm = this.#tags.fillsQuery(child);
    this.#openForms += Number(isForm);
    this.#withSeverity(!skipsBody(application, child), () => this.#checkNodes(nodes));
    this.#openForms -= Number(isForm);
    this.#isInQueryForm = wasInQueryForm;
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
    const { application } = this;
    const { name, kind, location, fallback } = binding;
    if (kind === 'inherited') {
      if (fallback) this.#checkBinding(child, fallback);
      return UNKNOWN;
    }
    const writes = writesTo(application, child, name, kind !== 'expression' || this.#openForms > 0);
    if (writes && kind !== 'expression')
      application.findings.error(runtimeFault('binding-read-only', location, name, kind));
    else if (kind === 'literal') this.literals.check(this.localization.definition, child, binding);
    return this.#checkValue(binding, writes);
  }

  #checkValue(binding: BindingDeclaration, writes: boolean): Shape {
    const { name, kind, value, location, valueLocation } = binding;
    if (kind === 'message') this.#surroundings.message({ name: value, location: valueLocation ?? location });
    if (kind === 'listener') this.#compileListener(binding, valueLocation ?? location);
    for (const part of binding.parts ?? []) this.#checkValue(part, false);
    if (kind !== 'expression') return UNKNOWN;
    const parameter = writes ? name : undefined;
    return valueLocation
      ? this.#expressions.check(value, valueLocation, parameter)
      : this.#expressions.checkAt(value, location, parameter);
  }

  /** The application's own languages are its code, which is not run. */
  #compileListener({ language, value, location }: BindingDeclaration, start: Location): void {
    const { findings, setup } = this.application;
    const name = language ?? this.application.setting('default-script-language');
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
