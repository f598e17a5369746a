import type { MaybePromise } from '../../support/flow/index.js';
import type { MessageNode, TemplateNode } from '../../languages/template/index.js';
import type { Renderable } from '../api/contracts.js';
import { ATTRIBUTES, MarkupWriter, NullWriter } from '../api/markup-writer.js';
import { type Catalog, messageOf } from '../api/messages.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from '../instance/component-state.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { callForAttributes, CHAINED, writeAttributes, writeFixedText } from './compile-attributes.js';
import { mayBeAskedForParameters, withHeldParameters } from './held-parameters.js';
import { compiledRendererOf } from './inline-site.js';
import { inlineTemplate, isOnlyTemplate } from './inline-template.js';
import { HOLDS_PARAMETERS, INLINE, InlineUse, type UseCompiler } from './inline-use.js';
import { type BlockRenderer, type Mode, Output } from './output.js';

/** V8 does not optimize a function that is very long. */
const MOST_COMPONENTS = 60;

/** Nodes of the template of `owner`. */
interface Part {
  readonly nodes: readonly TemplateNode[];
  readonly owner: ComponentPlan;
  /** The component whose tag encloses them, or else the owner. */
  readonly enclosing: ComponentPlan;
}

/** Compiles the template of `owner`, or the part of it that the tag of `enclosing` encloses. */
export function compileBlock(nodes: readonly TemplateNode[], owner: ComponentPlan, enclosing = owner): BlockRenderer {
  return byMode(owner, (mode) => compileNodes({ nodes, owner, enclosing }, mode));
}

/** Compiles the writing of a component's informal parameters into the open tag. It runs on the container. */
export function compileInformalParameters(plan: ComponentPlan): BlockRenderer {
  return byMode(plan, (mode) => {
    const output = new Output(mode, plan.container ?? plan);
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
  const compiled: Record<Mode, BlockRenderer | undefined> = { render: undefined, rewind: undefined, any: undefined };
  const compileFor = (mode: Mode): BlockRenderer => {
    compiled[mode] = compile(mode);
    return compiled[mode];
  };
  return (owner, writer, cycle) => {
    const isOurs = writer.constructor === (cycle.rewinding ? NullWriter : MarkupWriter);
    if (!isOurs) return (compiled.any ?? compileFor('any'))(owner, writer, cycle);
    if (cycle.rewinding) return (compiled.rewind ?? compileFor('rewind'))(owner, writer, cycle);
    return (compiled.render ?? compileFor('render'))(owner, writer, cycle);
  };
}

function compileNodes(part: Part, mode: Mode): BlockRenderer {
  const { owner, enclosing } = part;
  const output = new Output(mode, owner);
  writePart(part, output);
  return output.toFunction(`${nameOf(owner)}/${enclosing === owner ? 'template' : `${enclosing.id}/body`}`);
}

/** What the function has no room for goes into functions of its own. */
function writePart(part: Part, output: Output): void {
  const size = part.nodes.reduce((sum, node) => sum + roomFor(node), 0);
  if (size === 0 || output.size + size <= MOST_COMPONENTS) {
    for (const node of part.nodes) writeNode(node, part.owner, output);
  } else for (const nodes of runsOf(part.nodes)) output.run(callApart({ ...part, nodes }, output, 'writer'));
}

/** Code that renders a part by a function of its own, which is compiled when it is first called. */
function callApart(part: Part, output: Output, writer: string): string {
  const { mode } = output;
  const block: { render: BlockRenderer } = {
    render(...args) {
      block.render = compileNodes(part, mode);
      return block.render(...args);
    },
  };
  return `${output.code.constant(block, 'block')}.render(${output.stateOf(part.owner)}, ${writer}, cycle)`;
}

function runsOf(nodes: readonly TemplateNode[]): TemplateNode[][] {
  const runs: TemplateNode[][] = [[]];
  let size = 0;
  for (const node of nodes) {
    size += roomFor(node);
    if (size > MOST_COMPONENTS) {
      runs.push([]);
      size = roomFor(node);
    }
    runs.at(-1)!.push(node);
  }
  return runs;
}

/** A body that no function has room for is split when its turn comes, so it does not count here. */
function roomFor(node: TemplateNode): number {
  const size = sizeOf([node]);
  return size > MOST_COMPONENTS ? 1 : size;
}

function sizeOf(nodes: readonly TemplateNode[]): number {
  return nodes.reduce((sum, node) => sum + (node.kind === 'component' ? 1 + sizeOf(node.children) : 0), 0);
}

function writeNode(node: TemplateNode, owner: ComponentPlan, output: Output): void {
  if (node.kind === 'text') return output.text(node.text);
  if (node.kind === 'message') return writeMessage(node, owner.catalog, output);
  const plan = owner.childFor(node);
  if (rendersNothing(plan)) return;
  output.size++;
  if (output.mode !== 'any' && writeInline(plan, output)) return;
  const compiled = plan.type.compilesUses ? compiledRendererOf(plan) : undefined;
  if (compiled) {
    const call = `${output.code.constant(compiled, 'render')}(${output.stateOf(owner)}, writer, cycle)`;
    output.within(plan, () => output.run(call));
  } else if (output.mode !== 'any' && isOnlyTemplate(plan)) {
    inlineTemplate(plan, output, () => writePart({ nodes: plan.templateNodes, owner: plan, enclosing: plan }, output));
  } else renderByInstance(plan, output);
}

/** The code of its site is generated when it first renders, so a branch that is never taken has none. */
function renderByInstance(plan: ComponentPlan, output: Output): void {
  const { code } = output;
  const render = plan.type.overrides('render')
    ? code.constant(renderByMethod, 'render')
    : `${code.constant(plan, 'plan')}.site.render`;
  output.run(`${render}(${output.childState(plan)}, writer, cycle)`);
}

function writeInline(plan: ComponentPlan, output: Output): boolean {
  const type = plan.type.class as { [INLINE]?(use: InlineUse): boolean };
  // A subclass, or an application's own specification for the class, renders in its own way.
  if (!Object.hasOwn(type, INLINE) || !plan.type.isBuiltIn) return false;
  const compiler: UseCompiler = {
    body: (enclosing) => writePart(bodyOf(enclosing), output),
    bodyTo: (writer) => callApart(bodyOf(plan), output, writer),
    asUsual: () => output.outside(() => renderByInstance(plan, output)),
  };
  const write = (state?: string): boolean => type[INLINE]!(new InlineUse(plan, output, compiler, state));
  const isHeld = HOLDS_PARAMETERS in type || mayBeAskedForParameters(plan, output);
  return isHeld ? withHeldParameters(plan, output, write) : output.within(plan, write);
}

function bodyOf(plan: ComponentPlan): Part {
  return { nodes: plan.bodyNodes, owner: plan.container!, enclosing: plan };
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
