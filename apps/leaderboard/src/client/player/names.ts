import type { Painter } from '@treemax/drawing';
import { clip } from '../../format.ts';
import type { CanvasPen } from './canvas-pen.ts';

const CHARACTER_WIDTH = 6;
const LINE_HEIGHT = 14;
const LONGEST = 24;
const POINTER_REACH = 12;

/** Writes the names in view, once the zoom leaves room between the rows. Each is cut short of the next vertex in its row. */
export function paintNames(
  pen: CanvasPen,
  painter: Painter,
  vertices: Int32Array,
  names: readonly string[],
): void {
  if (painter.rowHeight < LINE_HEIGHT) return;
  const neighbours = new Map<number, number>();
  // In preorder, each row runs from left to right.
  for (const v of vertices.toReversed()) {
    const [x, y] = [painter.x(v), painter.y(v)];
    if (x < 0 || x > pen.width || y < 0 || y > pen.height) continue;
    const room = Math.floor(((neighbours.get(y) ?? pen.width) - x - 12) / CHARACTER_WIDTH);
    neighbours.set(y, x);
    const name = names[v] ?? '';
    if (room >= Math.min(5, name.length)) pen.write(clip(name, Math.min(room, LONGEST)), x + 7, y + 4);
  }
}

/** The vertex under the pointer. */
export function vertexAt(painter: Painter, vertices: Int32Array, x: number, y: number): number | undefined {
  let nearest: number | undefined;
  let least = POINTER_REACH ** 2;
  for (const v of vertices) {
    const squared = (painter.x(v) - x) ** 2 + (painter.y(v) - y) ** 2;
    if (squared < least) [nearest, least] = [v, squared];
  }
  return nearest;
}
