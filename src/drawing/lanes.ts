import type { Dimension, Side } from './dimensions';
import { MARK_COLOURS } from './pens';
import { middleOf, type Span } from './shapes';
import { type Sheet, type Spot, widthOf } from './sheet';

export const LANE_PITCH = 23;
const ARROW = { length: 8, width: 2.3 };
const CLEARANCE = 5;

/** Each dimension has a lane of its own beside the bodies, the shortest innermost, so that none meets another. */
export function drawDimensions(sheet: Sheet, dimensions: readonly Dimension[], scale: number): void {
  const { left, right, top, bottom } = sheet.bounds;
  const edges: Record<Side, number> = { left: left + 8, right, below: Math.max(bottom, -top) + 4 };
  for (const side of ['left', 'right', 'below'] as const) {
    const lanes = dimensions
      .flatMap(({ span, ...rest }) =>
        span && rest.side === side ? { ...rest, ends: [span[0] * scale, span[1] * scale] as const } : [],
      )
      .sort(({ ends: one }, { ends: other }) => one[1] - one[0] - (other[1] - other[0]));
    const outward = side === 'left' ? -1 : 1;
    // Along a diameter, the first coordinate runs up the sheet.
    const spot = (along: number, out: number): Spot => (side === 'below' ? [along, out] : [out, -along]);

    lanes.forEach(({ label, mark, origin, ends }, index) => {
      const lane = edges[side] + outward * LANE_PITCH * (index + 1);
      const colour = MARK_COLOURS[mark];
      const crossing = lanes.slice(index + 1).flatMap((further) => further.ends);
      const width = widthOf(label);
      const { middle, reach } = placeLabel(ends, width, crossing);
      const extensions = ends.map((end) => [spot(end, origin * scale + outward * 2), spot(end, lane + outward * 4)]);
      sheet.lines(extensions, { stroke: colour, 'stroke-width': 0.45 });

      // Where the arrows do not fit between the lines, they point in from outside.
      const inward = ends[1] - ends[0] < 3 * ARROW.length ? -1 : 1;
      const tail = inward < 0 ? ARROW.length + 4 : 0;
      const line = [spot(ends[0] - tail, lane), spot(Math.max(ends[1] + tail, reach), lane)];
      sheet.lines([line], { stroke: colour, 'stroke-width': mark === 'fail' ? 1.3 : 0.7 });
      ends.forEach((end, which) => {
        const base = end + (which === 0 ? 1 : -1) * inward * ARROW.length;
        sheet.area([spot(end, lane), spot(base, lane - ARROW.width), spot(base, lane + ARROW.width)], { fill: colour });
      });
      sheet.label(label, spot(middle, lane - 4.5), side !== 'below', { fill: colour });
    });
  }
}

/** In the widest stretch of its own line that no extension line crosses, or else out past them all. */
export function placeLabel(ends: Span, width: number, crossing: readonly number[], { arrow, clearance } = { arrow: ARROW.length, clearance: CLEARANCE }): { middle: number; reach: number } {
  const stops = [...ends, ...crossing.filter((at) => at > ends[0] && at < ends[1])].sort((one, other) => one - other);
  const [widest] = stops
    .slice(1)
    .map((to, index): Span => [stops[index], to])
    .sort((one, other) => other[1] - other[0] - (one[1] - one[0]));
  if (widest[1] - widest[0] >= width + clearance) return { middle: middleOf(widest), reach: ends[1] };
  let start = ends[1] + arrow + clearance;
  for (const at of [...crossing].sort((one, other) => one - other)) {
    if (at > start - clearance && at < start + width + clearance) start = at + clearance;
  }
  return { middle: start + width / 2, reach: start + width };
}
