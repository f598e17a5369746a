import { TapestryError } from '../../support/diagnostics/index.js';
import {
  declaredAssetFiles,
  type SpecificationSource,
  TEMPLATE_ASSET,
  templatesByBasePath,
} from '../../declarations/loader/index.js';
import type { Resource } from '../../support/resources/index.js';

const TEMPLATE_MARKUP = /\bjwcid\s*=|<span\s[^>]*\bkey\s*=/i;
const LOCALE_SUFFIX = /_[a-z]{2,3}(_[A-Z0-9]{2,3}(_\w+)?)?$/;

/**
 * Tells templates from static files. Any HTML file in the root can be shown as a page, so that alone proves nothing:
 * a file is a template if it has Tapestry's markup, or if a specification or class claims it.
 */
export class TemplateFiles {
  #declared: Set<string> | undefined;
  readonly #plainFiles = new Map<string, Resource | undefined>();

  constructor(private readonly specifications: SpecificationSource) {}

  /** May throw `NotYetLoaded`. */
  includes(file: Resource): boolean {
    const { specifications } = this;
    this.#declared ??= new Set(
      [
        ...declaredAssetFiles(specifications, ({ name }) => name === TEMPLATE_ASSET),
        ...templatesByBasePath(specifications),
      ].map((one) => one.displayName),
    );
    if (this.#declared.has(file.displayName)) return true;
    const [, stem = '', extension = ''] = /^(.*?)(?:\.([^.]*))?$/.exec(file.name) ?? [];
    const configured = specifications.paths.templateExtensionOf(specifications.libraries.application);
    const names = [...new Set([stem, stem.replace(LOCALE_SUFFIX, '')])];
    if (names.some((name) => this.#isClaimed(file, name, extension, configured))) return true;
    const isMarkup = extension === configured || /^(x?html?|wml|xml|tpl)$/i.test(extension);
    return isMarkup && file.exists() && hasTemplateMarkup(file);
  }

  /** The file that a page shows, if the page is nothing more: it has no specification, class or component. */
  plainFileOf(pageName: string): Resource | undefined {
    if (this.#plainFiles.has(pageName)) return this.#plainFiles.get(pageName);
    const file = this.specifications.paths.bareTemplateOf(pageName);
    if (!file) return undefined;
    this.#plainFiles.set(pageName, hasTemplateMarkup(file) ? undefined : file);
    return this.#plainFiles.get(pageName);
  }

  #isClaimed(file: Resource, name: string, extension: string, configured: string): boolean {
    const { specifications } = this;
    const { specification } = specifications.libraries.application;
    if (extension === configured && ['page', 'jwc'].some((kind) => file.relative(`${name}.${kind}`).exists()))
      return true;
    if (file.path !== specifications.paths.rootFolder + file.name) return false;
    const listed = [...specification.pages.values(), ...specification.componentTypes.values()];
    const isListed = listed.some((one) => one.name === name || one.path?.split('/').at(-1) === `${name}.page`);
    const hasSpecification = specifications.paths
      .searchPath(specifications.libraries.application, `${name}.page`)
      .some((one) => one.exists());
    return (isListed || hasSpecification) && extension === this.#extensionOf(name, configured);
  }

  #extensionOf(pageName: string, configured: string): string {
    try {
      const { namespace, specification } = this.specifications.findPage(pageName);
      return this.specifications.paths.templateExtensionOf(namespace, specification);
    } catch (error) {
      if (!(error instanceof TapestryError)) throw error;
      return configured;
    }
  }
}

/** Without its zero bytes, ASCII text reads the same in any encoding, and a file in a broken one is still judged. */
function hasTemplateMarkup(file: Resource): boolean {
  return TEMPLATE_MARKUP.test(file.read().toString('latin1').replaceAll('\0', ''));
}
