import { Catch, UseFilters, UseGuards, UseInterceptors } from '@nestjs/common';
import type { Class } from '../declarations/model/index.js';
import { AbstractComponent, BaseComponent, BasePage } from '../runtime/index.js';

/** Nest's decorator for each kind of enhancer, and the method that the kind has. */
export const KINDS = {
  guards: { use: UseGuards, method: 'canActivate' },
  interceptors: { use: UseInterceptors, method: 'intercept' },
  filters: { use: UseFilters, method: 'catch' },
} as const;

export type Kind = keyof typeof KINDS;

const KEYS = {
  guards: keyOf(UseGuards(Object), Object),
  interceptors: keyOf(UseInterceptors(Object), Object),
  filters: keyOf(UseFilters(Object), Object),
};
const CAUGHT = keyOf(Catch(Object), Object);
const ENHANCER_KEYS: readonly unknown[] = Object.values(KEYS);
const BASES: readonly unknown[] = [BasePage, BaseComponent, AbstractComponent, Object].map(
  ({ prototype }) => prototype,
);

/** The classes and instances that `@UseGuards()` or its like was given on a class or method. */
export function enhancersOn(target: object, kind: Kind): readonly object[] {
  return (Reflect.getMetadata(KEYS[kind], target) as object[] | undefined) ?? [];
}

/** Those on a class and on all its methods. */
export function enhancersWithin(type: Class, kind: Kind): object[] {
  return [type, ...markedMethodsOf(type)].flatMap((target) => enhancersOn(target, kind));
}

export function hasEnhancersWithin(type: Class): boolean {
  return [type, ...markedMethodsOf(type)].some((target) =>
    ENHANCER_KEYS.some((key) => Reflect.hasMetadata(key, target)),
  );
}

/** The keys of the metadata that enhancers may go by, such as roles. */
export function markKeysOf(target: object): unknown[] {
  return (Reflect.getMetadataKeys(target) as unknown[]).filter((key) => !ENHANCER_KEYS.includes(key));
}

export function catches(filter: object, exception: unknown): boolean {
  const types = (Reflect.getMetadata(CAUGHT, filter.constructor) as Class[] | undefined) ?? [];
  return types.length === 0 || types.some((type) => exception instanceof type);
}

/** Nest has no reader for what its decorators record, so one is tried out, to see where it puts its argument. */
export function keyOf(decorator: ClassDecorator | MethodDecorator, argument: unknown): unknown {
  class Sample {}
  (decorator as (...args: unknown[]) => void)(Sample, 'sample', { value: Sample });
  return (Reflect.getOwnMetadataKeys(Sample) as unknown[]).find((key) =>
    [Reflect.getOwnMetadata(key, Sample)].flat().includes(argument),
  );
}

function markedMethodsOf({ prototype }: Class): object[] {
  const methods: object[] = [];
  for (let level = prototype as object | null; level && !BASES.includes(level); level = Reflect.getPrototypeOf(level)) {
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === 'function' && Reflect.getOwnMetadataKeys(value).length > 0) methods.push(value as object);
    }
  }
  return methods;
}
