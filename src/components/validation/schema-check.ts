import { after, type MaybePromise } from '../../support/flow/index.js';
import type { Class } from '../../declarations/model/index.js';
import { fault } from '../errors.js';
import type { BoundProperty } from '../forms/bound-property.js';
import type { FormComponent } from '../forms/form-component.js';
import { ClassSchema } from './class-schema.js';
import type { Issue, StandardSchema } from './standard-schema.js';
import type { ValidationDelegate } from './validation-delegate.js';

/** A field under the name that it had in one row. */
interface Written {
  readonly field: FormComponent;
  readonly name: string;
  readonly bound: BoundProperty | undefined;
}

/** Checks the model of a submitted form, and gives each issue to the field that wrote the property which it is about. */
export class SchemaCheck {
  readonly #written: Written[] = [];
  readonly #fallbacks: [Written, string][] = [];

  private constructor(
    private readonly schema: StandardSchema,
    private readonly delegate: ValidationDelegate,
  ) {}

  static of(schema: StandardSchema | Class, delegate: ValidationDelegate): MaybePromise<SchemaCheck> {
    if ('~standard' in Object(schema)) return new SchemaCheck(schema as StandardSchema, delegate);
    if (typeof schema !== 'function') throw fault('form-schema-invalid', undefined);
    return after(ClassSchema.of(schema), (loaded) => new SchemaCheck(loaded, delegate));
  }

  /** Called as each field is rewound, while the variables of its loops are set. */
  note(field: FormComponent, name: string, bound: BoundProperty | undefined): void {
    this.#written.push({ field, name, bound });
  }

  /** That of the field which is being rewound. */
  get latestProperty(): BoundProperty | undefined {
    return this.#written.at(-1)?.bound;
  }

  /** Gives the field that is being rewound an error, unless the schema turns out to have its own words for it. */
  recordUnlessFaulted(message: string): void {
    this.#fallbacks.push([this.#written.at(-1)!, message]);
  }

  wantsDate(bound: BoundProperty | undefined): boolean {
    return bound !== undefined && this.schema instanceof ClassSchema && this.schema.wantsDate(bound.property);
  }

  /** Gives what the schema makes of the model, or undefined if there are issues. */
  check(model: unknown): MaybePromise<{ value: unknown } | undefined> {
    return after(this.schema['~standard'].validate(model), ({ value, issues }) => {
      if (issues) this.#recordIssues(issues, model);
      for (const [written, message] of this.#fallbacks) this.#record(written, message);
      this.delegate.formComponent = null;
      return issues || this.#fallbacks.length > 0 ? undefined : { value };
    });
  }

  #recordIssues(issues: readonly Issue[], model: unknown): void {
    const fields = new WrittenFields(this.#written);
    for (const issue of issues) this.#record(fields.fieldOf(issue, model), issue.message);
  }

  /** The first error of a field stands, be it that of its validator. */
  #record(written: Written | undefined, message: string): void {
    this.delegate.formComponent = written?.field ?? null;
    if (!written) return this.delegate.record(message);
    const { field, name, bound } = written;
    const lastName = field.name;
    field.name = name;
    if (!this.delegate.inError) {
      const value = bound && (bound.owner as Record<string, unknown> | null)?.[bound.property];
      if (!this.delegate.currentFieldTracking)
        this.delegate.recordFieldInputValue(typeof value === 'string' ? value : null);
      this.delegate.record(message);
    }
    field.name = lastName;
  }
}

/** Finds the field that an issue is about. */
class WrittenFields {
  readonly #byOwner = new Map<unknown, Map<string, Written>>();
  readonly #byName = new Map<string, Written>();

  constructor(all: readonly Written[]) {
    for (const written of all) {
      const { name, bound } = written;
      this.#byName.set(name, written);
      if (!bound) continue;
      const byProperty = this.#byOwner.get(bound.owner) ?? new Map<string, Written>();
      if (!byProperty.has(bound.property)) this.#byOwner.set(bound.owner, byProperty.set(bound.property, written));
    }
  }

  /** An issue deep inside a value belongs to the field that wrote the whole value. */
  fieldOf({ path: steps = [] }: Issue, model: unknown): Written | undefined {
    const path = steps.map((step) => String(typeof step === 'object' ? step.key : step));
    const owners = [model];
    for (const key of path) owners.push((owners.at(-1) as Record<string, unknown> | null | undefined)?.[key]);
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const found = this.#byOwner.get(owners[depth])?.get(path[depth]!);
      if (found) return found;
    }
    return path.length === 1 ? this.#byName.get(path[0]!) : undefined;
  }
}
