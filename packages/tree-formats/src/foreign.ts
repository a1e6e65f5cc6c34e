// The formats that treemax recognises but does not read, each with advice on how to convert the file.
import { InputError } from '@treemax/core';

interface Foreign {
  readonly what: string;
  readonly advice: string;
  /** Matched against the first bytes of the file, each taken as one character. */
  readonly magic?: RegExp;
  /** Matched against the first lines of a text that would otherwise be read as a table. */
  readonly opening?: RegExp;
  readonly extensions?: string;
}

const unpack = 'Unpack it first.';
const legs = 'Copy its legs into a table titled from,to,length, with one name for equated stations.';
const grid = 'Save the cells as a CSV with 0 for open and 1 for blocked, and give --format map.';

const foreignFormats: readonly Foreign[] = [
  {
    what: 'a zip archive or an Excel workbook',
    advice: 'Unpack it, or save the sheet as CSV.',
    magic: /^PK\cC\cD/,
  },
  { what: 'an Excel or Word file', advice: 'Save it as CSV or plain text.', magic: /^\xd0\xcf\cQ\xe0/ },
  { what: 'a tar archive', advice: unpack, magic: /^.{257}ustar[\0 ]/s },
  { what: 'compressed with xz, zstd or bzip2', advice: unpack, magic: /^(\xfd7zXZ|\(\xb5\/\xfd|BZh\d1AY)/ },
  {
    what: 'a picture',
    advice: `Is it a map? ${grid}`,
    magic: /^(\x89PNG|\xff\xd8\xff|P[1-6]\s*[\r\n]\s*(#|\d+ \d+\s))/,
  },
  { what: 'a PDF or rich text document', advice: 'Save it as plain text.', magic: /^(%PDF-|\{\\rtf)/ },
  { what: 'in UTF-32', advice: 'Save it as UTF-8.', magic: /^(\xff\xfe\0\0|\0\0\xfe\xff)/ },
  {
    what: 'a data file of NumPy, R, MATLAB, Parquet or SQLite',
    advice: 'Export the edges from there as CSV.',
    magic: /^(\x93NUMPY|(RDX\d\n)?X\n\0\0|MATLAB \d|PAR1\cU|SQLite format)/,
  },
  {
    what: 'a Git LFS pointer',
    advice: 'Fetch the file with "git lfs pull".',
    opening: /^version https:\/\/git-lfs/,
  },
  {
    what: 'a Survex survey',
    advice: legs,
    magic: /^Survex 3D Image File/,
    opening: /^[ \t]*\*(begin|data|fix|equate|include|units|calibrate)\b/im,
    extensions: 'svx',
  },
  {
    what: 'a Therion survey',
    advice: 'Have Therion write its legs with "export database -format csv -output legs.csv", and read that.',
    opening:
      /^[ \t]*(cent(re|er)line[ \t]*$|endsurvey\b|survey \S+ -title|data normal from to|export (model|map|database) )/m,
    extensions: 'th th2',
  },
  { what: 'a Compass survey', advice: legs, opening: /^SURVEY NAME:/m, extensions: 'mak plt' },
  {
    what: 'a Walls or Visual Topo survey',
    advice: legs,
    opening: /^(#units\s.*order=|Trou .*,)/im,
    extensions: 'srv tro',
  },
  {
    what: 'GeoJSON',
    advice:
      'Export the lines as CSV with the columns from,to,length_m, and any points as CSV with name,x,y,z, as QGIS can.',
    opening: /^\s*\{\s*"type"\s*:\s*"FeatureCollection"/,
    extensions: 'geojson',
  },
  {
    what: 'the description of a ROS map',
    advice: `The map is in the picture that it names. ${grid}`,
    opening: /^(occupied_thresh|free_thresh):|^image:.*\.(pgm|png|bmp)\b/m,
  },
  {
    what: 'an EPANET or SWMM network',
    advice:
      'Save the rows of [PIPES] or [CONDUITS] alone, add any pumps and valves as pipes, and give --format edges --columns 2,3,4.',
    opening: /^[ \t]*\[(TITLE|JUNCTIONS|PIPES|RESERVOIRS|CONDUITS)\][ \t]*$/m,
  },
  {
    what: 'a Moving AI scenario',
    advice: 'Read the .map file that it names, with the fifth and sixth values of a row as --root x=X,y=Y.',
    opening: /^version [\d.]+\s+\d+\s+\S+\.map\s/,
    extensions: 'scen',
  },
  {
    what: 'a sparse Matrix Market file',
    advice: 'Give --format edges, which reads its entries as edges.',
    opening: /^%+ ?MatrixMarket\s+matrix\s+coordinate/i,
  },
  {
    what: 'a Matrix Market file',
    advice: 'Save the matrix as CSV, a row to a line.',
    opening: /^%+ ?MatrixMarket/i,
  },
  {
    what: 'a Pajek network',
    advice: 'Save the lines below *Edges or *Arcs alone, which are an edge list.',
    opening: /^\*vertices\s+\d/im,
  },
  {
    what: 'a DIMACS graph',
    advice: 'Save the lines that begin with e or a alone, and give --columns 2,3, or 2,3,4 with lengths.',
    opening: /^p (edge|sp|col|max|min) \d+ \d+[ \t]*$/m,
  },
  {
    what: 'in the Trivial Graph Format (TGF)',
    advice: 'Save the lines below the # alone, and give --columns 1,2.',
    opening: /^1( \D.*)?\r?\n2( \D.*)?\r?\n(\d+( .*)?\r?\n)*#\r?\n\d+ \d/,
    extensions: 'tgf',
  },
  {
    what: "in Cytoscape's SIF",
    advice: 'If each line has one target, give --columns 1,3.',
    extensions: 'sif',
  },
  {
    what: 'a Mermaid chart',
    advice: 'Save the lines such as A --> B alone, without labels.',
    opening: /^(graph|flowchart) (TD|TB|BT|LR|RL);?[ \t]*\r?\n(?!\s*\{)/,
  },
  {
    what: 'a graph in GDF, UCINET DL, LEDA, LGL or graph6',
    advice: 'Export it as GraphML, GML or an edge list.',
    opening: /^(nodedef>|dl\s+n\s*=|LEDA\.GRAPH|>>(graph|sparse)6<<)/i,
    extensions: 'gdf lgl g6 s6',
  },
];

function refuse(found: Foreign | undefined): void {
  if (found) throw new InputError(`The file is ${found.what}, which treemax does not read. ${found.advice}`);
}

export function refuseForeignBytes(head: string): void {
  refuse(foreignFormats.find(({ magic }) => magic?.test(head)));
}

export function isForeignText(head: string): boolean {
  return foreignFormats.some(({ opening }) => opening?.test(head));
}

export function refuseForeignText(head: string, extension: string): void {
  refuse(
    foreignFormats.find(({ opening }) => opening?.test(head)) ??
      foreignFormats.find(({ extensions }) => extensions?.split(' ').includes(extension)),
  );
}
