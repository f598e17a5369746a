import { quote } from '../code/code.js';
import type { Application } from '../code/module-text.js';
import type { ClassAdditions } from '../contracts.js';
import { isInterface } from '../model/ancestry.js';
import { type LibraryClass, ResultClass, StandIn, Supplement } from '../model/library-class.js';
import { typeOf } from '../model/types.js';
import { staticBlock, stubFacts } from './run-time-facts.js';
import { writeStubConstructor } from './stub-constructors.js';
import { writeStubFields } from './stub-fields.js';
import { writeStubHooks, writeStubMethods } from './stub-methods.js';
import { type Demand, StubOutline } from './stub-outline.js';

/** The TypeScript for a library's class: it has the members that the application uses, and they throw. */
export class Stub {
  readonly outline: StubOutline;
  readonly #statics: readonly string[];
  readonly #instance: readonly string[];

  constructor(
    readonly type: LibraryClass,
    demand: Demand,
    program: Application,
  ) {
    const outline = new StubOutline(type, demand, program);
    this.outline = outline;
    this.#statics = [...writeStubFields(outline, true), ...writeStubMethods(outline, true)];
    this.#instance = [
      ...writeStubFields(outline, false),
      ...writeStubConstructor(outline),
      ...writeStubMethods(outline, false),
      ...writeStubHooks(outline),
    ];
    // Writing it notes what the declaration imports.
    this.write();
  }

  get hasValue(): boolean {
    return !isInterface(this.type) || this.#statics.length > 0 || !!this.outline.demand.classes.get(this.type);
  }

  write({ decorators = [], fields = [] }: ClassAdditions = {}): string {
    const { type, outline } = this;
    const { name } = outline.program.classNames.of(type);
    const interfaces = outline.interfaces.map((one) => outline.typeText(typeOf(one))).join(', ');
    const body = (members: readonly string[]): string => `{\n${members.filter(Boolean).join('\n\n')}\n}`;
    if (isInterface(type)) {
      const head = `export interface ${name}${interfaces && ` extends ${interfaces}`}`;
      const holder = this.hasValue ? `\n\nexport abstract class ${name} ${body([...this.#statics, ...fields])}` : '';
      return `${this.#comment()}\n${head} ${body(this.#instance)}${holder}`;
    }
    const base = outline.baseOf(type);
    const heritage = (base ? ` extends ${outline.classText(base)}` : '') + (interfaces && ` implements ${interfaces}`);
    const members = [...this.#statics, ...fields, ...this.#instance, staticBlock(stubFacts(outline))];
    return [this.#comment(), ...decorators, `export class ${name}${heritage} ${body(members)}`].join('\n');
  }

  #comment(): string {
    const { type } = this;
    if (type instanceof Supplement) return `/** What the application uses of ${type.name}, and nest-tapestry lacks. */`;
    if (type instanceof StandIn) return `/** Stands for ${type.superclass!.name} as a superclass. */`;
    if (type instanceof ResultClass)
      return `/** Stands for what ${type.member.owner.simpleName}.${type.member.name} gives. */`;
    const summary = `Stands for ${type.name}, with the members that the application uses.`;
    if (!this.outline.program.testedInterfaces.has(type)) return `/** ${summary} */`;
    const call = `java.declareInterfaces(this, [${quote(type.name)}])`;
    return `/**\n * ${summary}\n * For \`instanceof\`, a class that implements it calls \`${call}\`.\n */`;
  }
}
