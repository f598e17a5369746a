import { execFile, spawn } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const REPOSITORY = resolve(dirname(fileURLToPath(import.meta.url)), '../../..');
export const CLI = join(REPOSITORY, 'dist/cli/main.js');

export interface Outcome {
  readonly status: number;
  readonly output: string;
}

/** Gives a function that makes folders with these files in them, which last until the tests of the file end. */
export function useFolders(): (files?: Record<string, string | Uint8Array>) => string {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'migrate-')));
  afterAll(() => rmSync(top, { recursive: true, force: true }));
  return (files = {}) => {
    const folder = mkdtempSync(join(top, 'folder-'));
    for (const [path, content] of Object.entries(files)) write(join(folder, path), content);
    return folder;
  };
}

export function node(...args: string[]): Promise<Outcome> {
  return new Promise((done) => {
    execFile(process.execPath, args, (error, stdout, stderr) =>
      done({ status: error ? Number(error.code ?? 1) : 0, output: stdout + stderr }),
    );
  });
}

/** Runs a built project in development mode for as long as `visit` takes. */
export async function serving(project: string, visit: (origin: string) => Promise<void>): Promise<void> {
  const server = spawn(process.execPath, [join(project, 'dist/main.js'), '--dev'], {
    env: { ...process.env, PORT: '0' },
  });
  try {
    let log = '';
    for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
      log += String(chunk);
      if (/Listening at \S+:\d+/.test(log)) break;
    }
    const port = /Listening at \S+:(\d+)/.exec(log)?.[1];
    if (!port) throw new Error(`The project did not start:\n${log}${String(server.stderr.read() ?? '')}`);
    await visit(`http://127.0.0.1:${port}`);
  } finally {
    server.kill();
  }
}

/** The texts of all files under a folder, by their paths. */
export function filesIn(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

/** Stands in for `npm install`: the project gets the built package and what that is developed with. */
export function install(project: string): void {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(REPOSITORY, join(project, 'node_modules/nest-tapestry'));
  for (const scope of ['@nestjs', '@types'])
    symlinkSync(join(REPOSITORY, 'node_modules', scope), join(project, 'node_modules', scope));
}

/** Builds a project without checking its types. */
export function transpile(project: string): void {
  const { compilerOptions } = JSON.parse(readFileSync(join(project, 'tsconfig.json'), 'utf8')) as {
    compilerOptions: object;
  };
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...compilerOptions, module: 'ESNext', sourceMap: false },
    project,
  );
  for (const [path, source] of Object.entries(filesIn(join(project, 'src')))) {
    write(
      join(project, 'dist', path.replace(/\.ts$/, '.js')),
      ts.transpileModule(source, { compilerOptions: options }).outputText,
    );
  }
}

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
