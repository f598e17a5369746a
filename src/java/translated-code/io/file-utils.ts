import { lstatSync } from 'node:fs';
import {
  BufferedReader,
  type Bytes,
  bytesOf,
  type ByteSink,
  type Encoding,
  FileNotFoundException,
  IllegalArgumentException,
  InputStream,
  InputStreamReader,
  IOException,
  OutputStreamWriter,
  type Reader,
  signedBytes,
  type Writer,
} from '../../index.js';
import { FileInputStream, FileOutputStream } from './file-streams.js';
import { File } from './file.js';

const UNITS = ['bytes', 'KB', 'MB', 'GB', 'TB', 'PB'];

/** The `IOUtils` of Commons IO. */
export const IOUtils = {
  /** Gives the number of bytes. */
  copy(source: InputStream, target: ByteSink): number {
    const bytes = source.readAll();
    target.write(bytes);
    return bytes.length;
  },

  copyText(source: Reader, target: Writer): number {
    const text = source.readAll();
    target.write(text);
    return text.length;
  },

  readLines(source: InputStream | Reader, encoding?: Encoding): string[] {
    const reader = new BufferedReader(
      source instanceof InputStream ? new InputStreamReader(source, encoding ?? undefined) : source,
    );
    const lines: string[] = [];
    while (reader.ready()) lines.push(reader.readLine());
    return lines;
  },

  closeQuietly(closeable: { close?(): void }): void {
    try {
      closeable?.close?.();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
    }
  },
};

/** The `FileUtils` of Commons IO. */
export const FileUtils = {
  byteCountToDisplaySize(size: number): string {
    const power = Math.max(
      UNITS.findLastIndex((_, index) => size >= 1024 ** index),
      0,
    );
    return `${Math.trunc(size / 1024 ** power)} ${UNITS[power]}`;
  },

  sizeOfDirectory: (directory: File): number =>
    childrenOf(directory)
      .filter((file) => !isLink(file))
      .reduce((total, file) => total + (file.directory ? FileUtils.sizeOfDirectory(file) : file.length()), 0),

  readFileToString: (file: File, encoding?: Encoding): string =>
    using(new FileInputStream(file), (stream) => stream.readText(encoding ?? undefined)),

  readFileToByteArray: (file: File): number[] =>
    using(new FileInputStream(file), (stream) => signedBytes(stream.readAll())),

  readLines: (file: File, encoding?: Encoding): string[] =>
    using(new FileInputStream(file), (stream) => IOUtils.readLines(stream, encoding)),

  writeStringToFile: (file: File, text: string, encoding?: Encoding): void =>
    using(create(file), (stream) => new OutputStreamWriter(stream, encoding ?? undefined).write(text ?? '')),

  writeByteArrayToFile: (file: File, bytes: Bytes): void =>
    using(create(file), (stream) => stream.write(bytesOf(bytes))),

  copyFile(source: File, target: File): void {
    if (source.canonicalPath === target.canonicalPath) throw new IOException(`Cannot copy ${source.path} onto itself.`);
    using(new FileInputStream(source), (input) => using(create(target), (output) => IOUtils.copy(input, output)));
    target.setLastModified(source.lastModified());
  },

  copyFileToDirectory: (source: File, directory: File): void =>
    FileUtils.copyFile(source, new File(directory, source.name)),

  forceMkdir(directory: File): void {
    if (!directory.mkdirs() && !directory.directory)
      throw new IOException(`Cannot create the directory ${directory.path}.`);
  },

  /** Of a link, only the link goes. */
  forceDelete(file: File): void {
    if (file.directory && !isLink(file)) FileUtils.cleanDirectory(file);
    if (file.delete()) return;
    throw new (file.exists() ? IOException : FileNotFoundException)(`Cannot delete ${file.path}.`);
  },

  cleanDirectory: (directory: File): void => childrenOf(directory).forEach(FileUtils.forceDelete),

  deleteDirectory(directory: File): void {
    if (!directory.exists()) return;
    if (!isLink(directory)) FileUtils.cleanDirectory(directory);
    FileUtils.forceDelete(directory);
  },

  deleteQuietly(file: File): boolean {
    try {
      FileUtils.forceDelete(file);
      return true;
    } catch {
      return false;
    }
  },
};

function using<Stream extends { close(): void }, T>(stream: Stream, use: (stream: Stream) => T): T {
  try {
    return use(stream);
  } finally {
    stream.close();
  }
}

function create(file: File): FileOutputStream {
  file.parentFile?.mkdirs();
  return new FileOutputStream(file);
}

function childrenOf(directory: File): File[] {
  if (!directory.directory) throw new IllegalArgumentException(`${directory.path} is not a directory`);
  return directory.listFiles() ?? [];
}

function isLink({ path }: File): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}
