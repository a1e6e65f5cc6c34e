import { type Tree, treeFromParents } from '@treemax/core';
import { excerptOf, parentsWithin } from './excerpt.ts';
import { type RecordedRun, type Timeline, timelineOf, turnsIn } from './timeline.ts';

type Moves = Omit<RecordedRun, 'tree'>;

export interface Abridged {
  readonly tree: Tree;
  /** For each vertex, its number in the whole tree. */
  readonly kept: Int32Array;
  readonly runs: readonly Moves[];
}

/** The first moves of some runs, on as much of their tree as a drawing shows. The result stays small however long the runs are. */
export function abridge(tree: Tree, runs: readonly Moves[], mostMoves: number): Abridged {
  const openings = runs.map((run) => opening(run, mostMoves));
  const timelines = openings.map((run) => timelineOf({ ...run, tree }));
  const kept = excerptOf(tree, timelines);
  const part = treeFromParents(parentsWithin(tree, kept));
  // Ports shift where siblings are left out.
  const portTo = new Int32Array(tree.size);
  part.children.forEach((v, index) => {
    portTo[kept[v]] = 1 + index - part.childStart[part.parents[v]];
  });
  return {
    tree: part,
    kept,
    runs: openings.map((run, index) => ({ ...run, routes: routesBy(portTo, timelines[index]) })),
  };
}

function opening(run: Moves, mostMoves: number): Moves {
  const all = turnsIn(run);
  const turns: number[] = [];
  const lengths: number[] = [];
  for (let i = 0, left = mostMoves; i < all.length && left > 0; i += 2) {
    const [agent, moves] = [all[i], Math.min(all[i + 1], left)];
    if (moves > 0) turns.push(agent, moves);
    if (moves > 0) lengths[agent] = (lengths[agent] ?? 0) + moves;
    left -= moves;
  }
  return {
    routes: Array.from(lengths, (length = 0, agent) =>
      Array.from({ length }, (_, i) => run.routes[agent][i]),
    ),
    turns,
    marks: run.marks?.filter(({ step }) => step <= mostMoves),
  };
}

function routesBy(portTo: Int32Array, { tree, agents, movers, arrivals }: Timeline): number[][] {
  const routes = Array.from({ length: agents }, (): number[] => []);
  const positions = new Int32Array(agents);
  movers.forEach((agent, move) => {
    const v = arrivals[move];
    routes[agent].push(tree.parents[v] === positions[agent] ? portTo[v] : 0);
    positions[agent] = v;
  });
  return routes;
}
