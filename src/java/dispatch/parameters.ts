import { convert } from '../values/conversion.js';
import { isArrayLike, isNull, isNumeric, isPlainObject } from '../values/kinds.js';
import { ObjectMap } from '../values/maps.js';
import { narrow } from '../values/numbers.js';
import { javaString } from '../values/printing.js';
import { componentType, isFloating, type MaybeType, primitiveOf, STRING } from '../values/static-types.js';
import { TypedNumber } from '../values/typed-number.js';
import type { Described } from './described-types.js';
import { instanceTestOf } from './templates.js';

/** Whether a value is of a type as it is. Its static type, where that is known, tells 2.0 from 2. */
export type Fit = (value: unknown, type?: MaybeType) => boolean;

/** The types that a number's value does not tell. */
const TELLING_TYPES = /byte|short|long|float|double/;

const ANYTHING: Fit = () => true;
const isWhole: Fit = (value, type) => Number.isInteger(value) && !isFloating(type);

export const FITS: Readonly<Record<string, Fit>> = {
  boolean: (value) => typeof value === 'boolean',
  char: (value) => typeof value === 'string' && value.length === 1,
  byte: (value, type) => isWhole(value, type) && narrow(value as number, 'byte') === value,
  short: (value, type) => isWhole(value, type) && narrow(value as number, 'short') === value,
  int: (value, type) => isWhole(value, type) && primitiveOf(type) !== 'long',
  long: (value, type) => typeof value === 'bigint' || isWhole(value, type),
  float: (value, type) => typeof value === 'number' && primitiveOf(type) === 'float',
  double: (value) => typeof value === 'number',
};

/** One parameter of a described method. */
export class Parameter {
  /** As it is written, without type arguments. */
  readonly name: string;
  readonly #owner: Described;
  #fits: Fit | undefined;

  constructor(written: string, owner: Described) {
    this.name = written.replace(/<.*>/, '').replace(/\.\.\.$/, '');
    this.#owner = owner;
  }

  get fits(): Fit {
    this.#fits ??= fitOf(this.name, this.#owner);
    return this.#fits;
  }

  /** Whether a value that fits is handed over as it is. */
  get isPlain(): boolean {
    return !['Text', 'Typed', 'Map'].includes(this.name);
  }

  /** The value as the template takes it, or undefined. */
  adapt(value: unknown, type: MaybeType, converting: boolean): unknown {
    const { name } = this;
    if (name === 'Text') return javaString(value, type);
    if (name === 'Typed')
      return isNumeric(value) && TELLING_TYPES.test(primitiveOf(type) ?? '')
        ? new TypedNumber(value, primitiveOf(type)!)
        : value;
    if (this.fits(value, type)) return name === 'Map' && isPlainObject(value) ? new ObjectMap(value) : value;
    if (!converting) return undefined;
    if (isNull(value)) return primitiveOf(name) === name ? undefined : null;
    const target = name === 'CharSequence' ? STRING : (fullNameOf(name, this.#owner) ?? name);
    const converted = convert(value, target, type);
    return converted !== undefined && this.fits(converted, target) ? converted : undefined;
  }
}

export function fullNameOf(name: string, { type, description }: Described): string | undefined {
  return description.find(name, type)?.name;
}

function fitOf(name: string, { type: user, description }: Described): Fit {
  if (name.endsWith('[]')) return arrayFit(componentType(name)!);
  const primitive = primitiveOf(name);
  if (primitive) return FITS[primitive]!;
  // The commonest tests are written out, since all compiled ones share one slow call.
  if (name === 'String') return (value) => typeof value === 'string';
  if (name === 'BigInteger') return (value) => typeof value === 'bigint';
  const type = name === 'Object' ? undefined : description.find(name, user);
  const test = type && instanceTestOf({ type, description });
  return test ? (value) => !isNull(value) && test(value) : ANYTHING;
}

/** An array does not tell what it is an array of, so that goes by its static type where that is known. */
function arrayFit(component: string): Fit {
  const kindOf = (name: string): string => (primitiveOf(name) === name ? name : 'Object');
  return (value, type) => {
    const known = componentType(type);
    if (!isArrayLike(value)) return false;
    if (known) return kindOf(known) === kindOf(component);
    return component !== 'char' || (value.length > 0 && value.every((one) => FITS.char!(one)));
  };
}
