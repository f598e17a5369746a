import type { InjectionToken, Type } from '@nestjs/common';
import { type ModuleRef, NestContainer } from '@nestjs/core';
import type { Injections } from '../engine/index.js';
import type { MaybePromise } from '../support/flow/index.js';
import type { Class } from '../declarations/model/index.js';
import { moduleRefOf } from './modules.js';

const NONE: Injections = { constructorArguments: [], properties: [] };

/** What Nest says of a dependency that it cannot find. */
interface Unresolved {
  readonly context?: { readonly name?: unknown; readonly index?: number; readonly key?: string | symbol };
}

/**
 * Learns from Nest's injector what classes take. Nest makes objects asynchronously, and a page is made synchronously,
 * so the injector is asked once, at the start: it makes a double of the class in a container of its own, where
 * each provider is just its token.
 */
export class InjectionReader {
  readonly #known = new WeakMap<Class, MaybePromise<Injections>>();
  #rehearsal: Promise<ModuleRef> | undefined;

  constructor(private readonly tokens: ReadonlySet<unknown>) {}

  read(type: Class): MaybePromise<Injections> {
    if (!this.#known.has(type)) this.#known.set(type, mayTakeProviders(type) ? this.#learn(type) : NONE);
    return this.#known.get(type)!;
  }

  async #learn(type: Class): Promise<Injections> {
    this.#rehearsal ??= moduleOfTokens(this.tokens);
    const injections = await rehearse(type, await this.#rehearsal).catch(missingIn);
    this.#known.set(type, injections);
    return injections;
  }
}

/** Most pages have no metadata but ours, and need not slow the start. */
function mayTakeProviders(type: Class): boolean {
  return (Reflect.getMetadataKeys(type) as unknown[]).some((key) => typeof key === 'string');
}

async function moduleOfTokens(tokens: ReadonlySet<unknown>): Promise<ModuleRef> {
  const { moduleRef: module } = (await new NestContainer().addModule(class Tokens {}, []))!;
  const injector = moduleRefOf(module);
  for (const token of tokens) module.addProvider({ provide: token as InjectionToken, useValue: { token } });
  return injector;
}

async function rehearse(type: Class, injector: ModuleRef): Promise<Injections> {
  type Given = { token: unknown } | undefined;
  let constructorArguments: unknown[] = [];
  class Double {
    constructor(...given: Given[]) {
      constructorArguments = given.map((one) => one?.token);
    }
  }
  // Metadata is inherited this way, and the constructor is not.
  const double = await injector.create(Object.setPrototypeOf(Double, type) as Type<Record<string | symbol, Given>>);
  return { constructorArguments, properties: Reflect.ownKeys(double).map((key) => [key, double[key]?.token]) };
}

function missingIn(error: unknown): Injections {
  const { name: token, index, key } = (error as Unresolved).context ?? {};
  if (key !== undefined) return { ...NONE, missing: { token, place: `the field "${String(key)}"` } };
  return { ...NONE, missing: { token, place: index === undefined ? 'an argument' : `argument ${index + 1}` } };
}
