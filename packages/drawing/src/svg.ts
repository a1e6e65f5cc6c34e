import { escapeXml } from '@treemax/core/internal';
import type { Ink, Pen } from './pen.ts';

/** Coordinates, counted in grid cells, stay below this. Four of them then fit into one exact number. */
const CELLS = 2 ** 13;

/**
 * Writes paths in few bytes. Points snap to a grid and no line is written twice, so a picture's area bounds its size.
 * Coordinates are whole numbers of cells, each relative to the last, and neighbouring paths share their style.
 */
export class SvgPen implements Pen {
  readonly #grid: number;
  readonly #groups: { style: string; paths: string }[] = [];

  constructor(grid: number) {
    this.#grid = grid;
  }

  draw(ink: Ink, trace: Parameters<Pen['draw']>[1]): void {
    const strokes: number[][] = [];
    const written = new Set<number>();
    const cell = (coordinate: number): number => Math.round(coordinate / this.#grid);
    trace((fromX, fromY, toX, toY) => {
      const x1 = cell(fromX);
      const y1 = cell(fromY);
      const x2 = cell(toX);
      const y2 = cell(toY);
      const key = ((x1 * CELLS + y1) * CELLS + x2) * CELLS + y2;
      if (written.has(key) && !ink.filled) return;
      written.add(key);
      const last = strokes.at(-1);
      if (last?.at(-2) === x1 && last.at(-1) === y1) extend(last, x2 - x1, y2 - y1);
      else strokes.push([x1, y1, x2, y2]);
    });
    if (strokes.length === 0) return;
    const style = [
      `stroke-width="${short(ink.width / this.#grid)}"`,
      ink.filled ? ` fill="${ink.colour}"` : '',
      ink.dashed ? ` stroke-dasharray="${cell(4)} ${cell(5)}"` : '',
    ].join('');
    const opacity = ink.opacity ? ` opacity="${ink.opacity}"` : '';
    const path = `<path stroke="${ink.colour}"${opacity} d="${pathData(strokes)}"/>`;
    const group = this.#groups.at(-1);
    if (group?.style === style) group.paths += path;
    else this.#groups.push({ style, paths: path });
  }

  toString(): string {
    const groups = this.#groups.map(({ style, paths }) => `<g ${style}>${paths}</g>`);
    return `<g transform="scale(${this.#grid})" fill="none" stroke-linecap="round" stroke-linejoin="round">${groups.join('')}</g>`;
  }
}

function pathData(strokes: readonly number[][]): string {
  let [data, x, y] = ['', 0, 0];
  for (const stroke of strokes) {
    // Further pairs of numbers after "m" or "l" are lines, and need no letter.
    let takesPairs = true;
    for (let i = 0; i < stroke.length; i += 2) {
      const [dx, dy] = [stroke[i] - x, stroke[i + 1] - y];
      [x, y] = [stroke[i], stroke[i + 1]];
      if (i === 0) data += `m${dx} ${dy}`;
      else if (dx === 0) data += `v${dy}`;
      else if (dy === 0) data += `h${dx}`;
      else data += `${takesPairs ? ' ' : 'l'}${dx} ${dy}`;
      takesPairs = i === 0 || (dx !== 0 && dy !== 0);
    }
  }
  return data.replaceAll(' -', '-');
}

/** Adds a point to a polyline, or moves its end if the line goes straight on. */
function extend(stroke: number[], dx: number, dy: number): void {
  const end = stroke.length - 2;
  const lastDx = stroke[end] - stroke[end - 2];
  const lastDy = stroke[end + 1] - stroke[end - 1];
  if (lastDx * dy === lastDy * dx && lastDx * dx + lastDy * dy >= 0) {
    stroke[end] += dx;
    stroke[end + 1] += dy;
  } else {
    stroke.push(stroke[end] + dx, stroke[end + 1] + dy);
  }
}

export function short(value: number): number {
  return Math.round(value * 10) / 10;
}

export function svgText(x: number, y: number, text: string, attributes = ''): string {
  return `<text x="${short(x)}" y="${short(y)}"${attributes && ` ${attributes}`}>${escapeXml(text)}</text>`;
}
