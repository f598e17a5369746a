// Members that the framework's own fields share. They are symbols, so that no subclass of an application has them already.

/** Of a Form: its `Controls`, made when they are first asked for. */
export const CONTROLS = Symbol('controls');

/** Of a Form: the same, but undefined while it is a classic form whose fields need none. */
export const CONTROLS_IF_ANY = Symbol('controls, if any');

/** Of a Form: does what `getElementId` does, and gives the whole `FieldName`. */
export const NAME_FIELD = Symbol('name field');

/** Of a ValidationDelegate: whether it has an error or refused text for the field of a name, in the form of a key. */
export const HAS_MARKED = Symbol('has marked');

/** Of a field: what it is to a form that fills the query. */
export const QUERY_ROLE = Symbol('query role');

/** `unfit` is for what sends something other than its value, or needs a rewind. */
export type QueryRole = 'value' | 'button' | 'structure' | 'unfit';

/** Of a field: the `type` of the `input` element that it is writing. */
export const INPUT_TYPE = Symbol('input type');

/** Of a text field: gives the `type` that its element is to have. */
export const TEXT_TYPE = Symbol('text type');

/** Of a Form: what tells this render of it from other forms and rows, alike in the rewind and in the answer. */
export const FORM_KEY = Symbol('form key');

/** Of a ValidationDelegate: gives the key of the form that a tracking belongs to. */
export const FORM_OF = Symbol('form of');

/** Of a Form: a button tells it that this submission only changes the form, and is not to be checked. */
export const SKIP_CHECKS = Symbol('skip checks');

/** Of a Form: a button that is being written tells it whether it skips the checks. */
export const NOTE_BUTTON = Symbol('note button');

/** Of a Form: has an empty form written after it, for buttons that stand in it but send none of it. Gives its id. */
export const SIDE_FORM = Symbol('side form');
