// Small results, made by playing real strategies.
import { createHash } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { play, routesOf, summarize, turnsOf } from '@treemax/core';
import { leftDfs, twoEndedDfs } from '@treemax/dfs-baselines';
import { divideExplore } from '@treemax/divide-explore';
import { generate } from '@treemax/instance-zoo/generators';
import { offlineStrategy, solve } from '@treemax/offline-opt';
import { parseResults, parseRoutes } from '@treemax/results';
import { storeRoutes } from '@treemax/results/internal/stored-routes';

/** It would close the element around it, run a script, be a formula in CSV and a command in LaTeX. */
export const MARKUP = '=1+1</title></text><img src=x onerror="window.hacked=1"> & \\input{x}\u0007';
export const AWKWARD_ID = `../it's a/b?c#d%2F $(x) <b>`;

const hashOf = (...parts) => createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);

export const treeOf = (id, family, vertices, agents, budget, more = {}) => ({
  id,
  family,
  agents,
  budget,
  tree: generate(family === 'recursive' ? 'recursive' : 'uniform', { vertices }, vertices),
  ...more,
});

const wanderer = {
  id: 'wanderer',
  name: 'Wanderer',
  guarantee: 500,
  randomized: true,
  explore(team) {
    for (let agent = 0; agent < team.agents; agent++) {
      while (team.energy(agent) > 0) {
        const children = team.map.childCount(team.position(agent));
        team.move(agent, children === 0 ? 0 : 1 + Math.floor(team.random() * children));
      }
    }
  },
};

/** It claims a guarantee that it does not have, and breaks a rule when it has five agents. */
const boaster = {
  id: AWKWARD_ID,
  name: MARKUP,
  description: MARKUP,
  reference: MARKUP,
  guarantee: 1.01,
  explore(team) {
    team.mark(MARKUP, 0);
    team.move(0, team.agents === 5 ? 0 : 1);
  },
};

export const FIELD = [divideExplore, leftDfs, twoEndedDfs, wanderer, boaster];
export const TREES = [
  treeOf('uniform-a', 'uniform', 300, 6, 50, { regime: 'few' }),
  treeOf('uniform-b', 'uniform', 120, 12, 16, { regime: 'many', mirrors: true }),
  treeOf('recursive-a', 'recursive', 200, 5, 30, { regime: 'few' }),
  treeOf('recursive-b', 'recursive', 90, 10, 8, { regime: 'many' }),
  treeOf(AWKWARD_ID, MARKUP, 40, 3, 12, {
    description: MARKUP,
    source: { name: MARKUP, licence: MARKUP, url: 'javascript:window.hacked=1' },
  }),
  treeOf('ordered', 'paper', 50, 4, 12, { worstOnly: true }),
  treeOf('hunted-divide-explore-k8-b12', 'hunted', 60, 8, 12, { hunted: true }),
];

const LADDER = [
  { agents: 4, budget: 20, shape: 'near' },
  { agents: 8, budget: 400, shape: 'near' },
];
const TIMED_OUT = { status: 'failed', failure: { kind: 'timeout', message: 'Too slow.' } };
const ADVERSARIES = [
  { id: 'tight', name: 'Tight', explanation: ['Short paths come first.'], fixed: true },
  { id: AWKWARD_ID, name: MARKUP, explanation: [MARKUP], fixed: false },
].map((entry) => ({ ...entry, origin: entry.name, codeHash: hashOf(), argument: entry.id, sizes: LADDER }));

/** `extras` are the adversaries, a claim and a rejected module. */
export function siteData({
  strategies = FIELD,
  trees = TREES,
  offline = true,
  extras = true,
  roundTrip = false,
} = {}) {
  const files = new Map();
  // To the site, a mirrored run is any other run with a flag.
  const attempt = (strategy, instance, seed, { frozen, mirrored }) => {
    const key = hashOf(strategy.id, instance.id, seed, mirrored);
    try {
      const run = play(strategy, instance, { seed });
      const content = { ...run, roundTrip, routes: routesOf(run), turns: turnsOf(run).flat(), frozen };
      files.set(key, parseRoutes(storeRoutes(content)));
      const { visited, moves } = run;
      return { strategy: strategy.id, seed, key, status: 'completed', visited, moves, milliseconds: 0 };
    } catch (error) {
      const failure = { kind: 'illegal-move', message: `${error.message} ${MARKUP}` };
      return { strategy: strategy.id, seed, key, status: 'failed', failure };
    }
  };
  const solvedOf = (instance) => ({ ...instance, bracket: solve(instance, { effort: 0 }) });
  const solved = trees.map((instance) => solvedOf({ ...instance, roundTrip }));
  const runsOf = (strategy, instance, orientations) =>
    orientations.flatMap((mirrored) =>
      (strategy.randomized ? [0, 1] : [0]).map((seed) => ({
        ...attempt(strategy, instance, seed, { mirrored }),
        instance: instance.id,
        mirrored,
      })),
    );
  const runs = solved.flatMap((instance) => [
    ...(offline ? runsOf(offlineStrategy(instance.bracket.routes), instance, [false]) : []),
    ...strategies.flatMap((strategy) =>
      runsOf(strategy, instance, instance.mirrors ? [false, true] : [false]),
    ),
  ]);
  // And a duel is a run with its tree and offline routes frozen into its file.
  const adversaries = extras && !roundTrip ? ADVERSARIES : [];
  const duels = adversaries.flatMap(({ id, fixed }) =>
    LADDER.flatMap(({ agents, budget }) => {
      const tree = fixed
        ? generate('star-trap', { agents, budget })
        : generate('uniform', { vertices: 200 }, 1);
      const ground = solvedOf({ id: [id, agents], tree, agents, budget });
      const { lower, routes } = ground.bracket;
      return strategies.map((strategy) => ({
        ...attempt(strategy, ground, 0, { frozen: { parents: tree.parents, routes } }),
        ...(strategy === twoEndedDfs && agents === 8 && fixed && TIMED_OUT),
        adversary: id,
        agents,
        budget,
        lower,
      }));
    }),
  );
  const entryOf = ({ explore, ...strategy }, kind = strategy.guarantee ? 'proven' : 'heuristic') => ({
    randomized: false,
    ...strategy,
    kind,
    proofs:
      strategy.guarantee === 3
        ? [{ rule: 'one-way', ratio: 3, source: 'proof.md', moves: hashOf() }]
        : undefined,
    origin: `strategy-${strategy.id}`,
    version: '1.2.3',
    codeHash: hashOf(strategy.id),
  });
  const results = parseResults({
    format: 'treemax-results',
    version: 3,
    roundTrip,
    suite: { name: extras ? MARKUP : 'small', version: '1' },
    engine: { packages: { '@treemax/core': '1.2.3' }, codeHash: hashOf() },
    seeds: 2,
    strategies: [
      ...(offline ? [entryOf(offlineStrategy([]), 'offline')] : []),
      ...strategies.map((strategy) => entryOf(strategy)),
    ],
    rejected: extras ? [{ origin: MARKUP, failure: { kind: 'no-strategy', message: MARKUP } }] : [],
    instances: solved.map(({ tree, bracket: { lower, upper }, ...instance }) => ({
      hunted: false,
      description: 'A random tree.',
      ...instance,
      ...summarize(tree),
      treeArguments: [instance.id],
      hash: hashOf(instance.id),
      lower,
      upper,
    })),
    runs,
    duels,
    adversaries,
    ladder: LADDER,
  });
  const find = ({ id }) => solved.find((instance) => instance.id === id);
  return {
    results,
    claims: extras ? [CLAIM] : [],
    loadTree: (instance) => find(instance).tree,
    loadRoutes: (key) => files.get(key),
    loadCertificate: (instance) => JSON.stringify(find(instance).bracket.certificate),
  };
}

const CLAIM = {
  id: 'example',
  title: MARKUP,
  source: 'Nowhere',
  statement: MARKUP,
  holds: true,
  limit: 2,
  sizeLabel: MARKUP,
  claimedLabel: MARKUP,
  points: [
    { size: 2, label: 'k = 2', claimed: 1.5, measured: 1.6 },
    { size: 200, label: 'k = 200', claimed: 1.9 },
  ],
};

/** With the built package: the pages exist only there. */
export async function buildSite(data, options?) {
  const { writeSite } = await import('../dist/server/index.js');
  const folder = mkdtempSync(join(tmpdir(), 'treemax-site-'));
  await writeSite(data, folder, options);
  return folder;
}
