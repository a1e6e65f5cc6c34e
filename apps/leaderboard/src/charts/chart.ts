import * as Plot from '@observablehq/plot';
import { escapeXml } from '@treemax/core/internal';
import type { Results } from '@treemax/results';
import { drawKey, drawNotes, type KeyEntry } from './key.ts';

/** Plots are drawn at two widths, since one that is scaled down to a phone cannot be read. */
export const WIDE = 880;
export const NARROW = 340;
const TITLE_HEIGHT = 44;
const PADDING = 16;

/** Plot draws into a document. The browser has one, and is spared the library that gives Node its own. */
const document = import.meta.env.SSR
  ? (await import('linkedom')).parseHTML('<html></html>').document
  : globalThis.document;

/** A plot of round trips must not pass for one of the paper's game. */
export function titled(title: string, { roundTrip }: Pick<Results, 'roundTrip'>): string {
  return roundTrip ? `${title}, on round trips` : title;
}

export type ChartNames = Pick<ChartSpec, 'name' | 'title' | 'notes'>;

interface ChartSpec {
  /** The file's name, without `.svg`. */
  readonly name: string;
  readonly title: string;
  readonly key: readonly KeyEntry[];
  /** Sentences below the plot. */
  readonly notes?: readonly string[];
  /** The larger width, if not `WIDE`. */
  readonly width?: number;
  options(isNarrow: boolean): Plot.PlotOptions & { height: number };
}

/** A plot with its key, for a page or as a file. */
export class Chart {
  readonly name: string;
  readonly title: string;
  readonly width: number;
  readonly #spec: ChartSpec;
  readonly #drawn = new Map<number, { body: string; height: number }>();

  constructor(spec: ChartSpec) {
    this.#spec = spec;
    this.name = spec.name;
    this.title = spec.title;
    this.width = spec.width ?? WIDE;
  }

  /** An element that takes the page's font and colours. */
  inline(width: number): string {
    const { body, height } = this.#draw(width);
    const label = escapeXml(this.title);
    return `<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${label}" fill="currentColor" font-size="13">${body}</svg>`;
  }

  document(): string {
    const { body, height } = this.#draw(this.width);
    const [outerWidth, outerHeight] = [this.width + 2 * PADDING, height + TITLE_HEIGHT + PADDING];
    const title = escapeXml(this.title);
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${outerWidth}" height="${outerHeight}" viewBox="0 0 ${outerWidth} ${outerHeight}" role="img" color="#1d232b" fill="currentColor" font-family="'Source Sans 3', Helvetica, Arial, sans-serif" font-size="12">`,
      `<title>${title}</title><rect width="${outerWidth}" height="${outerHeight}" fill="#fff"/>`,
      `<text x="${PADDING}" y="28" font-size="14" font-weight="600">${title}</text>`,
      `<g transform="translate(${PADDING},${TITLE_HEIGHT})">${body}</g></svg>\n`,
    ].join('\n');
  }

  #draw(width: number): { body: string; height: number } {
    const known = this.#drawn.get(width);
    if (known !== undefined) return known;
    const key = drawKey(this.#spec.key, width);
    const options = this.#spec.options(width === NARROW);
    const plot = Plot.plot({ ...options, width, document });
    // The whole plot is one labelled image; a label on a bare group is not valid ARIA.
    for (const group of plot.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
    const marks = Array.from(plot.children, (child) => (child.localName === 'style' ? '' : child.outerHTML));
    const notes = drawNotes(this.#spec.notes ?? [], width);
    const bottom = key.height + options.height;
    const body = [
      key.svg,
      `<g text-anchor="middle" transform="translate(0,${key.height})">${tidy(marks.join(''))}</g>`,
      `<g font-size="12" opacity="0.8" transform="translate(0,${bottom})">${notes.svg}</g>`,
    ].join('');
    const drawn = { body, height: bottom + notes.height };
    this.#drawn.set(width, drawn);
    return drawn;
  }
}

/** Shortens the coordinates, and turns HTML's serialisation into one that XML accepts too. */
function tidy(markup: string): string {
  return markup
    .replace(/<[^>]+>/g, (tag) => tag.replace(/(\.\d\d)\d+/g, '$1'))
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}
