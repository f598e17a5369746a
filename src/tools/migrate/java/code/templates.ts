import type { ApiRule } from '../api/table.js';
import { refuse } from '../errors.js';
import type { Field, Method } from '../model/members.js';
import { type JavaType, primitiveOf } from '../model/types.js';
import { type Code, operand } from './code.js';
import { asText } from './printing.js';
import type { Scope } from './scope.js';

/** Writes a use of the API by its rule. `receiver` is absent for a static member or a constructor. */
export function applyRule(
  member: Field | Method,
  receiver: string | undefined,
  args: readonly string[],
  type: JavaType,
  scope: Scope,
  given: readonly Code[] = [],
): Code {
  const { template, statement, result, advice } = member.rule as ApiRule;
  if (template === null)
    refuse(`${member.owner.simpleName}.${member.name} has no counterpart${advice ? ` (${advice})` : ''}`);
  const simplified = (found: string, helper: string, place: string): string => {
    const argument = given[Number(place) - 1];
    if (helper === 'text') return argument && !argument.toward ? `$s${place}` : found;
    return argument?.present || (place === '0' && /^(this|'[^'\\]*')$/.test(receiver ?? '')) ? `$${place}` : found;
  };
  const fill = (form: string): string =>
    scope
      .expand(form.replace(/java\.(text|present)\(\$(\d)\)/g, simplified))
      .replace(/\$(s\d|[\d*TAB])/g, (_, place: string) => {
        if (place.startsWith('s')) return operand(asText(given[Number(place[1]) - 1]!, scope));
        if (place === '*') return args.join(', ');
        if (place === 'T') return scope.typeText(type);
        if (place === 'A' || place === 'B') return typeArgument(type, place === 'A' ? 0 : 1, scope);
        return operand(place === '0' ? (receiver ?? scope.classText(member.owner)) : args[Number(place) - 1]!);
      });
  // A template that is only the receiver, as for `intValue()`, must still throw for null.
  const text = fill(template === '$0' && receiver !== undefined ? 'java.present($0)' : template);
  const typed = (): string => (result === 'cast' ? `${operand(text)} as ${scope.typeText(type)}` : `${operand(text)}!`);
  return {
    text: result && result !== 'narrower' ? typed() : text,
    type,
    statement: statement ? fill(statement) : text,
    wide: /^(hashCode|hash|M[AI][XN]_VALUE)$/.test(member.name),
    present:
      member.name === 'new' || (member.static && !!primitiveOf(type) && member.owner.name.startsWith('java.lang.')),
  };
}

function typeArgument(type: JavaType, index: number, scope: Scope): string {
  const argument = type.kind === 'class' ? type.args[index] : undefined;
  return argument ? scope.typeText(argument) : 'unknown';
}
