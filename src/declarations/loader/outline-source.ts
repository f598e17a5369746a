import { attempt, type Location, type Report, SourceFile, TapestryError } from '../../support/diagnostics/index.js';
import type { Locale } from '../../java/index.js';
import type { EmbeddedSpecification } from '../model/index.js';
import { readSource, type Resource } from '../../support/resources/index.js';
import { type ComponentNode, parseTemplate, type PlainTag, type TemplateNode } from '../../languages/template/index.js';
import { bindChild, checkRequired, type ChildBinding } from './child-bindings.js';
import type { Definition } from './definition.js';
import type { Delegates } from './delegates.js';
import { fault } from './errors.js';
import { inlineTemplate } from './inline-template.js';
import { type LocalizedFile, LocalizedFiles } from './localized-files.js';
import { isModern } from './modern.js';
import type { ChildOutline, Outline } from './outline.js';
import { warnOfPlainTags } from './plain-tag-checks.js';
import type { SpecificationSource } from './specification-source.js';
import { checkBranches, warnOfAttributes } from './tag-checks.js';
import { applyVariables, NO_VARIABLES, type Variables } from './variables.js';

const TEMPLATE_ENCODING = 'org.apache.tapestry.template-encoding';

/** Reads templates and resolves the components in them. What it gives does not depend on where a type is used. */
export class OutlineSource {
  readonly files: LocalizedFiles;
  readonly #outlines = new WeakMap<Definition, Map<string, Outline>>();

  constructor(
    private readonly source: SpecificationSource,
    readonly setting: (name: string) => string | null | undefined,
  ) {
    this.files = new LocalizedFiles(source.paths);
  }

  /** The catalog that every page and component falls back on: a widespread patch to Tapestry named one by a setting. */
  get globalCatalog(): Resource | undefined {
    const name = this.setting('org.apache.tapestry.global-properties')?.trim();
    return name ? this.source.deployment.classpath.resource(`/${name.replaceAll('.', '/')}.properties`) : undefined;
  }

  /** May throw `NotYetLoaded`. */
  outlineOf(definition: Definition, locale: Locale, usedAt: Location, delegates: Delegates = {}): Outline {
    const { specification, templated } = definition;
    const cached = (key: string, read: () => SourceFile | undefined): Outline => {
      const outlines = this.#outlines.get(definition) ?? new Map<string, Outline>();
      this.#outlines.set(definition, outlines);
      if (!outlines.has(key)) outlines.set(key, this.#outline(definition, read(), delegates, false));
      return outlines.get(key)!;
    };
    const { template } = specification;
    if (templated === false) return cached('', () => undefined);
    if (template && 'text' in template) return cached('', () => inlineTemplate(template.text, template.location));
    const file = this.files.template(definition, locale);
    if (file) return cached(file.resource.displayName, () => this.#read(definition, file));
    const text = delegates.findTemplate?.(specification, locale);
    if (typeof text === 'string') {
      return this.#outline(
        definition,
        new SourceFile(`${specification.name} (from the delegate)`, text),
        delegates,
        true,
      );
    }
    if (templated) throw this.files.missingTemplate(definition, usedAt);
    return cached('', () => undefined);
  }

  #read({ namespace, specification }: Definition, { resource, suffix }: LocalizedFile): SourceFile {
    const parts = suffix.split('_');
    const encoding = parts
      .map((_, dropped) => TEMPLATE_ENCODING + parts.slice(0, parts.length - dropped).join('_'))
      .map((name) => specification.getProperty(name) ?? namespace.specification.getProperty(name) ?? this.setting(name))
      .find((value) => value);
    try {
      return readSource(resource, {
        encoding: encoding ?? undefined,
        maxBytes: this.source.deployment.limits.templateSize,
      });
    } catch (error) {
      if (error instanceof TapestryError) error.location ??= specification.location;
      throw error;
    }
  }

  #outline(container: Definition, source: SourceFile | undefined, delegates: Delegates, delegated: boolean): Outline {
    const { report, limits } = this.source.deployment;
    const declared = container.specification.components;
    const definitions = new Map<string, Definition | undefined>();
    const define = ({
      id,
      type,
      location,
    }: Pick<ComponentNode, 'id' | 'type' | 'location'>): Definition | undefined => {
      if (!definitions.has(id))
        definitions.set(
          id,
          attempt(report, () => this.#define(container, id, type, location, delegates)),
        );
      return definitions.get(id);
    };

    const allowsBody = (node: Parameters<typeof define>[0]): boolean => define(node)?.specification.allowBody ?? true;
    const modern = isModern(container);
    const warnings: TapestryError[] = [];
    const warn: Report = (warning) => warnings.push(warning);
    const plainTags: PlainTag[] = [];
    const onPlainTag = (tag: PlainTag): void => void plainTags.push(tag);
    const options = { maxDepth: limits.tagDepth, modern, report, warn, allowsBody, onPlainTag };
    const nodes = source ? parseTemplate(source, options) : [];
    const placed = new Map(componentNodesIn(nodes).map((node) => [node.id, node]));

    const children = new Map<string, ChildOutline & { bindings: Map<string, ChildBinding> }>();
    for (const id of new Set([...container.specification.componentIds, ...placed.keys()])) {
      const [declaration, node] = [declared.get(id), placed.get(id)];
      const definition = define(node ?? { id, type: undefined, location: declaration!.location });
      if (definition) children.set(id, this.#child(container, id, definition, declaration, node));
    }
    const visit = (node: TemplateNode, outer: Variables): void => {
      if (node.kind !== 'component') return;
      const { definition, bindings } = children.get(node.id) ?? {};
      if (definition) warnOfAttributes(definition.specification, node, bindings!, warn);
      const inner = definition ? applyVariables(definition.specification, bindings!, outer, report) : outer;
      for (const child of node.children) visit(child, inner);
    };
    for (const node of nodes) visit(node, NO_VARIABLES);
    checkBranches(nodes, ({ id }) => children.get(id)?.definition.specification, report);
    warnOfPlainTags(plainTags, container, children, this.source, warn);
    this.#provideClasses(container, children);
    return { source, nodes, children, delegated, warnings };
  }

  /** An expression is compiled when it is first used, which is too late to import a library whose class it names. */
  #provideClasses({ specification }: Definition, children: Outline['children']): void {
    const bindings = [
      ...[...children.values()].flatMap((child) => [...child.bindings.values()]),
      ...[...specification.beans.values()].flatMap((bean) => bean.initializers),
    ];
    const { bundled } = this.source.deployment;
    for (const { kind, value } of bindings) if (kind !== 'literal') bundled.provide(value);
    for (const { initialValue = '' } of specification.properties.values()) bundled.provide(initialValue);
  }

  #define(
    container: Definition,
    id: string,
    type: string | undefined,
    location: Location,
    delegates: Delegates,
  ): Definition {
    const { namespace, specification } = container;
    const declared = specification.components.get(id);
    if (type === undefined) {
      if (!declared) throw fault('component-undeclared', location, id, specification.componentIds);
      return this.source.findComponent(namespace, declared.type, declared.location, delegates);
    }
    if (declared) throw fault('component-declared-twice', location, id, declared.location);
    return this.source.findComponent(namespace, type, location, delegates);
  }

  #child(
    container: Definition,
    id: string,
    definition: Definition,
    declared: EmbeddedSpecification | undefined,
    node: ComponentNode | undefined,
  ): ChildOutline & { bindings: Map<string, ChildBinding> } {
    const { report } = this.source.deployment;
    const { location } = (declared ?? node)!;
    const inheritsInformal = declared?.inheritInformalParameters ?? false;
    const sealed = [definition, container].find(({ specification }) => !specification.allowInformalParameters);
    if (inheritsInformal && sealed)
      report(fault('informal-inheritance-refused', location, id, sealed.specification.name));
    const bindings = bindChild(definition.specification, declared?.bindings ?? [], node, isModern(container), report);
    checkRequired(definition.specification, bindings, { location, node }, report);
    return { id, definition, location, bindings, inheritsInformal, node };
  }
}

/** In document order. */
export function componentNodesIn(nodes: readonly TemplateNode[]): ComponentNode[] {
  return nodes.flatMap((node) => (node.kind === 'component' ? [node, ...componentNodesIn(node.children)] : []));
}
