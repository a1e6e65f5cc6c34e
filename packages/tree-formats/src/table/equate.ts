import { Edges, type Graph, NamedGraph } from '../graph.ts';
import { errorOnLine, quoted } from '../messages.ts';
import { partsOf } from '../parts.ts';

/** Two names of one station. */
export interface Equation {
  readonly names: readonly [string, string];
  readonly line: number;
  /** How many edges come before it in the file. */
  readonly position: number;
}

/** Merges equated stations. A merged vertex keeps the name that came first, and `find` accepts all of its names. */
export function mergeEquated(graph: NamedGraph, equations: readonly Equation[]): Graph {
  const same = new Edges();
  for (const [first, second] of equations.map((equation) => fullNames(equation, graph))) {
    same.add(graph.vertex(first), graph.vertex(second));
  }
  const { partOf } = partsOf({ size: graph.size, edges: same });
  const merged = new NamedGraph();
  const vertices = partOf.map((part) => merged.vertex(graph.nameOf(part)));
  const { edges } = graph;
  for (let end = 0; end < 2 * edges.count; end++) edges.ends[end] = vertices[edges.ends[end]];
  return {
    size: merged.size,
    edges,
    root: vertices[graph.root ?? -1],
    nameOf: merged.nameOf,
    find: (name) => vertices[graph.find(name) ?? -1],
  };
}

/**
 * Completes the names of an equation. Therion writes a leg's stations in full, as `2@inlet.cave`, but equated stations
 * relative to the survey that equates them, as `2@inlet` or `2`. That survey contains the leg before the equation or,
 * in Therion before 6.3.2, perhaps the leg after it. We try each survey, and keep the one that gives known stations.
 */
function fullNames({ names, line, position }: Equation, graph: NamedGraph): readonly string[] {
  const { ends, count } = graph.edges;
  const [before, after] = [position - 1, position].map((edge) => {
    const path =
      edge >= 0 && edge < count
        ? graph
            .nameOf(ends[2 * edge])
            .split('@')[1]
            ?.split('.', 50)
        : [];
    return path?.map((_, depth) => path.slice(depth).join('.')) ?? [];
  });
  const within = (survey: string): string[] =>
    names.map((name) => {
      const [station, inner] = name.replace(/@\(null\)$/, '').split('@');
      return `${station}@${inner ? `${inner}.` : ''}${survey}`;
    });
  const readings = [names, ...[...new Set([...before, ...after])].map(within)];
  const known = readings.map((pair) => pair.filter((name) => graph.find(name) !== undefined).length);
  const [best, rival] = readings.filter((_, i) => known[i] === Math.max(...known));
  if (best === names || rival === undefined) return best;
  throw errorOnLine(
    line,
    `these equated stations may be ${quoted(best.join())} or ${quoted(rival.join())}. Write the right pair on this line, or export with Therion 6.3.2 or later.`,
  );
}
