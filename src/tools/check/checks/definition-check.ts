import { attempt, type Location } from '../../../support/diagnostics/index.js';
import { Locale } from '../../../java/index.js';
import { type Definition, type Outline, TEMPLATE_ASSET } from '../../../declarations/loader/index.js';
import { TranslatedMessages } from '../application/translated-messages.js';
import { fault } from '../errors.js';
import type { LiteralCheck } from './literal-check.js';
import type { CheckedApplication } from '../application/checked-application.js';
import { TemplateCheck } from './template-check.js';

/** A page or component type that has been checked by itself, without what it contains. */
interface Checked {
  /** One for each translation of its template. */
  readonly outlines: readonly Outline[];
  readonly errors: number;
  readonly needsUnported: boolean;
}

/** Errors that are dropped for a malformed specification: what seems undeclared may be in the part that was not read. */
const UNDECLARED = ['component-undeclared', 'bean-unknown', 'member-unknown', 'parameter-required'];
const NO_TEMPLATE: Outline = { source: undefined, nodes: [], children: new Map(), delegated: false, warnings: [] };

/** Checks one page or component type: its class, its assets, its catalog and each of its templates. */
export class DefinitionCheck {
  constructor(
    private readonly application: CheckedApplication,
    private readonly literals: LiteralCheck,
  ) {}

  /** `usedAt` is the first tag or declaration that needs it. */
  check(definition: Definition, usedAt: Location): Checked {
    const { application } = this;
    const { findings, setup } = application;
    if (application.isShipped(definition.namespace))
      return { outlines: [this.#outlineOf(definition, Locale.ROOT, usedAt)], errors: 0, needsUnported: false };
    const [errorsBefore, mentionsBefore] = [findings.errorsMet, setup.workList.mentions];
    this.#checkAssets(definition);
    const lacksType = this.#checkTypes(definition);
    const catalog = new TranslatedMessages(application, definition);
    const isMalformed = application.source.isMalformed(definition);
    const hasFaultyFile = isMalformed && findings.firstErrorIn(definition.specification.location.file) !== undefined;
    const checkIn = (locale: Locale): Outline => {
      const outline = this.#outlineOf(definition, locale, usedAt);
      for (const warning of outline.warnings) findings.warn(warning);
      new TemplateCheck(application, this.literals, { definition, outline, locale, catalog }).run();
      if (!isMalformed) this.#checkUse(definition, outline);
      return outline;
    };
    const outlines = findings.diverting(
      isMalformed ? UNDECLARED : [],
      () => undefined,
      () => this.#localesOf(definition).map(checkIn),
    );
    return {
      outlines,
      errors: Number(hasFaultyFile) + findings.errorsMet - errorsBefore,
      needsUnported: lacksType || setup.workList.mentions > mentionsBefore,
    };
  }

  #checkAssets(definition: Definition): void {
    const { outlines, translations, findings } = this.application;
    for (const asset of definition.specification.assets.values()) {
      if (asset.kind === 'external' || asset.name === TEMPLATE_ASSET) continue;
      // With translations alone it works, but only in their locales.
      const isTranslated = translations.of(outlines.files.assetBase(definition, asset)).length > 0;
      attempt(isTranslated ? findings.warn : findings.error, () =>
        outlines.files.asset(definition, asset, Locale.ROOT),
      );
    }
  }

  /** Warns of properties whose Java type is not ported, and gives whether there is one. */
  #checkTypes(definition: Definition): boolean {
    const unknown = definition.class ? this.application.source.propertiesOfUnknownType(definition.specification) : [];
    for (const { name, type, location } of unknown)
      this.application.findings.warn(fault('property-type-unported', location, name, type!));
    return unknown.length > 0;
  }

  #localesOf(definition: Definition): Locale[] {
    const { outlines, translations } = this.application;
    const variants =
      definition.templated === false
        ? []
        : outlines.files.templateBases(definition).flatMap((base) => translations.of(base));
    const locales = new Map(variants.map(({ locale }) => [String(locale), locale]));
    return locales.size > 0 ? [...locales.values()] : [Locale.ROOT];
  }

  #outlineOf(definition: Definition, locale: Locale, usedAt: Location): Outline {
    const { outlines, findings, setup } = this.application;
    if (definition.class && setup.project?.hasUnreadTemplate(definition.class)) return NO_TEMPLATE;
    const outline = attempt(findings.error, () => outlines.outlineOf(definition, locale, usedAt));
    // Only a component can do without a template, whatever its unported class turns out to be.
    if (outline && !outline.source && definition.specification.kind === 'page') {
      findings.error(outlines.files.missingTemplate(definition, usedAt));
    }
    return outline ?? NO_TEMPLATE;
  }

  /** Warns of declared components that no tag places, unless the template has an error, which may be in that tag. */
  #checkUse({ specification }: Definition, { source, children }: Outline): void {
    const { findings } = this.application;
    if (!source || findings.firstErrorIn(source.name)) return;
    const originals = new Set([...specification.components.values()].map(({ copyOf }) => copyOf));
    for (const { id, node, location } of children.values()) {
      if (!node && !originals.has(id))
        findings.warn(fault('component-unused', location, id, source.name.split(/[\\/]/).at(-1)!));
    }
  }
}
