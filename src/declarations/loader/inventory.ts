import { attempt, type Report } from '../../support/diagnostics/index.js';
import type { AssetDeclaration, Class } from '../model/index.js';
import { filesUnder, type Resource } from '../../support/resources/index.js';
import { readScript } from '../xml/index.js';
import type { Definition } from './definition.js';
import { LocalizedFiles } from './localized-files.js';
import { TEMPLATE_ASSET } from './search-paths.js';
import type { SpecificationSource } from './specification-source.js';

/** Every page and component type of an application, its libraries and the framework. May throw `NotYetLoaded`. */
export function allDefinitions(source: SpecificationSource, report: Report): Definition[] {
  return [...source.libraries.namespaces(report), source.libraries.framework].flatMap((namespace) => [
    ...source
      .namesIn('page', namespace)
      .flatMap((name) => attempt(report, () => source.findPage(namespace.constructQualifiedName(name))) ?? []),
    ...source
      .namesIn('component', namespace)
      .flatMap(
        (type) => attempt(report, () => source.findComponent(namespace, type, namespace.specification.location)) ?? [],
      ),
  ]);
}

/** The qualified name of the page that has this class, whether it is listed with it or its XML names it. */
export function findPageName(source: SpecificationSource, type: Class): string | undefined {
  for (const namespace of [...source.libraries.namespaces(() => undefined), source.libraries.framework]) {
    const listed = [...namespace.specification.pages.values()].find((page) => page.class === type);
    if (listed) return namespace.constructQualifiedName(listed.name);
  }
  const found = allDefinitions(source, () => undefined).find((definition) => definition.class === type);
  return found?.namespace.constructQualifiedName(found.specification.name);
}

/** The files of the assets that `wanted` picks, in all their translations. What is broken is passed over. */
export function declaredAssetFiles(
  source: SpecificationSource,
  wanted: (asset: AssetDeclaration) => boolean,
): Resource[] {
  const files = new LocalizedFiles(source.paths);
  return allDefinitions(source, () => undefined).flatMap((definition) =>
    [...definition.specification.assets.values()]
      .filter((asset) => asset.kind !== 'external' && wanted(asset))
      .flatMap((asset) => withTranslations(files.assetBase(definition, asset))),
  );
}

/** The templates, in all their translations, of the classes that take the place of a specification file. */
export function templatesByBasePath(source: SpecificationSource): Resource[] {
  const files = new LocalizedFiles(source.paths);
  return allDefinitions(source, () => undefined)
    .filter(({ specification }) => specification.basePath !== undefined)
    .flatMap((definition) => files.templateBases(definition).flatMap(withTranslations));
}

/** All that the asset service may be asked for: private assets, and the files that scripts include. */
export function servableFiles(source: SpecificationSource): Resource[] {
  const { context, classpath, readerOptions } = source.deployment;
  const scripts = [context, classpath]
    .flatMap((root) => filesUnder(root, '/'))
    .filter(({ name }) => name.endsWith('.script'));
  const included = scripts.flatMap((script) =>
    (
      attempt(
        () => undefined,
        () => readScript(script, readerOptions),
      )?.includes ?? []
    ).map(({ path }) => (path.startsWith('/') ? classpath.resource(path) : script.relative(path))),
  );
  return [
    ...declaredAssetFiles(source, ({ kind, name }) => kind === 'private' && name !== TEMPLATE_ASSET),
    ...included.filter((file) => file.root.kind === 'classpath' && file.exists()),
  ];
}

/** The files that exist of `logo.gif`, `logo_fr.gif`, `logo_fr_CA.gif` and so on. */
export function withTranslations(base: Resource): Resource[] {
  const dot = base.name.includes('.') ? base.name.lastIndexOf('.') : base.name.length;
  const [stem, extension] = [base.name.slice(0, dot), base.name.slice(dot)];
  return base.root
    .list(base.path.slice(0, -base.name.length))
    .filter((name) => name.startsWith(stem) && name.endsWith(extension))
    .filter((name) => /^(_[a-z]{2,3}(_\w+)?)?$/.test(name.slice(stem.length, name.length - extension.length)))
    .map((name) => base.relative(name));
}
