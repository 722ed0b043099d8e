import type { Spans } from '../figure/model.ts';
import { pointKey, spanLength } from '../figure/span.ts';
import { inkOf } from './brush.ts';
import { eachLength, type SpanPainter } from './lines.ts';
import { spanPath } from './paths.ts';

/** On a line no wider than this many pixels, one cap or join looks like another. */
export const FINEST_CRISP = 2;
/** How many pixels each length reaches back over the one before it, which also hides the seam. */
const LAP = 0.6;

interface Links {
  /** The span that leads into each one, or -1. In a closed stroke the last leads into the first. */
  readonly before: Int32Array;
  readonly leadsOn: Uint8Array;
}

const linked = new WeakMap<Spans, Links>();

function linksOf(spans: Spans): Links {
  const known = linked.get(spans);
  if (known) return known;
  const { count, points, parent } = spans;
  const links = { before: parent.slice(), leadsOn: new Uint8Array(count) };
  const starts = new Map<string, number>();
  for (let i = 0; i < count; i++) {
    if (parent[i] >= 0) links.leadsOn[parent[i]] = 1;
    else starts.set(pointKey(points, 6 * i), i);
  }
  for (let i = 0; i < count; i++) {
    const first = links.leadsOn[i] ? undefined : starts.get(pointKey(points, 6 * i + 3));
    if (first !== undefined) [links.before[first], links.leadsOn[i]] = [i, 1];
  }
  linked.set(spans, links);
  return links;
}

/**
 * Paints a span with the caller's own cap and join. Other lines hide the breaks between their paths
 * under round caps; here each path begins just before its corner, and so draws the join itself.
 */
export const paintCrisp: SpanPainter = (job, part) => {
  const { figure, frame, brush, options } = job;
  const { spans } = figure;
  const [span] = part;
  const { before, leadsOn } = linksOf(spans);
  const lapOf = (i: number) => Math.min(1, LAP / (spanLength(spans, i) * frame.scale));
  eachLength(job, part, (s, t, width) => {
    const ink = inkOf(spans.color[span], options.stroke);
    const draw = (i: number, from: number, to: number) =>
      brush.path(spanPath(frame, spans, i, from, to));
    brush.lift();
    brush.dip(ink, width, 'butt');
    const own = spanPath(frame, spans, span, Math.max(0, s - lapOf(span)), t);
    if (s === 0 && before[span] >= 0) {
      const lead = spanPath(frame, spans, before[span], 1 - lapOf(before[span]), 1);
      brush.path([...lead.slice(0, -1), own[0]]);
    }
    brush.path(own);
    brush.dip(ink, width, options.cap);
    if (s === 0 && before[span] < 0) draw(span, 0, lapOf(span));
    if (t === 1 && !leadsOn[span]) draw(span, 1 - lapOf(span), 1);
  });
};
