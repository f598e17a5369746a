import { once } from '../../../../java/index.js';
import type { Field, Method, Parameter, TypeVariables } from '../model/members.js';
import type { LibraryClass } from '../model/library-class.js';
import { arrayOf, type ClassType, type JavaType, OBJECT, type Primitive } from '../model/types.js';
import type { ClassFile, CompiledMember } from './class-file.js';

type Named = (name: string) => ClassType;

const PRIMITIVES: Readonly<Record<string, Primitive | 'void'>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  V: 'void',
  Z: 'boolean',
};

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** Gives a class the type variables and the members of its class file, and tells its supertypes. */
export function describe(owner: LibraryClass, file: ClassFile, named: Named): ClassType[] {
  const reader = new SignatureReader(file.signature, new Map(), named);
  owner.variables = reader.variables();
  const supertypes = reader.typesUntil('').filter((type) => type.kind === 'class');
  for (const field of file.fields) owner.fields.push(fieldOf(field, owner, named));
  for (const method of file.methods)
    (method.name === '<init>' ? owner.constructors : owner.methods).push(methodOf(method, owner, named));
  return supertypes;
}

// A member's types are read when they are asked for, or each class would lead to its whole library.

function fieldOf(field: CompiledMember, owner: LibraryClass, named: Named): Field {
  const type = once(() => new SignatureReader(field.signature, owner.variables, named).type());
  const { name, final, constant } = field;
  return {
    owner,
    name,
    static: field.static,
    final,
    constant,
    get type() {
      return type();
    },
  };
}

function methodOf(method: CompiledMember, owner: LibraryClass, named: Named): Method {
  const head = once(() => {
    const reader = new SignatureReader(method.signature, owner.variables, named);
    const variables = reader.variables();
    reader.skip('(');
    return { variables, parameters: parametersOf(method, reader.typesUntil(')')), type: reader.type() };
  });
  const { name, variadic, abstract } = method;
  return {
    owner,
    name: name === '<init>' ? owner.simpleName : name,
    static: method.static,
    variadic,
    abstract,
    get variables() {
      return head().variables;
    },
    get parameters() {
      return head().parameters;
    },
    get type() {
      return head().type;
    },
  };
}

/** A parameter's name is empty if the class file has not recorded it. */
function parametersOf(method: CompiledMember, types: readonly JavaType[]): Parameter[] {
  let slot = method.static ? 0 : 1;
  return types.map((type) => {
    const name = method.locals.get(slot) ?? '';
    slot += type.kind === 'long' || type.kind === 'double' ? 2 : 1;
    return { name: IDENTIFIER.test(name) ? name : '', type };
  });
}

/** Reads descriptors and generic signatures, such as `<T:Ljava/lang/Object;>([TT;I)Ljava/util/List<TT;>;`. */
class SignatureReader {
  readonly #variables: Map<string, JavaType>;

  constructor(
    private rest: string,
    around: TypeVariables,
    private readonly named: Named,
  ) {
    this.#variables = new Map(around);
  }

  variables(): TypeVariables {
    const declared = new Map<string, JavaType>();
    if (!this.skip('<')) return declared;
    while (!this.skip('>')) {
      const name = this.#take(/^[^:]+/);
      const bounds: JavaType[] = [];
      while (this.skip(':')) if (!this.rest.startsWith(':')) bounds.push(this.type());
      declared.set(name, { kind: 'variable', name, bound: bounds[0] ?? this.named(OBJECT) });
      this.#variables.set(name, declared.get(name)!);
    }
    return declared;
  }

  /** An empty `end` is that of the text. */
  typesUntil(end: string): JavaType[] {
    const types: JavaType[] = [];
    while (end ? !this.skip(end) : this.rest) types.push(this.type());
    return types;
  }

  type(): JavaType {
    const letter = this.#take(/^[BCDFIJSVZLT[+*-]/);
    if (letter === '[') return arrayOf(this.type());
    if (letter === 'L') return this.#classType();
    if (letter === 'T') return this.#variables.get(this.#take(/^[^;]+;/).slice(0, -1)) ?? this.named(OBJECT);
    // Of the wildcards, only `? extends` says something about what is read.
    if (letter === '+') return this.type();
    if (letter === '-') this.type();
    return letter in PRIMITIVES ? { kind: PRIMITIVES[letter]! } : this.named(OBJECT);
  }

  skip(text: string): boolean {
    if (!this.rest.startsWith(text)) return false;
    this.rest = this.rest.slice(text.length);
    return true;
  }

  #classType(): ClassType {
    const names: string[] = [];
    let args: JavaType[];
    do {
      names.push(this.#take(/^[^<.;]+/));
      args = this.skip('<') ? this.typesUntil('>') : [];
    } while (this.skip('.'));
    this.skip(';');
    return { ...this.named(names.join('$').replaceAll('/', '.')), args };
  }

  #take(pattern: RegExp): string {
    const text = pattern.exec(this.rest)?.[0];
    if (text === undefined) throw new RangeError(`a signature goes on with "${this.rest}"`);
    this.skip(text);
    return text;
  }
}
