import type TypeScript from 'typescript';
import { runtimeFault } from '../../../runtime/index.js';
import { fault } from '../errors.js';
import type { Findings } from '../results/findings.js';
import { isDescribed, isDescribedIn } from '../shapes/described.js';
import { accessedProperty, accessorNames, Shape, UNKNOWN, type Use } from '../shapes/shape.js';
import type { Compilation } from './compilation.js';

/** The framework's types for "some page" and "the engine": the object may be of any subclass. */
const OPEN_TYPE = /^(BasePage|Engine)$/;
/** The compiler's own flag for a property that a mapped type such as `Readonly` has made read-only. */
const READ_ONLY_CHECK_FLAG = 8;

/** What an object asks about other types. `Typing` answers, and documents each question. */
export interface TypeQuestions {
  readonly compilation: Compilation;
  readonly findings: Findings;
  shapeOf(type: TypeScript.Type): Shape;
  nameOf(type: TypeScript.Type): string;
  itemTypeOf(type: TypeScript.Type): TypeScript.Type | undefined;
  subtypesOf(type: TypeScript.Type): TypeScript.Type[];
  prototypeBehind(type: TypeScript.Type): object;
  isFrameworkMember(member: TypeScript.Symbol): boolean;
  isMarkedListener(member: TypeScript.Symbol): boolean;
}

/** An object of a TypeScript type. Of a union, any one member may have what is asked for. */
export class TypedObject extends Shape {
  constructor(
    private readonly typing: TypeQuestions,
    private readonly type: TypeScript.Type,
    /** Properties that a specification adds to it. Undefined if it may be of a subclass. */
    private readonly declared: readonly string[] | undefined,
  ) {
    super();
  }

  override get item(): Shape {
    const item = this.typing.itemTypeOf(this.type);
    return item ? this.typing.shapeOf(item) : UNKNOWN;
  }

  override property(use: Use): Shape {
    const subtype = this.#subtypeWith([use.name, ...accessorNames(use)]);
    if (subtype) return subtype.property(use);
    if (use.writes) this.#checkWrite(use);
    else if (!this.#isReadable(use.name)) this.#reportUnknown('property', use);
    return this.peek(use.name);
  }

  override peek(name: string): Shape {
    const getter = this.#getterOf(name);
    const field = this.type.getProperty(name);
    const type = getter
      ? this.#signaturesOf(getter)[0]!.getReturnType()
      : field
        ? this.#typeOf(field)
        : this.type.getStringIndexType();
    return type ? this.typing.shapeOf(type) : UNKNOWN;
  }

  override overrides(name: string): boolean {
    const member = this.#getterOf(name) ?? this.#member(name);
    return member !== undefined && !this.typing.isFrameworkMember(member);
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    const member = this.#member(use.name);
    if (member) return this.#resultOf(member, use, args.length);
    const accessed = accessedProperty(use, args.length);
    const subtype = this.#subtypeWith([use.name, accessed?.name ?? use.name]);
    if (subtype) return subtype.call(use, args);
    if (accessed && (this.#isReadable(accessed.name) || this.#member(accessed.name))) return this.property(accessed);
    if (!this.#isOpen) this.#reportUnknown('method', use);
    return UNKNOWN;
  }

  override listener({ name, location }: Use): void {
    const { typing } = this;
    const isListener = (member: TypeScript.Symbol): boolean =>
      !typing.isFrameworkMember(member) &&
      (this.#signaturesOf(member).length > 0 || this.#isUntyped(this.#typeOf(member)));
    const member = this.#member(name);
    if (member && (isListener(member) || this.#signaturesOf(member).length > 0)) {
      if (
        !typing.isMarkedListener(member) &&
        !this.#signaturesOf(member).every((signature) => this.#takesCycle(signature))
      ) {
        typing.findings.warn(fault('listener-arguments-unfilled', location, this.#name, name));
      }
    } else if (!this.#isOpen) {
      const known = this.type
        .getProperties()
        .filter(isListener)
        .map((one) => one.name);
      typing.findings.error(runtimeFault('listener-unknown', location, name, this.#name, known));
    }
  }

  get #name(): string {
    return this.typing.nameOf(this.type);
  }

  get #alternatives(): readonly TypeScript.Type[] {
    return this.type.isUnion() ? this.type.types : [this.type];
  }

  get #isOpen(): boolean {
    return this.#alternatives.some(
      (type) => OPEN_TYPE.test(type.symbol?.name ?? '') || type.getStringIndexType() || this.#extendsUnknown(type),
    );
  }

  /** A base class that the compiler cannot find may have any member. */
  #extendsUnknown(type: TypeScript.Type): boolean {
    const { ts, checker } = this.typing.compilation;
    const declaration = type.symbol?.valueDeclaration;
    const clause =
      declaration &&
      ts.isClassLike(declaration) &&
      declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    if (!clause) return false;
    const bases = checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(type.symbol) as TypeScript.InterfaceType);
    return bases.length === 0 || bases.some((base) => this.#isUntyped(base) || this.#extendsUnknown(base));
  }

  /** An expression looks at the class that the value has when it runs, which may have what this type lacks. */
  #subtypeWith(names: readonly string[]): Shape | undefined {
    if (this.declared || names.some((name) => this.#member(name))) return undefined;
    const subtypes = this.#alternatives
      .flatMap((type) => this.typing.subtypesOf(type))
      .filter((type) => names.some((name) => type.getProperty(name)));
    if (subtypes.length === 0) return undefined;
    return subtypes.length === 1 ? new TypedObject(this.typing, subtypes[0]!, undefined) : UNKNOWN;
  }

  #member(name: string): TypeScript.Symbol | undefined {
    return this.#alternatives.map((type) => type.getProperty(name)).find(Boolean);
  }

  #getterOf(name: string): TypeScript.Symbol | undefined {
    return this.#accessor(name, false, 0);
  }

  #accessor(name: string, writes: boolean, argumentCount: number): TypeScript.Symbol | undefined {
    return accessorNames({ name, writes })
      .map((method) => this.#member(method))
      .find(
        (member) =>
          member && this.#signaturesOf(member).some((signature) => this.#requiredCount(signature) <= argumentCount),
      );
  }

  #isReadable(name: string): boolean {
    // `cell[i]` may stand for `getCell(i)`.
    return name === 'class' || this.#isOpen || (this.#member(name) ?? this.#accessor(name, false, 1)) !== undefined;
  }

  #checkWrite(use: Use): void {
    if (this.#accessor(use.name, true, 1)) return;
    const field = this.#member(use.name);
    if (field ? this.#isReadOnly(field) : this.#getterOf(use.name)) {
      this.typing.findings.error(fault('member-read-only', use.location, this.#name, use.name));
    } else if (!field && !this.#isOpen) {
      this.#reportUnknown('property', use);
    }
  }

  #isReadOnly(field: TypeScript.Symbol): boolean {
    const { ts } = this.typing.compilation;
    if (field.flags & ts.SymbolFlags.Accessor) return !(field.flags & ts.SymbolFlags.SetAccessor);
    const checkFlags = (field as { links?: { checkFlags: number } }).links?.checkFlags ?? 0;
    if (checkFlags & READ_ONLY_CHECK_FLAG) return true;
    return (
      field.valueDeclaration !== undefined &&
      (ts.getCombinedModifierFlags(field.valueDeclaration) & ts.ModifierFlags.Readonly) !== 0
    );
  }

  #resultOf(method: TypeScript.Symbol, { name, location }: Use, argumentCount: number): Shape {
    const signatures = this.#signaturesOf(method);
    const fitting = signatures.filter((signature) => this.#requiredCount(signature) <= argumentCount);
    if (signatures.length > 0 && fitting.length === 0) {
      const wanted = Math.min(...signatures.map((signature) => this.#requiredCount(signature)));
      this.typing.findings.error(fault('member-arguments-missing', location, this.#name, name, wanted, argumentCount));
    }
    // Arguments are not typed, so nothing can choose between overloads, or fill in a type parameter.
    const [result, ...others] = new Set(fitting.map((signature) => signature.getReturnType()));
    const isDetermined =
      result && others.length === 0 && this.type.getProperty(name) && !fitting.some((one) => one.typeParameters);
    return isDetermined ? this.typing.shapeOf(result) : UNKNOWN;
  }

  /** As at run time, two arguments without defaults are the component and the cycle, and otherwise the first is the cycle. */
  #takesCycle(signature: TypeScript.Signature): boolean {
    const { checker } = this.typing.compilation;
    const accepts = (parameter: TypeScript.Symbol, member: string): boolean => {
      const type = checker.getNonNullableType(this.#typeOf(parameter));
      return (
        this.#isUntyped(type) ||
        type.getProperty(member) !== undefined ||
        (type.getProperties().length === 0 && !type.isUnion())
      );
    };
    const [first, second] = signature.parameters;
    if (!first) return true;
    if (this.#requiredCount(signature) > 2) return false;
    if (second && accepts(first, 'renderBody') && accepts(second, 'serviceParameters')) return true;
    return this.#requiredCount(signature) < 2 && accepts(first, 'serviceParameters');
  }

  #requiredCount({ parameters }: TypeScript.Signature): number {
    const { ts } = this.typing.compilation;
    return parameters.filter(
      ({ valueDeclaration: node }) =>
        node && ts.isParameter(node) && !node.questionToken && !node.initializer && !node.dotDotDotToken,
    ).length;
  }

  #signaturesOf(member: TypeScript.Symbol): readonly TypeScript.Signature[] {
    return this.#typeOf(member).getNonNullableType().getCallSignatures();
  }

  #typeOf(symbol: TypeScript.Symbol): TypeScript.Type {
    return this.typing.compilation.checker.getTypeOfSymbol(symbol);
  }

  #isUntyped({ flags }: TypeScript.Type): boolean {
    const { TypeFlags } = this.typing.compilation.ts;
    return (flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0;
  }

  #reportUnknown(kind: 'property' | 'method', use: Use): void {
    const { name, location } = use;
    const prototypes = this.#alternatives.map((type) => this.typing.prototypeBehind(type));
    if (prototypes.some((prototype) => isDescribed(prototype, kind, use, this.typing.findings))) return;
    if (this.#alternatives.some((type) => !type.isClass() && isDescribedIn(type.symbol?.name ?? '', kind, use))) return;
    const members = this.#alternatives
      .flatMap((type) => type.getProperties())
      .filter((one) => !/^(__|#)/.test(one.name));
    const known = members.flatMap((member) => {
      const isMethod = this.#signaturesOf(member).length > 0;
      if (kind === 'method') return isMethod ? member.name : [];
      return isMethod ? (accessedProperty({ name: member.name, location }, 0)?.name ?? []) : member.name;
    });
    this.typing.findings.error(
      fault('member-unknown', location, this.#name, kind, name, [
        ...known,
        ...(kind === 'property' ? (this.declared ?? []) : []),
      ]),
    );
  }
}
