import { throwFirst } from '../../support/diagnostics/index.js';
import type { Locale } from '../../java/index.js';
import {
  acceptsInformal,
  checkRequired,
  type ChildOutline,
  type Definition,
  type Delegates,
  NotYetLoaded,
  TEMPLATE_ASSET,
} from '../../declarations/loader/index.js';
import type { BindingDeclaration, ParameterSpecification } from '../../declarations/model/index.js';
import { loadCatalog } from '../../support/resources/index.js';
import { BUILT_IN_TYPES, type TemplateNode } from '../../languages/template/index.js';
import { type Asset, ContextAsset, ExternalAsset } from '../api/assets.js';
import type { Catalog } from '../api/messages.js';
import { fault } from '../errors.js';
import { locate } from '../instance/error-reports.js';
import { BindingPlan } from './binding-plan.js';
import { ComponentPlan } from './component-plan.js';
import { ComponentType } from './component-type.js';
import type { Environment } from './environment.js';
import { warnOfUnwrittenAttributes } from './unwritten-attributes.js';

/** A page, ready to be instantiated. Every locale that finds the same files shares it. */
export interface PagePlan {
  readonly name: string;
  readonly root: ComponentPlan;
  /** What is made when the page is loaded, in order: contained components first, the page last. Empty if only the page is. */
  readonly eager: readonly ComponentPlan[];
  /** Whether the plan holds for this locale too. */
  suits(locale: Locale): boolean;
}

/** What a type has in one locale. */
interface Localized {
  readonly catalog: Catalog;
  readonly assets: ReadonlyMap<string, Asset>;
}

/** One page being planned. */
interface Draft {
  readonly locale: Locale;
  readonly delegates: Delegates;
  readonly localized: Map<Definition, Localized>;
  readonly eager: ComponentPlan[];
  count: number;
  delegated: boolean;
}

/** Expands a page into the tree of all its components, with every binding resolved. */
export class PagePlanner {
  readonly #types = new WeakMap<Definition, ComponentType>();
  readonly #defaults = new WeakMap<ParameterSpecification, BindingDeclaration>();

  constructor(private readonly environment: Environment) {}

  /** May throw `NotYetLoaded`. */
  plan(definition: Definition, locale: Locale, delegates: Delegates): PagePlan {
    const draft: Draft = { locale, delegates, localized: new Map(), eager: [], count: 0, delegated: false };
    const root = this.#planComponent(draft, definition, undefined, undefined);
    if (draft.eager.length > 0 && !root.type.eager) draft.eager.push(root);
    const { outlines } = this.environment;
    const definitions = [...draft.localized.keys()];
    // The plan must not close over the draft, whose delegates hold the whole request that first asked for the page.
    const isPerLocale = draft.delegated || outlines.globalCatalog !== undefined;
    const filesFor = (one: Locale): string =>
      isPerLocale ? String(one) : definitions.map((each) => outlines.files.fingerprint(each, one)).join();
    let files: string | undefined;
    return {
      name: definition.namespace.constructQualifiedName(definition.specification.name),
      root,
      eager: draft.eager,
      suits: (other) => {
        files ??= filesFor(locale);
        return filesFor(other) === files;
      },
    };
  }

  #planComponent(
    draft: Draft,
    definition: Definition,
    container: ComponentPlan | undefined,
    child: ChildOutline | undefined,
  ): ComponentPlan {
    const { catalog, assets } = this.#localize(draft, definition);
    const placement = child && {
      container: container!,
      id: child.id,
      location: child.location,
      node: child.node,
    };
    const plan = new ComponentPlan(this.#typeOf(definition), catalog, assets, placement);
    this.#checkBounds(draft, plan);
    if (child) this.#bind(plan, container!, child);

    const outline = this.environment.outlines.outlineOf(definition, draft.locale, plan.location, draft.delegates);
    draft.delegated ||= outline.delegated;
    for (const warning of outline.warnings ?? []) plan.type.warn(warning);
    plan.templateSource = outline.source;
    plan.templateNodes = outline.nodes;
    for (const contained of outline.children.values()) {
      try {
        this.#planComponent(draft, contained.definition, plan, contained);
      } catch (error) {
        throw error instanceof NotYetLoaded
          ? error
          : locate(error, contained.location, `${contained.definition.specification.name} ${contained.id}`);
      }
    }
    for (const nodes of [plan.templateNodes, ...plan.children.map((one) => one.bodyNodes)]) linkSiblings(nodes, plan);
    if (container && plan.tag.modern) warnOfUnwrittenAttributes(plan, outline);
    if (plan.type.eager) draft.eager.push(plan);
    return plan;
  }

  #typeOf(definition: Definition): ComponentType {
    if (!this.#types.has(definition)) this.#types.set(definition, new ComponentType(definition, this.environment));
    return this.#types.get(definition)!;
  }

  #checkBounds(draft: Draft, plan: ComponentPlan): void {
    const { componentDepth, componentCount } = this.environment.limits;
    const outer: ComponentPlan[] = [];
    for (let one = plan.container; one; one = one.container) outer.unshift(one);
    const same = outer.findIndex(({ type }) => type === plan.type);
    if (same >= 0) {
      throw fault(
        'component-recursive',
        plan.location,
        [...outer.slice(same), plan].map(({ type }) => type.definition.specification.name),
      );
    }
    if (outer.length > componentDepth) throw fault('component-too-deep', plan.location, componentDepth);
    if (++draft.count > componentCount) throw fault('component-too-many', plan.location, componentCount);
  }

  #bind(plan: ComponentPlan, container: ComponentPlan, child: ChildOutline): void {
    const { specification } = child.definition;
    const isInterpolation = child.node?.type === BUILT_IN_TYPES.text;
    for (const [name, binding] of child.bindings) {
      const inherited =
        binding.kind === 'inherited' ? container.bindingNamed(binding.value)?.inheritedAs(name) : undefined;
      const own = binding.kind === 'inherited' ? binding.fallback : binding;
      if (inherited || own) plan.bind(inherited ?? new BindingPlan(name, own!, container, 1));
      const writes = !isInterpolation && (specification.parameters.get(name)?.direction ?? 'in') !== 'in';
      if (writes && own?.kind === 'expression' && !own.variables?.has(own.value)) {
        container.type.erasedFields.assumeWritten(own.value, () => mayBeField(own.value, plan, container));
      }
    }
    for (const binding of child.inheritsInformal ? container.informal : []) {
      const { name } = binding;
      if (!plan.bindingIndexes.has(name) && acceptsInformal(specification, name)) plan.bind(binding.inheritedAs(name));
    }
    for (const parameter of plan.type.parameters) {
      if (parameter.defaultValue === undefined || plan.bindingIndexes.has(parameter.name)) continue;
      plan.bind(new BindingPlan(parameter.name, this.#defaultOf(parameter), plan, 0));
    }
    checkRequired(specification, plan.bindingIndexes, child, throwFirst);
  }

  #defaultOf(parameter: ParameterSpecification): BindingDeclaration {
    const { name, location, defaultValue } = parameter;
    if (!this.#defaults.has(parameter))
      this.#defaults.set(parameter, { name, location, kind: 'expression', value: defaultValue! });
    return this.#defaults.get(parameter)!;
  }

  #localize({ localized, locale }: Draft, definition: Definition): Localized {
    if (localized.has(definition)) return localized.get(definition)!;
    const { files, globalCatalog } = this.environment.outlines;
    const assets = new Map<string, Asset>();
    for (const asset of definition.specification.assets.values()) {
      if (asset.kind === 'external') assets.set(asset.name, new ExternalAsset(asset.path));
      else if (asset.name !== TEMPLATE_ASSET) {
        const { resource } = files.asset(definition, asset, locale);
        assets.set(
          asset.name,
          asset.kind === 'context' ? new ContextAsset(resource) : this.environment.privateAsset(resource),
        );
      }
    }
    const catalogs = [globalCatalog, files.catalog(definition, locale)];
    const catalog = new Map(catalogs.flatMap((base) => (base ? [...loadCatalog(base, locale)] : [])));
    localized.set(definition, { assets, catalog });
    return localized.get(definition)!;
  }
}

/** A form field that writes to a name which nothing else in the template uses has probably misspelled it. */
function mayBeField(name: string, writer: ComponentPlan, container: ComponentPlan): boolean {
  const isFormField = 'getForm' in (writer.type.class.prototype as object);
  const words = container.templateSource?.text.split(/jwcid="[^"]*"|[^\w$]+/) ?? [];
  return !isFormField || words.indexOf(name) !== words.lastIndexOf(name);
}

function linkSiblings(nodes: readonly TemplateNode[], container: ComponentPlan): void {
  const siblings = nodes.flatMap((node) => (node.kind === 'component' ? container.childFor(node) : []));
  siblings.forEach((sibling, index) => {
    sibling.nextSibling = siblings[index + 1];
  });
}
