import type { ApiEntry } from './table.js';

export const CORE = 'nest-tapestry';
export const HELPERS = 'nest-tapestry/java';

/** Members, one to a line. */
export function lines(text: TemplateStringsArray, ...values: readonly (string | readonly string[])[]): string[] {
  const whole = String.raw(text, ...values.map((value) => (typeof value === 'string' ? value : value.join('\n'))));
  return whole
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The getter and the setter of each property, given as in `'String label'`. */
export function accessors(...properties: string[]): string[] {
  return properties.flatMap((property) => {
    const [type, name] = property.split(' ') as [string, string];
    const stem = name[0]!.toUpperCase() + name.slice(1);
    return [`${type} ${type === 'boolean' ? 'is' : 'get'}${stem}()`, `void set${stem}(${type.replace(/[?~]$/, '')})`];
  });
}

export function constants(type: string, names: string): string[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => `static ${type} ${name}`);
}

export function without(...signatures: string[]): string[] {
  return signatures.map((signature) => `${signature} => -`);
}

/** An interface that any object with its first method passes for. */
export function contract(ts: string, method: string, ...more: string[]): ApiEntry {
  const name = /(\w+)\(/.exec(method)![1];
  return {
    ts,
    from: CORE,
    interface: true,
    open: true,
    test: `java.hasMembers($1, '${name}')`,
    members: [method, ...more],
  };
}
