import type { ApiClass } from '../api/table.js';
import { type Field, JavaClass, type Method, type Parameter, type TypeVariables } from './members.js';
import {
  classOf,
  typeOf,
  isClass,
  isPrimitive,
  isSubtype,
  type JavaType,
  nameOf,
  OBJECT,
  promoted,
  VOID,
} from './types.js';

/** A class that has neither a source nor an entry in the API tables. It becomes a stub. */
export class LibraryClass extends JavaClass {
  kind: 'class' | 'interface' = 'class';
  /** Whether a class file tells its members. Otherwise they are inferred from their uses. */
  described = false;
  /** The methods of our framework that it overrides. */
  readonly hooks: Method[] = [];

  override get known(): boolean {
    return this.described;
  }
}

/** Holds the members that a class of the API has in Java and lacks here. They become static functions of a stub. */
export class Supplement extends LibraryClass {
  constructor(readonly base: ApiClass) {
    super(base.name);
  }
}

/** What the application's classes extend in place of a class of the API that cannot be extended here. */
export class StandIn extends LibraryClass {
  constructor(name: string, closed: JavaClass) {
    super(name);
    this.supertypes = [typeOf(closed)];
  }
}

/** The class of what an inferred member gives, where the application never names that. */
export class ResultClass extends LibraryClass {
  constructor(readonly member: InferredMember) {
    const noun = member.name.replace(/^(get|create|new)(?=\p{Lu})/u, '');
    const plain = /\p{Ll}/u.test(noun) ? noun : noun.toLowerCase();
    super(`${member.owner.name}$${plain.replace(/^./, (first) => first.toUpperCase())}`);
  }
}

/** A method, constructor or field that is known only by its uses. */
export class InferredMember implements Method, Field {
  readonly inferred = true;
  readonly static: boolean;
  readonly variadic = false;
  readonly variables: TypeVariables = new Map();
  /** It changes only in `settle`, so that all uses in one pass agree on it. */
  type: JavaType = VOID;
  /** What the calls of this pass have given it. */
  readonly #calls: (readonly JavaType[])[] = [];
  readonly #wanted: JavaType[] = [];
  readonly #guessed: JavaType[] = [];

  constructor(
    readonly owner: LibraryClass,
    readonly name: string,
    isStatic: boolean,
    readonly arity: number,
    private readonly object: JavaType,
  ) {
    this.static = isStatic;
  }

  get parameters(): Parameter[] {
    return Array.from({ length: this.arity }, (_, index) => {
      const given = this.#calls.map((types) => types[index]!).filter(({ kind }) => kind !== 'null');
      return { name: '', type: joined(given) ?? this.object };
    });
  }

  noteCall(types: readonly JavaType[]): void {
    this.#calls.push(types);
  }

  forgetCalls(): void {
    this.#calls.length = 0;
  }

  /** Notes that its value goes where Java takes nothing but this type. */
  want(type: JavaType): void {
    this.#wanted.push(type);
  }

  /** Notes that its value is used as one of this type would be. */
  guess(type: JavaType): void {
    this.#guessed.push(type);
  }

  /** Takes the type that suits all uses so far. False if it had that already. */
  settle(): boolean {
    const before = nameOf(this.type);
    const wanted = this.#wanted.filter((type) => !isClass(type, OBJECT));
    const narrowest = wanted.find((type) => wanted.every((other) => isSubtype(type, other)));
    // A class that is not described can take whatever members the other uses want.
    const open = this.#guessed.filter((type) => classOf(type)?.superclasses.some(({ known }) => !known));
    const guess = open.find((type) => !(classOf(type) instanceof ResultClass)) ?? open[0] ?? this.#guessed[0];
    if (wanted.length > 0) this.type = narrowest ?? this.object;
    else this.type = guess ?? (this.#wanted.length > 0 ? this.object : VOID);
    return nameOf(this.type) !== before;
  }
}

/** The type that TypeScript takes all of these for, if there is one. */
function joined(types: readonly JavaType[]): JavaType | undefined {
  const [first] = types;
  if (!first || types.every((type) => spellingOf(type) === spellingOf(first))) return first;
  const numbers = types.filter(isPrimitive).filter(({ kind }) => kind !== 'boolean' && kind !== 'char');
  if (numbers.length === types.length) return { kind: promoted(...numbers.map(({ kind }) => kind)) };
  const shared = classOf(first)?.superclasses.find(
    (one) => one instanceof LibraryClass && types.every((type) => classOf(type)?.superclasses.includes(one)),
  );
  return shared && { kind: 'class', class: shared, args: [] };
}

function spellingOf(type: JavaType): string {
  if (type.kind === 'array') return `${spellingOf(type.element)}[]`;
  return type.kind === 'class' ? `${nameOf(type)}<${type.args.map(spellingOf).join()}>` : nameOf(type);
}
