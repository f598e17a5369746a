import {
  AbstractComponent,
  Component,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  renderElement,
  type RequestCycle,
} from 'nest-tapestry';
import { fault } from '../errors.js';

/** The `element` parameter of a component that may or may not render its body. */
export const ELEMENT = {
  type: 'java.lang.String',
  description: 'An element to write around the body, with the informal parameters.',
} as const;

/** Renders the body of such a component. */
export function renderBranch(
  component: AbstractComponent & { readonly element: string | null },
  writer: MarkupWriter,
  cycle: RequestCycle,
): MaybePromise<void> {
  return renderElement(component, cycle.rewinding ? null : component.element?.trim(), writer, cycle);
}

/** What the cases of one render of a Choose share. */
interface Choice {
  made: boolean;
}

@Component({ reservedParameters: ['invert'] })
abstract class Case extends AbstractComponent {
  @Parameter(ELEMENT)
  element!: string | null;

  /** Set by the Choose that directly encloses it. */
  choice: Choice | undefined;

  protected abstract get applies(): boolean;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!this.choice) throw fault('choice-misplaced', this.location, this.specification.name);
    if (this.choice.made || !this.applies) return;
    this.choice.made = true;
    return renderBranch(this, writer, cycle);
  }
}

/** One branch of a Choose. */
@Component({ description: 'A case of a Choose. It renders its body if its condition is the first that holds.' })
export class When extends Case {
  @Parameter({ description: 'Whether the case applies. It is evaluated even if an earlier case was chosen.' })
  condition!: boolean;

  protected get applies(): boolean {
    return this.condition;
  }
}

@Component({
  reservedParameters: ['condition'],
  description: 'The last case of a Choose. It renders its body if no When before it did.',
})
export class Otherwise extends Case {
  protected get applies(): boolean {
    return true;
  }
}

/** Shows the first When in its body whose condition holds. */
@Component({
  reservedParameters: ['invert'],
  description: 'Renders its body, in which only the first When that holds, or else the Otherwise, is shown.',
})
export class Choose extends AbstractComponent {
  @Parameter({ description: 'If false, nothing is rendered. Default: true.' })
  condition: boolean = true;

  @Parameter(ELEMENT)
  element!: string | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!this.condition) return;
    const choice: Choice = { made: false };
    for (const part of this.body) if (part instanceof Case) part.choice = choice;
    return renderBranch(this, writer, cycle);
  }
}
