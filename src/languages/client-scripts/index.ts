export type {
  InputSymbol,
  ScriptContent,
  ScriptExpression,
  ScriptSpecification,
  SymbolDefinition,
} from './script-specification.js';
export type { ClientScript, ScriptProcessor } from './client-script.js';
export { compileScript } from './script-compiler.js';
export { escapeScriptText } from './script-text.js';
