import { limits, type Resources } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';
import type { Dice } from './dice.ts';
import type { Candidate, Judge } from './judges.ts';
import { mutate } from './mutate.ts';
import { type Shape, vertexCount, withinSight } from './shape.ts';
import { familiesFor } from './starts.ts';

export interface Search {
  readonly judge: Judge;
  readonly dice: Dice;
  readonly resources: Resources;
  /** The fraction of the search that goes to drawing starts. */
  readonly sampling: number;
  /** Rises from 0, and the search ends at 1. */
  progress(): number;
  /** Sees every candidate that was scored to the end. */
  onScore(candidate: Candidate): void;
}

/** One run of annealing: its current shape, and the best shape that it has met. */
interface Line {
  current: Candidate;
  best: Candidate;
}

/** A step that loses this fraction of the ratio is taken about one time in three, at the start of a round. */
const TEMPERATURE = 0.01;
/** What a part costs, as a fraction of the ratio. Without it, idle parts would soak up the mutations. */
const PART_COST = 0.0003;

/** Anneals the best start of each family, then the better half of the results, and so on down to one. */
export function search(context: Search, starts: readonly Candidate[]): void {
  let lines = sample(context)
    .concat(starts)
    .map((start): Line => ({ current: start, best: start }));
  const rounds = Math.ceil(Math.log2(lines.length)) + 1;
  for (let round = 0; round < rounds; round++) {
    lines.forEach((line, i) => {
      const fraction = (round + (i + 1) / lines.length) / rounds;
      anneal(context, line, context.sampling + (1 - context.sampling) * fraction);
    });
    lines = betterHalf(lines);
  }
}

/** Lines with equal ratios have mostly found the same tree, so all but one of them go to the back. */
function betterHalf(lines: readonly Line[]): Line[] {
  const sorted = lines.toSorted((a, b) => b.best.ratio - a.best.ratio);
  const repeats = sorted.filter((line, i) => line.best.ratio === sorted[i - 1]?.best.ratio);
  const distinct = sorted.filter((line) => !repeats.includes(line));
  return distinct.concat(repeats).slice(0, Math.ceil(lines.length / 2));
}

function sample(context: Search): Candidate[] {
  const families = familiesFor(context.resources);
  const best: Candidate[] = [];
  for (let draw = 0; context.progress() < context.sampling; draw++) {
    const i = draw % families.length;
    const bar = best[i]?.ratio ?? 0;
    const candidate = attempt(context, families[i](context.dice), bar, mostVertices(context.resources));
    if (candidate && candidate.ratio > bar) best[i] = candidate;
  }
  return best.flat();
}

function anneal(context: Search, line: Line, until: number): void {
  const { dice, progress } = context;
  const from = progress();
  line.current = line.best;
  const room = Math.max(mostVertices(context.resources), vertexCount(line.best.shape));
  for (let now = from; now < until; now = progress()) {
    const { current } = line;
    const shape = mutate(current.shape, dice);
    const temperature = (TEMPERATURE * (until - now)) / (until - from);
    const tolerance = -temperature * Math.log(1 - dice.random());
    const bar = current.ratio * Math.exp(PART_COST * (shape.length - current.shape.length) - tolerance);
    const candidate = attempt(context, shape, bar, room);
    if (!candidate || candidate.ratio < bar) continue;
    line.current = candidate;
    if (candidate.ratio > line.best.ratio) line.best = candidate;
  }
}

function attempt(
  { judge, resources, onScore }: Search,
  draft: Shape,
  bar: number,
  room: number,
): Candidate | undefined {
  const shape = withinSight(draft, reachOf(resources));
  if (vertexCount(shape) > room) return undefined;
  const candidate = judge.score(shape, bar);
  if (candidate) onScore(candidate);
  return candidate;
}

/** Room for several times what the team can visit, since decoys must outnumber a randomized strategy's tries. */
function mostVertices({ agents, budget }: Resources): number {
  return Math.min(8 * agents * (budget + 1) + 500, limits.vertices / 2);
}
