import { errorCatalog } from '../diagnostics/index.js';

const reason = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

export const fault = errorCatalog({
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
    fix: 'Split the file, or raise the limit.',
  }),
  'source-encoding-mismatch': (charset: string, byte: number) => ({
    message: `The file is read as ${charset}, but its byte 0x${byte.toString(16).toUpperCase()} is not valid there.`,
    fix: `Save the file as ${charset}, or configure the encoding that it really has.`,
  }),
  'catalog-escape-malformed': (escape: string) => ({
    message: `"${escape}" is not a Unicode escape: \\u takes four hexadecimal digits.`,
    fix: 'For a backslash, as in a Windows path, write two.',
  }),
});
