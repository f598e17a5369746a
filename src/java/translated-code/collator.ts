import { type Comparator, Locale, present } from '../index.js';

const SENSITIVITIES = ['base', 'accent', 'variant', 'variant'] as const;

/** `java.text.Collator`, by Node's rules for the language. Like Java's, it first compares without spaces and hyphens. */
export class Collator implements Comparator<unknown> {
  static readonly PRIMARY = 0;
  static readonly SECONDARY = 1;
  static readonly TERTIARY = 2;
  static readonly IDENTICAL = 3;

  strength: number = Collator.TERTIARY;
  readonly #collators: Intl.Collator[] = [];

  private constructor(private readonly locale: Locale) {}

  static getInstance(locale: Locale = Locale.getDefault()): Collator {
    return new Collator(locale);
  }

  compare(left: unknown, right: unknown): number {
    const texts = [present(left), present(right)].map(String) as [string, string];
    const letters = texts.map((text) => text.replace(/[\s-]/g, '')) as [string, string];
    const byLetters = this.#at(Collator.PRIMARY).compare(...letters);
    return byLetters || this.strength === Collator.PRIMARY ? byLetters : this.#at(this.strength).compare(...texts);
  }

  #at(strength: number): Intl.Collator {
    const tag = this.locale.language ? this.locale.toLanguageTag() : 'en';
    this.#collators[strength] ??= new Intl.Collator(tag, { sensitivity: SENSITIVITIES[strength] });
    return this.#collators[strength];
  }
}
