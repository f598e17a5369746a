import type { Location } from 'nest-tapestry';

/** Where something was stated, as the Inspector shows it. */
export interface Origin {
  readonly kind: 'XML' | 'decorator' | 'template' | 'default';
  /** The file's name and the line. */
  readonly place: string;
  /** The whole path, the line and the column. */
  readonly title: string;
}

export function originOf(location: Location | undefined): Origin {
  if (!location) return { kind: 'default', place: '', title: 'Nothing states it.' };
  const name = location.file.split(/[\\/]/).at(-1)!;
  return { kind: kindOf(location), place: `${name}:${location.line}`, title: String(location) };
}

function kindOf({ file, source }: Location): Origin['kind'] {
  if (/\.(page|jwc|application|library)( \(|$)/.test(file)) return 'XML';
  // An inline template is in the file of its class too, but its places come from reading the text.
  return /\.[cm]?[jt]s$/.test(file) && !source ? 'decorator' : 'template';
}
