/** A piece of TypeScript, which `literal` writes as it is. */
export class Code {
  constructor(readonly text: string) {}
}

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** The TypeScript for a value. An entry whose value is undefined is left out. */
export function literal(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `{ ${entries.map(([name, entry]) => propertyOf(name, literal(entry))).join(', ')} }`;
}

/** A decorator, which has no argument if it has no option. */
export function decorator(name: string, options: object): string {
  return `@${name}(${Object.values(options).some((value) => value !== undefined) ? literal(options) : ''})`;
}

/** Parts by their names, or undefined if there are none. */
export function tableOf<T extends { readonly name: string }>(
  parts: Iterable<T>,
  valueOf: (part: T) => unknown,
): Record<string, unknown> | undefined {
  return unlessEmpty([...parts].map((part) => [part.name, valueOf(part)]));
}

export function unlessEmpty(entries: Iterable<readonly [string, unknown]>): Record<string, unknown> | undefined {
  const present = [...entries].filter(([, value]) => value !== undefined);
  return present.length > 0 ? Object.fromEntries(present) : undefined;
}

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** A comment that no text can break out of. */
export function docComment(text: string): string {
  return `/** ${text.replace(/\s+/g, ' ').replaceAll('*/', '* /')} */`;
}

function propertyOf(name: string, value: string): string {
  // Written plainly, this name would set the object's prototype.
  if (name === '__proto__') return `['__proto__']: ${value}`;
  return name === value && /^\p{Lu}/u.test(name) && isIdentifier(name) && !/^(NaN|Infinity)$/.test(name)
    ? name
    : `${isIdentifier(name) ? name : JSON.stringify(name)}: ${value}`;
}

/** Text of several lines keeps them, so that a script stays readable. */
function stringLiteral(text: string): string {
  if (!text.includes('\n') || text.includes('\r') || !text.isWellFormed()) return JSON.stringify(text);
  return `\`${text.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\``;
}
