import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as paths from 'node:path';
import {
  compare,
  declareApi,
  declareName,
  hashCode,
  IllegalArgumentException,
  IOException,
  isNull,
  present,
} from '../../index.js';

/** `java.io.FileFilter`. */
export interface FileFilter {
  accept(file: File): boolean;
}

/** `java.io.FilenameFilter`. */
export interface FilenameFilter {
  accept(directory: File, name: string): boolean;
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'Permission denied',
  EISDIR: 'Is a directory',
  ENOENT: 'No such file or directory',
  ENOTDIR: 'Not a directory',
  ERR_INVALID_ARG_VALUE: 'Invalid file path',
};

/** `java.io.File`: a path. Its methods are synchronous, and most tell of a failure by their result alone. */
export class File {
  static readonly separator: string = paths.sep;
  static readonly pathSeparator: string = paths.delimiter;

  readonly path: string;

  /** Takes a path, or a parent and a child. As in Java, `..` stays in the path, and may lead out of the parent. */
  constructor(...parts: [path: string] | [parent: File | string, child: string]) {
    const [parent, child] = parts.length === 1 ? [null, parts[0]] : parts;
    const joined = isNull(parent) ? present(child) : `${String(parent)}/${present(child)}`;
    const tidy = joined.replace(paths.sep === '/' ? /\/+/g : /(?<!^)[\\/]+|\//g, paths.sep);
    this.path = tidy.endsWith(paths.sep) && tidy !== paths.parse(tidy).root ? tidy.slice(0, -1) : tidy;
  }

  static createTempFile(prefix: string, suffix: string, directory?: File): File {
    if (prefix.length < 3)
      throw new IllegalArgumentException(`Prefix string "${prefix}" too short: length must be at least 3`);
    const name = `${new File(prefix).name}${randomBytes(8).readBigUInt64BE()}${suffix ?? '.tmp'}`;
    const file = new File(directory ?? tmpdir(), name);
    if (file.name !== name || !file.createNewFile()) throw new IOException(`Unable to create temporary file, ${name}`);
    return file;
  }

  static listRoots(): File[] {
    return [new File(paths.parse(process.cwd()).root)];
  }

  get name(): string {
    return this.path.slice(this.path.lastIndexOf(paths.sep) + 1);
  }

  /** Null if the path names none. */
  get parent(): string {
    const [cut, { root }] = [this.path.lastIndexOf(paths.sep), paths.parse(this.path)];
    return cut < 0 || this.path === root ? null! : this.path.slice(0, Math.max(cut, root.length));
  }

  get parentFile(): File {
    return isNull(this.parent) ? null! : new File(this.parent);
  }

  get absolute(): boolean {
    return paths.isAbsolute(this.path);
  }

  get absoluteFile(): File {
    return this.absolute ? new File(this.path) : new File(process.cwd(), this.path);
  }

  get absolutePath(): string {
    return this.absoluteFile.path;
  }

  get canonicalFile(): File {
    return new File(this.canonicalPath);
  }

  /** With links followed as far as the path exists, and without `.` and `..`. */
  get canonicalPath(): string {
    if (this.path.includes('\0')) throw new IOException('Invalid file path');
    const { path, name, parentFile } = this.absoluteFile;
    return (
      quietly(() => fs.realpathSync.native(path)) ?? (parentFile ? paths.join(parentFile.canonicalPath, name) : path)
    );
  }

  get directory(): boolean {
    return this.stats?.isDirectory() ?? false;
  }

  get file(): boolean {
    return this.stats?.isFile() ?? false;
  }

  get hidden(): boolean {
    return this.name.startsWith('.');
  }

  exists(): boolean {
    return this.stats !== undefined;
  }

  length(): number {
    return this.stats?.size ?? 0;
  }

  lastModified(): number {
    return Math.floor(this.stats?.mtimeMs ?? 0);
  }

  setLastModified(time: number): boolean {
    return succeeds(() => fs.utimesSync(this.path, fs.statSync(this.path).atime, (time + 0.5) / 1000));
  }

  canRead(): boolean {
    return succeeds(() => fs.accessSync(this.path, fs.constants.R_OK));
  }

  canWrite(): boolean {
    return succeeds(() => fs.accessSync(this.path, fs.constants.W_OK));
  }

  canExecute(): boolean {
    return succeeds(() => fs.accessSync(this.path, fs.constants.X_OK));
  }

  /** Null if it is no directory. */
  list(filter?: FilenameFilter): string[] {
    return quietly(() => fs.readdirSync(this.path))?.filter((name) => !filter || filter.accept(this, name)) ?? null!;
  }

  /** Null if it is no directory. */
  listFiles(filter?: FileFilter): File[] {
    return this.listFilesByName()?.filter((file) => !filter || filter.accept(file)) ?? null!;
  }

  /** `listFiles` with a FilenameFilter. */
  listFilesByName(filter?: FilenameFilter): File[] {
    return this.list(filter)?.map((name) => new File(this, name)) ?? null!;
  }

  /** False if it was there already. */
  createNewFile(): boolean {
    try {
      fs.closeSync(fs.openSync(this.path, 'wx'));
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      throw new IOException(reasonOf(error), error as Error);
    }
  }

  mkdir(): boolean {
    return succeeds(() => fs.mkdirSync(this.path));
  }

  mkdirs(): boolean {
    return !this.exists() && succeeds(() => fs.mkdirSync(this.path, { recursive: true }));
  }

  /** A directory has to be empty. */
  delete(): boolean {
    return succeeds(() => fs.unlinkSync(this.path)) || succeeds(() => fs.rmdirSync(this.path));
  }

  deleteOnExit(): void {
    if (doomed.length === 0) process.once('exit', () => doomed.reverse().forEach((file) => file.delete()));
    doomed.push(this.absoluteFile);
  }

  renameTo(target: File): boolean {
    const { path } = target;
    return succeeds(() => fs.renameSync(this.path, path));
  }

  compareTo(other: File): number {
    return compare(this.path, other.path);
  }

  equals(other: unknown): boolean {
    return other instanceof File && other.path === this.path;
  }

  hashCode(): number {
    return hashCode(this.path) ^ 1234321;
  }

  toString(): string {
    return this.path;
  }

  private get stats(): fs.Stats | undefined {
    return quietly(() => fs.statSync(this.path, { throwIfNoEntry: false }));
  }
}
declareApi(File, 'java.io.File');
declareName(File, 'java.io.File');

const doomed: File[] = [];

/** Why a call to the system failed, in the words that Java passes on. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function succeeds(action: () => unknown): boolean {
  return quietly(() => [action()]) !== undefined;
}
