import { Asset as DeclaredAsset, Component, Parameter } from '../../declarations/decorators/index.js';
import { type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import {
  type Asset,
  type ComponentPlan,
  HOLDS_PARAMETERS,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
  stateOf,
  type TemplateTag,
  type Value,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { Form } from '../forms/form.js';
import { SIDE_FORM } from '../forms/form-internals.js';
import { readParameters } from '../forms/inline-field.js';
import { JAVA } from '../java-types.js';
import { markupOf } from '../links/inline-link.js';
import { DirectLink } from '../links/listener-links.js';
import { isInsideFormTag } from './plain-forms.js';

/** The cycle attribute that says that the markup so far loads the script for `confirm`. */
export const CONFIRM_LOADED = 'nest-tapestry.confirm-loaded';

@Component({
  omittedParameters: ['anchor', 'renderer'],
  reservedParameters: ['type', 'form', 'formaction', 'formmethod'],
  description: 'Writes a button that calls a listener by POST. In a form, it sends none of the fields.',
})
export class DirectButton extends DirectLink {
  @Parameter({ description: 'Whether the button is disabled.' })
  override disabled: boolean = false;

  @Parameter({ type: JAVA.string, description: 'A question that the visitor has to agree to first.' })
  confirm!: string | null;

  @DeclaredAsset({ private: '/nest-tapestry/confirm.client.js' })
  private readonly confirmScript!: Asset;

  /** @internal */
  static readonly [HOLDS_PARAMETERS] = true;

  /** @internal */
  static override [INLINE](use: InlineUse): boolean {
    if (use.bodyHas()) return false;
    const parameters = readParameters(use);
    if (use.rewinding) {
      use.body();
      return true;
    }
    const url = use.local(use.apply(markupOf, `${use.instance}.getLink(${use.cycle})`, 'null', use.markupWriter));
    const confirm = parameters.get('confirm');
    const loadScript = (button: DirectButton, writer: MarkupWriter, cycle: RequestCycle): void =>
      button.#loadConfirmScript(writer, cycle);
    if (confirm) use.when(confirm, () => use.callWriting(loadScript, use.instance, use.markupWriter, use.cycle));
    inlineButton(use, url, parameters);
    return true;
  }

  override trigger(cycle: RequestCycle): MaybePromise<void> {
    if (cycle.requestContext.method !== 'POST') throw fault('request-needs-post', this.location, this.extendedId);
    return super.trigger(cycle);
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return cycle.rewinding ? this.renderBody(writer, cycle) : run(this.#write(writer, cycle));
  }

  *#write(writer: MarkupWriter, cycle: RequestCycle): Steps {
    const url = this.getLink(cycle).getURL();
    const form = Form.get(cycle);
    const { plan } = stateOf(this);
    const needsOwnForm = !form && !isInsideFormTag(plan);
    if (this.confirm) this.#loadConfirmScript(writer, cycle);
    if (needsOwnForm) {
      writer.begin('form');
      writer.attribute('method', 'post');
      writer.attribute('action', url);
      writer.attribute('class', 'direct-button');
    }
    const isInput = isInputTag(plan.tag);
    if (isInput) writer.beginEmpty('input');
    else writer.begin('button');
    writer.attribute('type', 'submit');
    // A button of the form around it would be the one that the Enter key presses.
    if (form) writer.attribute('form', form[SIDE_FORM]());
    if (!needsOwnForm) {
      writer.attribute('formaction', url);
      writer.attribute('formmethod', 'post');
      writer.attribute('formnovalidate', '');
    }
    if (needsHtmxUrl(plan)) writer.attribute('hx-post', url);
    if (this.confirm) writer.attribute('data-tapestry-confirm', this.confirm);
    if (this.disabled) writer.attribute('disabled', '');
    yield this.renderInformalParameters(writer, cycle);
    if (isInput) writer.closeTag();
    else {
      yield this.renderBody(writer, cycle);
      writer.end('button');
    }
    if (needsOwnForm) writer.end('form');
  }

  /** It is written in place, since a page need not have a Body. */
  #loadConfirmScript(writer: MarkupWriter, cycle: RequestCycle): void {
    if (cycle.getAttribute(CONFIRM_LOADED)) return;
    cycle.setAttribute(CONFIRM_LOADED, true);
    const { scriptNonce } = cycle.requestContext;
    writer.begin('script');
    if (scriptNonce !== undefined) writer.attribute('nonce', scriptNonce);
    writer.attribute('src', this.confirmScript.buildURL(cycle));
    writer.end();
  }
}

/** Writes the markup of `#write`. */
function inlineButton(use: InlineUse, url: Value, parameters: ReadonlyMap<string, Value>): void {
  const form = use.local(use.apply(Form.get, use.cycle));
  const needsOwnForm = isInsideFormTag(use.plan) ? 'false' : `${form} === null`;
  const isInput = isInputTag(use.tag);
  const start = `<${isInput ? 'input' : 'button'} type="submit"`;
  const around = (before: string, markup: Value, after = '"'): void => {
    use.markup(before);
    use.printMarkup(markup);
    use.markup(after);
  };
  use.when(
    needsOwnForm,
    () => around('<form method="post" action="', url, `" class="direct-button">${start}`),
    () => {
      use.markup(start);
      use.when(form, () => around(' form="', `${use.markupWriter}.escape(${form}[${use.constant(SIDE_FORM)}]())`));
      around(' formaction="', url, '" formmethod="post" formnovalidate=""');
    },
  );
  if (needsHtmxUrl(use.plan)) around(' hx-post="', url);
  const [confirm, disabled] = [parameters.get('confirm'), parameters.get('disabled')];
  if (confirm) use.when(confirm, () => around(' data-tapestry-confirm="', `${use.markupWriter}.escape(${confirm})`));
  if (disabled) use.when(disabled, () => use.markup(' disabled=""'));
  use.attributes();
  use.markup(isInput ? '/>' : '>');
  if (!isInput) {
    use.body();
    use.markup('</button>');
  }
  use.when(needsOwnForm, () => use.markup('</form>'));
}

function isInputTag({ name }: TemplateTag): boolean {
  return name?.toLowerCase() === 'input';
}

/** Whether it has attributes of htmx but no `hx-post`, whose URL a template cannot know. */
function needsHtmxUrl({ informal }: ComponentPlan): boolean {
  const hasAny = (pattern: RegExp): boolean => informal.some(({ name }) => pattern.test(name));
  return hasAny(/^hx-/) && !hasAny(/^hx-(post|boost|disable)$/);
}
