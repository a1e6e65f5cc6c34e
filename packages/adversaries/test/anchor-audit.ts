import assert from 'node:assert/strict';
import { childCount, type Duel, neighbour } from '@treemax/core';
import type { Parameters } from '../src/anchor/parameters.ts';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/**
 * Follows a duel through docs/proofs/lower-bound.md, from its moves and its frozen tree alone. It checks each
 * vertex against the rules, asserts each lemma, and returns the names of the cases that the game went through.
 */
export function auditAnchor({ run, tree, lower }: Duel, parameters: Parameters): Set<string> {
  const { k, B, t, c } = parameters;
  const [n, l] = [(k + 1) / 2, Math.ceil(Math.sqrt(B + 2 * c * k))];
  const delta = Math.floor((B + 2 * c * k) / l) + 2;
  const [g, X] = [2 * t + 1.5 * c, (t - c / 2) / 4];
  const { parents, depths } = tree;
  const seen = new Set<string>();
  const ancestorAt = (v: number, depth: number) => {
    let ancestor = v;
    while (depths[ancestor] > depth) ancestor = parents[ancestor];
    return ancestor;
  };
  const isBelow = (v: number, top: number) => ancestorAt(v, depths[top]) === top;

  const gadgets = Array.from({ length: n }, () => ({
    homeOf: [],
    retired: false,
    finds: [] as number[],
    helperFinds: 0,
    paid: 0,
    anchor: undefined,
    main: undefined,
    depth: 0,
    /** The vertices behind its unexplored ports. */
    unexplored: new Set<number>(),
  }));
  for (let port = 1; port <= n; port++) gadgets[port - 1].unexplored.add(neighbour(tree, 0, port));
  const gadgetOf = new Int32Array(tree.size);
  const legOf = new Int32Array(tree.size);
  for (let v = 1; v < tree.size; v++) {
    gadgetOf[v] = parents[v] === 0 ? tree.children.indexOf(v) : gadgetOf[parents[v]];
    legOf[v] = depths[v] === t + 1 ? v : legOf[parents[v]];
  }
  const agents = Array.from({ length: k }, () => ({
    at: 0,
    energy: B,
    hubs: [],
    descentsAtHome: 0,
    cheapAbroad: 0,
    cheapAsGuest: 0,
    foundOrPaidAsGuest: 0,
    isStuck: false,
  }));
  const spent = new Set<number>();
  const anchorLegs = new Set<number>();

  function ruleFor(gadget, role: string, v: number, energy: number, ports: number): [string, number] {
    const height = depths[v] - t;
    if (spent.has(legOf[v])) return ['1: spent', 0];
    if (role === 'helper') return ['1: helper', 0];
    if (role === 'guest') return energy >= height && height >= l ? ['2: leaf', 0] : ['2: child', 1];
    if (gadget.finds.length < c - 1) return ['3', 1];
    if (ports === 1) return [gadget.anchor === undefined ? '4: first' : '4: again', 2];
    assert(gadget.anchor !== undefined && isBelow(v, gadget.anchor), 'rules 5 and 6 have an anchor');
    if (parents[v] === gadget.anchor) return ['5', 1];
    gadget.main ??= ancestorAt(v, depths[gadget.anchor] + 1);
    if (!isBelow(v, gadget.main)) return ['6: aside', 0];
    return energy >= depths[v] - depths[gadget.anchor] ? ['6: child', 1] : ['6: too far', 0];
  }

  function find(agent, gadget, role: string, v: number) {
    const leg = legOf[v];
    const portsOfLeg = () => [...gadget.unexplored].filter((w) => legOf[w] === leg);
    const [rule, children] = ruleFor(gadget, role, v, agent.energy, portsOfLeg().length);
    seen.add(`rule ${rule}`);
    assert.equal(childCount(tree, v), children, `rule ${rule}`);
    visit(gadget, v);
    if (children === 2) {
      [gadget.anchor, gadget.main] = [v, undefined];
      anchorLegs.add(leg);
    }
    if (role === 'owner') gadget.finds.push(v);
    if (role === 'helper') gadget.helperFinds++;
    if (role === 'guest') agent.foundOrPaidAsGuest++;
    if (role !== 'owner' && children === 0 && !spent.has(leg)) {
      spent.add(leg);
      const paid = role === 'guest' ? gadget.finds.filter((w) => isBelow(v, w)).length : 0;
      if (paid > 0) seen.add('a guest pays');
      gadget.paid += paid;
      agent.foundOrPaidAsGuest += paid;
    }

    const ports = portsOfLeg();
    if (!anchorLegs.has(leg)) assert.equal(ports.length, spent.has(leg) ? 0 : 1, 'Lemma 1(a)');
    else assert(ports.length <= 2 && ports.every((w) => isBelow(w, gadget.anchor)), 'Lemma 1(c)');
    if (role === 'owner' && gadget.finds.length >= c) {
      assert(childCount(tree, gadget.finds[c - 1]) === 2 && isBelow(v, gadget.finds[c - 1]), 'Lemma 1(b)');
    }
    assert(ports.length > 0 || spent.has(leg), 'Lemma 1(d)');
  }

  function visit(gadget, v: number) {
    gadget.unexplored.delete(v);
    gadget.depth = Math.max(gadget.depth, depths[v]);
    for (let port = childCount(tree, v); port > 0; port--) gadget.unexplored.add(neighbour(tree, v, port));
  }

  function arriveAtHub(agent, gadget) {
    assert(!agent.isStuck, 'Lemma 2(b)');
    if (agent.hubs.at(-1) !== gadget) {
      assert(agent.hubs.push(gadget) <= 2, 'Lemma 2(c): at most two hubs');
      if (agent.hubs.length === 1) gadget.homeOf.push(agent);
      else assert(agent.energy <= 2 * c - 2 * agent.descentsAtHome, 'Lemma 2(c): the energy abroad');
    }
    if (gadget.homeOf[0] === agent && gadget.finds.length >= c) gadget.retired = true;
  }

  let agent = agents[0];
  for (const port of run.log) {
    if (port < 0) {
      agent = agents[~port];
      continue;
    }
    const v = neighbour(tree, agent.at, port);
    agent.at = v;
    agent.energy--;
    if (v === 0) continue;
    const gadget = gadgets[gadgetOf[v]];
    if (depths[v] === t) arriveAtHub(agent, gadget);
    if (depths[v] <= t && gadget.unexplored.has(v)) {
      assert.equal(childCount(tree, v), depths[v] === t ? delta : 1, 'a stem and its hub');
      visit(gadget, v);
    }
    if (depths[v] <= t || port === 0) continue;
    const rank = gadget.homeOf.indexOf(agent);
    const role = rank > 0 ? 'helper' : rank === 0 && !gadget.retired ? 'owner' : 'guest';
    const isCheap = agent.energy >= depths[v] - t;
    assert(!(isCheap && agent.isStuck), 'Lemma 2(b)');
    agent.isStuck = !isCheap;
    if (rank >= 0) agent.descentsAtHome++;
    else if (isCheap) agent.cheapAbroad++;
    if (role === 'guest' && isCheap) agent.cheapAsGuest++;
    if (gadget.unexplored.has(v)) find(agent, gadget, role, v);
  }

  for (const { cheapAbroad, descentsAtHome, foundOrPaidAsGuest, cheapAsGuest } of agents) {
    assert(cheapAbroad <= Math.max(c - descentsAtHome, 0), 'Lemma 2(c): cheap descents abroad');
    assert(foundOrPaidAsGuest <= cheapAsGuest + l, 'Lemma 4');
  }
  let [bills, o, U] = [0, 0, 0];
  for (const { homeOf, finds, retired, depth, paid, helperFinds, unexplored } of gadgets) {
    const [j, Z, isOpen] = [homeOf.length, finds.length, unexplored.size > 0];
    if (j < 2) assert(Math.min(...[...unexplored].map((v) => depths[v] - 1)) <= t + l - 1, 'Lemma 3');
    const kind = Z < c ? 'brief' : retired ? 'retired' : 'committed';
    const u = kind === 'committed' ? g - t + 4 - Z : c / 2;
    if (kind === 'committed') assert(u >= 0 && depth >= g - 5 * u, 'Lemma 5');
    const bill = t + Z + sum(homeOf.map(({ cheapAsGuest }) => cheapAsGuest)) - paid;
    assert(bill <= (j - 2) * c + g + 4 + (isOpen ? c : -u), 'Lemma 6');
    assert(helperFinds <= delta + 1, "the helpers' finds");
    seen.add(`${isOpen ? 'open' : 'closed'}, ${kind}`);
    bills += bill;
    if (isOpen) o++;
    else U += u;
  }
  const [ALG, OPT] = [run.visited - 1, lower - 1];
  assert(ALG <= bills + n * (delta + 1) + k * l, '(1)');
  assert(ALG <= n * g + (o - 1) * c - U + n * (delta + 5) + k * l, '(2)');
  assert(OPT >= k * (B - t - l) + o * t + (n - o - 1) * X - 2 * U - n, '(3)');

  // At small sizes the terms in ℓ hide much in (3), so the routes are also held to what the text counts for each.
  const base = B - Math.min(...gadgets.flatMap(({ unexplored }) => [...unexplored].map((v) => depths[v])));
  const closed = gadgets.filter(({ unexplored }) => unexplored.size === 0).map(({ depth }) => depth);
  const firstOfEachPair = closed.sort((a, b) => b - a).slice(0, Math.floor(closed.length / 2));
  const gains = firstOfEachPair.map((p) =>
    p >= B - 2 * t ? Math.max(0, Math.floor((B + p) / 2) - base) : 0,
  );
  if (sum(gains) > 0) seen.add('a pair is toured');
  assert(OPT >= (k - o) * base + o * B + sum(gains), 'the routes');
  return seen;
}
