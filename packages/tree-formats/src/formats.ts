import type { Reader } from './reading.ts';

export const treeFormats = [
  'newick',
  'nexus',
  'edges',
  'csv',
  'tsv',
  'json',
  'graphml',
  'dot',
  'swc',
  'map',
  'gml',
  'matrix',
  'adjlist',
] as const;

export type TreeFormat = (typeof treeFormats)[number];

interface FormatEntry {
  readonly extensions: readonly string[];
  /** Readers and their parsers load on demand, so that a small file is read at once. */
  readonly load: () => Promise<Reader>;
}

export const formats: Readonly<Record<TreeFormat, FormatEntry>> = {
  newick: {
    extensions: ['nwk', 'newick', 'nw', 'nhx', 'dnd', 'tre', 'treefile'],
    load: async () => (await import('./read/newick.ts')).readNewick,
  },
  nexus: {
    extensions: ['nex', 'nexus', 'nxs'],
    load: async () => (await import('./read/nexus.ts')).readNexus,
  },
  edges: {
    extensions: ['edges', 'edgelist', 'el'],
    load: async () => (await import('./read/tables.ts')).readEdgeList,
  },
  csv: { extensions: ['csv'], load: async () => (await import('./read/tables.ts')).readCsv },
  tsv: { extensions: ['tsv', 'tab'], load: async () => (await import('./read/tables.ts')).readTsv },
  json: {
    extensions: ['json', 'jsonl', 'ndjson'],
    load: async () => (await import('./read/json.ts')).readJson,
  },
  graphml: { extensions: ['graphml'], load: async () => (await import('./read/graphml.ts')).readGraphml },
  dot: { extensions: ['dot', 'gv'], load: async () => (await import('./read/dot.ts')).readDot },
  swc: { extensions: ['swc', 'eswc'], load: async () => (await import('./read/swc.ts')).readSwc },
  map: { extensions: ['map'], load: async () => (await import('./read/grid-map.ts')).readGridMap },
  gml: { extensions: ['gml'], load: async () => (await import('./read/gml.ts')).readGml },
  matrix: { extensions: [], load: async () => (await import('./read/tables.ts')).readMatrix },
  adjlist: {
    extensions: ['adjlist'],
    load: async () => (await import('./read/tables.ts')).readAdjacencyList,
  },
};

/** The format with this id or extension, in any letter case. */
export function formatNamed(name: string): TreeFormat | undefined {
  const plain = name.toLowerCase();
  return treeFormats.find((format) => format === plain || formats[format].extensions.includes(plain));
}

/** In lower case. */
export function extensionOf(fileName: string): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

export function formatOfFile(fileName: string): TreeFormat | undefined {
  return treeFormats.find((format) => formats[format].extensions.includes(extensionOf(fileName)));
}
