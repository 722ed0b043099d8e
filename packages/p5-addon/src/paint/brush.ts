import type { Vector } from '@lindenbloom/core';
import { cssColor, readColor, type Rgb, shade } from '../figure/color.ts';
import type { Frame } from '../figure/frame.ts';
import type { Camera, Figure, Rectangle, Size } from '../figure/model.ts';

/** The part of a canvas context that painting needs. SVG is written through the same. */
export type Surface = Pick<
  CanvasRenderingContext2D,
  | 'save'
  | 'restore'
  | 'beginPath'
  | 'closePath'
  | 'moveTo'
  | 'lineTo'
  | 'bezierCurveTo'
  | 'fillRect'
  | 'strokeStyle'
  | 'fillStyle'
  | 'lineWidth'
  | 'lineCap'
  | 'lineJoin'
  | 'globalAlpha'
> & { stroke(): void; fill(rule?: CanvasFillRule): void };

export interface PaintOptions extends Size, Camera {
  /** How much is drawn, from 0 to 1. */
  readonly progress?: number | undefined;
  /** Whether the figure's background is laid first. */
  readonly backdrop?: boolean | undefined;
  /** One CSS colour for all lines and dots, or null for none. Tubes are shaded if it is `#rrggbb`. */
  readonly stroke?: string | null | undefined;
  /** The same for polygons, shapes and regions. */
  readonly fill?: string | null | undefined;
  /** The thickness of the widest line in pixels. */
  readonly weight?: number | undefined;
  /** The ends and corners of plain, flat lines. Both are round by default. */
  readonly cap?: CanvasLineCap | undefined;
  readonly join?: CanvasLineJoin | undefined;
}

/** One go at painting a figure. */
export interface Job {
  readonly figure: Figure;
  readonly options: PaintOptions;
  readonly frame: Frame;
  readonly brush: Brush;
  /** Pixels to a unit of thickness. */
  readonly thickness: number;
  /** What lies wholly outside these pixels is skipped. */
  readonly window: Rectangle;
}

export type Ink = Rgb | string;

/** The colour to use, in so much light or shadow, unless the caller gave one of their own. */
export function inkOf(color: Rgb, given: string | null | undefined, light = 0): Ink {
  if (!light) return given ?? color;
  const base = given ? readColor(given) : color;
  return base === undefined ? (given ?? color) : shade(base, light);
}

/** Whether the box around two pixels, grown by `reach`, misses the window. */
export function isOutside({ window }: Job, a: Vector, b: Vector, reach: number): boolean {
  return (
    Math.max(a[0], b[0]) + reach < window[0] ||
    Math.max(a[1], b[1]) + reach < window[1] ||
    Math.min(a[0], b[0]) - reach > window[2] ||
    Math.min(a[1], b[1]) - reach > window[3]
  );
}

const toStyle = (ink: Ink) => (typeof ink === 'string' ? ink : cssColor(ink));

/** Gathers lines of one style into one path, and joins those that follow on. */
export class Brush {
  readonly surface: Surface;
  /** A canvas strokes a long path of wide lines far more slowly than several short ones. */
  readonly #batch: number;
  #ink: Ink = -1;
  #width = -1;
  #cap: CanvasLineCap | undefined;
  #held = 0;
  #x = NaN;
  #y = NaN;

  constructor(surface: Surface, batch: number) {
    this.surface = surface;
    this.#batch = batch;
  }

  dip(ink: Ink, width: number, cap: CanvasLineCap = 'round'): void {
    if (ink === this.#ink && width === this.#width && cap === this.#cap) return;
    this.lift();
    if (ink !== this.#ink) this.surface.strokeStyle = toStyle((this.#ink = ink));
    if (width !== this.#width) this.surface.lineWidth = this.#width = width;
    if (cap !== this.#cap) this.surface.lineCap = this.#cap = cap;
  }

  #reach(x0: number, y0: number, x1: number, y1: number): void {
    if (this.#held >= this.#batch * (this.#width > 1 ? 1 : 16)) this.lift();
    if (this.#held++ === 0) this.surface.beginPath();
    if (x0 !== this.#x || y0 !== this.#y) this.surface.moveTo(x0, y0);
    this.#x = x1;
    this.#y = y1;
  }

  line(x0: number, y0: number, x1: number, y1: number): void {
    this.#reach(x0, y0, x1, y1);
    this.surface.lineTo(x1, y1);
  }

  /** A line through two pixels or a Bézier through four, moved aside by x and y. */
  path([a, b, c, d]: readonly Vector[], x = 0, y = 0): void {
    if (!d) return this.line(a[0] + x, a[1] + y, b[0] + x, b[1] + y);
    this.#reach(a[0] + x, a[1] + y, d[0] + x, d[1] + y);
    this.surface.bezierCurveTo(b[0] + x, b[1] + y, c[0] + x, c[1] + y, d[0] + x, d[1] + y);
  }

  /** A disc as wide as the brush. A line of no length at all would be dropped. */
  dab(x: number, y: number): void {
    this.line(x, y, x + 0.01, y);
  }

  /** Fills outlines, each a list of paths that follow on. */
  fill(
    ink: Ink,
    outlines: readonly (readonly (readonly Vector[])[])[],
    rule?: CanvasFillRule,
  ): void {
    const { surface } = this;
    this.lift();
    surface.fillStyle = toStyle(ink);
    surface.beginPath();
    for (const paths of outlines) {
      surface.moveTo(paths[0][0][0], paths[0][0][1]);
      for (const [, b, c, d] of paths) {
        if (d) surface.bezierCurveTo(b[0], b[1], c[0], c[1], d[0], d[1]);
        else surface.lineTo(b[0], b[1]);
      }
      surface.closePath();
    }
    surface.fill(rule ?? 'nonzero');
  }

  /** Strokes what has been gathered. */
  lift(): void {
    if (this.#held > 0) this.surface.stroke();
    this.#held = 0;
    this.#x = NaN;
  }
}
