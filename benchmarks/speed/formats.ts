// Reading is linear: ten times the vertices take about ten times as long, in every format.
// Prints Markdown tables of CPU seconds, and fails if a tree is misread, the growth is far from linear,
// or a CSV of edges takes much longer than the same edge list.
import { summarize } from '@treemax/core';
import { readTree } from '@treemax/tree-formats';
import { judged, printTable } from './report.ts';

type Shape = 'path' | 'star';

const shapes = ['path', 'star'] as const;
/** Linear growth is 10 and quadratic 100. Caches and garbage collection account for some of the gap. */
const mostGrowth = 30;
const mostCsvRatio = 1.5;
/** A shorter measurement is mostly noise, such as one garbage collection. */
const leastSeconds = 0.3;

/** One tree in each format, by TITLE.EXTENSION. The text is undefined if the format cannot hold it in linear space. */
function writersOf(shape: Shape, size: number): Record<string, () => string | undefined> {
  const isPath = shape === 'path';
  const each = (from: number, piece: (v: number, parent: number) => string, between = '\n'): string =>
    Array.from({ length: size - from }, (_, i) => from + i)
      .map((v) => piece(v, isPath || v === 0 ? v - 1 : 0))
      .join(between);
  const newick = (): string =>
    isPath
      ? `${'('.repeat(size - 1)}${each(0, (v) => `v${v}:1`, ')')};`
      : `(${each(1, (v) => `v${v}:1`, ',')})v0;`;
  return {
    'Newick.nwk': newick,
    'NEXUS.nex': () => `#NEXUS\nbegin trees;\ntree t = ${newick()}\nend;`,
    'edge list.edges': () => each(1, (v, parent) => `${parent} ${v}`),
    'CSV, edges.csv': () => `source,target\n${each(1, (v, parent) => `${parent},${v}`)}`,
    'TSV, parents.tsv': () => `id\tparent\n${each(0, (v, parent) => `${v}\t${parent}`)}`,
    'CSV, paths.csv': () => (isPath ? undefined : `id\nr\n${each(1, (v) => `r.v${v}`)}`),
    'JSON, ours.json': () =>
      `{"format":"treemax-tree","version":1,"parents":[${each(0, (_, parent) => `${parent}`, ',')}]}`,
    'JSON, nested.json': () =>
      isPath
        ? each(0, (v) => `{"name":"v${v}","children":[`, '') + ']}'.repeat(size)
        : `{"name":"v0","children":[${each(1, (v) => `{"name":"v${v}"}`, ',')}]}`,
    'JSON, flat.json': () => `[${each(0, (v, parent) => `{"id":${v},"parent":${parent}}`, ',\n')}]`,
    'JSON, node-link.json': () => {
      const links = each(1, (v, parent) => `{"source":${parent},"target":${v}}`, ',');
      return `{"nodes":[${each(0, (v) => `{"id":${v}}`, ',')}],"edges":[${links}]}`;
    },
    'GraphML.graphml': () => {
      const edges = each(1, (v, parent) => `<edge source="n${parent}" target="n${v}"/>`);
      return `<graphml><graph>\n${each(0, (v) => `<node id="n${v}"/>`)}\n${edges}\n</graph></graphml>`;
    },
    'DOT.dot': () => `digraph {\n${each(1, (v, parent) => `  ${parent} -> ${v};`)}\n}`,
    'GML.gml': () => {
      const edges = each(1, (v, parent) => `edge [ source ${parent} target ${v} ]`);
      return `graph [\n${each(0, (v) => `node [ id ${v} ]`)}\n${edges}\n]`;
    },
    'SWC.swc': () => each(0, (v, parent) => `${v} 3 ${v}.5 0 0 1 ${parent}`),
    'grid map.map': () =>
      isPath ? `type octile\nheight 1\nwidth ${size}\nmap\n${'.'.repeat(size)}` : undefined,
  };
}

/** The mean CPU time of a read, over as many reads as fill `least` seconds, and at least one. */
async function secondsToRead(fileName: string, shape: Shape, size: number, least = 0): Promise<number> {
  const bytes = Buffer.from(`${writersOf(shape, size)[fileName]()}\n`);
  let seconds = 0;
  let reads = 0;
  do {
    const before = process.cpuUsage();
    const { tree } = await readTree(bytes, { fileName });
    const { user, system } = process.cpuUsage(before);
    seconds += (user + system) / 1e6;
    reads++;
    const { vertices, height } = summarize(tree);
    if (vertices !== size || height !== (shape === 'path' ? size - 1 : 1))
      throw new Error(
        `A ${shape} of ${size} in ${fileName} was read as ${vertices} vertices of height ${height}.`,
      );
  } while (seconds < least);
  return seconds / reads;
}

/** Two times, and the ratio of the second to the first, which must not exceed `most`. */
function compared([first, second]: readonly number[], most: number): string[] {
  const ratio = second / first;
  return [`${first.toFixed(2)} s`, `${second.toFixed(2)} s`, judged(ratio.toFixed(2), ratio <= most)];
}

const growth: string[][] = [];
for (const fileName of Object.keys(writersOf('path', 1))) {
  for (const shape of shapes.filter((shape) => writersOf(shape, 1)[fileName]() !== undefined)) {
    const seconds: number[] = [];
    // The first size only loads and warms up the reader.
    for (const size of [1e3, 1e5, 1e6])
      seconds.push(await secondsToRead(fileName, shape, size, leastSeconds));
    growth.push([fileName.split('.')[0], shape, ...compared(seconds.slice(1), mostGrowth)]);
  }
}
printTable('Reading a tree', ['format', 'shape', '10^5 vertices', '10^6 vertices', 'growth'], growth);

const ratios: string[][] = [];
for (const shape of shapes) {
  const best = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  // The two formats take turns, and the best of five counts, so that a busy machine does not slow only one of them.
  for (let round = 0; round < 5; round++) {
    for (const [i, fileName] of ['edge list.edges', 'CSV, edges.csv'].entries())
      best[i] = Math.min(best[i], await secondsToRead(fileName, shape, 1e6));
  }
  ratios.push([shape, ...compared(best, mostCsvRatio)]);
}
printTable('Reading 10^6 edges', ['shape', 'edge list', 'CSV', 'ratio'], ratios);
