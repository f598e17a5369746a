/** A character set's standard name, its name in iconv-lite, and the other names that Java knows it by. */
export interface CharsetNames {
  readonly name: string;
  readonly codec: string;
  readonly aliases: readonly string[];
}

const charset = (name: string, aliases: string, codec = name): CharsetNames => ({
  name,
  codec,
  aliases: aliases.split(' ').filter(Boolean),
});

const iso8859 = (part: number, aliases = ''): CharsetNames => charset(`ISO-8859-${part}`, `8859_${part} ${aliases}`);
const windows = (page: number): CharsetNames => charset(`windows-${page}`, `Cp${page} ansi-${page}`);
const ibm = (page: number): CharsetNames => charset(`IBM${page}`, `Cp${page} csIBM${page} ${page}`, `cp${page}`);
const mac = (script: string): CharsetNames => charset(`x-Mac${script}`, `Mac${script}`, `mac${script}`);

const CHARSETS: readonly CharsetNames[] = [
  charset('UTF-8', 'unicode-1-1-utf-8'),
  charset('UTF-16', 'Unicode UnicodeBig'),
  charset('UTF-16BE', 'UnicodeBigUnmarked X-UTF-16BE ISO-10646-UCS-2'),
  charset('UTF-16LE', 'UnicodeLittleUnmarked UnicodeLittle X-UTF-16LE'),
  charset('UTF-32BE', 'UTF-32 X-UTF-32BE'),
  charset('UTF-32LE', 'X-UTF-32LE'),
  charset('US-ASCII', 'ASCII ascii7 us 646 ISO646-US ANSI_X3.4-1968 IBM367 cp367 csASCII'),
  iso8859(1, 'latin1 l1 ISO_8859-1:1987 IBM819 cp819 819 csISOLatin1 iso-ir-100'),
  iso8859(2, 'latin2 l2 ISO_8859-2:1987 IBM912 cp912 csISOLatin2'),
  iso8859(3, 'latin3 l3 csISOLatin3'),
  iso8859(4, 'latin4 l4 csISOLatin4'),
  iso8859(5, 'cyrillic csISOLatinCyrillic'),
  iso8859(6, 'arabic ASMO-708 ECMA-114 csISOLatinArabic'),
  iso8859(7, 'greek greek8 ELOT_928 ECMA-118 csISOLatinGreek'),
  iso8859(8, 'hebrew csISOLatinHebrew'),
  iso8859(9, 'latin5 l5 csISOLatin5'),
  iso8859(13),
  iso8859(15, 'latin9 latin0 l9 ISO8859_15_FDIS IBM923 cp923 csISOlatin9'),
  iso8859(16, 'latin10 l10'),
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map(windows),
  ...[437, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869].map(ibm),
  ...['Roman', 'Croatian', 'Cyrillic', 'Greek', 'Iceland', 'Romania', 'Thai', 'Turkish', 'Ukraine'].map(mac),
  charset('x-MacCentralEurope', 'MacCentralEurope', 'maccenteuro'),
  charset('KOI8-R', 'koi8 csKOI8R'),
  charset('KOI8-U', ''),
  charset('TIS-620', 'tis620.2533'),
  charset('windows-874', 'MS874 x-windows-874 Cp874'),
  charset('Shift_JIS', 'SJIS x-sjis MS_Kanji csShiftJIS'),
  charset('windows-31j', 'MS932 windows-932 csWindows31J'),
  charset('EUC-JP', 'eucjis x-euc-jp csEUCPkdFmtjapanese'),
  charset('GB2312', 'EUC-CN x-EUC-CN gb2312-80 gb2312-1980'),
  charset('GBK', 'CP936 MS936 windows-936 x-mswin-936'),
  charset('GB18030', 'gb18030-2000 gb18030-2022'),
  charset('Big5', 'csBig5 MS950 windows-950 x-windows-950 Cp950', 'cp950'),
  charset('Big5-HKSCS', 'big5hk MS950_HKSCS'),
  charset('EUC-KR', 'KSC5601 ks_c_5601-1987 5601 csEUCKR'),
  charset('windows-949', 'MS949 x-windows-949 Cp949'),
];

/** Case and punctuation do not count, which covers spellings such as `UTF8`, `ISO8859_1` and `EUC_JP`. */
const simplify = (name: string): string => name.toLowerCase().replace(/[-_.:\s]/g, '');

const BY_NAME: ReadonlyMap<string, CharsetNames> = new Map(
  CHARSETS.flatMap((names) => [names.name, ...names.aliases].map((name) => [simplify(name), names] as const)),
);

export function findCharsetNames(name: string): CharsetNames | undefined {
  return BY_NAME.get(simplify(name));
}

export function standardCharsetNames(): string[] {
  return CHARSETS.map(({ name }) => name);
}
