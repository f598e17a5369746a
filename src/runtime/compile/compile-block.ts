import { type MaybePromise, resume } from '../../flow/index.js';
import type { MessageNode, TemplateNode } from '../../template/index.js';
import type { Renderable } from '../api/contracts.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import { type Catalog, messageOf } from '../api/messages.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from '../instance/component-state.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { rendersNothing } from './compile-site.js';
import { comment, generate, literal } from './generate.js';

/** Renders a run of a template from its `step`th component on. It gives undefined unless it meets a promise. */
export type BlockRenderer = (
  owner: ComponentState,
  writer: MarkupWriter,
  cycle: RequestCycle,
  step: number,
) => PromiseLike<void> | undefined;

/** Compiles the template of `owner`, or the part of it that the tag of `enclosing` encloses. */
export function compileBlock(nodes: readonly TemplateNode[], owner: ComponentPlan, enclosing = owner): BlockRenderer {
  const constants: Record<string, unknown> = { resume };
  const lines = ['case 0:'];
  let [text, step] = ['', 0];
  const flushText = (): void => {
    if (text !== '') lines.push(`  writer.printRaw(${literal(text)});`);
    text = '';
  };

  for (const node of nodes) {
    const child = node.kind === 'component' ? owner.children[owner.childIndexes.get(node.id)!]! : undefined;
    if (node.kind === 'text') text += node.text;
    if (node.kind === 'text' || (child && rendersNothing(child))) continue;
    flushText();
    const render = `render${++step}`;
    if (!child) {
      constants[render] = messageRenderer(node as MessageNode, owner.catalog);
      lines.push(`  ${render}(writer);`);
      continue;
    }
    constants[render] = child.type.overrides('render') ? renderByMethod : child.render;
    lines.push(
      `  ${comment(`${child.id}: ${child.type.definition.specification.name}`)}`,
      `  pending = ${render}(owner.children[${child.index}] ?? owner.createChild(${child.index}), writer, cycle);`,
      `  if (pending !== undefined) return resume(pending, block, owner, writer, cycle, ${step});`,
      `case ${step}:`,
    );
  }
  flushText();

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
