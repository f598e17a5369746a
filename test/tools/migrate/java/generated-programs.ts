// Seeded Java programs of expressions, statements and collections. They keep clear of the four known differences:
// sums are bounded, maps and sets are ordered, and strings are compared with equals.

type Kind = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'String';
type Form = () => string;

const WHOLE: readonly Kind[] = ['byte', 'short', 'char', 'int', 'int', 'long'];
const NUMERIC: readonly Kind[] = [...WHOLE, 'float', 'double'];
const KINDS: readonly Kind[] = [...NUMERIC, 'boolean', 'String'];

const LITERALS: Readonly<Record<Kind, readonly string[]>> = {
  boolean: ['true', 'false'],
  byte: ['(byte) 0', '(byte) 127', '(byte) -128', '(byte) 200'],
  short: ['(short) 1', '(short) -300', '(short) 32767'],
  char: ["'a'", "'Z'", "'0'", "' '", "'\\u20ac'"],
  int: ['0', '1', '2', '3', '-1', '7', '-13', '255', '0x7fff', '100000'],
  long: ['0L', '1L', '-5L', '4000000000L', '86400000L'],
  float: ['0f', '0.1f', '1.5f', '-2f', '1e6f'],
  double: ['0.0', '0.1', '2.5', '-3.0', '1e10', '1e-4'],
  String: ['""', '"a"', '"42"', '" b "', '"x,y,,z"', '"-7"'],
};

/** What may be assigned: locals, fields, boxes that may be null, and elements. */
const PLACES: Readonly<Record<Kind, readonly string[]>> = {
  boolean: ['z', 'o.z', 'o.flag'],
  byte: ['b', 'o.b'],
  short: ['h', 'o.next().h'],
  char: ['c', 'o.c', 'cs[o.turn()]'],
  int: ['i', 'j', 'o.i', 'o.count', 'ints[1]', 'ints[j % 4]', 'o.next().i'],
  long: ['l', 'o.l'],
  float: ['f', 'o.f'],
  double: ['d', 'o.d', 'o.rate'],
  String: ['s', 'o.s', 'o.next().s'],
};

const STATE = `static class State {
  boolean z; byte b = 3; short h = 9; char c = 'k'; int i = 1; long l = 6; float f = 0.5f; double d = 2; String s;
  Boolean flag = true; Integer count = 2; Double rate = 1.0; int turns;
  State next() { turns++; return this; }
  State maybe() { return z ? null : this; }
  boolean isOdd(int n) { return n % 2 != 0; }
  String show(Object value) { return "<" + value + ">"; }
  int turn() { return turns++ % 2; }
  boolean change() { i = (i + 1) % 3; z = !z; s = s == null ? "set" : null; count = count == null ? Integer.valueOf(1) : null; return z; }
}`;

const PREAMBLE = `StringBuilder out = new StringBuilder(); State o = new State();
boolean z = true; byte b = -7; short h = 400; char c = 'c'; int i = 5, j = 2; long l = 123456; float f = 1.25f; double d = -0.75;
String s = "text"; int[] ints = { 3, 1, 2 }; char[] cs = { 'p', 'q' };
List<Integer> list = new ArrayList<>(Arrays.asList(4, 0, 2)); List<Double> amounts = new LinkedList<>();
Set<String> set = new TreeSet<>(); Map<String, Integer> map = new LinkedHashMap<>(); Map<Integer, String> sorted = new TreeMap<>();`;

const RESULT = `return out + "|" + z + b + h + (int) c + i + j + l + f + d + s + o.z + o.b + o.h + (int) o.c + o.i + o.l + o.f + o.d + o.s
  + o.flag + o.count + o.rate + o.turns + Arrays.toString(ints) + (int) cs[0] + list + amounts + set + map + sorted;`;

/** The source of a class with so many probes. */
export function generatedClass(name: string, seed: number, count: number): string {
  const generator = new Generator(seed);
  const probes = Array.from(
    { length: count },
    (_, index) => `public static String p${index}() {\n${generator.body()}\n}`,
  );
  return `package generated;\nimport java.util.*;\npublic class ${name} {\n${STATE}\n${probes.join('\n')}\n}\n`;
}

class Generator {
  #names = 0;

  constructor(private state: number) {}

  body(): string {
    const guarded = (): string =>
      `try { ${this.#statement(2)} } catch (RuntimeException e) { out.append(e.getClass().getSimpleName()); }`;
    return [PREAMBLE, ...Array.from({ length: 10 }, guarded), RESULT].join('\n');
  }

  #statement(depth: number): string {
    const simple: Form[] = [
      () => `out.append(${this.#value(this.#pick(KINDS), 3)}).append(';');`,
      () => `out.append(${this.#value('String', 1)} + ${this.#value(this.#pick(KINDS), 3)});`,
      () => this.#assignment(),
      () => this.#assignment(),
      () => `${this.#collectionChange()};`,
      () => `${this.#collectionChange()};`,
      () => 'o.change();',
    ];
    if (depth === 0) return this.#pick(simple)();
    const [name, test] = [`v${this.#names++}`, (): string => this.#value('boolean', 2)];
    const block = (): string => `{ ${this.#statement(depth - 1)} ${this.#statement(depth - 1)} }`;
    const plain = (): string => this.#assignment();
    return this.#pick<Form>([
      ...simple,
      () => `if (${test()}) ${block()} else ${block()}`,
      () => `if (o.s == null && o.i == ${this.#below(3)}) { o.change(); ${block()} out.append(o.s.length()); }`,
      () =>
        `${name}: for (int ${name} = 0; ${name} < 3; ${name}++) { if (${test()}) continue ${name}; ${block()} if (${test()}) break; }`,
      () => `{ int ${name} = 0; do ${block()} while (++${name} < 2 && ${test()}); }`,
      () =>
        `switch (${this.#pick(['o.i', 'o.count', 'j % 3', 'list.size()'])}) { case 0: ${block()} case 1: ${block()} break; default: ${block()} }`,
      () => `switch (${this.#value('String', 1)}) { case "a": case "set": ${block()} break; default: ${block()} }`,
      () =>
        `for (${this.#pick(['int', 'long', 'double', 'Integer'])} ${name} : ${this.#pick(['list', 'ints', 'map.values()', 'sorted.keySet()'])}) { out.append(${name}); ${plain()} }`,
      () => `for (Integer ${name} : list) if (${test()}) list.remove(${name});`,
      () =>
        `for (Iterator<Integer> ${name} = list.iterator(); ${name}.hasNext();) if (${name}.next() % 2 == 0) ${name}.remove();`,
      () =>
        `for (Iterator ${name} = set.iterator(); ${name}.hasNext();) { String ${name}s = (String) ${name}.next(); out.append(${name}s); ${plain()} }`,
      () => `for (Map.Entry<String, Integer> ${name} : map.entrySet()) ${name}.setValue(${this.#bounded('int', 1)});`,
      () =>
        `try ${block()} catch (${this.#pick(['NullPointerException', 'IndexOutOfBoundsException', 'ArithmeticException | NumberFormatException'])} ${name}) ${block()} finally { ${plain()} }`,
    ])();
  }

  #assignment(): string {
    const kind = this.#pick(KINDS);
    const place = this.#pick(PLACES[kind]);
    if (kind === 'String')
      return `${place} ${this.#pick([`= ${this.#value(kind, 2)}`, `+= ${this.#value(this.#pick(KINDS), 1)}`])};`;
    if (kind === 'boolean') return `${place} ${this.#pick(['=', '&=', '|=', '^='])} ${this.#value(kind, 2)};`;
    // A box takes only what needs no narrowing.
    const other = /count|rate/.test(place) ? kind : this.#pick(kind === 'long' ? WHOLE : NUMERIC);
    const isWhole = WHOLE.includes(kind) && WHOLE.includes(other);
    const operator = this.#pick(['+', '-', '*', '/', '%', ...(isWhole ? ['&', '|', '^', '>>'] : [])]);
    const change = this.#pick([
      `${place} = ${this.#bounded(kind, 2)};`,
      `${place} ${operator}= ${this.#bounded(other, 2)};`,
      `${place}++;`,
      `--${place};`,
    ]);
    return kind === 'int' || kind === 'long' ? `{ ${change} ${place.replace('next().', '')} %= 100003; }` : change;
  }

  #collectionChange(): string {
    const [number, index, text] = [this.#bounded('int', 1), this.#index(), this.#value('String', 1)];
    return this.#pick([
      `list.add(${number})`,
      `list.add(${index}, ${number})`,
      `list.set(${index}, ${number})`,
      `list.remove(${index})`,
      `list.remove(Integer.valueOf(${index}))`,
      `list.addAll(map.values())`,
      `list.removeIf(n -> n > ${this.#below(5)})`,
      `list.subList(0, ${index}).clear()`,
      `list.sort((x, y) -> Integer.compare(y % 3, x % 3))`,
      `Collections.${this.#pick(['sort', 'reverse'])}(list)`,
      `amounts.add(${this.#value('double', 2)})`,
      `Collections.sort(amounts)`,
      `set.add("" + ${text})`,
      `set.remove("" + ${text})`,
      `set.retainAll(map.keySet())`,
      `map.put(${text}, ${number})`,
      `map.merge(${text}, 1, Integer::sum)`,
      `map.keySet().remove(${text})`,
      `sorted.put(${index}, ${text})`,
      `sorted.putIfAbsent(${number}, ${text})`,
      `Arrays.sort(ints)`,
    ]);
  }

  #value(kind: Kind, depth: number): string {
    const leaves: Form[] = [() => this.#pick(LITERALS[kind]), () => this.#pick(PLACES[kind])];
    if (depth === 0) return `(${this.#unboxed(this.#pick(leaves)(), kind)})`;
    const choice = (): string =>
      `${this.#value('boolean', depth - 1)} ? ${this.#value(kind, depth - 1)} : ${this.#value(kind, depth - 1)}`;
    return `(${this.#pick([() => this.#value(kind, 0), choice, ...this.#formsOf(kind, depth - 1)])()})`;
  }

  /** Two boxes would be compared by identity, which is refused, and would pick other overloads. */
  #unboxed(text: string, kind: Kind): string {
    return /flag|count|rate/.test(text) ? `(${kind}) ${text}` : text;
  }

  #formsOf(kind: Kind, depth: number): Form[] {
    const of = (...kinds: readonly Kind[]): string => this.#value(this.#pick(kinds), depth);
    const small = (...kinds: readonly Kind[]): string => this.#bounded(this.#pick(kinds), depth);
    const one = (...texts: string[]): string => this.#pick(texts);
    const cast = (): string => `(${kind}) ${kind === 'long' ? small(...NUMERIC) : of(...NUMERIC)}`;
    const ints: Kind[] = ['byte', 'short', 'char', 'int', 'int'];
    switch (kind) {
      case 'boolean':
        return [
          () => `${of(...NUMERIC)} ${one('<', '<=', '>', '==', '!=')} ${of(...NUMERIC)}`,
          () => `${of(kind)} ${one('&&', '||', '&', '|', '^', '==', '!=')} ${of(kind)}`,
          () => `!${of(kind)}`,
          () => `${one('o.i', 'j', 'o.b', 'list.size()', 'ints[1]')} ${one('==', '!=')} ${this.#below(3)}`,
          () => `${one('o.s', 's', 'o.count')} ${one('==', '!=')} null`,
          () => `${of('String')}.${one('equals', 'startsWith', 'contains')}(${of('String')})`,
          () => `o.maybe().isOdd(${of('int')})`,
          () =>
            one('o.change()', 'list.isEmpty()', `list.contains(${this.#index()})`, `map.containsKey(${of('String')})`),
        ];
      case 'String':
        return [
          () => `${of(kind)} + ${of(...KINDS)}`,
          () => `${of(...KINDS)} + ${of(kind)}`,
          () => `String.valueOf(${of(...NUMERIC)})`,
          () => `${of(kind)}.${one('trim()', 'substring(2)', `split(",")[${this.#index()}]`, "replace('a', 'b')")}`,
          () => `o.show(${of(...KINDS)})`,
          () => `sorted.get(${this.#index()})`,
        ];
      case 'int':
        return [
          cast,
          () => `${small(...ints)} ${one('+', '-')} ${small(...ints)}`,
          () => `${of(...ints)} ${one('*', '%', '&', '|', '^', '<<', '>>', '>>>')} ${of(...ints)}`,
          () => `${small(...ints)} / ${of(...ints)}`,
          () => `${of(...ints)} * ${of(...ints)} + ${of(...ints)}`,
          () => `${one('-', '~', '+')}${small(...ints)}`,
          () => one('i++', '--i', 'o.i++', 'list.size()', `ints[${this.#index()}]`, `(int) list.get(${this.#index()})`),
          () => one(`${of('String')}.length()`, `Integer.parseInt(${of('String')})`, `(int) map.get(${of('String')})`),
        ];
      case 'long':
        return [
          cast,
          () => `${of(kind)} ${one('+', '-', '/', '%', '&', '|', '^', '>>')} ${of(...WHOLE)}`,
          () => `${small(kind)} ${one(`* ${small(...WHOLE)}`, '<< 20', '>>> 17')}`,
          () => `${one('-', '~')}${of(kind)}`,
        ];
      case 'float':
      case 'double':
        return [
          cast,
          () => `${of(kind)} ${one('+', '-', '*', '/', '%')} ${of(...WHOLE, 'float', kind)}`,
          () => `${of('boolean')} ? ${of(...WHOLE)} : ${of(kind)}`,
          () => one(`-${of(kind)}`, `Math.abs(${of(kind)})`, `Math.max(${of(kind)}, ${of('int')})`, `${kind[0]}++`),
        ];
      default:
        return [cast, cast, () => `${this.#pick(PLACES[kind])}++`, () => `(${kind}) ${of('String')}.charAt(j % 4)`];
    }
  }

  #bounded(kind: Kind, depth: number): string {
    const value = this.#value(kind, depth);
    return ['int', 'long', 'float', 'double'].includes(kind) ? `(${value} % 100003)` : value;
  }

  #index(): string {
    return this.#pick(['0', '0', '1', '2', 'j % 4', 'o.turn()']);
  }

  #pick<T>(choices: readonly T[]): T {
    return choices[this.#below(choices.length)]!;
  }

  #below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }
}
