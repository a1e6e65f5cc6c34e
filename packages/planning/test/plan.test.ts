import { depthFirst, play, routesOf, treeFromParents } from '@treemax/core';
import { solve } from '@treemax/offline-opt';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawPlan, planRoutes, plotCoverage, siteOf, sizeFleet, waypointsCsv } from '../src/index.ts';
import { boundFromSteps } from '../src/search/upper-bound.ts';
import { missionOf, resourcesAt } from '../src/site/mission.ts';
import { stepsOf } from '../src/site/steps.ts';
import { nextValue } from '../src/sizing/next-value.ts';
import type { Scale } from '../src/sizing/scales.ts';
import { CLOSE, surveyOf, walk } from './walker.ts';

const searchers = {
  id: 'searchers',
  name: 'Searchers',
  roundTrips: true,
  explore(team) {
    for (let agent = 0; agent < team.agents; agent++) depthFirst(team, agent);
  },
};
const explorer = async (instance) => routesOf(play(searchers, instance));
const planOf = (passages, fleet, options?) => planRoutes(siteOf(surveyOf(passages)), fleet, options);

/** The first passage has a length, so that there is something to cover. */
const trees = (length: fc.Arbitrary<number>, maxLength: number) =>
  fc
    .array(fc.tuple(fc.nat(), length), { minLength: 1, maxLength, size: 'max' })
    .map((legs) => legs.map(([pick, size], i) => [pick % (i + 1), i + 1, i === 0 ? size + 1 : size]));
const lengths = fc.oneof(
  fc.integer({ min: 0, max: 4 }),
  fc.integer({ min: 1, max: 2000 }).map((n) => n / 100),
  fc.integer({ min: 1, max: 400 }).map(Math.sqrt),
);
const areOnePassage = ([a, b, length], [c, d, other]) =>
  [`${c} ${d}`, `${d} ${c}`].includes(`${a} ${b}`) &&
  Math.max(length, other) <= 1.05 * Math.min(length, other);
/** With loops, twin passages, and passages from a station to itself. */
const networks = fc
  .tuple(trees(lengths, 9), fc.array(fc.tuple(fc.nat(), fc.nat(), lengths), { maxLength: 4 }))
  .map(([tree, more]) => [
    ...tree,
    ...more.map(([a, b, length]) => [a % (tree.length + 1), b % (tree.length + 1), length + 0.003]),
  ])
  .filter((passages) => passages.every((p, i) => !passages.slice(0, i).some((q) => areOnePassage(p, q))));
const fleets = (battery: fc.Arbitrary<number>) =>
  fc.record({ agents: fc.integer({ min: 1, max: 4 }), battery, roundTrip: fc.boolean() });

/** What legal routes cover on a tree of whole lengths, walked in steps of one half. */
function achievable(passages, { agents, battery, roundTrip }) {
  const [parents, ends] = [[-1], [0]];
  for (const [from, to, length] of passages) {
    ends[to] = ends[from];
    for (let step = 0; step < 2 * length; step++) ends[to] = parents.push(ends[to]) - 1;
  }
  const instance = { tree: treeFromParents(parents), agents, budget: Math.floor(2 * battery), roundTrip };
  return (solve(instance, { effort: 0.02 }).lower - 1) / 2;
}

describe.each([
  ['with the map', undefined],
  ['without the map', explorer],
])('a plan %s', (_, explorer) => {
  test('fits the battery and covers what it says, when walked again on the true lengths', async () => {
    const batteries = fc.integer({ min: 1, max: 6000 }).map((n) => n / 100);
    await fc.assert(
      fc.asyncProperty(networks, fleets(batteries), async (passages, fleet) => {
        const plan = await planOf(passages, fleet, { explorer, effort: 0.01 });
        expect(plan.covered).toBeCloseTo(walk(surveyOf(passages), plan), 8);
        expect(plan.covered).toBeLessThanOrEqual(plan.upper);
        expect(plan.upper).toBeLessThanOrEqual(plan.total);
      }),
      { numRuns: 30 },
    );
  });

  test('can cover all of a loop', async () => {
    const triangle = [
      [0, 1, 3],
      [0, 2, 4],
      [1, 2, 5],
    ];
    const plan = await planOf(triangle, { agents: 2, battery: 30 }, { explorer });
    expect(plan).toMatchObject({ total: 12, covered: 12, loops: 1 });
    expect(walk(surveyOf(triangle), plan)).toBe(12);
  });

  test('ends inside the first passage if the battery is too small for it', async () => {
    const { covered, upper, routes } = await planOf(
      [[0, 1, 50]],
      { agents: 1, battery: 3, roundTrip: true },
      { explorer },
    );
    expect([covered, upper]).toEqual([1.5, 1.5]);
    expect(routes[0].waypoints).toEqual([
      { at: 's0' },
      { at: 's0', toward: 's1', offset: 1.5 },
      { at: 's0' },
    ]);
  });
});

test('rounding promises no more than the battery, and loses none of it', async () => {
  const legs = Array.from({ length: 100 }, (_, i) => [i, i + 1, 7.4]);
  expect(await planOf(legs, { agents: 1, battery: 500 })).toMatchObject({
    total: 740,
    covered: 500,
    upper: 500,
  });
  const tenths = [
    [0, 1, 0.1],
    [1, 2, 0.2],
  ];
  expect((await planOf(tenths, { agents: 1, battery: 0.3 })).routes[0].waypoints.at(-1)).toEqual({
    at: 's2',
  });
});

test('no routes exceed the bound, however coarse the steps behind it', () => {
  const units = fc.constantFrom(0.5, 1, 2, 3, 5, 7);
  fc.assert(
    fc.property(
      trees(fc.nat(12), 8),
      fleets(fc.integer({ min: 1, max: 40 })),
      units,
      (passages, fleet, length) => {
        const site = siteOf(surveyOf(passages));
        const mission = missionOf(site, fleet);
        const unit = site.ticks.ofPassage(length);
        const steps = stepsOf(site, mission.reach, unit, 'down');
        const { upper } = solve({ tree: steps.tree, ...resourcesAt(mission, unit) }, { effort: 0.02 });
        const bound = site.ticks.toLength(boundFromSteps(mission, steps, unit, upper - 1));
        expect(bound).toBeGreaterThanOrEqual(achievable(passages, fleet));
      },
    ),
    { numRuns: 300 },
  );
});

test.each([
  [[[0, 1]], /No passage has a length/],
  [
    [
      [0, 1, 2],
      [1, 2],
    ],
    /no length for 1 passage, such as the one from "s1" to "s2"/,
  ],
  [[[0, 1, -2]], /from "s0" to "s1" has the length -2/],
  [[[0, 1, 0]], /have the length 0 in all/],
])('refuses the lengths of %j', (passages, message) => {
  expect(() => siteOf(surveyOf(passages))).toThrow(message);
});

test('says what it leaves out', () => {
  const { notes } = siteOf(
    surveyOf([
      [0, 1, 2],
      [1, 0, 2],
      [2, 3, 7],
    ]),
  );
  expect(notes).toEqual([
    'Left out 1 repeat of a passage, with the same ends and a length within 5%. The longer length counts.',
    'Left out 1 passage, of 7 m in all, with no way from "s0".',
  ]);
});

test('a route fits the longer of two readings, and small differences do not add up', async () => {
  const readings = (...lengths) => lengths.map((length, i) => [i % 2, 1 - (i % 2), length]);
  const short = await planOf(readings(100, 102), { agents: 1, battery: 101 });
  expect(short).toMatchObject({ total: 102, covered: 101, loops: 0 });
  expect(short.routes[0].waypoints.at(-1)).toEqual({ at: 's0', toward: 's1', offset: 101 });
  expect(await planOf(readings(108, 100, 104), { agents: 1, battery: 1 })).toMatchObject({ total: 212 });
});

describe('sizing', () => {
  const star = siteOf(surveyOf(Array.from({ length: 10 }, (_, i) => [0, i + 1, 10])));

  test('finds the least number of robots, and the least battery', async () => {
    const robots = await sizeFleet(star, { coverage: 0.9, battery: 20, roundTrip: true });
    expect(robots).toMatchObject({ agents: 9, covered: 90, sizing: { enough: 9, tooLittle: 8 } });
    const battery = await sizeFleet(star, { coverage: 1, agents: 5 });
    expect(battery).toMatchObject({ battery: 30, covered: 100, sizing: { enough: 30 } });
    expect(battery.sizing.tooLittle).toBeGreaterThan(29.9);
    expect(battery.sizing.tooLittle).toBeLessThan(30);
  });

  test('shows that one size suffices, and no routes refute what it calls too little', async () => {
    const coverages = fc.constantFrom(0.5, 0.9, 1);
    await fc.assert(
      fc.asyncProperty(
        trees(fc.nat(6), 6),
        fleets(fc.constant(80)),
        coverages,
        async (passages, fleet, coverage) => {
          const survey = surveyOf(passages);
          const plan = await sizeFleet(
            siteOf(survey),
            { ...fleet, battery: undefined, coverage },
            { effort: 0.01 },
          );
          expect(walk(survey, plan)).toBeGreaterThan(coverage * plan.total - CLOSE);
          const battery = plan.sizing.tooLittle;
          expect(battery).toBeLessThan(plan.battery);
          expect(achievable(passages, { ...fleet, battery })).toBeLessThan(coverage * plan.total);
        },
      ),
      { numRuns: 10 },
    );
  });

  test.each([
    ['a straight curve', (value) => value, 5],
    ['a curve that flattens', (value) => Math.min(value, 990 + value / 100), 30],
    ['a curve that ends at the goal', (value) => Math.min(value, 1000.05), 30],
  ])('finds the least value on %s in few probes', (_, curve, most) => {
    const scale = { varies: 'agents', needed: 1000.05, round: Math.ceil } as Scale;
    const probe = (value) => ({
      value,
      stops: [],
      covered: curve(value),
      upper: curve(value),
      isThorough: true,
    });
    const tried = [800, 1600, 3200].map(probe);
    for (let value = nextValue(tried, scale); value; value = nextValue(tried, scale))
      tried.push(probe(value));
    const values = tried.map(({ value }) => value);
    const least = Math.min(...values.filter((value) => curve(value) >= scale.needed));
    expect(values).toContain(least - 1);
    expect(values.length - 3).toBeLessThanOrEqual(most);
  });

  test('finds the least fleet for a strategy that does worse with more', async () => {
    const fickle = async (instance) => ([11, 30].includes(instance.agents) ? explorer(instance) : []);
    const { sizing } = await sizeFleet(star, { coverage: 0.9, battery: 10 }, { explorer: fickle });
    expect(sizing).toMatchObject({ enough: 11, tooLittle: 8 });
  });

  test('explains a coverage that cannot be reached', async () => {
    await expect(sizeFleet(star, { coverage: 0.9, battery: 8, roundTrip: true })).rejects.toThrow(
      /only 40% of the site is within reach. It takes a battery of at least 18\./,
    );
    await expect(
      sizeFleet(star, { coverage: 0.9, battery: 10 }, { explorer: async () => [] }),
    ).rejects.toThrow('Nothing up to 40 robots was found to cover 90%. The best covered 0%.');
  });
});

test('waypoints carry coordinates, and names stay text in the table and the picture', async () => {
  const places = [
    { x: 0, y: 0, z: 0 },
    { x: 8, y: 4, z: -2 },
  ];
  const survey = { ...surveyOf([[0, 1, 10]], places), names: ['=1+1', '<b>, c'] };
  const plan = await planRoutes(siteOf(survey), { agents: 1, battery: 5 });
  expect(waypointsCsv(plan).split('\r\n')).toEqual([
    'robot,distance,at,toward,offset,x,y,z',
    "0,0,'=1+1,,,0,0,0",
    `0,5,'=1+1,"<b>, c",5,4,2,-1`,
    '',
  ]);
  const picture = drawPlan(survey, plan);
  expect(picture).toContain('>&#60;b&#62;, c</text>');
  expect(picture).not.toMatch(/<b>|NaN/);
});

test("outputs use the survey's unit, name the strategy, and round coordinates", async () => {
  const places = [
    { x: 0.1 + 0.2, y: 4000000.123456789 },
    { x: 9, y: 4000000 },
  ];
  const survey = { ...surveyOf([[0, 1, 10]], places), unit: 'ft' } as const;
  const plan = { ...(await sizeFleet(siteOf(survey), { agents: 1, coverage: 1 })), strategy: 'searchers' };
  expect(waypointsCsv(plan)).toMatch(
    /^robot,distance,at,toward,offset,x,y,unit\r\n0,0,s0,,,0.3,4000000.123,ft\r/,
  );
  for (const picture of [drawPlan(survey, plan), plotCoverage(plan)]) {
    expect(picture).toMatch(/10 ft.*Led by searchers/s);
    expect(picture).not.toMatch(/ m[ <.,]/);
  }
});

test('twenty robots that stop at one place have markers apart', async () => {
  const places = Array.from({ length: 22 }, (_, v) => ({ x: Math.min(v, 1) * 100, y: v / 100 }));
  const survey = surveyOf(
    places.slice(1).map((_, i) => [Math.min(i, 1), i + 1, i === 0 ? 100 : 1]),
    places,
  );
  const picture = drawPlan(survey, await planRoutes(siteOf(survey), { agents: 20, battery: 101 }));
  const markers = [...picture.matchAll(/cx="(.+?)" cy="(.+?)" r="8"/g)].map(([, x, y]) => [+x, +y]);
  const gaps = markers.flatMap(([x, y], i) => markers.slice(0, i).map(([u, v]) => Math.hypot(x - u, y - v)));
  expect(markers.length + Number(/No room for (\d+)/.exec(picture)?.[1] ?? 0)).toBe(20);
  expect(markers.length).toBeGreaterThan(12);
  expect(Math.min(...gaps)).toBeGreaterThan(18);
});
