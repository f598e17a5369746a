import { type Location, TapestryError } from '../../support/diagnostics/index.js';
import { elementsOf, isMap, isNull, refusePromise } from '../../java/index.js';
import { compileExpression, type CompileOptions } from '../ognl/index.js';
import type { ScriptCycle } from './client-script.js';
import type {
  ConditionalContent,
  RepeatedContent,
  ScriptContent,
  ScriptExpression,
  UniqueContent,
} from './script-specification.js';
import type { SymbolTable } from './symbol-table.js';

export interface ContentOptions extends Pick<CompileOptions, 'classes' | 'maxDepth' | 'warn'> {
  /** The truth that `<if>` goes by. */
  isTrue(value: unknown): boolean;
}

type Writer = (symbols: SymbolTable, cycle: ScriptCycle) => string;

interface Evaluator {
  /** The value's Java type, where the expression tells it. */
  readonly type: string | undefined;
  value(symbols: SymbolTable): unknown;
  text(symbols: SymbolTable): string;
}

/** Turns the text and the directives of a script into functions. */
export class ContentCompiler {
  constructor(private readonly options: ContentOptions) {}

  content(content: readonly ScriptContent[]): Writer {
    const writers = content.map((part) => this.#part(part));
    return (symbols, cycle) => writers.reduce((text, write) => text + write(symbols, cycle), '');
  }

  expression({ source, location }: ScriptExpression): Evaluator {
    const { classes, maxDepth, warn } = this.options;
    const compiled = compileExpression(source, { location, classes, maxDepth, warn });
    return {
      type: typeof compiled.type === 'string' ? compiled.type : undefined,
      value: ({ root }) => settled(compiled.get(root), location),
      text: ({ root }) => settled(compiled.text(root), location) ?? '',
    };
  }

  #part(part: ScriptContent): Writer {
    switch (part.kind) {
      case 'text':
        return () => part.text;
      case 'insert':
        return this.expression(part.expression).text;
      case 'if':
      case 'if-not':
        return this.#conditional(part);
      case 'foreach':
        return this.#repeated(part);
      case 'unique':
        return this.#unique(part);
    }
  }

  #conditional({ kind, expression, content }: ConditionalContent): Writer {
    const condition = this.expression(expression);
    const write = this.content(content);
    const wanted = kind === 'if';
    return (symbols, cycle) => (this.options.isTrue(condition.value(symbols)) === wanted ? write(symbols, cycle) : '');
  }

  #repeated({ key, index, expression, content }: RepeatedContent): Writer {
    const source = this.expression(expression);
    const write = this.content(content);
    return (symbols, cycle) =>
      itemsOf(source.value(symbols))
        .map((item, position) => {
          if (key !== undefined) symbols.define(key, item);
          if (index !== undefined) symbols.define(index, String(position));
          return write(symbols, cycle);
        })
        .join('');
  }

  #unique({ location, content }: UniqueContent): Writer {
    const write = this.content(content);
    const marker = `unique script block ${location}`;
    return (symbols, cycle) => {
      if (cycle.getAttribute(marker)) return '';
      cycle.setAttribute(marker, true);
      return write(symbols, cycle);
    };
  }
}

/** Unlike OGNL, a loop takes a number or a map as one item. */
function itemsOf(source: unknown): unknown[] {
  if (isNull(source)) return [];
  const isSingle = typeof source === 'number' || isMap(source);
  return isSingle ? [source] : elementsOf(source);
}

/** A script is executed in one go, so it cannot wait for a value. */
function settled<T>(value: T | PromiseLike<T>, location: Location): T {
  try {
    refusePromise(value);
  } catch (error) {
    if (error instanceof TapestryError) error.location = location;
    throw error;
  }
  return value as T;
}
