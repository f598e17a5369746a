import { Charset } from '../../support/resources/index.js';
import { decodePairs } from './request-parameters.js';

export const UTF_8 = Charset.named('UTF-8');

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
  #inUtf8: readonly string[] | undefined;

  constructor(
    private readonly bytes: Buffer,
    private readonly mostFields: number,
  ) {}

  /** Names and values in turn; one pair more than the limit if there are too many. */
  pairsIn(charset: Charset): readonly string[] {
    if (!charset.isUtf8) return this.#decode(charset);
    this.#inUtf8 ??= this.#decode(charset);
    return this.#inUtf8;
  }

  /** For `request.body`, where middleware and guards, such as Passport's, look for them. */
  toFields(): Record<string, string | string[]> {
    const pairs = this.pairsIn(UTF_8);
    const fields = new FormFields();
    for (let index = 0; index < pairs.length; index += 2) {
      const name = pairs[index]!;
      const value = pairs[index + 1]!;
      const earlier = fields[name];
      if (earlier === undefined) fields[name] = value;
      else if (typeof earlier === 'string') fields[name] = [earlier, value];
      else earlier.push(value);
    }
    return fields;
  }

  #decode(charset: Charset): string[] {
    return decodePairs(this.bytes.toString('latin1'), (bytes) => charset.urlDecodeBytes(bytes), this.mostFields + 1);
  }
}
