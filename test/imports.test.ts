// Imports run one way: between packages, and at every level between the folders and files of each.
import { existsSync, globSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const find = (pattern: string) => globSync(pattern, { cwd: root }).map((path) => path.replaceAll(sep, '/'));
const read = (path: string) => readFileSync(root + path, 'utf8');

const importsOf = (file: string) =>
  [...read(file).matchAll(/(?:from |import ?\(?)'(\.[^']*)'/g)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((path) => existsSync(root + path));

/** What is left when nodes that import nothing, or that nothing imports, are taken away again and again. */
function edgesOnCycles(edges: string[][]) {
  const sources = new Set(edges.map(([from]) => from));
  const targets = new Set(edges.map(([, to]) => to));
  const kept = edges.filter(([from, to]) => targets.has(from) && sources.has(to));
  return kept.length === edges.length
    ? [...new Set(kept.map((edge) => edge.join(' -> ')))]
    : edgesOnCycles(kept);
}

/** An import counts between the two siblings at which the paths part. */
function betweenSiblings(from: string, to: string) {
  const [left, right] = [from.split('/'), to.split('/')];
  const parting = left.findIndex((part, i) => part !== right[i]);
  return [left, right].map((parts) => parts.slice(0, parting + 1).join('/'));
}

test('no packages depend on each other', () => {
  const manifests = find('{apps/*,packages/*,benchmarks}/package.json').map((path) => JSON.parse(read(path)));
  const edges = manifests.flatMap(({ name, dependencies, peerDependencies }) =>
    Object.keys({ ...dependencies, ...peerDependencies }).map((dependency) => [name, dependency]),
  );
  expect(edges).toContainEqual(['@treemax/bench', '@treemax/runner']);
  expect(edgesOnCycles(edges)).toEqual([]);
});

test('no folders or files of a package import each other', () => {
  const edges = find('{apps,packages}/*/src/**/*.{ts,astro}').flatMap((file) =>
    importsOf(file).map((path) => betweenSiblings(file, path)),
  );
  expect(edges).toContainEqual(['packages/runner/src/operations', 'packages/runner/src/sweep']);
  expect(edgesOnCycles(edges)).toEqual([]);
});

test('the host and the child share the protocol, and never load each other', () => {
  const isolation = 'packages/runner/src/isolation/';
  const sideOf = (path: string) =>
    path.startsWith(isolation) ? path.slice(isolation.length).split('/')[0] : 'elsewhere';
  const imports = find('packages/runner/src/**/*.ts').flatMap((file) =>
    importsOf(file).map((path) => ({ from: sideOf(file), to: sideOf(path), path })),
  );
  const crossings = imports.filter(({ from, to }) => from !== to);
  expect(new Set(crossings.map(({ from, to }) => `${from} -> ${to}`))).toEqual(
    new Set([
      'host -> protocol',
      'child -> protocol',
      'elsewhere -> host',
      'elsewhere -> protocol',
      'host -> elsewhere',
      'child -> elsewhere',
    ]),
  );
  const fromChild = crossings.filter(({ from, to }) => from === 'child' && to === 'elsewhere');
  expect(new Set(fromChild.map(({ path }) => path))).toEqual(
    new Set(['code-hash', 'digest'].map((name) => `packages/runner/src/files/${name}.ts`)),
  );
});

test('our own strategies import only what a contributor may', () => {
  const sources = find('packages/*/package.json')
    .filter((path) => JSON.parse(read(path)).keywords.includes('treemax-strategy'))
    .flatMap((path) => find(`${posix.dirname(path)}/src/**/*.ts`));
  expect(sources).toContain('packages/wary-greedy/src/algorithm.ts');
  expect(sources.filter((file) => /from '@treemax\/[\w-]+\/internal/.test(read(file)))).toEqual([]);
});
