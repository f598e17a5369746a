const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

/**
 * Runs generated statements that can see the given constants, and gives what they return. Text from a template
 * gets into them only through {@link literal}, {@link memberOf} and {@link comment}.
 */
export function generate<T>(name: string, constants: Readonly<Record<string, unknown>>, lines: readonly string[]): T {
  const names = Object.keys(constants).join(', ');
  const source = [
    `'use strict';`,
    `const { ${names} } = constants;`,
    ...lines,
    `//# sourceURL=tapestry/${name.replace(/[^\w$./-]/g, '_')}`,
  ];
  return (new Function('constants', source.join('\n')) as (constants: unknown) => T)(constants);
}

export function literal(text: string): string {
  return JSON.stringify(text);
}

export function memberOf(name: string): string {
  return PLAIN_NAME.test(name) ? `.${name}` : `[${literal(name)}]`;
}

export function comment(text: string): string {
  return `// ${text.replace(/[^ -~]+/g, ' ').slice(0, 100)}`;
}
