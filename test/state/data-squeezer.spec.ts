import { deflateRawSync } from 'node:zlib';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { TapestryError } from '../../src/support/diagnostics/index.js';
import { DataSqueezer, resolveSecrets, Signer } from '../../src/state/index.js';
import { codecFor, faultOf, Line, SEEDED } from './support.js';

const OLD = 'the secret of last year';
const NEW = 'the secret of this year';

const codec = codecFor();
const squeezerWith = (...secrets: string[]) => new DataSqueezer(codec, new Signer(secrets));
const squeezer = squeezerWith(NEW);
const refusalOf = (text: string) => faultOf(() => squeezer.unsqueeze(text));

describe('scalars', () => {
  it.each<[unknown, string | undefined, string]>([
    [null, undefined, 'X'],
    [true, undefined, 'T'],
    [false, undefined, 'F'],
    ['', undefined, 'S'],
    ['X', undefined, 'SX'],
    ['q', 'char', 'cq'],
    ['q', 'java.lang.Character', 'cq'],
    ['long', 'char', 'Slong'],
    [-15, undefined, '-15'],
    [2147483647, undefined, '2147483647'],
    [2147483648, undefined, 'l2147483648'],
    [3, 'long', 'l3'],
    [2n ** 63n - 1n, undefined, 'l9223372036854775807'],
    [-8, 'byte', 'b-8'],
    [300, 'byte', '300'],
    [300, 'short', 's300'],
    [3, 'double', 'd3.0'],
    [1.5, 'int', 'd1.5'],
    [1e21, undefined, 'd1.0E21'],
    [0.0001, undefined, 'd1.0E-4'],
    [-0, 'double', 'd-0.0'],
    [NaN, undefined, 'dNaN'],
    [2.5, 'java.lang.Float', 'f2.5'],
    [0.1, 'float', 'f0.1'],
  ])('writes %p of type %s as %s', (value, type, text) => {
    expect(squeezer.squeeze(value, type)).toBe(text);
    expect(squeezer.unsqueeze(text)).toBe(value);
  });

  it('gives any scalar back', () => {
    const number = fc.oneof(fc.double(), fc.maxSafeInteger()).filter((value) => !Object.is(value, -0));
    const scalar = fc.oneof(number, fc.bigInt(), fc.boolean(), fc.string({ unit: 'binary' }), fc.constant(null));
    fc.assert(
      fc.property(fc.array(scalar), (values) => {
        expect(squeezer.unsqueezeAll(squeezer.squeezeAll(values))).toEqual(values);
      }),
      SEEDED,
    );
  });

  it('takes a type for each item', () => {
    expect(squeezer.squeezeAll([1, 2, undefined], ['double'])).toEqual(['d1.0', '2', 'X']);
  });

  it.each(['', 'hello', 'été', 'Xerxes', 'Zebra'])('reads "%s", which has no prefix, as text', (text) => {
    expect(squeezer.unsqueeze(text)).toBe(text);
  });

  it.each(['12x', '-', '2147483648', 'b128', 'l9223372036854775808', 'l', 'd', 'd0x10', 'f1,5', 'c', 'cat'])(
    'refuses %s',
    (text) => expect(refusalOf(text)).toMatchObject({ code: 'sp-malformed', status: 400 }),
  );

  it('answers any text with a value or status 400', () => {
    fc.assert(
      fc.property(fc.constantFrom(...'-1bslfdcSTFXOZ', 'O1.', ''), fc.string({ unit: 'binary' }), (prefix, rest) => {
        try {
          squeezer.unsqueeze(prefix + rest);
          return true;
        } catch (error) {
          return error instanceof TapestryError && error.status === 400;
        }
      }),
      SEEDED,
    );
  });
});

describe('objects', () => {
  it('travel as text that needs no escaping in a URL', () => {
    fc.assert(
      fc.property(fc.array(fc.anything({ withDate: true, withMap: true, maxDepth: 2 })), (value) => {
        const text = squeezer.squeeze(value);
        expect(text).toMatch(/^O[\w.-]+$/);
        expect(codec.encode(squeezer.unsqueeze(text), '')).toBe(codec.encode(value, ''));
      }),
      SEEDED,
    );
  });

  it('are compressed when that is shorter', () => {
    const value = ['tea'.repeat(1000)];
    expect(squeezer.squeeze(value).length).toBeLessThan(100);
    expect(squeezer.unsqueeze(squeezer.squeeze(value))).toEqual(value);
  });

  it('are refused, undecoded, when any character is changed or cut off', () => {
    const text = squeezer.squeeze(new Line('tea', 2));
    const decode = jest.spyOn(codec, 'decode');
    for (let i = 1; i < text.length; i++) {
      const changed = ['A', 'B', 'é'].map((other) => text.slice(0, i) + other + text.slice(i + 1));
      for (const altered of [...changed, text.slice(0, i), `${text}A`].filter((other) => other !== text)) {
        expect(refusalOf(altered)).toMatchObject({ code: 'sp-signature-wrong', status: 400 });
      }
    }
    expect(decode).not.toHaveBeenCalled();
    decode.mockRestore();
  });

  it.each(['OrO0ABXQAA3RlYQ..', 'OH4sIAAAAAAAA', 'ZH4sIAAAAAAAA', 'ZrO0AB'])('of Java are refused: %s', (text) => {
    expect(refusalOf(text)).toMatchObject({ code: 'sp-java-serialized', status: 400 });
  });

  it('are limited in size, both ways', () => {
    const huge = ['x'.repeat(5 * 1024 * 1024)];
    expect(faultOf(() => squeezer.squeeze(huge)).code).toBe('sp-object-too-large');
    const signed = new Signer([NEW]).sign(`z${deflateRawSync(codec.encode(huge, '')).toString('base64url')}`);
    expect(refusalOf(`O${signed}`)).toMatchObject({ code: 'sp-object-unreadable', status: 400 });
  });

  it('of a class that is no longer registered get status 400', () => {
    class Gone {}
    const text = new DataSqueezer(codecFor({ Gone }), new Signer([NEW])).squeeze(new Gone());
    expect(refusalOf(text)).toMatchObject({ code: 'sp-object-unreadable', status: 400 });
  });

  it('outlive a rotation of the secret, until the old one is dropped', () => {
    const old = squeezerWith(OLD).squeeze([1]);
    expect(squeezerWith(NEW, OLD).unsqueeze(old)).toEqual([1]);
    expect(squeezerWith(NEW, OLD).squeeze([1])).toBe(squeezer.squeeze([1]));
    expect(refusalOf(old).code).toBe('sp-signature-wrong');
  });
});

describe('a registered kind', () => {
  const adaptor = {
    handles: (value: unknown) => value instanceof URL,
    squeeze: String,
    unsqueeze: (text: string) => new URL(text),
  };
  const extended = squeezerWith(NEW);
  extended.register('U', adaptor);

  it('is written and read under its prefix', () => {
    expect(extended.squeeze(new URL('https://shop.example/'))).toBe('Uhttps://shop.example/');
    expect(extended.unsqueeze('Uhttps://shop.example/')).toEqual(new URL('https://shop.example/'));
    expect(faultOf(() => extended.unsqueeze('U?'))).toMatchObject({ code: 'sp-malformed', status: 400 });
  });

  it.each(['U', 'S', '7', '', 'AB', ' '])('cannot have the prefix "%s"', (prefix) => {
    expect(faultOf(() => extended.register(prefix, adaptor)).code).toBe('sp-prefix-unusable');
  });
});

describe('secrets', () => {
  const warn = jest.fn();
  const setVariable = (value: string) => jest.replaceProperty(process, 'env', { TAPESTRY_SECRET: value });
  afterEach(() => {
    jest.restoreAllMocks();
    warn.mockClear();
  });

  it('come from the option, else from the environment', () => {
    setVariable(`${NEW}, ${OLD},`);
    expect(resolveSecrets({ secret: OLD, shared: true, warn })).toEqual([OLD]);
    expect(resolveSecrets({ secret: [OLD, NEW], shared: true, warn })).toEqual([OLD, NEW]);
    expect(resolveSecrets({ shared: true, warn })).toEqual([NEW, OLD]);
    expect(warn).not.toHaveBeenCalled();
  });

  it('are otherwise random, with a warning, unless the store is shared', () => {
    setVariable('');
    expect(resolveSecrets({ shared: false, warn })).not.toEqual(resolveSecrets({ shared: false, warn }));
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('TAPESTRY_SECRET'));
    expect(faultOf(() => resolveSecrets({ shared: true, warn })).code).toBe('secret-missing');
  });

  it.each([[[]], [['short']], [[NEW, '']], [[undefined]]])('must be long enough: %j', (secrets) => {
    expect(faultOf(() => new Signer(secrets as string[])).code).toBe('secret-too-short');
  });
});
