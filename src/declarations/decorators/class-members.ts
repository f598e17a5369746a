import jsTokens from 'js-tokens';

/** What TypeScript text says of a class. A type is its tokens joined without spaces, and empty where none is written. */
export interface ClassMembers {
  readonly fields: ReadonlyMap<string, string>;
  /** The initial value of each field, written likewise. */
  readonly initialValues: ReadonlyMap<string, string>;
  /** The types of each method's parameters. */
  readonly methods: ReadonlyMap<string, readonly string[]>;
}

/** A token, or all that a pair of brackets holds. */
interface Piece {
  readonly text: string;
  readonly startsLine: boolean;
  readonly inner?: Piece[];
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const MODIFIER = /^(?:public|protected|private|readonly|declare|override|abstract|accessor|async|static|get|set|\*)$/;
const DECLARING = /^(?:export|declare|enum|type|const)$/;
const JOINS_LINES = /^(?:[|&.,:?<=+*/-]|=>|\?[.?]|&&|\|\|)$/;

/** Reads as much of a class as names and types need, so that a server does without the compiler. */
export function membersIn(source: string, className: string): ClassMembers | undefined {
  const body = source.includes(className) ? bodyOf(piecesOf(source), className) : undefined;
  if (!body) return undefined;
  const fields = new Map<string, string>();
  const initialValues = new Map<string, string>();
  const methods = new Map<string, string[]>();
  for (const member of membersOf(body)) {
    const [name, ...rest] = withoutPrefixes(member);
    if (!name || !NAME.test(name.text)) continue;
    const isMethod = rest[0]?.text === '(' || rest[0]?.text === '<';
    if (isMethod) methods.set(name.text, parameterTypesOf(rest.find(({ text }) => text === '(')?.inner ?? []));
    else {
      fields.set(name.text, typeIn(rest));
      initialValues.set(name.text, initialValueIn(rest));
    }
  }
  return { fields, initialValues, methods };
}

/** The one enum, type or constant of this name at the top of a file, with the text after the name. */
export function declarationIn(source: string, name: string): { keyword: string; text: string } | undefined {
  const found = (source.includes(name) ? membersOf(piecesOf(source)) : []).flatMap((statement) => {
    const index = statement.findIndex(({ text }) => !DECLARING.test(text));
    const keyword = statement[index - 1]?.text ?? '';
    const isIt = statement[index]?.text === name && /^(?:enum|type|const)$/.test(keyword);
    return isIt ? { keyword, text: textOf(statement.slice(index + 1)) } : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

function piecesOf(source: string): Piece[] {
  const open: Piece[] = [{ text: '', startsLine: true, inner: [] }];
  let startsLine = false;
  for (const { type, value: text } of jsTokens(source)) {
    if (type === 'LineTerminatorSequence') startsLine = true;
    if (/^(?:WhiteSpace|LineTerminatorSequence|\w+Comment)$/.test(type)) continue;
    const enclosing = open.at(-1)!;
    if (text === CLOSERS[enclosing.text]) open.pop();
    else {
      const piece = { text, startsLine, inner: Object.hasOwn(CLOSERS, text) ? [] : undefined };
      enclosing.inner!.push(piece);
      if (piece.inner) open.push(piece);
    }
    startsLine = false;
  }
  return open[0]!.inner!;
}

/** A file may have several classes of one name, inside functions. Their members are then taken together. */
function bodyOf(pieces: readonly Piece[], className: string): Piece[] | undefined {
  const bodies = pieces.flatMap((piece, index) => {
    if (piece.inner) return [bodyOf(piece.inner, className)];
    if (piece.text !== 'class' || pieces[index + 1]?.text !== className) return [];
    let angles = 0;
    const body = pieces.slice(index).find(({ text }) => {
      angles += angleChange(text);
      return text === '{' && angles === 0;
    });
    return [body?.inner];
  });
  const found = bodies.filter((body) => body !== undefined);
  return found.length === 0 ? undefined : found.flatMap((body) => [...body, { text: ';', startsLine: false }]);
}

/** A member ends at a semicolon, or at a line's end where nothing says that it goes on. */
function membersOf(body: readonly Piece[]): Piece[][] {
  const members: Piece[][] = [[]];
  for (const piece of body) {
    const last = members.at(-1)!.at(-1);
    const isNew = piece.startsLine && last && !JOINS_LINES.test(last.text) && !JOINS_LINES.test(piece.text);
    if (isNew || piece.text === ';') members.push([]);
    if (piece.text !== ';') members.at(-1)!.push(piece);
  }
  return members;
}

/** Drops decorators and modifiers. */
function withoutPrefixes(pieces: readonly Piece[]): readonly Piece[] {
  const [first, second] = pieces;
  if (first?.text === '@') {
    let end = 2;
    while (pieces[end]?.text === '.') end += 2;
    return withoutPrefixes(pieces.slice(pieces[end]?.text === '(' ? end + 1 : end));
  }
  return first && second && MODIFIER.test(first.text) && NAME.test(second.text)
    ? withoutPrefixes(pieces.slice(1))
    : pieces;
}

function parameterTypesOf(pieces: readonly Piece[]): string[] {
  const parameters: Piece[][] = [[]];
  let angles = 0;
  for (const piece of pieces) {
    angles += angleChange(piece.text);
    if (piece.text === ',' && angles === 0) parameters.push([]);
    else parameters.at(-1)!.push(piece);
  }
  return parameters.filter((one) => one.length > 0).map((one) => typeIn(withoutPrefixes(one).slice(1)));
}

/** The type in what follows a name. Without one, an initial value that is a literal stands for its type. */
function typeIn(pieces: readonly Piece[]): string {
  const equals = pieces.findIndex(({ text }) => text === '=');
  const written = textOf(equals < 0 ? pieces : pieces.slice(0, equals)).replace(/^[?!]?:?/, '');
  const initial = initialValueIn(pieces);
  return written || (/^(?:true|false|-?[\d._]+n?)$/.test(initial) ? initial : '');
}

function initialValueIn(pieces: readonly Piece[]): string {
  const equals = pieces.findIndex(({ text }) => text === '=');
  return equals < 0 ? '' : textOf(pieces.slice(equals + 1));
}

function textOf(pieces: readonly Piece[]): string {
  return pieces
    .filter(({ text }) => text !== 'readonly')
    .map(({ text, inner }) => (inner ? text + textOf(inner) + CLOSERS[text] : text))
    .join('');
}

function angleChange(text: string): number {
  if (text === '<') return 1;
  return /^>+$/.test(text) ? -text.length : 0;
}
