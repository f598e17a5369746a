import { componentFault, INPUT_TYPES } from '../../../components/index.js';
import { pagePathOf, urlFieldsOf } from '../../../declarations/decorators/index.js';
import { attempt, type Location } from '../../../support/diagnostics/index.js';
import { engineFault, PageRoutes } from '../../../engine/index.js';
import { type ChildBinding, type ChildOutline, type Definition, isModern } from '../../../declarations/loader/index.js';
import { parseExpression } from '../../../languages/ognl/index.js';
import { PLAIN_NAME } from './expression-check.js';
import { fault } from '../errors.js';
import type { Shape } from '../shapes/shape.js';
import { NumberShape } from '../shapes/values.js';
import type { CheckedApplication } from '../application/checked-application.js';

/** The fields that a GET form can name in the query, by the parameter that has the value. */
const QUERY_FIELDS = {
  value: ['form.TextField', 'form.TextArea', 'form.Choice', 'form.Hidden'],
  selected: ['form.Checkbox'],
};
const UNFIT_FOR_QUERY = ['form.Upload', 'form.PropertySelection', 'form.DatePicker', 'form.Select', 'form.RadioGroup'];

const ignore = (): void => undefined;

/** Checks that the bindings of one built-in component go together, and suit the template that they are in. */
export class TagCheck {
  constructor(
    private readonly application: CheckedApplication,
    private readonly container: Definition,
  ) {}

  /** `shapes` are those of its bindings. */
  check(child: ChildOutline, shapes: ReadonlyMap<string, Shape>): void {
    const is = (name: string): boolean => this.application.isBuiltIn(child.definition, name);
    if (is('form.TextField') || is('valid.ValidField')) this.#checkInputType(child);
    if (is('form.TextField')) this.#checkHeldValue(child, shapes.get('value'));
    if (is('form.Upload')) this.#checkUpload(child);
    if (is('components.Insert')) this.#checkFormat(child);
    if (is('link.PageLink')) this.#checkPathValues(child);
    if (is('form.Choice')) this.checkItemPaths(child, shapes.get('options')?.item, 'key', 'label');
  }

  /** For the parameters whose plain text names a property of each item. */
  checkItemPaths({ bindings }: ChildOutline, item: Shape | undefined, ...parameters: string[]): void {
    for (const binding of parameters.map((name) => bindings.get(name))) {
      if (binding?.kind !== 'literal') continue;
      const location = placeOf(binding);
      binding.value.split('.').reduce((shape, name) => shape?.property({ name, location }), item);
    }
  }

  /** Whether a form sends its fields as the query of its page. */
  fillsQuery({ definition, bindings }: ChildOutline): boolean {
    const method = bindings.get('method');
    const isGet = method?.kind === 'literal' && method.value.toLowerCase() === 'get';
    const hasListener = bindings.has('listener') || bindings.has('success');
    return isGet && !hasListener && isModern(this.container) && this.application.isBuiltIn(definition, 'form.Form');
  }

  /** For a component inside such a form. */
  checkInQueryForm({ definition, bindings, location }: ChildOutline): void {
    const { application } = this;
    const { class: type, specification } = this.container;
    if (application.isBuiltIn(definition, ...UNFIT_FOR_QUERY))
      application.findings.error(componentFault('field-unfit-for-query', location, definition.specification.name));
    const [parameter] =
      Object.entries(QUERY_FIELDS).find(([, names]) => application.isBuiltIn(definition, ...names)) ?? [];
    const binding = parameter === undefined ? undefined : bindings.get(parameter);
    const name = binding?.kind === 'expression' ? PLAIN_NAME.exec(binding.value)?.[1] : undefined;
    if (name === undefined || !type || specification.kind !== 'page') return;
    if (!urlFieldsOf(type).some(({ source, property }) => source === 'query' && property === name))
      application.findings.error(componentFault('field-not-in-query', placeOf(binding!), specification.name));
  }

  #checkInputType({ definition, bindings }: ChildOutline): void {
    const { findings } = this.application;
    const binding = bindings.get('type');
    if (binding?.kind !== 'literal') return;
    const type = binding.value.toLowerCase();
    const isKept = ['', 'text'].includes(type) || (type === 'password' && bindings.has('hidden'));
    if (isKept) return;
    if (!isModern(this.container))
      findings.warn(componentFault('field-type-dropped', placeOf(binding), type, definition.specification.name));
    else if (!INPUT_TYPES.includes(type))
      findings.error(componentFault('field-type-unknown', placeOf(binding), type, INPUT_TYPES));
  }

  #checkHeldValue({ bindings }: ChildOutline, held: Shape | undefined): void {
    if (!(held instanceof NumberShape) || isModern(this.container)) return;
    const location = placeOf(bindings.get('value')!);
    // A Java type converts the text that is stored, but a number cannot be shown.
    this.application.findings.warn(
      held.numberKind
        ? componentFault('parameter-not-text', location, 'value', 'TextField')
        : componentFault('field-number-as-text', location),
    );
  }

  #checkUpload({ bindings, inheritsInformal, location }: ChildOutline): void {
    if (bindings.has('file') === bindings.has('files') && !inheritsInformal)
      this.application.findings.error(componentFault('upload-target-unclear', location));
  }

  #checkFormat({ bindings }: ChildOutline): void {
    const format = bindings.get('format');
    if (format?.value && ['literal', 'message', 'text'].includes(format.kind))
      this.application.findings.error(fault('format-is-text', placeOf(format), format.value));
  }

  #checkPathValues({ bindings, location }: ChildOutline): void {
    const { source, findings } = this.application;
    const page = bindings.get('page');
    if (page?.kind !== 'literal' || bindings.has('namespace')) return;
    const type = attempt(ignore, () => source.findPage(page.value))?.class;
    if (!type || !pagePathOf(type)) return;
    const routes = new PageRoutes();
    attempt(ignore, () => routes.add(page.value, type, () => ''));
    const route = routes.of(page.value);
    const given = route && namesGivenBy(bindings.get('parameters'), route.names, isModern(this.container));
    const missing = given ? route.missingIn(Object.fromEntries(given.map((name) => [name, name]))) : [];
    if (missing.length > 0)
      findings.warn(engineFault('route-value-missing', location, page.value, route!.pattern, missing));
  }
}

/** Which of the `names` of a path a link's `parameters` fill; undefined if only running would tell. */
function namesGivenBy(
  binding: ChildBinding | undefined,
  names: readonly string[],
  modern: boolean,
): string[] | undefined {
  if (!binding) return [];
  if (binding.kind === 'literal' || binding.kind === 'text') return names.slice(0, 1);
  const tree =
    binding.kind === 'expression'
      ? attempt(ignore, () => parseExpression(binding.value, undefined, undefined, modern))
      : undefined;
  if (tree?.kind === 'list') return tree.items.length === 1 ? undefined : names.slice(0, tree.items.length);
  if (tree?.kind !== 'map') return undefined;
  const keys = tree.entries.flatMap(({ key }) => (key.kind === 'literal' ? String(key.value) : []));
  return keys.length === tree.entries.length ? keys : undefined;
}

function placeOf({ valueLocation, location }: ChildBinding): Location {
  return valueLocation ?? location;
}
