import { DIMENSION_STYLE, type LinearDimension, type Point, type Polyline } from '../workshop/entities';

/** A label with this much more room than its dimension's length is too long for it in LibreCAD's font. */
const TOO_LONG = { likely: 1.25, surely: 1.6 };

/**
 * Where a program that draws a dimension afresh should start its label. LibreCAD itself moves a long label out past the
 * arrows, and draws no line beneath it. So such a label is given only the rest of its way, and a shelf to stand on.
 */
export function redrawnLabel(dimension: LinearDimension): { middle: Point; shelf?: Polyline } {
  const { direction, from, to, through, labelMiddle, picture, layer } = dimension;
  const along = direction === 'horizontal' ? 0 : 1;
  const levelWith = ([x, y]: Point, place: number): Point => (along === 0 ? [place, y] : [x, place]);
  const [start, end] = [Math.min(from[along], to[along]), Math.max(from[along], to[along])];
  if (labelMiddle[along] <= end) return { middle: labelMiddle };

  const centre = (start + end) / 2;
  const width = picture.find((stroke) => stroke.type === 'text')?.width ?? 0;
  const rest = labelMiddle[along] - width / 2 - end - DIMENSION_STYLE.textGap;
  // One that the layout moved past another dimension's line must not be left to fall on it.
  const tooLong = rest > 2 * DIMENSION_STYLE.arrowLength ? TOO_LONG.likely : TOO_LONG.surely;
  if (width < tooLong * (end - start)) return { middle: levelWith(labelMiddle, centre) };
  const points = [end, labelMiddle[along] + width / 2].map((place) => levelWith(through, place));
  return { middle: levelWith(labelMiddle, centre + rest), shelf: { type: 'polyline', layer, points } };
}
