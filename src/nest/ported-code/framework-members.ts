import { writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { type Location, TapestryError } from '../../support/diagnostics/index.js';
import { inheritedByEngines, registerAdaptor as register, type SqueezeAdaptor } from '../../engine/index.js';
import {
  ByteArrayInputStream,
  type InputStream,
  javaClassOf,
  type Locale,
  RuntimeException,
} from '../../java/index.js';
import { localize, type Resource } from '../../support/resources/index.js';
import {
  type ApplicationRuntimeException,
  type Asset,
  type BasePage,
  cameFromBinding,
  type Engine,
  inheritedByComponents,
  type Link,
  type MarkupWriter,
  type PageHooks,
  PageRedirectException,
  RedirectException,
  reportOf,
  type RequestCycle,
  StaleLinkException,
  StaleSessionException,
  stateOf,
  type UploadFile,
} from '../../runtime/index.js';
import { type Class, Classes } from '../../java/translated-code/index.js';

/** What Tapestry's classes do in the methods that ours lack, for a call of `super` in an override. */
export const inherited = { ...inheritedByComponents, ...inheritedByEngines, getResourceAsStream: streamOfResource };

const SIGNALS = [PageRedirectException, RedirectException, StaleLinkException, StaleSessionException];

/** Whether Tapestry would have thrown one: for any error of the framework, and to choose another answer. */
export function isApplicationRuntimeException(thrown: unknown): thrown is ApplicationRuntimeException {
  if (SIGNALS.some((type) => thrown instanceof type) || isBindingException(thrown)) return true;
  return thrown instanceof TapestryError && javaClassOf(thrown) === RuntimeException;
}

/** Whether Tapestry would have thrown one: for whatever fails in a binding. */
export function isBindingException(thrown: unknown): boolean {
  return cameFromBinding(thrown) && javaClassOf(thrown) !== undefined;
}

/** `exception.getLocation()`. */
export function locationOf(error: Error): Location | null {
  return reportOf(error).location ?? null;
}

/** `page.removePageRenderListener(listener)` and the like. */
export function unsubscribe(page: BasePage, listener: PageHooks, ...hooks: (keyof PageHooks)[]): void {
  for (const hook of hooks) stateOf(page).page.unsubscribe(hook, listener);
}

/** `writer.flush()`, which only a writer with a stream of its own has anything to do for. */
export function flushMarkup(writer: MarkupWriter & { flush?(): void }): void {
  writer.flush?.();
}

/** `new StaticLink(url)`. */
export function staticLink(url: string): Link {
  const getURL = (anchor?: string | null): string => (typeof anchor === 'string' ? `${url}#${anchor}` : url);
  return {
    getURL,
    getAbsoluteURL: (_scheme, _server, _port, anchor) => getURL(anchor),
    parameterNames: [],
    getParameterValues: () => [],
  };
}

/** `asset.getResourceLocation()`, which an external asset lacks. */
export function resourceOfAsset(asset: Asset & { readonly resourceLocation?: Resource | null }): Resource | null {
  return asset.resourceLocation ?? null;
}

/** `asset.getResourceAsStream(cycle)`. A translated asset gives Java's kind of stream itself. */
export function streamOfAsset(
  asset: Asset & { javaGetResourceAsStream?(cycle: RequestCycle): InputStream },
  cycle: RequestCycle,
): InputStream | null {
  if (asset.javaGetResourceAsStream) return asset.javaGetResourceAsStream(cycle);
  const stream: unknown = asset.getResourceAsStream(cycle);
  return stream instanceof Readable ? streamOfResource(asset) : (stream as InputStream);
}

function streamOfResource(asset: Asset): InputStream | null {
  const resource = resourceOfAsset(asset);
  return resource && new ByteArrayInputStream(resource.read());
}

/** `updateSet` of a ListEditMap, which makes the set when it gets its first member. */
export function withMember(set: Set<unknown> | null, key: unknown, isMember: boolean): Set<unknown> {
  if (isMember) return (set ?? new Set()).add(key);
  set?.delete(key);
  return set!;
}

/** `location.getLocalization(locale)`. */
export function localizationOf(resource: Resource, locale: Locale): Resource | null {
  return localize(resource, locale)?.resource ?? null;
}

/** `file.getStream()`. */
export function streamOfUpload(file: UploadFile): InputStream {
  return new ByteArrayInputStream(bytesOfUpload(file));
}

/** `file.write(target)`. */
export function saveUpload(file: UploadFile, target: { readonly path: string }): void {
  writeFileSync(target.path, bytesOfUpload(file));
}

/** Java code cannot wait for the content. */
function bytesOfUpload(file: UploadFile): Buffer {
  return (file as UploadFile & { bytesSync(): Buffer }).bytesSync();
}

/** `squeezer.register(prefixes, type, adaptor)`. */
export function registerAdaptor(
  squeezer: Engine['dataSqueezer'],
  prefixes: string,
  type: Class,
  adaptor: SqueezeAdaptor,
): void {
  register(squeezer, prefixes, (value) => Classes.isInstance(type, value), adaptor);
}
