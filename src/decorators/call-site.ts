import { fileURLToPath } from 'node:url';
import { Location } from '../diagnostics/index.js';

type Callee = (...args: never[]) => unknown;

/**
 * The place that called `callee`, in the TypeScript source where source maps are on.
 * Formatting a stack is slow and few places are ever shown, so that waits until one is read.
 */
export function locationOfCall(callee: Callee): Location {
  const trace = captureCaller(callee);
  let place: Location | undefined;
  const part = (name: keyof Location): PropertyDescriptor => ({
    get: () => (place ??= parseFrame(String(trace.stack)))[name],
  });
  return Object.defineProperties(new Location(''), { file: part('file'), line: part('line'), column: part('column') });
}

/** The compiled file that called `callee`, whatever source maps say. */
export function fileOfCall(callee: Callee): string | undefined {
  const format = Error.prepareStackTrace;
  Error.prepareStackTrace = (_, frames) => frames[0]?.getFileName();
  try {
    const file = captureCaller(callee).stack;
    return typeof file === 'string' ? toPath(file) : undefined;
  } finally {
    Error.prepareStackTrace = format;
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
