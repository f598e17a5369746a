import {
  callMethod,
  convertTo,
  hasProperty,
  type InputStream,
  type Reader,
  readProperty,
  writeProperty,
} from '../../java/index.js';
import { FileSystem, type Resource } from '../../support/resources/index.js';
import { readDocument, type XmlElement } from '../../declarations/xml/index.js';
import { type Class, Classes, File, FileInputStream } from '../../java/translated-code/index.js';

/** What is done where an element starts, and where it ends. */
interface Rule {
  begin?(element: XmlElement): void;
  end?(element: XmlElement): void;
}

/** Commons Digester: it makes objects from an XML file, by rules for the paths of its elements. No DTD is read. */
export class Digester {
  /** The first object that was pushed. */
  root: unknown = null;
  readonly #rules = new Map<string, Rule[]>();
  readonly #objects: unknown[] = [];
  readonly #arguments: (string | null)[][] = [];

  push(object: unknown): void {
    if (this.#objects.length === 0) this.root = object;
    this.#objects.push(object);
  }

  pop(): unknown {
    return this.#objects.pop() ?? null;
  }

  peek(depth = 0): unknown {
    return this.#objects.at(-1 - depth) ?? null;
  }

  addObjectCreate(pattern: string, type: Class): void {
    this.#add(pattern, { begin: () => this.push(Classes.newInstance(type)), end: () => this.pop() });
  }

  /** Each attribute sets the property of its name, or of the name that it is given here. */
  addSetProperties(pattern: string, attributes: string | string[] = [], properties: string | string[] = []): void {
    const renamed = new Map([attributes].flat().map((name, index) => [name, [properties].flat()[index]]));
    this.#add(pattern, {
      begin: (element) => {
        for (const [name, { value }] of element.attributes) {
          const property = renamed.has(name) ? renamed.get(name) : name;
          if (property && hasProperty(this.peek(), property)) setFromText(this.peek(), property, value.text);
        }
      },
    });
  }

  addBeanPropertySetter(pattern: string, property?: string | null): void {
    this.#add(pattern, { end: (element) => setFromText(this.peek(), property ?? element.name, bodyOf(element)) });
  }

  addSetNext(pattern: string, method: string): void {
    this.#add(pattern, { end: () => callMethod(this.peek(1), method, [this.peek()]) });
  }

  addSetTop(pattern: string, method: string): void {
    this.#add(pattern, { end: () => callMethod(this.peek(), method, [this.peek(1)]) });
  }

  addSetRoot(pattern: string, method: string): void {
    this.#add(pattern, { end: () => callMethod(this.root, method, [this.peek()]) });
  }

  /** A count of zero passes the element's text, and no count passes nothing. */
  addCallMethod(pattern: string, method: string, count?: number, types: readonly (string | Class)[] = []): void {
    const converted = (value: string | null, index: number): unknown => {
      const type = types[index] ?? 'java.lang.String';
      return convertTo(value, typeof type === 'string' ? type : Classes.getName(type));
    };
    this.#add(pattern, {
      begin: () => this.#arguments.push(Array<null>(count ?? 0).fill(null)),
      end: (element) => {
        const collected = this.#arguments.pop()!;
        const args = count === 0 ? [bodyOf(element)] : collected;
        if (args.length !== 1 || args[0] !== null) callMethod(this.peek(), method, args.map(converted));
      },
    });
  }

  addCallParam(pattern: string, index: number, attribute?: string): void {
    this.#add(pattern, {
      begin: (element) => {
        this.#arguments.at(-1)![index] = attribute ? (element.attribute(attribute) ?? null) : bodyOf(element);
      },
    });
  }

  parse(input: InputStream | Reader | File): unknown {
    const content = (input instanceof File ? new FileInputStream(input) : input).readAll();
    // A reader has decoded the text already, whatever its declaration says.
    const bytes = typeof content === 'string' ? Buffer.from(`\ufeff${content}`) : content;
    this.#visit(readDocument(resourceOf(bytes), {}).root, '');
    return this.root;
  }

  #add(pattern: string, rule: Rule): void {
    const path = pattern.replace(/\/$/, '');
    this.#rules.set(path, [...(this.#rules.get(path) ?? []), rule]);
  }

  #visit(element: XmlElement, parentPath: string): void {
    const path = parentPath + element.name;
    const rules = this.#rulesAt(path);
    for (const rule of rules) rule.begin?.(element);
    for (const child of element.elements) this.#visit(child, `${path}/`);
    for (const rule of rules.toReversed()) rule.end?.(element);
  }

  /** Those of the path itself, or else of the longest pattern that starts with a star. */
  #rulesAt(path: string): Rule[] {
    const steps = path.split('/');
    const patterns = [path, ...steps.map((_, skipped) => `*/${steps.slice(skipped).join('/')}`)];
    return patterns.map((pattern) => this.#rules.get(pattern)).find(Boolean) ?? [];
  }
}

/** It lies in an empty root, so that no entity can name a file. */
function resourceOf(bytes: Buffer): Resource {
  const root = new FileSystem().empty('folder');
  const name = 'the input of a Digester';
  const relative = (path: string): Resource => root.resource(path);
  return { root, path: `/${name}`, name, displayName: name, exists: () => true, read: () => bytes, relative };
}

/** A translated class declares which properties are numbers. That one is a boolean only its value shows. */
function setFromText(target: unknown, property: string, text: string): void {
  const isBoolean = typeof readProperty(target, property) === 'boolean';
  writeProperty(target, property, isBoolean ? /^(true|yes|y|on|1)$/i.test(text) : text);
}

function bodyOf(element: XmlElement): string {
  return element.body.text.trim();
}
