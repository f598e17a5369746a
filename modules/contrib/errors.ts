import { errorCatalog } from 'nest-tapestry';

export const fault = errorCatalog({
  'choice-misplaced': (type: string) => ({
    message: `${type} must be directly inside a Choose.`,
    fix: 'Enclose it in a Choose, with no other component between the two. For a single case, use Conditional.',
  }),
  'contrib-parameter-null': (name: string, type: string) => ({
    message: `The parameter "${name}" of ${type} is null.`,
    fix: 'Bind it to a value that is never null, or put the component inside a condition that tests the value.',
  }),
  'selection-not-a-list': () => ({
    message: 'The parameter "selectedList" of MultiplePropertySelection must be an array, which it refills in place.',
    fix: 'Give the property an empty list as its initial value.',
  }),
  'condition-not-sent': (name: string) => ({
    message: `The form was sent without the condition "${name}" that it was shown with.`,
    fix: 'Load the page again. A script that sends the form must send its hidden fields too.',
    status: 400,
  }),
  'inspector-unavailable': () => ({
    message: 'The Inspector is only available in development.',
    fix: 'Set the option "development" on a machine that only developers can reach.',
    status: 404,
  }),
});
