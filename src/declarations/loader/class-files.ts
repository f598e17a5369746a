import { basename, dirname, extname, join, relative } from 'node:path';
import { ClassFolder } from '../decorators/index.js';
import type { ClassHome, TemplateDeclaration } from '../model/index.js';
import type { Resource } from '../../support/resources/index.js';
import type { Deployment } from './deployment.js';

type Home = Pick<ClassHome, 'file' | 'location'>;

/** The files that were written beside classes. Development reads them there, and production where the build has put them. */
export class ClassFiles {
  /** The source file of each place that `at` has given. A place among the sources maps to itself. */
  readonly #sources = new Map<string, string>();

  constructor(private readonly deployment: Deployment) {}

  /** The places to try, in order. */
  at({ file, location }: Home, ...paths: string[]): Resource[] {
    const { files, prefersSources } = this.deployment;
    const folder = new ClassFolder(file, location);
    const places = paths.map((path) => folder.placesOf(path));
    for (const { copies, source } of places)
      if (source !== undefined)
        for (const place of [...copies, source]) this.#sources.set(files.file(place).displayName, source);
    const [copies, sources] = [places.flatMap((one) => one.copies), places.flatMap((one) => one.source ?? [])];
    return [...new Set(prefersSources ? [...sources, ...copies] : [...copies, ...sources])].map((one) =>
      files.file(one),
    );
  }

  ofTemplate({ file, classFile, location }: Extract<TemplateDeclaration, { file: string }>): Resource[] {
    return this.at({ file: classFile, location }, relative(dirname(classFile), file));
  }

  /** For `CartPage` in `cart.page.ts`: `CartPage.html`, then `cart.page.html`. */
  namedAfter(home: ClassHome, name: string, extension: string): Resource[] {
    const stem = new ClassFolder(home.file, home.location).stemFor(home.className);
    return this.at(home, ...[name, home.className, stem ?? []].flat().map((one) => `${one}.${extension}`));
  }

  /** The usual case, which takes no source map to tell. */
  hasTemplateBesideCode({ className, file }: ClassHome): boolean {
    const stems = [className, basename(file, extname(file))];
    return stems.some((stem) => this.deployment.files.file(join(dirname(file), `${stem}.html`)).exists());
  }

  /** The source of a built copy if their bytes are equal, so that errors name the file to edit. `base` is untranslated. */
  asWritten(base: Resource, copy: Resource): Resource {
    const source = this.#sources.get(base.displayName);
    const original = source === undefined ? undefined : this.deployment.files.file(join(dirname(source), copy.name));
    return original?.exists() && original.read().equals(copy.read()) ? original : copy;
  }

  /** Whether a place is a source file although built copies are preferred, as they are in production. */
  isLastResort({ displayName }: Resource): boolean {
    const { files, prefersSources } = this.deployment;
    const source = this.#sources.get(displayName);
    return !prefersSources && source !== undefined && files.file(source).displayName === displayName;
  }
}
