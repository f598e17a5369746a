import { Component, Parameter } from '../../decorators/index.js';
import { type MaybePromise, run, type Steps } from '../../flow/index.js';
import {
  AbstractComponent,
  type ActionListener,
  type ActionTarget,
  ACTIVE_FORM,
  type Binding,
  type DirectTarget,
  type Link,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { STATEFUL } from '../links/listener-links.js';
import { Body } from '../html/body.js';
import { SchemaCheck, type StandardSchema } from '../validation/schema-check.js';
import { ValidationDelegate } from '../validation/validation-delegate.js';
import { FieldNames } from './field-names.js';
import type { FormComponent } from './form-component.js';

/** The events of a form that a script can handle. */
export const FormEventType = { SUBMIT: 'submit', RESET: 'reset' } as const;
export type FormEventType = (typeof FormEventType)[keyof typeof FormEventType];

interface HiddenValue {
  readonly name: string;
  readonly id: string | null;
  readonly value: string | null;
}

/** A form. When it is submitted, its body is rewound: each field reads its value, and then the listener is called. */
@Component({
  reservedParameters: ['action'],
  description: 'Writes a form, and stores the values of its fields when it is submitted.',
})
export class Form extends AbstractComponent implements DirectTarget, ActionTarget {
  @Parameter({ type: JAVA.string, description: 'post (default) or get.' })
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
    description: 'A Standard Schema, as of zod or valibot, that checks the model once the fields are stored.',
  })
  schema: StandardSchema | null | undefined;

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
  #ownDelegate: ValidationDelegate | undefined;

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
    field.name = this.#names.next(base, field);
    this.#schemaCheck?.note(field);
    return field.name;
  }

  /** @internal */
  get fieldNames(): FieldNames {
    return this.#names;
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
    (this.#handlers ??= { submit: [], reset: [] })[type].push(functionName);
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
    return cycle.rewindForm(this, String(cycle.serviceParameters[0]));
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return run(this.#render(writer, cycle));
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
    writer.beginEmpty('input');
    writer.attributeRaw('type', 'hidden');
    writer.attribute('name', name);
    if (id) writer.attribute('id', id);
    writer.attribute('value', value);
    writer.println();
  }

  *#render(writer: MarkupWriter, cycle: RequestCycle): Steps {
    const outer = Form.get(cycle);
    if (outer) throw fault('component-nested', this.location, 'A form', outer.extendedId);
    const actionId = cycle.getNextActionId();
    this.name = this.displayName + actionId;
    this.rewinding = cycle.isRewound(this);
    this.#names = new FieldNames(
      this,
      this.rewinding ? (cycle.requestContext.getParameter(this.name) ?? '') : undefined,
    );
    [this.#hidden, this.#deferred, this.#encodingType] = [[], [], null];
    this.#handlers = undefined;
    if (this.schema) this.delegate ??= this.#ownDelegate ??= new ValidationDelegate();
    this.#schemaCheck = this.schema && this.rewinding ? new SchemaCheck(this.schema, this.delegate!) : undefined;
    const link = cycle.rewinding
      ? undefined
      : cycle.engine.getService(this.direct ? 'direct' : 'action').getLink(cycle, this, [actionId]);
    const content = writer.getNestedWriter();
    cycle.setAttribute(ACTIVE_FORM, this);
    try {
      yield this.renderBody(content, cycle);
      if (link) yield* this.#write(writer, content, link, cycle);
      else if (this.rewinding) yield* this.#finishRewind(cycle);
    } finally {
      cycle.removeAttribute(ACTIVE_FORM);
      this.rewinding = false;
      if (this.delegate) this.delegate.formComponent = null;
    }
  }

  *#write(writer: MarkupWriter, content: MarkupWriter, link: Link, cycle: RequestCycle): Steps {
    this.writeAttributes(writer, link);
    yield this.renderInformalParameters(writer, cycle);
    writer.println();
    for (const name of link.parameterNames) {
      for (const value of link.getParameterValues(name)) this.writeHiddenField(writer, name, null, value);
    }
    this.writeHiddenField(writer, this.name, null, this.#names.list);
    for (const { name, id, value } of this.#hidden) this.writeHiddenField(writer, name, id, value);
    content.close();
    writer.end(this.tag);
    if (this.#handlers)
      for (const type of Object.values(FormEventType)) this.#attachHandlers(type, this.#handlers[type], cycle);
  }

  #attachHandlers(type: FormEventType, functionNames: string[], cycle: RequestCycle): void {
    if (functionNames.length > 0)
      Body.around(this, cycle).callClient('handleFormEvent', this.name, type, functionNames);
  }

  *#finishRewind(cycle: RequestCycle): Steps {
    this.#names.checkAllMet();
    if (this.#schemaCheck) {
      const model = this.modelBinding ? yield this.modelBinding.object : this.container;
      const valid = (yield this.#schemaCheck.check(model)) as { value: unknown } | undefined;
      if (valid && this.outputBinding) this.outputBinding.object = valid.value;
    }
    for (const work of this.#deferred) yield work();
    yield this.listener?.actionTriggered(this, cycle);
    if (!this.delegate?.hasErrors) yield this.success?.actionTriggered(this, cycle);
    cycle.finishRewind();
  }
}
