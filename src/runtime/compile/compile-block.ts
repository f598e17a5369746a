import type { MaybePromise } from '../../support/flow/index.js';
import type { MessageNode, TemplateNode } from '../../languages/template/index.js';
import type { Renderable } from '../api/contracts.js';
import { ATTRIBUTES, MarkupWriter, NullWriter } from '../api/markup-writer.js';
import { type Catalog, messageOf } from '../api/messages.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from '../instance/component-state.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { callForAttributes, CHAINED, writeAttributes, writeFixedText } from './compile-attributes.js';
import { compiledRendererOf } from './inline-site.js';
import { INLINE, InlineUse } from './inline-use.js';
import { type BlockRenderer, type Mode, Output } from './output.js';

/** V8 does not optimize a function that is very long. */
const MOST_NODES = 60;

/** Compiles the template of `owner`, or the part of it that the tag of `enclosing` encloses. */
export function compileBlock(nodes: readonly TemplateNode[], owner: ComponentPlan, enclosing = owner): BlockRenderer {
  return byMode(owner, (mode) => compileNodes(nodes, owner, enclosing, mode));
}

/** Compiles the writing of a component's informal parameters into the open tag. It runs on the container. */
export function compileInformalParameters(plan: ComponentPlan): BlockRenderer {
  return byMode(plan, (mode) => {
    const output = new Output(mode);
    if (mode === 'any') callForAttributes(plan, output);
    else writeAttributes(plan, output, CHAINED);
    output.handOver(`writer[${output.code.constant(ATTRIBUTES, 'ATTRIBUTES')}](out)`);
    return output.toFunction(`${nameOf(plan.container ?? plan)}/${plan.id}/attributes`);
  });
}

/** The parts of a body one by one, for a component that picks among them. */
export function bodyPartsOf(nodes: readonly TemplateNode[], owner: ComponentState): Renderable[] {
  return nodes.map((node): Renderable => {
    if (node.kind === 'component') return owner.childNamed(node.id).component;
    return {
      render: node.kind === 'text' ? (writer) => writer.printRaw(node.text) : messageRenderer(node, owner.plan.catalog),
    };
  });
}

/** Each mode is compiled when it is first needed. */
function byMode({ type }: ComponentPlan, compile: (mode: Mode) => BlockRenderer): BlockRenderer {
  if (!type.compilesUses) return compile('any');
  let render: BlockRenderer | undefined;
  let rewind: BlockRenderer | undefined;
  let any: BlockRenderer | undefined;
  return (owner, writer, cycle) => {
    const isOurs = writer.constructor === (cycle.rewinding ? NullWriter : MarkupWriter);
    if (!isOurs) return (any ??= compile('any'))(owner, writer, cycle);
    if (cycle.rewinding) return (rewind ??= compile('rewind'))(owner, writer, cycle);
    return (render ??= compile('render'))(owner, writer, cycle);
  };
}

function compileNodes(
  nodes: readonly TemplateNode[],
  owner: ComponentPlan,
  enclosing: ComponentPlan,
  mode: Mode,
): BlockRenderer {
  const output = new Output(mode);
  const runs = runsOf(nodes);
  if (runs.length === 1) for (const node of nodes) writeNode(node, owner, output);
  else for (const run of runs) callBlock(compileNodes(run, owner, enclosing, mode), output);
  return output.toFunction(`${nameOf(owner)}/${enclosing === owner ? 'template' : `${enclosing.id}/body`}`);
}

function runsOf(nodes: readonly TemplateNode[]): TemplateNode[][] {
  const runs: TemplateNode[][] = [[]];
  let size = 0;
  for (const node of nodes) {
    const own = sizeOf([node]) > MOST_NODES ? 1 : sizeOf([node]);
    if (size + own > MOST_NODES) runs.push([]);
    size = runs.at(-1)!.length === 0 ? own : size + own;
    runs.at(-1)!.push(node);
  }
  return runs;
}

function sizeOf(nodes: readonly TemplateNode[]): number {
  return nodes.reduce((sum, node) => sum + (node.kind === 'component' ? 1 + sizeOf(node.children) : 0), 0);
}

function callBlock(block: BlockRenderer, output: Output): void {
  output.run(`${output.code.constant(block, 'block')}(owner, writer, cycle)`);
}

function writeNode(node: TemplateNode, owner: ComponentPlan, output: Output): void {
  if (node.kind === 'text') return output.text(node.text);
  if (node.kind === 'message') return writeMessage(node, owner.catalog, output);
  const child = owner.childFor(node);
  if (rendersNothing(child) || (output.mode !== 'any' && writeInline(child, output))) return;
  const compiled = child.type.compilesUses ? compiledRendererOf(child) : undefined;
  if (compiled)
    return output.within(child, () => output.run(`${output.code.constant(compiled, 'render')}(owner, writer, cycle)`));
  renderByInstance(child, output);
}

function renderByInstance(child: ComponentPlan, output: Output): void {
  const render = output.code.constant(child.type.overrides('render') ? renderByMethod : child.render, 'render');
  output.run(`${render}(owner.children[${child.index}] ?? owner.createChild(${child.index}), writer, cycle)`);
}

function writeInline(plan: ComponentPlan, output: Output): boolean {
  const type = plan.type.class as { [INLINE]?(use: InlineUse): boolean };
  // A subclass, or an application's own specification for the class, renders in its own way.
  if (!Object.hasOwn(type, INLINE) || !plan.type.isBuiltIn) return false;
  const { bodyNodes } = plan;
  const owner = plan.container!;
  const bodyApart = (): BlockRenderer => compileNodes(bodyNodes, owner, plan, output.mode);
  const bodyInPlace = (): void => {
    if (sizeOf(bodyNodes) >= MOST_NODES) callBlock(bodyApart(), output);
    else for (const node of bodyNodes) writeNode(node, owner, output);
  };
  const asUsual = (): void => output.outside(() => renderByInstance(plan, output));
  return output.within(plan, () => type[INLINE]!(new InlineUse(plan, output, { bodyInPlace, bodyApart, asUsual })));
}

function writeMessage(node: MessageNode, catalog: Catalog, output: Output): void {
  if (output.mode === 'any' || node.attributes.length > 0) {
    output.run(`${output.code.constant(messageRenderer(node, catalog), 'message')}(writer)`);
  } else if (node.raw) output.text(messageOf(catalog, node.key));
  else writeFixedText(messageOf(catalog, node.key), output);
}

function rendersNothing(plan: ComponentPlan): boolean {
  const hasCode = ['render', 'renderComponent', 'prepareForRender', 'cleanupAfterRender'].some((one) =>
    plan.type.overrides(one),
  );
  return !hasCode && plan.bindingIndexes.size === 0;
}

function nameOf(plan: ComponentPlan): string {
  return plan.type.definition.specification.name;
}

function renderByMethod({ component }: ComponentState, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
  return component.render(writer, cycle) ?? undefined;
}

function messageRenderer({ key, raw, attributes }: MessageNode, catalog: Catalog): (writer: MarkupWriter) => void {
  const message = messageOf(catalog, key);
  return (writer) => {
    if (attributes.length > 0) writer.begin('span');
    for (const [name, value] of attributes) writer.attribute(name, value);
    if (raw) writer.printRaw(message);
    else writer.print(message);
    if (attributes.length > 0) writer.end();
  };
}
