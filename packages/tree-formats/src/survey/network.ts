import { InputError, type Vertex } from '@treemax/core';
import { type Axes, Edges, type Graph, type Point, usableName } from '../graph.ts';
import { type ReadOptions, readFile } from '../read-tree.ts';
import type { LengthTitles } from '../reading.ts';
import { chooseRoot } from '../root.ts';
import { type SpanningTree, spanningTree } from '../spanning-tree.ts';
import { isWeight, settleLengths } from '../titles/lengths.ts';
import type { Unit } from '../units.ts';

export interface Passage {
  readonly from: Vertex;
  readonly to: Vertex;
  /** As the file gives it, so it may be missing, zero or negative. */
  readonly length?: number;
}

/** All that a file holds, in its order: with cycles, parallel passages, and parts that the root cannot reach. */
export interface Network {
  readonly names: readonly string[];
  readonly passages: readonly Passage[];
  readonly root: Vertex;
  /** Absent if no vertex has any. */
  readonly coordinates?: readonly (Point | undefined)[];
  /** The unit of the lengths, if a title names one. */
  readonly unit?: Unit;
  /** The length of one step along each axis of the coordinates. It is 1 if absent, and null if it is not known. */
  readonly scale?: Required<Point> | null;
}

/** A network, with details of how its files were read. */
export interface NetworkFile extends Network {
  /** Where the passages and their lengths were read, in words. */
  readonly source: string;
  readonly axes?: Axes;
  /** The title of the lengths, if it only says "weight" or "cost". */
  readonly weight?: string;
  /** If the file gave no lengths, the unread titles, any of which might hold them. */
  readonly spareTitles: readonly string[];
  /** What was left out or assumed, in one line each, to show to the user. */
  readonly notes: readonly string[];
}

export const LENGTHS_IN_DEGREES =
  'Measure the passages in metres, after projecting the network, as to UTM. If these are true lengths, put their unit in the title, as in length_km.';

/** If every passage is shorter than this, the lengths are not in metres. As degrees, it is 11 km. */
export const LONGEST_IN_DEGREES = 0.1;

/** Nobody measures metres to less than a millimetre, but degrees need more decimals than that. */
export const hasFineDigits = (value: number): boolean => Number(value.toFixed(3)) !== value;

/** Reads a file as `readTree` does, but keeps its lengths, cuts nothing, and refuses lengths that are in doubt. */
export async function readNetwork(
  input: Uint8Array | string,
  options: Omit<ReadOptions, 'unit'> = {},
): Promise<NetworkFile> {
  const titles: LengthTitles = { offered: [], used: new Set() };
  const { found, format, reading } = await readFile(input, options, titles);
  // While lengths are in use, every reader returns a graph.
  const graph = found as Graph;
  const { size, edges } = graph;
  const root = chooseRoot(graph, reading);
  const points = Array.from({ length: size }, (_, v) => graph.pointOf?.(v));
  const passages = Array.from({ length: edges.count }, (_, edge) => ({
    from: edges.ends[2 * edge],
    to: edges.ends[2 * edge + 1],
    length: edges.lengthOf(edge),
  }));
  const unit = settleLengths(titles);
  const longest = passages.reduce((most, { length = 0 }) => Math.max(most, length), 0);
  const isFine = passages.some(({ length = 0 }) => hasFineDigits(length));
  const isTiny =
    unit === undefined && titles.used.size > 0 && longest < LONGEST_IN_DEGREES / (isFine ? 1 : 10);
  if (longest > 0 && (unit === 'deg' || isTiny))
    throw new InputError(`The lengths, of at most ${longest}, look like degrees. ${LENGTHS_IN_DEGREES}`);
  const lengths = longest > 0 && reading.lengthSource ? ` with lengths in ${reading.lengthSource}` : '';
  const isPlaced = points.some(Boolean);
  return {
    names: Array.from({ length: size }, (_, v) => usableName(graph, v)),
    passages,
    root,
    coordinates: isPlaced ? points : undefined,
    axes: isPlaced ? graph.axes : undefined,
    unit,
    source: `${titles.ends ?? `the edges of the ${format} file`}${lengths}`,
    weight: titles.chosen ? undefined : [...titles.used].map((i) => titles.offered[i]).find(isWeight),
    spareTitles: longest > 0 ? [] : titles.offered.filter((title, i) => title && !titles.used.has(i)),
    notes: reading.notes,
  };
}

/**
 * The tree of shortest paths from the root. Its `edges` are indices into `passages`. A missing length counts as 1, and
 * a negative one as 0. `cut` lists the passages that the root can reach but the tree leaves out.
 */
export function shortestPathTree({
  names,
  passages,
  root,
}: Pick<Network, 'names' | 'passages' | 'root'>): SpanningTree & { readonly cut: readonly number[] } {
  const edges = new Edges();
  for (const { from, to, length } of passages) edges.add(from, to, length);
  const tree = spanningTree({ size: names.length, edges }, root, [], 1);
  const edgeTo = new Int32Array(names.length).fill(-2);
  tree.vertices.forEach((v, i) => {
    edgeTo[v] = tree.edges[i];
  });
  const cut = passages.flatMap(({ from, to }, edge) =>
    edgeTo[from] === -2 || edgeTo[from] === edge || edgeTo[to] === edge ? [] : [edge],
  );
  return { ...tree, cut };
}
