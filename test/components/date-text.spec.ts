import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { DateFormat, describeDatePattern, Locale, SimpleDateFormat, TimeZone } from '../../src/java/text/index.js';

interface DateText {
  write(date: Date): string;
  read(text: string): Date | null;
}

const script = readFileSync('src/components/classpath/nest-tapestry/date-text.client.js', 'utf8');
const { DateText } = runInThisContext(`((globalThis) => { ${script}; return globalThis.NestTapestryDates; })({})`);

function bothSides(pattern: string, locale: Locale): [DateText, SimpleDateFormat] {
  const server = new SimpleDateFormat(pattern, locale);
  server.timeZone = TimeZone.getTimeZone('UTC');
  return [new DateText(JSON.parse(JSON.stringify(describeDatePattern(pattern, locale)))), server];
}

/** What differs between the two, for the text of each date. */
function disagreements(pattern: string, locale: Locale, dates: Date[]): string[] {
  const [client, server] = bothSides(pattern, locale);
  return dates.flatMap((date) => {
    const text = server.format(date);
    const [written, read, parsed] = [client.write(date), client.read(text)?.getTime(), server.parse(text).getTime()];
    return written === text && read === parsed ? [] : [`${locale} ${pattern}: ${text} ${written} ${read} ${parsed}`];
  });
}

const EVERY_MONTH = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, 1 + 2 * month)));
const SPECIAL_LOCALES = [new Locale('ja', 'JP', 'JP'), new Locale('th', 'TH', 'TH'), new Locale('th', 'TH')];

describe("the DatePicker's script and the server", () => {
  it('agree in every locale, and read back the date that was written', () => {
    const locales = [...Locale.getAvailableLocales(), ...SPECIAL_LOCALES];
    expect(locales.length).toBeGreaterThan(300);
    const faults = locales.flatMap((locale) => {
      const styles = [DateFormat.SHORT, DateFormat.FULL].map((style) => DateFormat.getDateInstance(style, locale));
      const patterns = ['dd MMM yyyy', 'd MMMM yyyy', ...styles.map((format) => format.toPattern())];
      return patterns.flatMap((pattern) => {
        const [client] = bothSides(pattern, locale);
        const lost = EVERY_MONTH.filter((date) => client.read(client.write(date))?.getTime() !== date.getTime());
        return [
          ...disagreements(pattern, locale, EVERY_MONTH),
          ...lost.map((date) => `${locale} ${client.write(date)}`),
        ];
      });
    });
    expect(faults).toEqual([]);
  });

  it.each([
    ...['ddMMyy', 'yyyyMMdd', 'MMddyyyy', 'M/d/yy', 'dd.MM.yyyy', 'yyyy-MM-dd', 'ddMMMyy', 'MM/yyyy', 'yyyy-DDD'],
    ...[
      "EEE, d MMM ''yy",
      "d 'de' MMMM 'de' y G",
      'yyyy年M月d日',
      "YYYY-'W'ww-u",
      'dd/MM/yyyy HH:mm:ss',
      'M/d/y h:mm a',
    ],
  ])('agree on %s', (pattern) => {
    const dates = Array.from({ length: 150 }, (_, step) => new Date(Date.UTC(1931, 0, 1 + 293 * step, step, step)));
    for (const locale of [Locale.US, Locale.GERMANY, Locale.JAPAN, ...SPECIAL_LOCALES]) {
      const isUnreadable = locale.variant === 'JP' && /Y|y[MD]/.test(pattern);
      if (!isUnreadable) expect(disagreements(pattern, locale, dates)).toEqual([]);
    }
  });

  it.each([
    [
      'dd/MM/yyyy',
      ['1/2/24', ' 1/ 2/2024 or so', '32/13/2024', '０１/０２/２０２４', '١/٢/٢٠٢٤', '1-2-2024', '', '1/2'],
    ],
    ['ddMMyy', ['150623', '15062023', '1506', '15', '१५०६२३']],
    ['d MMM yy', ['5 june 99', '5 JUN 5', '5 6 99', '5  Sep 045']],
  ])('agree on what is typed for %s', (pattern, texts) => {
    const [client, server] = bothSides(pattern, Locale.US);
    for (const text of texts) {
      const parsed = server.parse(text, { index: 0, errorIndex: -1 });
      expect([text, client.read(text)?.getTime()]).toEqual([text, parsed?.getTime()]);
    }
  });
});
