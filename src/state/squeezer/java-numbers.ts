/** A Java type name, or the types of a list literal's items. */
export type StaticType = string | { readonly items: readonly (StaticType | undefined)[] };

const BOXED = /^(?:java\.lang\.)?(Byte|Short|Long|Float|Double|Char)(?:acter)?$/;
const MOST_FLOAT_DIGITS = 9;

export function primitiveOf(type: StaticType): string | undefined {
  return typeof type === 'string' ? (BOXED.exec(type)?.[1]?.toLowerCase() ?? type) : undefined;
}

export function doubleToString(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  return value
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .replace(/e\+?/, 'E');
}

export function floatToString(value: number): string {
  const float = Math.fround(value);
  for (let digits = 1; digits <= MOST_FLOAT_DIGITS && float !== 0; digits++) {
    const shortest = Number(float.toPrecision(digits));
    if (Math.fround(shortest) === float) return doubleToString(shortest);
  }
  return doubleToString(float);
}
