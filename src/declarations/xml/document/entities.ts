import { unescape } from 'node:querystring';
import type { Location } from '../../../support/diagnostics/index.js';
import type { Resource } from '../../../support/resources/index.js';
import { fault } from '../errors.js';
import { Cursor } from './cursor.js';
import { type LocatedText, slice } from './located-text.js';
import { readXmlSource } from './xml-source.js';

const MOST_REFERENCES = 64_000;
const MOST_LEVELS = 40;
const URL_START = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

interface EntityDeclaration {
  /** A parameter entity's name starts with a percent sign. */
  readonly name: string;
  readonly location: Location;
  /** The file that declares it. */
  readonly base: Resource;
  /** The replacement text, or the path of the file that holds it. */
  readonly value: LocatedText;
  readonly isFile: boolean;
}

interface Replacement {
  readonly content: LocatedText;
  /** The file that holds the content. */
  readonly resource: Resource;
}

/** The entities of one document, and the bounds on what they may expand to. */
export class Entities {
  readonly #declarations = new Map<string, EntityDeclaration>();
  readonly #files = new Map<string, Replacement>();
  readonly #expanding = new Set<string>();
  #references = 0;
  #characters = 0;

  constructor(private readonly maxBytes: number) {}

  /** In XML the first declaration of a name counts. */
  declare(declaration: EntityDeclaration): void {
    if (!this.#declarations.has(declaration.name)) this.#declarations.set(declaration.name, declaration);
  }

  isFile(name: string): boolean {
    return this.#declarations.get(name)?.isFile ?? false;
  }

  /** Gives what a reference stands for to `read`, which may meet further references. */
  expand<T>(name: string, location: Location, read: (replacement: Replacement) => T): T {
    const declaration = this.#declarations.get(name);
    if (!declaration) throw fault('entity-unknown', location, name, this.#declarations.keys());
    if (this.#expanding.has(name)) throw fault('entity-recursive', location, name);
    const replacement = declaration.isFile
      ? this.#file(declaration, location)
      : { content: declaration.value, resource: declaration.base };
    this.#charge(replacement.content.text.length, location);
    this.#expanding.add(name);
    const result = read(replacement);
    this.#expanding.delete(name);
    return result;
  }

  #charge(characters: number, location: Location): void {
    this.#references += 1;
    this.#characters += characters;
    if (this.#references > MOST_REFERENCES) throw fault('entity-limit', location, MOST_REFERENCES, 'references');
    if (this.#characters > this.maxBytes) throw fault('entity-limit', location, this.maxBytes, 'characters');
    if (this.#expanding.size >= MOST_LEVELS) throw fault('entity-limit', location, MOST_LEVELS, 'levels');
  }

  #file(declaration: EntityDeclaration, reference: Location): Replacement {
    const replacement = this.#files.get(declaration.name) ?? this.#load(declaration, reference);
    this.#files.set(declaration.name, replacement);
    return replacement;
  }

  #load({ name, value, base, location }: EntityDeclaration, reference: Location): Replacement {
    if (URL_START.test(value.text)) throw fault('entity-url', reference, name, value.text, location);
    const resource = base.relative(unescape(value.text));
    if (!resource.exists()) throw fault('entity-file-missing', reference, name, resource.displayName, location);
    const cursor = new Cursor(readXmlSource(resource, this.maxBytes));
    cursor.take(/\s*<\?xml\s[^>]*>/y);
    return { content: slice(cursor.source, cursor.offset), resource };
  }
}
