import { TapestryError } from '../diagnostics/index.js';
import { declaredAssetFiles, TEMPLATE_ASSET, templatesByBasePath } from '../loader/index.js';
import type { Resource } from '../resources/index.js';
import type { Sources } from './sources.js';

const TEMPLATE_MARKUP = /\bjwcid\s*=|<span\s[^>]*\bkey\s*=/i;
const LOCALE_SUFFIX = /_[a-z]{2,3}(_[A-Z0-9]{2,3}(_\w+)?)?$/;

/**
 * Tells templates from static files. Any HTML file in the root can be shown as a page, so that alone proves nothing:
 * a file is a template if it has Tapestry's markup, or if a specification or class claims it.
 */
export class TemplateFiles {
  #declared: Set<string> | undefined;

  constructor(private readonly sources: Sources) {}

  /** May suspend. */
  includes(file: Resource): boolean {
    const { specifications } = this.sources;
    this.#declared ??= new Set(
      [
        ...declaredAssetFiles(specifications, ({ name }) => name === TEMPLATE_ASSET),
        ...templatesByBasePath(specifications),
      ].map((one) => one.displayName),
    );
    if (this.#declared.has(file.displayName)) return true;
    const [, stem = '', extension = ''] = /^(.*?)(?:\.([^.]*))?$/.exec(file.name) ?? [];
    const configured = specifications.templateExtensionOf(specifications.libraries.application);
    const names = [...new Set([stem, stem.replace(LOCALE_SUFFIX, '')])];
    if (names.some((name) => this.#isClaimed(file, name, extension, configured))) return true;
    const isMarkup = extension === configured || /^(x?html?|wml|xml|tpl)$/i.test(extension);
    // Without its zero bytes, ASCII text reads the same in any encoding, and a file in a broken one is still judged.
    return isMarkup && file.exists() && TEMPLATE_MARKUP.test(file.read().toString('latin1').replaceAll('\0', ''));
  }

  #isClaimed(file: Resource, name: string, extension: string, configured: string): boolean {
    const { specifications, specification } = this.sources;
    if (extension === configured && ['page', 'jwc'].some((kind) => file.relative(`${name}.${kind}`).exists()))
      return true;
    if (file.path !== specifications.rootFolder + file.name) return false;
    const listed = [...specification.pages.values(), ...specification.componentTypes.values()];
    const isListed = listed.some((one) => one.name === name || one.path?.split('/').at(-1) === `${name}.page`);
    const hasSpecification = specifications
      .searchPath(specifications.libraries.application, `${name}.page`)
      .some((one) => one.exists());
    return (isListed || hasSpecification) && extension === this.#extensionOf(name, configured);
  }

  #extensionOf(pageName: string, configured: string): string {
    try {
      const { namespace, specification } = this.sources.specifications.findPage(pageName);
      return this.sources.specifications.templateExtensionOf(namespace, specification);
    } catch (error) {
      if (!(error instanceof TapestryError)) throw error;
      return configured;
    }
  }
}
