export type {
  InputSymbol,
  ScriptContent,
  ScriptExpression,
  ScriptSpecification,
  SymbolDefinition,
} from './script-specification.js';
