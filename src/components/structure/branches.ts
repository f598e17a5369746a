import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { BRANCH } from '../../declarations/loader/index.js';
import {
  AbstractComponent,
  type Binding,
  isTrue,
  type MarkupWriter,
  type RequestCycle,
  INLINE,
  type InlineUse,
  templateTagOf,
  type Value,
} from '../../runtime/index.js';
import { keptElementOf, renderElement } from '../render-element.js';

/** The cycle attribute that says whether a branch was shown. It is set after the body, which may have branches too. */
const BRANCH_TAKEN = 'nest-tapestry.branch-taken';

const CONDITION = 'Null, false, zero, blank text, "false" and an empty list, set or map do not hold.';

export function noteBranch(cycle: RequestCycle, taken: boolean): void {
  cycle.setAttribute(BRANCH_TAKEN, taken);
}

@Component({ meta: { [BRANCH]: 'first' }, description: 'Renders its tag and body if a condition holds.' })
export class If extends AbstractComponent {
  @Parameter({ required: true, description: CONDITION })
  condition: unknown;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    inlineBranch(use, use.apply(holds, use.read('condition')));
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return renderBranch(this, this.condition, writer, cycle);
  }
}

@Component({
  meta: { [BRANCH]: 'middle' },
  description: 'An If that counts only where the branch before it was not shown.',
})
export class ElseIf extends AbstractComponent {
  @Parameter({ direction: 'custom', required: true, description: CONDITION })
  conditionBinding!: Binding;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    use.when(use.apply(isOpen, use.cycle), () => inlineBranch(use, use.apply(holds, use.read('condition'))));
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!isOpen(cycle)) return;
    return after(this.conditionBinding.object, (condition) => renderBranch(this, condition, writer, cycle));
  }
}

@Component({
  meta: { [BRANCH]: 'last' },
  description: 'Renders its tag and body if the If, ElseIf or For before it showed nothing.',
})
export class Else extends AbstractComponent {
  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    inlineBranch(use, use.apply(isOpen, use.cycle));
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return renderBranch(this, isOpen(cycle), writer, cycle);
  }
}

function isOpen(cycle: RequestCycle): boolean {
  return !cycle.getAttribute(BRANCH_TAKEN);
}

function inlineBranch(use: InlineUse, condition: Value): void {
  use.when(
    condition,
    () => {
      use.element(use.rewinding ? undefined : keptElementOf(use.tag));
      inlineOutcome(use, 'true');
    },
    () => inlineOutcome(use, 'false'),
  );
}

/** Notes whether a branch was shown, if another follows it. */
export function inlineOutcome(use: InlineUse, taken: Value): void {
  if (/middle|last/.test(use.next?.getProperty(BRANCH) ?? '')) use.run(use.apply(noteBranch, use.cycle, taken));
}

function renderBranch(
  branch: AbstractComponent,
  condition: unknown,
  writer: MarkupWriter,
  cycle: RequestCycle,
): MaybePromise<void> {
  if (!holds(condition)) return noteBranch(cycle, false);
  const element = cycle.rewinding ? undefined : keptElementOf(templateTagOf(branch));
  return after(renderElement(branch, element, writer, cycle), () => noteBranch(cycle, true));
}

/** Tapestry's truth, but for -1 and 0.5, which it takes for false, and an empty map, which it takes for true. */
function holds(condition: unknown): boolean {
  if (typeof condition === 'number' || typeof condition === 'bigint') return Boolean(condition);
  return condition instanceof Map ? condition.size > 0 : isTrue(condition);
}
