// How a bench and its site grow with the field. Each entry has hunted trees and a hunted recipe of its own.
//   node benchmarks/speed/field.ts [SIZE]... [--suite NAME] [--no-site] [--keep FOLDER]
import { execFileSync, spawn } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { play, replay, routesOf, treeFromParents } from '@treemax/core';
import { judged, printTable } from './report.ts';

const BIN = fileURLToPath(new URL('../../apps/bench/bin/treemax.js', import.meta.url));
const SHIPPED = fileURLToPath(new URL('..', import.meta.url));
const TREE_SIZES = [
  { agents: 4, budget: 12 },
  { agents: 8, budget: 18 },
  { agents: 16, budget: 48 },
  { agents: 32, budget: 100 },
];
const MEMORY_LIMIT = 1000;
/** For up to 110 entries. */
const SITE_LIMITS: Record<string, { megabytes: number; files?: number }> = {
  quick: { megabytes: 80, files: 5000 },
  standard: { megabytes: 500 },
};

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    suite: { type: 'string', default: 'quick' },
    'no-site': { type: 'boolean' },
    keep: { type: 'string' },
  },
});

/** A random walk that prefers open ports. The seed makes each entry's moves its own. */
const entryModule = (id: string, seed: number): string => `export default { id: '${id}', explore(team) {
  let state = ${seed};
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  for (let agent = 0; agent < team.agents; agent++) {
    while (team.energy(agent) > 0) {
      const v = team.position(agent), ports = team.map.childCount(v), atRoot = v === team.map.root;
      const open = below(2) ? team.map.nextOpenPort(v) : team.map.previousOpenPort(v);
      if (ports === 0 && atRoot) return;
      team.move(agent, open ?? (atRoot || (ports > 0 && below(3) > 0) ? 1 + below(ports) : 0));
    }
  }
} };`;

/** Writes the entries, and a store as `hunt-all` leaves it. The trees are shipped ones, with a leaf added. */
async function writeField(folder: string, size: number): Promise<string[]> {
  const store = join(folder, 'store');
  mkdirSync(join(store, 'hunted'), { recursive: true });
  const models = readdirSync(join(SHIPPED, 'hunted-recipes')).map((name) => name.replace('.json', ''));
  const hunts = [];
  for (let index = 0; index < size; index++) {
    const [id, model] = [`entry-${index + 1}`, models[index % models.length]];
    const file = join(folder, `${id}.mjs`);
    writeFileSync(file, entryModule(id, index + 1));
    cpSync(join(SHIPPED, 'hunted-recipes', `${model}.json`), join(store, 'hunted-recipes', `${id}.json`));
    const { default: strategy } = await import(pathToFileURL(file).href);
    // A bench asks only whether the record has a count for the recipe.
    const visited: Record<string, number> = { recipe: 1 };
    for (const resources of TREE_SIZES) {
      const name = `k${resources.agents}-b${resources.budget}`;
      const stored = JSON.parse(readFileSync(join(SHIPPED, 'hunted', `${model}-${name}.json`), 'utf8'));
      stored.parents.push(Math.floor(index / models.length));
      writeFileSync(join(store, 'hunted', `${id}-${name}.json`), JSON.stringify(stored));
      const instance = { tree: treeFromParents(stored.parents), ...resources };
      visited[name] = replay(instance, routesOf(play(strategy, instance))).visited;
    }
    hunts.push({ strategy: id, effort: 4, seed: 0, visited });
  }
  writeFileSync(join(store, 'hunts.json'), JSON.stringify({ format: 'treemax-hunts', version: 1, hunts }));
  execFileSync(process.execPath, [BIN, 'certify', 'quick', '--store', store, '--effort', '0']);
  return hunts.flatMap(({ strategy }) => ['-s', `./${strategy}.mjs`]);
}

/** The resident memory of a process and all its descendants, in MB. */
function memoryOfTree(root: number): number {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set([root]);
  for (const member of family) for (const [pid, parent] of rows) if (parent === member) family.add(pid);
  return rows.reduce((sum, [pid, , rss]) => sum + (family.has(pid) ? (1024 * rss) / 1e6 : 0), 0);
}

/** Runs the command, which writes the folder `out`, and returns its cells of the table. */
async function measure(cwd: string, words: readonly string[], out: string): Promise<string[]> {
  const start = performance.now();
  const command = spawn(process.execPath, [BIN, ...words, '--out', out], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  let peak = 0;
  const timer = setInterval(() => {
    peak = Math.max(peak, memoryOfTree(command.pid as number));
  }, 200);
  const status = await new Promise((resolve) => command.once('exit', resolve));
  clearInterval(timer);
  if (status !== 0) throw new Error(`treemax ${words[0]} ended with status ${status}.`);
  const seconds = (performance.now() - start) / 1000;
  const files = readdirSync(join(cwd, out), { recursive: true, encoding: 'utf8' })
    .map((name) => statSync(join(cwd, out, name)))
    .filter((file) => file.isFile());
  const megabytes = files.reduce((sum, file) => sum + file.size, 0) / 1e6;
  const limits = out === 'site' ? SITE_LIMITS[options.suite] : undefined;
  return [
    words[0],
    seconds.toFixed(1),
    judged(peak.toFixed(0), options.suite !== 'quick' || peak < MEMORY_LIMIT),
    judged(megabytes.toFixed(1), megabytes < (limits?.megabytes ?? Number.POSITIVE_INFINITY)),
    judged(String(files.length), files.length < (limits?.files ?? Number.POSITIVE_INFINITY)),
  ];
}

const rows: string[][] = [];
for (const size of positionals.length > 0 ? positionals : ['11', '33', '110']) {
  const folder = mkdtempSync(join(tmpdir(), 'treemax-field-'));
  try {
    const entries = await writeField(folder, Number(size));
    const bench = ['bench', options.suite, '--store', 'store', '--only', ...entries];
    rows.push([size, ...(await measure(folder, bench, 'results'))]);
    if (!options['no-site']) rows.push([size, ...(await measure(folder, ['site', 'results'], 'site'))]);
    if (options.keep) cpSync(folder, join(options.keep, `field-${size}`), { recursive: true });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
printTable(
  `A growing field on the ${options.suite} suite. Limits: ${JSON.stringify({ memory: MEMORY_LIMIT, site: SITE_LIMITS[options.suite] })}`,
  ['entries', 'command', 'seconds', 'peak memory, MB', 'MB written', 'files'],
  rows,
);
