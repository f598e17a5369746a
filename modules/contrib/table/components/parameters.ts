import type { ParameterOptions } from 'nest-tapestry';

const MODEL = 'org.apache.tapestry.contrib.table.model';
const STRING = 'java.lang.String';
const ASSET = 'org.apache.tapestry.IAsset';

/** The parameters that Table and FormTable share with their parts. */
export const PARAMETERS = {
  tableModel: {
    type: `${MODEL}.ITableModel`,
    description:
      'A whole model, in place of source and columns. It is saved with its rows, and not read again until reset().',
  },
  source: {
    description: 'The rows: a list, a set, an iterator, or a basic table model that sorts and pages by itself.',
  },
  columns: { description: 'Text such as "name, !price:Cost:net * 1.2", a list of columns, or a column model.' },
  pageSize: { type: 'int', description: 'The number of rows on a page; 0 shows all. Default: 10.' },
  initialSortColumn: { type: STRING, description: 'The name of the column to sort by until the visitor chooses one.' },
  initialSortOrder: { type: 'boolean', description: 'Whether that first order is descending. Default: false.' },
  tableSessionStateManager: {
    type: `${MODEL}.ITableSessionStateManager`,
    description: 'Chooses what is saved of the model between requests.',
  },
  tableSessionStoreManager: {
    type: `${MODEL}.ITableSessionStoreManager`,
    description: 'Saves the state somewhere else than in a persistent property.',
  },
  columnSettingsContainer: {
    type: 'org.apache.tapestry.IComponent',
    defaultValue: 'container',
    description: 'The page or component whose messages and Blocks the columns use.',
  },
  pagesDisplayed: { type: 'int', description: 'How many page numbers the pager lists. Default: 7.' },
  column: { type: `${MODEL}.ITableColumn`, description: 'Is set to each column.' },
  row: { description: 'Is set to each row.' },
  arrowUpAsset: { type: ASSET, description: 'The image that marks an ascending column.' },
  arrowDownAsset: { type: ASSET, description: 'The image that marks a descending column.' },
  convertor: {
    type: `${MODEL}.IPrimaryKeyConvertor`,
    description: 'Turns rows into keys and back, so that the form holds keys and not copies of the rows.',
  },
  pagesClass: { type: STRING, description: 'The CSS class of the pager.' },
  columnsClass: { type: STRING, description: 'The CSS class of each header. Default: NAMEColumnHeader.' },
  rowsClass: { type: STRING, description: 'The CSS class of each row.' },
  valuesClass: { type: STRING, description: 'The CSS class of each cell. Default: NAMEColumnValue.' },
} satisfies Record<string, ParameterOptions>;

export type ParameterName = keyof typeof PARAMETERS;

export function auto(name: ParameterName): ParameterOptions {
  return { ...PARAMETERS[name], direction: 'auto' };
}

export function custom(name: ParameterName): ParameterOptions {
  return { ...PARAMETERS[name], direction: 'custom' };
}

export function elementParameter(around: string, tag: string): ParameterOptions {
  return {
    type: STRING,
    defaultValue: `"${tag}"`,
    description: `The element around ${around}, which gets the informal parameters.`,
  };
}
