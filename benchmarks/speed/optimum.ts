// The solver's brackets after a fixed time, and its speed beside HiGHS. An argument sets the trees' seed.
import { createRandom, type Instance, type Tree, treeFromParents } from '@treemax/core';
import { generate } from '@treemax/instance-zoo/generators';
import { type Bounds, checkCertificate, solve } from '@treemax/offline-opt';
import { solveIntegerProgram } from '../../packages/offline-opt/test/integer-program.ts';
import { judged, printTable } from './report.ts';

interface Timed extends Bounds {
  readonly seconds: number;
  /** The width of the bracket, in percent of its lower end. */
  readonly gap: number;
  /** The longest that the solver went without asking whether to stop, in milliseconds. */
  readonly silence: number;
}

const HEADER = ['tree', 'n, k, B', 'bracket', 'gap', 'time'];
const seed = Number(process.argv[2] ?? 0);

/** Solves as `treemax opt --time` does, and then checks the certificate. The routes are written out after the stop. */
function solveFor(instance: Instance, limit: number): Timed {
  const start = performance.now();
  let [lastAsked, silence] = [start, 0];
  const shouldStop = (): boolean => {
    const now = performance.now();
    silence = Math.max(silence, now - lastAsked);
    lastAsked = now;
    return now - start >= 1000 * limit;
  };
  const { certificate } = solve(instance, { effort: Infinity, shouldStop });
  const seconds = (performance.now() - start) / 1000;
  const { lower, upper } = checkCertificate(instance, certificate);
  return { lower, upper, seconds, gap: (100 * (upper - lower)) / lower, silence };
}

const atMost = (figure: number, most: number, unit: string): string =>
  judged(`${figure.toFixed(2)}${unit} (at most ${most})`, figure <= most);

function rowOf(
  name: string,
  instance: Instance,
  found: Timed,
  mostGap: number,
  mostSeconds?: number,
): string[] {
  const { tree, agents, budget, roundTrip } = instance;
  return [
    name,
    `${tree.size}, ${agents}, ${budget}${roundTrip ? ', round trips' : ''}`,
    `${found.lower} to ${found.upper}`,
    atMost(found.gap, mostGap, '%'),
    mostSeconds ? atMost(found.seconds, mostSeconds, ' s') : `${found.seconds.toFixed(1)} s`,
  ];
}

/** These are beyond the knapsack's reach. */
function largeTrees(): void {
  const rows = Object.entries({ recursive: 1, uniform: 12 }).map(([name, mostGap]) => {
    const instance = { tree: generate(name, { vertices: 1e6 }, seed), agents: 100, budget: 10_000 };
    const found = solveFor(instance, 10);
    const memory = atMost(process.resourceUsage().maxRSS / 1000, 1000, ' MB');
    return [...rowOf(name, instance, found, mostGap, 10.5), memory, `${found.silence.toFixed(0)} ms`];
  });
  printTable(
    'A million vertices, 10 s each',
    [...HEADER, 'peak memory so far', 'longest between polls'],
    rows,
  );
}

function middlingTrees(): void {
  const generators: Record<string, Record<string, number>> = {
    uniform: { vertices: 3000 },
    recursive: { vertices: 3000 },
    'uniform-maze': { width: 55, height: 55 },
    'dfs-maze': { width: 55, height: 55 },
    corridors: { vertices: 3000 },
    comb: { teeth: 100, length: 29 },
  };
  const gaps: number[] = [];
  const rows = Object.entries(generators).flatMap(([name, parameters]) =>
    [300, 150, 80, 200].map((budget, i) => {
      const instance = { tree: generate(name, parameters, seed), agents: [8, 16, 32, 32][i], budget };
      const found = solveFor(instance, 5);
      gaps.push(found.gap);
      return rowOf(name, instance, found, 3);
    }),
  );
  gaps.sort((a, b) => a - b);
  const median = atMost((gaps[(gaps.length - 1) >> 1] + gaps[gaps.length >> 1]) / 2, 0.5, '%');
  const closed = gaps.filter((gap) => gap === 0).length;
  printTable(
    `About 3,000 vertices, 5 s each: ${closed} close, and the median gap is ${median}`,
    HEADER,
    rows,
  );
}

/** Each corridor starts where `start` says, given the root and the ends of the corridors before it. */
function treeOf(lengths: readonly number[], start: (ends: readonly number[]) => number = () => 0): Tree {
  const [parents, ends] = [[-1], [0]];
  for (const length of lengths) {
    let v = start(ends);
    for (let i = 0; i < length; i++) v = parents.push(v) - 1;
    ends.push(v);
  }
  return treeFromParents(parents);
}

function longCorridors(): void {
  const random = createRandom(seed);
  const cave = (passages: number, meanLength: number): Tree =>
    treeOf(
      Array.from({ length: passages }, () => 1 - meanLength * Math.log(1 - random())),
      (ends) => ends[ends.length - 1 - Math.floor(random() * Math.min(ends.length, 40))],
    );
  const cases: [name: string, tree: Tree, agents: number, oneWay: number, roundTrip: number][] = [
    ['3 legs of 3,000', treeOf([3000, 3000, 3000]), 2, 6000, 8000],
    ['9 legs', treeOf(Array.from({ length: 9 }, () => 1000 + 4000 * random())), 4, 9000, 13_000],
    ['60 passages', cave(60, 1000), 5, 17_000, 24_000],
    ['500 passages', cave(500, 150), 12, 10_000, 14_000],
    ['500 passages, finer', cave(500, 1500), 24, 60_000, 90_000],
  ];
  const rows = cases.flatMap(([name, tree, agents, ...budgets]) =>
    budgets.map((budget, rule) => {
      const instance = { tree, agents, budget, roundTrip: rule === 1 };
      return rowOf(name, instance, solveFor(instance, 9), 1);
    }),
  );
  printTable('Long corridors, 9 s each', HEADER, rows);
}

/** HiGHS gets the plain integer program. */
function besideHighs(): void {
  const sizes = [
    [40, 3, 16],
    [60, 4, 20],
    [100, 4, 30],
    [200, 6, 40],
    [500, 8, 60],
  ];
  const instanceOf = (name: string, [vertices, agents, budget]: number[], treeSeed: number): Instance => ({
    tree: generate(name, { vertices }, treeSeed),
    agents,
    budget,
  });
  // Both solvers are warmed up, on other trees.
  solveIntegerProgram(instanceOf('uniform', sizes[0], seed + 1), 2);
  for (let other = 1; other <= 50; other++) solveFor(instanceOf('uniform', sizes[1], seed + other), 0.1);

  const rows = ['uniform', 'corridors'].flatMap((name) =>
    sizes.map((size) => {
      const instance = instanceOf(name, size, seed);
      const { lower, upper, seconds } = solveFor(instance, 20);
      const start = performance.now();
      const { visited, proven } = solveIntegerProgram(instance, 20);
      const theirSeconds = (performance.now() - start) / 1000;
      const agree = proven ? lower === visited && upper === visited : visited <= upper;
      return [
        `${name} ${size.join(', ')}`,
        proven ? `${visited} in ${theirSeconds.toFixed(2)} s` : `found ${visited}`,
        judged(`${lower} to ${upper} in ${(1000 * seconds).toFixed(1)} ms`, agree),
        proven ? judged((theirSeconds / seconds).toFixed(0), theirSeconds / seconds >= 50) : '',
      ];
    }),
  );
  const header = ['tree n, k, B', 'HiGHS', 'treemax', 'times as fast (at least 50)'];
  printTable('Time to a proven optimum, at most 20 s', header, rows);
}

// The large trees go first, as the peak of memory is that of the whole process.
largeTrees();
middlingTrees();
longCorridors();
besideHighs();
