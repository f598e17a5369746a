import { existsSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import type TypeScript from 'typescript';
import {
  Component,
  decoratedKindOf,
  Library,
  libraryOptionsOf,
  type LibraryOptions,
  type LocatedOptions,
  Page,
} from '../../../declarations/decorators/index.js';
import { Location } from '../../../support/diagnostics/index.js';
import type { TapestryOptions } from '../../../engine/index.js';
import type { Class } from '../../../declarations/model/index.js';
import { type FeatureOptions, TapestryModule } from '../../../nest/index.js';
import type { Configuration } from '../application/configuration.js';
import { isDeployable, type Layout, recognizeLayout } from '../application/layout.js';
import type { Compilation } from './compilation.js';
import type { ImportedValues } from './imported-values.js';
import type { StandIns } from './stand-ins.js';

/** The options that a call of `TapestryModule` gives. */
interface ModuleCall extends LocatedOptions<TapestryOptions & FeatureOptions> {
  readonly isRoot: boolean;
  /** False if some of the classes that it lists are only known when the program runs. */
  readonly isComplete: boolean;
}

const LISTS = ['pages', 'components', 'libraries', 'classes', 'servlets'];
/** An entry of these tables counts even if its value cannot be worked out. */
const BY_NAME_ALONE = ['listenerLanguages', 'expose'];
const OTHER_OPTIONS = [
  ...['contextRoot', 'classpath', 'servletPath', 'basePath', 'name', 'engine', 'visit', 'global'],
  ...['services', 'extensions', 'meta', 'settings', 'limits', 'application', 'modern', 'notFound', ...BY_NAME_ALONE],
];
const TEST_FILE = /[.-](spec|test)\.[cm]?[jt]sx?$/;

/** Finds the applications that a project sets up, and the classes that it lists for each. */
export class ConfigurationReader {
  constructor(
    private readonly compilation: Compilation,
    private readonly imported: ImportedValues,
    private readonly standIns: StandIns,
  ) {}

  read(layout: Layout): Configuration[] {
    const calls = this.#moduleCalls();
    const roots = this.#select(
      calls.filter(({ isRoot }) => isRoot),
      layout,
    );
    const unstated: ModuleCall = {
      options: {},
      location: new Location(this.compilation.folder),
      isRoot: true,
      isComplete: false,
    };
    return (roots.length > 0 ? roots : [unstated]).map((root) => {
      const features = calls.filter(
        ({ isRoot, options }) => !isRoot && [undefined, root.options.name].includes(options.application),
      );
      const isComplete = [root, ...features].every((call) => call.isComplete);
      return {
        layout: this.#layoutOf(root, layout),
        root,
        features: isComplete ? features : [...features, this.#unlisted([root, ...calls])],
      };
    });
  }

  /** For a context root, the application that runs it; for any other folder, those that are set up in it. */
  #select(roots: ModuleCall[], layout: Layout): ModuleCall[] {
    const folder = layout.contextRoot!;
    const preferring = (calls: ModuleCall[], test: (call: ModuleCall) => boolean): ModuleCall[] =>
      calls.some(test) ? calls.filter(test) : calls;
    if (!isDeployable(layout)) return preferring(roots, ({ location }) => location.file.startsWith(folder + sep));
    const deployed = preferring(roots, ({ options }) => 'contextRoot' in options);
    return preferring(deployed, ({ options }) => basename(options.contextRoot ?? '') === basename(folder)).slice(0, 1);
  }

  #layoutOf({ options }: ModuleCall, given: Layout): Layout {
    const classpath = [...given.classpath, ...(options.classpath ?? []).flatMap((path) => this.#locate(path) ?? [])];
    if (isDeployable(given)) return { ...given, classpath };
    if (!('contextRoot' in options)) return { kind: 'code', contextRoot: undefined, classpath, javaSources: [] };
    return recognizeLayout((options.contextRoot && this.#locate(options.contextRoot)) ?? given.contextRoot!, classpath);
  }

  /** A relative path starts from wherever the application is started. */
  #locate(path: string): string | undefined {
    const { folder } = this.compilation;
    return [folder, dirname(folder), process.cwd()]
      .map((start) => resolve(start, path))
      .find((place) => existsSync(place));
  }

  #moduleCalls(): ModuleCall[] {
    const { compilation } = this;
    const { ts } = compilation;
    return compilation.find(ts.isCallExpression).flatMap((call) => {
      const callee = call.expression;
      if (!ts.isPropertyAccessExpression(callee) || !/^for(Root|Feature)/.test(callee.name.text)) return [];
      if (!this.#isOfApplication(call)) return [];
      if (this.imported.ownValueOf(compilation.symbolAt(callee.expression)) !== TapestryModule) return [];
      return this.#readCall(call, callee.name.text);
    });
  }

  #isOfApplication(node: TypeScript.Node): boolean {
    const file = node.getSourceFile();
    return !TEST_FILE.test(file.fileName) && !this.imported.isOwnFile(file);
  }

  #readCall(call: TypeScript.CallExpression, method: string): ModuleCall {
    const { evaluator } = this.standIns;
    const [argument] = call.arguments;
    const factory =
      argument && this.compilation.checker.getTypeAtLocation(argument).getProperty('useFactory')?.valueDeclaration;
    const result = factory && evaluator.resultOf(factory);
    const gaps: TypeScript.Node[] = [];
    const parts = [argument ?? [], result ?? []]
      .flat()
      .flatMap((node) => [
        evaluator.evaluate(node, (gap) => void gaps.push(gap), LISTS),
        evaluator.evaluate(node, () => undefined, OTHER_OPTIONS),
      ]);
    const isComplete = gaps.length === 0 && (!method.endsWith('Async') || result !== undefined);
    const options = withoutUnknown(Object.assign({}, ...parts) as TapestryOptions);
    return { options, location: this.compilation.locationOf(call), isRoot: method.startsWith('forRoot'), isComplete };
  }

  /** Where the lists cannot be read, every class that no list has counts as listed. */
  #unlisted(calls: readonly ModuleCall[]): LocatedOptions {
    const { compilation, standIns } = this;
    const { ts } = compilation;
    const declarations = compilation.find(ts.isClassDeclaration).filter((one) => this.#isOfApplication(one));
    const having = (...factories: unknown[]): Class[] =>
      declarations
        .filter((one) => !(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Abstract))
        .filter((one) => standIns.decoratorsOn(one).some(([factory]) => factories.includes(factory)))
        .map((one) => standIns.of(one));
    const lists = [...calls, ...having(Library).map((library) => libraryOptionsOf(library))].map(
      ({ options }) => options,
    );
    const listed = new Set(
      lists.flatMap(({ pages = [], components = [] }) => [...Object.values(pages), ...Object.values(components)]),
    );
    const unlisted = having(Page, Component).filter((type) => !listed.has(type));
    const options: LibraryOptions = {
      pages: unlisted.filter((type) => decoratedKindOf(type) === 'page'),
      components: unlisted.filter((type) => decoratedKindOf(type) === 'component'),
      classes: declarations.map((one) => standIns.of(one)),
    };
    return { options, location: calls[0]!.location };
  }
}

/** The evaluator leaves undefined where it cannot tell. */
function withoutUnknown(options: TapestryOptions): TapestryOptions {
  const entries = Object.entries(options).map(([name, value]: [string, unknown]) => {
    const isTable =
      typeof value === 'object' && value !== null && !Array.isArray(value) && !BY_NAME_ALONE.includes(name);
    return [
      name,
      isTable ? Object.fromEntries(Object.entries(value).filter(([, entry]) => entry !== undefined)) : value,
    ];
  });
  return Object.fromEntries(entries) as TapestryOptions;
}
