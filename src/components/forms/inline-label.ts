import { literal } from '../../support/flow/index.js';
import type { ComponentPlan, InlineUse, RequestCycle, Value } from '../../runtime/index.js';
import { marksOnlyErrors } from '../validation/validation-delegate.js';
import { fixedLookOf } from './choice-offer.js';
import { FieldScope } from './controls.js';
import { CONTROLS } from './form-internals.js';
import { readParameters, stockNamingForm } from './inline-field.js';

// A Field that renders itself holds its body back, since that decides what goes around it. Around one stock field that has
// no error, all of that is known beforehand.

/** The stock fields that write one control, or for a Choice one group. */
const FORESEEABLE = ['Checkbox', 'Choice', 'PropertySelection', 'TextArea', 'TextField', 'Upload', 'ValidField'];

/** The `INLINE` of a Field in a render. `tag` is the element that it writes. */
export function inlineLabel(use: InlineUse, tag: string): boolean {
  const field = soleFieldIn(use.plan);
  if (!field || use.hasComputedAttributes) return false;
  const look = field.type.definition.specification.name === 'Choice' ? fixedLookOf(field) : 'select';
  const isGroup = look !== 'select';
  const isFieldset = tag.toLowerCase() === 'fieldset';
  if (!look || (isFieldset && !isGroup)) return false;
  const scope = use.local(use.apply(openPlainScope, use.cycle, literal(field.id!)));
  const write = (): void => {
    const label = new InlineLabel(use, scope);
    use.markup(`<${tag}`);
    use.attributes();
    if (isGroup) label.writeGroup(isFieldset);
    else label.writeSingle(field.bindingNamed('id')?.declaration.value);
    use.run(`${scope}.close()`);
    use.markup(`</${tag}>`);
  };
  use.when(
    `${scope} !== null`,
    () => use.undoOnError(closeScope, write),
    () => use.asUsual(),
  );
  return true;
}

/** Writes what a Field has from the end of its start tag on. */
class InlineLabel {
  readonly #parameters: ReadonlyMap<string, Value>;

  constructor(
    private readonly use: InlineUse,
    private readonly scope: Value,
  ) {
    this.#parameters = readParameters(use);
    if (use.has('hint')) use.run(`if (${this.#parameters.get('hint')}) ${scope}.addHint()`);
  }

  writeSingle(ownId: string | undefined): void {
    const { use } = this;
    use.markup('><label class="field-label" for="');
    if (ownId === undefined) use.printMarkup(`${this.scope}.controlId`);
    else use.text(ownId);
    use.markup('">');
    this.#print('label');
    use.markup('</label>\n');
    this.#writeHintAndBody();
  }

  writeGroup(isFieldset: boolean): void {
    const { use } = this;
    if (!isFieldset) use.markup('><fieldset');
    if (!isFieldset || !use.has('aria-describedby')) this.#ifHint(' aria-describedby="', () => use.markup('"'));
    use.markup('><legend class="field-label">');
    this.#print('label');
    use.markup('</legend>\n');
    this.#writeHintAndBody();
    if (!isFieldset) use.markup('</fieldset>');
  }

  #writeHintAndBody(): void {
    this.#ifHint('<div class="field-hint" id="', () => {
      this.use.markup('">');
      this.#print('hint');
      this.use.markup('</div>');
    });
    this.use.body();
  }

  #ifHint(beforeId: string, writeAfterId: () => void): void {
    const { use, scope } = this;
    if (!use.has('hint')) return;
    use.when(`${scope}.hintId`, () => {
      use.markup(beforeId);
      use.print(`${scope}.hintId`);
      writeAfterId();
    });
  }

  #print(parameter: string): void {
    const fixed = this.use.fixedText(parameter);
    if (fixed === undefined) this.use.print(this.#parameters.get(parameter)!);
    else this.use.text(fixed);
  }
}

/** The only component in a Field's body, if it is a field whose template tells what it writes. */
function soleFieldIn({ bodyNodes, container }: ComponentPlan): ComponentPlan | undefined {
  const [node, second] = bodyNodes.filter((one) => one.kind === 'component');
  if (!node || second) return undefined;
  const plan = container!.childFor(node);
  if (!plan.type.isBuiltIn || !FORESEEABLE.includes(plan.type.definition.specification.name)) return undefined;
  const [type, id] = [plan.bindingNamed('type'), plan.bindingNamed('id')];
  const isFixed = [type, id].every((binding) => !binding || binding.kind === 'literal');
  const isHidden = type?.declaration.value.toLowerCase() === 'hidden';
  return isFixed && !isHidden && !plan.bindingNamed('renderer') ? plan : undefined;
}

/** A component around the Field may catch the error and go on. */
function closeScope(cycle: RequestCycle): void {
  stockNamingForm(cycle)![CONTROLS].scope!.close();
}

/** Opens a scope that has the id of the next field's control already, if that field will have only its value to show. */
function openPlainScope(cycle: RequestCycle, base: string): FieldScope | null {
  const form = stockNamingForm(cycle);
  if (!form) return null;
  const controls = form[CONTROLS];
  const name = form.fieldNames.peek(base);
  if (!marksOnlyErrors(controls.delegate) || !controls.isPlainFor(name.text, false)) return null;
  const scope = new FieldScope(controls);
  scope.controlId = name.controlId;
  return scope;
}
