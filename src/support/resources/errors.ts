import { didYouMean, errorCatalog } from '../diagnostics/index.js';

const reason = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

const hex = (byte: number): string => `0x${byte.toString(16).toUpperCase()}`;

/** How a file says what encoding it has. */
export type SourceKind = 'template' | 'catalog' | 'xml' | 'other';

/** What is known of a file that may be read in the wrong encoding. */
export interface Doubt {
  readonly kind: SourceKind;
  readonly likely: readonly string[];
  /** Whether it is UTF-8 with a few bytes that are not. */
  readonly hasStrayBytes: boolean;
}

function remedyFor({ kind, likely: [name = 'ITS-ENCODING'], hasStrayBytes }: Doubt): string {
  const setting = 'org.apache.tapestry.template-encoding';
  if (hasStrayBytes) {
    const alternative = kind === 'template' ? ` If it is in another encoding, name that in ${setting}.` : '';
    return `Type this character again, and save the file as UTF-8.${alternative}`;
  }
  const declaration = {
    template: `Set ${setting} to ${name}, for the application or in the specification of this page or component`,
    catalog: `Start it with the line "# encoding: ${name}", as ${setting} does not apply to catalogs`,
    xml: `Start it with <?xml version="1.0" encoding="${name}"?>`,
    other: 'Name its encoding',
  }[kind];
  return name === 'UTF-8' ? `${declaration}.` : `${declaration}; or convert the file to UTF-8.`;
}

export const fault = errorCatalog({
  'charset-unknown': (name: string, known: Iterable<string>) => ({
    message: `The character set "${name}" is not known.`,
    fix: didYouMean(name, known) ?? 'Use a name such as "UTF-8", "ISO-8859-1", "windows-1252" or "Shift_JIS".',
  }),
  'root-missing': (path: string) => ({
    message: `There is no folder or archive at ${path}.`,
    fix: 'Name a folder, or a .war, .jar or .zip file. A relative path starts from the working directory.',
  }),
  'archive-corrupt': (name: string, cause: unknown) => ({
    message: `${name} cannot be read as a zip archive: ${reason(cause)}.`,
    fix: 'Build or copy the archive again, or unpack it and name the folder.',
    cause,
  }),
  'archive-entry-too-large': (name: string, size: number, limit: number) => ({
    message: `${name} unpacks to ${size} bytes, and the limit for a file in an archive is ${limit}.`,
    fix: 'Unpack the archive and name the folder.',
  }),
  'resource-missing': (name: string) => ({
    message: `The file ${name} does not exist.`,
    fix: 'Check the path: upper and lower case count, and it cannot lead out of its root.',
  }),
  'resource-unreadable': (name: string, cause: unknown) => ({
    message: `${name} cannot be read: ${reason(cause)}.`,
    fix: 'Check that it is still there and that the server may read it.',
    cause,
  }),
  'source-too-large': (name: string, size: number, limit: number) => ({
    message: `${name} has ${size} bytes, and the limit is ${limit}.`,
    fix: 'Split the file. For a template or a specification, you can raise limits.templateSize.',
  }),
  'source-encoding-mismatch': (charset: string, byte: number, doubt?: Doubt) => ({
    message: `The file is read as ${charset}, but its byte ${hex(byte)} is not valid there.`,
    fix: doubt ? remedyFor(doubt) : `Save the file as ${charset}, or configure the encoding that it really has.`,
  }),
  'source-encoding-doubtful': (charset: string, doubt: Doubt) => ({
    message: `The file is read as ${charset}, but ${doubt.likely.length > 0 ? `it looks like ${doubt.likely.join(' or ')}` : 'it does not look like that'}, so its text may be garbled.`,
    fix: remedyFor(doubt),
  }),
  'source-byte-stray': (charset: string, byte: number, doubt: Doubt) => ({
    message: `The file looks like UTF-8 but for the byte ${hex(byte)} here, so ${charset === 'UTF-8' ? 'that character is lost' : `it is read as ${charset} and its text is garbled`}.`,
    fix: remedyFor(doubt),
  }),
  'catalog-escape-malformed': (escape: string) => ({
    message: `"${escape}" is not a Unicode escape: \\u takes four hexadecimal digits.`,
    fix: 'For a backslash, as in a Windows path, write two.',
  }),
});
