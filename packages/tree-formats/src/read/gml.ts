import { type Graph, labelled, NamedGraph } from '../graph.ts';
import { errorOnLine, quoted, repeatedId } from '../messages.ts';
import { lengthOn } from '../numbers.ts';
import { pickIndex, type Reading } from '../reading.ts';
import { lengthAttribute } from '../table/columns.ts';
import { pointsAmong } from '../titles/axes.ts';
import { Scanner } from './scanner.ts';

/** The plain values of a node or an edge. */
interface Item {
  readonly kind: string;
  readonly line: number;
  readonly values: Map<string, string>;
}

/** The Graph Modelling Language: keys with values, where a value may be a list of more in square brackets. */
export function readGml(text: string, reading: Reading): Graph {
  const graph = new NamedGraph();
  const labels: (string | undefined)[] = [];
  const attributes: Item['values'][] = [];
  const declaredOn: number[] = [];
  const namedOn: number[] = [];
  for (const { kind, line, values } of itemsOf(text, reading)) {
    const vertex = (key: string): number => {
      const id = values.get(key);
      if (id === undefined) throw errorOnLine(line, `this ${kind} has no ${key}.`);
      const v = graph.vertex(id);
      namedOn[v] ??= line;
      return v;
    };
    if (kind === 'node') {
      const v = vertex('id');
      if (v in declaredOn) throw repeatedId(line, graph.nameOf(v), declaredOn[v]);
      declaredOn[v] = line;
      labels[v] = values.get('name') ?? values.get('label');
      if (reading.survey) attributes[v] = values;
    } else {
      const keys = reading.measured || graph.edges.count === 0 ? [...values.keys()] : [];
      const key = lengthAttribute(keys, reading);
      graph.edges.add(vertex('source'), vertex('target'), lengthOn(line, key && values.get(key), reading));
    }
  }
  const stray = namedOn.findIndex((_, v) => !(v in declaredOn));
  if (stray !== -1) throw errorOnLine(namedOn[stray], `no node has the id ${quoted(graph.nameOf(stray))}.`);
  return { ...labelled(graph, labels, true), ...pointsAmong(attributes) };
}

/** The nodes and edges of the graph that is picked. */
function* itemsOf(text: string, reading: Reading): Generator<Item> {
  const scanner = new Scanner(text);
  const path: string[] = [];
  let graphs = 0;
  let item: Item | undefined;
  for (skipBlanks(scanner); scanner.next !== '' || path.length > 0; skipBlanks(scanner)) {
    if (path.length > 0 && scanner.accept(']')) {
      path.pop();
      if (path.length > 1 || item === undefined) continue;
      yield item;
      item = undefined;
      continue;
    }
    const key = scanner.take(/[a-z_][\w.]*/iy).toLowerCase();
    if (key === '') throw scanner.unexpected(path.length > 0 ? 'a key or "]"' : 'a key');
    skipBlanks(scanner);
    if (!scanner.accept('[')) {
      const value = takeValue(scanner);
      if (path.length === 2) item?.values.set(key, value);
    } else if (path.push(key) === 1 && key === 'graph') {
      graphs++;
    } else if (path.length === 2 && path[0] === 'graph' && graphs === (reading.pick ?? 1)) {
      if (key === 'node' || key === 'edge') item = { kind: key, line: scanner.line, values: new Map() };
    }
  }
  pickIndex(graphs, reading);
}

/** GML writes the upper half of ISO 8859-1 by the names that HTML gives it. These are in order, from code 160. */
const latinNames = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
  deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
  Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
  ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
  agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;
const entities = new Map([
  ...Object.entries({ amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" }),
  ...latinNames.split(/\s+/).map((name, i) => [name, String.fromCharCode(160 + i)] as const),
]);

function takeValue(scanner: Scanner): string {
  const start = scanner.offset;
  if (!scanner.accept('"')) {
    const word = scanner.take(/[^\s[\]"]+/y);
    if (word === '') throw scanner.unexpected('a value');
    return word;
  }
  const raw = scanner.take(/[^"]*/y);
  if (!scanner.accept('"')) throw scanner.unclosed('quote', start);
  return raw.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/g, (whole, code, name) =>
    name ? (entities.get(name) ?? whole) : String.fromCodePoint(Number(`0${code}`)),
  );
}

function skipBlanks(scanner: Scanner): void {
  for (scanner.skipSpace(); scanner.next === '#'; scanner.skipSpace()) scanner.take(/[^\r\n]*/y);
}
