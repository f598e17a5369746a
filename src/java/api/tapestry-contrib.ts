import { type ApiEntry, type ApiTable, constants, contract } from './notation.js';
import { field } from './tapestry-forms.js';
import { CONTRIB, RENDERING, stock } from './tapestry-notation.js';

const PACKAGE = 'org.apache.tapestry.contrib';
const WML = 'nest-tapestry/wml';
const SELECTING = `MultiplePropertySelection, ${RENDERING}`;

function contribField(...[properties, bindings, ...members]: Parameters<typeof field>): ApiEntry {
  const entry = field(properties, bindings, ...members);
  return { ...entry, from: CONTRIB, fields: [...entry.fields!, 'requireModel', 'submittedOptions'] };
}

function validField(properties: string[], names: string[]): ApiEntry {
  return stock({
    from: CONTRIB,
    extends: ['AbstractTextField'],
    properties: ['Object value', 'int displayWidth', 'int maximumLength', ...properties],
    names: ['configure', 'required', ...names],
    members: ['IValidator~ getValidator()', 'async String~ readValue()', 'async void updateValue(String)'],
  });
}

/** The contrib library without its tables, and WML. */
export const tapestryContrib = (): ApiTable => ({
  [`${PACKAGE}.components.Choose`]: stock({
    from: CONTRIB,
    extends: ['AbstractComponent'],
    properties: ['boolean condition', 'String? element'],
  }),
  [`${PACKAGE}.components.When`]: stock({
    from: CONTRIB,
    extends: ['AbstractComponent'],
    properties: ['boolean condition', 'String? element'],
    names: ['applies', 'choice'],
  }),
  [`${PACKAGE}.informal.InheritInformalAny`]: stock({
    from: CONTRIB,
    extends: ['AbstractComponent'],
    properties: ['String? element'],
  }),
  [`${PACKAGE}.form.FormConditional`]: contribField(
    ['boolean condition', 'String? element', 'IActionListener? listener'],
    ['conditionValue'],
  ),
  [`${PACKAGE}.form.MaskEdit`]: stock({
    from: CONTRIB,
    extends: ['BaseComponent'],
    properties: ['String? mask', 'boolean disabled'],
    names: ['field', 'script', 'sentMask'],
  }),
  [`${PACKAGE}.form.MultiplePropertySelection`]: contribField(
    ['IPropertySelectionModel? model', 'IMultiplePropertySelectionRenderer? renderer'],
    ['selectedList'],
    ...constants('IMultiplePropertySelectionRenderer', 'DEFAULT_CHECKBOX_RENDERER'),
  ),
  [`${PACKAGE}.form.IMultiplePropertySelectionRenderer`]: {
    ...contract(
      'MultiplePropertySelectionRenderer',
      `async void beginRender(${SELECTING})`,
      `async void renderOption(${SELECTING}, IPropertySelectionModel, Object, int, boolean)`,
      `async void endRender(${SELECTING})`,
    ),
    from: CONTRIB,
  },
  [`${PACKAGE}.form.CheckBoxMultiplePropertySelectionRenderer`]: stock({
    from: CONTRIB,
    extends: ['IMultiplePropertySelectionRenderer'],
    names: ['inputType'],
  }),
  [`${PACKAGE}.palette.Palette`]: contribField(['IPropertySelectionModel? model', 'int rows', 'SortMode? sort']),
  [`${PACKAGE}.palette.SortMode`]: {
    from: CONTRIB,
    detached: true,
    extends: ['org.apache.commons.lang.enum.Enum'],
    members: [
      ...constants('SortMode', 'NONE LABEL VALUE USER'),
      'String getName()',
      'String toString()',
      'int compareTo(Object) => java.compare($0.name, Object($1).name)',
    ],
  },
  [`${PACKAGE}.valid.DateField`]: validField(
    ['java.util.Date~ date as value'],
    ['dateFormat', 'displayFormat', 'maximum', 'minimum'],
  ),
  [`${PACKAGE}.valid.NumericField`]: validField([], ['maximum', 'minimum', 'type']),
  [`${PACKAGE}.valid.ValidatingTextField`]: validField([], ['minimumLength']),
  [`${PACKAGE}.popup.PopupLink`]: stock({ from: CONTRIB, extends: ['AbstractComponent'] }),
  [`${PACKAGE}.link.AreaLinkRenderer`]: stock({
    from: CONTRIB,
    extends: ['DefaultLinkRenderer'],
    members: constants('ILinkRenderer', 'SHARED_INSTANCE'),
  }),
  [`${PACKAGE}.link.PopupLinkRenderer`]: stock({
    from: CONTRIB,
    extends: ['DefaultLinkRenderer'],
    properties: ['String? windowName', 'String? features'],
    members: ['new(String, String)'],
  }),

  'org.apache.tapestry.wml.Deck': { from: WML, open: true, extends: ['AbstractPage'], members: ['new()'] },
  'org.apache.tapestry.wml.WMLEngine': { from: WML, open: true, extends: ['BaseEngine'], members: ['new()'] },
  'org.apache.tapestry.wml.WMLWriter': {
    from: WML,
    extends: ['IMarkupWriter'],
    members: [
      'new(OutputStream) => new $0()',
      'new(OutputStream, String) => new $0($2)',
      'new(String, String, OutputStream) => new $0($2, $1)',
    ],
  },
  'org.apache.tapestry.wml.GoLinkRenderer': stock({ from: WML, extends: ['DefaultLinkRenderer'] }),
  'org.apache.tapestry.wml.OptionRenderer': stock({ from: WML, extends: ['DefaultLinkRenderer'] }),
});
