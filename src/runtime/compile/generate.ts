/**
 * Runs generated statements that can see the given constants, and gives what they return. Text from a template
 * gets into them only through `literal`, `memberOf` and {@link comment}.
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

export function comment(text: string): string {
  return `// ${text.replace(/[^ -~]+/g, ' ').slice(0, 100)}`;
}
