import { createHash } from 'node:crypto';
import { basePathOf } from '../../../declarations/decorators/index.js';
import { Location } from '../../../support/diagnostics/index.js';
import { type Definition, untilLoaded, withTranslations } from '../../../declarations/loader/index.js';
import type { Class, ClassReference } from '../../../declarations/model/index.js';
import type { Resource } from '../../../support/resources/index.js';
import { type SurveyedApplication, type Contents, type Reading, reading, type Survey } from '../survey.js';

/** Like any location, these tell where and how something was said, and not what. */
const PROVENANCE = new Set(['origins', 'classFile', 'homes', 'injections', 'basePath', 'specificationLocation']);

/** What a deployment's specifications state and the files that they lead to, as flat facts that can be compared. */
export class ModelFacts {
  readonly #facts = new Map<string, string>();
  readonly #unreadable = new Set<string>();

  private constructor(private readonly javaNames: ReadonlyMap<object, string>) {}

  /** `classes` is the table that the survey was given. */
  static async of({ servlets }: Survey, classes: Readonly<Record<string, object>>): Promise<ModelFacts> {
    const model = new ModelFacts(new Map(Object.entries(classes).map(([name, type]) => [type, name])));
    for (const { servlet, application } of servlets) {
      const subject = `servlet ${servlet.name}`;
      await untilLoaded(() =>
        model.#noteReading(subject, application, (one) => model.#noteContents(subject, one.contents, one)),
      );
    }
    return model;
  }

  differencesFrom(before: ModelFacts): string[] {
    const subjects = [...new Set([...before.#facts.keys(), ...this.#facts.keys()])];
    // What one side cannot read at all is one difference, and not one for each of its parts.
    const unreadable = [...before.#unreadable, ...this.#unreadable];
    const isPartOfUnreadable = (subject: string): boolean =>
      unreadable.some((whole) => subject.startsWith(`${whole} `) || subject.startsWith(`${whole},`));
    return subjects.flatMap((subject) => {
      const [was = 'absent', is = 'absent'] = [before.#facts.get(subject), this.#facts.get(subject)];
      return was === is || isPartOfUnreadable(subject) ? [] : `${subject}: was ${was}, is ${is}`;
    });
  }

  #noteContents(subject: string, { namespace, entries, libraries }: Contents, application: SurveyedApplication): void {
    const { name, description, meta, engineClass, services, extensions, specificationLocation } =
      namespace.specification;
    const settings = [...extensions.values()].map((extension) => ({
      ...extension,
      immediate: extension.immediate ?? false,
    }));
    const stated = {
      name,
      description,
      meta,
      class: engineClass,
      services,
      extensions: settings,
      folder: folderOf(specificationLocation),
    };
    this.#note(subject, stated, application);
    for (const { kind, name, definition } of entries) {
      const entry = `${subject}, ${kind} ${name}`;
      this.#noteReading(entry, definition, (value) => this.#note(entry, describe(value, application), application));
    }
    for (const { reference, contents } of libraries) {
      const library = `${subject}, library ${reference.name}`;
      this.#noteReading(library, contents, (value) =>
        typeof value === 'object'
          ? this.#noteContents(library, value, application)
          : this.#note(library, value, application),
      );
    }
  }

  #noteReading<T>(subject: string, read: Reading<T>, note: (value: T) => void): void {
    if (!read.error) return note(read.value);
    this.#facts.set(subject, `the error ${read.error.code}`);
    this.#unreadable.add(subject);
  }

  #note(subject: string, value: unknown, application: SurveyedApplication): void {
    if (value === undefined || value instanceof Location) return;
    if (typeof value === 'function') this.#facts.set(subject, this.#nameOf(value as Class, application));
    else if (typeof value !== 'object' || value === null)
      this.#facts.set(subject, typeof value === 'string' ? JSON.stringify(value) : String(value));
    else if (value instanceof Map) for (const [key, part] of value) this.#note(`${subject} ${key}`, part, application);
    else
      for (const [key, part] of Object.entries(value))
        this.#noteAttribute(`${subject} ${key}`, key, part, value, application);
  }

  #noteAttribute(
    subject: string,
    key: string,
    value: unknown,
    owner: { kind?: unknown },
    application: SurveyedApplication,
  ): void {
    if (PROVENANCE.has(key) || value === undefined) return;
    if (key === 'class') this.#facts.set(subject, this.#nameOf(value as ClassReference, application));
    // White space around an expression means nothing.
    else
      this.#note(subject, key === 'value' && owner.kind === 'expression' ? String(value).trim() : value, application);
  }

  /** A subclass that only carries the decorators of a file counts as its base. */
  #nameOf(reference: ClassReference, application: SurveyedApplication): string {
    const { source, contents } = application;
    const type = reading(() => source.requireClass(reference, contents.namespace.specification.location)).value;
    if (typeof type !== 'function') return String(reference);
    const isCarrier = !this.javaNames.has(type) && basePathOf(type) !== undefined;
    return isCarrier
      ? this.#nameOf(Object.getPrototypeOf(type) as Class, application)
      : (this.javaNames.get(type) ?? type.name);
  }
}

function describe(definition: Definition, { outlines: { files } }: SurveyedApplication): object {
  const { specification, templated } = definition;
  const assets = [...specification.assets.values()].filter(({ kind }) => kind !== 'external');
  const initialized = [...specification.properties.values()].filter(({ initialValue }) => initialValue !== undefined);
  return {
    ...specification,
    class: definition.class ?? specification.class,
    reservedParameters: specification.reservedParameters.toSorted().join(),
    templated,
    'order of initial values': initialized.map(({ name }) => name).join(),
    'folder of relative paths': folderOf(specification.specificationLocation),
    'template files': variantsOf(files.templateBases(definition)),
    'catalog files': variantsOf(files.catalogPlaces(definition)),
    'asset files': new Map(assets.map((asset) => [asset.name, variantsOf([files.assetBase(definition, asset)])])),
  };
}

/** The files that exist at these places in any language, in order, each with a checksum. */
function variantsOf(places: readonly Resource[]): string {
  const checksum = (file: Resource): string => createHash('sha256').update(file.read()).digest('hex').slice(0, 12);
  return [
    ...new Set(places.flatMap(withTranslations).map((file) => `${file.root.kind}:${file.path} ${checksum(file)}`)),
  ].join(', ');
}

function folderOf(file: Resource | undefined): string | undefined {
  return file && `${file.root.kind}:${file.path.slice(0, -file.name.length)}`;
}
