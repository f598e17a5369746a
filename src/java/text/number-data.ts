import { currencyOf, NO_CURRENCY } from './currencies.js';
import { memoize } from './memoize.js';

/** The signs with which a locale writes numbers. */
interface NumberSigns {
  readonly decimal: string;
  readonly group: string;
  readonly minus: string;
  readonly percent: string;
  readonly nan: string;
}

interface Currency {
  readonly code: string;
  readonly symbol: string;
  readonly pattern: string;
}

const SAMPLE = 1234567.5;
const PATTERN_SIGNS: Partial<Record<string, string>> = { currency: '¤', minusSign: '-', percentSign: '%' };

function intlFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  // Without the fallback, an unknown language would get the host's conventions.
  return new Intl.NumberFormat([tag, 'en'], { numberingSystem: 'latn', ...options });
}

function partOf(format: Intl.NumberFormat, type: Intl.NumberFormatPartTypes): string | undefined {
  return format.formatToParts(-SAMPLE).find((part) => part.type === type)?.value;
}

/** Rebuilds the pattern that Intl follows, around the given digits. */
function patternOf(format: Intl.NumberFormat, digits: string): string {
  const [positive, negative] = [1, -1].map((sign) =>
    format
      .formatToParts(sign)
      .map(({ type, value }) => PATTERN_SIGNS[type] ?? (type === 'literal' ? value : '0'))
      .join('')
      .replace(/0+/, digits),
  );
  return negative === `-${positive}` ? positive! : `${positive};${negative}`;
}

export const numberSignsOf = memoize((tag: string): NumberSigns => {
  const format = intlFormat(tag, { style: 'percent', minimumFractionDigits: 1 });
  return {
    decimal: partOf(format, 'decimal') ?? '.',
    group: partOf(intlFormat(tag), 'group') ?? ',',
    minus: partOf(format, 'minusSign') ?? '-',
    percent: partOf(format, 'percentSign') ?? '%',
    nan: intlFormat(tag).format(NaN),
  };
});

export const percentPatternOf = memoize((tag: string): string =>
  patternOf(intlFormat(tag, { style: 'percent' }), '#,##0'),
);

export const currencyDataOf = memoize((tag: string): Currency => {
  const code = currencyOf(tag.split('-')[1] ?? '');
  const format = intlFormat(tag, { style: 'currency', currency: code });
  const fraction = '0'.repeat(format.resolvedOptions().maximumFractionDigits ?? 2);
  // Intl puts a space after a symbol that is a word, which Java does not; the euro sign shows the bare pattern.
  const layout = intlFormat(tag, { style: 'currency', currency: 'EUR', currencyDisplay: 'narrowSymbol' });
  return {
    code,
    symbol: code === NO_CURRENCY ? '¤' : (partOf(format, 'currency') ?? code),
    pattern: patternOf(layout, fraction ? `#,##0.${fraction}` : '#,##0'),
  };
});
