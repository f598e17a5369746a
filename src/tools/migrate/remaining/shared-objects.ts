import type { Location, TapestryError } from '../../../support/diagnostics/index.js';
import type { Definition } from '../../../declarations/loader/index.js';
import type { PortedClass } from '../classes/index.js';
import { fault } from '../errors.js';
import type { FactsOf } from '../java/index.js';
import { type SurveyedApplication, definitionsOf } from '../survey.js';

/** A persistent property, or the visit. */
interface Holder {
  readonly label: string;
  readonly name: string;
  readonly owner?: Definition;
  readonly location?: Location;
  /** Its type, and the arguments of that. */
  readonly types: readonly string[];
}

const UNCHANGING =
  /^([a-z]+|java\.(lang\.(?!Object|StringB)|math\.|util\.Locale|io\.File).*|org\.apache\.tapestry\..*)$/;
const HOLDS_ANYTHING = /^java\.(util\.\w*(List|Set|Map|Collection|Vector)|lang\.Object)$/;

/**
 * In Java, two persistent properties could hold one object, and a change through either showed in both. Here each is
 * stored by itself. Gives a warning for each group whose types or assignments allow for that.
 */
export function sharedObjectWarnings(
  application: SurveyedApplication,
  classes: readonly PortedClass[],
  factsOf: FactsOf,
): TapestryError[] {
  const properties = definitionsOf(application).flatMap((definition) => persistentIn(definition, factsOf));
  const visit: Holder = { label: 'the visit', name: 'visit', types: [application.setting('visit-class') ?? 'int'] };
  const code = classes.map(({ source }) => source).join('\n');
  const groups = [...groupsByType([...properties, visit], factsOf), ...pairsAmong(properties, code)];
  const isWithin = (group: readonly Holder[], other: readonly Holder[]): boolean =>
    group.every((one) => other.includes(one));
  return groups
    .sort((a, b) => b.length - a.length)
    .filter((group, index) => group.length > 1 && !groups.slice(0, index).some((earlier) => isWithin(group, earlier)))
    .map((group) =>
      fault(
        'persistent-object-shared',
        group[0]!.location,
        group.map(({ label }) => label),
      ),
    );
}

function persistentIn(owner: Definition, factsOf: FactsOf): Holder[] {
  const { properties, componentClassName = '', name: ownerName } = owner.specification;
  return [...properties.values()].flatMap(({ name, type, persistent, location }) => {
    const getter = factsOf(componentClassName)?.methods.find(
      (one) => one.property === name && one.parameters.length === 0,
    );
    const types = [type ?? getter?.type ?? 'java.lang.Object', ...(getter?.typeArguments ?? [])];
    const mayChange = persistent && (types[0]!.endsWith('[]') || !isUnchanging(types[0]!, factsOf));
    return mayChange ? { label: `${ownerName}.${name}`, name, owner, location, types } : [];
  });
}

function isUnchanging(type: string, factsOf: FactsOf): boolean {
  const facts = factsOf(type);
  return (
    UNCHANGING.test(type) ||
    (facts !== undefined && (facts.isEnum || facts.lineage.some((one) => one.endsWith('.Enum'))))
  );
}

/** For each class that a persistent property has, the holders from which an object of that class can be reached. */
function groupsByType(holders: readonly Holder[], factsOf: FactsOf): Holder[][] {
  const elementOf = (type: string): string => type.replaceAll('[]', '');
  const reached = new Map(
    holders.map((holder) => {
      const types = new Set(holder.types.map(elementOf));
      for (const type of types) {
        const fields = factsOf(type)?.fields.filter((field) => !field.static) ?? [];
        for (const held of fields.flatMap((field) => [field.type, ...field.typeArguments])) types.add(elementOf(held));
      }
      return [holder, [...types]];
    }),
  );
  const isA = (type: string, other: string): boolean => type === other || !!factsOf(type)?.lineage.includes(other);
  const wanted = new Set(holders.flatMap(({ owner, types }) => (owner ? types.map(elementOf) : [])));
  return [...wanted]
    .filter((type) => !type.startsWith('java.') && !isUnchanging(type, factsOf))
    .map((type) =>
      holders.filter((holder) =>
        reached.get(holder)!.some((one) => !one.startsWith('java.') && (isA(one, type) || isA(type, one))),
      ),
    );
}

/** Where types say nothing: one is assigned from the other, or is a collection beside what may be its item. */
function pairsAmong(properties: readonly Holder[], code: string): Holder[][] {
  const assignments = [...code.matchAll(/\.([\w$]+) = ([^;]*)/g)].map(([, target, value]) => ({
    target,
    value: value!,
  }));
  const isAssigned = (to: Holder, from: Holder): boolean =>
    assignments.some(
      ({ target, value }) => target === to.name && new RegExp(`\\.${from.name.replaceAll('$', '\\$')}\\b`).test(value),
    );
  const mayHold = (outer: Holder, inner: Holder): boolean =>
    outer.owner === inner.owner &&
    outer.types.length === 1 &&
    HOLDS_ANYTHING.test(outer.types[0]!) &&
    !inner.types[0]!.startsWith('java.util.');
  return properties.flatMap((a) =>
    properties.filter((b) => a !== b && (mayHold(a, b) || isAssigned(b, a))).map((b) => [a, b]),
  );
}
