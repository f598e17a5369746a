import type TypeScript from 'typescript';
import type { TapestryError } from '../../../support/diagnostics/index.js';
import type { Class } from '../../../declarations/model/index.js';
import type { Configuration } from '../application/configuration.js';
import type { Findings } from '../results/findings.js';
import type { Layout } from '../application/layout.js';
import type { Shape } from '../shapes/shape.js';
import { Compilation } from './compilation.js';
import { ConfigurationReader } from './configurations.js';
import { ImportedValues } from './imported-values.js';
import { StandIns } from './stand-ins.js';
import { Typing } from './typing.js';

/** What checking learns from a TypeScript project: its applications, its classes and their types. */
export class Project {
  readonly #standIns: StandIns;
  readonly #typing: Typing;

  static async open(path: string, findings: Findings): Promise<Project> {
    const compilation = new Compilation(path);
    return new Project(compilation, await ImportedValues.of(compilation), findings);
  }

  private constructor(
    private readonly compilation: Compilation,
    private readonly imported: ImportedValues,
    findings: Findings,
  ) {
    this.#standIns = new StandIns(compilation, imported, findings);
    this.#typing = new Typing(compilation, imported, this.#standIns, findings);
  }

  /** Whether some of its code only throws, as a migration leaves it. */
  get hasStubs(): boolean {
    return this.compilation.sources.some(({ text }) => /\b(notPorted|Beans\.unported)\(/.test(text));
  }

  /** The applications of the project that the root of `layout` stands for; at least one. */
  configurations(layout: Layout): Configuration[] {
    return new ConfigurationReader(this.compilation, this.imported, this.#standIns).read(layout);
  }

  /** Undefined for a class that is not the project's. `declared` is as for `Typing.shapeOf`. */
  instanceOf(type: Class, declared?: Iterable<string>): Shape | undefined {
    const symbol = this.#symbolOf(type);
    return (
      symbol &&
      this.#typing.shapeOf(this.compilation.checker.getDeclaredTypeOfSymbol(symbol), declared && [...declared])
    );
  }

  /** Undefined for a class that is not the project's. */
  staticsOf(type: object): Shape | undefined {
    const symbol = this.#symbolOf(type);
    return symbol && this.#typing.shapeOf(this.compilation.checker.getTypeOfSymbol(symbol));
  }

  /** The warning about an option of the class's decorators that could not be worked out, if there is one. */
  gapIn(type: Class): TapestryError | undefined {
    return this.#standIns.gapIn(type);
  }

  hasUnreadTemplate(type: Class): boolean {
    return this.#standIns.hasUnreadTemplate(type);
  }

  #symbolOf(type: object): TypeScript.Symbol | undefined {
    const declaration = this.#standIns.declarationOf(type);
    return declaration && this.compilation.checker.getTypeAtLocation(declaration).getSymbol();
  }
}
