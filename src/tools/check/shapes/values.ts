import {
  familyOf,
  familyOfType,
  isFloating,
  isStringType,
  numberKindOf,
  resultTypeOf,
  takes,
} from '../../../java/index.js';
import { fault } from '../errors.js';
import type { Findings } from '../results/findings.js';
import { accessedProperty, Shape, UNKNOWN, type Use } from './shape.js';

type Lazy = () => Shape;

/** The methods that Java gives to every object. */
export const OBJECT_METHODS: ReadonlySet<string> = new Set(['equals', 'hashCode', 'compareTo', 'toString', 'getClass']);

/** The described classes whose values are never of a subclass with more members. */
const FINAL_VALUES = /^java\.(math\.Big(Decimal|Integer)|util\.Locale)$/;
const GIVES_ITEM = /^(get|set|at|first|last|peek|pop|(get|remove)(First|Last)|elementAt|(first|last)Element)$/;
const GIVES_SAME_ITEMS = /^(iterator|listIterator|elements|toArray|subList|slice|clone|toReversed|toSorted|concat)$/;

/** A value of the JDK, which has the members that the description of Java gives to its family. */
class JdkValue extends Shape {
  constructor(
    protected readonly findings: Findings,
    private readonly family: ReturnType<typeof familyOf>,
    private readonly name: string,
  ) {
    super();
  }

  override property(use: Use): Shape {
    const { properties, methods } = this.family;
    const overload = properties.get(use.name);
    const hasSetter = [...methods.keys()].some((name) => accessedProperty({ ...use, name }, 1)?.name === use.name);
    if (overload && use.writes && !hasSetter)
      this.findings.error(fault('member-read-only', use.location, this.name, use.name));
    if (overload) return this.resultOf(overload.name, resultTypeOf([overload], []));
    if (use.name !== 'class')
      this.findings.error(fault('member-unknown', use.location, this.name, 'property', use.name, properties.keys()));
    return UNKNOWN;
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    const { properties, methods } = this.family;
    const overloads = methods.get(use.name);
    if (overloads?.some((overload) => takes(overload, args.length))) {
      return this.resultOf(
        use.name,
        resultTypeOf(
          overloads,
          args.map(({ javaType }) => javaType),
        ),
      );
    }
    const accessed = accessedProperty(use, args.length);
    if (accessed && properties.has(accessed.name)) return this.property(accessed);
    if (overloads) {
      const signatures = overloads.map(({ name, parameters }) => `${name}(${parameters.join(', ')})`);
      this.findings.error(fault('member-arguments-unfit', use.location, this.name, use.name, args.length, signatures));
    } else if (!OBJECT_METHODS.has(use.name)) {
      this.findings.error(fault('member-unknown', use.location, this.name, 'method', use.name, methods.keys()));
    }
    return UNKNOWN;
  }

  protected hasProperty(name: string): boolean {
    return this.family.properties.has(name);
  }

  protected resultOf(_method: string, type: string | undefined): Shape {
    return shapeOfJavaType(type, this.findings);
  }
}

export class TextShape extends JdkValue {
  constructor(
    findings: Findings,
    private readonly literal?: string,
  ) {
    super(findings, familyOf(''), 'A string');
  }

  override get text(): string | undefined {
    return this.literal;
  }

  override get javaType(): string {
    return 'java.lang.String';
  }

  /** A loop takes text for one item. */
  override get item(): Shape {
    return new TextShape(this.findings);
  }
}

export class NumberShape extends JdkValue {
  constructor(
    findings: Findings,
    /** `number` is neither known whole nor known floating. */
    private readonly type: string,
  ) {
    super(findings, familyOf(0), 'A number');
  }

  override get javaType(): string {
    return this.type;
  }

  override get numberKind(): Shape['numberKind'] {
    return this.type === 'number' ? undefined : isFloating(this.type) ? 'floating' : 'whole';
  }
}

class Fraction extends Shape {
  override get numberKind(): Shape['numberKind'] {
    return 'floating';
  }
}

/** A double or a BigDecimal, whose members differ. */
export const FRACTION: Shape = new Fraction();

export class ListShape extends JdkValue {
  constructor(
    findings: Findings,
    private readonly itemShape: Lazy,
    name = 'A list',
    sample: unknown[] | Set<unknown> = [],
  ) {
    super(findings, familyOf(sample), name);
  }

  override get item(): Shape {
    return this.itemShape();
  }

  override element(key: Shape, use: Omit<Use, 'name'>): Shape {
    return key.text === undefined ? this.item : super.element(key, use);
  }

  protected override resultOf(method: string, type: string | undefined): Shape {
    if (GIVES_ITEM.test(method)) return this.item;
    return GIVES_SAME_ITEMS.test(method) ? new Sequence(this.itemShape) : super.resultOf(method, type);
  }
}

export class MapShape extends JdkValue {
  constructor(
    findings: Findings,
    private readonly keyShape: Lazy,
    private readonly valueShape: Lazy,
    name = 'A map',
  ) {
    super(findings, familyOf(new Map()), name);
  }

  override get row(): Shape {
    return new Row(this.findings, this.keyShape, this.valueShape);
  }

  override property(use: Use): Shape {
    return !use.writes && this.hasProperty(use.name) ? super.property(use) : this.valueShape();
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    const isEntry = accessedProperty(use, args.length) && use.name !== 'isEmpty';
    return isEntry ? UNKNOWN : super.call(use, args);
  }

  override element(): Shape {
    return this.valueShape();
  }

  protected override resultOf(method: string, type: string | undefined): Shape {
    if (/^(get|getOrDefault|put|remove)$/.test(method)) return this.valueShape();
    if (/^(keys|keySet)$/.test(method)) return new Sequence(this.keyShape);
    if (method === 'values') return new Sequence(this.valueShape);
    if (method !== 'entrySet') return super.resultOf(method, type);
    return new Sequence(() => new Entry(this.keyShape, this.valueShape));
  }
}

/** A collection or an iterator, of which only the items are known. */
class Sequence extends Shape {
  constructor(private readonly itemShape: Lazy) {
    super();
  }

  override get item(): Shape {
    return this.itemShape();
  }

  override property({ name }: Use): Shape {
    return name === 'next' ? this.item : GIVES_SAME_ITEMS.test(name) ? this : UNKNOWN;
  }

  override call(use: Use): Shape {
    return GIVES_ITEM.test(use.name) ? this.item : this.property(use);
  }
}

class Entry extends Shape {
  constructor(
    private readonly keyShape: Lazy,
    private readonly valueShape: Lazy,
  ) {
    super();
  }

  override property({ name }: Use): Shape {
    return name === 'key' ? this.keyShape() : name === 'value' ? this.valueShape() : UNKNOWN;
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    return this.property(accessedProperty(use, args.length) ?? use);
  }
}

/** What a For over a map gives: `key`, `value` and no other property. */
class Row extends Entry {
  constructor(
    private readonly findings: Findings,
    keyShape: Lazy,
    valueShape: Lazy,
  ) {
    super(keyShape, valueShape);
  }

  override property(use: Use): Shape {
    const known = ['key', 'value'];
    if (!known.includes(use.name))
      this.findings.error(fault('member-unknown', use.location, 'The entry of a map', 'property', use.name, known));
    return super.property(use);
  }
}

export function dateShape(findings: Findings): Shape {
  return new JdkValue(findings, familyOf(new Date(0)), 'A date');
}

/** A value of a type that a specification declares or a JDK method gives. The application's own types are unknown. */
export function shapeOfJavaType(type: string | undefined, findings: Findings): Shape {
  if (type === undefined) return UNKNOWN;
  if (isStringType(type)) return new TextShape(findings);
  if (type.endsWith('[]')) return new ListShape(findings, () => shapeOfJavaType(type.slice(0, -2), findings));
  if (/^java\.util\.(List|ArrayList)$/.test(type)) return new ListShape(findings, () => UNKNOWN);
  const isNumber = numberKindOf(type) !== undefined && !/boolean|char|java\.math/i.test(type);
  if (isNumber) return new NumberShape(findings, type);
  const family = FINAL_VALUES.test(type) ? familyOfType(type) : undefined;
  return family ? new JdkValue(findings, family, `A ${type.slice(type.lastIndexOf('.') + 1)}`) : UNKNOWN;
}
