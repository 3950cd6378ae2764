import { middleOf } from '../shapes';
import { type Bounds, boundsOf, shifted } from './draughting';
import type { Entity } from './entities';
import { lettered, textWidth } from './lettering';
import type { DrawnView } from './view';

/** Those of ISO 5455, the largest first. */
const SCALES = [10, 1, 0.1, 0.01, 0.001, 0.0001, 0.00001].flatMap((power) => [power, power / 2, power / 5]);
const GAP = { across: 6, down: 5 };

const TITLE = { height: 3, room: 8 };

type Measured = DrawnView & Bounds;

/** With room for its title. */
function measured(view: DrawnView): Measured {
  const { left, right, bottom, top } = boundsOf(view.entities);
  const wider = Math.max(textWidth(view.title, TITLE.height, true) - (right - left), 0) / 2;
  return { ...view, left: left - wider, right: right + wider, bottom, top: top + TITLE.room };
}

const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0);

/** The views at the largest standard scale at which they fit: the first two side by side, or else each on its own. */
export function laidOut(viewsAt: (scale: number) => DrawnView[], area: Bounds): { scale: number; entities: Entity[] } {
  for (const scale of SCALES) {
    const views = viewsAt(scale).map(measured);
    const abreast = [views.slice(0, 2), ...views.slice(2).map((view) => [view])];
    const entities =
      arranged(abreast, area) ??
      arranged(
        views.map((view) => [view]),
        area,
      );
    if (entities) return { scale, entities };
  }
  throw new Error('The views fit the sheet at no scale');
}

/** The views of a row share an axis, and the room that is left is spread evenly. Undefined if there is none. */
function arranged(rows: readonly Measured[][], area: Bounds): Entity[] | undefined {
  const tops = rows.map((row) => Math.max(...row.map(({ top }) => top)));
  const heights = rows.map((row, index) => tops[index] - Math.min(...row.map(({ bottom }) => bottom)));
  const spareDown = area.top - area.bottom - sum(heights) - GAP.down * (rows.length - 1);
  const sparesAcross = rows.map(
    (row) => area.right - area.left - sum(row.map(({ left, right }) => right - left)) - GAP.across * (row.length - 1),
  );
  if (Math.min(spareDown, ...sparesAcross) < 0) return undefined;
  let y = area.top;
  return rows.flatMap((row, index) => {
    y -= spareDown / (rows.length + 1);
    const axis = y - tops[index];
    y -= heights[index] + GAP.down;
    let x = area.left;
    return row.flatMap(({ title, entities, left, right }) => {
      const start = x + sparesAcross[index] / (row.length + 1);
      x = start + right - left + GAP.across;
      const heading = lettered(
        'notes',
        title,
        [middleOf([left, right]), tops[index] - TITLE.height - 1],
        TITLE.height,
        { align: 'centre', bold: true },
      );
      return shifted([...entities, heading], [start - left, axis]);
    });
  });
}
