import { optionCountOf, type PropertySelectionModel } from 'nest-tapestry';
import { positionIn } from '../forms/multiple-selection.js';
import { SortMode } from './sort-mode.js';

export interface Entry {
  readonly value: string;
  readonly label: string;
  /** Its place among all options, by which the browser keeps a list in order. */
  readonly rank: number;
}

export type Side = 'available' | 'selected';

/** Divides the options of a model between the two lists of a Palette, each in its order. */
export function columnsOf(
  model: PropertySelectionModel,
  chosen: readonly unknown[],
  sort: SortMode | null,
): Record<Side, Entry[]> {
  const options = Array.from({ length: optionCountOf(model) }, (_, index) => ({
    value: model.getValue(index),
    label: model.getLabel(index),
    position: positionIn(model, chosen, model.getOption(index)),
  }));
  if (sort === SortMode.LABEL) options.sort((one, other) => compare(one.label, other.label));
  if (sort === SortMode.VALUE) options.sort((one, other) => compare(one.value, other.value));

  const entries = options.map((option, rank) => ({ ...option, rank }));
  const selected = entries.filter(({ position }) => position >= 0);
  if (sort === SortMode.USER) selected.sort((one, other) => one.position - other.position);
  return { available: entries.filter(({ position }) => position < 0), selected };
}

/** As Java compares text. */
function compare(one: string, other: string): number {
  return Number(one > other) - Number(one < other);
}
