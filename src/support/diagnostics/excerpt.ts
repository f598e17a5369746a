import { readFileSync } from 'node:fs';
import { type Location, SourceFile } from './location.js';
import type { TapestryError } from './tapestry-error.js';

interface ExcerptLine {
  readonly number: number;
  readonly text: string;
}

const WIDEST_LINE = 240;

/** The lines around a place; none if the file cannot be read. */
export function excerpt(location: Location, around: number): ExcerptLine[] {
  const source = location.source ?? readSource(location.file);
  if (!source) return [];
  const first = Math.max(1, location.line - around);
  const last = Math.min(source.lineCount, location.line + around);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => ({
    number: first + i,
    text: source.lineText(first + i),
  }));
}

/** An error as text for a log or a terminal: place, code, message, source line and fix. */
export function formatError(error: TapestryError, severity: 'error' | 'warning' = 'error'): string {
  const { location, code, message, related, fix } = error;
  return [
    `${location ? `${location}: ` : ''}${severity} ${code}: ${message}`,
    ...(location ? pointAt(location) : []),
    ...related
      .filter((place) => String(place) !== String(location))
      .flatMap((place) => [`  see also ${place}`, ...pointAt(place)]),
    ...(fix ? [`  fix: ${fix}`] : []),
  ].join('\n');
}

function pointAt(location: Location): string[] {
  const [line] = excerpt(location, 0);
  if (!line) return [];
  const start = Math.max(0, location.column - WIDEST_LINE / 2);
  const indent = line.text.slice(start, location.column - 1).replace(/[^\t]/g, ' ');
  return [`    ${line.text.slice(start, start + WIDEST_LINE)}`, `    ${indent}^`];
}

function readSource(file: string): SourceFile | undefined {
  try {
    return new SourceFile(file, readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}
