import { placeLabel } from '../lanes';
import { middleOf, type Span } from '../shapes';
import { type Callout, labelOf } from './callouts';
import { arrowhead, boundsOf, freehand, line, outline } from './draughting';
import { DIMENSION_STYLE, type Entity, type LinearDimension, type Point } from './entities';
import { LEADING, lettered, textWidth } from './lettering';

type Side = 'left' | 'right' | 'below';

/** A corner of a body's upper half, in true millimetres. `broken` says that the edge which leaves it is no real one. */
export type Corner = readonly [x: number, radius: number, broken?: boolean];

interface Wanted {
  name: string;
  callout: Callout;
  side: Side;
  /** On paper. */
  points: readonly [Point, Point];
  /** A label that does not fit between its lines goes to their left, not their right. */
  leftward?: boolean;
}

export interface DrawnView {
  title: string;
  /** With the axis on y = 0. */
  entities: Entity[];
}

const { textHeight, textGap, arrowLength, overshoot } = DIMENSION_STYLE;
const FIRST_LANE = 8;
const LANE_PITCH = 7;
const AXIS_OVERRUN = 2.5;
const HATCH_SPACING = 2.2;
/** Of the surface texture symbol: its short leg, its long leg and its lettering. */
const TEXTURE = { short: 3, long: 7.6, text: 1.8 };
const LEADER = { drop: 7, run: 4 };
const SLANT = Math.tan(Math.PI / 6);

/** One view of a turned body about a horizontal axis. It is given true sizes, and gives entities on paper. */
export class View {
  private readonly bodies: Entity[] = [];
  private readonly symbols: Entity[] = [];
  private readonly wanted: Wanted[] = [];

  constructor(
    readonly scale: number,
    private readonly title: string,
  ) {}

  /** Both halves of a body that is cut along its axis. */
  section(layer: 'hub' | 'shaft', corners: readonly Corner[]): void {
    for (const side of [1, -1]) {
      const half = corners.map(([x, radius, broken]): Corner => [x, side * radius, broken]);
      const edges = this.edges(layer, half);
      const angle = layer === 'hub' ? 45 : 135;
      const around = edges.flatMap((edge) => edge.slice(0, -1));
      this.bodies.unshift({ type: 'hatch', layer: 'hatch', outline: around, angle, spacing: HATCH_SPACING });
    }
  }

  /** Draws an outline, and gives its edges. */
  edges(layer: 'hub' | 'shaft', corners: readonly Corner[]): Point[][] {
    return corners.flatMap((corner, index) => {
      const [from, to] = [corner, corners[(index + 1) % corners.length]].map((each) => this.onPaper(each));
      if (Math.hypot(to[0] - from[0], to[1] - from[1]) < 1e-9) return [];
      const edge = corner[2] ? freehand(from, to) : [from, to];
      this.bodies.push(line(corner[2] ? 'breaks' : layer, ...edge));
      return [edge];
    });
  }

  /** A circle seen from its side: the edge of a bore, or the limit of a seat. */
  rim(layer: 'hub' | 'shaft' | 'symbols', x: number, radius: number, broken = false): void {
    const [from, to] = [this.onPaper([x, -radius]), this.onPaper([x, radius])];
    this.bodies.push(broken ? line('breaks', ...freehand(from, to)) : line(layer, from, to));
  }

  /** A neighbouring part, in the chain line of ISO 128. */
  phantom(corners: readonly Corner[]): void {
    this.bodies.push(
      outline(
        'part',
        corners.map((corner) => this.onPaper(corner)),
      ),
    );
  }

  diameter(name: string, callout: Callout, side: 'left' | 'right', x: number): void {
    const radius = callout.value / 2;
    this.wanted.push({ name, callout, side, points: [this.onPaper([x, -radius]), this.onPaper([x, radius])] });
  }

  /** Leftward from `end`. Its extension lines leave the body at `leftRadius`, on both sides unless told. */
  length(
    name: string,
    callout: Callout,
    end: number,
    leftRadius: number,
    { rightRadius = leftRadius, leftward = false } = {},
  ): void {
    const points = [this.onPaper([end - callout.value, -leftRadius]), this.onPaper([end, -rightRadius])] as const;
    this.wanted.push({ name, callout, side: 'below', points, leftward });
  }

  /** The roughness of an outer surface, standing on it. */
  textureOn(lines: readonly string[], [start, end]: Span, radius: number): void {
    const x = Math.max(
      start * this.scale + Math.min(3, ((end - start) * this.scale) / 2),
      middleOf([start, end]) * this.scale - 8,
    );
    this.symbols.push(...textureSymbol(lines, [x, radius * this.scale]));
  }

  /** The roughness of a bore: within it if there is room, or else on its extension line to the right. */
  textureIn(lines: readonly string[], [start, end]: Span, radius: number): void {
    const depth = radius * this.scale;
    if (lines.length === 0 || 2 * depth < TEXTURE.long + 1) return;
    const { left, right } = boundsOf(textureSymbol(lines, [0, 0]));
    const within = (end - start) * this.scale > right - left + 2.5 && depth > TEXTURE.long + 1;
    const x = within
      ? middleOf([start, end]) * this.scale - middleOf([left, right])
      : boundsOf(this.bodies).right + AXIS_OVERRUN + 0.5 - left;
    this.symbols.push(...textureSymbol(lines, [x, -depth]));
  }

  /** Words with an arrow to the upper side of a bore: within the bore if there is room, or else above the view. */
  leader(text: string, to: Corner): void {
    const tip = this.onPaper(to);
    const body = boundsOf(this.bodies);
    const within = tip[1] > LEADER.drop + 2 && tip[0] - LEADER.run - textWidth(text, textHeight) > body.left + 2;
    const top = within ? tip[1] - LEADER.drop : body.top + 3;
    const knee: Point = [tip[0] - LEADER.run, top];
    const label = lettered('symbols', text, [knee[0], top + textGap], textHeight, { align: 'right' });
    this.symbols.push(line('symbols', tip, knee, [knee[0] - label.width, top]), arrowhead('symbols', tip, knee), label);
  }

  drawn(): DrawnView {
    const body = boundsOf(this.bodies);
    const axis = line('centre', [body.left - AXIS_OVERRUN, 0], [body.right + AXIS_OVERRUN, 0]);
    const taken = boundsOf([...this.bodies, ...this.symbols]);
    const entities = [
      ...this.bodies,
      axis,
      ...this.symbols,
      ...this.lanes('left', taken.left + 1.5),
      ...this.lanes('right', Math.max(body.right + 1, taken.right - 2)),
      ...this.lanes('below', taken.bottom),
    ];
    return { title: this.title, entities };
  }

  private onPaper([x, radius]: Corner): Point {
    return [x * this.scale, radius * this.scale];
  }

  /** Each dimension has a lane of its own, the shortest innermost. */
  private lanes(side: Side, edge: number): LinearDimension[] {
    const flat = side === 'below';
    const [along, out] = flat ? [0, 1] : [1, 0];
    const outward = side === 'right' ? 1 : -1;
    const spot = (place: number, lane: number): Point => (flat ? [place, lane] : [lane, place]);
    const wanted = this.wanted.filter((each) => each.side === side).sort((a, b) => a.callout.value - b.callout.value);
    return wanted.map(({ name, callout, points, leftward }, index) => {
      const lane = edge + outward * (FIRST_LANE + index * LANE_PITCH);
      const ends: Span = [points[0][along], points[1][along]];
      const crossing = wanted.slice(index + 1).flatMap((further) => further.points.map((point) => point[along]));
      const label = labelOf(callout);
      const way = leftward ? -1 : 1;
      const placed = placeLabel(
        leftward ? [-ends[1], -ends[0]] : ends,
        textWidth(label, textHeight),
        crossing.map((at) => way * at),
        { arrow: arrowLength, clearance: 1 },
      );
      const [middle, reach] = [way * placed.middle, way * placed.reach];
      // Where the arrows do not fit between the lines, they point in from outside.
      const inward = ends[1] - ends[0] < 2.5 * arrowLength ? -1 : 1;
      const tail = inward < 0 ? arrowLength + 1.5 : 0;
      const above = (distance: number): Point => spot(middle, lane + (flat ? distance : -distance));
      return {
        type: 'dimension',
        layer: 'dimensions',
        name,
        direction: flat ? 'horizontal' : 'vertical',
        from: points[0],
        to: points[1],
        through: spot(ends[0], lane),
        ...callout,
        labelMiddle: above(textGap + textHeight / 2),
        picture: [
          ...points.map((point) =>
            line('dimensions', spot(point[along], point[out]), spot(point[along], lane + outward * overshoot)),
          ),
          line('dimensions', spot(Math.min(ends[0] - tail, reach), lane), spot(Math.max(ends[1] + tail, reach), lane)),
          arrowhead('dimensions', spot(ends[0], lane), spot(ends[0] + inward, lane)),
          arrowhead('dimensions', spot(ends[1], lane), spot(ends[1] - inward, lane)),
          lettered('dimensions', label, above(textGap), textHeight, { align: 'centre', upright: !flat }),
        ],
      };
    });
  }
}

/** ISO 1302's symbol for a machined surface, with its tip at a point. */
function textureSymbol(lines: readonly string[], [x, y]: Point): Entity[] {
  if (lines.length === 0) return [];
  const { short, long, text } = TEXTURE;
  const [knee, top] = [x + long * SLANT, y + long];
  const labels = lines.map((each, index) =>
    lettered('symbols', each, [knee + 0.4, top - text - 0.9 - index * text * LEADING], text),
  );
  const end = knee + 0.4 + Math.max(...labels.map(({ width }) => width));
  return [
    line('symbols', [x + short * SLANT, y + short], [x - short * SLANT, y + short], [x, y], [knee, top], [end, top]),
    ...labels,
  ];
}
