import type { Location } from '../../../support/diagnostics/index.js';
import type { PortedClass } from '../classes/index.js';
import type { ContainerClasses } from '../container.js';
import type { FactsOf, TranslatedMethod } from '../java/index.js';
import { BEANS_MODULE, type UnportedBean } from '../spring/index.js';
import { type PageUse, wordsIn } from './page-uses.js';

/** A member or a bean that throws until it is written. */
export interface RemainingMember {
  readonly name: string;
  readonly reason: string;
  readonly location?: Location;
  /** The pages that may need it, to show themselves or for a listener. */
  readonly pages: readonly string[];
}

/** What is left to write in one file. */
export interface RemainingFile {
  /** The Java name of the class, or a few words. */
  readonly subject: string;
  /** From `src`. */
  readonly path: string;
  readonly hasSource: boolean;
  readonly members: readonly RemainingMember[];
  readonly pages: readonly string[];
}

export interface RankingInput {
  readonly pages: readonly PageUse[];
  readonly classes: readonly PortedClass[];
  readonly beans: readonly UnportedBean[];
  readonly container: ContainerClasses;
  readonly factsOf: FactsOf;
}

const UNUSED_BEAN = 'no page names it, and no bean that works is given it';

/** What is left to write, with what blocks most pages first. Expressions are not typed, so a member counts by its name. */
export function rankRemaining(input: RankingInput): RemainingFile[] {
  const reach = new Reach(input);
  const needs = input.pages.map((page) => ({ name: page.name, ...reach.from(page) }));
  const pagesWhere = (isNeeded: (need: (typeof needs)[number]) => boolean): string[] =>
    needs.filter(isNeeded).map(({ name }) => name);

  const classes = input.classes.map(({ javaNames, path, hasSource, methods }) => {
    const members = methods
      .filter(({ translated }) => !translated)
      .map(({ id, name, reason = '', location }) => ({
        name,
        reason,
        location,
        pages: pagesWhere(({ ids }) => ids.has(id)),
      }));
    return fileOf(javaNames[0]!, path, hasSource, members);
  });
  const beans = input.beans.map(({ name, names, reason, location, isInjected }): RemainingMember => {
    const pages = pagesWhere(({ words }) => names.some((one) => words.has(one)));
    const why = pages.length > 0 || isInjected ? { reason, location } : { reason: UNUSED_BEAN };
    return { name: `"${name}"`, pages, ...why };
  });
  return byPages(
    [...classes, fileOf("Spring's beans", BEANS_MODULE, true, beans)].filter(({ members }) => members.length > 0),
  );
}

function fileOf(subject: string, path: string, hasSource: boolean, members: readonly RemainingMember[]): RemainingFile {
  return {
    subject,
    path,
    hasSource,
    members: byPages(members),
    pages: [...new Set(members.flatMap(({ pages }) => pages))],
  };
}

function byPages<T extends { readonly pages: readonly string[] }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => b.pages.length - a.pages.length);
}

/** Follows a page into the code that it runs. */
class Reach {
  readonly #classes = new Map<string, PortedClass>();
  /** The methods that a word in an expression may stand for. */
  readonly #byWord = new Map<string, TranslatedMethod[]>();
  readonly #wordsInCode = new Map<PortedClass, string[]>();

  constructor(private readonly input: RankingInput) {
    const ownedByPages = new Set(input.pages.flatMap(({ classes }) => [...classes]));
    for (const one of input.classes) {
      for (const name of one.javaNames) this.#classes.set(name, one);
      this.#wordsInCode.set(one, one.hasSource ? quotedOrStateWordsIn(one.source) : []);
      if (one.javaNames.some((name) => ownedByPages.has(name))) continue;
      for (const method of one.methods)
        for (const word of wordsFor(method)) this.#byWord.set(word, [...(this.#byWord.get(word) ?? []), method]);
    }
  }

  /** The ids of the members that it may call, and the words by which it may look up a bean. */
  from(page: PageUse): { ids: Set<string>; words: Set<string> } {
    const own = [...page.classes, ...this.input.container.before(page.servlet)].flatMap(
      (name) => this.#classes.get(name) ?? [],
    );
    const inherited = own.flatMap(({ superclasses }) => superclasses.flatMap((name) => this.#classes.get(name) ?? []));
    const words = new Set([...page.words, ...[...own, ...inherited].flatMap((one) => this.#wordsInCode.get(one)!)]);
    const states = Object.entries(page.stateClasses).flatMap(([word, name = '']) =>
      words.has(word) || word === 'global' ? (this.#classes.get(name) ?? []) : [],
    );
    const roots = [
      ...own.flatMap(({ methods }) => methods),
      ...[...inherited, ...states].flatMap((one) => this.#calledByFramework(one)),
      ...[...page.words].flatMap((word) => this.#byWord.get(word) ?? []),
      ...inherited.flatMap(({ methods }) =>
        methods.filter((method) => wordsFor(method).some((word) => page.words.has(word))),
      ),
    ];
    const created = [...own, ...states].flatMap(({ creationReaches }) => creationReaches);
    return { ids: new Set([...created, ...roots.flatMap(({ id, reaches }) => [id, ...reaches])]), words };
  }

  #calledByFramework({ javaNames, methods }: PortedClass): TranslatedMethod[] {
    const hooks = this.input.factsOf(javaNames[0]!)?.hooks ?? [];
    return methods.filter(({ member }) => member.startsWith('<') || hooks.includes(member));
  }
}

/** `getTitle` goes by that and by `title`. */
function wordsFor({ member }: TranslatedMethod): string[] {
  const stem = /^(?:get|is|set)(\p{Lu}.*)/u.exec(member)?.[1];
  return stem ? [member, stem, stem.charAt(0).toLowerCase() + stem.slice(1)] : [member];
}

function quotedOrStateWordsIn(source: string): string[] {
  return (source.match(/(['"])[\w$]+\1|\.visit\b/g) ?? []).flatMap(wordsIn);
}
