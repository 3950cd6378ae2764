/** Along the axis and away from it, in millimetres. */
export type Point = readonly [x: number, radius: number];
export type Span = readonly [from: number, to: number];

export type Material = 'shaft' | 'hub' | 'part' | 'cone' | 'screw' | 'flange' | 'misfit';

/** The upper half of a ring in section; the lower half is its mirror image. */
export interface Shape {
  material: Material;
  points: readonly Point[];
  /** The edges, by their first point, at which the body is broken off. */
  broken?: readonly number[];
  /** Too thin to hatch, whatever the scale. */
  thin?: boolean;
}

export function shape(material: Material, ...points: Point[]): Shape {
  return { material, points };
}

export const BOX_EDGE = { inner: 0, right: 1, outer: 2, left: 3 } as const;

export function box(material: Material, [left, right]: Span, [inner, outer]: Span): Shape {
  return shape(material, [left, inner], [right, inner], [right, outer], [left, outer]);
}

export function moved(original: Shape, move: (x: number) => number): Shape {
  return { ...original, points: original.points.map(([x, radius]) => [move(x), radius]) };
}

export function centred(middle: number, size: number): Span {
  return [middle - size / 2, middle + size / 2];
}

export function middleOf([from, to]: Span): number {
  return (from + to) / 2;
}

export function extentOf(values: readonly number[]): Span {
  return [Math.min(...values), Math.max(...values)];
}

export function lengthwiseExtent(shapes: readonly Shape[]): Span {
  return extentOf(shapes.flatMap(({ points }) => points.map(([x]) => x)));
}

/** A cap screw along the axis, with its head on the right. */
export function screw(tip: number, head: Span, radius: number, thickness: number): Shape[] {
  return [
    box('screw', [tip, head[0]], centred(radius, thickness)),
    box('screw', head, centred(radius, thickness * 1.6)),
    box('screw', [middleOf(head), head[1]], centred(radius, thickness * 0.75)),
  ];
}
