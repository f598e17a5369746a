import { after, type MaybePromise } from '../../flow/index.js';
import { fault } from '../errors.js';
import type { FormComponent } from '../forms/form-component.js';
import type { ValidationDelegate } from './validation-delegate.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of the Standard Schema interface that a form uses. */
export interface StandardSchema {
  readonly '~standard': {
    validate(
      value: unknown,
    ): MaybePromise<{ readonly value?: unknown; readonly issues?: readonly Issue[] | undefined }>;
  };
}

/** A field under the name that it had in one row. */
interface Written {
  readonly field: FormComponent;
  readonly name: string;
  readonly owner: unknown;
  readonly property: string | undefined;
}

/** The parameters through which the fields of the framework and its libraries store their values. */
const VALUE_PARAMETERS = ['value', 'selected', 'file', 'date', 'text', 'selectedList'];

/** Checks the model of a submitted form, and gives each issue to the field that wrote the property which it is about. */
export class SchemaCheck {
  readonly #written: Written[] = [];

  constructor(
    private readonly schema: StandardSchema,
    private readonly delegate: ValidationDelegate,
  ) {
    if (!('~standard' in Object(schema))) throw fault('form-schema-invalid', undefined);
  }

  /** Called as each field is rewound, while the variables of its loops are set. */
  note(field: FormComponent): void {
    const target = VALUE_PARAMETERS.map((name) => field.getBinding(name)).find(Boolean)?.target;
    this.#written.push({ field, name: field.name!, owner: target?.owner, property: target?.property });
  }

  /** Gives what the schema makes of the model, or undefined if there are issues. */
  check(model: unknown): MaybePromise<{ value: unknown } | undefined> {
    return after(this.schema['~standard'].validate(model), ({ value, issues }) => {
      for (const issue of issues ?? []) this.#record(issue, model);
      this.delegate.formComponent = null;
      return issues ? undefined : { value };
    });
  }

  /** The first error of a field stands, be it that of its validator. */
  #record({ message, path = [] }: Issue, model: unknown): void {
    const written = this.#fieldAt(
      path.map((step) => (typeof step === 'object' ? step.key : step)),
      model,
    );
    this.delegate.formComponent = written?.field ?? null;
    if (!written) return this.delegate.record(message);
    const { field, name, owner, property } = written;
    const lastName = field.name;
    field.name = name;
    if (!this.delegate.inError) {
      const value = property === undefined ? null : (owner as Record<string, unknown> | null)?.[property];
      if (!this.delegate.currentFieldTracking)
        this.delegate.recordFieldInputValue(typeof value === 'string' ? value : null);
      this.delegate.record(message);
    }
    field.name = lastName;
  }

  /** An issue deep inside a value belongs to the field that wrote the whole value. */
  #fieldAt(path: PropertyKey[], model: unknown): Written | undefined {
    const owners = [model];
    for (const key of path) owners.push((owners.at(-1) as Record<PropertyKey, unknown> | null | undefined)?.[key]);
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const found = this.#written.find(({ owner, property }) => owner === owners[depth] && property === path[depth]);
      if (found) return found;
    }
    return path.length === 1 ? this.#written.find(({ name }) => name === path[0]) : undefined;
  }
}
