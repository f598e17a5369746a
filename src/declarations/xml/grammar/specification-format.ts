import {
  anyOf,
  atMostOne,
  type ElementRule,
  FLAG,
  type Format,
  type Grammar,
  IDENTIFIER,
  oneOf,
  optional,
  required,
  type Syntax,
} from './grammar.js';

const DOTTED_NAME: Syntax = {
  pattern: /^_?[a-zA-Z][\w.-]*$/,
  advice: 'Use letters, digits, underscores, dots and hyphens, and start with a letter.',
};
const ASSET_NAME: Syntax = { pattern: /^(?:\$template|_?[a-zA-Z]\w*)$/, advice: IDENTIFIER.advice };
const COMPONENT_TYPE: Syntax = {
  pattern: /^(?:_?[a-zA-Z]\w*:)?[a-zA-Z_]\w*$/,
  advice:
    'Write a name such as "Insert" or "contrib:Table". A path belongs in the application or library specification.',
};
const FIELD_NAME: Syntax = {
  pattern: /^[\p{L}_$][\p{L}\p{N}_$.]*\.[\p{L}_$][\p{L}\p{N}_$]*$/u,
  advice: 'Write a class and one of its static fields, as in "java.lang.Boolean.TRUE".',
};

const META = anyOf('property');
const ASSETS = ['context-asset', 'private-asset', 'external-asset'];

const asset = (pathAttribute: string): ElementRule => ({
  attributes: { name: required(ASSET_NAME), [pathAttribute]: required() },
  children: [META],
});
const reference = (nameAttribute: string, syntax: Syntax): ElementRule => ({
  attributes: { [nameAttribute]: required(syntax), 'specification-path': required() },
});
const namedValue = (attribute: string): ElementRule => ({
  attributes: { name: required(), [attribute]: required() },
});
const namedValueOrBody = (attribute: string): ElementRule => ({
  attributes: { name: required(), [attribute]: optional() },
  holdsText: true,
});
const NAMED_BODY: ElementRule = { attributes: { name: required() }, holdsText: true };

const BEAN_ATTRIBUTES = {
  name: required(IDENTIFIER),
  class: required(),
  lifecycle: optional(oneOf('none', 'request', 'page', 'render')),
};
const COMPONENT_ATTRIBUTES = { id: required(IDENTIFIER), type: optional(COMPONENT_TYPE), 'copy-of': optional() };
const CONFIGURE_ATTRIBUTES = {
  'property-name': required(IDENTIFIER),
  type: optional(oneOf('boolean', 'int', 'long', 'double', 'String')),
};
const PARAMETER_ATTRIBUTES = { name: required(IDENTIFIER), required: FLAG, 'property-name': optional(IDENTIFIER) };
const SPECIFICATION_FLAGS = { 'allow-body': FLAG, 'allow-informal-parameters': FLAG };

const UNCHANGED_ELEMENTS: Grammar['elements'] = {
  'context-asset': asset('path'),
  'private-asset': asset('resource-path'),
  'external-asset': asset('URL'),
  'inherited-binding': namedValue('parameter-name'),
  'reserved-parameter': { attributes: { name: required() } },
  page: reference('name', DOTTED_NAME),
  library: reference('id', IDENTIFIER),
  service: { attributes: { name: required(DOTTED_NAME), class: required() } },
  extension: {
    attributes: { name: required(DOTTED_NAME), class: required(), immediate: FLAG },
    children: [META, anyOf('configure')],
  },
};

function version30(): Grammar {
  const description = atMostOne('description');
  const parts = anyOf('bean', 'component', 'property-specification', ...ASSETS);
  const libraryContent = [description, META, anyOf('page', 'component-type', 'service', 'library', 'extension')];
  return {
    version: '3.0',
    publicId: '-//Apache Software Foundation//Tapestry Specification 3.0//EN',
    elements: {
      ...UNCHANGED_ELEMENTS,
      application: { attributes: { name: optional(), 'engine-class': optional() }, children: libraryContent },
      'library-specification': { children: libraryContent },
      'page-specification': { attributes: { class: optional() }, children: [description, META, parts] },
      'component-specification': {
        attributes: { class: optional(), ...SPECIFICATION_FLAGS },
        children: [description, anyOf('parameter'), anyOf('reserved-parameter'), META, parts],
      },
      description: { holdsText: true },
      property: namedValueOrBody('value'),
      parameter: {
        attributes: {
          ...PARAMETER_ATTRIBUTES,
          type: optional(),
          'default-value': optional(),
          direction: optional(oneOf('in', 'form', 'auto', 'custom')),
        },
        children: [description],
      },
      'property-specification': {
        attributes: { name: required(IDENTIFIER), type: optional(), persistent: FLAG, 'initial-value': optional() },
        holdsText: true,
      },
      bean: {
        attributes: BEAN_ATTRIBUTES,
        children: [description, META, anyOf('set-property', 'set-message-property')],
      },
      'set-property': namedValueOrBody('expression'),
      'set-message-property': namedValue('key'),
      component: {
        attributes: { ...COMPONENT_ATTRIBUTES, 'inherit-informal-parameters': FLAG },
        children: [
          META,
          anyOf('binding', 'static-binding', 'message-binding', 'inherited-binding', 'listener-binding'),
        ],
      },
      binding: namedValueOrBody('expression'),
      'static-binding': namedValueOrBody('value'),
      'message-binding': namedValue('key'),
      'listener-binding': { attributes: { name: required(), language: optional() }, holdsText: true },
      'component-type': reference('type', IDENTIFIER),
      configure: { attributes: { ...CONFIGURE_ATTRIBUTES, value: optional() }, holdsText: true },
    },
  };
}

function version13(): Grammar {
  const descriptions = anyOf('description');
  const parts = anyOf('bean', 'component', ...ASSETS);
  const libraryContent = [descriptions, META, anyOf('page', 'component-alias', 'service', 'library', 'extension')];
  return {
    version: '1.3',
    publicId: '-//Howard Lewis Ship//Tapestry Specification 1.3//EN',
    elements: {
      ...UNCHANGED_ELEMENTS,
      application: { attributes: { name: required(), 'engine-class': required() }, children: libraryContent },
      'library-specification': { children: libraryContent },
      'page-specification': { attributes: { class: required() }, children: [descriptions, META, parts] },
      'component-specification': {
        attributes: { class: required(), ...SPECIFICATION_FLAGS },
        children: [descriptions, anyOf('parameter'), anyOf('reserved-parameter'), META, parts],
      },
      description: { attributes: { 'xml:lang': optional() }, holdsText: true },
      property: NAMED_BODY,
      parameter: {
        attributes: {
          ...PARAMETER_ATTRIBUTES,
          'java-type': optional(),
          direction: optional(oneOf('in', 'form', 'custom')),
        },
        children: [descriptions],
      },
      bean: {
        attributes: BEAN_ATTRIBUTES,
        children: [descriptions, META, anyOf('set-property', 'set-string-property')],
      },
      'set-property': namedValue('expression'),
      'set-string-property': namedValue('key'),
      component: {
        attributes: COMPONENT_ATTRIBUTES,
        children: [META, anyOf('binding', 'static-binding', 'string-binding', 'inherited-binding', 'field-binding')],
      },
      binding: namedValue('expression'),
      'static-binding': NAMED_BODY,
      'string-binding': namedValue('key'),
      'field-binding': { attributes: { name: required(), 'field-name': required(FIELD_NAME) } },
      'component-alias': reference('type', IDENTIFIER),
      configure: { attributes: CONFIGURE_ATTRIBUTES, holdsText: true },
    },
  };
}

/** `.page`, `.jwc`, `.application` and `.library` files. */
export const SPECIFICATION_FORMAT: Format = {
  grammars: [version30(), version13()],
  systemId: 'http://jakarta.apache.org/tapestry/dtd/Tapestry_3_0.dtd',
};
