import { Charset } from '../../support/resources/index.js';
import { RequestParameters } from './request-parameters.js';

export const UTF_8 = Charset.named('UTF-8');

export const AMPERSAND = 38;
const SPACE = 32;
const PERCENT = 37;
const PLUS = 43;
const EQUALS = 61;
const NOT_ASCII = /[^\0-\x7f]/;

/** By byte, its value as a hexadecimal digit, or -1. */
const HEX_DIGITS = Int8Array.from({ length: 256 }, (_, byte) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()),
);

/** No field's name can reach an inherited member, and yet V8 keeps it fast, unlike what `Object.create(null)` makes. */
class FormFields {
  [name: string]: string | string[];

  static {
    Reflect.deleteProperty(this.prototype, 'constructor');
    Object.freeze(Object.setPrototypeOf(this.prototype, null));
  }
}

/** The body of a URL-encoded form. The platform and the engine both want its fields, which are decoded once. */
export class EncodedForm {
  #inUtf8: RequestParameters | undefined;

  constructor(
    private readonly bytes: Buffer,
    private readonly mostFields: number,
  ) {}

  parametersIn(charset: Charset): RequestParameters {
    if (!charset.isUtf8) return this.#decode(charset);
    this.#inUtf8 ??= this.#decode(charset);
    return this.#inUtf8;
  }

  /** For `request.body`, where middleware and guards, such as Passport's, look for them. */
  toFields(): Record<string, string | string[]> {
    const fields = new FormFields();
    this.parametersIn(UTF_8).copyTo(fields);
    return fields;
  }

  /** A name or value is decoded whole: in Shift_JIS, Big5 and GBK a second byte may be a letter, which is not escaped. */
  #decode(charset: Charset): RequestParameters {
    const { bytes, ends, isAscii } = unescaped(this.bytes);
    // One call into Node serves all the pieces that are ASCII, and so the same in every character set.
    const text = bytes.toString('latin1', 0, ends.at(-1) ?? 0);
    const piece = (index: number): string => {
      const [start, end] = [index === 0 ? 0 : ends[index - 1], ends[index]];
      const latin1 = text.slice(start, end);
      return isAscii || !NOT_ASCII.test(latin1) ? latin1 : charset.decode(bytes.subarray(start, end));
    };
    const parameters = new RequestParameters(this.mostFields);
    for (let index = 0; index < ends.length; index += 2) parameters.add(piece(index), piece(index + 1));
    return parameters;
  }
}

/** The bytes of the names and values in turn, and where each of those ends. A `%` that starts no escape stays. */
function unescaped(form: Buffer): { bytes: Buffer; ends: number[]; isAscii: boolean } {
  const size = form.length;
  const bytes = Buffer.allocUnsafe(size);
  const ends: number[] = [];
  let length = 0;
  let allBits = 0;
  for (let index = 0; index < size; index++) {
    if (form[index] === AMPERSAND) continue;
    let nameEnd = -1;
    for (; index < size && form[index] !== AMPERSAND; index++) {
      const byte = form[index]!;
      if (byte === EQUALS && nameEnd < 0) {
        nameEnd = length;
        continue;
      }
      const escaped = byte === PERCENT && index + 2 < size ? byteOf(form[index + 1]!, form[index + 2]!) : -1;
      if (escaped >= 0) index += 2;
      const meant = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
      bytes[length++] = meant;
      allBits |= meant;
    }
    ends.push(nameEnd < 0 ? length : nameEnd, length);
  }
  return { bytes, ends, isAscii: allBits < 128 };
}

/** Negative unless both are hexadecimal digits. */
function byteOf(high: number, low: number): number {
  return (HEX_DIGITS[high]! << 4) | HEX_DIGITS[low]!;
}
