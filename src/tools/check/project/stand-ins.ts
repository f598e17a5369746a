import { compileFunction } from 'node:vm';
import type TypeScript from 'typescript';
import { Bean, Component, Page } from '../../../declarations/decorators/index.js';
import { attempt, type Location, type TapestryError } from '../../../support/diagnostics/index.js';
import type { Class } from '../../../declarations/model/index.js';
import { fault } from '../errors.js';
import type { Findings } from '../results/findings.js';
import type { Compilation } from './compilation.js';
import { ConstantEvaluator } from './constant-evaluator.js';
import type { ImportedValues } from './imported-values.js';

type Decorator = (target: object, field?: string) => void;
type DecoratorFactory = (...options: unknown[]) => Decorator;

/**
 * Empty classes that stand for those of the project: each has the name, the base class and the framework's decorators
 * of its original, and none of its code. The loader reads them as it would read the originals.
 */
export class StandIns {
  readonly evaluator: ConstantEvaluator;
  readonly #classes = new Map<TypeScript.ClassLikeDeclaration, Class>();
  readonly #declarations = new Map<object, TypeScript.ClassLikeDeclaration>();
  readonly #gaps = new Map<object, TapestryError>();
  readonly #unreadTemplates = new Set<object>();

  constructor(
    private readonly compilation: Compilation,
    private readonly imported: ImportedValues,
    private readonly findings: Findings,
  ) {
    this.evaluator = new ConstantEvaluator(compilation, imported, (declaration) => this.of(declaration));
  }

  of(declaration: TypeScript.ClassLikeDeclaration): Class {
    return this.#classes.get(declaration) ?? this.#create(declaration);
  }

  declarationOf(standIn: object): TypeScript.ClassLikeDeclaration | undefined {
    return this.#declarations.get(standIn);
  }

  /** The warning about an option of the class, or of an ancestor, that could not be worked out. */
  gapIn(type: object | null): TapestryError | undefined {
    return type ? (this.#gaps.get(type) ?? this.gapIn(Object.getPrototypeOf(type) as object | null)) : undefined;
  }

  /** Whether the class has a template that only running the program would give. */
  hasUnreadTemplate(standIn: object): boolean {
    return this.#unreadTemplates.has(standIn);
  }

  /** The framework's decorators on a class or member, each with its call. */
  decoratorsOn(node: TypeScript.Node): [factory: unknown, call: TypeScript.CallExpression][] {
    const { ts } = this.compilation;
    const calls = ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || [])
      .map(({ expression }) => expression)
      .filter(ts.isCallExpression);
    return calls
      .map((call): [unknown, TypeScript.CallExpression] => [
        this.imported.ownValueOf(this.compilation.symbolAt(call.expression)),
        call,
      ])
      .filter(([factory]) => typeof factory === 'function');
  }

  #create(declaration: TypeScript.ClassLikeDeclaration): Class {
    const { ts } = this.compilation;
    const extended = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    const standIn = class extends ((extended && this.#baseOf(extended.expression)) ?? class {}) {};
    Object.defineProperty(standIn, 'name', { value: declaration.name?.text ?? 'default' });
    this.#classes.set(declaration, standIn);
    this.#declarations.set(standIn, declaration);
    for (const member of declaration.members) this.#decorateField(standIn, member);
    for (const [factory, call] of this.decoratorsOn(declaration))
      this.#apply(standIn, factory, call, (decorate) => decorate(standIn));
    return standIn;
  }

  /** A mixin counts as the class that it is applied to. */
  #baseOf(node: TypeScript.Expression): ObjectConstructor | undefined {
    if (this.compilation.ts.isCallExpression(node))
      return node.arguments.map((argument) => this.#baseOf(argument)).find(Boolean);
    const base = this.evaluator.evaluate(node, () => undefined);
    return typeof base === 'function' && base.prototype ? (base as ObjectConstructor) : undefined;
  }

  #decorateField(standIn: Class, member: TypeScript.ClassElement): void {
    const { ts } = this.compilation;
    if (!(ts.isPropertyDeclaration(member) || ts.isAccessor(member)) || !ts.isIdentifier(member.name)) return;
    const field = member.name.text;
    const target =
      ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static ? standIn : (standIn.prototype as object);
    for (const [factory, call] of this.decoratorsOn(member)) {
      Reflect.defineMetadata('design:type', this.#recordedType(member.type, factory === Bean), target, field);
      this.#apply(standIn, factory, call, (decorate) => decorate(target, field));
    }
  }

  /** What `emitDecoratorMetadata` would record, as far as a decorator looks at it. */
  #recordedType(node: TypeScript.TypeNode | undefined, wantsClass: boolean): unknown {
    const { ts } = this.compilation;
    if (node?.kind === ts.SyntaxKind.StringKeyword) return String;
    if (node?.kind === ts.SyntaxKind.NumberKeyword) return Number;
    if (node?.kind === ts.SyntaxKind.BooleanKeyword) return Boolean;
    if (!node || !wantsClass) return Object;
    if (ts.isArrayTypeNode(node)) return Array;
    if (!ts.isTypeReferenceNode(node)) return Object;
    const name = ts.isQualifiedName(node.typeName) ? node.typeName.right : node.typeName;
    const type = this.evaluator.evaluate(name, () => undefined) ?? Reflect.get(globalThis, name.text);
    return typeof type === 'function' ? type : Object;
  }

  #apply(standIn: Class, factory: unknown, call: TypeScript.CallExpression, use: (decorate: Decorator) => void): void {
    const gap = (node: TypeScript.Node): void => {
      if (!this.#gaps.has(standIn))
        this.#gaps.set(standIn, fault('project-value-unknown', this.compilation.locationOf(node)));
    };
    const options = call.arguments.map((argument) => this.evaluator.evaluate(argument, gap));
    if ((factory === Page || factory === Component) && options.length > 0 && lacksTemplate(options[0]))
      this.#unreadTemplates.add(standIn);
    attempt(this.#gaps.has(standIn) ? () => undefined : this.findings.error, () =>
      use(callFrom(this.compilation.locationOf(call), factory as DecoratorFactory, options)),
    );
  }
}

function lacksTemplate(options: unknown): boolean {
  if (typeof options !== 'object' || options === null) return true;
  return Object.entries(options).some(([name, value]) => name.startsWith('template') && value === undefined);
}

/** A decorator takes its place, and the folder of its template, from its caller. So the call is made as if from the source. */
function callFrom({ file, line, column }: Location, factory: DecoratorFactory, options: unknown[]): Decorator {
  const [before, call] = ['return ', 'factory(...options);'];
  const place = { filename: file, lineOffset: line - 1, columnOffset: column - 1 - before.length };
  return compileFunction(before + call, ['factory', 'options'], place)(factory, options) as Decorator;
}
