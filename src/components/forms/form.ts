import { Component, Parameter } from '../../declarations/decorators/index.js';
import { isSubmissionToken, newSubmissionToken, submitOnce } from '../../engine/index.js';
import { after, always, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import type { Class } from '../../declarations/model/index.js';
import {
  AbstractComponent,
  type ActionListener,
  type ActionTarget,
  ACTIVE_FORM,
  type Binding,
  type DirectTarget,
  type Link,
  MarkupWriter,
  type RequestCycle,
  templateTagOf,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { STATEFUL } from '../links/listener-links.js';
import { Body } from '../html/body.js';
import { SchemaCheck } from '../validation/schema-check.js';
import type { StandardSchema } from '../validation/standard-schema.js';
import { ValidationDelegate } from '../validation/validation-delegate.js';
import { ValidatorException } from '../validation/validator.js';
import { boundPropertyOf, type ValueBinding } from './bound-property.js';
import { Controls, type RefusedText } from './controls.js';
import { type FieldName, FieldNames } from './field-names.js';
import { isOn } from './flag.js';
import type { FormComponent } from './form-component.js';
import {
  CONTROLS,
  CONTROLS_IF_ANY,
  FORM_KEY,
  NAME_FIELD,
  NOTE_BUTTON,
  SIDE_FORM,
  SKIP_CHECKS,
} from './form-internals.js';
import { FormKeys } from './form-keys.js';
import { enterBeforeRewind } from './form-surroundings.js';
import { printed } from './field-markup.js';
import { QueryForm } from './query-form.js';

/** The events of a form that a script can handle. */
export const FormEventType = { SUBMIT: 'submit', RESET: 'reset' } as const;
export type FormEventType = (typeof FormEventType)[keyof typeof FormEventType];

/** No component's id has a hyphen. */
const TOKEN_FIELD = 'submission-token';
const UNPROCESSABLE = 422;

interface HiddenValue {
  readonly name: string;
  readonly id: string | null;
  readonly value: string | null;
}

/** A form. When it is submitted, its body is rewound: each field reads its value, and then the listener is called. */
@Component({
  reservedParameters: ['action'],
  parameters: {
    once: {
      direction: 'custom',
      type: 'boolean',
      description: 'Whether a second submit of one render runs no listener, and leads where the first did.',
    },
  },
  description: 'Writes a form, and stores the values of its fields when it is submitted.',
})
export class Form extends AbstractComponent implements DirectTarget, ActionTarget {
  @Parameter({
    type: JAVA.string,
    description:
      'post (default) or get. In a modern template, a GET form without a listener fills @QueryParam properties.',
  })
  method!: string | null;

  @Parameter({ type: JAVA.listener, description: 'Is called after every field has been stored.' })
  listener!: ActionListener | null;

  @Parameter(STATEFUL)
  statefulBinding!: Binding | null;

  @Parameter({ description: 'If false, the whole page is rewound and not just the form. Default: true.' })
  direct: boolean = true;

  @Parameter({ type: 'org.apache.tapestry.valid.IValidationDelegate', description: 'Tracks the errors of the fields.' })
  delegate!: ValidationDelegate | null;

  @Parameter({
    description:
      'A class of class-validator, or a Standard Schema as of zod or valibot, that checks the model once the fields are stored.',
  })
  schema: StandardSchema | Class | null | undefined;

  @Parameter({
    direction: 'custom',
    description: 'What the schema checks. Default: the page or component that holds the form.',
  })
  modelBinding!: Binding | null;

  @Parameter({ direction: 'custom', description: 'Is set to what the schema makes of a valid model.' })
  outputBinding!: Binding | null;

  @Parameter({ type: JAVA.listener, description: 'Is called last, and only if the delegate has no errors.' })
  success!: ActionListener | null;

  /** Its name in the page, such as `Form0`. */
  name = '';
  /** Whether this very form was submitted and is being rewound. */
  rewinding = false;
  #names!: FieldNames;
  #hidden: HiddenValue[] = [];
  #encodingType: string | null = null;
  #handlers: Record<FormEventType, string[]> | undefined;
  #deferred: (() => unknown)[] = [];
  #schemaCheck: SchemaCheck | undefined;
  #query: QueryForm | undefined;
  #ownDelegate: ValidationDelegate | undefined;
  #submittedKey: string | undefined;
  #hasSideForm = false;
  #skipsChecks = false;
  /** What could not be stored in a submission that was not checked. The answer shows it again. */
  #unfinished: readonly RefusedText[] | undefined;
  #firstButtonSkipsChecks: boolean | undefined;
  /** The name of the first Submit that has the form checked. */
  #checkingButton: string | undefined;
  readonly #keys = new FormKeys(this);
  /** @internal */
  [FORM_KEY] = '';
  /** @internal */
  [CONTROLS_IF_ANY]: Controls | undefined = undefined;

  /** The form that is being rendered or rewound, if any. */
  static get(cycle: RequestCycle): Form | null {
    return cycle.getAttribute(ACTIVE_FORM) as Form | null;
  }

  get stateful(): boolean {
    return this.statefulBinding?.boolean ?? true;
  }

  get requiresSession(): boolean {
    return this.stateful;
  }

  /** @internal */
  get [CONTROLS](): Controls {
    this[CONTROLS_IF_ANY] ??= this.#newControls();
    return this[CONTROLS_IF_ANY];
  }

  /** The element that is written. */
  protected get tag(): string {
    return 'form';
  }

  /** What its name starts with. */
  protected get displayName(): string {
    return 'Form';
  }

  /** Names a field. A field calls this once, in render and rewind alike; a different sequence is a stale link. */
  getElementId(field: FormComponent, base: string = field.id!): string {
    this[NAME_FIELD](field, base);
    return field.name!;
  }

  /** @internal */
  [NAME_FIELD](field: FormComponent, base: string, binding?: ValueBinding): FieldName {
    const name = this.#names.next(base, field);
    field.name = this.#query?.nameOf(field) ?? name.text;
    this.#schemaCheck?.note(field, name.text, boundPropertyOf(field, binding));
    this[CONTROLS_IF_ANY]?.note(field);
    return name;
  }

  /** @internal */
  get fieldNames(): FieldNames {
    return this.#names;
  }

  /** @internal */
  [SIDE_FORM](): string {
    this.#hasSideForm = true;
    return `${this.name}-buttons`;
  }

  /** @internal */
  [SKIP_CHECKS](): void {
    this.#skipsChecks = true;
  }

  /** @internal */
  [NOTE_BUTTON](name: string, skipsChecks: boolean): void {
    this.#firstButtonSkipsChecks ??= skipsChecks;
    if (!skipsChecks) this.#checkingButton ??= name;
  }

  /** In a rewind, puts work off until every field has been stored and checked. */
  defer(work: () => unknown): void {
    this.#deferred.push(work);
  }

  /** Makes the browser call a global function on an event of the form. If it gives false, the event is cancelled. */
  addEventHandler(type: FormEventType, functionName: string): void {
    const { requestCycle } = this.page;
    if (requestCycle.rewinding) return;
    if (Form.get(requestCycle) !== this) return this.#attachHandlers(type, [functionName], requestCycle);
    this.#handlers ??= { submit: [], reset: [] };
    this.#handlers[type].push(functionName);
  }

  /** Adds a hidden field. All of them are written at the start of the form. */
  addHiddenValue(name: string, value: string | null): void;
  addHiddenValue(name: string, id: string | null, value: string | null): void;
  addHiddenValue(name: string, ...rest: (string | null)[]): void {
    this.#hidden.push({ name, id: rest.at(-2) ?? null, value: rest.at(-1) ?? null });
  }

  /** Sets the form's `enctype`, as a file field must. */
  setEncodingType(type: string): void {
    if (this.#encodingType !== null && this.#encodingType !== type)
      throw fault('form-encoding-contested', undefined, type, this.#encodingType);
    this.#encodingType = type;
  }

  trigger(cycle: RequestCycle): MaybePromise<void> {
    enterBeforeRewind(this, cycle);
    return cycle.rewindForm(this, String(cycle.serviceParameters[0]));
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const outer = Form.get(cycle);
    if (outer) throw fault('component-nested', this.location, 'A form', outer.extendedId);
    const actionId = cycle.getNextActionId();
    this.name = this.displayName + actionId;
    this.rewinding = cycle.isRewound(this);
    if (this.rewinding && cycle.requestContext.method !== 'POST' && !this.#isGet && this.tag === 'form')
      throw fault('request-needs-post', this.location, this.extendedId);
    this.#reset(cycle);
    return after(this.#keys.next(cycle), (key) => {
      this[FORM_KEY] = key;
      return this.rewinding ? this.#rewind(writer, cycle) : this.#render(actionId, writer, cycle);
    });
  }

  /** Opens the element. */
  protected writeAttributes(writer: MarkupWriter, link: Link): void {
    writer.begin(this.tag);
    writer.attribute('method', this.method ?? 'post');
    writer.attribute('name', this.name);
    writer.attribute('action', link.getURL(null, false));
    if (this.#encodingType !== null) writer.attribute('enctype', this.#encodingType);
  }

  protected writeHiddenField(writer: MarkupWriter, name: string, id: string | null, value: string | null): void {
    // A list in a form can have hundreds of these. Only a subclass of the writer could tell the two ways apart.
    if (!id && writer.constructor === MarkupWriter)
      return writer.printRaw(
        `<input type="hidden" name="${printed(writer, name)}" value="${printed(writer, value)}"/>\n`,
      );
    writer.beginEmpty('input');
    writer.attributeRaw('type', 'hidden');
    writer.attribute('name', name);
    if (id) writer.attribute('id', id);
    writer.attribute('value', value);
    writer.println();
  }

  /** In the rewind of a whole page up to another form, this only evaluates. */
  #render(actionId: string, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.#isModern) {
      if (!cycle.rewinding && this.#fillsQuery) this.#query = new QueryForm(cycle);
      this[CONTROLS_IF_ANY] = this.#newControls();
    }
    const link = cycle.rewinding
      ? undefined
      : (this.#query?.link ??
        cycle.engine.getService(this.direct ? 'direct' : 'action').getLink(cycle, this, [actionId]));
    const content = writer.getNestedWriter();
    return this.#whileActive(cycle, () =>
      after(this.renderBody(content, cycle), () => link && this.#write(writer, content, link, cycle)),
    );
  }

  #rewind(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return after(this.schema ? SchemaCheck.of(this.schema, this.delegate!) : undefined, (schemaCheck) => {
      this.#schemaCheck = schemaCheck;
      if (this.#isModern) this[CONTROLS_IF_ANY] = this.#newControls();
      const content = writer.getNestedWriter();
      return this.#whileActive(cycle, () => {
        const steps = this.#isOnce ? this.#submitOnce(content, cycle) : this.#submit(content, cycle);
        return after(run(steps), () => cycle.finishRewind());
      });
    });
  }

  /** Makes it the form that fields find, while the work lasts. */
  #whileActive(cycle: RequestCycle, work: () => MaybePromise<void>): MaybePromise<void> {
    cycle.setAttribute(ACTIVE_FORM, this);
    return always(work, () => {
      cycle.removeAttribute(ACTIVE_FORM);
      this.rewinding = false;
      if (this.delegate) this.delegate.formComponent = null;
    });
  }

  #reset({ requestContext }: RequestCycle): void {
    this.#names = new FieldNames(this, this.rewinding ? (requestContext.getParameter(this.name) ?? '') : undefined);
    this.#hidden = [];
    this.#deferred = [];
    this.#encodingType = null;
    this.#hasSideForm = false;
    this.#skipsChecks = false;
    this.#firstButtonSkipsChecks = undefined;
    this.#checkingButton = undefined;
    this.#handlers = undefined;
    this.#schemaCheck = undefined;
    this.#query = undefined;
    this[CONTROLS_IF_ANY] = undefined;
    if (this.schema || this.#ownDelegate) this.#requireDelegate();
  }

  #newControls(): Controls {
    return new Controls(this.name, {
      key: this[FORM_KEY],
      modern: this.#isModern,
      schemaCheck: this.#schemaCheck,
      query: this.#query,
      unfinished: this.#submittedKey === this[FORM_KEY] ? this.#unfinished : undefined,
      delegate: this.#requireDelegate(),
      warns: this.rewinding && this.page.engine.development,
    });
  }

  #write(writer: MarkupWriter, content: MarkupWriter, link: Link, cycle: RequestCycle): MaybePromise<void> {
    this.writeAttributes(writer, link);
    const started = after(this.renderInformalParameters(writer, cycle), () => {
      writer.println();
      this.#writeHiddenFields(writer, link, cycle);
      if (this.#firstButtonSkipsChecks) this.#writeDefaultButton(writer);
      if (this.#submittedKey === this[FORM_KEY] && this[CONTROLS_IF_ANY]) return this.#answerErrors(writer, cycle);
    });
    return after(started, () => {
      content.close();
      writer.end(this.tag);
      if (this.#hasSideForm) writer.printRaw(`<form id="${this[SIDE_FORM]()}" method="post" hidden></form>`);
      if (this.#handlers)
        for (const type of Object.values(FormEventType)) this.#attachHandlers(type, this.#handlers[type], cycle);
    });
  }

  #writeHiddenFields(writer: MarkupWriter, link: Link, cycle: RequestCycle): void {
    for (const name of link.parameterNames) {
      for (const value of link.getParameterValues(name)) this.writeHiddenField(writer, name, null, value);
    }
    if (this.#query) return;
    this.writeHiddenField(writer, this.name, null, this.#names.finish());
    for (const { name, id, value } of this.#hidden) this.writeHiddenField(writer, name, id, value);
    if (this.#isOnce) this.writeHiddenField(writer, TOKEN_FIELD, null, newSubmissionToken(cycle));
  }

  /** The Enter key presses a form's first button, which should not be one such as "Remove" or "Back". */
  #writeDefaultButton(writer: MarkupWriter): void {
    writer.beginEmpty('input');
    writer.attribute('type', 'submit');
    if (!this.success && this.#checkingButton) writer.attribute('name', this.#checkingButton);
    writer.attribute('hidden', '');
    writer.println();
  }

  #attachHandlers(type: FormEventType, functionNames: string[], cycle: RequestCycle): void {
    if (functionNames.length > 0)
      Body.around(this, cycle).callClient('handleFormEvent', this.name, type, functionNames);
  }

  get #isModern(): boolean {
    return templateTagOf(this).modern;
  }

  get #isGet(): boolean {
    return this.method?.toLowerCase() === 'get';
  }

  get #fillsQuery(): boolean {
    return this.#isGet && !this.getBinding('listener') && !this.getBinding('success');
  }

  get #isOnce(): boolean {
    return isOn(this.getBinding('once'));
  }

  get #hasSucceeded(): boolean {
    return !this.#skipsChecks && !this.delegate?.hasErrors;
  }

  #requireDelegate(): ValidationDelegate {
    if (this.delegate) return this.delegate;
    this.#ownDelegate ??= new ValidationDelegate();
    this.delegate = this.#ownDelegate;
    return this.delegate;
  }

  /** Whoever gives the form a delegate shows its errors as they like. */
  #answerErrors(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!this.delegate?.hasErrors) return;
    const { response } = cycle.requestContext;
    if (this[CONTROLS].modern && response.status === 200) response.status = UNPROCESSABLE;
    if (this.delegate === this.#ownDelegate) return this[CONTROLS].writeOtherErrors(writer, cycle);
  }

  *#submitOnce(content: MarkupWriter, cycle: RequestCycle): Steps {
    const token = cycle.requestContext.getParameter(TOKEN_FIELD);
    if (!isSubmissionToken(token)) throw fault('form-value-missing', this.location, TOKEN_FIELD);
    const submit = (): MaybePromise<boolean> => after(run(this.#submit(content, cycle)), () => this.#hasSucceeded);
    if (!(yield submitOnce(cycle, token, submit))) throw fault('form-still-running', this.location);
  }

  *#submit(content: MarkupWriter, cycle: RequestCycle): Steps {
    this.#submittedKey = this[FORM_KEY];
    yield this.renderBody(content, cycle);
    this.#names.checkAllMet();
    if (this.#skipsChecks) {
      // The delegate goes by the names of fields, which pass to other rows when the listener removes one.
      this.#unfinished = this[CONTROLS_IF_ANY]?.refused;
      this.delegate?.clear();
    } else if (this.#schemaCheck) {
      const model = this.modelBinding ? yield this.modelBinding.object : this.container;
      const valid = (yield this.#schemaCheck.check(model)) as { value: unknown } | undefined;
      if (valid) yield this.outputBinding?.write(valid.value);
    }
    try {
      for (const work of this.#deferred) yield work();
      if (this.#skipsChecks) return;
      yield this.listener?.actionTriggered(this, cycle);
      if (this.#hasSucceeded) yield this.success?.actionTriggered(this, cycle);
    } catch (error) {
      if (!(error instanceof ValidatorException && this[CONTROLS_IF_ANY]?.modern)) throw error;
      this.delegate!.formComponent = null;
      this.delegate!.record(error);
    }
  }
}
