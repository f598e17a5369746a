import {
  anyOf,
  atMostOne,
  type ElementRule,
  FLAG,
  type Format,
  type Grammar,
  IDENTIFIER,
  optional,
  required,
} from './grammar.js';

const KEY = { key: required(IDENTIFIER) };
const EXPRESSION = { expression: required() };
const PROPERTY_PATH = { 'property-path': required() };
const OUTPUT = [atMostOne('body'), atMostOne('initialization')];

const INCLUDE_SCRIPT: ElementRule = { attributes: { 'resource-path': required() } };

const textWith = (...names: string[]): ElementRule => ({ children: [anyOf(...names)], holdsText: true });

/** What versions 1.2 and 3.0 have in common. */
function expressionElements(content: ElementRule): Grammar['elements'] {
  return {
    script: { children: [anyOf('include-script'), anyOf('input-symbol'), anyOf('let', 'set'), ...OUTPUT] },
    'include-script': INCLUDE_SCRIPT,
    'input-symbol': { attributes: { ...KEY, class: optional(), required: FLAG } },
    set: { attributes: { ...KEY, ...EXPRESSION } },
    body: content,
    initialization: content,
    if: { ...content, attributes: EXPRESSION },
    'if-not': { ...content, attributes: EXPRESSION },
  };
}

function version30(): Grammar {
  const content = textWith('foreach', 'if', 'if-not', 'unique');
  return {
    version: '3.0',
    publicId: '-//Apache Software Foundation//Tapestry Script Specification 3.0//EN',
    elements: {
      ...expressionElements(content),
      let: { ...content, attributes: { ...KEY, unique: FLAG } },
      foreach: { ...content, attributes: { key: optional(), index: optional(), ...EXPRESSION } },
      unique: content,
    },
  };
}

function version12(): Grammar {
  const content = textWith('foreach', 'if', 'if-not');
  return {
    version: '1.2',
    publicId: '-//Howard Lewis Ship//Tapestry Script 1.2//EN',
    elements: {
      ...expressionElements(content),
      let: { ...content, attributes: KEY },
      foreach: { ...content, attributes: { key: required(), ...EXPRESSION } },
    },
  };
}

function version11(): Grammar {
  const content = textWith('foreach', 'if', 'if-not', 'insert');
  return {
    version: '1.1',
    publicId: '-//Howard Ship//Tapestry Script 1.1//EN',
    elements: {
      script: { children: [anyOf('include-script'), anyOf('let'), ...OUTPUT] },
      'include-script': INCLUDE_SCRIPT,
      let: { ...content, attributes: KEY },
      body: content,
      initialization: content,
      if: { ...content, attributes: PROPERTY_PATH },
      'if-not': { ...content, attributes: PROPERTY_PATH },
      foreach: { ...content, attributes: { key: required(), ...PROPERTY_PATH } },
      insert: { attributes: PROPERTY_PATH },
    },
  };
}

function version10(): Grammar {
  const content = textWith('insert');
  return {
    version: '1.0',
    publicId: '-//Primix Solutions//Tapestry Script 1.0//EN',
    elements: {
      script: { children: [anyOf('let'), ...OUTPUT] },
      let: { ...content, attributes: KEY },
      body: content,
      initialization: content,
      insert: { attributes: { key: required() }, holdsText: true },
    },
  };
}

/** `.script` files. */
export const SCRIPT_FORMAT: Format = {
  grammars: [version30(), version12(), version11(), version10()],
  systemId: 'http://jakarta.apache.org/tapestry/dtd/Script_3_0.dtd',
};
