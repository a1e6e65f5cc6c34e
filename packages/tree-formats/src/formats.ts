import type { Reader } from './reading.ts';

/** The formats that can be read, each with the extensions of its files. */
const extensions = {
  newick: ['nwk', 'newick', 'nw', 'nhx', 'dnd', 'tre', 'treefile'],
  nexus: ['nex', 'nexus', 'nxs'],
  edges: ['edges', 'edgelist', 'el'],
  csv: ['csv'],
  tsv: ['tsv', 'tab'],
  json: ['json', 'jsonl', 'ndjson'],
  graphml: ['graphml'],
  dot: ['dot', 'gv'],
  swc: ['swc', 'eswc'],
  map: ['map'],
  gml: ['gml'],
  matrix: [] as string[],
  adjlist: ['adjlist'],
};

export type TreeFormat = keyof typeof extensions;

export const treeFormats = Object.keys(extensions) as readonly TreeFormat[];

/** Readers and their parsers load on demand, so that a small file is read at once. */
export const loadReader: Readonly<Record<TreeFormat, () => Promise<Reader>>> = {
  newick: async () => (await import('./read/newick.ts')).readNewick,
  nexus: async () => (await import('./read/nexus.ts')).readNexus,
  edges: async () => (await import('./read/tables.ts')).readEdgeList,
  csv: async () => (await import('./read/tables.ts')).readCsv,
  tsv: async () => (await import('./read/tables.ts')).readTsv,
  json: async () => (await import('./read/json.ts')).readJson,
  graphml: async () => (await import('./read/graphml.ts')).readGraphml,
  dot: async () => (await import('./read/dot.ts')).readDot,
  swc: async () => (await import('./read/swc.ts')).readSwc,
  map: async () => (await import('./read/grid-map.ts')).readGridMap,
  gml: async () => (await import('./read/gml.ts')).readGml,
  matrix: async () => (await import('./read/tables.ts')).readMatrix,
  adjlist: async () => (await import('./read/tables.ts')).readAdjacencyList,
};

/** The format with this id or extension, in any letter case. */
export function formatNamed(name: string): TreeFormat | undefined {
  const plain = name.toLowerCase();
  return treeFormats.find((format) => format === plain || extensions[format].includes(plain));
}

/** The file's extension in lower case, or '' if it has none. */
export function extensionOf(fileName: string): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

export function formatOfFile(fileName: string): TreeFormat | undefined {
  return treeFormats.find((format) => extensions[format].includes(extensionOf(fileName)));
}
