import type { Location, SourceFile } from '../../support/diagnostics/index.js';
import type { ComponentNode, TemplateNode } from '../../languages/template/index.js';
import type { Asset } from '../api/assets.js';
import type { Catalog } from '../api/messages.js';
import type { TemplateTag } from '../api/template-tag.js';
import { compileBlock, compileInformalParameters } from '../compile/compile-block.js';
import { type CompiledSite, compileSite } from '../compile/compile-site.js';
import type { BlockRenderer } from '../compile/output.js';
import type { BindingPlan } from './binding-plan.js';
import type { ComponentType } from './component-type.js';

interface Placement {
  readonly container: ComponentPlan;
  readonly id: string;
  readonly location: Location;
  readonly node: ComponentNode | undefined;
}

/**
 * One component of one page, as all requests share it. Its functions replace themselves with generated code
 * when they are first called, so what is never rendered is never compiled.
 */
export class ComponentPlan {
  readonly container: ComponentPlan | undefined;
  readonly id: string | null;
  readonly idPath: string | null;
  /** Among the container's children. */
  readonly index: number;
  readonly location: Location;
  readonly bodyNodes: readonly TemplateNode[];
  readonly tag: TemplateTag;
  /** The component whose tag comes next, at the same depth. */
  nextSibling: ComponentPlan | undefined;
  templateSource: SourceFile | undefined;
  templateNodes: readonly TemplateNode[] = [];
  readonly children: ComponentPlan[] = [];
  readonly childIndexes = new Map<string, number>();
  /** A slot for each formal parameter, then the informal ones. */
  readonly bindings: (BindingPlan | undefined)[];
  readonly bindingIndexes = new Map<string, number>();
  readonly informal: BindingPlan[] = [];
  #site: CompiledSite | undefined;

  renderBody: BlockRenderer = (...args) => {
    this.renderBody = compileBlock(this.bodyNodes, this.container ?? this, this);
    return this.renderBody(...args);
  };

  renderTemplate: BlockRenderer = (...args) => {
    this.renderTemplate = compileBlock(this.templateNodes, this);
    return this.renderTemplate(...args);
  };

  renderInformalParameters: BlockRenderer = (...args) => {
    this.renderInformalParameters = compileInformalParameters(this);
    return this.renderInformalParameters(...args);
  };

  constructor(
    readonly type: ComponentType,
    readonly catalog: Catalog,
    readonly assets: ReadonlyMap<string, Asset>,
    placement: Placement | undefined,
  ) {
    const { container, id = null } = placement ?? {};
    this.container = container;
    this.id = id;
    this.idPath = container?.idPath ? `${container.idPath}.${id}` : id;
    this.index = container ? container.children.push(this) - 1 : 0;
    container?.childIndexes.set(id!, this.index);
    this.location = placement?.location ?? type.definition.specification.location;
    this.bodyNodes = placement?.node?.children ?? [];
    this.tag = {
      name: placement?.node?.tag,
      modern: (container?.type ?? type).modern,
      inScriptString: placement?.node?.inScriptString ?? container?.tag.inScriptString ?? false,
    };
    this.bindings = type.parameters.map(() => undefined);
  }

  get site(): CompiledSite {
    this.#site ??= compileSite(this);
    return this.#site;
  }

  get enter(): CompiledSite['enter'] {
    return this.site.enter;
  }

  childFor({ id }: ComponentNode): ComponentPlan {
    return this.children[this.childIndexes.get(id)!]!;
  }

  bindingNamed(name: string): BindingPlan | undefined {
    return this.bindings[this.bindingIndexes.get(name) ?? -1];
  }

  bind(binding: BindingPlan): void {
    const formal = this.type.parameters.findIndex((parameter) => parameter.name === binding.name);
    const index = formal < 0 ? this.bindings.length : formal;
    this.bindings[index] = binding;
    this.bindingIndexes.set(binding.name, index);
    if (formal < 0) this.informal.push(binding);
  }
}
