import { type Grammar, seedKey, survey } from '@lindenbloom/core';
import { boundsOf, cloudOf, cornersOf, sizeOf, stanceOf } from './bounds.ts';
import { paletteOf, setColors, type Whole } from './coloring.ts';
import { cutOf } from './frame.ts';
import { type Look, readLook } from './look.ts';
import type { Figure, FigureOptions } from './model.ts';
import { looksLikePlant, wasPlant } from './plant.ts';
import { pulliOf } from './pulli.ts';
import { timeMarks } from './reveal.ts';
import { skeletonOf } from './skeleton.ts';
import { reseat, smooth } from './spline.ts';
import { strokesOf } from './strokes.ts';
import { setWidths, stepOf } from './widths.ts';

/** Whether a piece is shown in space. */
export function isSolid({ solid, line }: Look, { is3D }: { readonly is3D: boolean }): boolean {
  return solid ?? (is3D && line !== 'cells');
}

/** The figure of a whole number of steps. With `whole`, it is the part of that in `options.view`. */
export function stillFigure(grammar: Grammar, options: FigureOptions, whole?: Whole): Figure {
  const view = cutOf(options.view);
  const look = readLook(grammar, options);
  const skeleton = skeletonOf(grammar, options);
  let { spans } = skeleton;
  let cloud = cloudOf(spans, skeleton.marks);
  let bounds = whole?.bounds ?? boundsOf(cloud);

  const isSmooth = look.smooth === 'bspline';
  const isCells = look.line === 'cells';
  const facts = survey(grammar, options);
  const is3D = !view && isSolid(look, facts);
  const isKolam = look.dots !== undefined && look.dots !== 'none';
  const mayBePlant = facts.hasBranches && !isCells && !isKolam;
  const isPlant = mayBePlant && (looksLikePlant(skeleton) || wasPlant(grammar, options));

  const strokes = isSmooth || isKolam || look.regions ? strokesOf(spans) : undefined;
  const dots = strokes && !view ? pulliOf(look.dots ?? 'none', spans, strokes, bounds) : [];
  if (dots.length > 0) bounds = boundsOf((cloud = [...cloud, Float64Array.from(dots.flat())]));

  const [minX, minY, maxX, maxY] = view?.bounds ?? [0, 0, Infinity, Infinity];
  const size = Math.min(sizeOf(bounds), maxX - minX, maxY - minY) || 1;
  const subject = { look, isPlant, is3D, size, view };
  const last = Math.max(spans.place[spans.count - 1] ?? 0, skeleton.marks.at(-1)?.place ?? 0);
  const pen = setWidths(skeleton, subject);
  let marks = setColors(skeleton, subject, whole ?? { bounds, places: last + 1 });
  const dotRadius = Math.min(0.115 * stepOf(spans), size / 60);
  if (strokes && isSmooth) {
    spans = smooth(spans, strokes);
    marks = reseat(marks, skeleton.spans, spans);
  }

  const regions = look.regions && strokes && !view ? strokes.closed : [];
  const { colors, background, petal } = paletteOf(look, isPlant);
  return {
    spans,
    marks: timeMarks({ spans, marks, dots, regions }),
    dots,
    dotRadii: dots.map(() => dotRadius),
    dotColor: colors[0],
    regions,
    regionColor: petal,
    background,
    bounds,
    ...stanceOf(view ? cornersOf(bounds) : cloud, {
      bounds,
      pen: view ? 0 : pen,
      is3D,
      look,
    }),
    pen,
    is3D,
    look,
    grain: seedKey(options.seed ?? grammar.seed),
    view: options.view,
  };
}
