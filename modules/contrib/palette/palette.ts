import {
  after,
  type Asset,
  type Block,
  Body,
  Component,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type ParameterOptions,
  type RequestCycle,
  run,
  scriptLiteral,
  type Steps,
} from 'nest-tapestry';
import { MultipleSelection } from '../forms/multiple-selection.js';
import { begin, linkStylesheet, writeAttributes } from '../markup.js';
import { columnsOf, type Entry, type Side } from './columns.js';
import { SortMode } from './sort-mode.js';

type Action = 'select' | 'deselect' | 'up' | 'down';

const BLOCK = 'org.apache.tapestry.components.Block';
const DEFAULT_ROWS = 10;

const image = (description: string): ParameterOptions => ({ type: 'org.apache.tapestry.IAsset', description });

/** Chooses and orders options in two lists. */
@Component({
  assets: {
    script: { private: 'palette.client.js' },
    stylesheet: { private: 'palette.css' },
    select: { private: 'select.svg' },
    deselect: { private: 'deselect.svg' },
    up: { private: 'up.svg' },
    down: { private: 'down.svg' },
  },
  description: 'Lets the visitor move options from a list of available ones to a list of chosen ones. It needs a Body.',
})
export class Palette extends MultipleSelection {
  @Parameter({
    direction: 'form',
    type: 'java.util.List',
    required: true,
    description: 'The chosen options. A submission assigns a new list.',
  })
  selected!: unknown[] | null;

  @Parameter({
    type: 'org.apache.tapestry.contrib.palette.SortMode',
    description: 'NONE (default) keeps the order of the model; LABEL and VALUE sort; USER lets the visitor order.',
  })
  sort!: SortMode | null;

  @Parameter({ type: 'int', description: 'How many options each list shows at a time. Default: 10.' })
  rows!: number;

  @Parameter({ type: 'java.lang.String', description: 'The class of the table. Default: tapestry-palette.' })
  tableClass: string | null = 'tapestry-palette';

  @Parameter({ type: BLOCK, description: 'The heading of the available options.' })
  availableTitleBlock!: Block | null;

  @Parameter({ type: BLOCK, description: 'The heading of the chosen options.' })
  selectedTitleBlock!: Block | null;

  @Parameter(image('The image of the button that chooses options.'))
  selectImage!: Asset | null;

  @Parameter(image('Takes the place of selectImage while there is nothing to choose.'))
  selectDisabledImage!: Asset | null;

  @Parameter(image('The image of the button that puts options back.'))
  deselectImage!: Asset | null;

  @Parameter(image('Takes the place of deselectImage while there is nothing to put back.'))
  deselectDisabledImage!: Asset | null;

  @Parameter(image('The image of the button that moves options up.'))
  upImage!: Asset | null;

  @Parameter(image('Takes the place of upImage while nothing can move up.'))
  upDisabledImage!: Asset | null;

  @Parameter(image('The image of the button that moves options down.'))
  downImage!: Asset | null;

  @Parameter(image('Takes the place of downImage while nothing can move down.'))
  downDisabledImage!: Asset | null;

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const body = Body.around(this, cycle);
    const key = body.getUniqueString('Palette');
    body.addExternalScript(this.getAsset('script')!);
    body.addInitializationScript(`NestTapestryPalette(${scriptLiteral(key)});`);
    linkStylesheet(writer, cycle, this.getAsset('stylesheet')!);
    return run(this.#writeTable(key, writer, cycle));
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    return after(this.submittedOptions(cycle, name), (options) => {
      this.selected = options;
    });
  }

  *#writeTable(key: string, writer: MarkupWriter, cycle: RequestCycle): Steps {
    const columns = columnsOf(this.requireModel(), this.selected ?? [], this.sort);
    begin(writer, 'table', { class: this.tableClass, role: 'presentation', 'data-palette': key });
    writer.begin('tr');
    yield* this.#writeHeading('available', key, writer, cycle);
    begin(writer, 'td', { class: 'controls', rowspan: 2 });
    const actions: Action[] =
      this.sort === SortMode.USER ? ['select', 'deselect', 'up', 'down'] : ['select', 'deselect'];
    for (const action of actions) this.#writeButton(action, writer, cycle);
    writer.end('td');
    yield* this.#writeHeading('selected', key, writer, cycle);
    writer.end('tr');
    writer.begin('tr');
    this.#writeList('available', columns.available, key, writer);
    this.#writeList('selected', columns.selected, key, writer);
    writer.end('table');
  }

  *#writeHeading(side: Side, key: string, writer: MarkupWriter, cycle: RequestCycle): Steps {
    const block = this[`${side}TitleBlock`];
    begin(writer, 'th', { class: `${side}-header`, id: `${key}-${side}` });
    yield block ? block.renderBody(writer, cycle) : writer.print(this.getMessage(side));
    writer.end('th');
  }

  #writeButton(action: Action, writer: MarkupWriter, cycle: RequestCycle): void {
    const label = this.getMessage(action);
    begin(writer, 'button', { type: 'button', title: label, 'data-action': action });
    writer.beginEmpty('img');
    writeAttributes(writer, {
      src: (this[`${action}Image`] ?? this.getAsset(action)!).buildURL(cycle),
      alt: label,
      'data-disabled-src': this[`${action}DisabledImage`]?.buildURL(cycle),
    });
    writer.end('button');
  }

  /** The chosen options are marked, so that a browser without scripts sends them back unchanged. */
  #writeList(side: Side, entries: readonly Entry[], key: string, writer: MarkupWriter): void {
    const chosen = side === 'selected';
    begin(writer, 'td', { class: `${side}-cell` });
    begin(writer, 'select', {
      name: chosen ? this.name : null,
      multiple: 'multiple',
      size: this.rows > 0 ? this.rows : DEFAULT_ROWS,
      'aria-labelledby': `${key}-${side}`,
      'data-side': side,
    });
    for (const { value, label, rank } of entries) {
      writer.println();
      begin(writer, 'option', { value, selected: chosen ? 'selected' : null, 'data-rank': rank });
      writer.print(label);
      writer.end();
    }
    writer.end('td');
  }
}
