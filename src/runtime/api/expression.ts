import type { MaybePromise } from '../../support/flow/index.js';
import { jdkClasses } from '../../java/index.js';
import { compileExpression } from '../../languages/ognl/index.js';
import { stateOf } from '../instance/state-of.js';
import type { AbstractComponent } from './abstract-component.js';

/** An expression that can be evaluated on any object. */
export interface Expression {
  /** The value: null or undefined for Java's null, and possibly a promise. */
  get(root: unknown): unknown;
  /** The value as Java would print it; null for null. */
  text(root: unknown): MaybePromise<string | null>;
}

/**
 * Gives a function that compiles expressions, which may name the classes of the component's application, or without
 * a component those of the JDK. It may be kept beyond the request. Never give it a visitor's text.
 */
export function expressionCompiler(component?: AbstractComponent): (source: string) => Expression {
  if (!component) return (source) => compileExpression(source, { classes: jdkClasses });
  const { type } = stateOf(component).plan;
  return (source) => type.expressionInCode(source, false);
}
