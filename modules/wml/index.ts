import { Library } from 'nest-tapestry';
import { Card, Do, Image, OnEvent, Setvar, Timer } from './card-elements.js';
import { Deck, WMLWriter } from './deck.js';
import { WMLEngine, WMLException, WMLStaleLink, WMLStaleSession } from './engine.js';
import { Go, Postfield, SelectionField } from './go.js';
import { Input, Option, PropertySelection, Select } from './input-elements.js';
import { GoLinkRenderer, OptionRenderer } from './link-renderers.js';

export { Deck, GoLinkRenderer, OptionRenderer, WMLEngine, WMLWriter };

const components = [
  Card,
  Do,
  Go,
  Image,
  Input,
  OnEvent,
  Option,
  Postfield,
  PropertySelection,
  Select,
  SelectionField,
  Setvar,
  Timer,
];
const pages = [WMLException, WMLStaleLink, WMLStaleSession];

const inPackage = (name: string, classes: readonly { name: string }[]): Record<string, object> =>
  Object.fromEntries(classes.map((type) => [`${name}.${type.name}`, type]));

/** Tapestry's WML library. List it under `libraries`, usually with the prefix `wml`. */
@Library({
  components,
  classes: {
    ...inPackage('org.apache.tapestry.wml', [
      ...components,
      Deck,
      GoLinkRenderer,
      OptionRenderer,
      WMLEngine,
      WMLWriter,
    ]),
    ...inPackage('org.apache.tapestry.wml.pages', pages),
  },
  description: 'Components for decks of the Wireless Markup Language.',
})
export class WmlLibrary {}
