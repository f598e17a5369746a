import type { TapestryError } from '../../../support/diagnostics/index.js';
import { type Definition, SpecificationSource } from '../../../declarations/loader/index.js';

/**
 * A faulty part of a specification, or a computed option of a decorator, is left out. What uses the type would then be
 * blamed for the gap, so from the moment that it is known, asking for the type gives its own fault again.
 */
export class FaultKeepingSource extends SpecificationSource {
  readonly #faults = new Map<Definition, TapestryError>();

  noteMalformed(definition: Definition, fault: TapestryError): void {
    this.#faults.set(definition, fault);
  }

  isMalformed(definition: Definition): boolean {
    return this.#faults.has(definition);
  }

  override findComponent(...query: Parameters<SpecificationSource['findComponent']>): Definition {
    const definition = super.findComponent(...query);
    const fault = this.#faults.get(definition);
    if (fault) throw fault;
    return definition;
  }
}
