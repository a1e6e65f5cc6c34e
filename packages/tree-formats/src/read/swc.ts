import type { Vertex } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { distance, type Graph, type Point } from '../graph.ts';
import { checkPlainText, linesOf } from '../lines.ts';
import { errorOnLine, quoted } from '../messages.ts';
import { isNumber } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { noteSkipped } from '../table/header.ts';
import { graphOfParents } from '../table/parent-table.ts';
import type { Fields } from '../table/rows.ts';

const fields = ['id', 'type', 'x', 'y', 'z', 'radius', 'parent'];

/** A neuron's skeleton, one point a line. An edge is as long as the distance between its points. */
export function readSwc(text: string, reading: Reading): Graph {
  checkPlainText(text);
  const coordinates: number[] = [];
  const rows = pointRows(text, reading, coordinates);
  reading.lengthSource = 'the distances between points';
  if (!reading.measured) return graphOfParents(rows, reading);
  const pointOf = (v: Vertex): Point => ({
    x: coordinates[3 * v],
    y: coordinates[3 * v + 1],
    z: coordinates[3 * v + 2],
  });
  return { ...graphOfParents(rows, reading, (u, v) => distance(pointOf(u), pointOf(v))), pointOf };
}

/** Each point's id and parent. If lengths are in use, its x, y and z are appended to `coordinates`. */
function* pointRows(text: string, reading: Reading, coordinates: number[]): Generator<Fields> {
  let isFirst = true;
  for (const { number: line, text: content } of linesOf(text)) {
    const data = content.split('#', 1)[0].trim();
    if (data === '') continue;
    const cells = cellsOf(data);
    if (isFirst && !isNumber(cells[0])) {
      noteSkipped([{ line, cells }], reading);
    } else {
      checkPoint(line, cells);
      if (reading.measured) coordinates.push(Number(cells[2]), Number(cells[3]), Number(cells[4]));
      yield { line, first: idOf(cells[0]), second: idOf(cells[6]) };
    }
    isFirst = false;
  }
}

/** Splits a line. If white space or semicolons separate the values, a comma is a decimal mark. */
function cellsOf(data: string): string[] {
  const cells = data.split(/[\s;]+/);
  if (!data.includes(',')) return cells;
  return cells.length >= fields.length && !data.includes(', ')
    ? cells.map((cell) => cell.replace(',', '.'))
    : data.split(',').map((cell) => cell.trim());
}

function checkPoint(line: number, cells: readonly string[]): void {
  if (cells.length < fields.length) {
    throw errorOnLine(
      line,
      `a point needs 7 values (${fields.join(', ')}), and this line has ${counted(cells.length, 'value')}.`,
    );
  }
  fields.forEach((field, column) => {
    const unknownRadius = field === 'radius' && /^nan?$/i.test(cells[column]);
    if (!isNumber(cells[column]) && !unknownRadius) {
      throw errorOnLine(line, `the ${field} ${quoted(cells[column])} is not a number.`);
    }
  });
}

/** Numerical tools write 3 as 3.000000e+00. Long ids are left as they are, since a double would round them. */
function idOf(cell: string): string {
  return Number.isSafeInteger(Number(cell)) ? String(Number(cell)) : cell;
}
