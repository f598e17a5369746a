import { attempt, type Location, type TapestryError } from '../../../support/diagnostics/index.js';
import { engineFault } from '../../../engine/index.js';
import type { ChildBinding, ChildOutline, Definition } from '../../../declarations/loader/index.js';
import { runtimeFault } from '../../../runtime/index.js';
import { fault } from '../errors.js';
import type { ScriptCheck } from './script-check.js';
import type { CheckedApplication } from '../application/checked-application.js';

/** The Java types that text is, or is converted to. */
const TAKES_TEXT =
  /^(boolean|int|double|number|string|(java\.lang\.)?(String|Object|CharSequence|Comparable)|java\.io\.Serializable)$/;

/** Checks what plain text names: a page, a service or a script, or that a parameter can take text at all. */
export class LiteralCheck {
  constructor(
    private readonly application: CheckedApplication,
    private readonly scripts: ScriptCheck,
    private readonly services: ReadonlySet<string>,
  ) {}

  check(container: Definition, child: ChildOutline, { name, value, ...binding }: ChildBinding): void {
    const { application } = this;
    const { definition } = child;
    const location = binding.valueLocation ?? binding.location;
    if (name === 'page' && application.isBuiltIn(definition, 'link.PageLink', 'link.ExternalLink')) {
      if (!child.bindings.has('namespace')) this.#checkPage(value, location);
    } else if (name === 'service' && application.isBuiltIn(definition, 'link.ServiceLink')) {
      if (!this.services.has(value))
        application.findings.error(engineFault('service-unknown', location, value, this.services, 500));
    } else if (name === 'script' && application.isBuiltIn(definition, 'html.Script')) {
      const file = application.outlines.files.beside(container, value);
      if (file.exists()) this.scripts.check(file);
      else application.findings.error(fault('script-unfound', location, file.displayName));
    } else {
      this.#checkType(definition, name, value, location);
    }
  }

  /** A page that is there but broken has its own report, and does not break the link. */
  #checkPage(name: string, location: Location): void {
    const { source, findings } = this.application;
    const report = (error: TapestryError): void => {
      if (error.location) return;
      error.location = location;
      findings.error(error);
    };
    attempt(report, () => source.findPage(name));
  }

  #checkType({ specification }: Definition, name: string, text: string, location: Location): void {
    const { type, direction } = specification.parameters.get(name) ?? {};
    if (type === undefined || direction === 'custom') return;
    const isNumber = /^(int|double|number)$/.test(type);
    const isKnown = /^(long|short|byte|float|char)$/.test(type) || this.application.resolve(type) !== undefined;
    const fits = isNumber ? /^\s*[-+]?(\.?\d|NaN|Infinity)/.test(text) : TAKES_TEXT.test(type) || !isKnown;
    if (!fits)
      this.application.findings.error(
        runtimeFault('parameter-wrong-type', location, name, type, `the text "${text.slice(0, 80)}"`, true),
      );
  }
}
