import { isPromise } from '../../support/flow/index.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from '../instance/component-state.js';
import { locateInBinding, locateInComponent } from '../instance/error-reports.js';
import { withWrites } from '../instance/pending-writes.js';
import { finishRender, isSubmitted, renderInSteps, setParametersLater } from '../instance/render-steps.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { type Connection, connectionsOf, mayWrite } from './connections.js';
import { comment, generate } from './generate.js';

/** The code for one use of a component. */
export interface CompiledSite {
  /** Sets the invariant parameters, and notes the values that the others go back to. */
  prime(state: ComponentState): void;
  /** Sets all parameters as a render does, and leaves them so. */
  enter(state: ComponentState, cycle: RequestCycle): PromiseLike<void> | undefined;
  /** Gives the parameters the values that they have outside a render. */
  reset(state: ComponentState): void;
  /** Gives undefined unless it meets a promise. */
  render(state: ComponentState, writer: MarkupWriter, cycle: RequestCycle): PromiseLike<void> | undefined;
}

/**
 * Each use of a component gets its own code, so that every property access in it sees one class, and parameters
 * that are not bound cost nothing.
 */
export function compileSite(plan: ComponentPlan): CompiledSite {
  const constants: Record<string, unknown> = {
    isPromise,
    isSubmitted,
    locateInBinding,
    locateInComponent,
    finishRender,
    renderInSteps,
    setParametersLater,
    withWrites,
  };
  const constant = (value: unknown, hint: string): string => {
    const name = `${hint}$${Object.keys(constants).length}`;
    constants[name] = value;
    return name;
  };
  const { invariant, varying } = connectionsOf(plan, { constant });
  const written = varying.filter(({ parameter }) => parameter.direction === 'form');
  const hasHooks = plan.type.overrides('prepareForRender') || plan.type.overrides('cleanupAfterRender');
  constants.plan = plan;
  constants.invariant = invariant.map(({ binding }) => binding);
  constants.written = written.map(({ binding }) => binding);
  constants.varying = varying.map(({ binding }) => binding);

  return generate(
    `${plan.container?.type.definition.specification.name ?? 'page'}/${plan.id ?? plan.type.definition.specification.name}`,
    constants,
    [
      ...primeCode(invariant, varying),
      ...setParametersCode(varying),
      ...writeBackCode(written),
      'function reset({ component, valuesOutsideRender }) {',
      ...varying.map((one, index) => `  ${one.assign('component', `valuesOutsideRender[${index}]`)};`),
      '}',
      'const steps = { prime, setParameters, writeBack, reset, varying };',
      ...(hasHooks
        ? ['const render = (state, writer, cycle) => renderInSteps(steps, state, writer, cycle);']
        : renderCode(varying.length > 0, written.length > 0, plan.type.rendersTemplateAlone)),
      'function enter(state, cycle) {',
      '  if (state.valuesOutsideRender === undefined) prime(state);',
      '  return setParameters(state, cycle, 0, undefined);',
      '}',
      mayWrite(plan)
        ? 'return { prime, enter, reset, render: (state, writer, cycle) => withWrites(state.page, render(state, writer, cycle)) };'
        : 'return { prime, enter, reset, render };',
    ],
  );
}

function rootOf({ binding }: Connection): string {
  return `state${'.container'.repeat(binding.depth)}.component`;
}

function primeCode(invariant: Connection[], varying: Connection[]): string[] {
  return [
    'function prime(state) {',
    '  const { component } = state;',
    `  state.valuesOutsideRender = [${varying.map((one) => one.field('component')).join(', ')}];`,
    ...invariant.flatMap((one, index) => [
      `  ${comment(String(one.binding))}`,
      `  try { ${one.assign('component', one.converted(one.read(rootOf(one))))}; }`,
      `  catch (error) { throw locateInBinding(error, invariant[${index}]); }`,
    ]),
    '}',
  ];
}

/** When a promise has arrived, the function is called again with its value and the step to go on from. */
function setParametersCode(varying: Connection[]): string[] {
  const stepCode = (one: Connection, index: number): string[] => {
    const unread = one.parameter.direction === 'form' ? 'cycle.rewinding' : undefined;
    return [
      `  ${comment(String(one.binding))}`,
      `  step = ${index + 1};`,
      `  value = ${unread ? `${unread} ? undefined : ` : ''}${one.read(rootOf(one))};`,
      '  if (isPromise(value)) return setParametersLater(steps, state, cycle, step, value);',
      `case ${index + 1}:`,
      `  ${unread ? `if (!${unread}) ` : ''}${one.assign('component', one.converted('value'))};`,
    ];
  };
  return [
    'function setParameters(state, cycle, step, value) {',
    '  const { component } = state;',
    '  try {',
    '    switch (step) {',
    ...['case 0:', ...varying.flatMap(stepCode)].map((line) => `      ${line}`),
    '    }',
    '  } catch (error) {',
    '    throw locateInBinding(error, varying[step - 1]);',
    '  }',
    '}',
  ];
}

function writeBackCode(written: Connection[]): string[] {
  if (written.length === 0) return ['function writeBack() {}'];
  return [
    'function writeBack(state, cycle) {',
    '  const { component } = state;',
    '  if (!isSubmitted(component, cycle)) return;',
    ...written.map((one, index) => `  written[${index}].write(${rootOf(one)}, ${one.field('component')});`),
    '}',
  ];
}

/** The usual case in a straight line; from the first promise on, the general steps take over. */
function renderCode(hasVarying: boolean, writesBack: boolean, templateAlone: boolean): string[] {
  const onlyIfVarying = (...lines: string[]): string[] => (hasVarying ? lines : []);
  return [
    'function render(state, writer, cycle) {',
    '  try {',
    '    if (state.valuesOutsideRender === undefined) prime(state);',
    ...onlyIfVarying(
      '    const pending = setParameters(state, cycle, 0, undefined);',
      '    if (pending !== undefined) return renderInSteps(steps, state, writer, cycle, pending);',
    ),
    '    const { pendingCount } = state;',
    `    const result = ${templateAlone ? 'plan.renderTemplate(state, writer, cycle)' : 'state.component.renderComponent(writer, cycle)'};`,
    '    if (result !== undefined || state.pendingCount !== pendingCount) {',
    '      return finishRender(steps, state, cycle, result, pendingCount);',
    '    }',
    ...(writesBack ? ['    writeBack(state, cycle);'] : []),
    '  } catch (error) {',
    ...onlyIfVarying('    reset(state);'),
    '    throw locateInComponent(error, state);',
    '  }',
    ...onlyIfVarying('  reset(state);'),
    '}',
  ];
}
