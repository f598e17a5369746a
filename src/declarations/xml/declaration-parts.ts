import { attempt, type Report } from '../../support/diagnostics/index.js';
import type { Declared, MetaDeclaration, Named } from '../model/index.js';
import { type LocatedText, trim, type XmlElement } from './document/index.js';
import { fault } from './errors.js';

/** Leaves out what the file does not state, so that a merge can tell it from a stated value. */
export function stated<T extends object>(declaration: T): T {
  return Object.fromEntries(Object.entries(declaration).filter(([, value]) => value !== undefined)) as T;
}

export function declared(element: XmlElement): Declared {
  // Version 1.3 has a description per language.
  const descriptions = element.children('description');
  const english = descriptions.find((description) => /^en\b/.test(description.attribute('xml:lang') ?? 'en'));
  const description = english ?? descriptions[0];
  return stated({ location: element.location, description: description && trim(description.body).text });
}

export function named(element: XmlElement, nameAttribute = 'name'): Named {
  return { name: element.required(nameAttribute).text, ...declared(element) };
}

/** The value of an attribute that the grammar limits to the members of `T`. */
export function choice<T extends string>(element: XmlElement, attribute: string): T | undefined {
  return element.attribute(attribute)?.trim() as T | undefined;
}

/** A value that may be an attribute or the element's body. Only a body is trimmed. */
export function optionalValue(element: XmlElement, attribute: string): LocatedText | undefined {
  const value = element.attributes.get(attribute)?.value;
  const body = trim(element.body);
  if (body.text === '') return value;
  if (value) throw fault('value-given-twice', element.location, element.name, attribute);
  return body;
}

export function requiredValue(element: XmlElement, attribute: string): LocatedText {
  const value = optionalValue(element, attribute);
  if (!value) throw fault('value-missing', element.location, element.name, attribute);
  return value;
}

/** Reads each element, and steps over those whose fault is reported. */
export function readEach<T>(elements: readonly XmlElement[], report: Report, read: (element: XmlElement) => T): T[] {
  return elements.flatMap((element) => attempt(report, () => [read(element)]) ?? []);
}

/** As `readEach`, for declarations that may not share a name. `read` is also given those before it. */
export function readDistinct<T extends Named>(
  what: string,
  elements: readonly XmlElement[],
  report: Report,
  read: (element: XmlElement, earlier: ReadonlyMap<string, T>) => T,
): T[] {
  const earlier = new Map<string, T>();
  return readEach(elements, report, (element) => {
    const declaration = read(element, earlier);
    const first = earlier.get(declaration.name);
    if (first) throw fault('name-duplicate', declaration.location, what, declaration.name, first.location);
    earlier.set(declaration.name, declaration);
    return declaration;
  });
}

/** For what Tapestry lets a file say twice. */
export function lastOfEachName<T extends Named>(declarations: readonly T[]): T[] {
  return [...new Map(declarations.map((declaration) => [declaration.name, declaration])).values()];
}

export function readMeta(holder: XmlElement, report: Report): MetaDeclaration[] {
  return lastOfEachName(
    readEach(holder.children('property'), report, (element) => ({
      ...named(element),
      value: requiredValue(element, 'value').text,
    })),
  );
}
