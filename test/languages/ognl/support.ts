import { TapestryError } from '../../../src/support/diagnostics/index.js';
import { type ClassResolver, jdkClass, jdkClasses } from '../../../src/java/index.js';
import { type CompiledExpression, compileExpression, type CompileOptions } from '../../../src/languages/ognl/index.js';

export function classesWith(own: Record<string, object>): ClassResolver {
  const entries = Object.entries(own);
  return {
    resolve: (name) => entries.find((entry) => entry[0] === name)?.[1] ?? jdkClass(name),
    nameOf: (type) => entries.find((entry) => entry[1] === type)?.[0] ?? jdkClasses.nameOf(type),
  };
}

export function compile(source: string, options: Partial<CompileOptions> = {}): CompiledExpression {
  return compileExpression(source, { classes: jdkClasses, ...options });
}

/** The error of ours that an action throws. */
export function failure(action: () => unknown): TapestryError {
  try {
    action();
  } catch (error) {
    if (error instanceof TapestryError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}
