import { type Grammar, GrammarError, type Piece, toGrammar } from '@lindenbloom/core';
import { checkFinite, checkPositive } from './check.ts';
import { divingFigure } from './dive.ts';
import { cutOf } from './frame.ts';
import { growingFigure } from './growing.ts';
import { keyOf, remember } from './memo.ts';
import type { Figure, FigureOptions, Stance } from './model.ts';
import { plainOptions } from './plain-options.ts';
import { stillFigure } from './still.ts';
import { atWholeStep, wholeOf, windowsOf, withWhyNoWindow } from './window.ts';

function shapeOf(grammar: Grammar, options: FigureOptions): Figure {
  const { steps = grammar.steps, dive } = options;
  if (dive !== undefined) return divingFigure(grammar, options, dive);
  for (const view of windowsOf(grammar, options)) {
    const seen = { ...atWholeStep(grammar, options), view };
    try {
      return stillFigure(grammar, seen, cutOf(view) && wholeOf(grammar, seen));
    } catch (error) {
      const isTooFine = error instanceof GrammarError && error.limit === 'maxSegments';
      if (options.view || !isTooFine) throw error;
    }
  }
  try {
    return steps % 1 > 0 ? growingFigure(grammar, options, steps) : stillFigure(grammar, options);
  } catch (error) {
    throw options.viewport ? withWhyNoWindow(error, grammar, options) : error;
  }
}

const keptStance = remember((grammar, options): Stance => {
  const { pivot, extent } = shapeOf(grammar, options);
  return { pivot, extent };
});

/**
 * The picture of a piece as plain data: its lines, shapes and dots, with their colours and widths.
 *
 * @example figure('axiom: -X--X\nangle: 45\nX -> XFX--XFX', { dots: 'auto' }).dots.length // 85
 */
export function figure(piece: Piece, options: FigureOptions = {}): Figure {
  const grammar = toGrammar(piece);
  const { framedAs, ...own } = plainOptions(options);
  const { maxSegments, zoom, center, turn, tilt, dive } = own;
  checkPositive({ maxSegments, zoom });
  checkFinite({ center, turn, tilt, dive });
  const drawn = shapeOf(grammar, own);
  return framedAs && !drawn.view
    ? { ...drawn, ...keptStance(grammar, { ...own, ...framedAs }) }
    : drawn;
}

/** Gives a `figure` that hands back its last result while only the camera or the progress moves. */
export function createFigureCache(): typeof figure {
  let last: { grammar: Grammar; key: string; figure: Figure } | undefined;
  const keyFor = (options: FigureOptions, { view }: Figure) => {
    const { viewport, zoom, center, turn } = options;
    return (
      keyOf(options) +
      (cutOf(view) || options.dive !== undefined
        ? JSON.stringify([viewport, zoom, center, turn])
        : '')
    );
  };
  return (piece, options = {}) => {
    const grammar = toGrammar(piece);
    if (last?.grammar === grammar && last.key === keyFor(options, last.figure)) return last.figure;
    const made = figure(grammar, options);
    last = { grammar, key: keyFor(options, made), figure: made };
    return made;
  };
}

/** The buffers of an object's typed arrays, which `postMessage` may move instead of copying. */
export function buffersIn(holder: object): ArrayBuffer[] {
  return Object.values(holder).flatMap((list: unknown) =>
    ArrayBuffer.isView(list) && list.buffer instanceof ArrayBuffer ? [list.buffer] : [],
  );
}

export function transferablesOf({ spans }: Figure): ArrayBuffer[] {
  return buffersIn(spans);
}
