import { TreeMap } from '../../src/java/index.js';
import { ValueCodec } from '../../src/state/index.js';

class Line {
  count = 1;
}

class Secret {
  #text = 'a';

  static fromStored(): Secret {
    return new Secret();
  }

  toStored(): string {
    return this.#text;
  }
}

class Injected {
  known = 1;
  added = [1];
}

const CLASSES: Record<string, object> = { Line, Secret, Injected };
const codec = new ValueCodec({
  nameOf: (type) => (type as typeof Line).name,
  resolve: (name) => CLASSES[name],
  blank: (type) => (type === Injected ? new Injected() : (Object.create((type as typeof Line).prototype) as object)),
});

const sample = () => ({
  number: 0,
  optional: undefined as unknown,
  lists: [[1], []] as number[][],
  line: new Line(),
  set: new Set([1, 2]),
  map: new Map([['a', new Line()]]),
  sorted: new TreeMap<string, number>(),
  day: new Date(0),
});
type Sample = ReturnType<typeof sample>;

function revivedInParts(value: unknown, without = '') {
  const { shell, fields } = codec.encodeParts(value, 'it');
  const texts = [...fields].filter(([name]) => name !== without).map(([name, { text }]) => [name, text] as const);
  return codec.decodeParts({ shell: shell.text, fields: texts });
}

describe.each([
  ['whole', (value: unknown) => codec.revive(codec.encode(value, 'it'))],
  ['in parts', revivedInParts],
])('the imprint of a value that is revived %s', (_, revive) => {
  it.each<(value: Sample) => unknown>([
    (value) => Object.assign(value, { number: -0 }),
    (value) => Object.assign(value, { more: 1 }),
    (value) => Object.assign(value, { line: new Line() }),
    (value) => Object.assign(value.line, { [Symbol('key')]: 1 }),
    (value) => Object.setPrototypeOf(value.line, Object.prototype) as unknown,
    (value) => delete value.optional,
    (value) => value.lists[1]!.push(value.lists[0]!.pop()!),
    (value) => value.set.delete(1) && value.set.add(1),
    (value) => value.map.get('a')!.count++,
    (value) => value.sorted.set('a', 1),
    (value) => value.day.setTime(1),
  ])('holds until %s', (change) => {
    const { value, imprint } = revive(sample());
    expect(imprint!.holds).toBe(true);
    change(value as Sample);
    expect(imprint!.holds).toBe(false);
  });

  it.each([new Secret(), new Uint8Array(1), new URL('https://example.org'), new Injected()])(
    'is not taken where a change to %p could hide',
    (inner) => expect(revive({ inner }).imprint).toBeUndefined(),
  );
});

it('takes no imprint of a visit whose constructor has set a field that is not stored yet', () => {
  expect(revivedInParts(new Injected()).imprint!.holds).toBe(true);
  expect(revivedInParts(new Injected(), '"added"').imprint).toBeUndefined();
});
