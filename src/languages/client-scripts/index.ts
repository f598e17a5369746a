export type {
  InputSymbol,
  ScriptContent,
  ScriptExpression,
  ScriptSpecification,
  SymbolDefinition,
} from './script-specification.js';
export type { Script, ScriptProcessor } from './script.js';
export { compileScript } from './script-compiler.js';
export { escapeScriptText } from './script-text.js';
