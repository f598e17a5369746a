import { fileURLToPath } from 'node:url';
import type { Framework } from '../engine/index.js';
import { FrameworkLibrary } from './framework-library.js';
import { JAVA_NAMES } from './java-names.js';

export const FRAMEWORK: Framework = {
  library: FrameworkLibrary,
  classes: JAVA_NAMES,
  classpath: fileURLToPath(new URL('classpath', import.meta.url)),
};

export { fault as componentFault } from './errors.js';
export { INPUT_TYPES } from './forms/typed-input.js';
export { EvenOdd } from './beans/beans.js';
export { AbstractFormComponent, type FormComponent } from './forms/form-component.js';
export { Form, FormEventType } from './forms/form.js';
export { AbstractField } from './forms/abstract-field.js';
export { PropertySelection } from './forms/property-selection.js';
export { AbstractValidField, ValidField } from './validation/valid-field.js';
export { ListEditMap } from './forms/list-edit-map.js';
export {
  type PropertySelectionModel,
  EnumPropertySelectionModel,
  ListPropertySelectionModel,
  isOption,
  optionCountOf,
  StringPropertySelectionModel,
} from './forms/selection-models.js';
export {
  type PropertySelectionRenderer,
  RadioPropertySelectionRenderer,
  SelectPropertySelectionRenderer,
} from './forms/selection-renderers.js';
export { AbstractTextField } from './forms/text-fields.js';
export { Point } from './forms/buttons.js';
export { type ClientCheck, BaseValidator } from './validation/base-validator.js';
export { DateValidator } from './validation/date-validator.js';
export { NumberValidator } from './validation/number-validator.js';
export { PatternValidator } from './validation/pattern-validator.js';
export { EmailValidator, StringValidator, UrlValidator } from './validation/text-validators.js';
export { FieldTracking, ValidationDelegate } from './validation/validation-delegate.js';
export { type Validator, RenderString, ValidationConstraint, ValidatorException } from './validation/validator.js';
export * from './java/index.js';
export { Body } from './html/body.js';
export { InsertTextMode } from './html/insert-text.js';
export { scriptLiteral } from './html/page-scripts.js';
export { AbstractLinkComponent, LinkEventType } from './links/abstract-link-component.js';
export { AbsoluteLinkRenderer, DefaultLinkRenderer, type LinkRenderer } from './links/link-renderers.js';
export { renderElement } from './render-element.js';
export { Block, BlockRenderer } from './structure/blocks.js';
