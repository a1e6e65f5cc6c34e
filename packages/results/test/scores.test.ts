import { describe, expect, test } from 'vitest';
import {
  compareStandings,
  exportTables,
  formatRange,
  formatRatio,
  parseResults,
  recommendedOf,
  standingsOf,
} from '../src/index.ts';
import { sweepsOf } from '../src/sweeps.ts';

const HASH = 'a'.repeat(32);
const FAILED = { status: 'failed', failure: { kind: 'timeout', message: 'Too slow.' } };
const outcome = (visited) =>
  visited === null ? FAILED : { status: 'completed', visited, moves: 0, milliseconds: 0 };

/** Instances have the bracket [80, 100]. A row is strategy, instance, then what each seed visits, or null. */
function resultsOf(rows, { strategies = {}, duels = [] } = {}) {
  const unique = (column) => [...new Set(rows.map((row) => row[column]))];
  return parseResults({
    format: 'treemax-results',
    version: 1,
    suite: { name: 'test', version: '1' },
    engine: { packages: {}, codeHash: HASH },
    seeds: 1,
    rejected: [],
    strategies: unique(0).map((id) => ({
      id,
      name: id,
      kind: 'heuristic',
      randomized: false,
      origin: id,
      codeHash: HASH,
      ...strategies[id],
    })),
    instances: unique(1).map((id) => ({
      ...{
        id,
        family: id.split('-')[0],
        hunted: id.startsWith('hunted'),
        description: '',
        treeArguments: [],
        hash: HASH,
      },
      ...{ agents: 1, budget: 1, vertices: 200, leaves: 1, height: 1, lower: 80, upper: 100 },
    })),
    runs: rows.flatMap(([strategy, instance, ...seeds]) =>
      seeds.map((visited, seed) => ({ strategy, instance, seed, key: HASH, ...outcome(visited) })),
    ),
    duels: duels.map(([strategy, visited]) => ({
      strategy,
      adversary: 'star',
      agents: 1,
      budget: 1,
      seed: 0,
      key: HASH,
      lower: 100,
      ...outcome(visited),
    })),
  });
}

describe('the share', () => {
  test('divides by the upper bound, weighs families equally, and leaves out hunted trees', () => {
    const [standing] = standingsOf(
      resultsOf([
        ['s', 'a-1', 40],
        ['s', 'a-2', 10],
        ['s', 'b-1', 80],
        ['s', 'hunted-1', 5],
      ]),
    );
    expect(standing.familyShares.get('a')).toBeCloseTo(0.2);
    expect(standing.share).toBeCloseTo(0.4);
    expect(standing.interval[0]).toBeCloseTo(Math.sqrt(0.1 * 0.8));
    expect(standing.interval[1]).toBeCloseTo(Math.sqrt(0.4 * 0.8));
    expect(standing.worst).toMatchObject({ ratio: 16, instance: { id: 'hunted-1' } });
  });

  test('counts a failure as the root alone, which the worst ratio ignores', () => {
    const [standing] = standingsOf(
      resultsOf([
        ['s', 'a-1', null],
        ['s', 'a-2', 64],
      ]),
    );
    expect(standing).toMatchObject({ share: expect.closeTo(0.08), failedRuns: 1, worst: { ratio: 1.25 } });
  });

  test('ranks the online strategies only, with ties', () => {
    const rows = [
      ['low', 'a', 10],
      ['x', 'a', 50],
      ['y', 'a', 50],
      ['opt', 'a', 80],
    ];
    const standings = standingsOf(resultsOf(rows, { strategies: { opt: { kind: 'offline' } } }));
    expect(standings.map(({ strategy, rank }) => [strategy.id, rank])).toEqual([
      ['opt', undefined],
      ['x', 1],
      ['y', 1],
      ['low', 3],
    ]);
  });
});

describe('a paired comparison', () => {
  const spread = [20, 90, 35, 70, 50, 80, 25, 60];
  const rowsOf = (id, gain, family = (_) => 'a') =>
    spread.map((visited, i) => [id, `${family(i)}-${i}`, visited + gain(i)]);

  test('tells apart a small steady lead, though the intervals overlap, and not a noisy one', () => {
    const [steady, noisy, base] = standingsOf(
      resultsOf([
        ...rowsOf('steady', () => 9),
        ...rowsOf('noisy', (i) => (i % 4 === 0 ? 6 : -1)),
        ...rowsOf('base', () => 0),
      ]),
    );
    expect(steady.interval[0]).toBeLessThan(base.interval[1]);
    expect(compareStandings(steady, base)).toMatchObject({ tied: false });
    expect([steady, noisy, base].map(({ place, sharesPlace }) => [place, sharesPlace])).toEqual([
      [1, false],
      [2, true],
      [2, true],
    ]);
    expect([noisy.strategy.id, noisy.tiedWithNext, base.tiedWithNext]).toEqual(['noisy', true, false]);
  });

  test('does not chain: a row that is tied with the next, but clearly behind the first, takes a new place', () => {
    const standings = standingsOf(
      resultsOf([
        ...rowsOf('first', () => 2),
        ...rowsOf('noisy', (i) => (i % 2 === 0 ? 6 : -9)),
        ...rowsOf('last', () => 0),
      ]),
    );
    expect(standings.map(({ strategy, place, tiedWithNext }) => [strategy.id, place, tiedWithNext])).toEqual([
      ['first', 1, true],
      ['noisy', 1, true],
      ['last', 3, false],
    ]);
  });

  test('and an interval need more than one instance in a family', () => {
    const hasInterval = (family) => standingsOf(resultsOf(rowsOf('s', () => 0, family)))[0].hasInterval;
    expect([hasInterval(() => 'a'), hasInterval((i) => `own${i}`)]).toEqual([true, false]);
  });
});

describe('the ladder', () => {
  /** The strategy's counts against a lower bound of 100, on rungs of rising size. */
  function standingOn(counts) {
    const results = resultsOf([['s', 'a', 80]], { duels: counts.map((visited) => ['s', visited]) });
    const ladder = counts.map((_, i) => ({ agents: i + 1, budget: 1, shape: 'near' }));
    const duels = results.duels.map((duel, i) => ({ ...duel, agents: i + 1 }));
    return standingsOf({ ...results, adversaries: [], ladder, duels })[0];
  }

  test('tells a ratio that keeps growing from one that settles', () => {
    expect([standingOn([50, 20, 10]).growing, standingOn([50, 36, 34]).growing]).toEqual([true, false]);
  });

  test('sees growth on the hunted trees too, where no adversary finds it', () => {
    const results = resultsOf([
      ['s', 'a', 80],
      ['s', 'hunted-1', 20],
      ['s', 'hunted-2', 10],
    ]);
    results.instances[2].budget = 9;
    expect(standingsOf(results)[0].growing).toBe(true);
  });

  test('shows a rung that timed out, as a caveat and not as a failure', () => {
    const { ladder, caveats, failedRuns } = standingOn([50, null]);
    expect(ladder).toMatchObject([{ ratio: 2, unfinished: false }, { unfinished: true }]);
    expect([failedRuns, caveats[0].text]).toEqual([0, '1 unfinished rung']);
  });
});

describe('the worst ratio', () => {
  test("takes a randomized strategy's mean, and leaves out the duels that release 0.1 gave it", () => {
    const options = {
      strategies: { dice: { randomized: true } },
      duels: [
        ['dice', 10],
        ['fixed', 10],
      ],
    };
    const standings = standingsOf(
      resultsOf(
        [
          ['dice', 'a', 20, 60],
          ['fixed', 'a', 30],
        ],
        options,
      ),
    );
    expect(standings.map(({ worst }) => worst?.ratio)).toEqual([2, 10]);
  });

  test.each([
    [40, 2, 'proven'],
    [39, undefined, 'heuristic'],
  ])('of 80 / %i leaves a guarantee of 2 as %s', (visited, guarantee, kind) => {
    const results = resultsOf([['s', 'a', visited]], { strategies: { s: { kind: 'proven', guarantee: 2 } } });
    expect(standingsOf(results)[0]).toMatchObject({ guarantee, kind });
  });

  test("refutes a randomized guarantee only beyond the seeds' scatter", () => {
    const declared = { kind: 'proven', guarantee: 2, randomized: true };
    const rows = [
      ['unlucky', 'a', 10, 60, 20, 70, 15],
      ['poor', 'a', 34, 36, 35, 33, 35],
    ];
    const standings = standingsOf(resultsOf(rows, { strategies: { unlucky: declared, poor: declared } }));
    expect(standings.map(({ worst, refuted }) => [worst.ratio > 2, refuted])).toEqual([
      [true, false],
      [true, true],
    ]);
  });

  test('is printed rounded down', () => {
    expect([2.997, 2.3, 1].map((ratio) => formatRatio(ratio))).toEqual(['2.99', '2.30', '1.00']);
  });
});

test('names stay text in CSV and LaTeX', () => {
  const strategies = { s: { name: '=HYPERLINK("x")' }, t: { name: '\\input{a_b} & 100%' } };
  const tables = exportTables(
    resultsOf(
      [
        ['s', '@sum', 50],
        ['t', '@sum', 40],
      ],
      { strategies },
    ),
  );
  expect(tables['ranking.csv']).toContain(`1,s,"'=HYPERLINK(""x"")",heuristic,0.5,`);
  expect(tables['runs.csv']).toContain("s,0,'@sum,'@sum,200,1,1,80,100,50,0,\r\n");
  expect(tables['ranking.tex']).toContain(
    '2 & \\textbackslash{}input\\{a\\_b\\} \\& 100\\% & heuristic & 0.400',
  );
});

test('a key that is no hash is refused, by the name of its field', () => {
  const results = resultsOf([['s', 'a', 1]]);
  results.runs[0].key = '../../elsewhere';
  expect(() => parseResults(results)).toThrow(/at runs\[0\]\.key/);
});

describe('the range of a ratio', () => {
  const proof = { rule: 'one-way', ratio: 600 / 203, source: 'proof.md', moves: HASH };
  const proven = { guarantee: 600 / 203, proofs: [proof] };

  test.each([
    [proven, 28, '2.85 to 2.96'],
    [proven, 20, 'at least 4.00, no guarantee'],
    [{ ...proven, guarantee: 2.9 }, 28, 'at least 2.85, claims 2.9'],
    [{ ...proven, proofs: [{ ...proof, rule: 'round-trip' }] }, 28, 'at least 2.85, claims 2.96'],
    [{ guarantee: 2.2 }, 80, 'at least 2.22, claims 2.2'],
    [{ randomized: true }, 64, 'at least 1.25, no guarantee'],
  ])('of %j, which visits %i of 80, is "%s"', (s, visited, text) => {
    expect(formatRange(standingsOf(resultsOf([['s', 'a', visited]], { strategies: { s } }))[0])).toBe(text);
  });

  test('earns a recommendation only with an accepted proof', () => {
    const rows = [
      ['lucky', 'a', 80],
      ['boaster', 'a', 70],
      ['safe', 'a', 60],
    ];
    const recommended = (strategies) =>
      recommendedOf(standingsOf(resultsOf(rows, { strategies })))?.strategy.id;
    expect(recommended({ boaster: { guarantee: 2.5 }, safe: proven })).toBe('safe');
    expect(recommended({ boaster: { guarantee: 2.5 } })).toBeUndefined();
  });
});

describe('a sweep', () => {
  /** An instance for each row of k, B, the tree's seed and what is visited. */
  function sweepsOver(rows) {
    const results = resultsOf(rows.map(([, , , visited], i) => ['s', `a-${i}`, visited]));
    for (const [i, [agents, budget, treeSeed]] of rows.entries())
      Object.assign(results.instances[i], { agents, budget, treeSeed });
    return sweepsOf(results);
  }

  test('has the mean and the quartiles over the seeds, for what varies and nothing else', () => {
    const [sweep, ...others] = sweepsOver([
      [2, 9, 0, 10],
      [2, 9, 1, 20],
      [2, 9, 2, 60],
      [4, 9, 0, 80],
    ]);
    expect([sweep.column, others]).toEqual(['agents', []]);
    const [mean, low, high] = [0.3, 0.15, 0.4].map((share) => expect.closeTo(share));
    expect(sweep.points).toMatchObject([
      { x: 2, share: { mean, low, high } },
      { x: 4, ratio: { mean: 1 } },
    ]);
  });

  test('holds the other sizes fixed, or says that it cannot', () => {
    const [grid] = sweepsOver([
      [2, 9, 0, 1],
      [4, 9, 0, 1],
      [2, 18, 0, 1],
      [4, 18, 0, 1],
    ]);
    expect(grid.points.map(({ panel }) => panel)).toEqual(['B = 9', 'B = 9', 'B = 18', 'B = 18']);
    expect(
      sweepsOver([
        [2, 18, 0, 1],
        [4, 9, 0, 1],
      ])[0],
    ).toMatchObject({ pooled: ['B'], points: [{ panel: '' }, { panel: '' }] });
  });
});
