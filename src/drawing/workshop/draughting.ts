// Making, measuring and moving entities.
import { breakLine } from '../bodies';
import { extentOf } from '../shapes';
import { type Arrowhead, DIMENSION_STYLE, type Entity, type LayerName, type Point, type Polyline, type Stroke, type Text } from './entities';

export interface Bounds {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** How far descenders and accents reach beyond a capital, as a share of its height. */
const OVERHANG = 0.3;
/** The section's units to a millimetre of paper. */
const SECTION_UNITS = 2.6;

export function line(layer: LayerName, ...points: Point[]): Polyline {
  return { type: 'polyline', layer, points };
}

export function outline(layer: LayerName, points: readonly Point[]): Polyline {
  return { type: 'polyline', layer, points, closed: true };
}

export function rectangle(layer: LayerName, { left, right, bottom, top }: Bounds): Polyline {
  // prettier-ignore
  return outline(layer, [[left, bottom], [right, bottom], [right, top], [left, top]]);
}

/** The freehand line that says a body goes on. */
export function freehand(from: Point, to: Point): Point[] {
  const enlarged = ([x, y]: Point): Point => [x * SECTION_UNITS, y * SECTION_UNITS];
  return breakLine(enlarged(from), enlarged(to)).map(([x, y]) => [x / SECTION_UNITS, y / SECTION_UNITS]);
}

/** Its tip is at `tip`, and it points away from `tail`. */
export function arrowhead(layer: LayerName, tip: Point, tail: Point): Arrowhead {
  const share = DIMENSION_STYLE.arrowLength / Math.hypot(tail[0] - tip[0], tail[1] - tip[1]);
  const [x, y] = [(tail[0] - tip[0]) * share, (tail[1] - tip[1]) * share];
  const barb = (side: number): Point => [tip[0] + x - (side * y) / 6, tip[1] + y + (side * x) / 6];
  return { type: 'arrowhead', layer, points: [tip, barb(1), barb(-1)] };
}

export function textBounds({ at: [x, y], width, height, align, upright }: Text): Bounds {
  const start = -width * { left: 0, centre: 0.5, right: 1 }[align];
  const [below, above] = [height * OVERHANG, height * (1 + OVERHANG)];
  return upright
    ? { left: x - above, right: x + below, bottom: y + start, top: y + start + width }
    : { left: x + start, right: x + start + width, bottom: y - below, top: y + above };
}

/** The entities, with each dimension replaced by its picture. */
export function exploded(entities: readonly Entity[]): Exclude<Entity, { type: 'dimension' }>[] {
  return entities.flatMap((entity) => (entity.type === 'dimension' ? entity.picture : [entity]) as Stroke[]);
}

export function boundsOf(entities: readonly Entity[]): Bounds {
  const points = exploded(entities).flatMap((entity): readonly Point[] => {
    if (entity.type === 'hatch') return entity.outline;
    if (entity.type === 'text') return rectangle(entity.layer, textBounds(entity)).points;
    if (entity.type !== 'circle') return entity.points;
    const [x, y] = entity.centre;
    return [-entity.radius, entity.radius].map((reach) => [x + reach, y + reach]);
  });
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => extentOf(points.map((point) => point[axis])));
  return { left, right, bottom, top };
}

export function shifted(entities: readonly Entity[], by: Point): Entity[] {
  const move = ([x, y]: Point): Point => [x + by[0], y + by[1]];
  return entities.map((entity): Entity => {
    switch (entity.type) {
      case 'polyline':
        return { ...entity, points: entity.points.map(move) };
      case 'arrowhead':
        return { ...entity, points: [move(entity.points[0]), move(entity.points[1]), move(entity.points[2])] };
      case 'circle':
        return { ...entity, centre: move(entity.centre) };
      case 'hatch':
        return { ...entity, outline: entity.outline.map(move) };
      case 'text':
        return { ...entity, at: move(entity.at) };
      case 'dimension':
        return {
          ...entity,
          from: move(entity.from),
          to: move(entity.to),
          through: move(entity.through),
          labelMiddle: move(entity.labelMiddle),
          picture: shifted(entity.picture, by) as Stroke[],
        };
    }
  });
}
