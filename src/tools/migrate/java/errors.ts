import { errorCatalog, sentences } from '../../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'java-folder-unreadable': (folder: string) => ({
    message: `The folder of Java sources "${folder}" cannot be read.`,
    fix: 'Give --java a folder that holds .java files, such as src/main/java.',
  }),
  'java-file-unreadable': (cause: unknown) => ({
    message: 'This Java file cannot be read, so its classes are not translated.',
    fix: 'Check that it exists and that you may read it.',
    cause,
  }),
  'java-syntax': (found: string) => ({
    message: `This is not valid Java (${found}), so the classes of the file are not translated.`,
    fix: 'Correct the file, or port its classes by hand.',
  }),
  'java-class-repeated': (name: string, first: string) => ({
    message: `The class ${name} is also declared at ${first}, and that one is translated.`,
    fix: 'Leave one of the two out of the source folders.',
  }),
  'java-class-file-malformed': (why: string) => ({
    message: `This class file cannot be read (${why}), so its stub is inferred from its uses.`,
    fix: 'Replace it with a sound copy, and migrate again.',
  }),
  'java-superclass-unknown': (name: string, base: string) => ({
    message: `${name} has neither a source nor a class file, so its stub is a plain ${base}. Whatever the framework called in it, such as a check of who may see a page, is missing.`,
    fix: 'Migrate again with its source or its jar, or write that into the stub.',
  }),
  'java-resource-unknown': (reason: string) => ({
    message: `This resource is read through a stub, because ${reason}.`,
    fix: 'Migrate again with its folder in --classpath, or write the stub.',
  }),
  'java-override-bypassed': (method: string, supertype: string) => ({
    message: `${method} is translated, but code that holds the object as a ${supertype} does not call it, and gets the behaviour of ${supertype} instead.`,
    fix: 'If the two differ, have the callers declare the object as this class.',
  }),
  'async-type-unknown': (name: string, suggestion: string | undefined) => ({
    message: `--async names ${name}, which is no class or method that the application declares or uses.`,
    fix: sentences('Name a class, as in com.shop.OrderDao, or a method, as in OrderDao.find.', suggestion),
  }),
  'async-impossible': (callee: string, place: string) => ({
    message: `${callee} gives a promise, and ${place} cannot wait for one. The member that calls it here is not ported.`,
    fix: 'Get the value beforehand in a method that can wait, such as a listener or pageBeginRender, and pass it in.',
  }),
  'async-synchronized': (name: string) => ({
    message: `${name} waits inside what Java has synchronized, so other requests may run in the middle of it.`,
    fix: 'If they must not, guard it with a lock or a transaction.',
  }),
  'java-inheritance-cyclic': (name: string) => ({
    message: `The class ${name} inherits from itself.`,
    fix: 'Correct its "extends" or "implements" clause.',
  }),
});

/** Abandons the translation of one member, which then keeps its Java. It never reaches the user as an error. */
export class Untranslatable extends Error {}

/** `reason` completes "It is not ported because …". */
export function refuse(reason: string): never {
  throw new Untranslatable(reason);
}

export type Outcome<T> = { readonly value: T; readonly reason?: undefined } | { readonly reason: string };

export function outcomeOf<T>(translate: () => T): Outcome<T> {
  try {
    return { value: translate() };
  } catch (error) {
    if (error instanceof Untranslatable) return { reason: error.message };
    // The translation recurses as deeply as the Java nests.
    if (error instanceof RangeError) return { reason: 'it is nested too deeply' };
    // Java that does not compile can have any shape, and one member must not cost the whole project.
    if (error instanceof TypeError) return { reason: `the translator does not understand it (${error.message})` };
    throw error;
  }
}
