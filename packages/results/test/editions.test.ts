// The tables that a release has stored must stay reproducible, however the words of a later one change.
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { CAVEATS } from '../src/caveats.ts';
import { EDITION, TABLE_NAMES, tablesOf } from '../src/editions.ts';
import { parseResults } from '../src/index.ts';
import { viewOf } from '../src/view.ts';

const stored = (folder: string, name: string) =>
  readFileSync(new URL(`../../../test/fixtures/${folder}/${name}`, import.meta.url), 'utf8');
const resultsIn = (folder: string) => parseResults(JSON.parse(stored(folder, 'results.json')));

function rewordEveryCaveat() {
  const before = { ...CAVEATS };
  onTestFinished(() => void Object.assign(CAVEATS, before));
  for (const [finding, [kind]] of Object.entries(before)) CAVEATS[finding] = [kind, () => 'in other words'];
}

test.each(['version-1/results', 'version-2/results', 'version-2/results/round-trips', 'version-2/caveats'])(
  'the tables in %s are those of its edition, after every caveat is reworded',
  (folder) => {
    rewordEveryCaveat();
    const results = resultsIn(folder);
    expect(tablesOf(results)['ranking.csv']).toContain('in other words');
    const tables = tablesOf(results, viewOf(results).edition);
    for (const name of TABLE_NAMES) expect(tables[name]).toBe(stored(folder, name));
  },
);

test('ranking.tex names the suite, and the commit or else the version', () => {
  const results = resultsIn('version-2/results');
  const texWith = (commit?: string) =>
    tablesOf({
      ...results,
      suite: { name: 'my_suite', version: '2', zooSeed: 7 },
      engine: { ...results.engine, commit, packages: { '@treemax/core': '1.2.3' } },
    })['ranking.tex'];
  expect(texWith('abc123')).toContain('Suite: my\\_suite, edition 2, zoo seed 7. treemax commit abc123.}');
  expect(texWith()).toContain('treemax core 1.2.3.}');
});

test('the current edition is as it was: once it is released, a change needs a new one (see editions.ts)', async () => {
  const tables = tablesOf(resultsIn('version-2/caveats'));
  const sample = TABLE_NAMES.map((name) => tables[name].split(/\r?\n/).slice(0, 12).join('\n')).join('\n\n');
  await expect(sample).toMatchFileSnapshot(`fixtures/edition-${EDITION}.txt`);
});
