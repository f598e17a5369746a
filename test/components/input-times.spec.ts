import fc from 'fast-check';
import { TIME_TYPES, UTC } from '../../src/components/forms/input-times.js';
import { TimeZone } from '../../src/java/index.js';

/** The same clocks as UTC, but without its quick way. */
const GMT = TimeZone.getTimeZone('GMT');

const year = fc.constantFrom('0099', '1500', '1582', '1583', '1970', '2023', '2024', '9999', '10000');
const pair = (max: number) => fc.nat(max).map((number) => String(number).padStart(2, '0'));
const texts = fc.tuple(year, pair(13), pair(32), pair(24), pair(60), fc.constantFrom('', ':07', ':59.5'));

it.each([...TIME_TYPES])('reads and writes a %s in UTC as it does in any other zone', (_, type) => {
  fc.assert(
    fc.property(texts, fc.boolean(), ([y, month, day, hour, minute, seconds], withSeconds) => {
      const [date, time] = [`${y}-${month}-${day}`, `${hour}:${minute}${seconds}`];
      for (const text of [date, time, `${date}T${time}`, `${y}-${month}`, `${y}-W${day}`]) {
        const parsed = type.parse(text, UTC);
        expect(parsed).toEqual(type.parse(text, GMT));
        if (parsed) expect(type.format(parsed, UTC, withSeconds)).toBe(type.format(parsed, GMT, withSeconds));
      }
    }),
    { seed: 16, numRuns: 100 },
  );
});
