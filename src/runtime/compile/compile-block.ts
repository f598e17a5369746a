import { each, type MaybePromise, resume } from '../../flow/index.js';
import type { ComponentNode, MessageNode, TemplateNode } from '../../template/index.js';
import type { Renderable } from '../api/contracts.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import { type Catalog, messageOf } from '../api/messages.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from '../instance/component-state.js';
import { locateInChild } from '../instance/error-reports.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { comment, generate, literal } from './generate.js';
import { inlineRendererOf } from './inline-site.js';

/** Renders a run of a template from its `step`th component on. It gives undefined unless it meets a promise. */
export type BlockRenderer = (
  owner: ComponentState,
  writer: MarkupWriter,
  cycle: RequestCycle,
  step: number,
) => PromiseLike<void> | undefined;

/** V8 does not optimize a function that is very long. */
const MOST_NODES = 100;

/** Compiles the template of `owner`, or the part of it that the tag of `enclosing` encloses. */
export function compileBlock(nodes: readonly TemplateNode[], owner: ComponentPlan, enclosing = owner): BlockRenderer {
  const joined = withoutSilence(nodes, owner);
  if (joined.length <= MOST_NODES) return compileRun(joined, owner, enclosing);
  const runs = Array.from({ length: Math.ceil(joined.length / MOST_NODES) }, (_, run) =>
    compileRun(joined.slice(run * MOST_NODES, (run + 1) * MOST_NODES), owner, enclosing),
  );
  return (state, writer, cycle) => each(runs, (run) => run(state, writer, cycle, 0)) ?? undefined;
}

function compileRun(nodes: readonly TemplateNode[], owner: ComponentPlan, enclosing: ComponentPlan): BlockRenderer {
  const constants: Record<string, unknown> = { resume, located, locateInChild };
  const lines = ['case 0:'];
  let step = 0;
  for (const node of nodes) {
    if (node.kind === 'text') {
      lines.push(`  writer.printRaw(${literal(node.text)});`);
      continue;
    }
    const child = node.kind === 'component' ? childFor(node, owner) : undefined;
    const render = `render${++step}`;
    if (!child) {
      constants[render] = messageRenderer(node as MessageNode, owner.catalog);
      lines.push(`  ${render}(writer);`);
      continue;
    }
    const inline = inlineRendererOf(child);
    constants[render] = inline ?? (child.type.overrides('render') ? renderByMethod : child.render);
    const call = `pending = ${render}(${inline ? 'owner' : `owner.children[${child.index}] ?? owner.createChild(${child.index})`}, writer, cycle);`;
    lines.push(
      `  ${comment(`${child.id}: ${child.type.definition.specification.name}`)}`,
      inline ? `  try { ${call} } catch (error) { throw locateInChild(error, owner, ${child.index}); }` : `  ${call}`,
      `  if (pending !== undefined) return resume(${inline ? `located(pending, owner, ${child.index})` : 'pending'}, block, owner, writer, cycle, ${step});`,
      `case ${step}:`,
    );
  }

  return generate(
    `${owner.type.definition.specification.name}/${enclosing === owner ? 'template' : `${enclosing.id}/body`}`,
    constants,
    [
      'return function block(owner, writer, cycle, step) {',
      '  let pending;',
      '  switch (step) {',
      ...lines.map((line) => `    ${line}`),
      '  }',
      '};',
    ],
  );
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

/** Leaves out the components that render nothing, and joins the text around them. */
function withoutSilence(nodes: readonly TemplateNode[], owner: ComponentPlan): TemplateNode[] {
  const joined: TemplateNode[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind === 'text' && last?.kind === 'text')
      joined[joined.length - 1] = { kind: 'text', text: last.text + node.text };
    else if (node.kind !== 'component' || !rendersNothing(childFor(node, owner))) joined.push(node);
  }
  return joined;
}

function rendersNothing(plan: ComponentPlan): boolean {
  const hasCode = ['render', 'renderComponent', 'prepareForRender', 'cleanupAfterRender'].some((one) =>
    plan.type.overrides(one),
  );
  return !hasCode && plan.bindingIndexes.size === 0;
}

function childFor({ id }: ComponentNode, owner: ComponentPlan): ComponentPlan {
  return owner.children[owner.childIndexes.get(id)!]!;
}

function located(pending: PromiseLike<void>, owner: ComponentState, index: number): Promise<void> {
  return Promise.resolve(pending).catch((error: unknown) => {
    throw locateInChild(error, owner, index);
  });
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
