import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type TypeScript from 'typescript';
import { Location, SourceFile } from '../../../support/diagnostics/index.js';
import { isFolder } from '../../../support/resources/index.js';
import { fault } from '../errors.js';

type Compiler = typeof TypeScript;

/** The compiler's code for a configuration that matches no file. */
const NO_INPUTS = 18003;

/** A TypeScript project, as its own compiler sees it. None of it is run. */
export class Compilation {
  readonly ts: Compiler;
  readonly folder: string;
  readonly program: TypeScript.Program;
  readonly checker: TypeScript.TypeChecker;
  readonly #texts = new Map<TypeScript.SourceFile, SourceFile>();

  constructor(project: string) {
    const file = isFolder(project) ? resolve(project, 'tsconfig.json') : resolve(project);
    this.folder = dirname(file);
    this.ts = loadCompiler(this.folder);
    const { fileNames, options, projectReferences } = this.#readConfiguration(file);
    this.program = this.ts.createProgram({ rootNames: fileNames, options, projectReferences });
    this.checker = this.program.getTypeChecker();
  }

  /** The files that the project itself has written. */
  get sources(): TypeScript.SourceFile[] {
    return this.program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  }

  /** The nodes of the project's own files that pass a test. */
  find<T extends TypeScript.Node>(test: (node: TypeScript.Node) => node is T): T[] {
    const found: T[] = [];
    const visit = (node: TypeScript.Node): void => {
      if (test(node)) found.push(node);
      node.forEachChild(visit);
    };
    this.sources.forEach(visit);
    return found;
  }

  /** What a name stands for, behind all imports and re-exports. */
  symbolAt(node: TypeScript.Node): TypeScript.Symbol | undefined {
    const symbol = this.checker.getSymbolAtLocation(node);
    return symbol && this.unaliased(symbol);
  }

  unaliased(symbol: TypeScript.Symbol): TypeScript.Symbol {
    return symbol.flags & this.ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  locationOf(node: TypeScript.Node): Location {
    const file = node.getSourceFile();
    const text = this.#texts.get(file) ?? new SourceFile(resolve(file.fileName), file.text);
    this.#texts.set(file, text);
    return text.locationAt(node.getStart());
  }

  #readConfiguration(file: string): TypeScript.ParsedCommandLine {
    const refuse = ({ messageText }: TypeScript.Diagnostic): never => {
      throw fault('project-unreadable', new Location(file), this.ts.flattenDiagnosticMessageText(messageText, ' '));
    };
    const host = { ...this.ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
    const parsed = this.ts.getParsedCommandLineOfConfigFile(file, undefined, host)!;
    const empty = parsed.errors.find(({ code }) => code === NO_INPUTS);
    return empty ? refuse(empty) : parsed;
  }
}

/** The project's own version knows its options and its syntax best. */
function loadCompiler(folder: string): Compiler {
  let failure: unknown;
  for (const from of [join(folder, 'tsconfig.json'), import.meta.url]) {
    try {
      return createRequire(from)('typescript') as Compiler;
    } catch (error) {
      failure = error;
    }
  }
  throw fault('project-compiler-missing', undefined, failure);
}
