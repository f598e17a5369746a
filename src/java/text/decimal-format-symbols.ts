import { zeroDigitOf } from './digits.js';
import { Locale } from './locale.js';
import { currencyDataOf, numberSignsOf } from './number-data.js';

/** The characters that a `DecimalFormat` writes: those of a locale, unless they are changed. */
export class DecimalFormatSymbols {
  decimalSeparator: string;
  monetaryDecimalSeparator: string;
  groupingSeparator: string;
  minusSign: string;
  percent: string;
  perMill = '‰';
  zeroDigit: string;
  exponentSeparator = 'E';
  infinity = '∞';
  NaN: string;
  currencySymbol: string;
  internationalCurrencySymbol: string;

  constructor(readonly locale = Locale.getDefault()) {
    const tag = locale.toLanguageTag();
    const signs = numberSignsOf(tag);
    const currency = currencyDataOf(tag);
    this.decimalSeparator = signs.decimal;
    this.monetaryDecimalSeparator = signs.decimal;
    this.groupingSeparator = signs.group;
    this.minusSign = signs.minus;
    this.percent = signs.percent;
    this.zeroDigit = zeroDigitOf(locale);
    this.NaN = signs.nan;
    this.currencySymbol = currency.symbol;
    this.internationalCurrencySymbol = currency.code;
  }

  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  clone(): DecimalFormatSymbols {
    return Object.assign(new DecimalFormatSymbols(this.locale), this);
  }
}
