import { type ClassResolver, describe, isInstanceOf, isNull, resolveClass } from '../../java/index.js';
import type { Resource, ResourceRoot } from '../../support/resources/index.js';
import { ContentCompiler, type ContentOptions } from './content-compiler.js';
import { fault } from './errors.js';
import type { ClientScript, ScriptCycle, ScriptProcessor } from './client-script.js';
import type { InputSymbol, ScriptInclude, ScriptSpecification, SymbolDefinition } from './script-specification.js';
import { escapeScriptText } from './script-text.js';
import { SymbolTable } from './symbol-table.js';

interface ScriptOptions extends ContentOptions {
  /** Where included scripts are. */
  readonly classpath: ResourceRoot;
}

type Step = (symbols: SymbolTable, cycle: ScriptCycle, processor: ScriptProcessor) => void;

/** A bad expression, an unknown class or a missing include is thrown at once. */
export function compileScript(specification: ScriptSpecification, options: ScriptOptions): ClientScript {
  const { resource, includes } = specification;
  const compiler = new ContentCompiler(options);
  const libraries = includes.map((include) => resolveInclude(include, resource, options.classpath));
  const steps: Step[] = [
    ...specification.inputs.map((input) => compileInput(input, options.classes)),
    ...specification.definitions.map((definition) => compileDefinition(definition, compiler)),
  ];
  const body = specification.body && compiler.content(specification.body);
  const initialization = specification.initialization && compiler.content(specification.initialization);
  return {
    includes,
    execute(cycle, processor, given) {
      const symbols = new SymbolTable(given);
      for (const library of libraries) processor.addExternalScript(library);
      for (const step of steps) step(symbols, cycle, processor);
      // Escaped as a whole, since two values side by side could spell a tag.
      if (body) processor.addBodyScript(escapeScriptText(body(symbols, cycle)));
      if (initialization) processor.addInitializationScript(escapeScriptText(initialization(symbols, cycle)));
    },
  };
}

function resolveInclude({ path, location }: ScriptInclude, script: Resource, classpath: ResourceRoot): Resource {
  const library = path.startsWith('/') ? classpath.resource(path) : script.relative(path);
  if (library.root.kind === 'context') throw fault('script-include-in-context', location, path);
  if (!library.exists()) throw fault('script-include-missing', location, library.displayName);
  return library;
}

function compileInput(
  { key, required, location, className = 'java.lang.Object' }: InputSymbol,
  classes: ClassResolver,
): Step {
  const type = resolveClass(className, classes);
  if (!type) throw fault('script-class-unknown', location, className);
  return (symbols) => {
    const value = symbols.root[key];
    symbols.declare(key, className);
    if (isNull(value)) {
      if (required) throw fault('script-symbol-missing', location, key);
    } else if (isInstanceOf(value, type) === false) {
      throw fault('script-symbol-type', location, key, className, describe(value));
    }
  };
}

function compileDefinition(definition: SymbolDefinition, compiler: ContentCompiler): Step {
  const { key } = definition;
  if (definition.kind === 'set') {
    const { value, type } = compiler.expression(definition.expression);
    return (symbols) => symbols.define(key, value(symbols), type);
  }
  const write = compiler.content(definition.content);
  return (symbols, cycle, processor) => {
    const text = write(symbols, cycle).trim();
    symbols.define(key, definition.unique ? processor.getUniqueString(text) : text);
  };
}
