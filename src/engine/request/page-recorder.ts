import { TapestryError } from '../../support/diagnostics/index.js';
import { readProperty, writeProperty } from '../../java/index.js';
import { type ComponentState, locate, type PageState } from '../../runtime/index.js';
import type { Snapshot } from '../../state/index.js';
import { fault } from '../errors.js';
import { mayGoUnseen } from './request-intent.js';
import type { SessionAccess } from './session-access.js';
import { firesChanges, isAssignable, isDeclared } from './stored-properties.js';

/** A persistent property that this request has seen. */
interface Entry {
  readonly state: ComponentState;
  readonly property: string;
  readonly flash: boolean;
  value: unknown;
  /** The value as it was last stored or first seen. Only an object can differ from it without being assigned. */
  baseline: Snapshot | undefined;
  /** The value as the request found it, from which its own changes are told. */
  found: Snapshot | undefined;
  assigned: boolean;
}

/** Session keys read `page/PAGE/ID.PATH/PROPERTY`, with an empty path for the page itself. */
const PREFIX = 'page/';
/** Before a key, it marks a value that `fireObservedChange` has stored for a property which is not declared persistent. */
const UNDECLARED = 'undeclared/';

/** Restores the persistent properties of pages, and stores those that are assigned or changed in place. */
export class PageRecorder {
  #entries: Map<string, Entry> | undefined;
  /** The pages whose properties may no longer change, since the response is being written. */
  #locked: Set<string> | undefined;
  #discarded: Set<string> | undefined;
  #listening = true;

  constructor(private readonly requestState: SessionAccess) {}

  get activePageNames(): string[] {
    return [
      ...new Set(
        [...this.requestState.session.keys(), ...this.#assignedKeys()]
          .filter((key) => key.startsWith(PREFIX))
          .map(pageOf),
      ),
    ];
  }

  storedNames(pageName: string, idPath: string | null): string[] {
    const prefix = `${PREFIX}${pageName}/${idPath ?? ''}/`;
    return this.#keysOf(pageName)
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length));
  }

  watch(state: ComponentState): void {
    // Reading fails here if the store is down, so that initial values are never shown in place of the visitor's.
    if (!this.requestState.session.available) this.requestState.session.keys();
    for (const { name } of state.plan.type.persistent) {
      const entry = this.#entryOf(state, name);
      entry.value = readProperty(state.component, name);
      entry.baseline = isObject(entry.value) ? this.#encode(entry) : undefined;
      entry.found = entry.baseline;
    }
  }

  restore(page: PageState): void {
    const { session } = this.requestState;
    if (!session.available || !session.exists) return;
    for (const key of this.#keysOf(page.plan.name)) {
      const [idPath, property] = key.split('/').slice(-2) as [string, string];
      const state = componentAt(page, idPath);
      // The application may have changed since the value was stored.
      if (!state || !this.#isStillKept(state, property, key)) continue;
      const [entry, text] = [this.#entryOf(state, property), session.get(key)!];
      const stored = this.requestState.revive((codec) => codec.revive(text));
      Object.assign(entry, { value: stored.value, baseline: stored, found: stored });
      this.#quietly(() => writeProperty(state.component, property, entry.value));
    }
  }

  observe(state: ComponentState, property: string, value: unknown): void {
    if (!this.#listening) return;
    const { name } = state.page.plan;
    if (this.#locked?.has(name)) throw fault('property-changed-late', undefined, property, name);
    const entry = this.#entryOf(state, property);
    if (!entry.flash) this.requestState.startSession();
    entry.value = value;
    entry.assigned = true;
  }

  /** Stores the changes so far. From now on, the given pages may not change if they have any state. */
  commit(pages: readonly PageState[]): void {
    if (!this.#entries) return;
    this.#store((entry) => !entry.flash);
    if (this.requestState.session.exists)
      this.#locked = new Set(pages.map(({ plan }) => plan.name).filter((name) => this.#keysOf(name).length > 0));
  }

  unlock(): void {
    this.#locked = undefined;
  }

  /** The page has been rendered, so its flash values are dropped, except for a prefetch or a HEAD. */
  shown(page: PageState): void {
    if (!this.#entries) return;
    for (const [key, { state, flash }] of this.#entries) {
      if (!flash || state.page !== page || mayGoUnseen(this.requestState.context)) continue;
      this.#entries.delete(key);
      if (this.requestState.session.exists) this.requestState.session.delete(key);
    }
  }

  forget(pageName: string): void {
    if (this.#assignedKeys().some((key) => pageOf(key) === pageName))
      throw fault('page-forgotten-while-changed', undefined, pageName);
    this.#remove(pageName);
  }

  discard(pageName: string): void {
    this.#discarded ??= new Set();
    this.#discarded.add(pageName);
  }

  /** Forgets all that this request has seen. */
  drop(): void {
    this.#entries = undefined;
  }

  /** Stores what is left to store. Pages that reset their fields as they are detached change nothing any more. */
  close(): void {
    this.#listening = false;
    this.#locked = undefined;
    this.#discarded?.forEach((pageName) => this.#remove(pageName));
    if (this.#entries) this.#store(() => true);
  }

  #store(wanted: (entry: Entry) => boolean): void {
    for (const [key, entry] of this.#entries ?? []) {
      if (!wanted(entry) || !(entry.assigned || isObject(entry.value))) continue;
      const { value, assigned } = entry;
      if (!assigned && entry.baseline?.imprint?.holds) continue;
      // A value that cannot be stored must not also fail the page that reports it.
      Object.assign(entry, { value: undefined, assigned: false });
      const snapshot = this.#encode({ ...entry, value });
      if (assigned || snapshot.text !== entry.baseline?.text) {
        this.requestState.startSession();
        this.requestState.session.set(key, snapshot, entry.found);
        if (!isDeclared(entry.state, entry.property)) this.requestState.session.set(UNDECLARED + key, '');
      }
      Object.assign(entry, { value, baseline: snapshot });
    }
  }

  /** The property may have gone since, or have become a getter or a plain field. */
  #isStillKept(state: ComponentState, property: string, key: string): boolean {
    if (isDeclared(state, property)) return true;
    if (!isAssignable(state.component, property)) return false;
    return this.requestState.session.get(UNDECLARED + key) !== undefined || firesChanges(state.plan.type.class);
  }

  #encode({ state, property, value }: Entry): Snapshot {
    const subject = `the property "${property}" of ${state.plan.idPath === null ? 'the page ' : ''}${state.extendedId}`;
    try {
      return this.requestState.application.codec.snapshot(value, subject);
    } catch (error) {
      const { properties, location } = state.plan.type.definition.specification;
      throw locate(error, properties.get(property)?.location ?? location, subject);
    }
  }

  #entryOf(state: ComponentState, property: string): Entry {
    const key = `${PREFIX}${state.page.plan.name}/${state.plan.idPath ?? ''}/${property}`;
    this.#entries ??= new Map();
    const known = this.#entries.get(key);
    if (known) return known;
    const flash = state.plan.type.definition.specification.properties.get(property)?.strategy === 'flash';
    const entry = { state, property, flash, value: undefined, baseline: undefined, found: undefined, assigned: false };
    this.#entries.set(key, entry);
    return entry;
  }

  #remove(pageName: string): void {
    for (const key of this.#keysOf(pageName).flatMap((one) => [one, UNDECLARED + one]))
      this.requestState.session.delete(key);
    for (const key of this.#entries?.keys() ?? []) if (pageOf(key) === pageName) this.#entries!.delete(key);
  }

  #keysOf(pageName: string): string[] {
    const keys = this.requestState.session.keysAfter(PREFIX).map((rest) => PREFIX + rest);
    return keys.filter((key) => key.startsWith(pageName, PREFIX.length) && pageOf(key) === pageName);
  }

  #assignedKeys(): string[] {
    return [...(this.#entries ?? [])].filter(([, entry]) => entry.assigned).map(([key]) => key);
  }

  #quietly(change: () => void): void {
    const listening = this.#listening;
    this.#listening = false;
    try {
      change();
    } finally {
      this.#listening = listening;
    }
  }
}

function pageOf(key: string): string {
  return key.split('/').slice(1, -2).join('/');
}

function componentAt(page: PageState, idPath: string): ComponentState | undefined {
  try {
    return page.nested(idPath);
  } catch (error) {
    if (error instanceof TapestryError && error.code === 'component-unknown') return undefined;
    throw error;
  }
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
