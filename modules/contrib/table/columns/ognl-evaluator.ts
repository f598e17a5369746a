import { Logger } from '@nestjs/common';
import {
  type AbstractComponent,
  type Expression,
  expressionCompiler,
  type MaybePromise,
  TapestryError,
} from 'nest-tapestry';
import type { TableColumn, TableColumnEvaluator } from '../contracts.js';

/** Evaluates an expression on each row. Where that fails, the value is empty text and the first failure is logged. */
export class OgnlTableColumnEvaluator implements TableColumnEvaluator {
  readonly #source: string;
  #compile = expressionCompiler();
  #expression: Expression | undefined;
  #logged = false;

  constructor(expression: string | null) {
    this.#source = expression ?? '';
  }

  static fromStored(expression: string): OgnlTableColumnEvaluator {
    return new this(expression);
  }

  getColumnValue(column: TableColumn, row: unknown): unknown {
    return this.#evaluate(column, (expression) => expression.get(row));
  }

  /** Only the expression knows whether its number is the int 2 or the double 2.0. */
  getColumnText(column: TableColumn, row: unknown): MaybePromise<string | null> {
    return this.#evaluate(column, (expression) => expression.text(row));
  }

  /** Lets the expression name the classes of this component's application. */
  useClassesOf(component: AbstractComponent): void {
    this.#compile = expressionCompiler(component);
    this.#expression = undefined;
  }

  toStored(): string {
    return this.#source;
  }

  #evaluate<T>({ columnName }: TableColumn, read: (expression: Expression) => T): T | '' {
    if (this.#source === '') return '';
    // An expression that cannot be compiled is wrong for every row, and so is not passed over.
    this.#expression ??= this.#compile(this.#source);
    try {
      return read(this.#expression);
    } catch (error) {
      if (!(error instanceof TapestryError)) throw error;
      if (!this.#logged)
        new Logger('Table').warn(`A cell of the column "${columnName}" is left empty. ${error.message}`);
      this.#logged = true;
      return '';
    }
  }
}
