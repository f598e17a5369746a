import { errorCatalog } from 'nest-tapestry';

export const fault = errorCatalog({
  'wml-nested': (type: string, outer: string) => ({
    message: `A ${type} cannot be inside another, and this one is inside ${outer}.`,
    fix: 'Close the outer one first: WML does not allow one inside another.',
  }),
  'wml-field-misplaced': (type: string) => ({
    message: `${type} must be inside a Go.`,
    fix: 'Enclose it in a Go, which sends the fields to the server.',
  }),
  'wml-parameter-null': (name: string, type: string) => ({
    message: `The parameter "${name}" of ${type} is null.`,
    fix: 'Bind it to a value that is never null, or put the component inside a condition that tests the value.',
  }),
});
