import { cssColor } from '../figure/color.ts';
import { frameOf } from '../figure/frame.ts';
import type { Figure, Rectangle } from '../figure/model.ts';
import { revealed } from '../figure/reveal.ts';
import { Brush, inkOf, type Job, type PaintOptions, type Surface } from './brush.ts';
import { paintCell } from './cells.ts';
import { FINEST_CRISP, paintCrisp } from './crisp.ts';
import { FINEST_FLOUR, paintFlour } from './flour.ts';
import { eachSpan, paintLines } from './lines.ts';
import { paintDot, paintMark } from './marks.ts';
import { spanPath } from './paths.ts';
import { paintSolid } from './solid.ts';

const CANVAS_BATCH = 64;

/** The widest line is never thinner than this many pixels, so a thumbnail does not fade away. */
const HAIRLINE = 0.6;

const EVERYWHERE: Rectangle = [-Infinity, -Infinity, Infinity, Infinity];

/** A part of the work of painting. */
export interface Portion {
  /** The progress that is already there. */
  readonly since?: number;
  /** The pixels that matter. */
  readonly window?: Rectangle;
  /** How many lines go into one path. */
  readonly batch?: number;
}

/** Paints a figure on a canvas, fitted to `width` and `height` under the canvas's own transform. */
export function paint(
  surface: Surface,
  figure: Figure,
  options: PaintOptions,
  portion: Portion = {},
): void {
  const { width, height, weight, progress = 1 } = options;
  const frame = frameOf(figure, options);
  // A transform may bring into sight what lies beyond the edges, so only a zoom is cut to them.
  const isCut = (options.zoom ?? 1) > 1 || figure.view;
  const {
    since = 0,
    batch = CANVAS_BATCH,
    window = isCut ? [0, 0, width, height] : EVERYWHERE,
  } = portion;
  const widest = weight ?? Math.max(figure.pen * frame.scale, HAIRLINE);
  const brush = new Brush(surface, batch);
  const job: Job = {
    figure,
    options,
    frame,
    brush,
    window,
    thickness: figure.pen && widest / figure.pen,
  };

  surface.save();
  try {
    surface.lineJoin = isCrisp(job) ? (options.join ?? 'round') : 'round';
    if (options.backdrop && since === 0) {
      surface.fillStyle = cssColor(figure.background);
      surface.fillRect(0, 0, width, height);
    }
    paintBetween(job, since, progress);
    brush.lift();
  } finally {
    surface.restore();
  }
}

function isCrisp({ figure, options, thickness }: Job): boolean {
  const { cap = 'round', join = 'round' } = options;
  const isPlain = !figure.is3D && (figure.look.line ?? 'plain') === 'plain';
  return isPlain && (cap !== 'round' || join !== 'round') && figure.pen * thickness > FINEST_CRISP;
}

function paintRegions({ figure, frame, brush, options }: Job, opacity: number): void {
  const { surface } = brush;
  const { globalAlpha } = surface;
  surface.globalAlpha *= opacity;
  const outlines = figure.regions.map((stroke) =>
    stroke.map((i) => spanPath(frame, figure.spans, i)),
  );
  brush.fill(inkOf(figure.regionColor, options.fill), outlines, 'evenodd');
  surface.globalAlpha = globalAlpha;
}

function paintBetween(job: Job, since: number, progress: number): void {
  const { figure, options } = job;
  const [from, to] = [revealed(figure, since), revealed(figure, progress)];
  const flour = figure.pen * job.thickness < FINEST_FLOUR ? undefined : paintFlour;
  const plain = isCrisp(job) ? paintCrisp : undefined;
  const paintSpan = { plain, flour, cells: paintCell }[figure.look.line ?? 'plain'];
  if (to.regions > 0 && options.fill !== null) paintRegions(job, to.regions);
  if (figure.is3D) return paintSolid(job, from, to, paintSpan);

  for (let dot = from.dots; dot < to.dots; dot++) paintDot(job, dot);
  let drawn = from.spans;
  const drawUpTo = (end: number) => {
    if (end <= drawn || options.stroke === null) return;
    if (paintSpan) eachSpan(job, drawn, end, paintSpan);
    else paintLines(job, drawn, end);
    drawn = end;
  };
  for (let mark = from.marks; mark < to.marks; mark++) {
    drawUpTo(figure.marks[mark].span);
    paintMark(job, mark);
  }
  drawUpTo(to.spans);
}
