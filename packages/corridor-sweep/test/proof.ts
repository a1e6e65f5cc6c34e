import { type Instance, type KnownTree, play } from '@treemax/core';
import { sweep } from '../src/sweep.ts';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The sweep alone, with each agent's turn in the letters of the proof. */
function record(instance: Instance) {
  let map: KnownTree;
  const explore = (team) => {
    map = team.reachable;
    sweep(team, { banking: false });
  };
  const { marks, log } = play({ id: 'sweep', name: 'Sweep', roundTrips: true, explore }, instance);
  const positions = new Array(instance.agents).fill(0);
  const edges = positions.map((): number[] => []);
  let [agent, nextNew] = [0, 1];
  for (const port of log) {
    if (port < 0) agent = ~port;
    else positions[agent] = port === 0 ? map.parent(positions[agent]) : map.child(positions[agent], port);
    if (positions[agent] === nextNew) edges[agent].push(nextNew++);
  }
  const turns = Array.from({ length: marks.length / 2 }, (_, i) => {
    const { label, vertices } = marks[2 * i + 1];
    const t = map.depth(marks[2 * i].vertices[0]);
    return { t, b: map.depth(vertices[0]), label, place: vertices[1], edges: edges[i] };
  });
  return { map, turns };
}

/**
 * Computes d, U, the prices and X from the explored tree, and throws the name of the first claim in the proof of
 * Theorem 2 that fails. An edge goes by its lower end. Returns the agents by kind, and the bound of step 2.
 */
export function checkProof(instance: Instance) {
  const claim = (name: string, smaller: number, larger: number) => {
    if (!(smaller <= larger + 1e-9)) throw new Error(`${name}: ${smaller} > ${larger}`);
  };
  const { map, turns } = record(instance);
  const [k, L, A] = [instance.agents, instance.budget >> 1, map.size - 1];
  const vertices = Array.from({ length: map.size }, (_, v) => v);
  const forks = vertices.filter((v) =>
    Array.from({ length: map.childCount(v) }, (_, i) => map.child(v, i + 1)).includes(undefined),
  );
  if (forks.length === 0) return { A, bound: A, diggers: 0, content: 0, lost: 0 };
  const d = Math.min(...forks.map((v) => map.depth(v)));
  const P = L - d;
  claim('Every agent had a turn', k, turns.length);
  for (const [i, { t }] of turns.entries()) claim('t never falls', t, turns[i + 1]?.t ?? d);

  const diggers = turns.filter(({ label, b }) => label === 'out of steps' && b <= d);
  const content = turns.filter(({ label }) => label === 'content');
  for (const { b, edges } of diggers) claim('A digger explores G edges', Math.abs(edges.length - (L - b)), 0);
  claim('Step 1', k, 2 * diggers.length + content.length);

  const U = new Set([0]);
  for (const { place } of diggers)
    for (let v = place; v > 0; v = map.parent(v)) if (map.depth(v) <= d) U.add(v);
  const h = [];
  for (const v of vertices) h[v] = U.has(v) ? map.depth(v) : h[map.parent(v)];
  const price = (v: number) => (U.has(v) ? 0 : P / (L - h[v]));
  for (const v of forks) claim('Step 2: an unexplored edge has the price 1', d, h[v]);
  const X = sum(vertices.map(price));

  for (const { t, edges } of content) {
    claim('Step 3: a content agent explores half', (L - t) / 2, edges.length);
    claim('Step 3: a content agent adds', P / 2, sum(edges.map(price)));
  }
  for (const { t, b, edges } of diggers) {
    claim('Step 3: a digger has P edges outside U', P, edges.filter((v) => !U.has(v)).length);
    const fromHigher = edges.filter((v) => !U.has(v) && h[v] < b).length;
    claim('Step 3: a digger has few edges from higher vertices', 2 * fromHigher + 1, L - t);
    claim('Step 3: a digger adds', P ** 2 / (L - b) - (b - t) / 2, sum(edges.map(price)));
  }
  claim(
    'Step 3: the walks down',
    sum(diggers.map(({ t, b }) => b - t)),
    sum(diggers.map(({ b }) => L - b - P)),
  );

  const terms =
    sum(diggers.map(({ b }) => 2 * P - P ** 2 / (L - b) + (L - b - P) / 2)) + (content.length * P) / 2;
  claim('Step 4: the sum', k * P - X, terms);
  claim('Step 4: the ratio', terms, (17 / 16) * A);
  const lost = k - diggers.length - content.length;
  return { A, bound: k * P + A - X, diggers: diggers.length, content: content.length, lost };
}
