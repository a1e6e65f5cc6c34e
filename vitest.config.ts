import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { quickStart } from './test-support/quick-start.ts';

const testsEndingIn = (suffix: string): string[] =>
  ['{apps,packages}/*/test', 'benchmarks/test', 'test'].map((folder) => `${folder}/**/*${suffix}`);
/** These start processes or a browser, and need a build. */
const END_TO_END = testsEndingIn('.e2e.test.ts');
/** These try every small case, or compare with a solver, and take seconds each. */
const EXHAUSTIVE = testsEndingIn('.slow.test.ts');
/** These mock or vandalise the referee's modules, so each file needs its own copy of them. */
const ISOLATED = ['packages/core/test/{fair-play,move-limit}.test.ts'];

/** All tests but the end-to-end ones import the packages' sources, and need no build. */
const onSources = { extends: true, ssr: { resolve: { conditions: ['treemax-source'] } } } as const;

export default defineConfig({
  test: {
    projects: [
      // Vitest starts projects in the order of their names, so the short tests fill the end of a run.
      { extends: true, test: { name: 'end-to-end', include: END_TO_END } },
      { ...onSources, test: { name: 'exhaustive', include: EXHAUSTIVE } },
      {
        ...onSources,
        test: {
          name: 'quick',
          include: testsEndingIn('.test.ts'),
          exclude: [...END_TO_END, ...EXHAUSTIVE, ...ISOLATED],
        },
      },
      { ...onSources, test: { name: 'quick-isolated', include: ISOLATED, isolate: true } },
    ],
    setupFiles: ['test-support/seed.ts'],
    // Each worker loads a module once, and not once for each test file.
    isolate: false,
    // Node loads built code faster than Vite does.
    server: { deps: { external: [/\/dist\//] } },
    // Many tests wait for a process or a time limit, so one worker for each core would leave cores idle.
    // Vitest caps a percentage at the number of cores.
    maxWorkers: availableParallelism() + 1,
    env: quickStart(),
    // A guard against hangs, not a measure of speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
