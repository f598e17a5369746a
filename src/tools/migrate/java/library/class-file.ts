/** What a compiled class declares, as far as its callers can see. Names are binary ones, with dots. */
export interface ClassFile {
  readonly isInterface: boolean;
  /** The type variables and the supertypes, in the notation of generic signatures. */
  readonly signature: string;
  readonly fields: readonly CompiledMember[];
  readonly methods: readonly CompiledMember[];
}

export interface CompiledMember {
  /** `<init>` for a constructor. */
  readonly name: string;
  /** Generic, if the compiler has recorded that. */
  readonly signature: string;
  readonly static: boolean;
  readonly final: boolean;
  readonly abstract: boolean;
  readonly variadic: boolean;
  /** The value of a constant field. A boolean or a char is a number here. */
  readonly constant: Constant | undefined;
  /** The names of local variables by their slots, if it was compiled for debugging. */
  readonly locals: ReadonlyMap<number, string>;
}

export type Constant = string | number | bigint;

const MAGIC = 0xcafebabe;

const Flag = {
  private: 0x2,
  static: 0x8,
  final: 0x10,
  variadic: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
};

const Tag = { text: 1, int: 3, float: 4, long: 5, double: 6, class: 7, string: 8 };

/** The sizes of the other entries of the constant pool, which only code refers to, by their tags. */
const SKIPPED: Readonly<Record<number, number>> = {
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};

/** Reads the format of chapter 4 of the Java Virtual Machine Specification. Throws a RangeError if it is malformed. */
export function readClassFile(bytes: Buffer): ClassFile {
  const input = new Input(bytes);
  if (input.take(4).readUInt32BE() !== MAGIC) throw new RangeError('it does not begin as a class file does');
  input.take(4);
  const pool = new ConstantPool(input);
  const flags = input.short();
  input.short();
  const superclass = input.short();
  const supertypes = [superclass, ...input.list(() => input.short())].filter(Boolean);
  const [fields, methods] = [readMembers(input, pool), readMembers(input, pool)];
  const generic = readAttributes(input, pool).get('Signature');
  return {
    isInterface: (flags & Flag.interface) !== 0,
    signature: generic ? pool.text(generic.short()) : supertypes.map((index) => `L${pool.text(index)};`).join(''),
    fields,
    methods,
  };
}

function readMembers(input: Input, pool: ConstantPool): CompiledMember[] {
  const members = input.list((): CompiledMember[] => {
    const [flags, name, descriptor] = [input.short(), pool.text(input.short()), input.short()];
    const attributes = readAttributes(input, pool);
    const has = (flag: number): boolean => (flags & flag) !== 0;
    if (has(Flag.private | Flag.synthetic) || attributes.has('Synthetic') || name === '<clinit>') return [];
    const [constant, code] = [attributes.get('ConstantValue'), attributes.get('Code')];
    return [
      {
        name,
        signature: pool.text(attributes.get('Signature')?.short() ?? descriptor),
        static: has(Flag.static),
        final: has(Flag.final),
        abstract: has(Flag.abstract),
        variadic: has(Flag.variadic),
        constant: constant && pool.value(constant.short()),
        locals: new Map(code && readLocals(code, pool)),
      },
    ];
  });
  return members.flat();
}

/** The names of the parameters, which are the local variables that exist from the first instruction on. */
function readLocals(code: Input, pool: ConstantPool): [number, string][] {
  code.take(4);
  code.take(code.take(4).readUInt32BE());
  code.list(() => code.take(8));
  const table = readAttributes(code, pool).get('LocalVariableTable');
  return (table?.list(() => table.take(10)) ?? [])
    .filter((entry) => entry.readUInt16BE(0) === 0)
    .map((entry) => [entry.readUInt16BE(8), pool.text(entry.readUInt16BE(4))]);
}

function readAttributes(input: Input, pool: ConstantPool): Map<string, Input> {
  return new Map(input.list(() => [pool.text(input.short()), new Input(input.take(input.take(4).readUInt32BE()))]));
}

class ConstantPool {
  /** A class or a string is the index of its text. */
  readonly #entries: (Constant | { readonly at: number } | undefined)[] = [undefined];

  constructor(input: Input) {
    const count = input.short();
    while (this.#entries.length < count) this.#read(input);
  }

  value(index: number): Constant {
    const entry = this.#entries[index];
    const value = typeof entry === 'object' ? this.#entries[entry.at] : entry;
    if (value === undefined || typeof value === 'object') throw new RangeError(`it has no constant ${index}`);
    return value;
  }

  text(index: number): string {
    return String(this.value(index));
  }

  #read(input: Input): void {
    const [entries, tag] = [this.#entries, input.take(1)[0]!];
    if (tag === Tag.text) entries.push(decodeModifiedUtf8(input.take(input.short())));
    else if (tag === Tag.class || tag === Tag.string) entries.push({ at: input.short() });
    else if (tag === Tag.int) entries.push(input.take(4).readInt32BE());
    else if (tag === Tag.float) entries.push(input.take(4).readFloatBE());
    // These two fill two places each.
    else if (tag === Tag.long) entries.push(input.take(8).readBigInt64BE(), undefined);
    else if (tag === Tag.double) entries.push(input.take(8).readDoubleBE(), undefined);
    else if (tag in SKIPPED) entries.push(void input.take(SKIPPED[tag]!));
    else throw new RangeError(`it has a constant of the unknown kind ${tag}`);
  }
}

/** Unlike UTF-8, it encodes each half of a surrogate pair by itself, and NUL in two bytes. */
function decodeModifiedUtf8(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\xc0-\xdf].|[\xe0-\xef]../gs, (sequence) => {
    const [first, ...rest] = Buffer.from(sequence, 'latin1');
    return String.fromCharCode(rest.reduce((code, byte) => (code << 6) | (byte & 0x3f), first! & 0x1f));
  });
}

class Input {
  #offset = 0;

  constructor(private readonly bytes: Buffer) {}

  take(length: number): Buffer {
    const start = this.#offset;
    this.#offset += length;
    if (this.#offset > this.bytes.length) throw new RangeError('it ends too early');
    return this.bytes.subarray(start, this.#offset);
  }

  short(): number {
    return this.take(2).readUInt16BE();
  }

  /** A count, and so many items. */
  list<T>(read: () => T): T[] {
    return Array.from({ length: this.short() }, read);
  }
}
