import { type Digits, nearestDigits } from './decimal.js';

/** Text as it is, or the number of integer digits that come next, or null for the fraction. */
type Layout = readonly (string | number | null)[];

/**
 * Writes numbers as a format of Intl does, or gives undefined for one that only Intl can write. All that surrounds the
 * digits depends only on the sign and on their number, so it is learned from the first value of each kind.
 */
export function learnNumbers(format: Intl.NumberFormat): ((value: unknown) => string | undefined) | undefined {
  const options = format.resolvedOptions();
  if (!isPositional(options)) return undefined;
  const { minimumFractionDigits = 0, maximumFractionDigits = 0 } = options;
  const factor = options.style === 'percent' ? 100 : 1;
  const layouts = new Map<number, Layout>();
  return (value) => {
    if (typeof value !== 'number') return undefined;
    const digits = nearestDigits(Math.abs(value) * factor, minimumFractionDigits, maximumFractionDigits);
    if (!digits) return undefined;
    const kind = kindOf(value, digits);
    const layout = layouts.get(kind);
    if (layout) return write(digits, layout);
    const learned = format.formatToParts(value).map(pieceOf);
    if (write(digits, learned) === format.format(value)) layouts.set(kind, learned);
    return undefined;
  };
}

/** Words, as in "1 euro" and "2 euros", depend on the value. */
function isPositional(options: Intl.ResolvedNumberFormatOptions): boolean {
  return (
    options.numberingSystem === 'latn' &&
    options.notation === 'standard' &&
    options.style !== 'unit' &&
    options.currencyDisplay !== 'name' &&
    options.minimumIntegerDigits === 1 &&
    options.maximumSignificantDigits === undefined &&
    options.roundingIncrement === 1 &&
    options.roundingMode.startsWith('half') &&
    options.trailingZeroDisplay === 'auto'
  );
}

/** Some formats show no sign for what is rounded to zero. */
function kindOf(value: number, { integer, fraction }: Digits): number {
  const isNegative = value < 0 || Object.is(value, -0);
  const isZero = integer === '0' && Number(fraction) === 0;
  return integer.length * 8 + (isNegative ? 4 : 0) + (isZero ? 2 : 0) + (fraction === '' ? 0 : 1);
}

function pieceOf({ type, value }: Intl.NumberFormatPart): Layout[number] {
  if (type === 'integer') return value.length;
  return type === 'fraction' ? null : value;
}

function write({ integer, fraction }: Digits, layout: Layout): string {
  let text = '';
  let written = 0;
  for (const piece of layout) {
    if (typeof piece === 'number') {
      text += integer.slice(written, written + piece);
      written += piece;
    } else text += piece ?? fraction;
  }
  return text;
}
