import type { TapestryError } from '../../../src/support/diagnostics/index.js';
import { Charset, decodeText, detectCharset } from '../../../src/support/resources/index.js';

const encoded = (charset: string, text: string) => Charset.named(charset).encode(text);

function read(bytes: Buffer, name = 'Home.html', encoding?: string) {
  const warnings: TapestryError[] = [];
  const text = decodeText(bytes, { name, encoding, warn: (warning) => warnings.push(warning) });
  return { text, said: warnings.map(({ code, location, message, fix }) => `${code} ${location} ${message} ${fix}`) };
}

const FOREIGN = [
  ['GBK', '欢迎光临'],
  ['GBK', '请输入您的用户名和密码。'],
  ['Big5', '請輸入您的使用者名稱與密碼。'],
  ['Shift_JIS', 'ようこそ'],
  ['Shift_JIS', '商品を検索してください。'],
  ['EUC-JP', '商品を検索してください。'],
  ['EUC-KR', '환영합니다. 비밀번호를 입력하세요.'],
  ['windows-1251', 'Добро пожаловать'],
  ['windows-1251', 'Введіть ім’я користувача та пароль'],
  ['KOI8-R', 'Введите имя пользователя и пароль'],
  ['windows-1253', 'Καλώς ήρθατε στο κατάστημα'],
  ['windows-1255', 'ברוכים הבאים לחנות שלנו'],
  ['windows-1256', 'مرحبا بكم في متجرنا'],
  ['windows-874', 'ยินดีต้อนรับสู่ร้านของเรา'],
  ['windows-1250', 'Wprowadź hasło i naciśnij przycisk'],
  ['ISO-8859-2', 'Příliš žluťoučký kůň'],
  ['windows-1254', 'Hoş geldiniz, lütfen şifrenizi giriniz. Üye değil misiniz? Kullanıcı adı yanlış, küçük harf'],
  ['x-MacRoman', 'Crème brûlée à la carte, très sucrée'],
  ['IBM850', 'Größe ändern für Bücher'],
];

describe('a file that is not UTF-8', () => {
  it.each(FOREIGN)('is known for %s: %s', (charset, words) => {
    const bytes = encoded(charset, `<p>\n${words}</p>`);
    expect(detectCharset(bytes)).toBe(charset);
    const setting = `org.apache.tapestry.template-encoding to ${charset}`;
    expect(read(bytes).said).toEqual([expect.stringMatching(`^source-encoding-doubtful Home.html:2:.*${setting}`)]);
    expect(read(bytes, 'Home.html', charset)).toEqual({ text: `<p>\n${words}</p>`, said: [] });
  });

  it.each([
    'Crème brûlée à 5 €, « déjà vu », l’été',
    'GRÖSSE ändern: Füße, 20 m², 3 m³, ½ Liter, 25 °C',
    '¿Cuántos años? ¡Sí! 1º, 2ª',
    'Informações não disponíveis, às três',
    'Français Español Português Türkçe Norsk bokmål',
    'Þetta er íslenska, með ýmsu',
    '© 2004 Acme™ – “quoted” … it’s £5 • naïve\u00a0\u00a0\u00a0x',
    'Hyvää päivää, Åsa. Blåbærsyltetøy',
    'é',
  ])('is read as Windows-1252 in silence if it looks like that: %s', (words) => {
    expect(read(encoded('windows-1252', words))).toEqual({ text: words, said: [] });
  });

  it.each([
    ['Home.html', 'GBK', '<meta charset="gb2312">欢迎'],
    ['Home.html', 'Shift_JIS', `<META http-equiv="Content-Type"\n content='text/html; charset=Shift_JIS'>ようこそ`],
    ['Home.wml', 'windows-1251', '<?xml version="1.0" encoding="windows-1251"?>Привет'],
    ['Home.html', 'windows-1252', '<meta charset="iso-8859-1">“5 €”'],
    ['Home.html', 'windows-1252', '<meta charset="utf-8">Crème'],
    ['Home.html', 'UTF-8', '<meta charset="Shift_JIS">ようこそ'],
    ['Home.properties', 'EUC-KR', '# encoding: EUC-KR\nhello=환영합니다'],
  ])('goes by what it declares, unless its bytes say otherwise: %s in %s', (name, charset, text) => {
    expect(read(encoded(charset, text), name)).toEqual({ text, said: [] });
  });

  it('is pointed out where the setting or its own declaration is wrong', () => {
    const said = (charset: string, text: string, setting?: string) =>
      read(encoded(charset, text), 'a.html', setting).said;
    expect(said('EUC-JP', '商品を検索してください', 'Shift_JIS')).toEqual([expect.stringContaining('like EUC-JP')]);
    expect(said('UTF-8', 'Crème', 'ISO-8859-1')).toEqual([expect.stringContaining('like UTF-8')]);
    expect(said('windows-1252', '“5 €”', 'ISO-8859-1')).toEqual([expect.stringContaining('like windows-1252')]);
    expect(said('GBK', '<meta charset="iso-8859-1">欢迎光临')).toEqual([expect.stringContaining('like GBK')]);
  });

  it.each(['Crème', 'Добро пожаловать', '欢迎光临'])('has its one stray byte pointed out: %s', (words) => {
    const bytes = Buffer.concat([Buffer.from(`${words}\nit`), Buffer.from([0x92]), Buffer.from('s')]);
    expect(read(bytes).said).toEqual([expect.stringMatching(/^source-byte-stray Home.html:2:3 .*UTF-8.*0x92/)]);
    const declared = read(Buffer.concat([Buffer.from('<meta charset=utf-8>'), bytes]));
    expect(declared).toEqual({ text: expect.stringContaining(words), said: [expect.stringContaining('is lost')] });
  });

  it('names both where rare words fit two, and believes a setting that fits', () => {
    const bytes = encoded('GBK', 'Café 纯郴槐鹅纯郴');
    expect(read(bytes).said).toEqual([expect.stringContaining('GBK')]);
    expect(read(bytes, 'Home.html', 'GBK').said).toEqual([]);
  });

  it('takes the language in its name to decide between two readings', () => {
    const bytes = encoded('GBK', 'hello=你好');
    expect([detectCharset(bytes), detectCharset(bytes, 'Home_zh_CN.properties')]).toEqual([undefined, 'GBK']);
    expect(read(bytes, 'Home_zh.properties').said).toEqual([expect.stringContaining('"# encoding: GBK"')]);
  });
});
