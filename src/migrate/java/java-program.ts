import type { TapestryError } from '../../diagnostics/index.js';
import { API } from './api/index.js';
import { readApi } from './api/table.js';
import { type Program, Scope } from './code/scope.js';
import type { TranslatedClass, TranslationContext } from './contracts.js';
import { isInterface } from './model/ancestry.js';
import { ClassTable } from './model/class-table.js';
import { type JavaClass, SourceClass } from './model/members.js';
import { classOf, typeOf } from './model/types.js';
import { nameClasses } from './names/class-names.js';
import { MemberNames } from './names/member-names.js';
import { ClassDraft, type Declared, hasStaticCode } from './output/class-draft.js';
import { hasValue, writeAnonymousBody, writeClass } from './output/classes.js';
import { modulesOf, postOrder } from './output/load-order.js';
import { writeModule, type WrittenClass } from './output/modules.js';
import { SourceFolders } from './source/source-folders.js';

/** The Java sources of an application. */
export class JavaProgram {
  private constructor(
    private readonly program: Program,
    /** The files and classes that were left out, each with its place. */
    readonly faults: readonly TapestryError[],
  ) {}

  static async read(sourceFolders: readonly string[]): Promise<JavaProgram> {
    const faults: TapestryError[] = [];
    const report = (fault: TapestryError): void => void faults.push(fault);
    const [folders, api] = [new SourceFolders(sourceFolders), readApi(API)];
    const classes = new ClassTable(api, await folders.parse(report), report);
    const sources = [...classes.sources.values()];
    const members = new MemberNames(sources);
    const importable = [...api.values()].filter(({ entry }) => entry.from && entry.from !== 'nest-tapestry/java');
    const imported = new Map(importable.map((type) => [type.ts, type]));
    const classNames = nameClasses(sources, imported.keys());
    const program: Program = {
      folders,
      classes,
      members,
      classNames,
      imported,
      globals: new Set([...imported.keys(), ...[...classNames.values()].map(({ name }) => name)]),
      testedInterfaces: testedInterfaces(classes, members),
      outerClasses: new Set(sources.flatMap(({ outer }) => outer ?? [])),
      anonymousBody: writeAnonymousBody,
    };
    return new JavaProgram(program, faults);
  }

  /** The binary names of all classes that have one. */
  get classNames(): string[] {
    return [...this.program.classNames.keys()].map(({ name }) => name);
  }

  /** A nested class may be named with a `$` or with a dot. */
  has(javaName: string): boolean {
    return this.#find(javaName) !== undefined;
  }

  /** Translates these classes and all that they refer to. A name that it does not have is passed over. */
  translate(wanted: readonly string[], context: TranslationContext): TranslatedClass[] {
    const written = new Map<SourceClass, WrittenClass>();
    const reach = (type: SourceClass): SourceClass[] => {
      written.set(type, this.#write(type, context));
      return [...usedBy(written.get(type)!).keys(), ...this.#mentionedIn(type)];
    };
    const classes = postOrder(
      wanted.flatMap((name) => this.#find(name) ?? []),
      reach,
      new Set(),
    );
    const uses = (type: SourceClass): SourceClass[] =>
      [...usedBy(written.get(type)!)].flatMap(([used, atRunTime]) => (atRunTime ? used : []));
    // Only now is it known whose static initializers could run into something that is not ported.
    const isIncomplete = (type: SourceClass): boolean =>
      written.get(type)!.draft.methods.some(({ translated }) => !translated);
    const reachable = (type: SourceClass): SourceClass[] =>
      postOrder([type], (one) => [...usedBy(written.get(one)!).keys()], new Set());
    for (const type of classes.filter((one) => hasStaticCode(one) && reachable(one).some(isIncomplete))) {
      written.set(type, this.#write(type, context, true));
    }
    const needs = (type: SourceClass): SourceClass[] => neededToDefine(written.get(type)!, uses(type));

    return modulesOf(classes, { uses, needs })
      .flatMap((module) => [
        ...writeModule(
          module.map((type) => written.get(type)!),
          this.program,
        ),
      ])
      .map(([type, source]) => {
        const { name: className, path } = this.program.classNames.get(type)!;
        const { methods } = written.get(type)!.draft;
        return {
          javaName: type.name,
          className,
          hasValue: hasValue(type),
          path,
          source,
          location: type.syntax.location,
          methods,
        };
      })
      .sort((a, b) => (a.javaName < b.javaName ? -1 : 1));
  }

  #find(javaName: string): SourceClass | undefined {
    const type = this.program.classes.type(javaName).class;
    return type instanceof SourceClass && type.kind !== 'anonymous' ? type : undefined;
  }

  #write(type: SourceClass, context: TranslationContext, incomplete = false): WrittenClass {
    const scope = Scope.of(this.program, type);
    const declared: Declared = ({ name }) => {
      const specification = context.specificationOf(name);
      return specification ? [...specification.parameters, ...specification.properties] : [];
    };
    const refer = (javaName: string): string | undefined => {
      const other = this.#find(javaName);
      return other && (hasValue(other) ? scope.classText(other) : scope.typeText(typeOf(other)));
    };
    const draft = new ClassDraft(scope, declared, context.additionsTo?.(type.name, refer), incomplete);
    return { draft, text: writeClass(draft) };
  }

  /** Also what only an unported method names, since whoever ports that will need it. */
  #mentionedIn(type: SourceClass): SourceClass[] {
    const words = type.syntax.descendants().filter(({ kind }) => kind.endsWith('identifier'));
    const names = new Set(words.map(({ text }) => text).filter((text) => /\p{Lu}/u.test(text)));
    return [...names]
      .map((name) => this.program.classes.lookUp(name, type))
      .filter((one) => one instanceof SourceClass);
  }
}

/** The application's classes that a written one imports, and whether at run time. */
function usedBy({ draft }: WrittenClass): Map<SourceClass, boolean> {
  return new Map(
    [...draft.scope.setting.uses.classes].filter((use): use is [SourceClass, boolean] => use[0] instanceof SourceClass),
  );
}

function neededToDefine({ draft: { type, additions } }: WrittenClass, used: readonly SourceClass[]): SourceClass[] {
  const runsCode = !!additions.decorators?.length || hasStaticCode(type);
  const superclass = used.filter((one) => one === type.superclass);
  return runsCode ? [...superclass, ...used.filter((one) => !one.inherits(type.name))] : superclass;
}

function testedInterfaces(classes: ClassTable, members: MemberNames): Set<JavaClass> {
  const types = [...classes.sources.values()].flatMap((type) => {
    const tests = type.syntax.descendants().filter(({ kind }) => kind === 'instanceof_expression');
    const overloads = [
      ...type.methods.filter((method) => members.isDispatched(method)),
      ...(type.constructors.length > 1 ? type.constructors : []),
    ];
    return [
      ...tests.flatMap((test) => test.all('right')).map((node) => classes.resolve(node, type)),
      ...overloads.flatMap(({ parameters }) => parameters.map((parameter) => parameter.type)),
    ];
  });
  return new Set(
    types
      .map(classOf)
      .filter((type) => type instanceof SourceClass)
      .filter(isInterface),
  );
}
