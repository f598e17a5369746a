import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Location } from '../../support/diagnostics/index.js';
import { bundleAt } from './bundle.js';
import { sourceMapOf } from './source-maps.js';

type Callee = (...args: never[]) => unknown;

export const TYPESCRIPT = /\.[cm]?tsx?$/;
const OWN_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The place that called `callee`, in the TypeScript source if that can be told.
 * Formatting a stack is slow and few places are ever shown, so that waits until one is read.
 */
export function locationOfCall(callee: Callee): Location {
  const trace = captureCaller(callee);
  let place: Location | undefined;
  const part = (name: keyof Location): PropertyDescriptor => ({
    get() {
      place ??= placeOf(trace);
      return place[name];
    },
  });
  return Object.defineProperties(new Location(''), { file: part('file'), line: part('line'), column: part('column') });
}

/** The compiled file that called `callee`, whatever source maps say. */
export function fileOfCall(callee: Callee): string | undefined {
  const fileOf: typeof Error.prepareStackTrace = (_, [frame]) => {
    // A copy that the Jest preset has made names its original.
    const named = frame?.getScriptNameOrSourceURL();
    return named?.startsWith('file:') ? named : frame?.getFileName();
  };
  const file = formatting(fileOf, () => captureCaller(callee).stack);
  return typeof file === 'string' ? toPath(file) : undefined;
}

/** Whether a file is the application's, and the output of a build. An installed package is taken as it is. */
export function isBuiltFile(file: string): boolean {
  return !TYPESCRIPT.test(file) && !file.includes(`${sep}node_modules${sep}`) && !file.startsWith(OWN_FOLDER);
}

function placeOf(trace: { stack?: unknown }): Location {
  const usual = Error.prepareStackTrace as typeof Error.prepareStackTrace | undefined;
  // Only a tool that compiles in memory, such as Jest, knows its source maps, so its formatter is used.
  // Node's formatter gives no path for a bundled source.
  const format: typeof Error.prepareStackTrace = (error, frames) => {
    const isBuilt = isBuiltFile(toPath(frames[0]?.getFileName() ?? ''));
    return (isBuilt ? undefined : (usual!(error, frames) as string | undefined)) ?? `\n at ${frames[0]}`;
  };
  // In Jest's sandbox there is no formatter to call, and Node turns to the one outside.
  const place = parseFrame(String(usual ? formatting(format, () => trace.stack) : trace.stack));
  if (!isBuiltFile(place.file)) return place;
  return sourceMapOf(place.file)?.originOf(place) ?? bundleAt(place.file)?.originOf(place) ?? place;
}

function formatting<T>(format: typeof Error.prepareStackTrace, read: () => T): T {
  const usual = Error.prepareStackTrace;
  Error.prepareStackTrace = format;
  try {
    return read();
  } finally {
    Error.prepareStackTrace = usual;
  }
}

function captureCaller(callee: Callee): { stack?: unknown } {
  const [trace, limit] = [{}, Error.stackTraceLimit];
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(trace, callee);
  Error.stackTraceLimit = limit;
  return trace;
}

function parseFrame(stack: string): Location {
  const [, file, line, column] = /^\s+at (?:.*? \()?(.+):(\d+):(\d+)\)?$/m.exec(stack) ?? [];
  return file ? new Location(toPath(file), Number(line), Number(column)) : new Location('(unknown file)');
}

function toPath(file: string): string {
  return file.startsWith('file:') ? fileURLToPath(file) : file;
}
