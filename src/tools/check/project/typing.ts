import type TypeScript from 'typescript';
import { Listener } from '../../../declarations/decorators/index.js';
import type { Findings } from '../results/findings.js';
import { type Shape, UNKNOWN } from '../shapes/shape.js';
import { dateShape, ListShape, MapShape, NumberShape, TextShape } from '../shapes/values.js';
import type { Compilation } from './compilation.js';
import type { ImportedValues } from './imported-values.js';
import type { StandIns } from './stand-ins.js';
import { TypedObject, type TypeQuestions } from './typed-object.js';

/** Its instances have only the methods that Java gives to every object. */
class Plain {}

/** Turns the compiler's types into shapes. */
export class Typing implements TypeQuestions {
  #heirs: ReadonlyMap<TypeScript.Symbol, TypeScript.Type[]> | undefined;

  constructor(
    readonly compilation: Compilation,
    private readonly imported: ImportedValues,
    private readonly standIns: StandIns,
    readonly findings: Findings,
  ) {}

  /** `declared` is given for a value of exactly this class: the properties that it has beside those of its type. */
  shapeOf(given: TypeScript.Type, declared?: readonly string[]): Shape {
    const { ts, checker } = this.compilation;
    const type = this.#concrete(given);
    const members = type.isUnion() ? type.types : [type];
    const all = (flags: TypeScript.TypeFlags): boolean => members.every((member) => member.flags & flags);
    if (all(ts.TypeFlags.StringLike)) return new TextShape(this.findings);
    if (all(ts.TypeFlags.NumberLike)) return new NumberShape(this.findings, 'number');
    if (!all(ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return UNKNOWN;

    const awaited = checker.getAwaitedType(type);
    // Every step of an expression is awaited.
    if (awaited && awaited !== type && members.some((member) => member.getProperty('then')))
      return this.shapeOf(awaited);
    return this.#collection(members) ?? (this.#isOpen(members) ? UNKNOWN : new TypedObject(this, type, declared));
  }

  /** The project's classes and interfaces that extend or implement a type, at any remove. */
  subtypesOf({ symbol }: TypeScript.Type): TypeScript.Type[] {
    this.#heirs ??= this.#findHeirs();
    const found = new Set(this.#heirs.get(symbol));
    for (const type of found) for (const heir of this.#heirs.get(type.symbol) ?? []) found.add(heir);
    return [...found];
  }

  /** The prototype of the nearest class of this package that a type is or extends. */
  prototypeBehind(type: TypeScript.Type): object {
    const own = this.imported.ownValueOf(type.symbol);
    if (typeof own === 'function') return own.prototype as object;
    const declared = type.symbol && this.compilation.checker.getDeclaredTypeOfSymbol(type.symbol);
    const base = declared?.isClass() ? declared.getBaseTypes()?.[0] : undefined;
    return base ? this.prototypeBehind(base) : Plain.prototype;
  }

  nameOf(type: TypeScript.Type): string {
    return this.compilation.checker.typeToString(type).replace(/^typeof /, '');
  }

  /** The type of what a `for … of` over it gives. */
  itemTypeOf(type: TypeScript.Type): TypeScript.Type | undefined {
    const { checker } = this.compilation;
    const resultOf = (method: TypeScript.Symbol | undefined): TypeScript.Type | undefined =>
      method && checker.getTypeOfSymbol(method).getCallSignatures()[0]?.getReturnType();
    if (checker.isArrayLikeType(type)) return type.getNumberIndexType();
    if (type.getProperty('hasNext')) return resultOf(type.getProperty('next'));
    const iterator = resultOf(type.getProperties().find(({ name }) => name.startsWith('__@iterator')));
    const step = resultOf(iterator?.getProperty('next'));
    const yielded = (step?.isUnion() ? step.types : [])
      .find((one) => one.symbol?.name === 'IteratorYieldResult')
      ?.getProperty('value');
    return yielded && checker.getTypeOfSymbol(yielded);
  }

  /** Whether the framework itself declares a member. */
  isFrameworkMember({ declarations = [] }: TypeScript.Symbol): boolean {
    const { ts } = this.compilation;
    return declarations.every(
      ({ parent }) =>
        ts.isClassLike(parent) && parent.name && this.imported.ownValueOf(this.compilation.symbolAt(parent.name)),
    );
  }

  isMarkedListener({ declarations = [] }: TypeScript.Symbol): boolean {
    // A declaration file keeps no decorators, so it cannot be told.
    const isMarked = (node: TypeScript.Node): boolean =>
      this.standIns.decoratorsOn(node).some(([factory]) => factory === Listener);
    return declarations.some((node) => node.getSourceFile().isDeclarationFile || isMarked(node));
  }

  #findHeirs(): Map<TypeScript.Symbol, TypeScript.Type[]> {
    const { ts, checker } = this.compilation;
    const heirs = new Map<TypeScript.Symbol, TypeScript.Type[]>();
    for (const { types, parent } of this.compilation.find(ts.isHeritageClause)) {
      const heir = checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(parent).symbol);
      for (const { symbol } of types.map((base) => checker.getTypeAtLocation(base)))
        heirs.set(symbol, [...(heirs.get(symbol) ?? []), heir]);
    }
    return heirs;
  }

  /** Without null, and with the bound of a type parameter in its place. */
  #concrete(type: TypeScript.Type): TypeScript.Type {
    const { checker } = this.compilation;
    return checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
  }

  #collection(members: readonly TypeScript.Type[]): Shape | undefined {
    const { checker } = this.compilation;
    const [type] = members as [TypeScript.Type];
    const named = (pattern: RegExp) => (one: TypeScript.Type) =>
      pattern.test(one.symbol?.name ?? '') && this.#isStandard(one.symbol);
    const isList = (one: TypeScript.Type): boolean => checker.isArrayType(one) || checker.isTupleType(one);
    const lazily = (one: TypeScript.Type | undefined) => (): Shape =>
      one && members.length === 1 ? this.shapeOf(one) : UNKNOWN;
    if (members.every(isList)) return new ListShape(this.findings, lazily(this.itemTypeOf(type)), this.nameOf(type));
    if (members.every(named(/^(Readonly)?Set$/)))
      return new ListShape(this.findings, lazily(this.itemTypeOf(type)), this.nameOf(type), new Set());
    if (members.every(named(/^Date$/))) return dateShape(this.findings);
    if (members.every(named(/^(Readonly)?Map$/))) {
      const [key, value] = checker.getTypeArguments(type as TypeScript.TypeReference);
      return new MapShape(this.findings, lazily(key), lazily(value), this.nameOf(type));
    }
    const entry =
      members.length === 1 &&
      type.getProperties().length === 0 &&
      (type.getStringIndexType() ?? type.getNumberIndexType());
    if (entry) return new MapShape(this.findings, () => UNKNOWN, lazily(entry), this.nameOf(type));
    return members.some((one) => isList(one) || named(/(Map|Set|Date)$/)(one)) ? UNKNOWN : undefined;
  }

  /** These types say less than their values have: `{}`, an Error with its Java methods, and "some page or component". */
  #isOpen(members: readonly TypeScript.Type[]): boolean {
    return members.some(({ symbol }, index) => {
      const isEmpty = members[index]!.getProperties().length === 0 && !members[index]!.isClass();
      const isBase =
        /^(AbstractComponent|BaseComponent|Binding)$/.test(symbol?.name ?? '') &&
        this.imported.ownValueOf(symbol) !== undefined;
      return (
        isEmpty || isBase || (/^(Object|Function|Error|RegExp)$/.test(symbol?.name ?? '') && this.#isStandard(symbol))
      );
    });
  }

  /** Whether the language's own library declares it. */
  #isStandard(symbol: TypeScript.Symbol): boolean {
    return (
      symbol.declarations?.some((node) => this.compilation.program.isSourceFileDefaultLibrary(node.getSourceFile())) ??
      false
    );
  }
}
