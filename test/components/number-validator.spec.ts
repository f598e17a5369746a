import { type FormComponent, NumberValidator, ValidatorException } from 'nest-tapestry';

function read(valueType: string, text: string) {
  const validator = Object.assign(new NumberValidator(), { valueType, invalidNumericFormatMessage: 'bad' });
  return validator.toObject({ page: {} } as FormComponent, text);
}

describe('a whole number in a field', () => {
  it.each([
    ['byte', -128, 127],
    ['short', -32768, 32767],
    ['int', -2147483648, 2147483647],
    ['long', -9223372036854775808n, 9223372036854775807n],
  ])('must fit its type, %s', (type, least, most) => {
    expect([read(type, String(least)), read(type, `+${most}`)]).toEqual([least, most]);
    for (const beyond of [BigInt(least) - 1n, BigInt(most) + 1n, 10n ** 400n])
      expect(() => read(type, String(beyond))).toThrow(ValidatorException);
  });

  it('is a number as far as that is exact, and has no negative zero', () => {
    const texts = ['9007199254740991', '9007199254740993', '-0', '007'];
    expect(texts.map((text) => read('long', text))).toEqual([9007199254740991, 9007199254740993n, 0, 7]);
  });
});
