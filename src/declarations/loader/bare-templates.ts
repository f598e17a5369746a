import { posix } from 'node:path';
import { attempt, Location } from '../../support/diagnostics/index.js';
import { inOtherCase, type Resource, translationNamesOf } from '../../support/resources/index.js';
import { readComponentDeclaration } from '../xml/index.js';
import type { Definition, Kind } from './definition.js';
import { fault } from './errors.js';
import { LocalizedFiles } from './localized-files.js';
import type { Namespace } from './namespace.js';
import { type SearchPaths, TEMPLATE_ASSET, TEMPLATE_EXTENSION } from './search-paths.js';

/** A place where a page or component looks for its template. */
interface Claim {
  readonly base: Resource;
  readonly owner: string;
}

/**
 * A template in the context root is a page even without a specification, and then has no class to protect it.
 * So it must not be one if it belongs to something else.
 */
export class BareTemplates {
  /** By the file's name in lower case. */
  #claims: Map<string, Claim[]> | undefined;

  constructor(
    private readonly paths: SearchPaths,
    private readonly find: (kind: Kind, namespace: Namespace, name: string) => Definition,
  ) {}

  /** The name of the other page or component that a file is a template of. */
  ownerOf(file: Resource): string | undefined {
    const { name, ext } = posix.parse(file.name);
    for (const stem of [name, ...translationNamesOf(name).map((one) => one.stem)]) {
      const base = file.relative(stem + ext);
      if (stem !== name && base.exists()) return this.ownerOf(base) ?? stem;
      // Two files whose names differ in case are two templates; otherwise the case is a slip.
      const isSame = (other: Resource): boolean =>
        other.displayName === base.displayName || !other.exists() || !base.exists();
      const claim = this.#claimsOn(base).find((one) => isSame(one.base));
      if (claim) return claim.owner;
    }
    return undefined;
  }

  /** Throws if the page has a specification that only a file system blind to case would find. */
  requireNoSpecification(template: Resource, candidates: readonly Resource[]): void {
    for (const candidate of candidates) {
      const found = inOtherCase(candidate);
      if (!found) continue;
      // `Help.page` and `Help.html` are another page than `help.html`.
      const ownTemplate = posix.parse(found.name).name + posix.extname(template.name);
      if (ownTemplate !== template.name && [found, template].some((one) => one.relative(ownTemplate).exists()))
        continue;
      throw fault('file-name-misspelt', new Location(found.displayName), found.path, candidate.path);
    }
  }

  #claimsOn(base: Resource): readonly Claim[] {
    if (!this.#claims) {
      const claims = new Map<string, Claim[]>();
      for (const claim of this.#allClaims()) {
        const key = claim.base.displayName.toLowerCase();
        claims.set(key, [...(claims.get(key) ?? []), claim]);
      }
      this.#claims = claims;
    }
    return this.#claims.get(base.displayName.toLowerCase()) ?? [];
  }

  *#allClaims(): Generator<Claim> {
    for (const namespace of this.paths.libraries.namespaces(ignore)) {
      for (const kind of ['page', 'component'] as const) {
        for (const owner of this.paths.declaredNamesIn(kind, namespace)) {
          const file = this.paths.specificationFileOf(kind, namespace, owner);
          const bases = file ? this.#placesByXml(kind, namespace, file) : this.#placesByClass(kind, namespace, owner);
          // The search stops at the first place that exists, so later ones are not claimed.
          const count = bases.findIndex((base) => base.exists()) + 1 || bases.length;
          for (const base of bases.slice(0, count)) yield { base, owner };
        }
      }
    }
  }

  /** This loads no class, so a page that is broken or not ported keeps its template too. */
  #placesByXml(kind: Kind, namespace: Namespace, file: Resource): Resource[] {
    const { deployment, rootFolder } = this.paths;
    const xml = attempt(ignore, () =>
      readComponentDeclaration(file, kind, { ...deployment.readerOptions, report: ignore }),
    );
    const asset = xml?.assets.find(({ name }) => name === TEMPLATE_ASSET);
    const inRoot = (path: string): Resource => deployment.context.resource(rootFolder).relative(path);
    if (asset) return asset.kind === 'context' ? [inRoot(asset.path)] : [];
    const extension = xml?.meta.find(({ name }) => name === TEMPLATE_EXTENSION)?.value;
    const name = `${posix.parse(file.name).name}.${extension ?? this.paths.templateExtensionOf(namespace)}`;
    return kind === 'page' && namespace.applicationNamespace
      ? [file.relative(name), inRoot(name)]
      : [file.relative(name)];
  }

  #placesByClass(kind: Kind, namespace: Namespace, name: string): Resource[] {
    const definition = attempt(ignore, () => this.find(kind, namespace, name));
    return definition?.templated ? new LocalizedFiles(this.paths).templateBases(definition) : [];
  }
}

function ignore(): void {}
