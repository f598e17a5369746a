import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, always, each, type MaybePromise } from '../../support/flow/index.js';
import { AbstractComponent, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { Body } from './body.js';

type Symbols = ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>;

/** Adds the client script that a `.script` file makes. */
@Component({ description: 'Runs a script specification, with its informal parameters as symbols. It needs a Body.' })
export class Script extends AbstractComponent {
  @Parameter({ name: 'script', type: JAVA.string, required: true, description: 'The path of the .script file.' })
  scriptPath!: string | null;

  @Parameter({ name: 'symbols', type: 'java.util.Map', description: 'More symbols. The map is not changed.' })
  baseSymbols!: Symbols | null;

  /** The symbols as the script has left them, while the body renders. */
  symbols: Map<string, unknown> | null = null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return this.renderBody(writer, cycle);
    const body = Body.around(this, cycle);
    if (this.scriptPath === null) throw fault('parameter-null', this.location, 'script', 'Script');
    const file = this.container!.getResource(this.scriptPath);
    if (!file.exists()) throw fault('script-missing', this.location, file.displayName);

    const symbols = new Map(
      this.baseSymbols instanceof Map ? this.baseSymbols : Object.entries(this.baseSymbols ?? {}),
    );
    const informal = [...this.bindings].filter(([name]) => !this.specification.parameters.has(name));
    const gathered = each(informal, ([name, binding]) => after(binding.object, (value) => symbols.set(name, value)));
    return after(gathered, () => {
      cycle.engine.scriptSource.getScript(file).execute(cycle, body, symbols);
      this.symbols = symbols;
      return always(
        () => this.renderBody(writer, cycle),
        () => {
          this.symbols = null;
        },
      );
    });
  }
}
