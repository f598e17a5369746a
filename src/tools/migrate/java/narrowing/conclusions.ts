import { about, adding, type Fact, type Facts } from './facts.js';
import { literalTypeOf, type Node, referenceOf } from './tree.js';

/** What each kind of test lets TypeScript conclude, and which uses of a reference go against that. */
export class Conclusions {
  /** The expressions that need a cast, each with its type. */
  readonly casts = new Map<Node, string>();

  constructor(private readonly source: string) {}

  referenceOf(node: Node): string | undefined {
    return referenceOf(node, this.source);
  }

  /** The facts where a test holds, and where it does not. */
  of(test: Node, facts: Facts): [Facts, Facts] {
    const added = this.#drawnFrom(test, facts);
    return test.operator?.startsWith('!') ? [facts, adding(facts, added)] : [adding(facts, added), facts];
  }

  /** The facts where the one is equal to the other. Comparing them is itself a use. */
  ofEquality(one: Node, other: Node, facts: Facts): Fact[] {
    const [type, otherType] = [literalTypeOf(one), literalTypeOf(other)];
    if (type && otherType) this.casts.set(one, type);
    return [...this.#compare(one, other, facts), ...this.#compare(other, one, facts)];
  }

  /** Notes the uses that an expression makes of its own operands. */
  check(node: Node, facts: Facts): void {
    if (!facts?.length) return;
    for (const operand of this.#needingValue(node)) {
      for (const fact of about(facts, this.referenceOf(operand))) if (fact.kind === 'null') this.#hide(fact);
    }
    if (node.type === 'TSAsExpression') this.#checkType(node.expression!, this.#text(node.typeAnnotation!), facts);
    if (
      node.operator === 'instanceof' &&
      about(facts, this.referenceOf(node.left!)).some(({ kind }) => kind !== 'null')
    )
      this.casts.set(node.left!, 'unknown');
  }

  #drawnFrom(test: Node, facts: Facts): Fact[] {
    const { operator, left, right } = test;
    if (operator === 'instanceof') return this.#fact(left!, 'type', this.#text(right!));
    if ((operator === '==' || operator === '!=') && right!.type === 'NullLiteral')
      return this.#fact(left!, 'null', 'null');
    if (operator === '===' || operator === '!==') {
      if (left!.operator !== 'typeof') return this.ofEquality(left!, right!, facts);
      const type = this.#text(right!).slice(1, -1);
      return this.#fact(left!.argument!, 'type', type, type);
    }
    const isGuard =
      test.type === 'CallExpression' && /^(Array\.isArray|java\.is[A-Z]\w*)$/.test(this.#text(test.callee!));
    return isGuard && test.arguments![0]
      ? this.#fact(test.arguments![0], 'type', this.#text(test.arguments![1] ?? test.callee!))
      : [];
  }

  #compare(subject: Node, other: Node, facts: Facts): Fact[] {
    const [known, ofOther] = [subject, other].map((side) =>
      about(facts, this.referenceOf(side)).filter(({ kind }) => kind !== 'null'),
    );
    const type = literalTypeOf(other);
    // The constants of the API have the types of their literals.
    const isConstant =
      !!type || (other.type === 'MemberExpression' && /^[A-Z][A-Z_\d]*$/.test(other.property!.name ?? ''));
    const value = this.#text(other);
    const constants = known!.filter(({ kind }) => kind === 'constant');
    if (
      (isConstant && !constants.some((fact) => fact.value === value)) ||
      ofOther!.some(({ kind }) => kind === 'constant')
    )
      for (const fact of constants) this.#hide(fact);
    if (other.type !== 'ThisExpression')
      this.#checkType(
        subject,
        type ?? '',
        known!.filter(({ kind }) => kind === 'type'),
      );
    if (isConstant) return this.#fact(subject, 'constant', value, type);
    const reference = this.referenceOf(subject);
    return reference ? ofOther!.filter(({ kind }) => kind === 'constant').map((fact) => ({ ...fact, reference })) : [];
  }

  /** A value that is narrowed to one type cannot be cast to an unrelated one, or compared with it. */
  #checkType(subject: Node, wanted: string, facts: Facts): void {
    const isOther = ({ kind, value, widened }: Fact): boolean => {
      if (kind === 'null' || (value === 'Array.isArray' && wanted.endsWith('[]'))) return false;
      return kind === 'constant' ? widened !== wanted : !wanted.startsWith(value);
    };
    if (wanted !== 'unknown' && about(facts, this.referenceOf(subject)).some(isOther))
      this.casts.set(subject, 'unknown');
  }

  /** The operands that may not have the type `never`, which is what is left of one that was found to be null. */
  #needingValue(node: Node): readonly Node[] {
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return [node.object!];
      case 'ForOfStatement':
        return [node.right!];
      case 'SpreadElement':
        return [node.argument!];
      case 'BinaryExpression':
        return node.operator === 'instanceof' ? [node.left!] : [];
      case 'CallExpression': {
        const infersFromArguments = /^java\.(?!text$|\w+Text$)/.test(this.#text(node.callee!));
        return [node.callee!, ...(infersFromArguments ? node.arguments! : [])];
      }
      default:
        return [];
    }
  }

  #fact(subject: Node, kind: Fact['kind'], value: string, widened = 'unknown'): Fact[] {
    const reference = this.referenceOf(subject);
    return reference === undefined ? [] : [{ reference, kind, value, subject, widened }];
  }

  #hide({ subject, widened }: Fact): void {
    this.casts.set(subject, this.casts.get(subject) ?? widened);
  }

  #text({ start, end }: Node): string {
    return this.source.slice(start, end);
  }
}
