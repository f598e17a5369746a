import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';

/** The classes whose instances may be stored. */
export interface StorableClasses {
  nameOf(type: object): string | undefined;
  resolve(name: string): object | undefined;
  /** Makes the instance that stored fields are put on. Without this, no constructor runs. */
  blank?(type: object): object;
  /** Whether a field with this value, such as an injected provider, is left out. */
  isTransient?(value: object): boolean;
}

export interface Class {
  readonly name: string;
  readonly prototype: object;
  fromStored?(stored: unknown): unknown;
}

const NATIVE_SOURCE = /^function \w*\(\) \{ \[native code\] \}$/;
/** What TypeScript, SWC and esbuild make of `this.#x` for a target before ES2022. */
const LOWERED_PRIVATE_ACCESS = /(?:__classPrivateField[GS]et|_class_private_field_\w+|__private(?:Get|Set|Add))\(this,/;

/** A class and those it extends, nearest first. */
export function lineageOf(type: Class): Class[] {
  const lineage: Class[] = [];
  for (let link = type; link?.prototype; link = Object.getPrototypeOf(link) as Class) lineage.push(link);
  return lineage;
}

/** The value of a static field. A static getter is not run. */
export function staticField(type: object, name: string): unknown {
  return Object.getOwnPropertyDescriptor(type, name)?.value;
}

/** Why copying an instance's fields would not copy the instance, if there is a reason. */
export function hiddenStateOf(type: Class): string | undefined {
  for (const ancestor of lineageOf(type)) {
    const source = Function.prototype.toString.call(ancestor);
    if (NATIVE_SOURCE.test(source)) {
      if (ancestor.name !== 'Object') return `is built on ${ancestor.name}`;
    } else if (LOWERED_PRIVATE_ACCESS.test(source) || declaresPrivateMembers(source)) {
      return 'has #private members';
    }
  }
  return undefined;
}

/** Reflection cannot see `#private` members; only the source shows them. */
function declaresPrivateMembers(source: string): boolean {
  if (!source.startsWith('class') || !source.includes('#')) return false;
  // Few stored classes get this far, so the parser is loaded late.
  const { parseExpressionAt } = createRequire(import.meta.url)('acorn') as typeof Acorn;
  try {
    const options = { ecmaVersion: 'latest', sourceType: 'module', checkPrivateFields: false } as const;
    const { body } = parseExpressionAt(source, 0, options) as Acorn.ClassExpression;
    return body.body.some(
      (member) => member.type !== 'StaticBlock' && !member.static && member.key.type === 'PrivateIdentifier',
    );
  } catch {
    // The syntax is newer than the parser.
    return source.includes('this.#');
  }
}
