import { join } from 'node:path';
import { Location, type TapestryError } from '../../../support/diagnostics/index.js';
import type { TapestryOptions } from '../../../engine/index.js';
import type { Resource } from '../../../support/resources/index.js';
import { CLASSES_MODULE, classSources, type Porter } from '../classes/index.js';
import { fault } from '../errors.js';
import { survey } from '../survey.js';
import { pathInCopy } from '../web-files.js';
import { ApplicationCode } from './application-code.js';
import { Compiler } from './compiler.js';
import { LoadedClasses } from './loaded-classes.js';
import { ModelFacts } from './model-facts.js';
import { SpecificationClasses } from './specification-classes.js';

type Sources = Readonly<Record<string, string>>;

export interface ConversionInput extends Pick<TapestryOptions, 'contextRoot' | 'classpath'> {
  readonly porter: Porter;
  /** Of the new project. */
  readonly folder: string;
  /** The files of the new context root. */
  readonly web: ReadonlyMap<string, Resource>;
}

/** An application with decorators and options in the place of its XML. */
export interface Conversion {
  /** All its TypeScript, by the paths from `src`. */
  readonly sources: Sources;
  /** The files of the new context root that it no longer needs. */
  readonly replaced: readonly string[];
  /** The specifications that stay XML, each with its reason. */
  readonly kept: readonly TapestryError[];
  /** Loads these sources with the context root that was written, and throws if its model is not that of the XML. */
  prove(sources: Sources, contextRoot: string): Promise<void>;
}

interface ClassesModule {
  readonly classes: Readonly<Record<string, object>>;
  readonly application?: TapestryOptions;
}

const SPECIFICATION = /\.(page|jwc|application|library)$/;

export async function convertToDecorators({ porter, folder, web, ...places }: ConversionInput): Promise<Conversion> {
  const compiler = Compiler.load();
  const load = async (sources: Sources): Promise<ClassesModule> =>
    (await compiler.run(sources, join(folder, 'src'), CLASSES_MODULE)) as unknown as ClassesModule;

  // The XML is read with the ported classes, since they may inherit decorators from built-in ones.
  const { classes } = await load(classSources(porter.classes, false));
  const original = await survey({ ...places, classes });
  const specifications = new SpecificationClasses(
    original,
    porter,
    new LoadedClasses(porter.classes, classes, compiler),
  );
  const application = new ApplicationCode(porter, specifications);
  application.write(original);
  const replaced = new Set(application.replaced.map(pathInCopy));

  return {
    sources: {
      ...classSources(porter.decorated(specifications.decorate), true),
      ...Object.fromEntries([...specifications.sources, ...application.sources]),
    },
    replaced: [...replaced],
    kept: notesOn(
      application.kept,
      [...web].flatMap(([path, file]) => (SPECIFICATION.test(path) && !replaced.has(path) ? file : [])),
    ),
    async prove(sources, contextRoot) {
      const module = await load(sources);
      const migrated = await survey({ ...module.application, classes: module.classes, contextRoot });
      const differences = (await ModelFacts.of(migrated, module.classes)).differencesFrom(
        await ModelFacts.of(original, classes),
      );
      if (differences.length > 0) throw fault('model-changed', undefined, folder, differences);
    },
  };
}

/** Each fault once, and a note for each remaining file that none of them explains. */
function notesOn(faults: readonly TapestryError[], remaining: readonly Resource[]): TapestryError[] {
  const distinct = [...new Map(faults.map((error) => [`${error.location} ${error.message}`, error])).values()];
  const unexplained = remaining.filter(
    ({ displayName }) => !distinct.some(({ location }) => location?.file === displayName),
  );
  return [
    ...distinct,
    ...unexplained.map(({ displayName }) => fault('specification-unreached', new Location(displayName))),
  ];
}
