export type { TypeConverter } from '../../java/index.js';
export {
  type CompiledExpression,
  compileExpression,
  type CompileOptions,
  type Place,
} from './compile/compiled-expression.js';
export { childrenOf, type Expression, type ExpressionOf } from './syntax/ast.js';
export { parseExpression } from './syntax/parser.js';
export { isAssignable } from './compile/assignment.js';
export { Source } from './syntax/source.js';
