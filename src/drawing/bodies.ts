import type { Assembly, Shaft } from './assembly';
import { CENTRE_LINE_PEN, DOTTED, type Finish, FINISHES, LEAST_HUB_PEN } from './pens';
import { BOX_EDGE, box, extentOf, type Shape } from './shapes';
import type { Sheet, Spot } from './sheet';

const OUTLINE = 1.2;
const BREAK_LINE = 0.7;
const HAIRLINE = 0.4;

export interface BodyOptions {
  /** Sheet units to the millimetre. */
  scale: number;
  /** The part's envelope is not all known. */
  schematic: boolean;
  /** The gaps and overlaps of parts that do not fit. */
  misfits: readonly Shape[];
}

export function drawBodies(sheet: Sheet, assembly: Assembly, { scale, schematic, misfits }: BodyOptions): void {
  const { shafts, mates, pack, leastHub } = assembly;
  for (const shaft of shafts) drawShaft(sheet, shaft, scale);
  for (const mate of mates) drawShape(sheet, mate, scale);
  for (const shape of pack.shapes) drawShape(sheet, shape, scale, schematic);
  for (const misfit of misfits) {
    const { stroke } = FINISHES.misfit;
    for (const half of halves(misfit, scale)) sheet.area(half, { fill: stroke, 'fill-opacity': 0.35, stroke });
  }
  if (leastHub) {
    const outlines = halves(box('hub', leastHub.span, leastHub.radii), scale).map(([a, b, c, d]) => [b, c, d, a]);
    sheet.lines(outlines, LEAST_HUB_PEN);
  }
  const { left, right } = sheet.bounds;
  sheet.lines(
    [
      [
        [left - 7, 0],
        [right + 7, 0],
      ],
    ],
    CENTRE_LINE_PEN,
  );
}

function halves({ points }: Shape, scale: number): Spot[][] {
  return [-1, 1].map((side) => points.map(([x, radius]) => [x * scale, side * radius * scale]));
}

function drawShape(sheet: Sheet, shape: Shape, scale: number, schematic = false): void {
  const finish = FINISHES[shape.material];
  for (const half of halves(shape, scale)) {
    const edges = half.map((from, index) => {
      const to = half[(index + 1) % half.length];
      return shape.broken?.includes(index) ? breakLine(from, to) : [from, to];
    });
    fill(sheet, edges.flat(), shape.thin || schematic ? { ...finish, hatch: undefined } : finish);
    const width = shape.thin ? HAIRLINE : shape.material === 'screw' ? BREAK_LINE : OUTLINE;
    const pen = { stroke: finish.stroke, 'stroke-width': width, 'stroke-dasharray': schematic ? DOTTED : undefined };
    sheet.lines(
      edges.filter((edge) => edge.length === 2),
      { ...pen, 'stroke-linecap': schematic ? undefined : 'round' },
    );
    sheet.lines(
      edges.filter((edge) => edge.length > 2),
      { ...pen, 'stroke-width': BREAK_LINE },
    );
  }
}

export function fill(sheet: Sheet, outline: readonly Spot[], { fill: colour, hatch }: Finish): void {
  sheet.area(outline, { fill: colour });
  if (hatch) sheet.lines(hatching(outline, hatch.slope, hatch.pitch), { stroke: hatch.stroke, 'stroke-width': 0.6 });
}

/** Lines at 45°, cut to the outline. They lie on one grid, so both halves of a body match. */
export function hatching(outline: readonly Spot[], slope: number, pitch: number): Spot[][] {
  const level = ([x, y]: Spot): number => y + slope * x;
  const [lowest, highest] = extentOf(outline.map(level));
  const lines: Spot[][] = [];
  for (let at = Math.ceil(lowest / pitch) * pitch; at < highest; at += pitch) {
    const cuts = outline
      .flatMap((from, index): Spot[] => {
        const to = outline[(index + 1) % outline.length];
        if (level(from) <= at === level(to) <= at) return [];
        const share = (at - level(from)) / (level(to) - level(from));
        return [[from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]];
      })
      .sort(([one], [other]) => one - other);
    for (let index = 1; index < cuts.length; index += 2) lines.push([cuts[index - 1], cuts[index]]);
  }
  return lines;
}

/** The freehand line that says a body goes on. */
export function breakLine([x, y]: Spot, [toX, toY]: Spot): Spot[] {
  const length = Math.hypot(toX - x, toY - y) || 1;
  const waves = Math.max(1, Math.round(length / 34));
  const height = Math.min(2.4, length / 10);
  return Array.from({ length: waves * 10 + 1 }, (_, step) => {
    const share = step / (waves * 10);
    const aside = (height * Math.sin(share * waves * 2 * Math.PI)) / length;
    return [x + (toX - x) * share - (toY - y) * aside, y + (toY - y) * share + (toX - x) * aside];
  });
}

/** A tube is sectioned. A solid shaft, by convention, is not, and ends in the S of a broken bar. */
function drawShaft(sheet: Sheet, { span, radius, bore, broken }: Shaft, scale: number): void {
  if (bore > 0) {
    const edges = [...(broken[0] ? [BOX_EDGE.left] : []), ...(broken[1] ? [BOX_EDGE.right] : [])];
    drawShape(sheet, { ...box('shaft', span, [bore, radius]), broken: edges }, scale);
    return;
  }
  const half = radius * scale;
  const bulge = Math.min(half * 0.14, 8);
  const curve = (x: number, height: number, steps: number, way: number): Spot[] =>
    Array.from({ length: steps + 1 }, (_, step) => [
      x * scale + height * Math.sin((step * Math.PI) / 12),
      way * half * (step / 12 - 1),
    ]);
  const ends = [-1, 1].map((way, index) => ({ x: span[index], way, height: broken[index] ? way * bulge : 0 }));
  const pen = { stroke: FINISHES.shaft.stroke, 'stroke-width': OUTLINE, 'stroke-linejoin': 'round' };
  sheet.area(
    ends.flatMap(({ x, height, way }) => curve(x, height, 24, way)),
    { ...pen, fill: FINISHES.shaft.fill },
  );
  for (const { x, height, way } of ends.filter((end) => end.height !== 0)) {
    const face = [...curve(x, height, 12, way), ...curve(x, -height, 12, way).reverse()];
    fill(sheet, face, { ...FINISHES.shaft, fill: '#f8f9fa', hatch: { slope: -1, pitch: 4, stroke: '#98a2ad' } });
    sheet.area(face, { ...pen, 'stroke-width': BREAK_LINE });
  }
}
