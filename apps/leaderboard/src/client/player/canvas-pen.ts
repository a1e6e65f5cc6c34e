import type { Ink, Pen } from '@treemax/drawing';

/** A canvas strokes many short paths much faster than one long one that crosses itself. */
const LINES_PER_PATH = 64;

/** Paints on a canvas in CSS pixels, at the screen's own resolution. */
export class CanvasPen implements Pen {
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D;
  #textColour = '';
  width = 0;
  height = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    this.#context = canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  /** Takes on the size and colour that the page gives the canvas now. This clears the canvas. */
  fit(): void {
    const canvas = this.#canvas;
    [this.width, this.height] = [canvas.clientWidth, canvas.clientHeight];
    [canvas.width, canvas.height] = [this.width * devicePixelRatio, this.height * devicePixelRatio];
    this.#textColour = getComputedStyle(canvas).color;
    this.#context.scale(devicePixelRatio, devicePixelRatio);
    this.#context.lineCap = 'round';
    this.#context.lineJoin = 'round';
  }

  clear(): void {
    this.#context.clearRect(0, 0, this.width, this.height);
  }

  draw({ colour, width, opacity = 1, dashed, filled }: Ink, trace: Parameters<Pen['draw']>[1]): void {
    const context = this.#context;
    context.strokeStyle = colour === 'currentColor' ? this.#textColour : colour;
    context.fillStyle = context.strokeStyle;
    context.lineWidth = width;
    context.globalAlpha = opacity;
    context.setLineDash(dashed ? [4, 5] : []);
    context.beginPath();
    let [x, y, lines] = [Number.NaN, Number.NaN, 0];
    trace((x1, y1, x2, y2) => {
      // Where separate paths overlap, translucent ink would show it.
      if (opacity === 1 && ++lines % LINES_PER_PATH === 0) {
        context.stroke();
        context.beginPath();
        x = Number.NaN;
      }
      if (x1 !== x || y1 !== y) context.moveTo(x1, y1);
      // A canvas leaves out a line without length.
      context.lineTo(x1 === x2 && y1 === y2 ? x2 + 0.01 : x2, y2);
      [x, y] = [x2, y2];
    });
    if (filled) context.fill();
    context.stroke();
  }

  write(text: string, x: number, y: number, size = 11, align: CanvasTextAlign = 'left'): void {
    this.#context.font = `${size}px system-ui, sans-serif`;
    this.#context.textAlign = align;
    this.#context.fillStyle = this.#textColour;
    this.#context.globalAlpha = 0.8;
    this.#context.fillText(text, x, y);
  }

  rectangle(colour: string, opacity: number, x: number, y: number, width: number, height: number): void {
    this.#context.fillStyle = colour === 'currentColor' ? this.#textColour : colour;
    this.#context.globalAlpha = opacity;
    this.#context.fillRect(x, y, width, height);
  }
}
