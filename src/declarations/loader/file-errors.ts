import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'file-name-misspelt': (found: string, wanted: string) => ({
    message: `${found} is not used, since the name that is looked for is ${wanted}.`,
    fix: `Rename it to ${wanted}. Upper and lower case count, on Windows and macOS too.`,
  }),
  'template-not-a-page': (name: string, owner: string) => ({
    message: `There is no page "${name}": the file of that name is a template of ${owner}.`,
    fix: `To make it a page of its own as well, give it a specification, ${name}.page.`,
    status: 404,
  }),
});
