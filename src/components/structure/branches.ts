import { Component, Parameter } from '../../decorators/index.js';
import { after, isPromise, type MaybePromise } from '../../flow/index.js';
import { BRANCH } from '../../loader/index.js';
import {
  AbstractComponent,
  type Binding,
  isTrue,
  type MarkupWriter,
  type RequestCycle,
  type Site,
  type SiteRenderer,
  templateTagOf,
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

  static compile(site: Site): SiteRenderer | undefined {
    if (!site.anonymous) return undefined;
    const [read, element] = [site.reader('condition')!, keptElementOf(site.tag)];
    const branch = (condition: unknown, ...[frame, writer, cycle]: Parameters<SiteRenderer>): MaybePromise<void> => {
      if (!holds(condition)) return noteBranch(cycle, false);
      const body =
        element && !cycle.rewinding
          ? site.renderElement(element, frame, writer, cycle)
          : site.renderBody(frame, writer, cycle);
      return body ? body.then(() => noteBranch(cycle, true)) : noteBranch(cycle, true);
    };
    return (frame, writer, cycle) => {
      const condition = read(frame);
      return isPromise(condition)
        ? condition.then((arrived) => branch(arrived, frame, writer, cycle))
        : branch(condition, frame, writer, cycle);
    };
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

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.getAttribute(BRANCH_TAKEN)) return;
    return after(this.conditionBinding.object, (condition) => renderBranch(this, condition, writer, cycle));
  }
}

@Component({
  meta: { [BRANCH]: 'last' },
  description: 'Renders its tag and body if the If, ElseIf or For before it showed nothing.',
})
export class Else extends AbstractComponent {
  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return renderBranch(this, !cycle.getAttribute(BRANCH_TAKEN), writer, cycle);
  }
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
