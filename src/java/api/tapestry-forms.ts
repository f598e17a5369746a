import { accessors, type ApiEntry, type ApiTable, constants, contract, CORE, HELPERS, lines } from './notation.js';
import { instead, RENDERING, stock } from './tapestry-notation.js';

const DECORATION = `${RENDERING}, IFormComponent, IValidator`;
const TEXT = ['int minimumLength', 'String? scriptPath'];

/** What our fields are made of, which a subclass must leave alone. */
const FIELD_NAMES = ['baseName', 'beginInput', 'renderField', 'rewindField'];

export function field(properties: string[], bindings: string[] = [], ...members: string[]): ApiEntry {
  return stock({ extends: ['AbstractFormComponent'], properties, bindings, names: FIELD_NAMES, members });
}

function submitter(properties: string[], ...bindings: string[]): ApiEntry {
  const entry = field(['Object tag', 'IActionListener? listener', ...properties], ['selected', ...bindings]);
  return { ...entry, fields: [...entry.fields!, 'defer', 'pressed'] };
}

function optionGroup(name: string, properties: string[], bindings: string[], members: string[]): ApiEntry {
  return stock({
    extends: ['AbstractFormComponent'],
    properties,
    bindings,
    names: ['enclose', 'takeOptionId', 'wasChosen'],
    members: [
      `static ${name}~ get(IRequestCycle) => $1.getAttribute('org.apache.tapestry.active.${name}')`,
      'boolean isRewinding()',
      ...members,
    ],
  });
}

function validator(parent: string, properties: string[], messages: string[], ...members: string[]): ApiEntry {
  return stock({
    from: CORE,
    extends: [parent],
    properties: [...properties, ...messages.map((message) => `String? ${message}Message`)],
    names: ['checkText'],
    members: [
      'async Object^ toObject(IFormComponent, String)',
      'async String~ toString(IFormComponent, Object) => $0.toString($1, java.asWanted($2))',
      ...members,
    ],
  });
}

const builders = (...names: string[]): string[] => names.map((name) => `String build${name}Message(IFormComponent)`);

/** Forms, their fields, and validation. */
export const tapestryForms = (): ApiTable => ({
  'org.apache.tapestry.IForm': {
    from: CORE,
    interface: true,
    extends: ['IComponent'],
    test: '$1 instanceof $0',
    members: () => lines`
      static String ATTRIBUTE_NAME => 'org.apache.tapestry.active.Form'
      String getName()
      boolean isRewinding()
      boolean getRequiresSession()
      IValidationDelegate? getDelegate()
      String getElementId(IFormComponent)
      String getElementId(IFormComponent, String)
      void addEventHandler(FormEventType, String)
      void addHiddenValue(String, String)
      void addHiddenValue(String, String, String)
      void setEncodingType(String) => $0.setEncodingType($*)
      async void rewind(${RENDERING}) => $0.render($1, $2)`,
  },
  'org.apache.tapestry.form.Form': stock({
    from: CORE,
    extends: ['AbstractComponent', 'IForm', 'IDirect'],
    properties: ['String? method', 'IActionListener? listener', 'boolean direct', 'IValidationDelegate? delegate'],
    bindings: ['stateful'],
    names: ['defer', 'fieldNames', 'modelBinding', 'name', 'outputBinding', 'rewinding', 'schema', 'success'],
    members: () => lines`
      static IForm? get(IRequestCycle)
      String getTag()
      String getDisplayName()
      void writeAttributes(IMarkupWriter, ILink)
      void writeHiddenField(IMarkupWriter, String, String, String)
      ${instead('Add the handler with addEventHandler.', `void emitEventHandlers(${RENDERING})`)}
      ${instead('Override writeHiddenField with four parameters.', 'void writeHiddenField(IMarkupWriter, String, String)', 'void writeHiddenValues(IMarkupWriter)')}
      ${instead('Keep what changes between render and submit in a ListEdit or a Hidden.', 'String buildAllocatedIdList()', 'void reconstructAllocatedIds(String)')}`,
  }),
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
    members: ['IForm? getForm()', ...accessors('String? name'), 'String? getDisplayName()', 'boolean isDisabled()'],
  },
  'org.apache.tapestry.form.AbstractFormComponent': {
    from: CORE,
    open: true,
    extends: ['AbstractComponent', 'IFormComponent'],
    fields: ['disabled', 'displayName', 'form', 'name', 'writeNameAttributes'],
    members: ['new()', 'IForm getForm(IRequestCycle)', 'void setForm(IForm)', 'void setDisabled(boolean)'],
  },
  'org.apache.tapestry.form.AbstractTextField': stock({
    from: CORE,
    extends: ['AbstractFormComponent'],
    properties: ['boolean hidden'],
    names: FIELD_NAMES,
    members: () => lines`
      async abstract String~ readValue()
      async abstract void updateValue(String)
      async void beforeCloseTag(${RENDERING})`,
  }),
  'org.apache.tapestry.form.TextField': stock({
    extends: ['AbstractTextField'],
    bindings: ['value'],
    members: ['async String~ readValue()', 'async void updateValue(String)'],
  }),
  'org.apache.tapestry.valid.ValidField': stock({
    from: CORE,
    extends: ['AbstractTextField'],
    properties: ['Object value', 'IValidator~ validator'],
    members: () => lines`
      async String~ readValue()
      async void updateValue(String)
      ${instead("Focus the field with the Body's addInitializationScript.", 'void addSelect(IRequestCycle)')}`,
  }),
  'org.apache.tapestry.valid.FieldLabel': stock({
    extends: ['AbstractComponent'],
    properties: ['IFormComponent? field', 'String? displayName', 'boolean raw'],
    names: ['describe'],
  }),
  'org.apache.tapestry.form.Button': field(['String? label']),
  'org.apache.tapestry.form.Checkbox': field(['boolean selected']),
  'org.apache.tapestry.form.DatePicker': field([
    'java.util.Date? value',
    'String? format as pattern',
    'boolean includeWeek',
    'IAsset? icon',
  ]),
  'org.apache.tapestry.form.Hidden': field(['IActionListener? listener', 'boolean encode'], ['value', 'id']),
  'org.apache.tapestry.form.ImageSubmit': submitter(
    ['IAsset? image', 'IAsset? disabledImage', 'String? nameOverride'],
    'point',
  ),
  'org.apache.tapestry.form.LinkSubmit': submitter([]),
  'org.apache.tapestry.form.Submit': submitter(['String? label']),
  'org.apache.tapestry.form.ListEdit': stock({
    extends: ['AbstractFormComponent'],
    properties: ['String? element', 'IActionListener? listener'],
    bindings: ['source', 'value', 'index'],
    names: ['renderRow'],
  }),
  'org.apache.tapestry.form.PropertySelection': {
    ...field(
      [
        'Object value',
        'IPropertySelectionModel? model',
        'IPropertySelectionRenderer? renderer',
        'boolean submitOnChange',
      ],
      [],
      ...constants('IPropertySelectionRenderer', 'DEFAULT_SELECT_RENDERER DEFAULT_RADIO_RENDERER'),
    ),
    from: CORE,
  },
  'org.apache.tapestry.form.RadioGroup': optionGroup(
    'RadioGroup',
    [],
    ['selected'],
    lines`
      int getNextOptionId() => Number($0.takeOptionId())
      boolean isSelected(int) => $0.wasChosen(String($1))
      boolean isSelection(Object)
      void updateSelection(Object) => $0.selectedBinding.object = $1`,
  ),
  'org.apache.tapestry.form.Radio': stock({
    extends: ['AbstractComponent'],
    properties: ['Object value', 'boolean disabled'],
  }),
  'org.apache.tapestry.form.Select': optionGroup(
    'Select',
    ['boolean multiple'],
    [],
    ['String getNextOptionId() => $0.takeOptionId()', 'boolean isSelected(String) => $0.wasChosen($1)'],
  ),
  'org.apache.tapestry.form.Option': stock({
    extends: ['AbstractComponent'],
    properties: ['String? label'],
    bindings: ['selected'],
  }),
  'org.apache.tapestry.form.TextArea': field(['String? value']),
  'org.apache.tapestry.form.Upload': field(['IUploadFile? file']),
  'java.awt.Point': {
    from: HELPERS,
    open: true,
    fields: ['x', 'y'],
    members: ['new(int, int)', 'int x', 'int y', 'double getX()', 'double getY()'],
  },

  'org.apache.tapestry.form.IPropertySelectionModel': contract(
    'PropertySelectionModel',
    'async Object translateValue(String)',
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
    'async void beginRender(PropertySelection, IMarkupWriter, IRequestCycle)',
    'async void renderOption(PropertySelection, IMarkupWriter, IRequestCycle, IPropertySelectionModel, Object, int, boolean)',
    'async void endRender(PropertySelection, IMarkupWriter, IRequestCycle)',
  ),
  'org.apache.tapestry.form.RadioPropertySelectionRenderer': {
    from: CORE,
    open: true,
    extends: ['IPropertySelectionRenderer'],
    members: ['new()'],
  },
  'org.apache.tapestry.form.SelectPropertySelectionRenderer': {
    from: CORE,
    open: true,
    extends: ['IPropertySelectionRenderer'],
    members: ['new()'],
  },
  'org.apache.tapestry.form.ListEditMap': {
    from: CORE,
    open: true,
    fields: ['key', 'keys'],
    members: () => lines`
      new()
      void add(Object, Object)
      ${accessors('Object key', 'boolean deleted')}
      Object getValue()
      List getKeys()
      List getDeletedKeys()
      List getValues()
      List getAllValues()
      boolean checkSet(Set) => $1?.has($0.key) ?? false
      Set updateSet(Set, boolean) => java.withMember($1, $0.key, $2)
      List convertSetToList(Set) => [...($1 ?? [])]`,
  },

  'org.apache.tapestry.valid.IValidationDelegate': {
    from: CORE,
    interface: true,
    members: () => lines`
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
      ${['Prefix', 'Attributes', 'Suffix'].map((part) => `async void write${part}(${DECORATION})`)}
      ${['Prefix', 'Suffix'].map((part) => `async void writeLabel${part}(IFormComponent, IMarkupWriter, IRequestCycle)`)}`,
  },
  'org.apache.tapestry.valid.ValidationDelegate': {
    from: CORE,
    open: true,
    extends: ['IValidationDelegate'],
    fields: ['formComponent', 'trackingOf'],
    members: () => lines`
      new()
      IRender? getFirstError()
      boolean isInError(IFormComponent)
      List~ getAssociatedTrackings()
      List~ getUnassociatedTrackings()
      FieldTracking? getComponentTracking() => $0.currentFieldTracking
      FieldTracking findCurrentTracking()`,
  },
  'org.apache.tapestry.valid.IFieldTracking': {
    from: CORE,
    interface: true,
    members: () => lines`
      boolean isInError()
      IFormComponent? getComponent()
      ${accessors('IRender? errorRenderer', 'String? input', 'ValidationConstraint? constraint')}
      String? getFieldName()`,
  },
  'org.apache.tapestry.valid.FieldTracking': { from: CORE, test: null, extends: ['IFieldTracking'] },
  'org.apache.tapestry.valid.ValidationConstraint': {
    from: CORE,
    open: true,
    fields: ['name'],
    members: [
      'new(String)',
      'String getName()',
      ...constants(
        'ValidationConstraint',
        'REQUIRED MINIMUM_WIDTH DATE_FORMAT NUMBER_FORMAT EMAIL_FORMAT URL_FORMAT TOO_SMALL TOO_LARGE CONSISTENCY PATTERN_MISMATCH DISALLOWED_PROTOCOL',
      ),
    ],
  },
  'org.apache.tapestry.valid.RenderString': {
    from: CORE,
    extends: ['IRender'],
    members: [
      'new(String)',
      'new(String, boolean)',
      'String? getString()',
      'boolean isRaw()',
      'String toString()',
      'void render(IMarkupWriter, IRequestCycle) => $0.render($1)',
    ],
  },
  'org.apache.tapestry.valid.ValidatorException': {
    from: CORE,
    open: true,
    extends: ['Exception'],
    fields: ['constraint', 'errorRenderer'],
    members: () => lines`
      new(String)
      new(String, ValidationConstraint)
      new(String, IRender, ValidationConstraint)
      ValidationConstraint? getConstraint()
      IRender? getErrorRenderer()`,
  },
  'org.apache.tapestry.valid.IValidator': contract(
    'Validator',
    'async Object toObject(IFormComponent, String)',
    'async String~ toString(IFormComponent, Object)',
    'boolean isRequired()',
    'async void renderValidatorContribution(IFormComponent, IMarkupWriter, IRequestCycle)',
  ),
  'org.apache.tapestry.valid.BaseValidator': stock({
    from: CORE,
    extends: ['IValidator'],
    properties: ['boolean required', 'boolean clientScriptingEnabled', 'String? requiredMessage'],
    names: ['buildMessage', 'clientChecks', 'scriptPath'],
    members: () => lines`
      new(boolean)
      boolean checkRequired(IFormComponent, String) => Boolean($0.checkRequired($1, $2))
      ${builders('Required')}
      String getPattern(String, String, Locale)
      ${['Object', 'Object, Object'].map((list) => `String formatString(String, ${list})`)}
      String formatString(String, Object[]) => $0.formatString($1, ...$2)
      async void renderValidatorContribution(IFormComponent, ${RENDERING})
      void processValidatorScript(String, IRequestCycle, IFormComponent, Map<String, Object>) => $0.processValidatorScript($1, $2, $3, $4)`,
  }),
  'org.apache.tapestry.valid.StringValidator': validator(
    'BaseValidator',
    TEXT,
    ['minimumLength'],
    ...builders('MinimumLength'),
  ),
  'org.apache.tapestry.valid.EmailValidator': validator(
    'BaseValidator',
    TEXT,
    ['minimumLength', 'invalidEmailFormat'],
    'boolean isValidEmail(String)',
    ...builders('MinimumLength', 'InvalidEmailFormat'),
  ),
  'org.apache.tapestry.valid.UrlValidator': validator(
    'BaseValidator',
    [...TEXT, 'String? allowedProtocols'],
    ['minimumLength', 'invalidUrlFormat', 'disallowedProtocol'],
    'boolean isValidUrl(String)',
    'boolean isAllowedProtocol(String)',
    ...builders('MinimumLength', 'InvalidUrlFormat', 'DisallowedProtocol'),
  ),
  'org.apache.tapestry.valid.PatternValidator': validator(
    'BaseValidator',
    ['String patternString', 'PatternDelegate~ patternDelegate', 'String? scriptPath'],
    ['patternNotMatched'],
  ),
  'org.apache.tapestry.valid.PatternDelegate': {
    ts: '{ contains(pattern: string, input: string): boolean }',
    interface: true,
    members: ['boolean contains(String, String)'],
  },
  'org.apache.tapestry.valid.NumberValidator': validator(
    'BaseValidator',
    ['Number~ minimum', 'Number~ maximum', 'boolean zeroIsNull', 'String? scriptPath'],
    ['invalidNumericFormat', 'invalidIntegerFormat', 'numberRange', 'numberTooLarge', 'numberTooSmall'],
    ...accessors('String valueType'),
    'void setValueTypeClass(Class)',
    'boolean getHasMinimum()',
    'boolean getHasMaximum()',
    'boolean isIntegerNumber()',
    ...builders('InvalidNumericFormat', 'NumberTooLarge', 'NumberTooSmall'),
    ...instead('Set the message as a property.', ...builders('InvalidIntegerFormat', 'NumberRange')),
  ),
  'org.apache.tapestry.valid.DateValidator': validator(
    'BaseValidator',
    [
      'java.util.Date? minimum',
      'java.util.Date? maximum',
      'DateFormat? format',
      'String? displayFormat',
      'String? scriptPath',
    ],
    ['invalidDateFormat', 'dateTooEarly', 'dateTooLate'],
    'DateFormat getEffectiveFormat()',
    'String getEffectiveDisplayFormat()',
    ...instead(
      'Set the message as a property.',
      ...builders('InvalidDateFormat'),
      'String buildDateTooEarlyMessage(IFormComponent, String)',
      'String buildDateTooLateMessage(IFormComponent, String)',
    ),
  ),
});
