import { attempt } from '../../../../support/diagnostics/index.js';
import { childrenOf, type Expression, type ExpressionOf, parseExpression } from '../../../../languages/ognl/index.js';
import type { TranslationContext } from '../contracts.js';
import type { ClassTable } from '../model/class-table.js';
import { isInferred } from '../model/libraries.js';
import { LibraryClass } from '../model/library-class.js';
import type { JavaClass, Member } from '../model/members.js';
import { classOf, OBJECT, typeOf } from '../model/types.js';

/** How an expression uses a value: it reads it, may also assign it, or goes on to one of its members. */
type Use = 'read' | 'written' | 'followed';

/** Finds the members of libraries that only expressions use. A stub without them would read as null. */
export class ExpressionMembers {
  readonly found = new Set<Member>();

  constructor(
    private readonly classes: ClassTable,
    private readonly context: TranslationContext,
  ) {}

  addThoseOf(root: JavaClass): void {
    for (const { text, written } of this.context.specificationOf(root.name)?.expressions ?? []) {
      // Whatever is wrong with it is for `check` to report.
      const tree = attempt(
        () => undefined,
        () => parseExpression(text),
      );
      if (tree) this.#classOf(tree, root, written ? 'written' : 'read');
    }
  }

  #classOf(node: Expression, root: JavaClass, use: Use): JavaClass | undefined {
    if (node.kind === 'property' || node.kind === 'call') {
      if (node.kind === 'call') for (const argument of node.args) this.#classOf(argument, root, 'read');
      const holder = node.target ? this.#classOf(node.target, root, 'followed') : root;
      if (!holder || holder.inherits('java.util.Map')) return undefined;
      return node.kind === 'call' ? this.#call(holder, node, use) : this.#property(holder, node.name, use);
    }
    // The body of a projection and the like is about another object.
    const parts = 'body' in node ? childrenOf(node).filter((part) => part !== node.body) : childrenOf(node);
    for (const part of parts)
      this.#classOf(part, root, node.kind === 'assignment' && part === node.target ? 'written' : 'read');
    return undefined;
  }

  #property(holder: JavaClass, name: string, use: Use): JavaClass | undefined {
    const shared = name === 'visit' || name === 'global' ? this.context.sharedClasses?.[name] : undefined;
    if (shared && holder.inherits('org.apache.tapestry.IComponent')) return this.classes.type(shared).class;
    const specification = this.context.specificationOf(holder.name);
    const declared = [...(specification?.properties ?? []), ...(specification?.parameters ?? [])].find(
      (one) => one.name === name,
    );
    const stem = name[0]!.toUpperCase() + name.slice(1);
    const getter =
      [`get${stem}`, `is${stem}`].flatMap((one) => this.#declared(holder, one, 0))[0] ?? holder.fieldNamed(name);
    if (declared) return this.#classNamed(declared.type) ?? (getter && classOf(getter.type));
    if (/Binding$/.test(name)) return undefined;
    const member = this.#use(
      getter && !getter.inferred ? getter : this.#infer(holder, getter?.name ?? `get${stem}`, 0, use),
    );
    if (use === 'written')
      this.#use(
        this.#declared(holder, `set${stem}`, 1)[0] ??
          (member?.inferred ? this.#infer(holder, `set${stem}`, 1) : undefined),
      );
    return member && classOf(member.type);
  }

  #call(holder: JavaClass, { name, args }: ExpressionOf<'call'>, use: Use): JavaClass | undefined {
    const overloads = this.#declared(holder, name, args.length).filter(({ inferred }) => !inferred);
    const members = overloads.length > 0 ? overloads : [this.#infer(holder, name, args.length, use)];
    const [member] = members.map((one) => this.#use(one));
    return member && classOf(member.type);
  }

  #declared(holder: JavaClass, name: string, arity: number): Member[] {
    return holder.methodsNamed(name).filter(({ parameters }) => parameters.length === arity);
  }

  /** `use` is absent for a method without a result. */
  #infer(holder: JavaClass, name: string, arity: number, use?: Use): Member | undefined {
    const { libraries, sources } = this.classes;
    const object = this.classes.type(OBJECT);
    const owner = holder.superclasses.find(isInferred);
    // The value may well be of a subclass that has the method.
    const isOwn = [...sources.values()].some(
      (type) => type.inherits(holder.name) && type.methods.some((one) => one.name === name),
    );
    if (!owner || isOwn) return undefined;
    return libraries.infer(owner, 'methods', { name, static: false, arity }, (member) => {
      member.noteCall(Array.from({ length: arity }, () => object));
      if (use === 'followed') member.guess(typeOf(libraries.resultOf(member)));
      else if (use) member.want(object);
    });
  }

  #use(member: Member | undefined): Member | undefined {
    if (member?.owner instanceof LibraryClass) this.found.add(member);
    return member;
  }

  /** A class that only a specification names, and nothing describes, gets its stub from the work list. */
  #classNamed(name: string | undefined): JavaClass | undefined {
    const type = name?.includes('.') && !name.endsWith('[]') ? this.classes.type(name).class : undefined;
    return type?.known && type.name !== OBJECT ? type : undefined;
  }
}
