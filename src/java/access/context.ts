import type { TapestryError } from '../../support/diagnostics/index.js';
import { type ClassResolver, jdkClasses } from '../dispatch/classes.js';

/** Converts a value that is assigned to a property of another type, in place of the standard conversions. */
export interface TypeConverter {
  convertValue(target: unknown, propertyName: string, value: unknown, typeName: string): unknown;
}

/** What an application brings to the reading and writing of its objects. */
export interface AccessContext {
  readonly classes: ClassResolver;
  /** Told when the application's own data lacks a property that is read. */
  readonly warn?: ((error: TapestryError) => void) | undefined;
  readonly converter?: TypeConverter | undefined;
}

export const JDK_ONLY: AccessContext = { classes: jdkClasses };
