import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { codeBlocks } from '../../test-support/code-blocks.ts';
import { ROOT, run } from '../shell.js';
import { fetchNode } from '../toolchain.js';

/** One version of Node. */
export interface Runtime {
  /** A PATH on which it comes first. */
  readonly path: string;
  /**
   * The results folder of all its benches. A run is reused only if the code is the same, so a second install
   * of the same files need not repeat the first one's runs on the same Node.
   */
  readonly results: string;
}

/** The user's own Node if it has this major version, and otherwise one that is fetched into `scratch`. */
export function runtimeOf(major: number, scratch: string): Runtime {
  // Without the checkout's own tools, which could hide a missing dependency.
  const own = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((entry) => !/node_modules|\.node\b/.test(entry))
    .join(delimiter);
  const hasMajor = (PATH: string): boolean =>
    run('node', ['--version'], { env: { PATH } }).startsWith(`v${major}.`);
  const path = hasMajor(own) ? own : fetchNode(major, join(scratch, `node-${major}`)) + delimiter + own;
  assert.ok(hasMajor(path), `Node ${major} is not first on the PATH.`);
  return { path, results: join(scratch, `results-${major}`) };
}

/** An empty folder outside the checkout, used as a new user would. */
export class UserProject {
  readonly #folder: string;
  readonly #runtime: Runtime;
  readonly #npmrc: string;

  constructor(folder: string, runtime: Runtime, npmrc = '') {
    this.#folder = folder;
    this.#runtime = runtime;
    this.#npmrc = npmrc;
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    writeFileSync(join(folder, '.npmrc'), npmrc);
  }

  run(command: string, words: readonly string[], subfolder = '.'): string {
    return run(command, words, {
      cwd: join(this.#folder, subfolder),
      env: { PATH: this.#runtime.path, NODE_PATH: undefined },
    });
  }

  treemax(...words: string[]): string {
    return this.run(join(this.#folder, 'node_modules/.bin/treemax'), words);
  }

  has(path: string): boolean {
    return existsSync(join(this.#folder, path));
  }

  /** The Python client is among the installed files, and a recipe and a certificate can be written and read again. */
  checkOtherWaysIn(): void {
    writeFileSync(join(this.#folder, 'idea.py'), codeBlocks(join(ROOT, 'README.md'), /^python$/)[0]);
    const game = ['-s', './idea.py', '-k', '4', '-B', '30'];
    this.treemax('hunt', ...game, '--effort', '0.02', '--save-recipe', 'recipe.json', '--html', 'worst.html');
    assert.ok(this.has('worst.html'));
    assert.ok(JSON.parse(this.treemax('duel', 'recipe.json', ...game, '--json')).ratio >= 1);

    const mine = join(ROOT, 'docs/examples/mine.csv');
    const plan = this.treemax('plan', mine, '-k', '3', '--battery', '800', '--return', '--json');
    assert.equal(JSON.parse(plan).routes.length, 3);
    this.treemax('opt', mine, '-k', '3', '-B', '20', '--return', '--certificate', 'proof.json');
    this.treemax('verify', 'proof.json');
  }

  /** `bench` and then `site`, with the README's strategy as a lone TypeScript file. */
  checkMainJob(): void {
    writeFileSync(join(this.#folder, 'idea.ts'), readmeExample('Strategy'));
    const { results } = this.#runtime;
    const { ranking } = JSON.parse(
      this.treemax('bench', 'quick', '-s', './idea.ts', '--out', results, '--json'),
    );
    const ids = ranking.map(({ id }: { id: string }) => id);
    this.treemax('site', results, '--out', 'site');
    for (const file of [
      'contribute.html',
      'manual/proofs/below-three.html',
      'manual/api/core.html',
      'manual/passages.json',
    ])
      assert.ok(this.has(`site/${file}`), `The site has no ${file}.`);
    const frontPage = readFileSync(join(this.#folder, 'site/index.html'), 'utf8');
    for (const id of ['offline-opt', 'divide-explore', 'banked-greedy', 'cte', 'branch-by-branch']) {
      assert.ok(ids.includes(id), `${id} is not ranked`);
      assert.ok(frontPage.includes(id), `${id} is not on the front page`);
    }
  }

  checkLibraryExample(): void {
    const example = readmeExample('solve');
    writeFileSync(join(this.#folder, 'example.mjs'), example);
    const promised = [...example.matchAll(/console\.log.*\/\/ (.*)/g)].map((match) => match[1]);
    assert.deepEqual(this.run('node', ['example.mjs']).trim().split('\n'), promised);
  }

  /** The runner's example must print nothing, and score as the command does. */
  checkRunnerExample(): void {
    const [example] = codeBlocks(join(ROOT, 'packages/runner/README.md'), /^js$/);
    const idea = `import { depthFirst } from '@treemax/core';
      export default { id: 'idea', name: 'Idea', explore(team) { depthFirst(team, 0); } };`;
    writeFileSync(join(this.#folder, 'idea.mjs'), idea);
    writeFileSync(join(this.#folder, 'tune.mjs'), `${example}console.log(standings.at(-1).share);`);
    const printed = this.run('node', ['tune.mjs']);
    const { ranking } = JSON.parse(
      this.treemax('bench', 'quick', '-s', './idea.mjs', '--only', '--no-attacks', '--json'),
    );
    assert.equal(printed.trim(), String(ranking.at(-1).share));
  }

  /** Scaffolds a package, tests and packs it, installs the tarball, and expects `bench` to find it without `-s`. */
  checkThirdPartyStrategy(): void {
    this.treemax('new', 'third-party');
    writeFileSync(join(this.#folder, 'third-party/.npmrc'), this.#npmrc);
    for (const script of ['install', 'test', 'pack']) this.run('npm', [script], 'third-party');
    this.run('npm', ['install', './third-party/treemax-third-party-0.1.0.tgz']);
    this.treemax('check', 'third-party');
    assert.match(
      this.treemax('bench', 'quick', '--out', this.#runtime.results),
      /\d+ +third-party +heuristic/,
    );
  }
}

function readmeExample(word: string): string {
  const example = codeBlocks(join(ROOT, 'README.md'), /^[jt]s$/).find((block) => block.includes(word));
  assert.ok(example, `The README has no example with ${word}.`);
  return example;
}
