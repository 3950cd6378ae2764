import { isRatedByPoints } from './kinds';
import { type Part, POINT_RATINGS } from './part';
import { CUSTOM_PREFIX } from './part-custom';
import { SUPPLIED_FIELDS } from './part-fields';

/** A figure to ask a part's maker for. */
export interface WantedFigure {
  /** A field of the part, or `custom.NAME`. */
  field: string;
  /** Of a shrink disc's torque or axial force, the shaft that it is for. */
  shaft?: number;
}

const ASKABLE = new Set<string>([...SUPPLIED_FIELDS.map(({ name }) => name), 'screwSize', 'unitFactors']);

export function figureKey({ field, shaft }: WantedFigure): string {
  return shaft === undefined ? field : `${field} ${shaft}`;
}

export function distinctFigures(figures: readonly WantedFigure[]): WantedFigure[] {
  return [...new Map(figures.map((figure) => [figureKey(figure), figure])).values()];
}

/** What to ask for, of the facts that rules found missing. What no supplier can state, or the part has, is left out. */
export function figuresFor(part: Part, facts: readonly string[]): WantedFigure[] {
  return facts.flatMap((fact): WantedFigure[] => {
    const field = /^part\.(?:points\.)?(.+)$/.exec(fact)?.[1] ?? '';
    if (field.startsWith(CUSTOM_PREFIX)) return [{ field }];
    if (!ASKABLE.has(field)) return [];
    const ofPoint = POINT_RATINGS.find((rating) => rating === field);
    if (!ofPoint || !isRatedByPoints(part.kind) || !part.points)
      return part[field as keyof Part] === undefined ? [{ field }] : [];
    return part.points.flatMap((point) => (point[ofPoint] === undefined ? { field, shaft: point.shaftDiameter } : []));
  });
}

/** What the part, as it is `stored`, takes from another, which its maker's own figures would replace. */
export function borrowedFigures(part: Part, stored: Part): WantedFigure[] {
  return (part.borrowed ?? []).flatMap((field): WantedFigure[] => {
    if (field !== 'points') return [{ field }];
    return (part.points ?? []).flatMap((point, index) =>
      POINT_RATINGS.filter(
        (rating) => point[rating] !== undefined && stored.points?.[index]?.[rating] === undefined,
      ).map((rating) => ({ field: rating, shaft: point.shaftDiameter })),
    );
  });
}
