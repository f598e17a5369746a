import {
  BasePage,
  BaseValidator,
  Bean,
  DateValidator,
  EmailValidator,
  type FormComponent,
  Locale,
  NumberValidator,
  Page,
  StringValidator,
  UrlValidator,
  ValidationDelegate,
  ValidatorException,
} from 'nest-tapestry';
import { start, textOf } from '../harness/test-application.js';

const FIELD = { page: { locale: Locale.US }, displayName: 'X' } as FormComponent;

function takes(validator: BaseValidator, text: string): boolean {
  try {
    return validator.toObject(FIELD, text) !== undefined;
  } catch (error) {
    if (error instanceof ValidatorException) return false;
    throw error;
  }
}

describe('a validator', () => {
  it.each([
    ['http://example.org:8080/a:b?c:d', true],
    ['http://ann:secret@example.org', true],
    ['http://[::1]:80/', true],
    ['http://example.org: ', true],
    ['mailto:ann@example.org', true],
    ['http://example.org:port/', false],
    ['http://ann@example.org:8o', false],
  ])('of URLs says of %s: %s', (url, taken) => {
    expect(takes(new UrlValidator(), url)).toBe(taken);
  });

  // Quadratic work on a million characters would not end within the test's time.
  it('gets through the longest text that a request can bring', () => {
    const numbers = ['int', 'double', 'java.math.BigInteger', 'java.math.BigDecimal'].map((valueType) =>
      Object.assign(new NumberValidator(), { valueType }),
    );
    for (const filler of ['@', '@:', ' ', '1', '٣', '/']) {
      const long = filler.repeat(1_000_000 / filler.length);
      expect(takes(new UrlValidator(), `http://${long}`)).toBe(true);
      expect(takes(new EmailValidator(), `${long.replaceAll('@', 'a')}@`)).toBe(false);
      expect(takes(new DateValidator(), `1/1/${long}x`)).toBe(false);
      for (const validator of numbers) expect(takes(validator, `0.${long}x`)).toBe(false);
    }
  });

  it("takes its messages from the application's ValidationStrings, and then from ours", async () => {
    class Picky extends BaseValidator<string> {
      toObject(field: FormComponent): never {
        throw new ValidatorException(this.getPattern(null, 'too-plain', field.page.locale));
      }
    }
    @Page({
      template: `<form jwcid="@Form" delegate="ognl:delegate">
        <input jwcid="a@ValidField" value="ognl:text" validator="ognl:needed" displayName="A"/>
        <input jwcid="b@ValidField" value="ognl:text" validator="ognl:picky" displayName="B"/>
        <i jwcid="@FieldError" field="ognl:components.a"/> <i jwcid="@FieldError" field="ognl:components.b"/></form>`,
    })
    class Home extends BasePage {
      @Bean() delegate!: ValidationDelegate;
      @Bean({ properties: { required: true } }) needed!: StringValidator;
      @Bean() picky!: Picky;
      text = '';
    }
    const catalog = 'WEB-INF/classes/org/apache/tapestry/valid/ValidationStrings';
    const { newVisitor } = await start({
      pages: [Home],
      files: {
        [`${catalog}.properties`]: 'field-is-required={0}?\ntoo-plain=Plain.',
        [`${catalog}_de_AT.properties`]: 'field-is-required={0} fehlt.',
        [`${catalog}_iw.properties`]: 'too-plain=Pashut.',
      },
    });
    const expected = {
      en: 'A? Plain.',
      fr: 'A? Plain.',
      he: 'A? Pashut.',
      'de-AT': 'A fehlt. Plain.',
      'de-DE': 'A ist ein Pflichtfeld. Plain.',
      sv: 'A är obligatoriskt. Plain.',
      fi: 'Kenttä A on pakollinen. Plain.',
      'zh-CN': 'A为必填项。 Plain.',
      'zh-TW': 'A為必填欄位。 Plain.',
    };
    for (const [language, text] of Object.entries(expected)) {
      const visitor = newVisitor({ 'accept-language': language });
      await visitor.open('Home');
      expect(textOf(await visitor.submit()).replaceAll('** ', '')).toBe(text);
    }
  });
});
