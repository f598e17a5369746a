import type { Injections } from '../engine/index.js';
import type { Class } from '../model/index.js';

/** The keys under which the compiler, `@Inject()` and `@Optional()` record what a class needs. */
const KEYS = {
  types: 'design:paramtypes',
  tokens: 'self:paramtypes',
  optionalArguments: 'optional:paramtypes',
  properties: 'self:properties_metadata',
  optionalProperties: 'optional:properties_metadata',
};

export function injectionsOf(type: Class): Injections {
  const read = <T>(key: string): T[] => (Reflect.getMetadata(key, type) as T[] | undefined) ?? [];
  const tokens = [...read<unknown>(KEYS.types)];
  for (const { index, param } of read<{ index: number; param: unknown }>(KEYS.tokens)) tokens[index] = param;
  return {
    constructorArguments: Array.from(tokens, (token, index) => ({
      token: dereference(token),
      optional: read<number>(KEYS.optionalArguments).includes(index),
    })),
    properties: read<{ key: string; type: unknown }>(KEYS.properties).map(({ key, type: token }) => ({
      key,
      token: dereference(token),
      optional: read<string>(KEYS.optionalProperties).includes(key),
    })),
  };
}

export function nameOfToken(token: unknown): string {
  return typeof token === 'function' ? token.name : String(token);
}

function dereference(token: unknown): unknown {
  return (token as { forwardRef?(): unknown } | undefined)?.forwardRef?.() ?? token;
}
