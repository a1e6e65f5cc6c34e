// The key and the notes are part of the SVG, so that a downloaded plot explains itself.
import { escapeXml } from '@treemax/core/internal';
import { clip } from '../format.ts';

/** Okabe and Ito's colour-blind-safe palette. */
export const BLUE = '#1a80bf';
export const ORANGE = '#e69f00';
export const VERMILION = '#d55e00';
export const GREEN = '#009e73';
export const GREY = '#8b929c';

export interface KeyEntry {
  readonly label: string;
  readonly sign: 'line' | 'bar' | 'dot' | 'ring' | 'square';
  readonly colour: string;
  readonly opacity?: number;
  readonly dashes?: string;
}

const COLOURS = [BLUE, ORANGE, GREEN, '#cc79a7', VERMILION, '#56b4e9'];
const DASHES = ['none', '6 3', '2 2', '8 3 2 3'];

/** The look of the nth line of a plot. */
export function lineStyle(index: number): Omit<KeyEntry, 'label'> {
  return {
    sign: 'line',
    colour: COLOURS[index % COLOURS.length],
    dashes: DASHES[Math.floor(index / COLOURS.length) % DASHES.length],
  };
}

const ROW_HEIGHT = 21;
const NOTE_HEIGHT = 16;

/** A guess, since there is no font to measure with when the site is built. */
export function widthOf(text: string): number {
  return 5.8 * text.length + 2.2 * (text.match(/[A-Z&]/g)?.length ?? 0);
}

export function drawKey(entries: readonly KeyEntry[], width: number): { svg: string; height: number } {
  let x = 0;
  let y = 10;
  const parts = entries.map((entry) => {
    const label = clip(entry.label, 50);
    const signWidth = entry.sign === 'line' || entry.sign === 'bar' ? 30 : 17;
    const length = signWidth + widthOf(label);
    if (x > 0 && x + length > width) [x, y] = [0, y + ROW_HEIGHT];
    const place = `translate(${Math.round(x)},${y})`;
    // A file that is opened without the site's font gets a wider one.
    x += 1.08 * length + 12;
    return `<g transform="${place}">${signOf(entry)}<text x="${signWidth}" y="4">${escapeXml(label)}</text></g>`;
  });
  return { svg: parts.join(''), height: y + 18 };
}

/** Sentences below a plot, each on as many lines as it needs. */
export function drawNotes(notes: readonly string[], width: number): { svg: string; height: number } {
  const lines: string[] = [];
  for (const note of notes) {
    note.split(' ').forEach((word, index) => {
      if (index > 0 && widthOf(`${lines.at(-1)} ${word}`) <= width) lines[lines.length - 1] += ` ${word}`;
      else lines.push(word);
    });
  }
  const texts = lines.map((line, row) => `<text y="${(row + 1) * NOTE_HEIGHT}">${escapeXml(line)}</text>`);
  return { svg: texts.join(''), height: lines.length > 0 ? lines.length * NOTE_HEIGHT + 6 : 0 };
}

function signOf({ sign, colour, opacity = 1, dashes = 'none' }: KeyEntry): string {
  const shapes = {
    line: `<path d="M0 0h24" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"`,
    bar: `<path d="M0 0h24" stroke="${colour}" stroke-width="8"`,
    dot: `<circle cx="6" r="4" fill="${colour}"`,
    ring: `<circle cx="6" r="4" fill="none" stroke="${colour}" stroke-width="1.5"`,
    square: `<rect y="-6" width="12" height="12" rx="2" fill="${colour}"`,
  };
  return `${shapes[sign]} opacity="${opacity}"/>`;
}
