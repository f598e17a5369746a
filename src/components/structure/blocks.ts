import { Component, Parameter } from '../../declarations/decorators/index.js';
import { always, type MaybePromise } from '../../support/flow/index.js';
import {
  AbstractComponent,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type Renderable,
  RENDERS_OTHERS,
  type RequestCycle,
  type Site,
  type SiteRenderer,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';

/** A part of a template that is only rendered where a RenderBlock asks for it. */
@Component({ allowInformalParameters: false, description: 'Holds a part of a template for a RenderBlock to render.' })
export class Block extends AbstractComponent {
  /** The RenderBlock that is rendering it. */
  inserter: AbstractComponent | null = null;
}

/** Makes a Block fit a parameter that takes something to render. */
export class BlockRenderer implements Renderable {
  constructor(private readonly block: Block) {}

  render(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return this.block.renderBody(writer, cycle);
  }
}

/** Renders a Block. */
@Component({ allowBody: false, description: 'Renders a Block, which may be that of another component or page.' })
export class RenderBlock extends AbstractComponent {
  /** @internal */
  static readonly [RENDERS_OTHERS] = true;

  @Parameter({ type: 'org.apache.tapestry.components.Block', description: 'What to render. Null renders nothing.' })
  block!: Block | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const { block } = this;
    if (!block) return;
    const outer = block.inserter;
    block.inserter = this;
    return always(
      () => block.renderBody(writer, cycle),
      () => {
        block.inserter = outer;
      },
    );
  }
}

/** Renders the body of its container. */
@Component({
  allowBody: false,
  allowInformalParameters: false,
  description: "Renders what its container's tag encloses.",
})
export class RenderBody extends AbstractComponent {
  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    return use.containerBody();
  }

  static compile(site: Site): SiteRenderer {
    return (frame, writer, cycle) => site.renderContainerBody(frame, writer, cycle);
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return this.container!.renderBody(writer, cycle);
  }
}

/** Lets another object render. */
@Component({ allowBody: false, allowInformalParameters: false, description: 'Lets an object write markup.' })
export class Delegator extends AbstractComponent {
  /** @internal */
  static readonly [RENDERS_OTHERS] = true;

  @Parameter({
    type: JAVA.renderable,
    description: 'An object with a method render(writer, cycle). Null renders nothing.',
  })
  delegate!: Renderable | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return this.delegate?.render(writer, cycle);
  }
}
