import { charsetOf, type Encoding } from '../io/bytes.js';
import { present } from '../values/catching.js';
import { IllegalArgumentException } from '../values/exceptions.js';

/** `java.net.URLEncoder`. */
export const URLEncoder = {
  encode: (text: string, encoding?: Encoding): string => charsetOf(encoding).urlEncode(present(text)),
};

/** `java.net.URLDecoder`. */
export const URLDecoder = {
  decode(text: string, encoding?: Encoding): string {
    const charset = charsetOf(encoding);
    if (/%(?![\da-f]{2})/i.test(present(text)))
      throw new IllegalArgumentException('URLDecoder: Incomplete or illegal escape (%) pattern');
    return charset.urlDecode(text);
  },
};
