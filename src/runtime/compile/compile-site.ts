import { isPromise, literal, memberOf } from '../../support/flow/index.js';
import { readProperty } from '../../java/index.js';
import type { ParameterSpecification } from '../../declarations/model/index.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from '../instance/component-state.js';
import { locateInBinding, locateInComponent } from '../instance/error-reports.js';
import { awaitRender } from '../instance/pending-markup.js';
import { withWrites } from '../instance/pending-writes.js';
import { finishRender, isSubmitted, renderInSteps, setParametersLater } from '../instance/render-steps.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { setterMethodOf } from '../plan/enhanced-class.js';
import { comment, generate } from './generate.js';
import { compiles, getterOf } from './parameter-reading.js';

/** The code for one use of a component. */
export interface CompiledSite {
  /** Sets the invariant parameters, and notes the values that the others go back to. */
  prime(state: ComponentState): void;
  /** Sets all parameters as a render does, and leaves them so. */
  enter(state: ComponentState, cycle: RequestCycle): PromiseLike<void> | undefined;
  /** Gives the parameters the values that they have outside a render. */
  reset(state: ComponentState): void;
  /** Ends what `enter` has begun, after the template has been rendered. */
  leave(state: ComponentState): PromiseLike<void> | undefined;
  /** Gives undefined unless it meets a promise. */
  render(state: ComponentState, writer: MarkupWriter, cycle: RequestCycle): PromiseLike<void> | undefined;
}

/** A bound `in` or `form` parameter, and the code that moves its value. */
interface Connection {
  readonly parameter: ParameterSpecification;
  readonly binding: BindingPlan;
  readonly root: string;
  /** The name of the constant that holds the binding; others are named after it. */
  readonly constant: string;
  readonly field: string;
  assign(value: string): string;
  convert(value: string): string;
}

/**
 * Each use of a component gets its own code, so that every property access in it sees one class, and parameters
 * that are not bound cost nothing.
 */
export function compileSite(plan: ComponentPlan): CompiledSite {
  const constants: Record<string, unknown> = {
    awaitRender,
    isPromise,
    isSubmitted,
    locateInBinding,
    locateInComponent,
    readProperty,
    finishRender,
    renderInSteps,
    setParametersLater,
    withWrites,
  };
  const connections = connectionsOf(plan, constants);
  const varying = connections.filter((connection) => !isInvariant(connection));
  const written = varying.filter(({ parameter }) => parameter.direction === 'form');
  const hasHooks = plan.type.overrides('prepareForRender') || plan.type.overrides('cleanupAfterRender');
  const afterWrites = (result: string): string => (mayWrite(plan) ? `withWrites(state.page, ${result})` : result);
  constants.plan = plan;
  constants.varying = varying.map(({ binding }) => binding);

  return generate(
    `${plan.container?.type.definition.specification.name ?? 'page'}/${plan.id ?? plan.type.definition.specification.name}`,
    constants,
    [
      ...primeCode(connections.filter(isInvariant), varying),
      ...setParametersCode(varying),
      ...writeBackCode(written),
      'function reset({ component, valuesOutsideRender }) {',
      ...varying.map(({ assign }, index) => `  ${assign(`valuesOutsideRender[${index}]`)};`),
      '}',
      'const steps = { prime, setParameters, writeBack, reset, varying };',
      ...(hasHooks
        ? ['const render = (state, writer, cycle) => renderInSteps(steps, state, writer, cycle);']
        : renderCode(varying.length > 0, written.length > 0, plan.type.rendersTemplateAlone)),
      'function enter(state, cycle) {',
      '  if (state.valuesOutsideRender === undefined) prime(state);',
      '  return setParameters(state, cycle, 0, undefined);',
      '}',
      'function leave(state) {',
      '  reset(state);',
      '  const checked = state.pendingMarkup && awaitRender(state, undefined, false);',
      `  return ${afterWrites('checked')};`,
      '}',
      mayWrite(plan)
        ? `return { prime, enter, reset, leave, render: (state, writer, cycle) => ${afterWrites('render(state, writer, cycle)')} };`
        : 'return { prime, enter, reset, leave, render };',
    ],
  );
}

function mayWrite(plan: ComponentPlan): boolean {
  return plan.type.parameters.some(
    ({ name, direction }) => direction !== 'in' && plan.bindingNamed(name)?.kind === 'expression',
  );
}

/** In Tapestry's order: by name, but `disabled` last. */
function connectionsOf(plan: ComponentPlan, constants: Record<string, unknown>): Connection[] {
  const order = ({ name }: ParameterSpecification): string => (name === 'disabled' ? '\uffff' : name);
  return plan.type.parameters
    .filter(({ name, direction }) => (direction === 'in' || direction === 'form') && plan.bindingIndexes.has(name))
    .sort((a, b) => (order(a) < order(b) ? -1 : 1))
    .map((parameter, index): Connection => {
      const binding = plan.bindingNamed(parameter.name)!;
      const [constant, conversion] = [`binding${index}`, plan.type.conversionOf(parameter)];
      const setter = setterMethodOf(plan.type.class, parameter.propertyName);
      const field = setter
        ? `readProperty(component, ${literal(parameter.propertyName)})`
        : `component${memberOf(parameter.propertyName)}`;
      Object.assign(constants, {
        [constant]: binding,
        [`${constant}Get`]: getterOf(plan, parameter),
        [`${constant}Convert`]: conversion,
      });
      return {
        parameter,
        binding,
        constant,
        field,
        root: `state${'.container'.repeat(binding.depth)}.component`,
        assign: (value) => (setter ? `component${memberOf(setter)}(${value})` : `${field} = ${value}`),
        convert: (value) => (conversion ? `${constant}Convert(${value}, ${constant})` : value),
      };
    });
}

function isInvariant({ binding, parameter }: Connection): boolean {
  return parameter.direction === 'in' && compiles(binding) && binding.invariant;
}

function primeCode(invariant: Connection[], varying: Connection[]): string[] {
  return [
    'function prime(state) {',
    '  const { component } = state;',
    `  state.valuesOutsideRender = [${varying.map(({ field }) => field).join(', ')}];`,
    ...invariant.flatMap(({ binding, constant, root, assign, convert }) => [
      `  ${comment(String(binding))}`,
      `  try { ${assign(convert(`${constant}Get(${root})`))}; } catch (error) { throw locateInBinding(error, ${constant}); }`,
    ]),
    '}',
  ];
}

/** It can be entered again at any step, with the value that was promised for it. */
function setParametersCode(varying: Connection[]): string[] {
  const stepCode = ({ parameter, binding, constant, root, assign, convert }: Connection, index: number): string[] => {
    const unread = parameter.direction === 'form' ? 'cycle.rewinding' : undefined;
    return [
      `  ${comment(String(binding))}`,
      `  step = ${index + 1};`,
      `  value = ${unread ? `${unread} ? undefined : ` : ''}${constant}Get(${root});`,
      '  if (isPromise(value)) return setParametersLater(steps, state, cycle, step, value);',
      `case ${index + 1}:`,
      `  ${unread ? `if (!${unread}) ` : ''}${assign(convert('value'))};`,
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
    ...written.map(({ constant, root, field }) => `  ${constant}.write(${root}, ${field});`),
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
