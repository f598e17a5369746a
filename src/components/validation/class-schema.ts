import type { ValidationError } from 'class-validator';
import type { MaybePromise } from '../../support/flow/index.js';
import type { Class } from '../../declarations/model/index.js';
import { fault } from '../errors.js';
import type { Issue, StandardSchema } from './standard-schema.js';

interface Libraries {
  readonly validator: typeof import('class-validator');
  readonly transformer: typeof import('class-transformer') | undefined;
}

type Data = Record<string, unknown>;

const schemas = new WeakMap<Class, ClassSchema>();

/** A class with decorators of class-validator as a Standard Schema. As in ValidationPipe, class-transformer has its say first. */
export class ClassSchema implements StandardSchema {
  readonly '~standard': StandardSchema['~standard'] = { validate: (model) => this.#validate(model as Data) };

  private constructor(
    private readonly type: Class,
    private readonly libraries: Libraries,
  ) {}

  /** The libraries are optional, and are loaded for the first form that needs them. */
  static of(type: Class): MaybePromise<ClassSchema> {
    return schemas.get(type) ?? ClassSchema.#load(type);
  }

  static async #load(type: Class): Promise<ClassSchema> {
    const validator = await optional(import('class-validator'));
    if (!validator) throw fault('form-schema-library-missing', undefined, type.name);
    const schema = new ClassSchema(type, { validator, transformer: await optional(import('class-transformer')) });
    if (schema.#rulesOf(type).length === 0) throw fault('form-schema-invalid', undefined);
    schemas.set(type, schema);
    return schema;
  }

  /** Whether the property has `@IsDate()`. */
  wantsDate(property: string): boolean {
    return this.#rulesOf(this.type).some(({ propertyName, name }) => propertyName === property && name === 'isDate');
  }

  async #validate(model: Data): Promise<{ value?: unknown; issues?: Issue[] }> {
    const strays: [Data, string][] = [];
    const value = this.#instanceOf(this.type, model ?? {}, strays);
    const errors = await this.libraries.validator.validate(value, { stopAtFirstError: true });
    for (const [instance, property] of strays) delete instance[property];
    return errors.length > 0 ? { issues: errors.flatMap((error) => issuesOf(error, [])) } : { value };
  }

  #rulesOf(type: Class): { propertyName: string; type: string; name?: string }[] {
    return this.libraries.validator.getMetadataStorage().getTargetValidationMetadatas(type, '', true, false);
  }

  /**
   * Only plain values go through class-transformer, which would copy all that an entity leads to. Properties without
   * rules are there for conditions such as `@ValidateIf` to see, and are listed in `strays`.
   */
  #instanceOf(type: Class, source: Data, strays: [Data, string][]): Data {
    const rules = this.#rulesOf(type);
    const ruled = new Set(rules.map(({ propertyName }) => propertyName));
    const nested = new Set(
      rules.filter((rule) => rule.type === 'nestedValidation').map(({ propertyName }) => propertyName),
    );
    const entries = [...ruled].map((name) => [name, source[name]] as const).filter(([, value]) => value !== undefined);
    // An empty object in the place of a nested one comes back as an instance of the class that `@Type` names.
    const plain = entries.flatMap(([name, value]) =>
      isPlain(value) ? [[name, value]] : nested.has(name) ? [[name, {}]] : [],
    );
    const data = Object.fromEntries(plain) as Data;
    const Dto = type as new () => Data;
    const instance = this.libraries.transformer?.plainToInstance(Dto, data) ?? Object.assign(new Dto(), data);

    for (const [name, value] of entries.filter(([, one]) => !isPlain(one))) {
      const candidates = [instance[name]?.constructor, Reflect.getMetadata('design:type', instance, name)] as Class[];
      const inner = nested.has(name) && candidates.find((one) => one && this.#rulesOf(one).length > 0);
      const convert = (item: unknown): unknown =>
        inner && !isPlain(item) ? this.#instanceOf(inner, item as Data, strays) : item;
      Reflect.set(instance, name, Array.isArray(value) ? value.map(convert) : convert(value));
    }
    for (const name of Object.keys(source)) {
      if (!ruled.has(name) && Reflect.set(instance, name, source[name])) strays.push([instance, name]);
    }
    return instance;
  }
}

function isPlain(value: unknown): boolean {
  return Array.isArray(value)
    ? value.every(isPlain)
    : typeof value !== 'object' || value === null || value instanceof Date;
}

function issuesOf({ property, constraints = {}, children = [] }: ValidationError, above: string[]): Issue[] {
  const path = [...above, property];
  return [
    ...Object.values(constraints).map((message) => ({ message, path })),
    ...children.flatMap((child) => issuesOf(child, path)),
  ];
}

async function optional<T>(loading: Promise<T>): Promise<T | undefined> {
  try {
    return await loading;
  } catch (error) {
    if (String((error as NodeJS.ErrnoException).code).endsWith('MODULE_NOT_FOUND')) return undefined;
    throw error;
  }
}
