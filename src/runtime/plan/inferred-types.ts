import { declaresParameterField, hasWrittenType, writtenTypeOf } from '../../declarations/decorators/index.js';
import type { Class, ParameterSpecification } from '../../declarations/model/index.js';
import { type Conversion, isTrue, toDouble } from '../api/conversions.js';

const CONVERSIONS = new Map<string | undefined, Conversion>([
  ['number', (value, binding) => (typeof value === 'string' ? toDouble(value, binding) : value)],
  ['boolean', (value) => (value === null || value === undefined ? value : isTrue(value))],
  ['string', (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value)],
]);

/** Converts for the parameters whose type the compiler does not record: `size = 10`, or `size: number | null`. */
export class InferredTypes {
  readonly #fields: readonly string[];
  /** By field, `typeof` its initial value. */
  #initial: ReadonlyMap<string, string> | undefined;

  constructor(
    private readonly type: Class,
    parameters: readonly ParameterSpecification[],
  ) {
    this.#fields = parameters
      .filter(
        ({ type: stated, direction, propertyName }) =>
          stated === undefined && direction !== 'custom' && declaresParameterField(type, propertyName),
      )
      .map(({ propertyName }) => propertyName);
  }

  /** Takes a new instance, before any parameter is set. */
  learnFrom(instance: object): void {
    this.#initial ??= new Map(this.#fields.map((field) => [field, typeof Reflect.get(instance, field)]));
  }

  conversionOf(field: string): Conversion | undefined {
    if (!this.#fields.includes(field)) return undefined;
    if (hasWrittenType(this.type, field)) {
      const written = writtenTypeOf(this.type, field);
      return written?.isArray ? undefined : CONVERSIONS.get(written?.name.toLowerCase());
    }
    return (value, binding) => {
      const convert = CONVERSIONS.get(this.#initial?.get(field));
      return convert ? convert(value, binding) : value;
    };
  }
}
