import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Class } from '../model/index.js';
import { membersIn } from './class-members.js';
import { homeOf } from './class-metadata.js';
import { isSourceAtHand, typeScriptOf } from './class-source.js';
import { parseType, type WrittenType } from './written-types.js';

/** A type as it is written, and the file in which its names are to be understood. */
interface TypeText {
  readonly text: string;
  readonly file: string;
}

/** A step from an object to one of its properties. `className` is that of the object, if it has a class. */
export interface PathStep {
  readonly property: string;
  readonly className: string | undefined;
}

const RELATIVE_IMPORT = /\b(?:import|export)\s+(?:type\s+)?(\*|\{[^}]*\})\s*from\s*['"](\.[^'"]*)['"]/g;
/** Declarations and imports can go round in a circle. */
export const MOST_HOPS = 6;

/**
 * The type at the end of a path from a page or component, such as `issue.due`. It follows classes, interfaces and
 * object types through relative imports, and takes a list for its items.
 */
export function writtenTypeAt(type: Class, path: readonly PathStep[]): WrittenType | undefined {
  for (let level = type; level.prototype; level = Object.getPrototypeOf(level) as Class) {
    const file = homeOf(level);
    const found = file === undefined ? undefined : follow({ text: level.name, file }, path);
    if (found) return parseType(found.text);
  }
  return undefined;
}

function follow(type: TypeText, [step, ...rest]: readonly PathStep[]): TypeText | undefined {
  if (!step) return type;
  const field = fieldOf({ ...type, text: type.text || (step.className ?? '') }, step.property, MOST_HOPS);
  return field && follow(field, rest);
}

function fieldOf({ text, file }: TypeText, property: string, hops: number): TypeText | undefined {
  const inline = /\{.*\}/s.exec(text)?.[0];
  if (inline) {
    const found = membersIn(`class Inline ${inline}`, 'Inline')?.fields.get(property);
    return found === undefined ? undefined : { text: found, file };
  }
  // In `Relation<User>[] | null`, the innermost name is the one that has the fields.
  const name = text.match(/\b[A-Z][\w$]*/g)?.at(-1);
  if (name === undefined || hops === 0) return undefined;
  for (const source of typeScriptOf(file)) {
    const asClasses = source.replace(/\binterface\s+(\w+)|\btype\s+(\w+)\s*=(?=\s*\{)/g, 'class $1$2');
    const found = membersIn(asClasses, name)?.fields.get(property);
    if (found !== undefined) return { text: found, file };
    const base = new RegExp(`\\bclass ${name.replaceAll('$', '\\$')}\\b[^{]*?\\bextends\\s+([\\w$]+)`).exec(
      asClasses,
    )?.[1];
    const places = base
      ? [{ text: base, file }]
      : filesGiving(name, source, file).map((other) => ({ text: name, file: other }));
    for (const place of places) {
      const inherited = fieldOf(place, property, hops - 1);
      if (inherited) return inherited;
    }
  }
  return undefined;
}

/** The files from which `source` imports a name, or may pass it on. */
export function filesGiving(name: string, source: string, file: string): string[] {
  const isThere = (path: string): boolean => existsSync(path) || isSourceAtHand(path);
  return [...source.matchAll(RELATIVE_IMPORT)]
    .filter(([, names]) => names === '*' || names!.split(/[^\w$]+/).includes(name))
    .flatMap(([, , specifier]) => {
      const stem = resolve(dirname(file), specifier!).replace(/\.[jt]s$/, '');
      return ['.ts', '.js', '/index.ts', '/index.js'].map((ending) => stem + ending).find(isThere) ?? [];
    });
}
