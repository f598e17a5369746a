import type { Location } from '../../../support/diagnostics/index.js';

/** Text that knows where each of its characters was written. */
export interface LocatedText {
  readonly text: string;
  locationAt(offset: number): Location;
}

interface Piece {
  readonly start: number;
  readonly origin: LocatedText;
  readonly originOffset: number;
}

/** Text put together from pieces of other texts. It needs one piece, if only an empty one, to tell a place. */
export class SplicedText implements LocatedText {
  #text = '';
  readonly #pieces: Piece[] = [];

  get text(): string {
    return this.#text;
  }

  /** Appends text that stands for what `origin` has from `originOffset` on. */
  append(text: string, origin: LocatedText, originOffset: number): void {
    this.#pieces.push({ start: this.#text.length, origin, originOffset });
    this.#text += text;
  }

  copy(origin: LocatedText, start: number, end?: number): void {
    this.append(origin.text.slice(start, end), origin, start);
  }

  locationAt(offset: number): Location {
    let [low, high] = [0, this.#pieces.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#pieces[middle]!.start <= offset) low = middle;
      else high = middle - 1;
    }
    const { start, origin, originOffset } = this.#pieces[low]!;
    return origin.locationAt(originOffset + offset - start);
  }
}

export function slice(origin: LocatedText, start: number, end?: number): LocatedText {
  return { text: origin.text.slice(start, end), locationAt: (offset) => origin.locationAt(start + offset) };
}

/** Trims as Java does, so a no-break space stays. */
export function trim(origin: LocatedText): LocatedText {
  const { text } = origin;
  let [start, end] = [0, text.length];
  while (start < end && text[start]! <= ' ') start++;
  while (start < end && text[end - 1]! <= ' ') end--;
  return slice(origin, start, end);
}
