import { Asset as DeclaredAsset, Component, Parameter } from '../../declarations/decorators/index.js';
import { type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import { type Asset, type MarkupWriter, type RequestCycle, templateTagOf } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { Form } from '../forms/form.js';
import { SIDE_FORM } from '../forms/form-internals.js';
import { JAVA } from '../java-types.js';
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
    const needsOwnForm = !form && !isInsideFormTag(this);
    if (this.confirm) this.#loadConfirmScript(writer, cycle);
    if (needsOwnForm) {
      writer.begin('form');
      writer.attribute('method', 'post');
      writer.attribute('action', url);
      writer.attribute('class', 'direct-button');
    }
    const isInput = templateTagOf(this).name?.toLowerCase() === 'input';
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
    if (this.#needsHtmxUrl) writer.attribute('hx-post', url);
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

  /** Whether it has attributes of htmx but no `hx-post`, whose URL a template cannot know. */
  get #needsHtmxUrl(): boolean {
    const names = this.hasInformalParameters ? [...this.bindings.keys()] : [];
    return (
      names.some((name) => name.startsWith('hx-')) && !names.some((name) => /^hx-(post|boost|disable)$/.test(name))
    );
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
