import { FORMAT_PREFIX, type StoredNode, Tag } from '../codec/format.js';

// A stored value with its references resolved, so that parts can be moved between values without reviving any class.

const UNNUMBERED: ReadonlySet<unknown> = new Set([Tag.undefined, Tag.number, Tag.bigint, Tag.locale]);

/** The tag that the fields of a part get here. Their owner is object 0, as a value's root is. */
const FIELDS = 'fields';

export interface Graph {
  readonly root: StoredNode;
  /** By their numbers. */
  readonly objects: readonly StoredNode[][];
}

export function isObject(node: StoredNode | undefined): node is StoredNode[] {
  return Array.isArray(node) && !UNNUMBERED.has(node[0]);
}

export function isPart(node: StoredNode[]): boolean {
  return node[0] === FIELDS;
}

export function readGraph(text: string): Graph {
  const objects: StoredNode[][] = [];
  const resolve = (node: StoredNode): StoredNode => {
    if (!isObject(node)) return node;
    if (node[0] === Tag.reference) return objects[node[1] as number]!;
    objects.push(node);
    node.forEach((child, index) => {
      node[index] = resolve(child);
    });
    return node;
  };
  const parsed = JSON.parse(text.slice(FORMAT_PREFIX.length)) as StoredNode;
  const startsWithRank = Array.isArray(parsed) && typeof parsed[0] === 'number';
  return { root: resolve(startsWithRank ? [FIELDS, ...parsed] : parsed), objects };
}

/** `replacements` are objects that others stand for. */
export function writeGraph(root: StoredNode, replacements: ReadonlyMap<StoredNode, StoredNode[]>): string {
  const written = withReferences(root, (node) => replacements.get(node) ?? node, new Map());
  return FORMAT_PREFIX + JSON.stringify(isObject(written) && isPart(written) ? written.slice(1) : written);
}

/** Text that is the same for equal nodes. What leads back to the `root` is not followed. */
export function signatureOf(node: StoredNode | undefined, root: StoredNode): string | undefined {
  return node === undefined ? undefined : JSON.stringify(withReferences(node, (one) => one, new Map([[root, 0]])));
}

function withReferences(
  node: StoredNode,
  replace: (node: StoredNode[]) => StoredNode[],
  numbers: Map<StoredNode, number>,
): StoredNode {
  if (!isObject(node)) return node;
  const object = replace(node);
  if (numbers.has(object)) return [Tag.reference, numbers.get(object)!];
  numbers.set(object, numbers.size);
  return object.map((child) => withReferences(child, replace, numbers));
}
