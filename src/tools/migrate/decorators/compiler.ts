import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import type TypeScript from 'typescript';
import { TapestryError } from '../../../support/diagnostics/index.js';
import { fault } from '../errors.js';

type Exports = Record<string, unknown>;

/** What a class declares in its own body. */
export interface ClassShape {
  readonly abstract: boolean;
  readonly members: ReadonlySet<string>;
  /** The types, as they are written, of the fields that a decorator can stand before. */
  readonly fields: ReadonlyMap<string, string | undefined>;
}

/** Reads and runs generated TypeScript where nothing has been installed or built. */
export class Compiler {
  private constructor(private readonly ts: typeof TypeScript) {}

  static load(): Compiler {
    try {
      return new Compiler(createRequire(import.meta.url)('typescript') as typeof TypeScript);
    } catch (error) {
      throw fault('typescript-missing', undefined, error);
    }
  }

  /** Runs `entry` and gives its exports. `sources` go by their paths from `folder`, and import only each other and packages. */
  async run(sources: Readonly<Record<string, string>>, folder: string, entry: string): Promise<Exports> {
    const texts = new Map(Object.entries(sources).map(([path, text]) => [join(folder, path), text]));
    const modules = await this.#importPackages([...texts.values()]);
    const load = (file: string): Exports => {
      if (modules.has(file)) return modules.get(file)!;
      const exports: Exports = {};
      modules.set(file, exports);
      const require = (name: string): Exports =>
        load(name.startsWith('.') ? join(dirname(file), name.replace(/\.js$/, '.ts')) : name);
      try {
        const code = this.#transpile(texts.get(file)!);
        // The types of fields go to the Reflect that the decorators read, also where this module runs in a sandbox.
        compileFunction(code, ['exports', 'require', 'Reflect'], { filename: file })(exports, require, Reflect);
      } catch (error) {
        const isReported = error instanceof TapestryError && error.code === 'generated-class-unloadable';
        throw isReported ? error : fault('generated-class-unloadable', undefined, file, error);
      }
      return exports;
    };
    return load(join(folder, entry));
  }

  /** By class name. */
  shapesIn(source: string): Map<string, ClassShape> {
    const { ts } = this;
    const file = ts.createSourceFile('class.ts', source, ts.ScriptTarget.Latest, true);
    const has = (node: TypeScript.Declaration, flags: number): boolean =>
      (ts.getCombinedModifierFlags(node) & flags) !== 0;
    const nameOf = ({ name }: TypeScript.ClassElement): string => (name && 'text' in name ? name.text : '');
    return new Map(
      file.statements.filter(ts.isClassDeclaration).map((type) => {
        const members = type.members.filter((member) => !has(member, ts.ModifierFlags.Static));
        const fields = members
          .filter(ts.isPropertyDeclaration)
          .filter((field) => !has(field, ts.ModifierFlags.Abstract | ts.ModifierFlags.Private));
        const shape = {
          abstract: has(type, ts.ModifierFlags.Abstract),
          members: new Set(members.map(nameOf)),
          fields: new Map(fields.map((field) => [nameOf(field), field.type?.getText()])),
        };
        return [type.name!.text, shape];
      }),
    );
  }

  async #importPackages(texts: readonly string[]): Promise<Map<string, Exports>> {
    const names = texts.flatMap((text) => this.ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName));
    const packages = new Map<string, Exports>();
    for (const name of new Set(names.filter((one) => !one.startsWith('.'))))
      packages.set(name, (await import(name)) as Exports);
    return packages;
  }

  #transpile(text: string): string {
    const { ModuleKind, ScriptTarget, transpileModule } = this.ts;
    const compilerOptions = {
      module: ModuleKind.CommonJS,
      target: ScriptTarget.ES2022,
      strict: true,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    };
    return transpileModule(text, { compilerOptions }).outputText;
  }
}
