import { createRequire } from 'node:module';
import type TypeScript from 'typescript';
import type { Compilation } from './compilation.js';

type Module = Readonly<Record<string, unknown>>;

const OWN_PACKAGE = 'nest-tapestry';
const OWN_LIBRARIES = [`${OWN_PACKAGE}/contrib`, `${OWN_PACKAGE}/wml`];

/**
 * Ties what the project imports from packages to the real things. Declaration files keep no decorators, so a
 * component that a dependency ships can only be read by loading that dependency.
 */
export class PackageExports {
  readonly #loaders = new Map<TypeScript.Symbol, () => unknown>();
  readonly #own = new Map<unknown, TypeScript.Symbol>();

  static async of(compilation: Compilation): Promise<PackageExports> {
    const exports = new PackageExports(compilation);
    const seen = new Set<TypeScript.Symbol>();
    for (const specifier of compilation.find((node) => isPackageSpecifier(compilation, node))) {
      const module = compilation.checker.getSymbolAtLocation(specifier);
      if (!module || seen.has(module)) continue;
      seen.add(module);
      if (specifier.text === OWN_PACKAGE) exports.#addOwn(module, await import('../../index.js'));
      else if (OWN_LIBRARIES.includes(specifier.text)) exports.#addOwn(module, (await import(specifier.text)) as Module);
      else exports.#addForeign(module, specifier);
    }
    return exports;
  }

  private constructor(private readonly compilation: Compilation) {}

  /** Undefined if no package exports it, or if that package cannot be loaded. */
  valueOf(symbol: TypeScript.Symbol): unknown {
    return this.#loaders.get(symbol)?.();
  }

  /** What this package exports under a symbol. It loads nothing. */
  ownValueOf(symbol: TypeScript.Symbol | undefined): unknown {
    return symbol && this.#ownSymbols.has(symbol) ? this.valueOf(symbol) : undefined;
  }

  /** The symbol of one of this package's exports, if the project imports its module. */
  symbolOf(value: unknown): TypeScript.Symbol | undefined {
    return this.#own.get(value);
  }

  readonly #ownSymbols = new Set<TypeScript.Symbol>();

  #addOwn(module: TypeScript.Symbol, values: Module): void {
    for (const exported of this.compilation.checker.getExportsOfModule(module)) {
      const [symbol, value] = [this.compilation.unaliased(exported), values[exported.name]];
      if (value === undefined) continue;
      this.#loaders.set(symbol, () => value);
      this.#own.set(value, symbol);
      this.#ownSymbols.add(symbol);
    }
  }

  #addForeign(module: TypeScript.Symbol, specifier: TypeScript.StringLiteral): void {
    for (const exported of this.compilation.checker.getExportsOfModule(module)) {
      const symbol = this.compilation.unaliased(exported);
      const file = symbol.valueDeclaration?.getSourceFile();
      // A path alias looks like a package, and leads to the project's own code.
      if (!file?.isDeclarationFile || !this.compilation.program.isSourceFileFromExternalLibrary(file)) continue;
      if (!this.#loaders.has(symbol)) this.#loaders.set(symbol, () => load(specifier)?.[exported.name]);
    }
  }
}

function isPackageSpecifier({ ts }: Compilation, node: TypeScript.Node): node is TypeScript.StringLiteral {
  const isSpecifier = ts.isStringLiteral(node) && (ts.isImportDeclaration(node.parent) || ts.isExportDeclaration(node.parent));
  return isSpecifier && !/^(\.|\/|node:)/.test(node.text);
}

function load(specifier: TypeScript.StringLiteral): Module | undefined {
  try {
    return createRequire(specifier.getSourceFile().fileName)(specifier.text) as Module;
  } catch {
    return undefined;
  }
}
