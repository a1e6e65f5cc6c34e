import { InputError, limits } from '@treemax/core';
import { counted, grouped } from '@treemax/core/internal';
import { Edges, type Graph } from '../graph.ts';
import { checkVertexCount } from '../limits.ts';
import { type Line, linesOf } from '../lines.ts';
import { errorOnLine, lastLine, quoted } from '../messages.ts';
import type { Reading } from '../reading.ts';
import { below, isDecimal, type Table, widthOf } from '../table/rows.ts';
import { splitTable } from '../table/split.ts';
import { areSerial } from '../table/top.ts';

const open = '.GS';
const strangeCell = /[^.GS@OTW]/;

/**
 * A Moving AI map. Open cells are vertices, named `row,column` from 0, and their edges are in reading
 * order: up, left, right, down.
 */
export function readGridMap(text: string, reading: Reading): Graph {
  if (!/^[ \t]*(type|height|width|map)\b/im.test(text.slice(0, 4096)) && /\d/.test(text)) {
    reading.layout = 'a grid in which 0 is open and any other number blocked';
    const rows = numberedRows(splitTable(text));
    return gridGraph(rows, rows[0].length, reading);
  }
  const lines = linesOf(text);
  const { height, width } = readHeader(lines, text);
  const rows: string[] = [];
  for (const { number, text: row } of lines) {
    if (rows.length === height)
      throw errorOnLine(number, `the map has more rows than its height of ${height}.`);
    const strange = strangeCell.exec(row)?.[0];
    if (strange !== undefined) {
      throw errorOnLine(
        number,
        `${quoted(strange)} is no cell of a map. Open cells are . G S, and blocked ones @ O T W.`,
      );
    }
    if (row.length !== width) {
      throw errorOnLine(
        number,
        `this row has ${counted(row.length, 'cell')}, but the map's width is ${width}.`,
      );
    }
    rows.push(row);
  }
  if (rows.length < height) {
    throw errorOnLine(
      lastLine(text),
      `the map ends after ${rows.length} of its ${counted(height, 'row')}. It may be cut short.`,
    );
  }
  return gridGraph(rows, width, reading);
}

/** Converts a grid of numbers to a map's letters, and drops the header and index column that pandas adds. */
function numberedRows(table: Table): string[] {
  const [first] = table.sample;
  if (first === undefined) throw new InputError('The map has no open cell.');
  const left = first.cells[0] === '' ? 1 : 0;
  const top = left === 1 || (first.cells.length > 2 && areSerial(first)) ? 1 : 0;
  const rows = Array.from(below(table, top), (row) => {
    const cells = row.cells.slice(left, widthOf(row));
    if (widthOf(row) !== widthOf(first) || !cells.every(isDecimal)) {
      throw errorOnLine(row.line, `each row of this grid needs ${counted(widthOf(first) - left, 'number')}.`);
    }
    return cells.map((cell) => (Number(cell.replace(',', '.')) === 0 ? '.' : '@')).join('');
  });
  checkVertexCount(rows.length * widthOf(first));
  return rows.length > 0 ? rows : [''];
}

/** Takes the lines up to `map`, and leaves the others in `lines`. */
function readHeader(lines: Iterator<Line>, text: string): { height: number; width: number } {
  const sizes = new Map<string, number>();
  for (let next = lines.next(); !next.done; next = lines.next()) {
    const { number, text: line } = next.value;
    const size = /^(height|width)\s+(\d+)$/i.exec(line);
    if (size !== null) sizes.set(size[1].toLowerCase(), Number(size[2]));
    if (size !== null || /^(type\s|#)/i.test(line)) continue;
    if (!/^map$/i.test(line)) {
      throw errorOnLine(number, `expected "height N", "width N" or "map", but found ${quoted(line)}.`);
    }
    const [height, width] = [sizes.get('height'), sizes.get('width')];
    if (!height || !width)
      throw errorOnLine(number, 'a height and a width, both above 0, must come before "map".');
    if (height * width > limits.vertices) {
      throw errorOnLine(
        number,
        `a map may have ${grouped(limits.vertices)} cells, not ${height} by ${width}.`,
      );
    }
    return { height, width };
  }
  throw errorOnLine(lastLine(text), 'the file ends before the line "map". It may be cut short.');
}

/** The position of the root's cell in reading order. Moving AI scenarios give x and y, which are column and row. */
function rootCell(root: string, rows: readonly string[], reading: Reading): number {
  const plain = root.replace(/\s/g, '').toLowerCase();
  const { y, x } =
    (/^(?:y=)?(?<y>\d+),(?:x=)?(?<x>\d+)$/.exec(plain) ?? /^x=(?<x>\d+),y=(?<y>\d+)$/.exec(plain))?.groups ??
    {};
  if (y === undefined) {
    throw new InputError(`On a map, --root is row,column or x=X,y=Y, counted from 0, not ${quoted(root)}.`);
  }
  const [row, column] = [Number(y), Number(x)];
  const isOpen = (i: number, j: number): boolean => open.includes(rows[i]?.[j] ?? '@');
  reading.rootReason = `as --root says: row ${row} and column ${column}, which is x=${column},y=${row}`;
  if (isOpen(row, column)) return row * rows[0].length + column;
  const fault =
    rows[row]?.[column] === undefined
      ? `off the map, whose last cell is ${rows.length - 1},${rows[0].length - 1}`
      : 'a blocked cell';
  const swap =
    isOpen(column, row) && !plain.includes('=')
      ? ` If you mean x and y, give --root x=${row},y=${column}.`
      : '';
  throw new InputError(`The root ${row},${column} is ${fault}.${swap}`);
}

function gridGraph(rows: readonly string[], width: number, reading: Reading): Graph {
  const edges = new Edges();
  const cells = new Int32Array(rows.length * width);
  // For each column, the vertex of the last cell seen: in this row left of x, and in the row above from x on.
  const latest = new Int32Array(width).fill(-1);
  let size = 0;
  rows.forEach((row, y) => {
    for (let x = 0; x < width; x++) {
      const v = open.includes(row[x]) ? size++ : -1;
      if (v !== -1) {
        cells[v] = y * width + x;
        if (latest[x] !== -1) edges.add(latest[x], v);
        if (x > 0 && latest[x - 1] !== -1) edges.add(latest[x - 1], v);
      }
      latest[x] = v;
    }
  });
  if (size === 0) throw new InputError('The map has no open cell.');
  return {
    size,
    edges,
    undirected: true,
    nameOf: (v) => `${Math.floor(cells[v] / width)},${cells[v] % width}`,
    pointOf: (v) => ({ x: cells[v] % width, y: 0 - Math.floor(cells[v] / width) }),
    find: (name) => cells.indexOf(rootCell(name, rows, reading)),
  };
}
