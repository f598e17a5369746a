import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type TypeScript from 'typescript';
import type { Compilation } from './compilation.js';

type Module = Readonly<Record<string, unknown>>;

const OWN_PACKAGE = 'nest-tapestry';
const OWN_LIBRARIES = [`${OWN_PACKAGE}/contrib`, `${OWN_PACKAGE}/wml`, `${OWN_PACKAGE}/java`];

/**
 * Ties what the project imports from packages to the real things. Declaration files keep no decorators, so a
 * component that a dependency ships can only be read by loading that dependency.
 */
export class ImportedValues {
  readonly #loaders = new Map<TypeScript.Symbol, () => unknown>();
  readonly #ownFolders: string[] = [];
  readonly #own = new Map<TypeScript.Symbol, unknown>();

  static async of(compilation: Compilation): Promise<ImportedValues> {
    const exports = new ImportedValues(compilation);
    const seen = new Set<TypeScript.Symbol>();
    for (const specifier of compilation.find((node) => isPackageSpecifier(compilation, node))) {
      const module = compilation.checker.getSymbolAtLocation(specifier);
      if (!module || seen.has(module)) continue;
      seen.add(module);
      if (specifier.text === OWN_PACKAGE) exports.#addOwn(module, await import('../../../index.js'));
      else if (OWN_LIBRARIES.includes(specifier.text))
        exports.#addOwn(module, (await import(specifier.text)) as Module);
      else exports.#addForeign(module, specifier);
    }
    return exports;
  }

  private constructor(private readonly compilation: Compilation) {}

  /** A decorated class of a dependency; undefined for any other, or if the dependency cannot be loaded. */
  foreignClassOf(symbol: TypeScript.Symbol): unknown {
    return this.#loaders.get(symbol)?.();
  }

  /** What this package exports under a symbol. It loads nothing. */
  ownValueOf(symbol: TypeScript.Symbol | undefined): unknown {
    return symbol && this.#own.get(symbol);
  }

  /** Whether a file is this package's own source, as it is where a path alias leads to that. */
  isOwnFile({ fileName }: TypeScript.SourceFile): boolean {
    return this.#ownFolders.some((folder) => fileName.startsWith(folder));
  }

  #addOwn(module: TypeScript.Symbol, values: Module): void {
    const file = module.valueDeclaration?.getSourceFile();
    if (file && !file.isDeclarationFile) this.#ownFolders.push(`${dirname(file.fileName)}/`);
    for (const exported of this.compilation.checker.getExportsOfModule(module)) {
      this.#own.set(this.compilation.unaliased(exported), values[exported.name]);
    }
  }

  #addForeign(module: TypeScript.Symbol, specifier: TypeScript.StringLiteral): void {
    for (const exported of this.compilation.checker.getExportsOfModule(module)) {
      const symbol = this.compilation.unaliased(exported);
      const file = symbol.valueDeclaration?.getSourceFile();
      // A path alias looks like a package, and leads to the project's own code.
      if (!file?.isDeclarationFile || !this.compilation.program.isSourceFileFromExternalLibrary(file)) continue;
      const isClass = symbol.flags & this.compilation.ts.SymbolFlags.Class;
      if (isClass && this.#mayBeDecorated(symbol)) this.#loaders.set(symbol, () => load(specifier)?.[exported.name]);
    }
  }

  /** A page, a component, or a class without members, as that of a library is. */
  #mayBeDecorated(symbol: TypeScript.Symbol): boolean {
    const type = this.compilation.checker.getDeclaredTypeOfSymbol(symbol);
    return type.getProperties().length === 0 || type.getProperty('renderBody') !== undefined;
  }
}

function isPackageSpecifier({ ts }: Compilation, node: TypeScript.Node): node is TypeScript.StringLiteral {
  const isSpecifier =
    ts.isStringLiteral(node) && (ts.isImportDeclaration(node.parent) || ts.isExportDeclaration(node.parent));
  return isSpecifier && !/^(\.|\/|node:)/.test(node.text);
}

function load(specifier: TypeScript.StringLiteral): Module | undefined {
  try {
    return createRequire(specifier.getSourceFile().fileName)(specifier.text) as Module;
  } catch {
    return undefined;
  }
}
