import assert from 'node:assert/strict';
import type { Instance } from '@treemax/core';
import { solve } from '@treemax/offline-opt';
import type { Heuristic } from '../src/index.ts';
import { type Pair, State } from './definitions.ts';
import { record } from './record.ts';

const RHO = 600 / 203;
const atLeast = (more: number, less: number, what: string) =>
  assert(more >= less - 1e-9, `${what}: ${more} < ${less}`);

/**
 * Follows a run through docs/proofs/below-three.md. It takes only the free choices from the run, checks that all
 * else is as the text says, and asserts each lemma. Returns the names of the cases that the run went through.
 */
export function audit(steer: Heuristic['steer'], instance: Instance, seed: number): Set<string> {
  const { agents: k, budget: B } = instance;
  const { events, map } = record(steer, instance, seed);
  const state = new State(map, B);
  const { depths } = state;
  const seen = new Set<string>();
  let phase = 1;
  let cursor = 0;

  function next(kind: string, agent?: number) {
    const event = events[cursor++];
    assert.deepEqual([event?.kind, event?.agent], [kind, agent], 'the next event');
    return event.vertices;
  }

  function release(agent: number) {
    if (!state.counts.some((_, v) => state.hasUnexploredPort(v))) return;
    for (const v of next('release', agent)) state.visit(v);
    assert(!state.recount().any, 'the heuristic lowers no count');
  }

  function search(top: number, way: number[]) {
    const agent = state.used++;
    const { C } = state;
    const length = way.length;
    const onWays = new Set(state.ways.flat());
    const isFree = (edge: number) => !state.trunk.has(edge) && !onWays.has(edge) && state.isOpen(edge);
    const hasFreeEdge = (v: number) => state.hasPendingPort(v) || state.children(v).some(isFree);
    const areaIsOpen = () => (length > 0 && state.isOpen(way[0])) || hasFreeEdge(top);

    if (areaIsOpen()) for (const v of state.path(0, top)) assert.equal(next('move', agent)[0], v);
    let at = top;
    for (let energy = B - depths[top]; energy > 0 && areaIsOpen(); energy--) {
      const [to] = next('move', agent);
      if (state.hasPendingPort(at)) assert(to === state.size, 'move 1 prefers a pending edge');
      else if (hasFreeEdge(at)) assert(state.parents[to] === at && isFree(to), 'move 1');
      else {
        const onward = way.find((edge) => state.parents[edge] === at && state.isOpen(edge));
        assert.equal(to, onward ?? state.parents[at], 'moves 2 and 3');
      }
      state.visit(to);
      at = to;
    }

    const fails = areaIsOpen();
    if (fails) {
      const p = state.path(top, at);
      const shared = p.filter((edge) => way.includes(edge));
      for (const edge of shared) state.trunk.add(edge);
      state.pairs.push({
        top: shared.at(-1) ?? top,
        ways: [way.splice(0).slice(shared.length), p.slice(shared.length)],
      });
    }
    assert(!state.recount().any, 'Lemma 2: a search lowers no count');
    atLeast(state.C - C, fails ? B - depths[top] : length, 'Lemma 2');
    return fails ? 'fails' : 'succeeds';
  }

  function step() {
    const [top, ...ends] = events[cursor].vertices;
    const isChosen = (pair: Pair) =>
      pair.top === top &&
      ends.every((end) => pair.ways.some((way) => (way.at(-1) ?? top) === end)) &&
      pair.ways.every((way) => ends.includes(way.at(-1) ?? top));
    const pair = state.pairs.find(isChosen);
    assert(pair && depths[top] === state.highestDepth, 'a step takes a highest pair');
    state.pairs.splice(state.pairs.indexOf(pair), 1);
    const [longer, shorter] = ends.map((end) => state.path(top, end));
    atLeast(longer.length, shorter.length, 'the shorter way');

    const kind = phase === 2 || shorter.length <= state.scale / 3 ? 'follow' : 'split';
    next(kind === 'split' ? 'split-pair' : kind);
    if (kind === 'split') state.splits++;
    const { C, used } = state;
    state.held = kind === 'split' ? [longer, shorter] : [longer];
    assert(!state.recount().two, 'a count of 2 never falls');
    const endings = state.held.map((way) => search(top, way));
    seen.add(`phase ${phase}: ${kind} ${endings.sort().join(', ')}`);
    atLeast(state.C, C, 'a step does not lower C');
    if (phase === 2 && endings[0] === 'fails')
      assert(state.C - C > (4 * state.scale) / 5, 'a Follow of phase 2');
    assert(state.used <= k, 'a step has its agents');

    if (phase === 1 && state.pairs.length > 0) {
      const scale = B - state.highestDepth;
      atLeast(state.scale, scale, 'the scale never rises');
      if (scale < state.scale) seen.add('the scale falls');
      state.M = Math.floor((state.M * scale) / state.scale);
      state.scale = scale;
    }
    for (let agent = used; agent < state.used; agent++) release(agent);
  }

  function checkBetweenSteps() {
    const { scale: s, U, C, trunk } = state;
    for (const t of [0, ...trunk]) {
      const hasOpenBranch =
        state.hasPendingPort(t) || state.children(t).some((edge) => !trunk.has(edge) && state.isOpen(edge));
      assert(!hasOpenBranch || state.pairs.some(({ top }) => top === t), 'Lemma 1');
    }
    const firstEdges = state.ways.flatMap((way) => way.slice(0, 1));
    assert.equal(new Set(firstEdges).size, firstEdges.length, 'no branch holds two ways');
    const trunkDepths = [0];
    for (let v = 0; v < state.size; v++) {
      if (v > 0) trunkDepths[v] = trunk.has(v) ? depths[v] : trunkDepths[state.parents[v]];
      if (trunkDepths[v] < B - s)
        assert((v === 0 || state.counts[v] === 2) && !state.hasUnexploredPort(v), '(★)');
    }
    if (state.used >= 2) {
      if (phase === 1) atLeast(U, (2 * state.N) / 3, 'Lemma 3');
      assert(state.pairs.length <= 1 + state.splits && 1 + state.splits <= state.used / 2, '(1)');
    }
    atLeast(C, s * U + (4 * [...trunk].filter((edge) => depths[edge] <= B - s).length) / 3, 'Lemma 4');
    atLeast(s * U, state.M, 'M ≤ sU');
  }

  /** Lemmas 5 and 6, for a moment and the final map. */
  function checkOptimum({ s, U, g, trunk }: ReturnType<State['snapshot']>, lambda: number) {
    const mu = lambda / s;
    atLeast(((RHO - 1 + mu) * U) / 2 - mu * (1 - mu) * g, mu * k, '(2)');
    const R = new Set(trunk.filter((edge) => depths[edge] <= B - s));
    const T = R.size;
    for (let v = 0; v < map.size; v++) {
      if (!state.hasUnexploredPort(v)) continue;
      atLeast(depths[v], B - lambda, 'the supposition of Lemma 5');
      for (const edge of state.path(0, v).slice(0, B - lambda)) R.add(edge);
    }
    const P = [...R].filter((edge) => !trunk.includes(edge)).length;
    atLeast(g * (s - lambda), R.size - T - P, 'the deeper trunk edges');
    let X = 0;
    const edgesOfRAbove = [0];
    for (let edge = 1; edge < map.size; edge++) {
      edgesOfRAbove[edge] = edgesOfRAbove[state.parents[edge]] + Number(R.has(edge));
      if (!R.has(edge)) X += 1 / (B - edgesOfRAbove[edge]);
    }
    atLeast(ALG, (s * U) / 2 + (2 * T) / 3 + P / 2, '(3)');
    atLeast(X, U / 2 - (T + g * (s - lambda) + P / 2) / s, '(4)');
    atLeast(ALG + lambda * (k - X), OPT, 'Lemma 5');
  }

  const ALG = map.size - 1;
  // These routes are not always the best, so the checks on OPT are of a lower bound on it.
  const OPT = solve(instance, { effort: 0 }).lower - 1;
  let endOfPhase1: ReturnType<State['snapshot']> | undefined;
  let outcome: string | undefined;
  while (outcome === undefined) {
    const isPending = state.isOpen(0);
    if (phase === 1 && !isPending) outcome = 'all is explored';
    else if (k === 1 && state.used === 1) outcome = 'one agent';
    else {
      checkBetweenSteps();
      const { M, C, N, scale: s, used } = state;
      const canStep = isPending && used < k;
      if (canStep && 300 * (M + 2 * (state.size - 1) - C) >= 203 * k * s) {
        next('safe');
        for (let edge = 1; edge < state.size; edge++) state.book(edge, 2);
        outcome = `safe in phase ${phase}`;
      } else if (phase === 1 && used >= 2 && N >= (37 * k) / 40) {
        if (canStep) next('horizon');
        assert(N < (37 * k) / 40 + 3 && state.pairs.length <= N / 3, 'the end of phase 1');
        endOfPhase1 = state.snapshot();
        state.horizon = B - s + Math.ceil(s / 5);
        phase = 2;
        assert(!state.recount().any, 'the horizon lowers no count');
      } else if (!canStep) {
        outcome = `${isPending ? 'an' : 'no'} edge is pending${used > endOfPhase1.N - endOfPhase1.g ? ' after steps of phase 2' : ''}`;
      } else if (phase === 1 && 3 * M >= 2 * s * (N + 1)) {
        next('credit');
        seen.add('credit');
        release(state.used++);
      } else step();
    }
  }

  const last = state.snapshot();
  if (events[cursor]?.kind === 'swept') next('swept');
  while (state.used < k && cursor < events.length)
    for (const v of next('release', state.used++)) state.visit(v);
  assert.equal(cursor, events.length, 'nothing else happens');
  assert(state.used === k || map.openPortCount(0) === 0, 'all agents are released');
  if (outcome.startsWith('no edge')) checkOptimum(endOfPhase1, B - state.horizon);
  else if (/^(an edge|safe)/.test(outcome)) checkOptimum(last, last.s);
  atLeast(RHO * ALG, OPT, 'Theorem 2');
  return seen.add(outcome);
}
