import { InputError, type Tree, treeFromParents, type Vertex } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { shortestPathTree } from '@treemax/tree-formats/internal';
import { lengthText, withUnit } from '../numbers.ts';
import { caseNotes, type MeasuredPassage, measuredPassages, type Survey } from './survey.ts';
import { Ticks } from './ticks.ts';

/** An edge of a site's tree: a passage as it leads away from the root, or one side of a passage that was cut. */
export interface Leg extends MeasuredPassage {
  /** How much of the passage the leg holds, in ticks, counted from the station `from`. */
  readonly ticks: number;
  /** Whether the leg ends at the station `to`, and not inside the passage. */
  readonly arrives: boolean;
}

/** A survey as a tree in which every point is as far from the root as it is in the survey. */
export interface Site {
  readonly survey: Survey;
  /** Numbered in preorder. Ports follow the order of the survey, so they tell nothing of what lies beyond. */
  readonly tree: Tree;
  /** The leg that leads down to each vertex. The root's has no length. */
  readonly legs: readonly Leg[];
  /** Each vertex's distance from the root, in ticks. */
  readonly depths: Float64Array;
  readonly ticks: Ticks;
  /** The length of all legs, in ticks. */
  readonly total: number;
  /** How many passages were cut. */
  readonly loops: number;
  /** What was left out or assumed, in one line each. */
  readonly notes: readonly string[];
}

/** The point that lies `offset` ticks down the leg of a vertex. */
export interface Place {
  readonly vertex: Vertex;
  readonly offset: number;
}

export const ENTRANCE: Place = { vertex: 0, offset: 0 };

export function depthOf({ depths, legs }: Site, { vertex, offset }: Place): number {
  return depths[vertex] - legs[vertex].ticks + offset;
}

/** How much of each leg lies within a distance of the root, in ticks. */
export function lengthsWithin({ depths, legs }: Site, reach: number): Float64Array {
  return depths.map((depth, v) => Math.max(0, legs[v].ticks - Math.max(0, depth - reach)));
}

export function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}

/**
 * Cuts each loop at the point to which both ways round are equally long. The cut passage becomes two dead ends that
 * do not overlap, so all of it can be covered and none of it twice.
 */
export function siteOf(survey: Survey): Site {
  const { names, root } = survey;
  const notes = caseNotes(survey);
  const passages = measuredPassages(survey, notes);
  const { parents, vertices, edges, cut } = shortestPathTree({ names, passages, root });
  const joined = [...edges.subarray(1), ...cut].sort((a, b) => a - b);
  const lengthOf = (some: readonly MeasuredPassage[]): number => some.reduce((all, p) => all + p.length, 0);
  const total = lengthOf(joined.map((edge) => passages[edge]));
  if (!(total > 1e-200 && total < 1e200))
    throw new InputError(
      `The passages joined to ${JSON.stringify(names[root])} have the length ${total} in all.`,
    );
  if (joined.length < passages.length) {
    notes.push(
      `Left out ${counted(passages.length - joined.length, 'passage')}, of ${withUnit(lengthText(lengthOf(passages) - total), survey)} in all, with no way from ${JSON.stringify(names[root])}.`,
    );
  }

  const ticks = new Ticks(total);
  const distances = new Float64Array(names.length);
  const edgeTo = new Int32Array(names.length).fill(-1);
  for (let i = 1; i < vertices.length; i++) {
    edgeTo[vertices[i]] = edges[i];
    distances[vertices[i]] = distances[vertices[parents[i]]] + ticks.ofPassage(passages[edges[i]].length);
  }

  const branches: Branch[][] = names.map(() => []);
  for (const edge of joined) {
    const passage = passages[edge];
    const { from, to } = passage;
    const whole = ticks.ofPassage(passage.length);
    const meeting = Math.min(whole, Math.max(0, Math.floor((distances[to] + whole - distances[from]) / 2)));
    // A passage from a station to itself has no two ends that a waypoint could tell apart.
    const forward = edgeTo[from] === edge ? 0 : edgeTo[to] === edge || from === to ? whole : meeting;
    for (const [start, end, part] of [
      [from, to, forward],
      [to, from, whole - forward],
    ]) {
      const leadsOn = edgeTo[end] === edge;
      const leg = { ...passage, from: start, to: end, ticks: part, arrives: part === whole && from !== to };
      if (part > 0 || leadsOn) branches[start].push({ leg, leadsOn });
    }
  }
  const { tree, legs, depths } = unfold(root, branches);
  const allTicks = legs.reduce((all, leg) => all + leg.ticks, 0);
  return { survey, tree, legs, depths, ticks, total: allTicks, loops: cut.length, notes };
}

interface Branch {
  readonly leg: Leg;
  /** Whether the branches of the station at its end hang from it. */
  readonly leadsOn: boolean;
}

function unfold(root: number, branches: readonly Branch[][]): Pick<Site, 'tree' | 'legs' | 'depths'> {
  const parents: number[] = [];
  const legs: Leg[] = [];
  const depths: number[] = [];
  const start = { leg: { from: root, to: root, length: 0, ticks: 0, arrives: true }, leadsOn: true };
  const stack: [Branch, Vertex][] = [[start, -1]];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [{ leg, leadsOn }, parent] = top;
    const v = parents.push(parent) - 1;
    legs.push(leg);
    depths.push((depths[parent] ?? 0) + leg.ticks);
    if (leadsOn) for (const branch of branches[leg.to].toReversed()) stack.push([branch, v]);
  }
  return { tree: treeFromParents(parents), legs, depths: Float64Array.from(depths) };
}
