import { type Location, TapestryError } from '../../../support/diagnostics/index.js';
import { isPromise, type MaybePromise } from '../../../support/flow/index.js';
import {
  type AccessContext,
  checkedSize,
  convertTo,
  declareStrict,
  defaultValueOf,
  describe,
  elementsOf,
  instantiate,
  isArrayLike,
  isMap,
  isNull,
  javaString,
  type MaybeType,
  readIndex,
  refusePromise,
} from '../../../java/index.js';
import { fault } from '../errors.js';
import type { Position } from '../syntax/ast.js';

const DEEPEST_RECURSION = 500;

type LambdaBody = (argument: unknown, type: MaybeType) => [value: unknown, type: MaybeType];

/** The value of `:[…]`. */
export class Lambda {
  readonly #body: LambdaBody;
  /** The calls under way, shared by all lambdas of one evaluation. */
  readonly #calls: { depth: number };

  constructor(body: LambdaBody, calls: { depth: number }) {
    this.#body = body;
    this.#calls = calls;
  }

  static evaluate(callee: unknown, argument: unknown, type: MaybeType): ReturnType<LambdaBody> {
    if (!(callee instanceof Lambda)) throw fault('expression-not-callable', undefined, describe(callee));
    try {
      if (++callee.#calls.depth > DEEPEST_RECURSION) throw fault('expression-recursion', undefined, DEEPEST_RECURSION);
      return callee.#body(argument, type);
    } finally {
      callee.#calls.depth--;
    }
  }
}
declareStrict(Lambda);

/** Gives one of our errors the expression's place, unless it has one. */
export function located(error: unknown, location: Location | undefined): unknown {
  if (error instanceof TapestryError) error.location ??= location;
  return error;
}

export function printed(value: unknown, type: MaybeType, location: Location | undefined): MaybePromise<string | null> {
  if (isNull(value)) return null;
  return typeof value === 'object' && isPromise(value) ? printedLater(value, type, location) : javaString(value, type);
}

async function printedLater(
  pending: PromiseLike<unknown>,
  type: MaybeType,
  location: Location | undefined,
): Promise<string | null> {
  try {
    return await printed(await pending, type, location);
  } catch (error) {
    throw located(error, location);
  }
}

/** What a projection or a selection goes through. */
export function projected(source: unknown): unknown[] {
  if (isNull(source)) throw fault('projection-of-null', undefined);
  return elementsOf(source);
}

/** The index that `[^]`, `[|]` or `[$]` stands for. */
export function indexAt(target: unknown, position: Position): number {
  refusePromise(target);
  if (!isArrayLike(target)) throw fault('position-unsupported', undefined, describe(target));
  if (position === 'first') return 0;
  return position === 'middle' ? target.length >> 1 : target.length - 1;
}

export function readPosition(target: unknown, position: Position, context: AccessContext): unknown {
  const [index, elements] = [indexAt(target, position), target as unknown[]];
  if (position === 'all') return [...elements];
  return elements.length === 0 ? null : readIndex(elements, index, context);
}

export function newArray(size: unknown, component: string): unknown[] {
  return Array(checkedSize(convertTo(size, 'int') as number)).fill(defaultValueOf(component));
}

export function newMap(type: object): unknown {
  const map = instantiate(type);
  if (!isMap(map)) throw fault('map-class-invalid', undefined, describe(map));
  return map;
}
