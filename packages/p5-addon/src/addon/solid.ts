import { cssColor, rgbOf } from '../figure/color.ts';
import { buildMesh } from '../mesh/build.ts';
import { stateOf } from '../paint/renderer.ts';
import { createModel, type Model } from '../paint/webgl.ts';
import { claimGround } from './habits.ts';
import { inksOf } from './inks.ts';
import type { Scene } from './scene.ts';
import { idOf, storeOf } from './store.ts';
import { type Restyling, variantOf } from './variant.ts';

function layBackdrop({ target, figure, backdrop }: Scene): void {
  const { canvas } = target.drawingContext as WebGLRenderingContext;
  if (backdrop === 'over') target.background(cssColor(figure.background));
  // WebGL cannot paint behind what is there, but the page can.
  if (backdrop === 'behind' && 'style' in canvas) {
    canvas.style.background = cssColor(claimGround(target, figure.background));
  }
}

/** Some or all of a figure, in one opacity. */
interface Coat extends Restyling {
  readonly opacity: number;
}

function modelOf(scene: Scene, coat: Coat, hasColors: boolean): Model {
  const { target, now } = scene;
  const variant = variantOf(scene, coat);
  const make = () => {
    const mesh = buildMesh(variant);
    if (coat.opacity < 1) {
      for (let i = 3; i < mesh.colors.length; i += 4) mesh.colors[i] = coat.opacity;
    }
    return { ...createModel(target, mesh, hasColors), size: mesh.indices.length };
  };
  const key = [idOf(target), idOf(variant), hasColors, coat.opacity].join();
  return storeOf(target).models.take(key, now, make, ({ size }) => 50_000 + size);
}

/** Draws a scene on a WEBGL canvas. */
export function drawSolid(scene: Scene): void {
  const { target, options, figure, frame } = scene;
  const { strokeLevels = [], fillLevels = [], weight = 1 } = stateOf(target);
  const current = { stroke: rgbOf(strokeLevels), fill: rgbOf(fillLevels), weight };
  const inks = inksOf(target, options, current);
  // A tube is a solid: noStroke(), which every WEBGL sketch calls, does not hide it.
  const stroke = inks.stroke ?? undefined;
  const takesFill = stroke === undefined && typeof inks.fill === 'number';
  const widest = (figure.pen * frame.scale) / (options.zoom ?? 1);
  const widen = inks.weight && widest && Number((inks.weight / widest).toPrecision(6));
  const fill = takesFill ? undefined : inks.fill;
  const lineOpacity = stroke === undefined ? 1 : (strokeLevels[3] ?? 1);
  const fillOpacity = typeof fill === 'number' ? (fillLevels[3] ?? 1) : 1;
  const lines = { stroke, fill: null, widen, opacity: lineOpacity };
  const marks = { stroke: null, fill, opacity: fillOpacity };
  // What is more opaque goes first, so that it shows through the rest.
  const coats =
    lineOpacity === fillOpacity
      ? [{ ...lines, fill }]
      : [lines, marks].sort((a, b) => b.opacity - a.opacity);

  layBackdrop(scene);
  target.push();
  target.translate(scene.x + frame.width / 2, scene.y + frame.height / 2, scene.z);
  try {
    for (const coat of coats) modelOf(scene, coat, !takesFill).draw(frame, scene.progress);
  } finally {
    target.pop();
  }
}
