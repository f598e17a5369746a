/** A call of the JDK, and what JDK 17 made of it. */
export interface Case {
  /** The declaration of the receiver `r`, if the call has one. */
  readonly receiver: string;
  readonly call: string;
  /** `text`, `array` or `void`; with `+` if the receiver is printed after it. */
  readonly shown: string;
  /** `!` and the name of an exception, or the text of the result. */
  readonly answer: string;
}

export function parseCases(text: string): Case[] {
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as string[])
    .map(([receiver = '', call = '', shown = '', answer = '']) => ({ receiver, call, shown, answer }));
}

/** The body of a Java method that gives the answer. */
export function javaOf({ receiver, call, shown }: Omit<Case, 'answer'>): string {
  const result = shown.startsWith('array') ? `java.util.Arrays.toString(${call})` : `"" + (${call})`;
  const first = shown.startsWith('void') ? `${call}; String text = "";` : `String text = ${result};`;
  return `${receiver && `${receiver};`} ${first} return text${shown.endsWith('+') ? ' + " " + r' : ''};`;
}

/** The same as an expression. */
export function ognlOf({ receiver, call, shown }: Case): string {
  const result = shown.startsWith('void') ? `(${call}, "")` : `"" + (${call})`;
  const java = `${receiver && `${receiver.replace(/^\S+ /, '')}, `}${result}${shown.endsWith('+') ? ' + " " + r' : ''}`;
  return java.replace(
    /"(?:\\.|[^"])*"|'(?:\\.|[^'])'|\(\w+\) (?=null)|(?<!\.)\br\b|(new )?((?:java|org)\.[a-z\d.]+\.[A-Z]\w+)(\.?)/g,
    respell,
  );
}

function respell(part: string, creation: string | undefined, className: string | undefined, dot: string): string {
  if (className) return creation || !dot ? part : `@${className}@`;
  return part === 'r' ? '#r' : part.startsWith('(') ? '' : part;
}
