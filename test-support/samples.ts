// Small files for tests to work on.

/** A module with one strategy. `body` can use `team` and `depthFirst`. */
export const strategyModule = (id: string, body: string, fields = '') => `
  import { depthFirst } from '@treemax/core';
  export default { id: '${id}', name: '${id}', ${fields} explore(team) { ${body} } };`;

export const SEARCH = 'for (let agent = 0; agent < team.agents; agent++) depthFirst(team, agent);';

/** A statement that blocks its thread for a moment. A loop around it hangs a strategy without keeping a core busy. */
export const NAP = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);';

/** Two legs of three edges, and a leaf. */
export const CAVE = 'entrance a\na b\nb c\nentrance d\nd e\ne f\nentrance g\n';

export const SUITE = JSON.stringify({
  format: 'treemax-suite',
  version: 1,
  name: 'small',
  edition: 1,
  grids: [{ agents: [3, 5], budget: 14 }],
  trees: [
    { id: 'bushy', generator: 'recursive', parameters: { vertices: 60 } },
    { id: 'lanky', generator: 'uniform', parameters: { vertices: 60 } },
  ],
});

export const suiteWith = (fields) => JSON.stringify({ ...JSON.parse(SUITE), ...fields });

/** The files of a small bench, and that bench as a command and as options. */
export const ideaFiles = (body = SEARCH) => ({
  'suite.json': SUITE,
  'idea.mjs': strategyModule('idea', body),
});
export const SMALL_BENCH = 'bench suite.json --only -s ./idea.mjs --workers 1';
export const SMALL = { suite: 'suite.json', only: true, strategies: ['./idea.mjs'], workers: 1 };

/** Finishes two runs, writes its process id to `pid`, and then hangs until a file named `gate` exists. */
export const GATED = `import { existsSync, renameSync, writeFileSync } from 'node:fs';
  let runs = 0;
  function wait() {
    writeFileSync('pid-' + process.pid, String(process.pid));
    renameSync('pid-' + process.pid, 'pid');
    while (!existsSync('gate')) ${NAP}
  }
  ${strategyModule('idea', `if (++runs > 2) wait(); ${SEARCH}`)}`;
