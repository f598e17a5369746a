import type { Location } from '../../support/diagnostics/index.js';
import { literal } from '../../support/flow/index.js';
import type { ComponentSpecification, ParameterSpecification } from '../../declarations/model/index.js';
import { isVoidElement, type TemplateNode } from '../../languages/template/index.js';
import { isTextType } from '../api/conversions.js';
import { ATTRIBUTES } from '../api/markup-writer.js';
import { isElementName } from '../api/markup-pieces.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import type { PagePath } from '../plan/environment.js';
import { CHAINED, WHOLE, writeAttributes, writeFixedText } from './compile-attributes.js';
import { type Connection, connectionsOf } from './connections.js';
import { PlannedSite } from './inline-site.js';
import type { Output } from './output.js';
import { compiles, getterOf } from './parameter-reading.js';

/**
 * The key of a static method by which a built-in component becomes a part of its template's function. The method gives
 * false, having written nothing, to be rendered as usual.
 */
export const INLINE = Symbol('inline');

/** The key of a static field that marks a component which renders whatever it is given, such as another's Block. */
export const RENDERS_OTHERS = Symbol('renders others');

/** The key of a static field that marks a component whose `INLINE` calls methods that read its parameters. */
export const HOLDS_PARAMETERS = Symbol('holds parameters');

/** A piece of generated code, such as a local. */
export type Value = string;

/** What the compiler of the template does for a use. */
export interface UseCompiler {
  /** Writes what the tag of a component encloses. */
  body(plan: ComponentPlan): void;
  /** Code that renders the same to another writer. */
  bodyTo(writer: Value): Value;
  asUsual(): void;
}

/** One use of a component, and the means to write what it renders. In a rewind, these only evaluate. */
export class InlineUse extends PlannedSite {
  readonly cycle: Value = 'cycle';
  readonly markupWriter: Value = 'writer';

  constructor(
    override readonly plan: ComponentPlan,
    private readonly output: Output,
    private readonly compiler: UseCompiler,
    /** The local with its state, if its instance holds the parameters that are read and written. */
    private readonly state: Value | undefined,
  ) {
    super(plan);
  }

  get rewinding(): boolean {
    return !this.output.writes;
  }

  /** The use's instance, which is made when this is first evaluated in a request. See `HOLDS_PARAMETERS`. */
  get instance(): Value {
    return `${this.state ?? this.output.childState(this.plan)}.component`;
  }

  /** The locale of the page that the use belongs to. */
  get pageLocale(): Value {
    return `${this.output.stateOf(this.plan.container!)}.page.locale`;
  }

  /** The type of the component whose tag comes next, at the same depth. */
  get next(): ComponentSpecification | undefined {
    return this.plan.nextSibling?.type.definition.specification;
  }

  /** Whether the tag or the specification binds it, and not a default value. */
  has(parameter: string): boolean {
    return (this.plan.bindingNamed(parameter)?.depth ?? 0) > 0;
  }

  /** Whether reading the parameter gives the same each time, as it does if it is not bound. */
  isInvariant(parameter: string): boolean {
    const binding = this.plan.bindingNamed(parameter);
    return !binding || (compiles(binding) && binding.invariant);
  }

  /** Its bound `in` and `form` parameters, in the order that a render reads them. */
  get connections(): Connection[] {
    const { invariant, varying } = connectionsOf(this.plan, this.output.code);
    return [...invariant, ...varying];
  }

  get location(): Value {
    return this.output.code.constant(this.plan.location, 'location');
  }

  get hasFixedBody(): boolean {
    return this.plan.bodyNodes.every(({ kind }) => kind !== 'component');
  }

  /** The readable path of a page of the application, if it has one. */
  pathOf(page: string): PagePath | undefined {
    return this.plan.type.pathOf(page);
  }

  locationOf(parameter: string): Location | undefined {
    return this.plan.bindingNamed(parameter)?.location;
  }

  get hasComputedAttributes(): boolean {
    return this.plan.informal.some(({ kind }) => kind !== 'literal' && kind !== 'message');
  }

  /** Whether the body may run code of the application that writes markup, or holds a component that passes the test. */
  bodyHas(test: (type: object) => boolean = () => false): boolean {
    return holds(this.plan.bodyNodes, this.plan.container!, test);
  }

  /** The value of a parameter, converted to its type. */
  read(name: string): Value {
    const binding = this.plan.bindingNamed(name);
    if (!binding) return 'undefined';
    const parameter = this.#parameter(name);
    const isFixedText = binding.kind === 'literal' && isTextType(parameter.type) && parameter.direction !== 'form';
    const value = isFixedText
      ? this.output.code.temporary(literal(this.fixedText(name)!))
      : this.#converted(parameter, binding);
    this.#hold(name, value);
    return value;
  }

  /** The value of a parameter's binding, as it is. */
  evaluate(name: string): Value {
    const binding = this.plan.bindingNamed(name)!;
    const get = compiles(binding) ? binding.evaluator.get : getterOf(this.plan, this.#parameter(name));
    return this.output.value(
      `${this.output.code.constant(get, 'get')}(${this.output.rootOf(this.plan, binding)})`,
      binding,
    );
  }

  /** The text of a parameter that is a literal or a message. */
  fixedText(name: string): string | undefined {
    const binding = this.plan.bindingNamed(name);
    return binding?.kind === 'literal' || binding?.kind === 'message'
      ? (binding.evaluator.get({}) as string)
      : undefined;
  }

  /** Assigns to a parameter, if it is bound. */
  write(name: string, value: Value): void {
    const { output } = this;
    const binding = this.plan.bindingNamed(name);
    if (!binding) return;
    const stored = this.state ? output.immediate(value) : value;
    this.#hold(name, stored);
    const set = binding.kind === 'expression' ? binding.setter : binding.write.bind(binding);
    output.code.scoped(() =>
      output.value(
        `${output.code.constant(set, 'set')}(${this.output.rootOf(this.plan, binding)}, ${stored})`,
        binding,
      ),
    );
  }

  /** What a function gives for these values, once that has arrived. */
  call(helper: (...args: never[]) => unknown, ...args: Value[]): Value {
    return this.output.value(this.output.code.call(helper, ...args));
  }

  /** Code for the same, of a function that never gives a promise. */
  apply(helper: (...args: never[]) => unknown, ...args: Value[]): Value {
    return this.output.code.call(helper, ...args);
  }

  /** A local with the value of code that never gives a promise. */
  local(code: Value): Value {
    return this.output.immediate(code);
  }

  /** The name under which the code sees a value that is known now. */
  constant(value: unknown): Value {
    return this.output.code.constant(value, 'constant');
  }

  /** Calls a function that uses the writer, and waits for it. */
  callWriting(helper: (...args: never[]) => unknown, ...args: Value[]): void {
    this.output.run(this.apply(helper, ...args));
  }

  run(statement: Value): void {
    this.output.code.line(`${statement};`);
  }

  /** Writes markup that is known now. */
  markup(markup: string): void {
    this.output.text(markup);
  }

  /** Writes text that is known now. */
  text(text: string): void {
    writeFixedText(text, this.output);
  }

  /** Writes a value if it is text. */
  print(value: Value, { raw = false } = {}): void {
    this.output.add(`typeof ${value} === 'string' ? ${raw ? value : `writer.escape(${value})`} : ''`);
  }

  /** Writes a value that is sure to be markup. */
  printMarkup(value: Value): void {
    this.output.add(value);
  }

  when(condition: Value, whenTrue: () => void, whenFalse?: () => void): void {
    this.output.branch(condition, whenTrue, whenFalse);
  }

  /** Has `undo` called if what is written here fails, since a component around it may catch the error and go on. */
  undoOnError(undo: (cycle: RequestCycle) => void, write: () => void): void {
    this.output.undoOnError(undo, write);
  }

  /** Goes through an array as it is at each round, or through an iterator. */
  each(items: Value, write: (item: Value, index: Value) => void): void {
    const { code } = this.output;
    const iterator = code.temporary(`Array.isArray(${items}) ? undefined : ${items}[Symbol.iterator]()`);
    const [index, item] = [code.temporary('0'), code.temporary()];
    const hasMore = `${iterator} === undefined ? ${index} < ${items}.length : !(${item} = ${iterator}.next()).done`;
    this.output.loop(`for (; ${hasMore}; ${index}++)`, () => {
      code.line(`${item} = ${iterator} === undefined ? ${items}[${index}] : ${item}.value;`);
      write(item, index);
    });
  }

  attributes(): void {
    writeAttributes(this.plan, this.output, WHOLE);
  }

  body(): void {
    this.compiler.body(this.plan);
  }

  /** Writes what the tag of the enclosing component encloses. Gives false if that has its own way to render it. */
  containerBody(): boolean {
    const container = this.plan.container!;
    if (container.type.hasOwnRenderBody) return false;
    if (container.container) this.compiler.body(container);
    return true;
  }

  /** Lets the component's instance render. */
  asUsual(): void {
    this.compiler.asUsual();
  }

  /** Renders the body now, into a nested writer that is given back. */
  heldBody(): Value {
    const { output } = this;
    const held = output.code.temporary('writer.getNestedWriter()');
    output.value(this.compiler.bodyTo(held));
    return held;
  }

  /** The body inside an element that has the informal parameters; without a name, the body alone. */
  element(name: string | undefined): void {
    const { output, plan } = this;
    if (!name) return this.body();
    const isVoid = plan.tag.modern && isVoidElement(name);
    // An application's code may add attributes to the open tag, or leave elements for this one's end to close.
    if (output.writes && !isVoid && this.bodyHas()) return this.#elementByWriter(name);
    // The writer refuses it, in its turn and with its place.
    if (!isElementName(name)) return this.#elementByWriter(name);
    output.text(`<${name}`);
    this.attributes();
    output.text(isVoid ? '/>' : '>');
    if (isVoid) return;
    this.body();
    output.text(`</${name}>`);
  }

  #converted(parameter: ParameterSpecification, binding: BindingPlan): Value {
    const { plan, output } = this;
    const { code } = output;
    const get = code.constant(getterOf(plan, parameter), 'get');
    const value = output.value(`${get}(${output.rootOf(plan, binding)})`, binding);
    const convert = plan.type.conversionOf(parameter);
    if (!convert) return value;
    const conversion = `${value} = ${code.constant(convert, 'convert')}(${value}, ${code.constant(binding, 'binding')});`;
    code.line(isTextType(parameter.type) ? `if (typeof ${value} !== 'string') ${conversion}` : conversion);
    return value;
  }

  #hold(name: string, value: Value): void {
    if (!this.state) return;
    const connection = this.connections.find(({ parameter }) => parameter.name === name);
    if (connection && !connection.isInvariant) this.run(connection.assign(this.instance, value));
  }

  #parameter(name: string): ParameterSpecification {
    return this.plan.type.definition.specification.getParameter(name)!;
  }

  #elementByWriter(name: string): void {
    const { output } = this;
    output.run(`writer.begin(${literal(name)})`);
    writeAttributes(this.plan, output, CHAINED);
    output.handOver(`writer[${output.code.constant(ATTRIBUTES, 'ATTRIBUTES')}](out)`);
    this.body();
    output.run(`writer.end(${literal(name)})`);
  }
}

function holds(nodes: readonly TemplateNode[], owner: ComponentPlan, test: (type: object) => boolean): boolean {
  return nodes.some((node) => {
    if (node.kind !== 'component') return false;
    const child = owner.childFor(node);
    const { type } = child;
    if (test(type.class) || RENDERS_OTHERS in type.class) return true;
    if (!type.isBuiltIn && (!type.rendersTemplateAlone || type.overrides('render') || type.hasOwnRenderBody))
      return true;
    if (type.isBuiltIn && type.definition.specification.name === 'RenderBody') {
      return owner.container !== undefined && holds(owner.bodyNodes, owner.container, test);
    }
    return holds(child.templateNodes, child, test) || (type.isBuiltIn && holds(node.children, owner, test));
  });
}
