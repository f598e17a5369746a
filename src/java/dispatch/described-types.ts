import { type ApiTable, type ApiType, Description, frameworkApi, javascript, jdkApi, wholeApi } from '../api/index.js';
import { once } from '../values/once.js';

/** A type, and the description that its names are looked up in. */
export interface Described {
  readonly type: ApiType;
  readonly description: Description;
}

function lazily(table: () => ApiTable): () => Description {
  return once(() => new Description(table()));
}

/** What expressions and scripts may name and make. */
export const jdkDescription = lazily(jdkApi);

const frameworkDescription = lazily(() => ({ ...frameworkApi(), ...javascript() }));

/** Only an instance that translated code has made, such as a File, needs it. */
const wholeDescription = lazily(wholeApi);

export function described(javaName: string): Described | undefined {
  const descriptions = javaName.startsWith('java.')
    ? [jdkDescription, frameworkDescription, wholeDescription]
    : [frameworkDescription];
  for (const describe of descriptions) {
    const description = describe();
    const type = description.types.get(javaName);
    if (type) return { type, description };
  }
  return undefined;
}
