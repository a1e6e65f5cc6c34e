import { play, routesOf, treeFromParents, turnsOf, VerificationError } from '@treemax/core';
import { divideExplore } from '@treemax/divide-explore';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arbitraryCase, arbitraryParents, spiderParents } from '../../../test-support/trees.ts';
import {
  abridge,
  agentColour,
  drawPicture,
  drawRun,
  layoutOf,
  momentAt,
  Painter,
  timelineOf,
} from '../src/index.ts';
import { outlineOf, subtreesOf } from '../src/subtrees.ts';
import { SvgPen } from '../src/svg.ts';

function record(parents, agents, budget) {
  const tree = treeFromParents(parents);
  const run = play(divideExplore, { tree, agents, budget });
  return { ...run, tree, routes: routesOf(run), turns: turnsOf(run).flat() };
}

const parentsOf = (size, parentOf) =>
  Int32Array.from({ length: size }, (_, v) => (v === 0 ? -1 : parentOf(v)));
const arbitraryRun = arbitraryCase(80, 12, 14).map(({ parents, agents, budget }) =>
  record(parents, agents, budget),
);

/** Rows that keep the order of a depth-first search cannot have crossing edges. */
function leastGapInRows({ tree, drawn, columns }) {
  const last = [];
  let least = Number.POSITIVE_INFINITY;
  for (const v of drawn) {
    least = Math.min(least, columns[v] - (last[tree.depths[v]] ?? Number.NEGATIVE_INFINITY));
    last[tree.depths[v]] = columns[v];
  }
  return least;
}

describe('timelineOf', () => {
  const tree = treeFromParents([-1, 0, 0, 1]);
  const routes = [[1, 1], [2]];

  it('follows the turns, and turns the order of discovery into vertices of the tree', () => {
    const marks = [{ step: 1, label: 'seen', vertices: [1, 2] }];
    const timeline = timelineOf({ tree, routes, turns: [1, 1, 0, 2], marks });
    expect([...timeline.arrivals]).toEqual([2, 1, 3]);
    expect(timeline.marks[0].vertices).toEqual([2, 1]);
    expect(momentAt(timeline, 2)).toEqual({
      step: 2,
      visited: 3,
      positions: Int32Array.of(1, 2),
      spent: Int32Array.of(1, 1),
      mover: 0,
    });
  });

  it('plays the agents one by one without turns', () => {
    expect([...timelineOf({ tree, routes }).arrivals]).toEqual([1, 3, 2]);
  });

  it.each([[[0, 2]], [[0, 3]], [[0, 2, 2, 1]]])('refuses the turns %j', (turns) => {
    expect(() => timelineOf({ tree, routes, turns })).toThrow(VerificationError);
  });

  it("ends on the referee's count", async () => {
    await fc.assert(
      fc.property(arbitraryRun, (run) => {
        expect(momentAt(timelineOf(run), run.moves + 5).visited).toBe(run.visited);
      }),
    );
  });
});

describe('layoutOf', () => {
  it('keeps ports in order and neighbours apart', async () => {
    await fc.assert(
      fc.property(arbitraryParents(120), (parents) => {
        const layout = layoutOf(treeFromParents(parents), []);
        expect(layout.drawn.length).toBe(parents.length);
        expect(leastGapInRows(layout)).toBeGreaterThan(0.999);
        expect([Math.min(...layout.columns), Math.max(...layout.columns)]).toEqual([0, layout.width]);
      }),
    );
  });

  it('does so in a tree too large for the tidy layout', () => {
    const run = record(
      parentsOf(120_000, (v) => (v - 1) >> 1),
      1,
      240_000,
    );
    const layout = layoutOf(run.tree, [timelineOf(run)]);
    expect(layout.drawn.length).toBe(120_000);
    expect(leastGapInRows(layout)).toBeGreaterThan(0.999);
  });

  it('keeps all that was visited when it leaves out most of a large tree', () => {
    const run = record(
      parentsOf(100_000, (v) => (v - 1) >> 2),
      4,
      60,
    );
    const timeline = timelineOf(run);
    const { drawn } = layoutOf(run.tree, [timeline]);
    expect(drawn.length).toBe(run.visited + 500);
    expect(drawn.filter((v) => timeline.foundAt[v] >= 0).length).toBe(run.visited);
  });
});

describe("Divide & Explore's subtrees", () => {
  it('hold each unexplored vertex exactly once, after every split or descent', async () => {
    let splits = 0;
    const check = (run) => {
      const { tree } = run;
      const timeline = timelineOf(run);
      const subtrees = subtreesOf(timeline);
      const holds = ({ root, firstChild, lastChild }, v) => {
        while (v > 0 && tree.parents[v] !== root) v = tree.parents[v];
        return v > 0 && firstChild <= v && v <= lastChild;
      };
      const changes = timeline.marks.filter(({ label }) => label !== 'subtree');
      const made = changes.filter(({ label }) => label === 'split').length;
      splits += made;
      expect(subtrees.length).toBe(changes.length + made);
      for (const { step } of changes) {
        const standing = subtrees.filter(({ from, until }) => from <= step && step < until);
        timeline.foundAt.forEach((foundAt, v) => {
          if (foundAt < 0 || foundAt > step) expect(standing.filter((S) => holds(S, v)).length).toBe(1);
        });
      }
    };
    await fc.assert(fc.property(arbitraryRun, check), { numRuns: 300 });
    expect(splits).toBeGreaterThan(20);
  });

  it('are outlined by the outermost vertices of each row', () => {
    const tree = treeFromParents(spiderParents([2, 2, 1]));
    const timeline = timelineOf({
      tree,
      routes: [
        [1, 1],
        [2, 1],
      ],
    });
    const subtree = { root: 0, firstChild: 1, lastChild: 3, from: 0, until: 9 };
    expect(outlineOf(subtree, layoutOf(tree, []), timeline)).toEqual({
      vertices: [0, 1, 2, 4, 3],
      exploredAt: 4,
    });
  });
});

const painterOf = ({ tree }, timeline) =>
  new Painter(layoutOf(tree, []), timeline, { left: 0, top: 0, width: 99, height: 99 });

describe('Painter', () => {
  it("paints each explored edge once, in its finder's colour, however the steps are divided", async () => {
    await fc.assert(
      fc.property(arbitraryRun, fc.nat(), (run, pick) => {
        const timeline = timelineOf(run);
        const painter = painterOf(run, timeline);
        const edges = [];
        const pen = {
          draw: (ink, trace) =>
            trace((_, y1, x2, y2) => y1 !== y2 && edges.push(`${ink.colour} ${x2} ${y2}`)),
        };
        painter.paintTrails(pen, 0, pick % (run.moves + 1));
        painter.paintTrails(pen, pick % (run.moves + 1), run.moves);
        const expected = [...timeline.foundAt].flatMap((step, v) =>
          step > 0 ? `${agentColour(timeline.movers[step - 1])} ${painter.x(v)} ${painter.y(v)}` : [],
        );
        expect(edges.sort()).toEqual(expected.sort());
      }),
    );
  });
});

describe('folded fans', () => {
  const box = { left: 0, top: 0, width: 500, height: 300 };
  const labelsOf = (run, step, knownOnly = false) => {
    const painter = new Painter(layoutOf(run.tree, [], { fold: true }), timelineOf(run), box);
    return Object.assign(painter, { knownOnly })
      .fanLabels(step)
      .map(({ text }) => text);
  };

  it('leave the width to the rest of the tree, and give every vertex a place in order', async () => {
    const legs = fc.array(fc.tuple(fc.integer({ min: 1, max: 150 }), fc.integer({ min: 1, max: 25 })), {
      minLength: 1,
      maxLength: 4,
    });
    const check = (runs) => {
      const lengths = [
        ...runs.flatMap(([count, length]) => Array(count).fill(length)),
        26,
        ...Array(900).fill(1),
      ];
      const tree = treeFromParents(spiderParents(lengths));
      const layout = layoutOf(tree, [], { fold: true });
      expect(layout.width).toBeLessThan(lengths.length - 890);
      expect(leastGapInRows(layout)).toBeGreaterThan(0.999);
      const tops = Array.from(tree.children.subarray(0, lengths.length), (v) => layout.columns[v]);
      expect(tops).toEqual(tops.toSorted((a, b) => a - b));
      expect(layout.columns.some(Number.isNaN)).toBe(false);
    };
    await fc.assert(fc.property(legs, check), { numRuns: 20 });
  });

  it('are counted, with the branches entered so far, once the agents can know of them', () => {
    const run = {
      tree: treeFromParents(parentsOf(30_002, (v) => Math.min(v - 1, 1))),
      routes: [[1, 7, 0, 900]],
    };
    expect([0, 2, 4].map((step) => labelsOf(run, step))).toEqual([['×30,000'], ['1/30,000'], ['2/30,000']]);
    expect([0, 1].map((step) => labelsOf(run, step, true))).toEqual([[], ['×30,000']]);
    const svg = drawPicture(run, 520, 320);
    expect(svg).toContain('>2/30,000<');
    expect(svg).not.toContain('left out');
    expect(svg.length).toBeLessThan(1000);
  });

  it('stay open where vertices have names', () => {
    const run = { tree: treeFromParents(parentsOf(21, () => 0)), routes: [] };
    expect(drawRun(run)).toContain('>×20<');
    expect(drawRun({ ...run, names: [] })).not.toContain('×');
  });
});

describe('the view of what the agents know', () => {
  it('has exactly the edges below visited vertices, however the steps are divided', async () => {
    await fc.assert(
      fc.property(arbitraryRun, fc.nat(), fc.nat(), (run, ...picks) => {
        const [first, second] = picks.map((pick) => pick % (run.moves + 1)).sort((a, b) => a - b);
        const timeline = timelineOf(run);
        const painter = painterOf(run, timeline);
        const edges = [];
        const pen = { draw: (_, trace) => trace((_, y1, x2, y2) => y1 !== y2 && edges.push(`${x2} ${y2}`)) };
        painter.paintPorts(pen, -1, first);
        painter.paintPorts(pen, first, second);
        const visited = new Set([0, ...timeline.arrivals.subarray(0, second)]);
        const expected = [...run.tree.parents].flatMap((parent, v) =>
          visited.has(parent) ? `${painter.x(v)} ${painter.y(v)}` : [],
        );
        expect(edges.sort()).toEqual(expected.sort());
      }),
    );
  });
});

describe('drawRun', () => {
  it('has a key only for the marks that it draws', () => {
    const tree = treeFromParents([-1, 0, 1, 2]);
    const [whole, part] = [
      { tree, routes: [[1, 1, 1]], budget: 3 },
      { tree, routes: [[1]], budget: 1 },
    ];
    expect(drawRun(whole)).not.toMatch(/unexplored|depth B|split|subtree|fan/);
    expect(drawRun(part)).toMatch(/unexplored.*depth B/);
    expect(drawPicture(whole, 99, 99)).toContain('data-signs="trail agent"');
    expect(drawPicture(part, 99, 99)).toContain('data-signs="unexplored reach trail agent"');
  });

  it('writes lines as steps from point to point, and joins those that go straight on', () => {
    const pen = new SvgPen(0.5);
    const lines = [
      [1, 1, 2, 0],
      [2, 0, 2, 3],
      [2, 3, 2, 4],
      [2, 4, 1, 5],
      [1, 5, 3, 6],
      [3, 6, 0, 6],
      [9, 9, 9, 9],
    ];
    pen.draw({ colour: 'red', width: 1 }, (line) => {
      for (const ends of lines) line(...ends);
    });
    expect(pen.toString()).toContain(
      '<g stroke-width="2"><path stroke="red" d="m2 2 2-2v8l-2 2 4 2h-6m18 6v0"/>',
    );
  });

  it('keeps markup in titles and names as text, and leaves out what XML forbids', () => {
    const nasty = '</title><script>&"\u0000\ud800';
    const run = { ...record([-1, 0, 0], 1, 1), title: nasty, names: [nasty, 'b', nasty] };
    for (const svg of [drawRun(run), drawPicture(run, 100, 100)]) {
      expect(svg).toContain('&#60;/title&#62;&#60;script&#62;&#38;&#34;\uFFFD\uFFFD');
      expect(svg).not.toContain('<script');
    }
  });

  it('draws any run with finite numbers and the right count', async () => {
    await fc.assert(
      fc.property(fc.oneof(arbitraryRun, fc.constant(record([-1], 1, 0))), (run) => {
        const svg = drawRun(run);
        expect(svg).toContain(`${run.visited} of ${run.tree.size} vertices visited`);
        expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      }),
    );
  });

  it.each([
    ['path', (v) => v - 1],
    ['star', () => 0],
  ])('draws a fully explored %s of 200,000 vertices in a small file', (_, parentOf) => {
    const svg = drawRun(record(parentsOf(200_000, parentOf), 1, 400_000));
    expect(svg).toContain('200,000 of 200,000');
    expect(svg.length).toBeLessThan(100_000);
  });
});

describe('colours and reach', () => {
  it('gives each of 64 agents its own colour, in the drawing and in its key', () => {
    const svg = drawRun(
      record(
        parentsOf(65, () => 0),
        64,
        1,
      ),
    );
    const colours = new Set(Array.from({ length: 64 }, (_, agent) => agentColour(agent)));
    expect(colours.size).toBe(64);
    for (const colour of colours) expect(svg).toContain(`stroke="${colour}"`);
    expect(svg).toContain('>agent 63<');
  });

  it('draws the limit of a round trip at half the budget', () => {
    const path = { tree: treeFromParents([-1, 0, 1, 2, 3]), routes: [[1, 1, 0, 0]], budget: 4 };
    expect(drawRun(path)).not.toContain('depth B');
    expect(drawRun({ ...path, roundTrip: true })).toContain('depth B/2');
  });
});

describe('abridge', () => {
  it('keeps the first moves on the same vertices, though it leaves out their siblings', () => {
    const tree = treeFromParents(parentsOf(30_002, (v) => (v === 30_001 ? 29_000 : 0)));
    const run = { routes: [[29_000, 1, 0, 0, 5], [], [25_000, 0]], turns: [2, 1, 0, 5, 2, 1] };
    const { tree: part, kept, runs } = abridge(tree, [run], 4);
    expect(part.size).toBeLessThan(1000);
    const { arrivals, movers } = timelineOf({ ...runs[0], tree: part });
    expect(Array.from(arrivals, (v) => kept[v])).toEqual([25_000, 29_000, 30_001, 29_000]);
    expect([...movers]).toEqual([2, 0, 0, 0]);
  });
});
