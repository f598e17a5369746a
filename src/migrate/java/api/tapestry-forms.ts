import { accessors, constants, contract, CORE, lines } from './shorthand.js';
import type { ApiEntry, ApiTable } from './table.js';

function validator(...properties: string[]): ApiEntry {
  return {
    from: CORE,
    open: true,
    extends: ['BaseValidator'],
    fields: properties.map((property) => property.split(' ')[1]!),
    members: [
      'new()',
      'Object^ toObject(IFormComponent, String)',
      'String~ toString(IFormComponent, Object) => $0.toString($1, $2 as never)',
      ...accessors(...properties),
    ],
  };
}

const DECORATION = 'IMarkupWriter, IRequestCycle, IFormComponent, IValidator';

export const TAPESTRY_FORMS: ApiTable = {
  'org.apache.tapestry.IForm': {
    from: CORE,
    interface: true,
    extends: ['IComponent'],
    test: '$1 instanceof $0',
    members: lines`
      String getName()
      boolean isRewinding()
      IValidationDelegate? getDelegate()
      String getElementId(IFormComponent)
      String getElementId(IFormComponent, String)
      void addEventHandler(FormEventType, String)
      void addHiddenValue(String, String)
      void addHiddenValue(String, String, String)
      void setEncodingType(String) => $0.setEncodingType($1)`,
  },
  'org.apache.tapestry.form.Form': {
    from: CORE,
    extends: ['AbstractComponent', 'IForm'],
    members: ['static IForm? get(IRequestCycle)'],
  },
  'org.apache.tapestry.form.FormEventType': {
    from: CORE,
    test: null,
    members: constants('FormEventType', 'SUBMIT RESET'),
  },
  'org.apache.tapestry.form.IFormComponent': {
    from: CORE,
    interface: true,
    extends: ['IComponent'],
    test: "java.hasMembers($1, 'form', 'name')",
    members: ['IForm? getForm()', 'String? getName()', 'String? getDisplayName()', 'boolean isDisabled()'],
  },
  'org.apache.tapestry.form.AbstractFormComponent': {
    from: CORE,
    open: true,
    extends: ['AbstractComponent', 'IFormComponent'],
    fields: ['disabled', 'displayName', 'form', 'name'],
    members: ['new()', 'IForm getForm(IRequestCycle)', 'void setName(String)', 'void setForm(IForm)'],
  },
  'org.apache.tapestry.valid.ValidField': {
    from: CORE,
    extends: ['AbstractFormComponent'],
    members: [...accessors('Object value'), 'IValidator~ getValidator()'],
  },
  'org.apache.tapestry.form.PropertySelection': {
    from: CORE,
    extends: ['AbstractFormComponent'],
    members: [...accessors('Object value'), 'IPropertySelectionModel? getModel()'],
  },

  'org.apache.tapestry.form.IPropertySelectionModel': contract(
    'PropertySelectionModel',
    'Object translateValue(String)',
    'int getOptionCount()',
    'Object getOption(int)',
    'String getLabel(int)',
    'String getValue(int)',
  ),
  'org.apache.tapestry.form.StringPropertySelectionModel': {
    from: CORE,
    open: true,
    extends: ['IPropertySelectionModel'],
    members: ['new(String[])', 'Object^ getOption(int)', 'Object^ translateValue(String)'],
  },
  'org.apache.tapestry.form.EnumPropertySelectionModel': {
    from: CORE,
    typeArguments: '<java.NamedEnum>',
    extends: ['IPropertySelectionModel'],
    members: ['', ', String'].map((prefix) => `new(org.apache.commons.lang.enum.Enum[], ResourceBundle${prefix})`),
  },
  'org.apache.tapestry.form.IPropertySelectionRenderer': contract(
    'PropertySelectionRenderer',
    'void beginRender(PropertySelection, IMarkupWriter, IRequestCycle)',
    'void renderOption(PropertySelection, IMarkupWriter, IRequestCycle, IPropertySelectionModel, Object, int, boolean)',
    'void endRender(PropertySelection, IMarkupWriter, IRequestCycle)',
  ),
  'org.apache.tapestry.form.RadioPropertySelectionRenderer': {
    from: CORE,
    extends: ['IPropertySelectionRenderer'],
    members: ['new()'],
  },
  'org.apache.tapestry.form.SelectPropertySelectionRenderer': {
    from: CORE,
    extends: ['IPropertySelectionRenderer'],
    members: ['new()'],
  },
  'org.apache.tapestry.form.ListEditMap': {
    from: CORE,
    open: true,
    fields: ['key', 'keys'],
    members: lines`
      new()
      void add(Object, Object)
      ${accessors('Object key', 'boolean deleted')}
      Object getValue()
      List getKeys()
      List getDeletedKeys()
      List getValues()
      List getAllValues()`,
  },

  'org.apache.tapestry.valid.IValidationDelegate': {
    from: CORE,
    interface: true,
    members: lines`
      void setFormComponent(IFormComponent)
      boolean isInError()
      boolean getHasErrors()
      String? getFieldInputValue()
      List~ getFieldTracking()
      IFieldTracking? getCurrentFieldTracking()
      void recordFieldInputValue(String)
      void record(ValidatorException)
      void record(String, ValidationConstraint)
      void record(IRender, ValidationConstraint)
      void reset()
      void clear()
      void clearErrors()
      ${['Prefix', 'Attributes', 'Suffix'].map((part) => `void write${part}(${DECORATION})`)}
      ${['Prefix', 'Suffix'].map((part) => `void writeLabel${part}(IFormComponent, IMarkupWriter, IRequestCycle)`)}`,
  },
  'org.apache.tapestry.valid.ValidationDelegate': {
    from: CORE,
    open: true,
    extends: ['IValidationDelegate'],
    fields: ['formComponent', 'trackingOf'],
    members: lines`
      new()
      IRender? getFirstError()
      boolean isInError(IFormComponent)
      List~ getAssociatedTrackings()
      List~ getUnassociatedTrackings()`,
  },
  'org.apache.tapestry.valid.IFieldTracking': {
    from: CORE,
    interface: true,
    members: lines`
      boolean isInError()
      IFormComponent? getComponent()
      IRender? getErrorRenderer()
      String? getFieldName()
      String? getInput()
      ValidationConstraint? getConstraint()`,
  },
  'org.apache.tapestry.valid.ValidationConstraint': {
    from: CORE,
    members: constants(
      'ValidationConstraint',
      'REQUIRED MINIMUM_WIDTH DATE_FORMAT NUMBER_FORMAT EMAIL_FORMAT URL_FORMAT TOO_SMALL TOO_LARGE CONSISTENCY PATTERN_MISMATCH DISALLOWED_PROTOCOL',
    ),
  },
  'org.apache.tapestry.valid.RenderString': {
    from: CORE,
    extends: ['IRender'],
    members: [
      'new(String)',
      'new(String, boolean)',
      'String? getString()',
      'void render(IMarkupWriter, IRequestCycle) => $0.render($1)',
    ],
  },
  'org.apache.tapestry.valid.ValidatorException': {
    from: CORE,
    open: true,
    extends: ['Exception'],
    fields: ['constraint', 'errorRenderer'],
    members: lines`
      new(String)
      new(String, ValidationConstraint)
      new(String, IRender, ValidationConstraint)
      ValidationConstraint? getConstraint()
      IRender? getErrorRenderer()`,
  },
  'org.apache.tapestry.valid.IValidator': contract(
    'Validator',
    'Object toObject(IFormComponent, String)',
    'String~ toString(IFormComponent, Object)',
    'boolean isRequired()',
    'void renderValidatorContribution(IFormComponent, IMarkupWriter, IRequestCycle)',
  ),
  'org.apache.tapestry.valid.BaseValidator': {
    from: CORE,
    open: true,
    extends: ['IValidator'],
    fields: ['buildMessage', 'clientChecks', 'clientScriptingEnabled', 'required', 'requiredMessage', 'scriptPath'],
    members: lines`
      new()
      new(boolean)
      ${accessors('boolean required', 'boolean clientScriptingEnabled', 'String? requiredMessage')}
      boolean checkRequired(IFormComponent, String) => Boolean($0.checkRequired($1, $2))
      String buildRequiredMessage(IFormComponent)
      ${['Object', 'Object, Object'].map((list) => `String formatString(String, ${list})`)}
      String formatString(String, Object[]) => $0.formatString($1, ...$2)
      void renderValidatorContribution(IFormComponent, IMarkupWriter, IRequestCycle)
      void processValidatorScript(String, IRequestCycle, IFormComponent, Map<String, Object>) => $0.processValidatorScript($1, $2, $3, $4)`,
  },
  'org.apache.tapestry.valid.StringValidator': validator('int minimumLength', 'String? minimumLengthMessage'),
  'org.apache.tapestry.valid.EmailValidator': validator('int minimumLength', 'String? invalidEmailFormatMessage'),
  'org.apache.tapestry.valid.PatternValidator': validator('String patternString', 'String? patternNotMatchedMessage'),
  'org.apache.tapestry.valid.NumberValidator': validator('Number~ minimum', 'Number~ maximum', 'String valueType'),
  'org.apache.tapestry.valid.DateValidator': validator(
    'java.util.Date? minimum',
    'java.util.Date? maximum',
    'String? displayFormat',
  ),
};
