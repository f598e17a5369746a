import type { InjectionToken } from '@nestjs/common';
import { ModuleRef, type ModulesContainer } from '@nestjs/core';

export type NestModule = ModulesContainer extends Map<string, infer Module> ? Module : never;

export function moduleRefOf(module: NestModule): ModuleRef {
  return module.providers.get(ModuleRef)!.instance as ModuleRef;
}

export function importerOf(modules: ModulesContainer, imported: NestModule | undefined): NestModule | undefined {
  return imported && [...modules.values()].find((module) => module.imports.has(imported));
}

/** The module whose provider a class gets: one that the module which lists the class can see, or failing that any. */
export function moduleProviding(
  modules: ModulesContainer,
  token: unknown,
  lister: NestModule | undefined,
): NestModule | undefined {
  const key = token as InjectionToken;
  return (
    (lister && moduleVisibleFrom(lister, key, new Set())) ?? [...modules.values()].find((one) => one.providers.has(key))
  );
}

/**
 * Makes a module of ours see what `moduleProviding` finds. A dynamic module cannot otherwise see the providers of the
 * module that imports it.
 */
export function lendProviders(modules: ModulesContainer, borrower: NestModule, lister: NestModule | undefined): void {
  const providerOf = (token: InjectionToken): unknown => moduleProviding(modules, token, lister)?.providers.get(token);
  const lent = Object.create(borrower, {
    providers: { value: { has: (token: InjectionToken) => providerOf(token) !== undefined, get: providerOf } },
    exports: { value: { has: () => true } },
    imports: { value: new Set() },
  }) as NestModule;
  borrower.imports.clear();
  borrower.addImport(lent);
  if (lister) borrower.providers.set(ModuleRef, lister.providers.get(ModuleRef)!);
}

function moduleVisibleFrom(module: NestModule, token: InjectionToken, seen: Set<NestModule>): NestModule | undefined {
  const isConsumer = seen.size === 0;
  if (seen.has(module)) return undefined;
  seen.add(module);
  if (module.providers.has(token) && (isConsumer || module.exports.has(token))) return module;
  for (const imported of module.imports) {
    const found =
      isConsumer || module.exports.has(imported.metatype) ? moduleVisibleFrom(imported, token, seen) : undefined;
    if (found) return found;
  }
  return undefined;
}
